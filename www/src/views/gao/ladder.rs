//! The remainders of Euclid's algorithm getting shorter, as their locators get longer.

use super::Moment;
use crate::ui::cell::{self, Marks};
use crate::ui::geometry::Rect;
use crate::ui::svg;
use decodelab::internal::codes::rs::gao::Step;
use decodelab::{Poly, Rational};
use yew::prelude::*;

const HEADING: f64 = 24.0;

/// Each rung has R's coefficients from the left and E's from the right, constant outermost. Their
/// degrees never add up to more than the number of points, so they cannot meet.
pub fn draw(moment: &Moment, area: Rect) -> Html {
    let (kept, stop) = (moment.kept().count(), moment.stopping_degree());
    let pitch = area.width / (kept + 2) as f64;
    let most_rungs = 2 + kept.saturating_sub(moment.setting().degree) / 2;
    let height = ((area.height - HEADING - 22.0) / most_rungs as f64).clamp(0.5, 40.0);
    let top = |rung: usize| area.y + HEADING + rung as f64 * height;

    let strip = |poly: &Poly<Rational>, rung: usize, is_locator: bool| {
        let left = |power: usize| {
            if is_locator {
                area.right() - (power + 1) as f64 * pitch
            } else {
                area.x + power as f64 * pitch
            }
        };
        if pitch < 16.0 || height < 16.0 {
            let width = poly.coefficients().len() as f64 * pitch;
            let bar = Rect::new(
                if is_locator { area.right() - width } else { area.x },
                top(rung),
                width,
                height * 0.85,
            );
            return svg::rect(if is_locator { "offered" } else { "neutral" }, bar, 0.0);
        }
        let cells = poly.coefficients().iter().enumerate().map(|(power, value)| {
            let (face, label) = (
                Rect::new(left(power), top(rung), pitch, height).inset(1.5),
                moment.numerals.symbol(value),
            );
            cell::draw(
                face,
                &label,
                Marks::PROPOSED.when(is_locator),
                cell::type_size(face, label.chars().count()),
            )
        });
        cells.collect()
    };
    let is_stepping = matches!(moment.step, Step::Interpolate { .. } | Step::Reduce { .. });
    let band = moment.pairs.len().checked_sub(1).filter(|_| is_stepping).map(|last| {
        svg::gliding(
            (area.x - 3.0, top(last) - 1.0),
            svg::rect("band", Rect::new(0.0, 0.0, area.width + 6.0, height + 2.0), 6.0),
        )
    });
    let rungs = moment.pairs.iter().enumerate().map(|(rung, pair)| {
        html! { <g key={rung} class="arriving">{strip(pair.remainder, rung, false)}{strip(pair.locator, rung, true)}</g> }
    });
    let (stop_x, foot) = (area.x + (stop + 1) as f64 * pitch, top(most_rungs));
    let label_x = (stop_x + 30.0).clamp(area.x + 110.0, area.right().max(area.x + 110.0));
    html! {
        <>
            {band}
            {svg::linked("remainder", svg::text("heading", (area.x, area.y + 9.0), "$R$'s coefficients, constant first"))}
            {svg::linked("locator", svg::text("heading end", (area.right(), area.y + 9.0), "$E$'s"))}
            <g>{for rungs}</g>
            if kept > moment.setting().degree {
                {svg::line("bound", (stop_x, top(0)), (stop_x, foot + 4.0))}
                {svg::text("note end", (label_x, foot + 13.0), &format!("stop at degree {stop}"))}
            }
        </>
    }
}
