//! The decoder that Kim and Kopparty improve on: decode every row, then every column.
//!
//! It passes on no uncertainty, so a fooled row counts as much as a clean one. And it bounds only
//! the degree in each variable, so it can settle on a table of too high a total degree.

use super::{GridFit, ProductReedMuller};
use crate::algebra::{field::Field, grid};
use crate::codes::rs::gao;
use crate::codes::{Fit, word::Word};
use crate::trace::Probe;
use crate::work;

/// `after_pass` sees the table after each axis, the last axis first.
pub fn decode<F: Field>(
    code: &ProductReedMuller<F>,
    word: &Word<F::Element>,
    mut after_pass: impl FnMut(&Word<F::Element>),
) -> Option<GridFit<F>> {
    let line_code = code.line_code(code.degree);
    let mut table = word.clone();
    for axis in (0..code.variables).rev() {
        for line in code.shape().lines(axis) {
            // A line with no codeword near is left as it is.
            if let Some(fit) =
                line_code.decode_by(gao::decode, &table.restrict(line.clone()), Probe::off())
            {
                line.zip(fit.codeword).for_each(|(cell, symbol)| table.set(cell, symbol));
            }
        }
        after_pass(&table);
    }
    work::go_on()?;
    let message = grid::interpolate(&code.domain, code.variables, table.symbols());
    if message.degree() > Some(code.degree) {
        return None;
    }
    Some(Fit::measure(message, table.symbols().to_vec(), word))
        .filter(|fit| fit.is_within_half(code.min_distance(), word))
}
