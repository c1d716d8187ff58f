//! The linear system, with this run's numbers in: as much of its top left as fits.

use super::{Moment, SudanView};
use crate::ui::cell::{self, Marks};
use crate::ui::format::quantity;
use crate::ui::geometry::{Rect, px};
use crate::ui::{format, svg, why::Why};
use decodelab::internal::equations;
use teaching::export::Table;
use yew::prelude::*;

const TOP: f64 = 50.0;

/// A larger system is not offered for export.
const MOST_ENTRIES: u64 = 100_000;

/// The whole system: a row for each condition, and a column for each monomial.
pub fn table(view: &SudanView) -> Option<Table> {
    let (input, field) = (&view.recording.input, &view.context.field);
    let design = &input.design;
    (1..=MOST_ENTRIES).contains(&design.conditions().saturating_mul(design.support.count())).then(
        || {
            let monomials: Vec<_> = design.support.monomials().collect();
            let rows =
                input.pairs.iter().zip(&design.multiplicities).flat_map(|((x, y), &times)| {
                    equations(field, &(x.clone(), y.clone(), times), &monomials)
                });
            Table::of_rows("The linear system", field, rows.map(|(_, entries)| entries))
        },
    )
}

pub fn draw(moment: &Moment) -> Html {
    let (input, size, field) = (moment.input(), moment.stage.size, &moment.view.context.field);
    let (design, names) = (&input.design, ["x", "y"].map(str::to_owned));
    let (all_rows, all_columns) = (design.conditions() as usize, design.support.count() as usize);
    let left = if size.is_narrow() { 104.0 } else { 168.0 };
    let least_width =
        if decodelab::Field::size(field).is_some_and(|size| size <= 100) { 32.0 } else { 44.0 };
    let columns = all_columns.min(((size.width - left - 40.0) / least_width).max(1.0) as usize);
    let rows = all_rows.min(((size.height - TOP - 22.0) / 21.0).max(1.0) as usize);
    let (across, down) = (
        ((size.width - left - 40.0) / columns as f64).clamp(1.0, 70.0),
        ((size.height - TOP - 22.0) / rows.max(1) as f64).clamp(1.0, 36.0),
    );

    let monomials: Vec<_> = design.support.monomials().take(columns).collect();
    let name = |(i, j): (usize, usize)| {
        Some(format::monomial(&[i as u32, j as u32], &names))
            .filter(|name| !name.is_empty())
            .unwrap_or("1".to_owned())
    };
    let points = input.pairs.iter().zip(&design.multiplicities).enumerate();
    let all = points.flat_map(|(point, ((x, y), &times))| {
        equations(field, &(x.clone(), y.clone(), times), &monomials)
            .into_iter()
            .map(move |row| (point, row))
    });
    let row = |(index, (point, (term, entries))): (usize, (usize, (_, Vec<_>)))| {
        let (top, (x, y)) = (TOP + index as f64 * down, &input.pairs[point]);
        let middle = top + down / 2.0;
        let label = match term {
            (0, 0) => format::clip(
                format!("({}, {})", moment.numerals.symbol(x), moment.numerals.symbol(y)),
                (left / 7.5) as usize,
            ),
            _ => format!("no ${}$ there", name(term)),
        };
        let cells = entries.iter().enumerate().map(|(column, entry)| {
            let (area, text) = (
                Rect::new(left + column as f64 * across, top, across, down).inset(1.0),
                moment.numerals.fitted(entry, (across / 6.6) as usize),
            );
            let (i, j) = monomials[column];
            let why = if term == (0, 0) {
                Why::of(&[(x, i as i32), (y, j as i32)])
            } else {
                Why::default()
            };
            why.around(cell::draw(
                area,
                &text,
                Marks::empty(),
                cell::type_size(area, text.chars().count()),
            ))
        });
        let end = if columns < all_columns { "… = 0" } else { "= 0" };
        html! {
            <>
                {(moment.plane.selected == Some(point)).then(|| svg::rect("band", Rect::new(0.0, top, size.width, down), 4.0))}
                {svg::text("note end", (left - 8.0, middle), &label)}
                {for cells}
                {svg::text("note", (left + columns as f64 * across + 4.0, middle), end)}
            </>
        }
    };
    let heads = monomials.iter().enumerate().map(|(column, &term)| {
        svg::sized_text(
            "middle",
            (left + (column as f64 + 0.5) * across, TOP - 13.0),
            16.0,
            &format!("${}$", name(term)),
        )
    });
    let title =
        format!("{} in {}", quantity(all_rows, "equation"), quantity(all_columns, "unknown"));
    html! {
        <svg class="drawing" width={px(size.width)} height={px(size.height)} role="img" aria-label={title.clone()}>
            {svg::linked("conditions", svg::text("heading", (0.0, 9.0), &title))}
            {svg::linked("unknowns", heads.collect())}
            {for all.take(rows).enumerate().map(row)}
            if rows < all_rows {
                {svg::text("note", (left, TOP + rows as f64 * down + 12.0), &format!("and {}", quantity(all_rows - rows, "more equation")))}
            }
        </svg>
    }
}
