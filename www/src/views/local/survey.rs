//! Every line through the cell, as a stack of the points that it has in the grid.

use super::moment::{self, LineOutcome, Moment};
use crate::ui::cell::{self, Marks};
use crate::ui::geometry::Rect;
use crate::ui::svg;
use decodelab::internal::codes::product_rm::local::Reading;
use yew::prelude::*;

pub fn draw(moment: &Moment, lines: &[Reading], area: Rect) -> Html {
    let (setting, reference, is_low) = (moment.setting(), moment.reference(), area.height < 200.0);
    let (top, foot) = (area.y + 20.0, if is_low { 20.0 } else { 62.0 });
    let across = (area.width - 40.0) / lines.len() as f64;
    let (floor, most) =
        (area.bottom() - foot, setting.points.len().saturating_sub(1).max(setting.degree + 1));
    let down = ((floor - top) / most as f64).max(0.1);

    let stack = |(index, line): (usize, &Reading)| {
        let left = area.x + 40.0 + index as f64 * across;
        let errors = moment.errors_on(line).unwrap_or(0);
        let point = |height: usize| {
            let class = if height + errors >= line.cells.len() { "alarm" } else { "neutral" };
            // Wrong points are wider, so that colour is not their only sign.
            let margin = across * if class == "alarm" { 0.1 } else { 0.22 };
            svg::rect(
                class,
                Rect::new(
                    left + margin,
                    floor - (height + 1) as f64 * down,
                    across - 2.0 * margin,
                    down * 0.88,
                ),
                2.0,
            )
        };
        let (label, marks) =
            match (moment.line_outcome(line, reference.as_ref()), moment::vote(line)) {
                (LineOutcome::Agrees, Some(vote)) => {
                    (moment.numerals.symbol(&vote), Marks::SETTLED)
                }
                (_, Some(vote)) => {
                    (moment.numerals.symbol(&vote), Marks::WRONG.when(moment.truth.is_some()))
                }
                (LineOutcome::Short, _) => (String::new(), Marks::FADED),
                _ => ("?".to_owned(), Marks::ERASED),
            };
        let name = match (line.direction[0].is_zero(), line.direction[1].is_zero()) {
            (true, _) => "→".to_owned(),
            (_, true) => "↓".to_owned(),
            _ => moment.numerals.symbol(&line.direction[1]),
        };
        html! {
            <>
                {(moment.line() == Some(line)).then(|| svg::rect("band", Rect::new(left, top - 2.0, across, area.bottom() - top + 2.0), 4.0))}
                {for (0..line.cells.len()).map(point)}
                {cell::fitted(Rect::new(left, floor + 2.0, across, foot.min(30.0) - 2.0).inset(0.8), &label, marks)}
                {(!is_low && across >= 14.0).then(|| svg::fitted_text("muted middle", (left + across / 2.0, floor + 44.0), 12.5, across, &name))}
            </>
        }
    };
    let needed = floor - (setting.degree + 1) as f64 * down - down * 0.06;
    html! {
        <>
            {for lines.iter().enumerate().map(stack)}
            {svg::text("heading", (area.x, area.y + 9.0), "Each line’s other points in the grid")}
            {svg::line("bound", (area.x + 38.0, needed), (area.right(), needed))}
            {svg::text("note end", (area.x + 34.0, needed), &format!("**{}**", setting.degree + 1))}
            {svg::text("note end", (area.x + 36.0, floor + foot.min(30.0) / 2.0), "vote")}
            {(!is_low).then(|| svg::text("note end", (area.x + 36.0, floor + 44.0), "slope"))}
        </>
    }
}
