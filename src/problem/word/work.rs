//! Estimates of work, in operations of a small field. They are floats, since they may pass 2⁶⁴, and
//! they decide only whether a run is refused as too long.

use super::code::Code;
use crate::algebra::rational::Rational;

/// Comparing one symbol with the word, and adding its weight to the distance.
pub const PER_SYMBOL: f64 = 50.0;
/// Setting up one call of a decoder, however short its word.
pub const PER_CALL: f64 = 500.0;
/// The passes over a row that Gao's decoder makes beside Euclid's algorithm.
const PASSES_OVER_A_ROW: f64 = 20.0;
/// The products in Euclid's algorithm by the schoolbook method, for each pair of points.
const EUCLID_PER_PAIR: f64 = 1.5;
/// The bits of a weight that one operation adds.
const BITS_PER_OPERATION: f64 = 32.0;

pub struct Costs<'a> {
    pub code: &'a Code,
    /// How many different uncertainties lie strictly between 0 and 1.
    pub levels: usize,
    pub point_bits: usize,
    pub symbol_bits: usize,
    pub scale_bits: usize,
}

pub fn longest<'a>(values: impl IntoIterator<Item = &'a Rational>) -> usize {
    values.into_iter().map(Rational::bits).max().unwrap_or(0)
}

/// For a list decoder, whose plan needs the word: the cost of making one.
pub fn encoding(costs: &Costs) -> f64 {
    let Code { variables, degree, .. } = *costs.code;
    costs.side().powi(variables as i32) * (degree + 1) as f64 * costs.operation(degree)
}

impl<'a> Costs<'a> {
    pub fn plain(code: &'a Code) -> Self {
        Self { code, levels: 0, point_bits: longest(&code.points), symbol_bits: 0, scale_bits: 0 }
    }

    pub fn side(&self) -> f64 {
        self.code.points.len() as f64
    }

    /// Gao's decoder on one row, at each threshold.
    pub fn line(&self, degree: usize, levels: usize) -> f64 {
        let n = self.side();
        let euclid = (EUCLID_PER_PAIR * n * n).min(self.code.field.product_cost(n) * n.log2());
        let algebra = (euclid + PASSES_OVER_A_ROW * n) * self.operation(degree);
        let weighing = n * (PER_SYMBOL + self.scale_bits as f64 / BITS_PER_OPERATION);
        self.attempts(degree, levels) * (algebra + weighing + PER_CALL)
    }

    /// The thresholds that Forney's method tries.
    pub fn attempts(&self, degree: usize, levels: usize) -> f64 {
        1.0 + levels.min(self.code.points.len() - degree) as f64
    }

    /// Over Q, a remainder's coefficients are minors with a row for each error.
    pub fn operation(&self, degree: usize) -> f64 {
        let n = self.code.points.len();
        let row_bits = n as f64 * self.point_bits as f64 / 4.0 + self.symbol_bits as f64;
        self.code.field.operation_cost((1.0 + (n - degree) as f64 / 2.0) * row_bits)
    }
}
