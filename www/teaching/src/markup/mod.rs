//! The small notation in which sentences and labels are written, so that they read as text:
//! `**bold**`, `$3y^2 + P_1(x)$`, and `[tag:…]`. This is its one parser. The app writes it as HTML
//! and SVG, and a problem sheet as LaTeX. Users' text enters only through [`literal`].

pub mod formula;

/// Each mark, with the private character that stands for it in a literal text.
const MARKS: [(char, char); 4] =
    [('$', '\u{e000}'), ('*', '\u{e001}'), ('[', '\u{e002}'), (']', '\u{e003}')];

/// Text with no mark in it.
pub struct Run<'a> {
    pub text: String,
    pub is_math: bool,
    pub is_bold: bool,
    /// Separated by spaces.
    pub tags: &'a str,
}

pub fn runs(mut rest: &str) -> Vec<Run<'_>> {
    let mut runs = Vec::new();
    let (mut is_math, mut is_bold, mut tags) = (false, false, "");
    loop {
        let (text, marked) = rest.split_at(rest.find(['$', '*', '[', ']']).unwrap_or(rest.len()));
        if !text.is_empty() {
            let text = replaced(text, MARKS.map(|(mark, stand_in)| (stand_in, mark)));
            runs.push(Run { text, is_math, is_bold, tags });
        }
        let Some(mark) = marked.chars().next() else { return runs };
        rest = &marked[1..];
        match mark {
            '$' => is_math = !is_math,
            '*' => (is_bold, rest) = (!is_bold, rest.strip_prefix('*').unwrap_or(rest)),
            '[' => (tags, rest) = rest.split_once(':').unwrap_or(("", rest)),
            _ => tags = "",
        }
    }
}

pub fn literal(text: &str) -> String {
    replaced(text, MARKS)
}

/// The bare text, for a label that cannot be typeset.
pub fn plain(markup: &str) -> String {
    runs(markup).into_iter().map(|run| formula::visible(&run.text)).collect()
}

fn replaced(text: &str, pairs: [(char, char); 4]) -> String {
    let replace =
        |letter| pairs.iter().find(|(old, _)| *old == letter).map_or(letter, |pair| pair.1);
    text.chars().map(replace).collect()
}
