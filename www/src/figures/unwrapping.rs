//! Why the dots of a prime field look random: the option `unwrapped` shows the integer curve that wraps into them.

use super::Stage;
use super::axes::Axes;
use super::curve::Lift;
use crate::picture::{Ink, Picture, Rect};

const BUTTON_HEIGHT: f64 = 24.0;

fn is_chosen(stage: &Stage) -> bool {
    stage.state.is_on("unwrapped")
}

/// Puts the button at the foot of an area. Returns the room above it, and the curve if it is unwrapped.
pub fn offer<'a>(
    picture: &mut Picture,
    area: Rect,
    lift: &'a Lift,
    stage: &Stage,
) -> (Rect, Option<&'a Lift>) {
    let is_unwrapped = is_chosen(stage);
    let name = match is_unwrapped {
        true => format!("Wrap modulo {}", lift.modulus),
        false => "Unwrap the curve".to_owned(),
    };
    let (rest, foot) = area.cut_down(area.height - BUTTON_HEIGHT - 2.0, 2.0);
    picture.button(foot, &name, stage.switch("unwrapped", !is_unwrapped));
    picture.is_slow = is_unwrapped;
    (rest, is_unwrapped.then_some(lift))
}

/// `subject` is markup for what is drawn.
pub fn caption(subject: &str, lift: &Lift, stage: &Stage) -> String {
    match is_chosen(stage) {
        true => format!("Over the integers it is one curve. Each band is {} high", lift.modulus),
        false => format!("{subject}, wrapped modulo {}", lift.modulus),
    }
}

/// The upright axis of an unwrapped curve. The band that all the others wrap into stands out.
pub fn draw_bands(picture: &mut Picture, axes: &Axes, lift: &Lift) {
    let [low, high] =
        [axes.up.start, axes.up.end].map(|y| ((y + 0.5) / lift.modulus).round() as i64);
    for band in (low..high).filter(|band| band % 2 == 0) {
        let [foot, head] =
            [band, band + 1].map(|edge| axes.at((0.0, edge as f64 * lift.modulus - 0.5)).1);
        let ink = if band == 0 { Ink::Step } else { Ink::Tile };
        picture.rect("band of residues", Rect { y: head, height: foot - head, ..axes.area }, ink);
    }
    axes.draw_up(picture, "", (low..high).map(|band| band as f64 * lift.modulus));
}
