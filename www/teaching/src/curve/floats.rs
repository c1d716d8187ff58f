//! A curve in floats, on the square [−1, 1]², and its real roots along a line.

use super::{Point, Window};
use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::IBig;
use decodelab::Rational;
use decodelab::internal::Bivariate;
use decodelab::internal::algebra::bivariate::expansion;

/// A window's centre is rounded to about a millionth of its size, to shift by in integers.
const CENTRE_BITS: i32 = 20;

/// Entry [j][i] is the coefficient of u^i·v^j.
pub struct Surface {
    rows: Vec<Vec<f64>>,
}

impl Surface {
    /// Moves the origin to the window's centre exactly, since far from it the terms would cancel.
    /// Only then are the coefficients, of hundreds of bits, scaled and rounded. The curve has
    /// integer coefficients.
    pub fn new(curve: &Bivariate<Rational>, window: &Window) -> Option<Self> {
        let (across, up) =
            (Axis::new(window.left, window.right)?, Axis::new(window.bottom, window.top)?);
        let (width, height) = (curve.weighted_degree(0), curve.rows().len().checked_sub(1)?);
        let stretch = |j: usize, (i, value): (usize, &Rational)| {
            value.numerator() << (across.bits * (width - i) + up.bits * (height - j))
        };
        let rows = curve.rows().iter().enumerate();
        let rows: Vec<Vec<IBig>> = rows
            .map(|(j, row)| {
                row.coefficients().iter().enumerate().map(|term| stretch(j, term)).collect()
            })
            .collect();
        let order = curve.weighted_degree(1) + 1;
        let shifted = expansion(
            rows.iter().map(Vec::as_slice),
            (&across.centre, &up.centre),
            order,
            &IBig::ZERO,
            |sum, at, term| at * term + sum,
        );

        // As (mantissa, exponent of 2), which cannot overflow.
        let split = |i: usize, j: usize, value: &IBig| {
            let dropped = value.unsigned_abs().bit_len() as isize - 60;
            let mantissa =
                if dropped > 0 { value >> dropped as usize } else { value << -dropped as usize };
            let exponent = dropped as f64 + i as f64 * across.log_half + j as f64 * up.log_half;
            (mantissa.to_f64().value(), if value.is_zero() { f64::MIN } else { exponent })
        };
        let rows = shifted.iter().take(height + 1).enumerate();
        let parts: Vec<Vec<_>> = rows
            .map(|(j, row)| {
                row.iter()
                    .take(width + 1)
                    .enumerate()
                    .map(|(i, value)| split(i, j, value))
                    .collect()
            })
            .collect();
        let largest = parts.iter().flatten().map(|part| part.1).fold(f64::MIN, f64::max);
        // The whole part of the exponent scales exactly; the axes' own scale is applied by powers.
        let join = |j: usize, (i, &(mantissa, exponent)): (usize, &(f64, f64))| {
            mantissa
                * (exponent - largest).exp2()
                * across.ratio.powi(i as i32)
                * up.ratio.powi(j as i32)
        };
        let rows = parts.iter().enumerate();
        let rows = rows.map(|(j, row)| row.iter().enumerate().map(|term| join(j, term)).collect());
        Some(Self { rows: rows.collect() })
    }

    pub fn transposed(&self) -> Self {
        let width = self.rows.iter().map(Vec::len).max().unwrap_or(0);
        let column = |i: usize| self.rows.iter().map(move |row| row.get(i).copied().unwrap_or(0.0));
        Self { rows: (0..width).map(|i| column(i).collect()).collect() }
    }

    /// The polynomial in v at one u.
    pub fn section(&self, u: f64) -> Vec<f64> {
        self.rows.iter().map(|row| value(row, u)).collect()
    }

    /// Where the surface comes down to 0 between pixel columns without crossing it on one. Such a
    /// point lies in a valley of the sections, at the valley's lowest.
    pub fn touching_points(&self, columns: u32) -> Vec<Point> {
        let u_of = |column: u32| 2.0 * f64::from(column) / f64::from(columns) - 1.0;
        let turns: Vec<_> = (0..=columns).map(|column| self.turns(u_of(column))).collect();
        let nearest = |turns: &[Point], v: f64| {
            turns.iter().copied().min_by(|a, b| (a.0 - v).abs().total_cmp(&(b.0 - v).abs()))
        };
        let mut found = Vec::new();
        for (column, three) in (1..).zip(turns.windows(3)) {
            for &(v, height) in &three[1] {
                let sides = [nearest(&three[0], v), nearest(&three[2], v)];
                let Some(sign) = sides[0].map(|side| side.1.signum()) else { continue };
                if !sides.iter().all(|side| {
                    side.is_some_and(|side| side.1 * sign > 0.0 && side.1 * sign >= height * sign)
                }) {
                    continue;
                }
                let depth = |u: f64| {
                    nearest(&self.turns(u), v)
                        .map_or((v, f64::MAX), |(v, height)| (v, height * sign))
                };
                let narrow = |(low, high): Point, _| {
                    let (left, right) = (low + (high - low) * 0.45, high - (high - low) * 0.45);
                    if depth(left).1 < depth(right).1 { (low, right) } else { (left, high) }
                };
                let u = (0..36).fold((u_of(column - 1), u_of(column + 1)), narrow).0;
                let (v, lowest) = depth(u);
                found.extend((lowest <= self.rounding_error(u, v)).then_some((u, v)));
            }
        }
        found
    }

    /// Each (v, height) at which a section turns.
    fn turns(&self, u: f64) -> Vec<Point> {
        let section = self.section(u);
        real_roots(&derivative(&section)).into_iter().map(|v| (v, value(&section, v))).collect()
    }

    fn rounding_error(&self, u: f64, v: f64) -> f64 {
        // The floor covers a point at the origin, where the search ends a little way off.
        let (u, v) = (u.abs().max(1e-4), v.abs().max(1e-4));
        let size = |row: &Vec<f64>| row.iter().rev().fold(0.0, |sum, term| sum * u + term.abs());
        8.0 * f64::EPSILON * self.rows.iter().rev().fold(0.0, |sum, row| sum * v + size(row))
    }
}

/// Coordinates times 2^`bits` have the integer `centre`, and reach 2^`log_half`·`ratio` from it.
struct Axis {
    bits: usize,
    centre: IBig,
    log_half: f64,
    ratio: f64,
}

impl Axis {
    fn new(low: f64, high: f64) -> Option<Self> {
        let half = Some((high - low) / 2.0).filter(|half| half.is_normal() && *half > 0.0)?;
        let bits = (CENTRE_BITS - half.log2().floor() as i32).max(0);
        let (centre, half) = ((low + high) / 2.0 * 2f64.powi(bits), half * 2f64.powi(bits));
        let log_half = half.log2().round();
        Some(Self {
            bits: bits as usize,
            centre: IBig::try_from(centre.round()).ok()?,
            log_half,
            ratio: half / log_half.exp2(),
        })
    }
}

fn value(coefficients: &[f64], at: f64) -> f64 {
    coefficients.iter().rev().fold(0.0, |sum, term| sum * at + term)
}

fn derivative(coefficients: &[f64]) -> Vec<f64> {
    coefficients.iter().enumerate().skip(1).map(|(power, term)| power as f64 * term).collect()
}

/// The roots in [−1, 1] at which the sign changes, in order. Between two roots of its derivative a
/// polynomial has one at most, so none is missed, however close two are.
pub fn real_roots(coefficients: &[f64]) -> Vec<f64> {
    let Some((constant, others)) = coefficients.split_first() else { return Vec::new() };
    if others.iter().map(|term| term.abs()).sum::<f64>() <= constant.abs() {
        return Vec::new();
    }
    let slope = derivative(coefficients);
    let (mut roots, mut low) = (Vec::new(), (-1.0, value(coefficients, -1.0)));
    for end in real_roots(&slope).into_iter().chain([1.0]) {
        let high = (end, value(coefficients, end));
        if (low.1 < 0.0) != (high.1 < 0.0) {
            roots.push(root_between(coefficients, &slope, low.0, high.0, low.1 < 0.0));
        }
        low = high;
    }
    roots
}

/// Newton's method, with bisection wherever it would leave the bracket.
fn root_between(
    coefficients: &[f64],
    slope: &[f64],
    mut low: f64,
    mut high: f64,
    is_rising: bool,
) -> f64 {
    let mut at = (low + high) / 2.0;
    for _ in 0..60 {
        let height = value(coefficients, at);
        *(if (height < 0.0) == is_rising { &mut low } else { &mut high }) = at;
        let newton = at - height / value(slope, at);
        let next = if (low..=high).contains(&newton) { newton } else { (low + high) / 2.0 };
        if (next - at).abs() < 1e-9 {
            return next;
        }
        at = next;
    }
    at
}
