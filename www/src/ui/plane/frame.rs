//! Which part of the plane is on show, and the rational grid that points snap to.

use crate::ui::geometry::Size;
use decodelab::internal::{Pair, PointsProblem};
use decodelab::{Field, Poly, Rational};
use teaching::curve::{LATTICE, MOST_PIXELS, Window};

/// The least gap of the grid that points snap to, in pixels.
const SNAP: f64 = 7.0;
/// Above a lattice, for the names of the graphs; and beside it, for its labels.
pub const STRIP: f64 = 26.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub window: Window,
    /// The size of a finite field.
    pub lattice: Option<u64>,
    /// Left, right, bottom and top of what must be in sight.
    wanted: [f64; 4],
}

impl Frame {
    /// `pinned` is the window of an earlier moment. It holds while all the points are in it, so
    /// that an edit does not move the picture.
    pub fn new(problem: &PointsProblem, pinned: Option<&str>, size: Size) -> Self {
        let most = f64::from(MOST_PIXELS);
        let (width, height) =
            (size.width.clamp(2.0 * STRIP, most), size.height.clamp(3.0 * STRIP, most));
        let lattice = problem.field.size();
        let points: Vec<_> = problem
            .pairs
            .iter()
            .map(|(x, y)| (drawable(x.to_f64()), drawable(y.to_f64())))
            .collect();
        let fitted = |wanted: [f64; 4]| {
            let [left, right, bottom, top] = wanted;
            let (mut across, mut up) = ((right - left) / width, (top - bottom) / height);
            if lattice.is_some() {
                (across, up) =
                    ((right - left) / (width - STRIP), (top - bottom) / (height - 2.0 * STRIP));
                let window = Window {
                    left: left - STRIP * across,
                    right,
                    bottom: bottom - STRIP * up,
                    top: top + STRIP * up,
                    width: width as u32,
                    height: height as u32,
                };
                return Self { window, lattice, wanted };
            }
            // Among lines, circles should look round.
            if problem.degree <= 1 && (0.2..5.0).contains(&(across / up)) {
                (across, up) = (across.max(up), across.max(up));
            }
            let (x, y, across, up) = (
                (left + right) / 2.0,
                (bottom + top) / 2.0,
                across * width / 2.0,
                up * height / 2.0,
            );
            let window = Window {
                left: x - across,
                right: x + across,
                bottom: y - up,
                top: y + up,
                width: width as u32,
                height: height as u32,
            };
            Self { window, lattice, wanted }
        };
        if let Some(size) = lattice.filter(|&size| size <= LATTICE) {
            return fitted([-0.5, size as f64 - 0.5, -0.5, size as f64 - 0.5]);
        }
        let holds_all = |frame: &Self| {
            points.iter().all(|&point| frame.shows(frame.window.to_pixel(point), 0.0))
        };
        pinned.and_then(parse).map(fitted).filter(holds_all).unwrap_or_else(|| {
            let ([left, right], [bottom, top]) = (
                span(points.iter().map(|point| point.0)),
                span(points.iter().map(|point| point.1)),
            );
            fitted([left, right, bottom, top])
        })
    }

    pub fn to_option(&self) -> String {
        self.wanted.map(|edge| edge.to_string()).join("_")
    }

    pub fn pixel(&self, (x, y): &Pair) -> (f64, f64) {
        self.window.to_pixel((drawable(x.to_f64()), drawable(y.to_f64())))
    }

    pub fn shows(&self, (x, y): (f64, f64), margin: f64) -> bool {
        (margin..=f64::from(self.window.width) - margin).contains(&x)
            && (margin..=f64::from(self.window.height) - margin).contains(&y)
    }

    /// The pixels in one unit.
    pub fn unit(&self) -> Size {
        let Window { left, right, bottom, top, width, height } = self.window;
        Size {
            width: f64::from(width) / (right - left),
            height: f64::from(height) / (top - bottom),
        }
    }

    /// The size of a graph's mark on a lattice.
    pub fn mark_radius(&self) -> f64 {
        (self.unit().width.min(self.unit().height) * 0.42).clamp(2.0, 13.0)
    }

    /// The gaps of the grid, across and up: powers of 2, which keep the curve's numbers short.
    fn gaps(&self) -> (f64, f64) {
        let gap = |unit: f64| {
            (SNAP / unit).log2().ceil().exp2().max(if self.lattice.is_some() { 1.0 } else { 0.0 })
        };
        if self.lattice.is_some_and(|size| size <= LATTICE) {
            (1.0, 1.0)
        } else {
            (gap(self.unit().width), gap(self.unit().height))
        }
    }

    /// The place on the grid nearest to a pixel, or the place above it on one of the graphs if that
    /// passes close by.
    pub fn snap(&self, (across, down): (f64, f64), graphs: &[Poly<Rational>]) -> Option<Pair> {
        let inside = |pixel: f64, length: u32| pixel.max(SNAP).min(f64::from(length) - SNAP);
        let (x, y) = self
            .window
            .to_plane((inside(across, self.window.width), inside(down, self.window.height)));
        let pair = (self.on_grid(x, self.gaps().0)?, self.on_grid(y, self.gaps().1)?);
        let on_graph = graphs
            .iter()
            .filter(|_| self.lattice.is_none())
            .map(|graph| (pair.0.clone(), graph.evaluate(&decodelab::Rationals, &pair.0)));
        let gap = |pair: &Pair| (self.pixel(pair).1 - down).abs();
        let near = on_graph
            .filter(|pair| gap(pair) <= 12.0 && self.shows(self.pixel(pair), 0.0))
            .min_by(|a, b| gap(a).total_cmp(&gap(b)));
        Some(near.unwrap_or(pair))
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
            .filter(|pair| self.shows(self.pixel(pair), 0.0))
    }

    /// A place for a new point, away from the others.
    pub fn vacant_place(&self, problem: &PointsProblem) -> Option<Pair> {
        let spots =
            (1..64).map(|turn| (f64::from(turn) * 0.618 % 1.0, f64::from(turn) * 0.414 % 1.0));
        let pixels = spots.map(|(across, down)| {
            (
                (0.2 + 0.6 * across) * f64::from(self.window.width),
                (0.2 + 0.6 * down) * f64::from(self.window.height),
            )
        });
        pixels.filter_map(|pixel| self.snap(pixel, &[])).find(|pair| !problem.pairs.contains(pair))
    }

    fn on_grid(&self, value: f64, gap: f64) -> Option<Rational> {
        let snapped = self.lattice.map_or(value, |size| value.clamp(0.0, size as f64 - 1.0)) / gap;
        let (steps, scale) = (
            Some(snapped.round()).filter(|steps| steps.abs() < 1e15)?,
            Some(gap.max(1.0 / gap)).filter(|scale| *scale < 1e15)?,
        );
        let (steps, scale) = (Rational::from(steps as i64), Rational::from(scale as i64));
        if gap >= 1.0 { Some(steps * scale) } else { steps.checked_div(&scale) }
    }
}

/// Rationals have no bound, but pictures do.
fn drawable(value: f64) -> f64 {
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
