//! Forney's generalised minimum distance decoder (Kim and Kopparty, Lemma A.1).
//!
//! Erase the symbols whose uncertainty is at least t. Over t in (0, 1], the mean of
//! 2·errors + erasures is twice the weighted distance, so for a near codeword some t brings it
//! below the minimum distance. The lemma does not say which t, and the first that decodes can be
//! wrong, so each candidate is weighed against the whole word.

use super::{HardDecoder, LineFit, ReedSolomon};
use crate::algebra::{field::Field, rational::Rational};
use crate::codes::snapshot::{Candidate, Setting};
use crate::codes::{Fit, word::Word};
use crate::trace::{Algorithm, Label, Probe};
use crate::work;
use itertools::Itertools;
use serde::{Deserialize, Serialize};

pub struct Gmd;

impl Algorithm for Gmd {
    const NAME: &'static str = "gmd";
    type Input = Setting;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    /// The thresholds worth trying, highest first.
    Order {
        thresholds: Vec<Rational>,
    },
    /// The symbols with at least this uncertainty are erased, and the rest decoded.
    Attempt {
        threshold: Rational,
        erased: usize,
        candidate: Option<Candidate>,
    },
    /// The last candidate is measured against the whole word.
    Weigh {
        is_accepted: bool,
    },
    Finish(Option<Candidate>),
}

pub(crate) fn decode<F: Field>(
    code: &ReedSolomon<F>,
    word: &Word<F::Element>,
    hard_decoder: HardDecoder<F>,
    probe: Probe,
) -> Option<LineFit<F>> {
    let mut call = probe.open::<Gmd>(|| code.setting(word));
    let candidate = |fit: &Option<LineFit<F>>| {
        fit.as_ref().map(|fit| Candidate::of_line(code.field(), fit, word))
    };
    let levels = word.doubts().iter().filter(|doubt| !doubt.is_zero());
    let thresholds = levels.chain([word.scale()]).sorted().dedup().collect_vec();
    call.chapter(Label::named("start"));
    call.step(Label::named("word"), || Step::Start);
    call.step(Label::named("order"), || Step::Order {
        thresholds: thresholds.iter().rev().map(|doubt| word.uncertainty_of(doubt)).collect(),
    });

    call.chapter(Label::named("sweep"));
    let mut accepted = None;
    for (tried, &threshold) in thresholds.iter().rev().enumerate() {
        call.progress(tried, thresholds.len());
        let erased = word.doubts().iter().filter(|&doubt| doubt >= threshold).count();
        let label = Label::numbered("erase", erased);
        let fit = hard_decoder(code, &word.erase_from(threshold), call.call(label.clone()))
            .map(|fit| Fit::measure(fit.message, fit.codeword, word));
        call.step(label, || Step::Attempt {
            threshold: word.uncertainty_of(threshold),
            erased,
            candidate: candidate(&fit),
        });
        if let Some(fit) = fit {
            let is_accepted = fit.is_within_half(code.min_distance(), word);
            call.step(Label::numbered("weigh", erased), || Step::Weigh { is_accepted });
            if is_accepted {
                accepted = Some(fit);
                break;
            }
        }
        // Erasing still more cannot bring 2·errors + erasures below the minimum distance.
        if erased >= code.min_distance() || work::is_spent() {
            break;
        }
    }

    call.chapter(Label::named("check"));
    call.step(Label::named("result"), || Step::Finish(candidate(&accepted)));
    accepted
}
