//! The monomials as a staircase: those that the curve may use, or its low terms around one point.

use super::Moment;
use crate::ui::cell::{self, Marks};
use crate::ui::geometry::Rect;
use crate::ui::{format, panel, svg};
use decodelab::Rational;
use decodelab::internal::codes::curve_fit::sudan::Step;
use itertools::Itertools;
use yew::prelude::*;

const WIDTH: f64 = 190.0;
const HEIGHT: f64 = 144.0;
/// With more cells than this, each row is one bar.
const MOST_CELLS: u64 = 300;

fn figure(title: &str, cells: Html, lines: &[(&'static str, String)]) -> Html {
    let description =
        crate::ui::markup::plain(&lines.iter().map(|(_, line)| line.as_str()).join(" "));
    let text = (0..).zip(lines).map(|(index, (link, line))| {
        svg::linked(
            *link,
            svg::sized_text("", (WIDTH + 14.0, 12.0 + 23.0 * f64::from(index)), 14.0, line),
        )
    });
    panel("staircase", title, svg::in_panel(HEIGHT, description, html! { <>{cells}{for text}</> }))
}

/// The cell of x^i·y^j, among `columns` by `rows`.
fn place(columns: usize, rows: usize) -> impl Fn(usize, usize) -> Rect {
    let (across, down) = ((WIDTH / columns as f64).min(38.0), (HEIGHT / rows as f64).min(29.0));
    move |i, j| {
        Rect::new(i as f64 * across, j as f64 * down, across, down)
            .inset((across.min(down) / 12.0).min(1.2))
    }
}

/// A number that will not fit is shown as a dot: all that matters is that it is not 0.
fn number(area: Rect, text: String, marks: Marks) -> Html {
    let text = if area.height < 12.0 || area.width < 9.0 {
        ""
    } else if text.chars().count() as f64 * 6.6 > area.width {
        "·"
    } else {
        &text
    };
    cell::draw(area, text, marks, cell::type_size(area, text.chars().count().max(2)))
}

pub fn monomials(moment: &Moment) -> Html {
    let (design, field) = (&moment.input().design, &moment.view.context.field);
    let (support, conditions, rows) =
        (design.support, design.conditions(), design.support.max_y as usize + 1);
    let area = place(support.width(0), rows);
    let draw = |(order, (i, j)): (u64, (usize, usize))| {
        let area = area(i, j);
        if moment.knows_curve() {
            let value = moment.view.curve.coefficient(field, i, j);
            return number(
                area,
                moment.numerals.symbol(&value),
                Marks::PROPOSED.when(!value.is_zero()),
            );
        }
        let is_spare = order >= conditions && *moment.step != Step::Start;
        let name = Some(format::monomial(&[i as u32, j as u32], &["x".to_owned(), "y".to_owned()]))
            .filter(|name| !name.is_empty())
            .unwrap_or("1".to_owned());
        html! {
            <>
                {svg::rect(if is_spare { "band chosen" } else { "blank" }, area, area.height.min(area.width) / 6.0)}
                {(area.height >= 16.0 && area.width >= 24.0).then(|| svg::sized_text("middle", area.center(), 14.0, &format!("${name}$")))}
            </>
        }
    };
    let cells = if support.count() <= MOST_CELLS {
        (0..).zip(support.monomials()).map(draw).collect()
    } else {
        (0..rows)
            .step_by(rows.div_ceil(100))
            .map(|j| {
                svg::rect("offered", Rect { width: area(support.width(j), j).x, ..area(0, j) }, 0.0)
            })
            .collect()
    };
    let lines = [
        ("unknowns", format::bold_quantity(support.count() as usize, "unknown")),
        ("conditions", format::bold_quantity(conditions as usize, "condition")),
        ("", "[faint:so a curve exists]".to_owned()),
        ("", "[faint:across: powers of $x$]".to_owned()),
        ("", "[faint:down: powers of $y$]".to_owned()),
    ];
    let title = match (moment.knows_curve(), support.y_weight) {
        (true, _) => "The coefficients of $Q$".to_owned(),
        (_, 0) => "Monomials, bounded in each variable".to_owned(),
        (_, 1) => format!("Monomials of degree at most {}", support.max_weight),
        _ => format!("Monomials of weighted degree at most {}", support.max_weight),
    };
    figure(&title, cells, &lines)
}

/// Q(x + a, y + b), for the chosen point (a, b).
pub fn around(moment: &Moment, point: usize) -> Option<Html> {
    let ((a, b), &times) =
        moment.input().pairs.get(point).zip(moment.input().design.multiplicities.get(point))?;
    let order = (times + 2).min(12);
    let (terms, area) = (
        moment.view.curve.expansion(&moment.view.context.field, (a, b), order),
        place(order, order),
    );
    let all = || {
        terms
            .iter()
            .enumerate()
            .flat_map(|(j, row)| row.iter().enumerate().map(move |(i, value)| (i, j, value)))
    };
    let cells = all().map(|(i, j, value)| {
        number(
            area(i, j),
            moment.numerals.symbol(value),
            if i + j < times { Marks::SETTLED } else { Marks::PROPOSED.when(!value.is_zero()) },
        )
    });
    let lowest = all().filter(|(.., value)| !value.is_zero()).map(|(i, j, _)| i + j).min();
    let lines = [
        ("conditions", "[settled:**No terms** of]".to_owned()),
        ("conditions", format!("[settled:degree below {times},]")),
        ("", "so the curve passes".to_owned()),
        (
            "",
            lowest.map_or(
                format!("here at least {}.", decodelab::internal::counted(order, "time")),
                |lowest| format!("here {}.", decodelab::internal::counted(lowest, "time")),
            ),
        ),
    ];
    let moved = |name: &str, by: &Rational| {
        moment.numerals.univariate(
            &decodelab::Poly::new(&decodelab::Rationals, vec![by.clone(), Rational::ONE]),
            name,
            20,
        )
    };
    Some(figure(
        &format!("Seen from the point: $Q({}, {})$", moved("x", a), moved("y", b)),
        cells.collect(),
        &lines,
    ))
}
