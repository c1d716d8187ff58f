//! Points in the real plane or on a lattice, which can be moved by mouse, touch or keyboard.

pub mod frame;
mod graphs;
mod points;
mod rest;

pub use graphs::Graph;

use super::axes::Axes;
use super::curve::Lift;
use super::unwrapping;
use crate::picture::{Picture, Point, Size};
use decodelab::internal::{Pair, PointEdit, PointsProblem};
use decodelab::{Poly, Rational};
use frame::{Frame, drawable};
use std::sync::Arc;
use teaching::curve::LATTICE;
use yew::Callback;

/// The least gap of the grid that points snap to, in pixels.
const SNAP: f64 = 7.0;
/// A point this near a graph, in pixels, lands on it.
const PULL: f64 = 12.0;
const LEAST_UNWRAPPED_CELL: f64 = 18.0;

/// What a lab of points is about, which decides its side panels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Topic {
    Curve,
    Multiplicity,
    Soft,
}

pub enum Request {
    Select(usize),
    /// An edit that is still going on.
    Drag(PointEdit),
    Cancel,
    Edit(PointEdit),
    Multiplicity(usize),
}

/// The points as they are this instant, which a curve may still be catching up with.
#[derive(Clone, PartialEq)]
pub struct PlaneState {
    pub problem: Arc<PointsProblem>,
    pub frame: Frame,
    pub topic: Topic,
    /// Answers past and present. Points snap onto them, and each keeps its colour.
    pub seen: Vec<Poly<Rational>>,
    pub selected: Option<usize>,
    /// The weight that a click paints, where it paints.
    pub brush: Option<Rational>,
    /// Why the last edit could not be made.
    pub refusal: Option<String>,
    pub on_request: Callback<Request>,
}

/// The plane in one area of a picture, with the rational grid that points snap to.
#[derive(Clone)]
pub struct Plane {
    pub axes: Axes,
    /// The size of a finite field.
    pub lattice: Option<u64>,
    /// The curve that is unwrapped. Each point then stands in the band where that curve is at its x.
    pub lift: Option<Lift>,
}

impl Plane {
    pub fn unwrapped(self, lift: Lift) -> Self {
        Self { axes: Axes { up: lift.heights(), ..self.axes }, lift: Some(lift), ..self }
    }

    fn excess_at(&self, x: f64) -> f64 {
        self.lift.as_ref().map_or(0.0, |lift| lift.excess_at(x))
    }

    pub fn draw_axes(&self, picture: &mut Picture) {
        match &self.lift {
            Some(lift) => {
                unwrapping::draw_bands(picture, &self.axes, lift);
                self.axes.draw_across(picture, "$x$", true);
            }
            None => self.axes.draw(picture, ("$x$", "$y$"), [self.lattice.is_some(); 2]),
        }
    }

    /// For a plane that shares its x-axis with a plot beneath.
    pub fn draw_upper_axes(&self, picture: &mut Picture) {
        let Axes { area, up, .. } = &self.axes;
        self.axes.draw_up(
            picture,
            "$y$",
            super::axes::ticks(up, (area.height / 34.0) as u32, self.lattice.is_some()),
        );
    }

    pub fn pixel(&self, (x, y): &Pair) -> Point {
        let x = drawable(x.to_f64());
        self.axes.at((x, drawable(y.to_f64()) + self.excess_at(x)))
    }

    /// The pixels in one unit.
    pub fn unit(&self) -> Size {
        let Axes { area, across, up } = &self.axes;
        Size {
            width: area.width / (across.end - across.start),
            height: area.height / (up.end - up.start),
        }
    }

    /// The room of one place on a lattice. Unwrapping flattens the unit, but not the marks.
    fn cell(&self) -> Size {
        let unit = self.unit();
        let least = if self.lift.is_some() { LEAST_UNWRAPPED_CELL } else { 0.0 };
        Size { height: unit.height.max(least), ..unit }
    }

    /// The gaps of the grid, across and up: powers of 2, which keep the curve's numbers short.
    fn gaps(&self) -> (f64, f64) {
        let gap = |unit: f64| match self.lattice {
            Some(..=LATTICE) => 1.0,
            Some(_) => (SNAP / unit).log2().ceil().exp2().max(1.0),
            None => (SNAP / unit).log2().ceil().exp2(),
        };
        (gap(self.unit().width), gap(self.unit().height))
    }

    /// The place on the grid nearest to a pixel, or the place above it on one of the graphs if that
    /// passes close by.
    pub fn snap(&self, (across, down): Point, graphs: &[Poly<Rational>]) -> Option<Pair> {
        let inner = self.axes.area.inset(if self.lattice.is_some() { 0.5 } else { SNAP });
        let (x, y) = self
            .axes
            .to_plane((across.clamp(inner.x, inner.right()), down.clamp(inner.y, inner.bottom())));
        let x = self.on_grid(x, self.gaps().0)?;
        let y = self.on_grid(y - self.excess_at(x.to_f64()), self.gaps().1)?;
        let pair = (x, y);
        let on_graph = (graphs.iter().filter(|_| self.lattice.is_none()))
            .map(|graph| (pair.0.clone(), graph.evaluate(&decodelab::Rationals, &pair.0)));
        let gap = |pair: &Pair| (self.pixel(pair).1 - down).abs();
        let near =
            on_graph.filter(|pair| gap(pair) <= PULL && self.axes.area.contains(self.pixel(pair)));
        Some(near.min_by(|a, b| gap(a).total_cmp(&gap(b))).unwrap_or(pair))
    }

    /// One place on from a point, for the arrow keys.
    pub fn step(&self, (x, y): &Pair, (right, up): (f64, f64)) -> Option<Pair> {
        let moved = |value: &Rational, by: f64, gap: f64| {
            if by == 0.0 {
                Some(value.clone())
            } else {
                self.on_grid(value.to_f64() + by * gap, gap)
            }
        };
        Some((moved(x, right, self.gaps().0)?, moved(y, up, self.gaps().1)?))
            .filter(|pair| self.axes.area.contains(self.pixel(pair)))
    }

    /// A place for a new point, away from the others.
    pub fn vacant_place(&self, problem: &PointsProblem) -> Option<Pair> {
        let area = self.axes.area;
        let spots =
            (1..64).map(|turn| (f64::from(turn) * 0.618 % 1.0, f64::from(turn) * 0.414 % 1.0));
        let pixels = spots.map(|(across, down)| {
            (area.x + (0.2 + 0.6 * across) * area.width, area.y + (0.2 + 0.6 * down) * area.height)
        });
        pixels.filter_map(|pixel| self.snap(pixel, &[])).find(|pair| !problem.pairs.contains(pair))
    }

    fn on_grid(&self, value: f64, gap: f64) -> Option<Rational> {
        let snapped = self.lattice.map_or(value, |size| value.clamp(0.0, size as f64 - 1.0)) / gap;
        let steps = Some(snapped.round()).filter(|steps| steps.abs() < 1e15)?;
        let scale = Some(gap.max(1.0 / gap)).filter(|scale| *scale < 1e15)?;
        let (steps, scale) = (Rational::from(steps as i64), Rational::from(scale as i64));
        if gap >= 1.0 { Some(steps * scale) } else { steps.checked_div(&scale) }
    }
}
