//! The panels that hold a word's distance against what its decoder promises.

use crate::ui::bar::{Bar, Part};
use crate::ui::{format, hint, panel};
use decodelab::Rational;
use decodelab::internal::{Candidate, Setting, counted};
use yew::Html;

/// The word's distance against half the minimum distance: from a candidate, under its own title, or
/// failing that from the truth.
pub fn promise_panel(
    setting: &Setting,
    candidate: Option<(&str, &Candidate)>,
    truth: Option<&[Rational]>,
) -> Html {
    let (title, codeword, sum_name) = match (candidate, truth) {
        (Some((title, found)), _) => (title, found.codeword.as_slice(), "its distance is"),
        (None, Some(truth)) => ("The promise", truth, "the truth is at distance"),
        (None, None) => {
            let promise = format!(
                "It finds any codeword at a distance below {}.",
                format::amount(&setting.limit())
            );
            return panel("proof", "The promise", hint(&promise));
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
    panel(
        "proof",
        title,
        Bar { parts: costly.map(part).collect(), sum_name, bound: None, limit: setting.limit() }
            .draw(),
    )
}

/// In place of that panel, for a decoder that mends no error.
pub fn erasures_panel(setting: &Setting) -> Html {
    let most = format::quantity(setting.min_distance() - 1, "erasure");
    panel(
        "proof",
        "The promise",
        hint(&format!("It fills up to {most}, if no symbol that it keeps is wrong.")),
    )
}

/// The truth's distance against what the decoder is sure to survive.
pub fn promise(wrong: Option<usize>, sure: usize, unit: &str) -> Html {
    let body = match wrong {
        Some(wrong) => tally_bar(&format!("wrong {unit}s:"), wrong, sure + 1),
        None if sure == 0 => hint("On this code it is sure only of a word with no error."),
        None => hint(&format!(
            "It is sure to find any codeword that differs from the word in {} or fewer.",
            counted(sure, unit)
        )),
    };
    panel("proof", "The promise", body)
}

/// A sum against the first value that is too much.
pub fn tally_bar(name: &str, sum: impl Into<Rational>, limit: impl Into<Rational>) -> Html {
    Bar {
        parts: vec![Part { cost: sum.into(), is_wrong: true, link: String::new() }],
        sum_name: name,
        bound: None,
        limit: limit.into(),
    }
    .draw()
}
