//! Which decoders have published steps.

use crate::codes::rs::berlekamp_welch;
use crate::error::{Error, Result};
use crate::problem::decoder::{DecoderChoice, INTERCHANGEABLE};
use crate::problem::{Problem, syndromes::SyndromeProblem, word::WordProblem};
use itertools::Itertools;

const BY_FAMILY: [(&str, &[&str]); 5] = [
    ("rs", &["berlekamp-welch", "gao", "berlekamp-massey", "gmd", "sudan", "guruswami-sudan"]),
    ("bch", FROM_SYNDROMES),
    ("points", &["sudan", "guruswami-sudan"]),
    ("product-rm", &["kim-kopparty"]),
    ("binary-rm", &["reed"]),
];
const FROM_SYNDROMES: &[&str] = &["berlekamp-massey"];

/// The problem under the decoder that a lab runs for it, which a saved view may have changed.
pub fn as_shown(problem: &Problem) -> Problem {
    let own = problem.instance().decoder();
    let replaces = |name: &&str| {
        INTERCHANGEABLE.iter().any(|group| group.contains(name) && group.contains(&own.name))
    };
    let Some(name) = problem.view_decoder().filter(|&name| name != own.name).filter(replaces)
    else {
        return problem.clone();
    };
    let decoder = DecoderChoice { name, ..own.clone() };
    let shown = match (problem.get::<WordProblem>(), problem.get::<SyndromeProblem>()) {
        (Some(word), _) => WordProblem { decoder, ..(*word).clone() }.into(),
        (_, Some(given)) => SyndromeProblem { decoder, ..(*given).clone() }.into(),
        _ => problem.clone(),
    };
    shown.with_view_decoder(Some(name))
}

/// Refuses a decoder whose steps are not published, and names those whose steps are.
pub fn is_published(problem: &Problem) -> Result<()> {
    let shown = as_shown(problem);
    let (family, name) = (shown.instance().family(), shown.instance().decoder().name);
    let (subject, offered) = match BY_FAMILY.iter().find(|(known, _)| *known == family) {
        _ if shown.get::<SyndromeProblem>().is_some() => ("syndromes alone".into(), FROM_SYNDROMES),
        found => (format!("the family {family}"), found.map_or(&[][..], |(_, names)| names)),
    };
    if offered.contains(&name) {
        return check_rows(&shown);
    }
    let advice = if offered.is_empty() {
        let families = BY_FAMILY.map(|(family, _)| family);
        format!("Nor are those of any decoder of {subject}. Use the family {}.", either(&families))
    } else {
        format!("For {subject}, use {}.", either(offered))
    };
    let (chosen, key) = if name == problem.instance().decoder().name {
        ("", "decoder.name")
    } else {
        (", which this file’s view chooses,", "view.options.decoder")
    };
    Err(Error::input(format!("The steps of {name}{chosen} are not published. {advice}")).at(key))
}

/// A plan allows for Gao's decoder on each row, but a view may ask for a linear system there.
fn check_rows(problem: &Problem) -> Result<()> {
    let has_rows = ["gmd", "kim-kopparty"].contains(&problem.instance().decoder().name);
    match problem.get::<WordProblem>() {
        Some(word) if has_rows && problem.view_decoder() == Some("berlekamp-welch") => {
            berlekamp_welch::check_size(&word.code.field, word.code.points.len())
        }
        _ => Ok(()),
    }
}

fn either(names: &[&str]) -> String {
    match names {
        [others @ .., last] if !others.is_empty() => {
            format!("{} or {last}", others.iter().join(", "))
        }
        _ => names.concat(),
    }
}
