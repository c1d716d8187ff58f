//! Estimates of work, in operations of a small field. They are floats, since they may pass 2⁶⁴. A plan
//! reports them, but only [`Costs::least`] can refuse a run.

use super::code::Code;
use crate::algebra::{field::Field, rational::Rational};

pub const PER_SYMBOL: f64 = crate::work::PER_SYMBOL as f64;
pub const PER_CALL: f64 = crate::work::PER_CALL as f64;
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

    /// What any unique decoder does, whatever the word: it reads each symbol, and interpolates a message.
    pub fn least(&self) -> f64 {
        let Code { field, degree, .. } = self.code;
        let products = if field.is_finite() { 0.0 } else { (*degree as f64).powi(2) / 4.0 };
        self.code.shape().cells() as f64 * PER_SYMBOL + products * field.least_cost()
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
