//! The powers of one element, as a walk around all the others. Its option is `base`.

use super::ring::{Operation, Ring};
use super::{Exhibit, words};
use crate::picture::Role;
use crate::picture::{Ink, Marks, Picture, Rect};
use crate::ui::choice::slider;
use crate::ui::why::Why;
use crate::views::Stage;
use std::f64::consts::TAU;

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

    let mut picture = Picture::new(
        size,
        format!("The {} different powers of {}", powers.len(), ring.label(base)),
    );
    draw_walk(&mut picture, ring, base, &powers, dial);
    draw_list(&mut picture, ring, base, &powers, list);
    picture.cells = Some(ring.cells("The elements", stage.set_option("base")));
    Exhibit {
        picture,
        legend: vec![(Marks::CHANGED.into(), "$g$"), (Marks::PROPOSED.into(), "a power of $g$")],
        panels: words::panels(ring),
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
fn draw_walk(picture: &mut Picture, ring: &Ring, base: usize, powers: &[usize], area: Rect) {
    let first = usize::from(ring.field.is_some());
    let (count, (x, y), outer) =
        (ring.size - first, area.center(), area.width.min(area.height) / 2.0);
    let side = (outer * TAU / (count as f64 * 1.35 + 4.0)).clamp(1.0, 46.0);
    let at = |element: usize, radius: f64| {
        let (across, up) = (TAU * element.saturating_sub(first) as f64 / count as f64).sin_cos();
        (x + radius * across, y - radius * up)
    };
    for (order, &from) in powers.iter().enumerate() {
        let [start, end] = [from, ring.apply(Operation::Multiply, from, base)]
            .map(|element| at(element, outer - side * 1.25));
        let arrow = picture
            .line(("times g", order), start, end, Ink::Proposal)
            .width(if count > 40 { 0.6 } else { 1.6 });
        (count <= 40 && start != end).then(|| arrow.arrow());
    }
    for element in first..ring.size {
        let marks =
            Marks::PROPOSED.when(powers.contains(&element)) | Marks::CHANGED.when(element == base);
        let area = Rect::around(at(element, outer - side / 2.0 - 2.0), side / 2.0);
        picture
            .tile(("element", element), area, ring.label(element), marks)
            .role(Role::Cell(element))
            .says(ring.label(element));
    }
}

fn draw_list(picture: &mut Picture, ring: &Ring, base: usize, powers: &[usize], area: Rect) {
    let (across, down) = if area.height < 200.0 { (39.0, 50.0) } else { (52.0, 62.0) };
    let per_line = ((area.width / across) as usize).max(1);
    let room = (per_line * (area.height / down) as usize).max(3 * per_line);
    let value = |exponent: usize| {
        powers
            .get(exponent)
            .copied()
            .unwrap_or_else(|| ring.apply(Operation::Multiply, powers[powers.len() - 1], base))
    };
    for exponent in 0..room.min(powers.len() + 1) {
        let place = Rect::new(
            area.x + (exponent % per_line) as f64 * across,
            area.y + (exponent / per_line) as f64 * down,
            across,
            down,
        );
        if exponent + 1 == room && room <= powers.len() {
            picture.note("more", place.center(), format!("+{}", powers.len() - exponent)).middle();
            break;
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
        picture
            .text(
                ("exponent", exponent),
                (place.center().0, place.y + 11.0),
                format!("$g^{exponent}$"),
            )
            .middle();
        picture
            .tile(
                ("power", exponent),
                place.within([2.0, 23.0, 2.0, 4.0]),
                ring.label(value(exponent)),
                marks,
            )
            .why(&why);
    }
}
