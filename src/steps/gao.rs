//! The published steps of Gao's decoder.

use super::common::{Context, Decoded, Given, coefficients};
use crate::algebra::rational::Rational;
use crate::codes::rs::gao::Step as Own;
use crate::codes::snapshot::Setting;
use serde::Serialize;

/// Gao's decoder. It runs Euclid's algorithm on the vanishing polynomial and the interpolant of the n places that are
/// not erased, until a remainder R has 2·deg R ≤ n + degree. The message is R over its locator E.
#[derive(Clone, Debug, PartialEq, Serialize, strum::IntoStaticStr)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema), schemars(rename = "gao"))]
#[serde(tag = "kind", rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Step {
    /// What the call was given.
    Start(Given),
    /// The two polynomials that Euclid's algorithm starts from. Their locators are 0 and 1.
    Interpolate {
        /// The product of x − point over the places that are not erased.
        vanishing: Vec<Rational>,
        /// The polynomial of degree below n that takes the word's values there, each divided by its multiplier.
        interpolant: Vec<Rational>,
    },
    /// One division of the last remainder but one by the last.
    Euclid {
        /// Which division this is. The first is 1, since the interpolant is remainder 0.
        index: usize,
        /// Its quotient.
        quotient: Vec<Rational>,
        /// Its remainder, times `scale`.
        remainder: Vec<Rational>,
        /// The last locator but one less `quotient` times the last, all times `scale`.
        locator: Vec<Rational>,
        /// 1 in a finite field. Over Q it makes the locator monic, which keeps the fractions short.
        scale: Rational,
    },
    /// The last remainder is divided by the last locator.
    Divide {
        /// The quotient. It is the message if nothing is left over and its degree is low enough.
        candidate: Vec<Rational>,
        /// What the division leaves.
        leftover: Vec<Rational>,
    },
    /// What the call found.
    Result(Decoded),
}

pub(super) fn publisher(setting: Setting, context: Context) -> impl FnMut(Own) -> Step {
    let mut index = 0;
    move |step| match step {
        Own::Start => Step::Start(Given::of(&setting)),
        Own::Interpolate { vanishing, interpolant } => Step::Interpolate {
            vanishing: coefficients(&vanishing),
            interpolant: coefficients(&interpolant),
        },
        Own::Reduce { quotient, scale, remainder, locator } => {
            index += 1;
            let [quotient, remainder, locator] =
                [&quotient, &remainder, &locator].map(coefficients);
            Step::Euclid { index, quotient, remainder, locator, scale }
        }
        Own::Divide { quotient, left_over } => {
            Step::Divide { candidate: coefficients(&quotient), leftover: coefficients(&left_over) }
        }
        Own::Finish(found) => Step::Result(context.decoded(&setting.word, setting.degree, found)),
    }
}
