//! The published steps of Reed's majority decoder.

use super::common::{Context, Correction, DecodedTerms, Term};
use crate::algebra::{bits::Bits, rational::Rational};
use crate::codes::binary_rm::{Setting, reed::Step as Own};
use crate::text::boolean;
use serde::Serialize;

/// Reed's majority decoder. It elects each monomial's coefficient, from the highest degree down. A place is x₁x₂… read as a
/// binary number, so x₁ is its highest bit.
#[derive(Clone, Debug, PartialEq, Serialize, strum::IntoStaticStr)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema), schemars(rename = "reed"))]
#[serde(tag = "kind", rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Step {
    /// What the call was given.
    Start {
        /// The largest degree of a message.
        order: usize,
        /// The number of variables.
        variables: usize,
        /// The received bits. An erasure is null.
        word: Vec<Option<u8>>,
    },
    /// A vote on one monomial. A subcube is a set of places in which only the monomial's variables change.
    Vote {
        /// The power, 0 or 1, of each variable.
        monomial: Vec<u32>,
        /// The word less the elected monomials of higher degree. An erasure is null.
        residual: Vec<Option<u8>>,
        /// The residual's sum modulo 2 over each subcube, in the order of their first places. One with an erasure is null.
        votes: Vec<Option<u8>>,
        /// How many votes are 1.
        ones: usize,
        /// How many are 0.
        zeros: usize,
        /// 1 if there are more ones than zeros, and otherwise 0.
        coefficient: u8,
    },
    /// What the call found: the sum of the elected monomials, if that is within half the minimum distance.
    Result(DecodedTerms),
}

pub(super) fn publisher(word: Setting, context: Context) -> impl FnMut(Own) -> Step {
    let (variables, length) = (word.variables(), word.bits.len());
    move |step| match step {
        Own::Start => Step::Start {
            order: word.order,
            variables,
            word: bits(&word.bits, &word.erased, 0..length),
        },
        Own::Vote { monomial, rest, votes, abstains, ayes, noes } => Step::Vote {
            monomial: (0..variables).rev().map(|bit| (monomial >> bit) as u32 & 1).collect(),
            residual: bits(&rest, &word.erased, 0..length),
            votes: bits(&votes, &abstains, (0..length).filter(|place| place & monomial == 0)),
            ones: ayes,
            zeros: noes,
            coefficient: (ayes > noes).into(),
        },
        Own::Finish(elected) => Step::Result(result(&word, elected, &context)),
    }
}

fn bits(values: &Bits, missing: &Bits, places: impl Iterator<Item = usize>) -> Vec<Option<u8>> {
    places.map(|place| (!missing.get(place)).then(|| values.get(place).into())).collect()
}

fn result(word: &Setting, elected: Bits, context: &Context) -> DecodedTerms {
    let faults = word.faults(&elected);
    let halves = 2 * faults.weight() + word.erased.weight();
    let distance = Rational::from(halves).half();
    if halves >= word.min_distance() || !context.reports(&distance) {
        return DecodedTerms { terms: None, correction: Correction::default() };
    }
    let symbol = |bit: bool| Rational::from(u32::from(bit));
    let errors = faults
        .iter()
        .zip(word.erased.iter())
        .map(|(fault, erased)| (!erased).then(|| symbol(fault)));
    let codeword = elected.iter().map(symbol).collect();
    let term = |exponents| Term { exponents, coefficient: Rational::ONE };
    DecodedTerms {
        terms: Some(boolean::terms(&elected.moebius()).into_iter().map(term).collect()),
        correction: Correction::new(Some(codeword), errors.collect(), distance),
    }
}
