//! The steps that all algorithms share: the start and the result.

use super::datum::{Datum, Shape};
use super::judge::{Claim, Explain, Kind, Verdict};
use super::slips::Slip;
use crate::algebra::field::Field;

pub const SHAPES: &[(&str, Shape)] = &[
    ("points", Shape::Elements),
    ("multipliers", Shape::Elements),
    ("word", Shape::Elements),
    ("uncertainty", Shape::Numbers),
    ("degree", Shape::Count),
    ("variables", Shape::Count),
    ("polynomial", Shape::Poly),
    ("terms", Shape::Terms),
    ("codeword", Shape::Elements),
    ("error_places", Shape::Places),
    ("erased_places", Shape::Places),
    ("errors", Shape::Elements),
    ("distance", Shape::Number),
];

/// The result of a call whose message is a polynomial in one variable.
pub const RESULT: Kind =
    Kind::new("result", &[], &["polynomial", "codeword", "error_places", "errors", "distance"]);

pub const TOO_MANY_ERASURES: &str = "Too many symbols are erased, so the decoder gives up at once.";

/// The error at every place or, as programs often keep them, at the wrong places alone.
pub fn errors(claim: &Claim) -> Verdict {
    let (field, ours) = (claim.field(), claim.ours());
    let (Some(given), Some(all)) = (claim.given.list(), ours.list()) else {
        return claim.equals(ours);
    };
    let places = claim.line.value("error_places").counts().unwrap_or_default();
    let mut expected = if given.len() == places.len() && given.len() != all.len() {
        places.iter().filter_map(|&place| all.get(place).cloned()).collect()
    } else {
        all.to_vec()
    };
    // A program may count an erased symbol as 0, which makes its error the codeword's opposite.
    let codeword = claim.line.ours("codeword").numbers().unwrap_or_default();
    for ((error, given), symbol) in expected.iter_mut().zip(given).zip(&codeword) {
        if error.is_null() && given.number() == Some(&field.neg(symbol)) {
            *error = given.clone();
        }
    }
    let expected = Datum::List(expected);
    let is_negated = || claim.given.map(field, &|error| field.neg(error)) == expected;
    let advice =
        "It would be right with the opposite sign. An error is the word less the codeword.";
    claim.equals(expected.clone()).slip(|| is_negated().then(|| Slip::new("sign", advice)))
}

/// The result of a unique decoder, which is one codeword or none.
pub fn unique_result(claim: &Claim) -> Verdict {
    let (field, line) = (claim.field(), claim.line);
    let verdict = claim.same();
    if line.ours("distance").is_null() {
        return verdict.because(|| {
            "No codeword is within this decoder’s radius, so it must report failure.".to_owned()
        });
    }
    if claim.given.is_null() {
        return verdict.because(|| {
            "A codeword is within this decoder’s radius, so it must not fail.".to_owned()
        });
    }
    let is_added = || {
        let (word, errors) =
            (claim.call.start().ours("word").cells()?, line.ours("errors").cells()?);
        let sum = |((symbol, error), right): ((Option<_>, Option<_>), _)| match symbol.zip(error) {
            Some((symbol, error)) => field.add(&symbol, &error),
            None => right,
        };
        let sums: Vec<_> =
            word.into_iter().zip(errors).zip(line.ours("codeword").numbers()?).map(sum).collect();
        let advice = "It is the word plus the errors. Subtract them.";
        (claim.name == "codeword" && claim.given.numbers()? == sums)
            .then(|| Slip::new("sign", advice))
    };
    verdict.slip(is_added)
}
