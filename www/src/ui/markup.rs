//! The small notation in which sentences and labels are written, so that they read as text:
//! `**bold**`, `$3y^2 + P_1(x)$`, and `[tag:…]`. The tags `wrong`, `proposal`, `settled`,
//! `faint`, `now` and `graph-0` to `graph-5` are colours; any other links the text to the same thing elsewhere on the screen.
//! A tag that starts with `?` is a [`Why`](super::why::Why). It builds nodes, never HTML, and users'
//! text enters only through [`literal`].

use super::math;
use yew::prelude::*;

const COLOURS: [&str; 11] = [
    "wrong", "proposal", "settled", "faint", "now", "graph-0", "graph-1", "graph-2", "graph-3",
    "graph-4", "graph-5",
];

/// Each mark, with the private character that stands for it in a literal text.
const MARKS: [(char, char); 4] =
    [('$', '\u{e000}'), ('*', '\u{e001}'), ('[', '\u{e002}'), (']', '\u{e003}')];

pub fn literal(text: &str) -> String {
    text.chars()
        .map(|letter| {
            MARKS.iter().find(|(mark, _)| *mark == letter).map_or(letter, |(_, stand_in)| *stand_in)
        })
        .collect()
}

fn restored(text: &str) -> String {
    text.chars()
        .map(|letter| {
            MARKS.iter().find(|(_, stand_in)| *stand_in == letter).map_or(letter, |(mark, _)| *mark)
        })
        .collect()
}

struct Run<'a> {
    text: &'a str,
    is_math: bool,
    is_bold: bool,
    tags: &'a str,
}

impl Run<'_> {
    fn class(&self) -> Classes {
        classes!(
            COLOURS
                .into_iter()
                .filter(|colour| self.tags.split(' ').any(|tag| tag == *colour))
                .collect::<Vec<_>>(),
            self.is_bold.then_some("bold")
        )
    }

    fn link(&self) -> Option<String> {
        self.tags
            .split(' ')
            .find(|tag| !tag.is_empty() && !COLOURS.contains(tag))
            .map(str::to_owned)
    }

    fn is_plain(&self) -> bool {
        !self.is_bold && self.tags.is_empty()
    }
}

fn runs(mut rest: &str) -> Vec<Run<'_>> {
    let mut runs = Vec::new();
    let (mut is_math, mut is_bold, mut tags) = (false, false, "");
    loop {
        let (text, marked) = rest.split_at(rest.find(['$', '*', '[', ']']).unwrap_or(rest.len()));
        if !text.is_empty() {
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

pub fn html(markup: &str) -> Html {
    let draw = |run: Run| {
        let content = if run.is_math { math::mathml(run.text) } else { restored(run.text).into() };
        if run.is_plain() {
            content
        } else if let Some(why) = run.tags.strip_prefix('?') {
            html! { <span class={run.class()} data-why={why.to_owned()} role="button" tabindex="0">{content}</span> }
        } else {
            html! { <span class={run.class()} data-link={run.link()}>{content}</span> }
        }
    };
    runs(markup).into_iter().map(draw).collect()
}

/// The content of an SVG `<text>`.
pub fn svg(markup: &str) -> Html {
    let draw = |run: Run| {
        let content = if run.is_math { math::tspans(run.text) } else { restored(run.text).into() };
        if run.is_plain() {
            content
        } else {
            html! { <tspan class={run.class()}>{content}</tspan> }
        }
    };
    runs(markup).into_iter().map(draw).collect()
}

/// The bare text, for a label that cannot be typeset.
pub fn plain(markup: &str) -> String {
    runs(markup).into_iter().map(|run| restored(run.text)).collect()
}

/// A guess at the width of the typeset text, in multiples of its type size.
pub fn width(markup: &str) -> f64 {
    let letters = |run: &Run| run.text.chars().filter(|letter| !"^_".contains(*letter)).count();
    runs(markup).iter().map(|run| letters(run) as f64 * if run.is_math { 0.46 } else { 0.52 }).sum()
}
