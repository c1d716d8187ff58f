//! The published steps of Kim and Kopparty's decoder.

use super::common::{Context, DecodedTerms, Term, padded, terms, uncertainties, with_erasures};
use crate::algebra::rational::Rational;
use crate::codes::product_rm::kim_kopparty::{Step as Own, Verdict};
use crate::codes::snapshot::Setting;
use serde::Serialize;

/// Kim and Kopparty's decoder. With y for the last variable, round i finds the coefficient of y^(degree − i), which is a
/// polynomial of degree at most i in the other variables. A row is a run of places in which only y changes.
#[derive(Clone, Debug, PartialEq, Serialize, strum::IntoStaticStr)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema), schemars(rename = "kim-kopparty"))]
#[serde(tag = "kind", rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Step {
    /// What the call was given.
    Start {
        /// The values that each variable takes.
        points: Vec<Rational>,
        /// The number of variables.
        variables: usize,
        /// The largest total degree of a message.
        degree: usize,
        /// The received symbols, with the last variable fastest. An erasure is null.
        word: Vec<Option<Rational>>,
        /// Each symbol's uncertainty, from 0 (sure) to 1 (erased).
        uncertainty: Vec<Rational>,
    },
    /// A round begins by taking away what is known.
    Peel {
        /// The round.
        round: usize,
        /// The terms that the earlier rounds found.
        known: Vec<Term>,
        /// The word less their values. An erasure is null.
        residual: Vec<Option<Rational>>,
    },
    /// The sub-call decodes a row of the residual, at degree − round.
    Row {
        /// The round.
        round: usize,
        /// The row.
        row: usize,
        /// The row's polynomial in y, as degree − round + 1 coefficients, or null if none is near.
        polynomial: Option<Vec<Rational>>,
        /// The last of those coefficients, or null.
        guess: Option<Rational>,
        /// The row's distance from that polynomial, or null.
        distance: Option<Rational>,
        /// That distance over half the row's minimum distance. It is 1 where there is no guess.
        uncertainty: Rational,
    },
    /// The rows' guesses make a word with one variable fewer.
    Guesses {
        /// The round.
        round: usize,
        /// Each row's guess, or null.
        guesses: Vec<Option<Rational>>,
        /// Each row's uncertainty.
        uncertainties: Vec<Rational>,
    },
    /// The sub-call decodes that word, at the degree `round`.
    Coefficient {
        /// The round.
        round: usize,
        /// The coefficient of y^(degree − round), in the other variables. It is null if none is near, which ends the call.
        coefficient: Option<Vec<Term>>,
    },
    /// What the call found: the sum of the rounds' terms, if that is near the word.
    Result(DecodedTerms),
}

pub(super) fn publisher(setting: Setting, context: Context) -> impl FnMut(Own) -> Step {
    let Setting { points, variables, degree, word, .. } = setting;
    let (mut round, mut guessed) = (0, Vec::new());
    move |step| match step {
        Own::Start => Step::Start {
            points: points.clone(),
            variables,
            degree,
            word: with_erasures(&word, word.symbols.clone()),
            uncertainty: uncertainties(&word),
        },
        Own::Peel { round: begun, known, residual } => {
            round = begun;
            Step::Peel { round, known: terms(&known), residual: with_erasures(&word, residual) }
        }
        Own::Row { row, fit, uncertainty } => {
            let polynomial = fit.as_ref().map(|fit| padded(&fit.polynomial, degree - round));
            let (guess, distance) = fit.map(|fit| (fit.guess, fit.distance)).unzip();
            guessed.push((guess.clone(), uncertainty.clone()));
            Step::Row { round, row, polynomial, guess, distance, uncertainty }
        }
        Own::Gather => {
            let (guesses, uncertainties) = guessed.drain(..).unzip();
            Step::Guesses { round, guesses, uncertainties }
        }
        Own::Coefficient(found) => {
            Step::Coefficient { round, coefficient: found.map(|found| terms(&found.message)) }
        }
        Own::Finish(Verdict::Accepted(found)) => {
            Step::Result(context.decoded_terms(&word, Some(found)))
        }
        Own::Finish(_) => Step::Result(context.decoded_terms(&word, None)),
    }
}
