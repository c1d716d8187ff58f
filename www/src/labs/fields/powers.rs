//! The powers of one element, as a walk around all the others. Its option is `base`.

use super::ring::{Operation, Ring};
use super::{Exhibit, words};
use crate::ui::cell::{self, Marks};
use crate::ui::choice::slider;
use crate::ui::editing::cell_of;
use crate::ui::geometry::{Rect, px};
use crate::ui::{svg, why::Why};
use crate::views::Stage;
use std::f64::consts::TAU;
use yew::prelude::*;

pub fn exhibit(ring: &Ring, stage: &Stage) -> Exhibit {
    let size = stage.size;
    let usual = || {
        (1..ring.size).find(|&element| ring.is_generator(element)).unwrap_or(2.min(ring.size - 1))
    };
    let base = stage
        .state
        .number("base")
        .filter(|base| (1..ring.size).contains(base))
        .unwrap_or_else(usual);
    let powers = ring.powers(base);
    let (dial, list) = if size.is_narrow() {
        let dial = Rect::new(0.0, 0.0, size.width, size.height * 0.7);
        (dial, Rect::new(0.0, dial.bottom(), size.width, size.height * 0.3))
    } else {
        let dial = Rect::new(0.0, 0.0, (size.width * 0.55).min(size.height), size.height);
        (dial, Rect::new(dial.right() + 24.0, 0.0, size.width - dial.width - 24.0, size.height))
    };

    let onclick = stage.set_option("base").filter_reform(|event: MouseEvent| cell_of(&event));
    Exhibit {
        picture: html! {
            <svg class="drawing editable" width={px(size.width)} height={px(size.height)} onclick={move |event| { onclick.emit(event); }} role="img"
                aria-label={format!("The {} different powers of {}", powers.len(), ring.label(base))}>
                {walk(ring, base, &powers, dial)}
                {listed(ring, base, &powers, list)}
            </svg>
        },
        legend: vec![(Marks::CHANGED.into(), "$g$"), (Marks::PROPOSED.into(), "a power of $g$")],
        side: words::panels(ring),
        sentence: words::powers(ring, base, powers.len()),
        controls: slider(
            "The base g".to_owned(),
            &format!("$g = {}$", ring.label(base)),
            1..=ring.size as i64 - 1,
            base as i64,
            stage.set_option("base"),
        ),
    }
}

/// The elements stand around a circle, and each arrow multiplies by the base.
fn walk(ring: &Ring, base: usize, powers: &[usize], area: Rect) -> Html {
    let first = usize::from(ring.field.is_some());
    let (count, (x, y), outer) =
        (ring.size - first, area.center(), area.width.min(area.height) / 2.0);
    let side = (outer * TAU / (count as f64 * 1.35 + 4.0)).clamp(1.0, 46.0);
    let at = |element: usize, radius: f64| {
        let (across, up) = (TAU * element.saturating_sub(first) as f64 / count as f64).sin_cos();
        (x + radius * across, y - radius * up)
    };
    let arrow = |&from: &usize| {
        let (start, end) = (
            at(from, outer - side * 1.25),
            at(ring.apply(Operation::Multiply, from, base), outer - side * 1.25),
        );
        let angle = (end.1 - start.1).atan2(end.0 - start.0);
        let barb =
            |turn: f64| (end.0 - 11.0 * (angle + turn).cos(), end.1 - 11.0 * (angle + turn).sin());
        let head = (count <= 40 && start != end)
            .then(|| svg::polyline("series proposal", [barb(0.3), end, barb(-0.3)]));
        html! { <>{svg::polyline(if count > 40 { "series hairline proposal" } else { "series proposal" }, [start, end])}{head}</> }
    };
    let element = |element: usize| {
        let (x, y) = at(element, outer - side / 2.0 - 2.0);
        let marks = if powers.contains(&element) { Marks::PROPOSED } else { Marks::empty() }
            | Marks::CHANGED.when(element == base);
        html! { <g data-cell={element.to_string()}>{cell::fitted(Rect::new(x - side / 2.0, y - side / 2.0, side, side), &ring.label(element), marks)}</g> }
    };
    html! { <><g>{for powers.iter().map(arrow)}</g><g>{for (first..ring.size).map(element)}</g></> }
}

fn listed(ring: &Ring, base: usize, powers: &[usize], area: Rect) -> Html {
    let (across, down) = if area.height < 200.0 { (39.0, 50.0) } else { (52.0, 62.0) };
    let per_line = ((area.width / across) as usize).max(1);
    let room = per_line * ((area.height / down) as usize).max(1);
    let value = |exponent: usize| {
        powers
            .get(exponent)
            .copied()
            .unwrap_or_else(|| ring.apply(Operation::Multiply, powers[powers.len() - 1], base))
    };
    let entry = |exponent: usize| {
        let place = Rect::new(
            area.x + (exponent % per_line) as f64 * across,
            area.y + (exponent / per_line) as f64 * down,
            across,
            down,
        );
        if exponent + 1 == room && room <= powers.len() {
            return svg::text("note middle", place.center(), "…");
        }
        let why = ring
            .field
            .as_ref()
            .filter(|_| exponent > 0)
            .map(|_| Why::of(&[(&value(exponent - 1).into(), 1), (&base.into(), 1)]))
            .unwrap_or_default();
        let marks = if exponent < powers.len() {
            Marks::PROPOSED
        } else {
            Marks::SETTLED.when(value(exponent) == 1)
        };
        html! {
            <>
                {svg::sized_text("middle", (place.center().0, place.y + 11.0), 15.0, &format!("$g^{exponent}$"))}
                {why.around(cell::fitted(Rect { y: place.y + 21.0, height: down - 23.0, ..place }.inset(2.0), &ring.label(value(exponent)), marks))}
            </>
        }
    };
    (0..room.min(powers.len() + 1)).map(entry).collect()
}
