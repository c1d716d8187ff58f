//! The steps that all algorithms share: the start and the result.

use super::datum::{Datum, Shape};
use super::judge::{Claim, Explain, Kind, Verdict};
use super::slips::Slip;
use crate::algebra::{field::Field, rational::Rational};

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
    let wrong = claim.line.ours("error_places");
    let lines = [claim.line].into_iter().chain(claim.call.before(claim.line));
    let mut theirs = lines.filter_map(|line| line.mine("error_places"));
    let in_their_order = theirs.find(|places| Shape::Places.equal(places, &wrong)).unwrap_or(wrong);
    let with_erased =
        (0..all.len()).filter(|&it| !all[it].number().is_some_and(Rational::is_zero)).collect();
    let choices = [in_their_order.counts().unwrap_or_default(), with_erased];
    let short =
        choices.into_iter().find(|places| places.len() == given.len() && given.len() < all.len());
    let places = short.unwrap_or_else(|| (0..all.len()).collect());
    // A program may count an erased symbol as 0, which makes its error the codeword's opposite.
    let codeword = claim.line.ours("codeword").numbers().unwrap_or_default();
    let error = |(index, &place): (usize, &usize)| {
        let as_zero = Datum::from(codeword.get(place).map(|symbol| field.neg(symbol)));
        let is_counted = all[place].is_null() && given.get(index) == Some(&as_zero);
        if is_counted { as_zero } else { all[place].clone() }
    };
    let expected = places.iter().enumerate().map(error).collect();
    let expected = Datum::List(expected);
    let is_negated = || claim.given.map(field, &|error| field.neg(error)) == expected;
    let advice =
        "It would be right with the opposite sign. An error is the word less the codeword.";
    claim.equals(expected.clone()).slip(|| is_negated().then(|| Slip::new("sign", advice)))
}

/// The result of a unique decoder, which is one codeword or none.
pub fn unique_result(claim: &Claim) -> Verdict {
    let (field, line) = (claim.field(), claim.line);
    let Err(fault) = claim.same() else { return Ok(()) };
    if line.ours("distance").is_null() {
        return claim.wrong(
            Datum::Null,
            "No codeword is within this decoder’s radius, so it must report failure. Write null.",
        );
    }
    if claim.given.is_null() {
        return claim.wrong(
            claim.ours(),
            "A codeword is within this decoder’s radius, so it must not fail.",
        );
    }
    let word = claim.call.start().ours("word").cells().unwrap_or_default();
    let places = claim.given.counts().filter(|_| claim.name == "error_places").unwrap_or_default();
    let verdict = match places.into_iter().find(|&place| word.get(place) == Some(&None)) {
        Some(place) => Err(fault)
            .because(|| format!("Place {place} is erased, and an erasure is not an error.")),
        None => Err(fault),
    };
    let is_added = move || {
        let errors = line.ours("errors").cells()?;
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
