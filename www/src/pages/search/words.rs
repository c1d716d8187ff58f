//! Words as search compares them: with no case, accent, dash or plural.

use itertools::Itertools;
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// "Sudan’s algorithm" and "the Sudan decoder" name the same thing.
const FILLERS: [&str; 12] =
    ["a", "algorithm", "an", "and", "code", "decoder", "decoding", "is", "of", "s", "the", "what"];

pub fn words(text: &str) -> Vec<String> {
    let plain: String = text.nfkd().filter(|&letter| !is_combining_mark(letter)).collect();
    let singular = |word: &str| {
        word.strip_suffix('s').filter(|stem| stem.len() > 2).unwrap_or(word).to_owned()
    };
    let lower = plain.to_lowercase();
    let pieces = lower.split(|letter: char| !letter.is_alphanumeric());
    pieces.filter(|word| !word.is_empty()).map(singular).unique().collect()
}

/// The words that tell one name from another; or all, if none does.
pub fn telling_words(text: &str) -> Vec<String> {
    let all = words(text);
    let telling: Vec<_> =
        all.iter().filter(|word| !FILLERS.contains(&word.as_str())).cloned().collect();
    if telling.is_empty() { all } else { telling }
}

pub struct Name {
    pub telling: Vec<String>,
    /// Each word, and each two neighbours run together in either order, as in "reedsolomon".
    pub spellings: Vec<String>,
}

impl Name {
    pub fn new(name: &str) -> Self {
        let all = words(name);
        let joined =
            all.iter().tuple_windows().flat_map(|(a, b)| [format!("{a}{b}"), format!("{b}{a}")]);
        Self { telling: telling_words(name), spellings: joined.chain(all.clone()).collect() }
    }
}
