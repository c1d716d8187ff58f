//! The panels that hold a word's distance against what its decoder promises.

use crate::figures::bar::{Bar, Part};
use crate::figures::tally::{Kind, Tally};
use crate::picture::Panel;
use crate::ui::format;
use decodelab::Rational;
use decodelab::internal::{Candidate, Setting, counted};

/// The word's distance against half the minimum distance: from a candidate, under its own title, or
/// failing that from the truth.
pub fn promise_panel(
    setting: &Setting,
    candidate: Option<(&str, &Candidate)>,
    truth: Option<&[Rational]>,
) -> Panel {
    let (title, codeword, sum_name) = match (candidate, truth) {
        (Some((title, found)), _) => (title, found.codeword.as_slice(), "its distance is"),
        (None, Some(truth)) => ("The promise", truth, "the truth is at distance"),
        (None, None) => {
            let limit = format::amount(&setting.limit());
            return in_words(format!("It finds any codeword at a distance below {limit}."));
        }
    };
    let word = &setting.word;
    let part = |place| Part {
        cost: word.cost(place, codeword),
        is_wrong: word.differs(place, codeword),
        link: format!("symbol-{place}"),
    };
    let costly =
        (0..word.symbols.len()).filter(|&place| !word.is_plain() || word.differs(place, codeword));
    let bar =
        Bar { parts: costly.map(part).collect(), sum_name, bound: None, limit: setting.limit() };
    Panel::new("proof", title).figure(bar.figure())
}

pub fn in_words(promise: impl Into<String>) -> Panel {
    Panel::new("proof", "The promise").hint(promise)
}

/// In place of that panel, for a decoder that mends no error.
pub fn erasures_panel(setting: &Setting) -> Panel {
    let most = format::quantity(setting.min_distance() - 1, "erasure");
    in_words(format!("It fills up to {most}, if no symbol that it keeps is wrong."))
}

/// The truth's distance against what the decoder is sure to survive.
pub fn promise(wrong: Option<usize>, sure: usize, unit: &str) -> Panel {
    match wrong {
        Some(wrong) => {
            let claim =
                format!("The word has {}.", format::bold_quantity(wrong, &format!("wrong {unit}")));
            let limit_name = format!("the promise covers {sure}");
            let tally =
                Tally { things: vec![Kind::Wrong.times(wrong)], limit: sure, claim, limit_name };
            Panel::new("proof", "The promise").figure(tally.figure())
        }
        None if sure == 0 => in_words("On this code it is sure only of a word with no error."),
        None => in_words(format!(
            "It is sure to find any codeword that differs from the word in {} or fewer.",
            counted(sure, unit)
        )),
    }
}
