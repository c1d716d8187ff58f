//! A rectangle of the plane in a rectangle of the picture.

pub use super::ticks::{tick_label, ticks};

use crate::picture::{Ink, Picture, Point, Rect};
use std::ops::Range;

/// The room for the numbers and names of the axes: left, top, right and bottom.
pub const MARGINS: [f64; 4] = [36.0, 8.0, 8.0, 22.0];

#[derive(Clone, Debug, PartialEq)]
pub struct Axes {
    pub area: Rect,
    pub across: Range<f64>,
    pub up: Range<f64>,
}

impl Axes {
    /// In `area`, with room left for the numbers.
    pub fn inside(area: Rect, across: Range<f64>, up: Range<f64>) -> Self {
        let area = area.within(MARGINS);
        Self {
            area: Rect { width: area.width.max(1.0), height: area.height.max(1.0), ..area },
            across,
            up,
        }
    }

    /// A point far outside is held nearer, where a canvas can still draw towards it.
    pub fn at(&self, (x, y): Point) -> Point {
        let share = |value: f64, range: &Range<f64>| {
            let share = (value - range.start) / (range.end - range.start);
            if share.is_nan() { 0.0 } else { share.clamp(-1000.0, 1000.0) }
        };
        let area = self.area;
        (
            area.x + share(x, &self.across) * area.width,
            area.bottom() - share(y, &self.up) * area.height,
        )
    }

    pub fn to_plane(&self, (x, y): Point) -> Point {
        let value =
            |share: f64, range: &Range<f64>| range.start + share * (range.end - range.start);
        let area = self.area;
        (
            value((x - area.x) / area.width, &self.across),
            value((area.bottom() - y) / area.height, &self.up),
        )
    }

    /// The parts of a line that are inside, in pixels.
    pub fn clipped(&self, line: &[Point]) -> Vec<Vec<Point>> {
        let pixels: Vec<_> = line.iter().map(|&point| self.at(point)).collect();
        let mut pieces: Vec<Vec<Point>> = Vec::new();
        for (from, to) in pixels.windows(2).filter_map(|ends| clip(ends[0], ends[1], self.area)) {
            match pieces.last_mut().filter(|piece| piece.last() == Some(&from)) {
                Some(piece) => piece.push(to),
                None => pieces.push(vec![from, to]),
            }
        }
        pieces
    }

    /// Rules, numbers and names. `are_whole` says for each axis whether only integers mean anything.
    pub fn draw(&self, picture: &mut Picture, (x, y): (&str, &str), are_whole: [bool; 2]) {
        self.draw_across(picture, x, are_whole[0]);
        self.draw_up(picture, y, ticks(&self.up, (self.area.height / 34.0) as u32, are_whole[1]));
    }

    pub fn draw_across(&self, picture: &mut Picture, name: &str, are_whole: bool) {
        let area = self.area;
        picture
            .note("axis name", (area.right() + MARGINS[2], area.bottom() + 12.0), name)
            .size(14.0)
            .end();
        for value in ticks(&self.across, (area.width / 30.0) as u32, are_whole) {
            let (x, key) = (self.at((value, 0.0)).0, key(value));
            picture
                .line(("upright rule", key), (x, area.y), (x, area.bottom()), rule_ink(value))
                .width(1.0);
            picture
                .note(("tick across", key), (x, area.bottom() + 12.0), tick_label(value))
                .middle()
                .optional();
        }
    }

    pub fn draw_up(&self, picture: &mut Picture, name: &str, values: impl Iterator<Item = f64>) {
        let area = self.area;
        if !name.is_empty() {
            picture.note("axis name", (area.x - 6.0, area.y + 1.0), name).size(14.0).end().halo();
        }
        for value in values {
            let (y, key) = (self.at((0.0, value)).1, key(value));
            picture
                .line(("level rule", key), (area.x, y), (area.right(), y), rule_ink(value))
                .width(1.0);
            picture.note(("tick up", key), (area.x - 6.0, y), tick_label(value)).end().optional();
        }
    }
}

/// Names a tick by its value, so that it moves with the scale.
fn key(value: f64) -> usize {
    (value as f32).to_bits() as usize
}

fn rule_ink(value: f64) -> Ink {
    if value == 0.0 { Ink::Border } else { Ink::Tile }
}

/// Liang and Barsky's clipping of a segment.
fn clip(from: Point, to: Point, area: Rect) -> Option<(Point, Point)> {
    let (right, down) = (to.0 - from.0, to.1 - from.1);
    let (mut start, mut end) = (0.0f64, 1.0f64);
    for (rate, room) in [
        (-right, from.0 - area.x),
        (right, area.right() - from.0),
        (-down, from.1 - area.y),
        (down, area.bottom() - from.1),
    ] {
        match rate {
            0.0 if room < 0.0 => return None,
            0.0 => {}
            ..0.0 => start = start.max(room / rate),
            _ => end = end.min(room / rate),
        }
    }
    let at = |share: f64| {
        if share == 1.0 { to } else { (from.0 + share * right, from.1 + share * down) }
    };
    (start <= end).then(|| (at(start), at(end)))
}

/// The span of these values, with a margin at each end.
pub fn padded(values: impl Iterator<Item = f64>) -> Range<f64> {
    let drawable = values.filter(|value| value.abs() < 1e300);
    let (low, high) =
        drawable.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
    let margin = if low < high { (high - low) * 0.08 } else { low.abs().max(2.0) / 2.0 };
    if low <= high { low - margin..high + margin } else { 0.0..1.0 }
}
