//! The augmented matrix, with what each step of the row reduction does to it.

use super::moment::Moment;
use crate::ui::cell::{self, Marks};
use crate::ui::geometry::Rect;
use crate::ui::svg;
use crate::ui::why::Why;
use crate::views::row::Row;
use decodelab::Rational;
use decodelab::internal::codes::rs::berlekamp_welch::Step;
use yew::prelude::*;

const HEADS: f64 = 24.0;

pub fn draw(moment: &Moment, word: &Row, area: Rect) -> Html {
    let (height, width) = (moment.rows.len(), moment.unknowns() + 1);
    let notes = if area.width < 450.0 { 96.0 } else { 150.0 };
    let across = ((area.width - 18.0 - notes) / width as f64).clamp(1.0, 58.0);
    let down = ((area.height - HEADS) / height.max(1) as f64).clamp(1.0, 46.0);
    let place = |row: usize, column: usize| {
        let gap = if column + 1 == width { 6.0 } else { 0.0 };
        Rect::new(
            area.x + 18.0 + column as f64 * across + gap,
            area.y + HEADS + row as f64 * down,
            across,
            down,
        )
    };
    let (first, last) = (place(0, 0), place(height.saturating_sub(1), width - 1));
    let type_size = (down * 0.7).min(15.0);

    let column_band = |column: usize| {
        svg::rect(
            "band",
            Rect { y: area.y, height: last.bottom() - area.y, ..place(0, column) },
            5.0,
        )
    };
    let row_band =
        |row: usize| svg::rect("band", Rect { x: area.x, width: area.width, ..place(row, 0) }, 5.0);
    let band = match moment.step {
        Step::Pivot { column, row, .. } => html! { <>{column_band(*column)}{row_band(*row)}</> },
        Step::Free { column } => column_band(*column),
        Step::Contradiction { row: Some(row) } => row_band(*row),
        _ => moment.free.iter().map(|(column, _)| column_band(*column)).collect(),
    };
    let head = |column: usize| {
        svg::fitted_text(
            "middle",
            (place(0, column).center().0, area.y + 11.0),
            17.0,
            across - 2.0,
            &format!("${}$", moment.unknown(column)),
        )
    };
    let line = |(row, entries): (usize, &Vec<Rational>)| {
        let entry = |(column, value): (usize, &Rational)| {
            let is_cleared = moment.pivots.contains(&column);
            let marks = Marks::PROPOSED.when(moment.pivots.get(row) == Some(&column))
                | Marks::FADED.when(is_cleared && value.is_zero());
            let label = moment.numerals.fitted(
                value,
                if moment.numerals.symbol(value).contains('α') {
                    26
                } else {
                    (across / 6.0) as usize
                },
            );
            origin(moment, word, row, column).around(cell::fitted(
                place(row, column).inset(1.5),
                &label,
                marks,
            ))
        };
        let middle = place(row, 0).center().1;
        html! {
            <>
                {svg::sized_text("muted middle", (area.x + 8.0, middle), type_size.min(12.0), &(row + 1).to_string())}
                {for entries.iter().enumerate().map(entry)}
                {note(moment, row).map(|note| svg::fitted_text("", (last.right() + 8.0, middle), type_size, area.right() - last.right() - 8.0, &note))}
            </>
        }
    };
    html! {
        <>
            <g>{band}</g>
            {for (0..width - 1).map(head)}
            {svg::line("edge", (last.x - 3.0, first.y), (last.x - 3.0, last.bottom()))}
            {for moment.rows.iter().enumerate().map(line)}
        </>
    }
}

/// A row as it was before the pivot, once that has swapped two of them.
fn before<'a>(moment: &Moment<'a>, row: usize) -> Option<&'a [Rational]> {
    let Step::Pivot { row: own, found_in, .. } = *moment.step else { return None };
    Some(moment.rows_before.get(if row == own {
        found_in
    } else if row == found_in {
        own
    } else {
        row
    })?)
}

fn origin(moment: &Moment, word: &Row, row: usize, column: usize) -> Why {
    match (moment.step, before(moment, row)) {
        (Step::Pivot { row: own, pivot, .. }, Some(old)) if *own == row => {
            Why::of(&[(&old[column], 1), (pivot, -1)])
        }
        (Step::Pivot { row: own, column: cleared, .. }, Some(old)) => Why::of(&[(&old[column], 1)])
            .minus(&[(&old[*cleared], 1), (&moment.rows[*own][column], 1)]),
        (Step::Matrix, _) => {
            let place = moment.kept[row];
            let (x, symbol) = (&moment.setting().points[place], &word.values[place]);
            match column {
                _ if column == moment.unknowns() => {
                    Why::of(&[(symbol, 1), (x, moment.errors as i32)])
                }
                _ if column < moment.product_terms() => {
                    Why::of(&[(x, moment.power_of(column) as i32)])
                }
                _ => Why::default().minus(&[(symbol, 1), (x, moment.power_of(column) as i32)]),
            }
        }
        _ => Why::default(),
    }
}

/// What stands at the end of a row.
fn note(moment: &Moment, row: usize) -> Option<String> {
    match moment.step {
        Step::Pivot { row: own, found_in, pivot, .. } if *own == row => {
            let source =
                if found_in == own { String::new() } else { format!("old row {}, ", found_in + 1) };
            Some(format!("{source}times ${}$", moment.numerals.power(pivot, -1)))
        }
        Step::Pivot { row: own, column, .. } => {
            let factor = Some(&before(moment, row)?[*column]).filter(|factor| !factor.is_zero())?;
            Some(format!(
                "[faint:minus] ${}·$[faint:row {}]",
                moment.numerals.power(factor, 1),
                own + 1
            ))
        }
        Step::Contradiction { row: Some(own) } if *own == row => {
            Some(format!("[wrong:$0 = {}$]", moment.numerals.symbol(moment.rows[row].last()?)))
        }
        Step::Solved { .. } => {
            let column = *moment.pivots.get(row)?;
            Some(format!(
                "[proposal:${} = {}$]",
                moment.unknown(column),
                moment.numerals.symbol(moment.solved.as_ref()?.unknowns.get(column)?)
            ))
        }
        _ => None,
    }
}
