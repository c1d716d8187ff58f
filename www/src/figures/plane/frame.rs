//! Which part of the plane is on show.

use super::Plane;
use crate::figures::axes::{Axes, MARGINS};
use crate::picture::{Rect, Size};
use decodelab::Field;
use decodelab::internal::PointsProblem;
use teaching::curve::{LATTICE, MOST_PIXELS, Window};

#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    /// All that any step shows, which is where the worker traces the curve.
    pub window: Window,
    /// The size of a finite field.
    pub lattice: Option<u64>,
    /// Left, right, bottom and top of what must be in sight.
    wanted: [f64; 4],
    /// Among lines, circles should look round.
    keeps_shapes: bool,
}

impl Frame {
    /// `pinned` is the window of an earlier moment. It holds while all the points are in it, so
    /// that an edit does not move the picture.
    pub fn new(problem: &PointsProblem, pinned: Option<&str>, size: Size) -> Self {
        let side = |length: f64| length.clamp(60.0, MOST_PIXELS.into());
        let size = Size { width: side(size.width), height: side(size.height) };
        let (lattice, keeps_shapes) =
            (problem.field.size(), problem.degree <= 1 && problem.field.size().is_none());
        let points: Vec<_> = problem
            .pairs
            .iter()
            .map(|(x, y)| (drawable(x.to_f64()), drawable(y.to_f64())))
            .collect();
        let fitted = |wanted: [f64; 4]| {
            let [left, right, bottom, top] =
                widened(wanted, size.whole().within(MARGINS), keeps_shapes);
            let window = Window {
                left,
                right,
                bottom,
                top,
                width: size.width as u32,
                height: size.height as u32,
            };
            Self { window, lattice, wanted, keeps_shapes }
        };
        if let Some(size) = lattice.filter(|&size| size <= LATTICE) {
            return fitted([-0.5, size as f64 - 0.5, -0.5, size as f64 - 0.5]);
        }
        let holds_all = |Self { window, .. }: &Self| {
            let is_inside = |(x, y): &(f64, f64)| {
                (window.left..=window.right).contains(x) && (window.bottom..=window.top).contains(y)
            };
            points.iter().all(is_inside)
        };
        pinned.and_then(parse).map(fitted).filter(holds_all).unwrap_or_else(|| {
            let [left, right] = span(points.iter().map(|point| point.0));
            let [bottom, top] = span(points.iter().map(|point| point.1));
            fitted([left, right, bottom, top])
        })
    }

    pub fn to_option(&self) -> String {
        self.wanted.map(|edge| edge.to_string()).join("_")
    }

    /// As much of the window as suits an area, and always the points.
    pub fn plane(&self, area: Rect, problem: &PointsProblem) -> Plane {
        let [left, right, bottom, top] =
            widened(self.wanted, area.within(MARGINS), self.keeps_shapes);
        let Window { left: west, right: east, bottom: south, top: north, .. } = self.window;
        let holds = |(x, y): &(decodelab::Rational, decodelab::Rational)| {
            (left..=right).contains(&x.to_f64()) && (bottom..=top).contains(&y.to_f64())
        };
        let axes = match problem.pairs.iter().all(holds) {
            true => Axes::inside(
                area,
                left.max(west)..right.min(east),
                bottom.max(south)..top.min(north),
            ),
            false => Axes::inside(area, west..east, south..north),
        };
        Plane { axes, lattice: self.lattice, lift: None }
    }
}

/// With equal units on both axes, if that is asked for and wastes no more than most of the area.
fn widened([left, right, bottom, top]: [f64; 4], area: Rect, keeps_shapes: bool) -> [f64; 4] {
    let (width, height) = (area.width.max(1.0), area.height.max(1.0));
    let (across, up) = ((right - left) / width, (top - bottom) / height);
    if !keeps_shapes || !(0.2..5.0).contains(&(across / up)) {
        return [left, right, bottom, top];
    }
    let (x, y, unit) = ((left + right) / 2.0, (bottom + top) / 2.0, across.max(up) / 2.0);
    [x - unit * width, x + unit * width, y - unit * height, y + unit * height]
}

/// Rationals have no bound, but pictures do.
pub(super) fn drawable(value: f64) -> f64 {
    value.clamp(-1e100, 1e100)
}

fn span(values: impl Iterator<Item = f64>) -> [f64; 2] {
    let (low, high) =
        values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
    let margin = if high - low > 1e-9 * high.abs().max(1e-60) {
        (high - low) * 0.14
    } else {
        high.abs().max(4.0) / 2.0
    };
    if low <= high { [low - margin, high + margin] } else { [-2.0, 2.0] }
}

fn parse(option: &str) -> Option<[f64; 4]> {
    let edges: [f64; 4] = option
        .split('_')
        .map(|edge| edge.parse().ok())
        .collect::<Option<Vec<_>>>()?
        .try_into()
        .ok()?;
    let is_span = |low: f64, high: f64| {
        (1e-60..1e101).contains(&(high - low)) && high - low > 1e-9 * high.abs()
    };
    (is_span(edges[0], edges[1]) && is_span(edges[2], edges[3])).then_some(edges)
}
