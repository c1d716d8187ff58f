//! What people type and paste: fields, points, polynomials and tables.

pub mod boolean;
pub mod field;
pub mod letters;
pub mod points;
pub mod polynomial;
pub mod print;
pub mod qr;
pub mod table;

use crate::algebra::field::{AnyField, Field};
use crate::algebra::rational::Rational;
use crate::error::{Error, Result, quote};

/// One element: a number, or in an extension field a polynomial in `a`.
pub fn element(field: &AnyField, text: &str) -> Result<Rational> {
    if field.generator().is_some() && text.contains(['a', 'α']) {
        return Ok(polynomial::parse(field, text, 0)?.coefficient(field, &[]));
    }
    field.element(&text.parse()?)
}

/// One cell of a word. `?` or nothing is an erasure.
pub fn cell(field: &AnyField, text: &str) -> Result<Option<Rational>> {
    match text.trim() {
        "" | "?" | "null" | "None" => Ok(None),
        text => element(field, text).map(Some),
    }
}

/// A whole number from 0 up; `what` starts the sentence that refuses it.
pub fn count(text: &str, what: &str) -> Result<usize> {
    let number = text
        .parse::<Rational>()
        .ok()
        .filter(|number| number.is_integer() && *number >= Rational::ZERO);
    let Some(number) = number else {
        return Err(Error::input(format!(
            "{what} must be a whole number from 0 up, not {}.",
            quote(text.trim())
        )));
    };
    // 32 bits, so that the browser and the command line refuse the same numbers.
    let small = number.to_i64().and_then(|small| u32::try_from(small).ok());
    small.map(|small| small as usize).ok_or_else(|| {
        Error::input(format!(
            "{what} is far too large at {}. Use a smaller number.",
            quote(text.trim())
        ))
    })
}
