//! The graph of a polynomial between its points: a real curve, that curve wrapped modulo p, or nothing.

use crate::picture::{Point, Rect};
use decodelab::internal::AnyField;
use decodelab::{Poly, Rational, Rationals};
use itertools::Itertools;
use std::ops::Range;

/// Every curve has as many, so that one can bend into another.
const SAMPLES: u32 = 160;
/// A wrapped curve can be followed while its strands are this many pixels apart, on average.
const STRAND_GAP: f64 = 34.0;
const MOST_WRAPS: f64 = 16.0;
/// One of a higher degree would always wrap more often than that.
const MOST_WRAPPED_DEGREE: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub enum Curve {
    Real(Vec<Point>),
    Wrapped(Lift),
    /// Nothing that could be read lies between the values.
    Bare,
}

/// A polynomial with integer coefficients that is the given one modulo p, and as flat as any such.
#[derive(Clone, Debug, PartialEq)]
pub struct Lift {
    pub modulus: f64,
    /// Of the powers of x − centre.
    coefficients: Vec<f64>,
    centre: f64,
    pub samples: Vec<Point>,
}

pub fn sampled(span: &Range<f64>, value: impl Fn(f64) -> f64) -> Vec<Point> {
    let at =
        |step: u32| span.start + (span.end - span.start) * f64::from(step) / f64::from(SAMPLES);
    (0..=SAMPLES).map(at).map(|x| (x, value(x))).collect()
}

pub fn horner(coefficients: &[f64], x: f64) -> f64 {
    coefficients.iter().rev().fold(0.0, |sum, term| sum * x + term)
}

/// The polynomial through `degree + 1` of the points, spread among them. Lagrange's form stays
/// accurate in floats where the coefficients would cancel.
pub fn interpolant(points: &[Point], degree: usize) -> impl Fn(f64) -> f64 + use<> {
    let finite = points.iter().copied().filter(|(x, y)| x.is_finite() && y.is_finite());
    let points =
        finite.sorted_by(|a, b| a.0.total_cmp(&b.0)).dedup_by(|a, b| a.0 == b.0).collect_vec();
    let last = points.len().saturating_sub(1);
    let degree = degree.min(last);
    let nodes = (0..=degree)
        .filter_map(|index| points.get(index * last / degree.max(1)).copied())
        .collect_vec();
    let weight = |node: &Point| {
        1.0 / nodes
            .iter()
            .filter(|other| other.0 != node.0)
            .map(|other| node.0 - other.0)
            .product::<f64>()
    };
    let weights = nodes.iter().map(weight).collect_vec();
    move |x| {
        let terms =
            nodes.iter().zip(&weights).map(|(node, weight)| (weight / (x - node.0), node.1));
        let (top, bottom) =
            terms.fold((0.0, 0.0), |(top, bottom), (share, y)| (top + share * y, bottom + share));
        let value = nodes.iter().find(|node| node.0 == x).map_or(top / bottom, |node| node.1);
        if value.is_finite() { value } else { 0.0 }
    }
}

impl Curve {
    /// Over `span`, which is `width` pixels wide. `values` are some of the polynomial's own.
    pub fn of(
        field: &AnyField,
        poly: &Poly<Rational>,
        values: &[Point],
        span: &Range<f64>,
        width: f64,
    ) -> Self {
        let degree = poly.degree().unwrap_or(0);
        match field {
            AnyField::Rationals if values.len() > degree => {
                Self::Real(sampled(span, interpolant(values, degree)))
            }
            AnyField::Rationals => {
                let coefficients = poly.coefficients().iter().map(Rational::to_f64).collect_vec();
                Self::Real(sampled(span, |x| horner(&coefficients, x)))
            }
            AnyField::Finite(finite)
                if finite.modulus().is_none() && degree <= MOST_WRAPPED_DEGREE =>
            {
                let modulus = u64::from(finite.characteristic());
                let lift = Lift::flattest(poly, modulus, span);
                let is_readable = lift.wraps() <= (width / STRAND_GAP).min(MOST_WRAPS);
                if is_readable { Self::Wrapped(lift) } else { Self::Bare }
            }
            AnyField::Finite(_) => Self::Bare,
        }
    }

    /// Where there is something to unwrap.
    pub fn lift(&self) -> Option<&Lift> {
        match self {
            Self::Wrapped(lift) if lift.strands().len() > 1 => Some(lift),
            _ => None,
        }
    }

    /// Its unbroken parts, in the plane.
    pub fn strands(&self) -> Vec<Vec<Point>> {
        match self {
            Self::Real(samples) => vec![samples.clone()],
            Self::Wrapped(lift) => {
                let lowered = |(band, strand): (f64, Vec<Point>)| {
                    strand.into_iter().map(|(x, y)| (x, y - band * lift.modulus)).collect()
                };
                lift.strands().into_iter().map(lowered).collect()
            }
            Self::Bare => Vec::new(),
        }
    }
}

impl Lift {
    fn flattest(poly: &Poly<Rational>, modulus: u64, span: &Range<f64>) -> Self {
        let middle = ((span.start + span.end) / 2.0).round().max(0.0) as u64;
        let around = |centre| Self::around(poly, modulus, centre, span);
        let others = (middle.saturating_sub(3)..=middle + 3).map(around);
        others.fold(
            around(0),
            |best, other| if other.wraps() < best.wraps() - 0.01 { other } else { best },
        )
    }

    fn around(poly: &Poly<Rational>, modulus: u64, centre: u64, span: &Range<f64>) -> Self {
        let mut shifted =
            poly.coefficients().iter().map(|term| term.to_i64().unwrap_or(0) as u64).collect_vec();
        for start in 0..shifted.len() {
            for power in (start..shifted.len() - 1).rev() {
                shifted[power] =
                    (shifted[power] + shifted[power + 1] * (centre % modulus) % modulus) % modulus;
            }
        }
        let nearest_zero = |(power, term): (usize, u64)| {
            term as f64 - if power > 0 && 2 * term > modulus { modulus as f64 } else { 0.0 }
        };
        let (coefficients, centre) =
            (shifted.into_iter().enumerate().map(nearest_zero).collect_vec(), centre as f64);
        let samples = sampled(span, |x| horner(&coefficients, x - centre));
        Self { modulus: modulus as f64, coefficients, centre, samples }
    }

    pub fn polynomial(&self) -> Poly<Rational> {
        let whole = |terms: &[f64]| {
            Poly::new(&Rationals, terms.iter().map(|&term| Rational::from(term as i64)).collect())
        };
        let shift = whole(&[-self.centre, 1.0]);
        (self.coefficients.iter().rev()).fold(Poly::zero(), |sum, &term| {
            sum.times(&Rationals, &shift).plus(&Rationals, &whole(&[term]))
        })
    }

    /// How many times it climbs or falls by p.
    pub fn wraps(&self) -> f64 {
        self.samples.windows(2).map(|pair| (pair[1].1 - pair[0].1).abs()).sum::<f64>()
            / self.modulus
    }

    fn band_of(&self, y: f64) -> f64 {
        ((y + 0.5) / self.modulus).floor()
    }

    /// The multiple of p that wrapping takes off at `x`.
    pub fn excess_at(&self, x: f64) -> f64 {
        self.band_of(horner(&self.coefficients, x - self.centre)) * self.modulus
    }

    /// From the foot of its lowest band to the head of its highest.
    pub fn heights(&self) -> Range<f64> {
        let bands = Rect::holding(self.samples.iter().map(|&(_, y)| (self.band_of(y), 0.0)));
        bands.x * self.modulus - 0.5..(bands.right() + 1.0) * self.modulus - 0.5
    }

    /// The wrapped curve's parts, each at its true height.
    pub fn unwrapped(&self) -> Vec<Vec<Point>> {
        self.strands().into_iter().map(|(_, strand)| strand).collect()
    }

    /// The curve, cut wherever it passes from one band of height p to another, each part with its band.
    fn strands(&self) -> Vec<(f64, Vec<Point>)> {
        let mut strands = Vec::new();
        let (mut band, mut strand) = (self.band_of(self.samples[0].1), vec![self.samples[0]]);
        for (from, to) in self.samples.iter().copied().tuple_windows() {
            while self.band_of(to.1) != band {
                let next = band + (to.1 - from.1).signum();
                let y = band.max(next) * self.modulus - 0.5;
                let edge = (from.0 + (to.0 - from.0) * (y - from.1) / (to.1 - from.1), y);
                strand.push(edge);
                strands.push((
                    std::mem::replace(&mut band, next),
                    std::mem::replace(&mut strand, vec![edge]),
                ));
            }
            strand.push(to);
        }
        strands.push((band, strand));
        strands
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use decodelab::internal::Random;

    #[test]
    fn a_wrapped_curve_passes_through_the_polynomials_own_values() {
        let (mut random, mut wrapped) = (Random::new(1), 0);
        for _ in 0..200 {
            let modulus = [2, 3, 7, 13, 31][random.index(5)];
            let field = AnyField::least_prime(modulus).unwrap();
            let terms =
                (0..=random.index(4)).map(|_| Rational::from(random.index(modulus as usize)));
            let poly = Poly::new(&field, terms.collect());
            // With these ends, each integer is one of the samples.
            let curve = Curve::of(&field, &poly, &[], &(0.0..8.0), 600.0);
            let points = curve.strands().concat();
            assert!(points.iter().all(|(_, y)| (-0.5..=modulus as f64 - 0.5).contains(y)));
            for x in (0..8.min(modulus as usize)).filter(|_| curve != Curve::Bare) {
                assert!(
                    points.contains(&(x as f64, poly.evaluate(&field, &x.into()).to_f64())),
                    "{poly:?} at {x}"
                );
                if let Curve::Wrapped(lift) = &curve {
                    let height = lift.polynomial().evaluate(&Rationals, &x.into()).to_f64();
                    assert!(
                        lift.unwrapped().concat().contains(&(x as f64, height)),
                        "{poly:?} at {x}"
                    );
                }
                wrapped += 1;
            }
        }
        assert!(wrapped > 500);
    }

    #[test]
    fn a_curve_that_could_not_be_followed_is_left_as_bare_points() {
        let steep = [0, 0, 0, 40].map(Rational::from).to_vec();
        for field in
            ["101", "64"].map(|name| decodelab::internal::text::field::parse(name, None).unwrap())
        {
            let poly = Poly::new(&field, steep.clone());
            assert_eq!(Curve::of(&field, &poly, &[], &(0.0..30.0), 800.0), Curve::Bare);
        }
    }
}
