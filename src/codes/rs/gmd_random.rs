//! Algorithm 6 of Kim and Kopparty: erase each symbol with a chance equal to its uncertainty, and
//! decode the rest once.
//!
//! The mean of 2·errors + erasures is twice the weighted distance, so a try is likely to work unless
//! the word is close to the limit. The printed test keeps the symbols that it should erase, and its
//! answer can be wrong. So each try is weighed, and after a few, every threshold is run.

use super::{LineFit, ReedSolomon, decode_row, gmd};
use crate::algebra::field::Field;
use crate::codes::snapshot::{Candidate, Setting};
use crate::codes::{Fit, word::Word};
use crate::random::Random;
use crate::trace::{Algorithm, Label, Probe};
use serde::{Deserialize, Serialize};

pub const TRIES: usize = 4;
/// A draw is one of this many equal parts of [0, 1).
pub const PARTS: u32 = 1 << 20;

pub struct GmdRandom;

impl Algorithm for GmdRandom {
    const NAME: &'static str = "gmd-random";
    type Input = Setting;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    /// A symbol is erased where its draw falls below its uncertainty.
    Draw {
        draws: Vec<u32>,
        erased: Vec<usize>,
    },
    Decode {
        candidate: Option<Candidate>,
        is_accepted: bool,
    },
    Sweep(Option<Candidate>),
    Finish(Option<Candidate>),
}

pub(crate) fn decode<F: Field>(
    code: &ReedSolomon<F>,
    word: &Word<F::Element>,
    random: &mut Random,
    probe: Probe,
) -> Option<LineFit<F>> {
    let candidate = |fit: &Option<LineFit<F>>| {
        fit.as_ref().map(|fit| Candidate::of_line(code.field(), fit, word))
    };
    code.framed::<GmdRandom>(word, probe, Step::Start, Step::Finish, |call| {
        // With no symbol in between, every try is the same, and is the only threshold.
        for attempt in 1..=if word.is_soft() { TRIES } else { 1 } {
            let draws: Vec<_> =
                (0..word.len()).map(|_| random.below(PARTS.into()) as u32).collect();
            let erased: Vec<_> = (0..word.len())
                .filter(|&place| word.scale() * draws[place] < &word.doubts()[place] * PARTS)
                .collect();
            let mut hard = Word::new(word.symbols().to_vec());
            erased.iter().for_each(|&place| hard.erase(place));
            call.chapter(Label::numbered("try", attempt));
            call.step(Label::named("erase"), || Step::Draw { draws, erased });

            let label = Label::named("decode");
            let fit = decode_row(code, &hard, call.call(label.clone()))
                .map(|fit| Fit::measure(fit.message, fit.codeword, word));
            let is_accepted =
                fit.as_ref().is_some_and(|fit| fit.is_within_half(code.min_distance(), word));
            call.step(label, || Step::Decode { candidate: candidate(&fit), is_accepted });
            if is_accepted || !word.is_soft() {
                return fit.filter(|_| is_accepted);
            }
        }
        call.chapter(Label::named("sweep"));
        let fit = gmd::decode(code, word, decode_row, call.call(Label::named("thresholds")));
        call.step(Label::named("thresholds"), || Step::Sweep(candidate(&fit)));
        fit
    })
}
