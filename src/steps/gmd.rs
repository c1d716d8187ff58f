//! The published steps of Forney's generalised minimum distance decoder.

use super::common::{Context, Decoded, Given, message_of, uncertainties};
use crate::algebra::rational::Rational;
use crate::codes::rs::gmd::Step as Own;
use crate::codes::snapshot::Setting;
use serde::Serialize;

/// Forney's generalised minimum distance decoder. It erases more and more of the least certain symbols, and decodes the rest. It
/// stops at a codeword that is near the whole word, or after an attempt with as many erasures as the minimum distance.
#[derive(Clone, Debug, PartialEq, Serialize, strum::IntoStaticStr)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema), schemars(rename = "gmd"))]
#[serde(tag = "kind", rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Step {
    /// What the call was given.
    Start {
        #[serde(flatten)]
        given: Given,
        /// Each symbol's uncertainty, from 0 (sure) to 1 (erased).
        uncertainty: Vec<Rational>,
    },
    /// The thresholds that are worth trying.
    Thresholds {
        /// 1 and each uncertainty above 0, once each, from the highest down.
        thresholds: Vec<Rational>,
    },
    /// The sub-call decodes the word with some symbols erased, and trusts the others fully.
    Attempt {
        /// A symbol with at least this uncertainty is erased.
        threshold: Rational,
        /// How many are.
        erased: usize,
        /// Their places.
        erased_places: Vec<usize>,
        /// The sub-call's message, as degree + 1 coefficients, or null if it found none.
        polynomial: Option<Vec<Rational>>,
        /// Its codeword, or null.
        codeword: Option<Vec<Rational>>,
    },
    /// The codeword that an attempt found is measured against the whole word.
    Weigh {
        /// The attempt's threshold.
        threshold: Rational,
        /// How many symbols the attempt erased.
        erased: usize,
        /// The codeword's distance. A symbol of uncertainty u costs u/2 if it agrees, and 1 − u/2 if not.
        distance: Rational,
        /// Whether twice that is below the minimum distance.
        accepted: bool,
    },
    /// What the call found.
    Result(Decoded),
}

pub(super) fn publisher(setting: Setting, context: Context) -> impl FnMut(Own) -> Step {
    let mut last_attempt = (Rational::ONE, 0, Rational::ZERO);
    move |step| match step {
        Own::Start => {
            Step::Start { given: Given::of(&setting), uncertainty: uncertainties(&setting.word) }
        }
        Own::Order { thresholds } => Step::Thresholds { thresholds },
        Own::Attempt { threshold, erased, candidate } => {
            let is_erased = |&place: &usize| setting.word.uncertainty(place) >= threshold;
            let erased_places = (0..setting.points.len()).filter(is_erased).collect();
            let polynomial = candidate.as_ref().map(|found| message_of(found, setting.degree));
            let (codeword, distance) =
                candidate.map(|found| (found.codeword, found.distance)).unzip();
            last_attempt = (threshold.clone(), erased, distance.unwrap_or_default());
            Step::Attempt { threshold, erased, erased_places, polynomial, codeword }
        }
        Own::Weigh { is_accepted } => {
            let (threshold, erased, distance) = last_attempt.clone();
            Step::Weigh { threshold, erased, distance, accepted: is_accepted }
        }
        Own::Finish(found) => Step::Result(context.decoded(&setting.word, setting.degree, found)),
    }
}
