//! Which entries answer a query, and in what order.

use super::index::{Entry, Index};
use super::words::{Name, telling_words};
use itertools::Itertools;

const MOST_RESULTS: usize = 10;
/// A word may have one typo for each this many letters.
const LETTERS_PER_TYPO: usize = 5;

/// How a typed word matches. The best is first, here and in [`Place`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    Same,
    Start,
    Typo,
}

/// Where the typed words were found.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Place {
    WholeTitle,
    WholeOtherName,
    InTitle,
    InOtherName,
    AcrossNames,
    InText,
}

pub fn best<'a>(Index(entries): &'a Index, query: &str) -> Vec<&'a Entry> {
    let typed = telling_words(query);
    if typed.is_empty() {
        return Vec::new();
    }
    // "non-linearity" is also "nonlinearity".
    let readings = [vec![typed.concat()], typed];
    let matches: Vec<_> = entries
        .iter()
        .filter_map(|entry| {
            let found = readings.iter().flat_map(|typed| matches(entry, typed));
            Some((
                found
                    .map(|(place, likeness)| (likeness == Likeness::Typo, place, likeness))
                    .min()?,
                entry,
            ))
        })
        .collect();
    // A word that is spelled as some page spells it has no typo.
    let allows_typos = matches.iter().all(|((is_typo, ..), _)| *is_typo);
    let kept = matches.into_iter().filter(|((is_typo, ..), _)| allows_typos || !is_typo);
    kept.sorted_by_key(|(rank, entry)| (*rank, entry.kind))
        .map(|(_, entry)| entry)
        .take(MOST_RESULTS)
        .collect()
}

fn matches(entry: &Entry, typed: &[String]) -> Vec<(Place, Likeness)> {
    let in_name = |(number, name): (usize, &Name)| {
        let likeness = likeness_of_all(typed, name.spellings.iter())?;
        let is_whole = typed.len() >= name.telling.len() || typed == [name.telling.concat()];
        let place = match (is_whole && likeness != Likeness::Start, number == 0) {
            (true, true) => Place::WholeTitle,
            (true, false) => Place::WholeOtherName,
            (false, true) => Place::InTitle,
            (false, false) => Place::InOtherName,
        };
        Some((place, likeness))
    };
    let spellings = entry.names.iter().flat_map(|name| &name.spellings);
    let across =
        likeness_of_all(typed, spellings.clone()).map(|likeness| (Place::AcrossNames, likeness));
    let in_text = likeness_of_all(typed, spellings.chain(&entry.text))
        .map(|likeness| (Place::InText, likeness));
    entry.names.iter().enumerate().filter_map(in_name).chain(across).chain(in_text).collect()
}

/// That of the typed word which matches worst, if each matches some known word.
fn likeness_of_all<'a>(
    typed: &[String],
    known: impl Iterator<Item = &'a String> + Clone,
) -> Option<Likeness> {
    typed.iter().try_fold(Likeness::Same, |worst, typed| {
        Some(worst.max(known.clone().filter_map(|known| likeness(typed, known)).min()?))
    })
}

fn likeness(typed: &str, known: &str) -> Option<Likeness> {
    let typos = (typed.len() / LETTERS_PER_TYPO).min(2);
    match known.strip_prefix(typed) {
        Some("") => Some(Likeness::Same),
        Some(_) => Some(Likeness::Start),
        None if typos == 0 || typed.len().abs_diff(known.len()) > typos => None,
        None => (strsim::osa_distance(typed, known) <= typos).then_some(Likeness::Typo),
    }
}
