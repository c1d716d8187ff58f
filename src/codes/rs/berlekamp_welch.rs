//! Berlekamp and Welch's decoder, with erasures.
//!
//! With room for e errors, it solves N(x) = y·E(x) at every point kept, for a monic E of degree e
//! and an N of degree at most d + e. If a message has at most e errors, every solution has it
//! as N/E.

use super::{LineFit, ReedSolomon};
use crate::algebra::{field::Field, matrix, poly::Poly};
use crate::codes::word::Word;
use crate::error::{Error, Result};
use crate::limits;
use crate::trace::Probe;
use std::iter::successors;

pub(crate) fn decode<F: Field>(
    code: &ReedSolomon<F>,
    word: &Word<F::Element>,
    _: Probe,
) -> Option<LineFit<F>> {
    let field = code.field();
    let values = code.unscaled(word);
    let kept: Vec<_> = (0..word.len()).filter(|&place| !word.is_erased(place)).collect();
    let errors = kept.len().checked_sub(code.degree + 1)? / 2;
    let product_terms = code.degree + errors + 1;

    // The unknowns are N's coefficients, then E's; E's leading 1 moves to the right-hand side.
    let equation = |&place: &usize| {
        let (x, y) = (&code.points()[place], &values[place]);
        let powers: Vec<_> = successors(Some(field.one()), |power| Some(field.mul(power, x)))
            .take(product_terms)
            .collect();
        let locator_terms = powers[..errors].iter().map(|power| field.neg(&field.mul(y, power)));
        powers.iter().cloned().chain(locator_terms).chain([field.mul(y, &powers[errors])]).collect()
    };
    let mut product =
        matrix::solve(field, kept.iter().map(equation).collect(), product_terms + errors)?;
    let mut locator = product.split_off(product_terms);
    locator.push(field.one());

    let (quotient, remainder) =
        Poly::new(field, product).div_rem(field, &Poly::new(field, locator));
    code.accept(quotient, &remainder, word)
}

/// The system is a square matrix, so memory runs out before patience does.
pub(crate) fn check_size(length: usize) -> Result<()> {
    let longest = limits::MATRIX_ENTRIES.isqrt();
    if length <= longest {
        return Ok(());
    }
    let message = format!(
        "Berlekamp–Welch takes words of up to {longest} symbols, and this has {length}. Use gao."
    );
    Err(Error::over_budget(message).at("decoder.name"))
}
