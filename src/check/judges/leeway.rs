//! What the judges of words with uncertainties allow, and the slips that they share.

use crate::algebra::field::{AnyField, Field};
use crate::algebra::{poly::Poly, rational::Rational};
use crate::check::call::Line;
use crate::check::datum::Datum;
use crate::check::judge::{Claim, Explain, Verdict};
use crate::check::{common, slips::Slip};
use crate::codes::snapshot::{Received, Setting};
use crate::codes::{Decoded, rs::ReedSolomon, word::Word};
use crate::error::Result;
use crate::with_field;

/// A decimal with a shorter denominator than this is meant exactly.
const ROUNDED_BITS: usize = 32;

/// Whether `given` is the float nearest to `exact`, as Python and JavaScript print it.
pub fn is_nearest_float(given: &Rational, exact: &Rational) -> bool {
    given.part_bits().1 > ROUNDED_BITS
        && exact.to_f64().to_string().parse::<Rational>().is_ok_and(|float| float == *given)
}

/// With each nearest float replaced by the fraction that it stands for.
fn exactly(given: &Datum, expected: &Datum) -> Datum {
    match (given, expected) {
        (Datum::Number(float), Datum::Number(exact)) if is_nearest_float(float, exact) => {
            expected.clone()
        }
        (Datum::List(given), Datum::List(expected)) if given.len() == expected.len() => {
            Datum::List(
                given
                    .iter()
                    .zip(expected)
                    .map(|(given, expected)| exactly(given, expected))
                    .collect(),
            )
        }
        _ => given.clone(),
    }
}

pub fn is_number(given: &Datum, expected: &Datum) -> bool {
    exactly(given, expected) == *expected
}

/// A fraction or a list of them, which may be floats.
pub fn number(claim: &Claim, expected: impl Into<Datum>) -> Verdict {
    let expected = expected.into();
    Claim { given: &exactly(claim.given, &expected), ..*claim }.equals(expected)
}

/// The expected symbols, but the student's own where one is erased: no decoder reads those.
pub fn filled(given: &Datum, expected: &Datum) -> Datum {
    let Some((given, symbols)) = given.list().zip(expected.list()) else { return expected.clone() };
    let fill = |(place, symbol): (usize, &Datum)| {
        given.get(place).filter(|_| symbol.is_null()).unwrap_or(symbol).clone()
    };
    Datum::List(symbols.iter().enumerate().map(fill).collect())
}

pub fn symbols(claim: &Claim) -> Verdict {
    if !claim.line.is_ours() {
        return claim.same();
    }
    claim.equals(filled(claim.given, &claim.ours()))
}

pub fn reliability() -> Slip {
    Slip::new(
        "reliability",
        "It would be right if your numbers were reliabilities, 1 − u. An uncertainty is 0 for a sure symbol and 1 for an erased one.",
    )
}

/// Of a value that is an uncertainty, or a list of them.
pub fn reliability_slip(claim: &Claim) -> Option<Slip> {
    let reliable = claim.ours().map(claim.field(), &|uncertainty| &Rational::ONE - uncertainty);
    is_number(claim.given, &reliable).then(reliability)
}

pub fn distance(claim: &Claim, expected: Datum) -> Verdict {
    let doubled = expected.map(claim.field(), &|distance| distance + distance);
    let advice = "It is twice the distance. An error costs 1, and an erasure costs 1/2.";
    number(claim, expected)
        .slip(|| is_number(claim.given, &doubled).then(|| Slip::new("doubled", advice)))
}

/// The start and the result of a unique decoder.
pub fn start_or_result(claim: &Claim) -> Verdict {
    match (claim.kind(), claim.name) {
        ("start", "word") => symbols(claim),
        ("start", "uncertainty") => number(claim, claim.ours()).slip(|| reliability_slip(claim)),
        ("result", "distance") if !claim.given.is_null() && !claim.ours().is_null() => {
            distance(claim, claim.ours())
        }
        ("result", _) => common::unique_result(claim),
        _ => claim.same(),
    }
}

pub fn setting(start: &Line) -> Setting {
    let symbols =
        start.ours("word").cells().unwrap_or_default().into_iter().map(Option::unwrap_or_default);
    Setting {
        points: start.ours("points").numbers().unwrap_or_default(),
        multipliers: start.ours("multipliers").numbers(),
        variables: start.ours("variables").count().unwrap_or(1),
        degree: start.ours("degree").count().unwrap_or(0),
        word: Received::new(
            symbols.collect(),
            start.ours("uncertainty").numbers().unwrap_or_default(),
        ),
    }
}

pub type Near = Decoded<Poly<Rational>, Rational>;

/// The codeword within half the minimum distance, in the Reed–Solomon code of this degree on the setting's points.
pub fn decode(
    field: &AnyField,
    setting: &Setting,
    degree: usize,
    symbols: &[Rational],
    uncertainty: &[Rational],
) -> Result<Option<Near>> {
    with_field!(field, |field| {
        let mut code =
            ReedSolomon::new(field.to_owned(), field.elements(&setting.points)?, degree)?;
        if let Some(multipliers) = &setting.multipliers {
            code = code.with_multipliers(field.elements(multipliers)?)?;
        }
        let found =
            code.decode_gao(&Word::with_uncertainty(field.elements(symbols)?, uncertainty)?)?;
        Ok(found.map(|Decoded { message, codeword, distance }| Near {
            message: message.to_symbols(field),
            codeword: field.symbols(&codeword),
            distance,
        }))
    })
}
