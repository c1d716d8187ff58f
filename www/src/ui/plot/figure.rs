//! What a plot shows, in the plane's own coordinates.

use crate::ui::painting::Ink;
use decodelab::internal::AnyField;
use decodelab::{Field, Rational};
use itertools::Itertools;
use std::ops::Range;

pub type Point = (f64, f64);

/// A field of up to this size is drawn whole, as a lattice.
pub const LATTICE: u64 = 32;

#[derive(Clone, Default, PartialEq)]
pub struct Figure {
    /// The size of a finite field, where only whole coordinates mean anything.
    pub(super) size: Option<u64>,
    /// Symbols, each with whether it is wrong.
    pub dots: Vec<(Point, bool)>,
    pub(super) graphs: Vec<Graph>,
    pub verticals: Vec<f64>,
}

#[derive(Clone, PartialEq)]
pub(super) struct Graph {
    pub ink: Ink,
    /// The values that get a ring, and the path that joins them.
    pub rings: Vec<Point>,
    pub path: Vec<Point>,
    /// A thin line with no rings.
    pub is_faint: bool,
}

impl Figure {
    pub fn new(field: &AnyField) -> Self {
        Self { size: field.size(), ..Self::default() }
    }

    /// Adds the polynomial of degree at most `degree` that takes `values` at `points`. Over Q it is
    /// a curve; over a finite field, nothing lies between its values, and a faint line joins them.
    pub fn add_graph(&mut self, ink: Ink, points: &[Rational], values: &[Rational], degree: usize) {
        let all = points.iter().zip(values).map(|(x, y)| (x.to_f64(), y.to_f64()));
        let finite = all.filter(|(x, y)| x.is_finite() && y.is_finite());
        let rings = finite.sorted_by(|a, b| a.0.total_cmp(&b.0)).collect_vec();
        let path = if self.size.is_some() { rings.clone() } else { curve_through(&rings, degree) };
        self.graphs.push(Graph { ink, rings, path, is_faint: false });
    }

    pub fn fade_last_graph(&mut self) {
        self.graphs.last_mut().into_iter().for_each(|graph| graph.is_faint = true);
    }

    pub(super) fn ranges(&self) -> (Range<f64>, Range<f64>) {
        let marked = || {
            self.dots
                .iter()
                .map(|(dot, _)| *dot)
                .chain(self.graphs.iter().flat_map(|graph| graph.rings.iter().copied()))
        };
        let across = padded(marked().map(|point| point.0).chain(self.verticals.iter().copied()));
        match self.size {
            Some(size) if size <= LATTICE => (across, -0.6..size as f64 - 0.4),
            _ => (across, padded(marked().map(|point| point.1))),
        }
    }
}

/// Samples the polynomial through `degree + 1` of the sorted points, spread among them. Lagrange's
/// form stays accurate in floats where the coefficients would cancel.
fn curve_through(points: &[Point], degree: usize) -> Vec<Point> {
    const SAMPLES: u32 = 400;
    let Some(last) = points.len().checked_sub(1) else { return Vec::new() };
    let degree = degree.min(last);
    let nodes: Vec<Point> =
        (0..=degree).map(|index| points[index * last / degree.max(1)]).collect();
    let weight = |node: &Point| {
        1.0 / nodes
            .iter()
            .filter(|other| other.0 != node.0)
            .map(|other| node.0 - other.0)
            .product::<f64>()
    };
    let weights: Vec<f64> = nodes.iter().map(weight).collect();
    let value = |x: f64| {
        let terms =
            nodes.iter().zip(&weights).map(|(node, weight)| (weight / (x - node.0), node.1));
        let (top, bottom) =
            terms.fold((0.0, 0.0), |(top, bottom), (share, y)| (top + share * y, bottom + share));
        nodes.iter().find(|node| node.0 == x).map_or(top / bottom, |node| node.1)
    };
    let span = padded(points.iter().map(|point| point.0));
    (0..=SAMPLES)
        .map(|step| span.start + (span.end - span.start) * f64::from(step) / f64::from(SAMPLES))
        .map(|x| (x, value(x)))
        .collect()
}

fn padded(values: impl Iterator<Item = f64>) -> Range<f64> {
    let drawable = values.filter(|value| value.abs() < 1e300);
    let (low, high) =
        drawable.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
    let margin = if low < high { (high - low) * 0.08 } else { low.abs().max(2.0) / 2.0 };
    if low <= high { low - margin..high + margin } else { 0.0..1.0 }
}
