//! The real curve Q(x, y) = 0, traced to the pixel.
//!
//! Sign changes on a grid miss repeated factors, close branches and isolated points. So this takes
//! the square-free part exactly, and then finds every real root along each pixel row and column.

mod chains;
mod floats;
mod square_free;
#[cfg(test)]
mod tests;

use decodelab::Rational;
use decodelab::internal::Bivariate;
use floats::{Surface, real_roots};
use serde::{Deserialize, Serialize};

/// The most pixels across a window.
pub const MOST_PIXELS: u32 = 4096;
/// A field of up to this size is shown whole, with the zeros of a curve.
pub const LATTICE: u64 = 512;

/// A part of the plane, and the pixels that show it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Window {
    pub left: f64,
    pub right: f64,
    pub bottom: f64,
    pub top: f64,
    pub width: u32,
    pub height: u32,
}

pub type Point = (f64, f64);

impl Window {
    /// Pixels count from the top left.
    pub fn to_pixel(&self, (x, y): Point) -> Point {
        let across = (x - self.left) / (self.right - self.left);
        (
            across * f64::from(self.width),
            (self.top - y) / (self.top - self.bottom) * f64::from(self.height),
        )
    }

    pub fn to_plane(&self, (across, down): Point) -> Point {
        let x = self.left + across / f64::from(self.width) * (self.right - self.left);
        (x, self.top - down / f64::from(self.height) * (self.top - self.bottom))
    }
}

/// In the plane's coordinates.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sketch {
    pub paths: Vec<Vec<Point>>,
    /// Points of the curve with no branch through them, or ovals smaller than a pixel.
    pub isolated: Vec<Point>,
}

/// `known` are points that are on the curve for certain.
pub fn sketch(curve: &Bivariate<Rational>, known: &[Point], window: &Window) -> Sketch {
    let is_drawable =
        [window.width, window.height].iter().all(|pixels| (1..=MOST_PIXELS).contains(pixels));
    let Some(surface) = Surface::new(&square_free::part(curve), window).filter(|_| is_drawable)
    else {
        return Sketch::default();
    };
    let (width, height) = (f64::from(window.width), f64::from(window.height));
    // The surface lives on [−1, 1]², where floats are at their best.
    let to_pixel = |(u, v): Point| ((u + 1.0) / 2.0 * width, (1.0 - v) / 2.0 * height);
    let scan = |surface: &Surface, lines: u32, length: f64| -> Vec<Vec<f64>> {
        let roots = |line: u32| {
            real_roots(&surface.section(2.0 * f64::from(line) / f64::from(lines) - 1.0))
        };
        (0..=lines)
            .map(|line| roots(line).into_iter().map(|root| (root + 1.0) / 2.0 * length).collect())
            .collect()
    };
    let (columns, rows) =
        (scan(&surface, window.width, height), scan(&surface.transposed(), window.height, width));

    let from_columns = chains::link(&columns, &rows)
        .into_iter()
        .map(|chain| chain.into_iter().map(|(x, up)| (x, height - up)).collect::<Vec<_>>());
    let from_rows = chains::link(&rows, &columns)
        .into_iter()
        .map(|chain| chain.into_iter().map(|(up, x)| (x, height - up)).collect());
    let in_plane = |path: Vec<Point>| {
        chains::simplify(&path).into_iter().map(|pixel| window.to_plane(pixel)).collect()
    };
    let mut paths: Vec<Vec<Point>> = from_columns.chain(from_rows).map(in_plane).collect();

    let mut isolated: Vec<Point> = Vec::new();
    let touching = surface.touching_points(window.width).into_iter().map(to_pixel);
    for (x, y) in known.iter().map(|&point| window.to_pixel(point)).chain(touching) {
        let is_inside = (0.0..=width).contains(&x) && (0.0..=height).contains(&y);
        let has_root_within = |reach| {
            chains::is_near(&columns, (x, height - y), reach)
                || chains::is_near(&rows, (height - y, x), reach)
        };
        if !is_inside || has_root_within(0.9) {
            continue;
        }
        if has_root_within(1.5) {
            // Branches that cross exactly on a pixel's corner change no sign there.
            paths.push(vec![window.to_plane((x, y))]);
        } else if isolated.iter().all(|other| (other.0 - x).hypot(other.1 - y) > 1.0) {
            isolated.push((x, y));
        }
    }
    Sketch { paths, isolated: isolated.into_iter().map(|pixel| window.to_plane(pixel)).collect() }
}
