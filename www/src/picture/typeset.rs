//! Sets markup as pieces of text, and measures and wraps it with the widths of our own fonts.

use super::Ink;
use serde::Deserialize;
use std::collections::BTreeMap;
use std::sync::LazyLock;
use teaching::markup::formula::{Atom, Item, items};
use teaching::markup::{Run, literal, runs};

/// No text is smaller, exponents included.
pub const SMALLEST_TYPE: f64 = 12.0;
/// The mathematical font has small letters, so it is set larger than the text around it.
const MATH_SCALE: f64 = 1.14;
const SCRIPT_SCALE: f64 = 0.72;
/// In thousandths of the type size, for a character that the fonts lack.
const UNKNOWN_WIDTH: u16 = 720;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Font {
    Text,
    Bold,
    Math,
}

/// A stretch of text in one style.
#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    pub text: String,
    pub font: Font,
    pub size: f64,
    /// Above the line, in pixels.
    pub rise: f64,
    pub ink: Option<Ink>,
    /// The working behind it, or the terms that its dots stand for, to be shown on request.
    pub why: Option<String>,
}

/// From scripts/measure-fonts.js.
#[derive(Deserialize)]
struct Widths {
    text: BTreeMap<char, u16>,
    bold: BTreeMap<char, u16>,
    math: BTreeMap<char, u16>,
}

static WIDTHS: LazyLock<Widths> = LazyLock::new(|| {
    serde_json::from_str(include_str!("widths.json")).expect("a test measures a text")
});

impl Piece {
    pub fn width(&self) -> f64 {
        let widths = match self.font {
            Font::Text => &WIDTHS.text,
            Font::Bold => &WIDTHS.bold,
            Font::Math => &WIDTHS.math,
        };
        let width = |letter| u32::from(widths.get(&letter).copied().unwrap_or(UNKNOWN_WIDTH));
        f64::from(self.text.chars().map(width).sum::<u32>()) * self.size / 1000.0
    }
}

pub fn pieces(markup: &str, size: f64, is_bold: bool) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for run in runs(markup) {
        let ink = run.tags.split(' ').find_map(Ink::of_tag);
        let is_bold = is_bold || run.is_bold || ink == Some(Ink::Wrong);
        let why = run.tags.strip_prefix('?').map(str::to_owned);
        let font = if is_bold { Font::Bold } else { Font::Text };
        let plain = Piece { text: run.text, font, size, rise: 0.0, ink, why };
        match run.is_math {
            true => set_formula(&plain, &mut pieces),
            false => pieces.push(plain),
        }
    }
    pieces
}

fn set_formula(run: &Piece, pieces: &mut Vec<Piece>) {
    let size = run.size * MATH_SCALE;
    let line = Piece { text: String::new(), font: Font::Math, size, ..run.clone() };
    let mut push = |piece: Piece| match pieces.last_mut() {
        Some(last) if Piece { text: last.text.clone(), ..piece.clone() } == *last => {
            last.text += &piece.text
        }
        _ => pieces.push(piece),
    };
    let items = items(&run.text);
    for (index, item) in items.iter().enumerate() {
        let is_factor = matches!(items.get(index + 1), Some(Item { atom: Atom::Letter(_), .. }));
        let why = match &item.atom {
            Atom::Elided(terms) => Some(crate::ui::why::of_elided(terms)),
            _ => line.why.clone(),
        };
        push(Piece { text: spelled(&item.atom, is_factor), why, ..line.clone() });
        for (script, rise) in [(&item.below, -0.22), (&item.above, 0.38)] {
            if !script.is_empty() {
                push(Piece {
                    text: script.iter().map(|item| spelled(&item.atom, false)).collect(),
                    size: (size * SCRIPT_SCALE).max(SMALLEST_TYPE),
                    rise: rise * size,
                    ..line.clone()
                });
            }
        }
    }
}

fn spelled(atom: &Atom, is_factor: bool) -> String {
    match atom {
        Atom::Number(digits) => digits.to_owned(),
        Atom::Fraction { top, bottom } if is_factor => format!("({top}/{bottom})"),
        Atom::Fraction { top, bottom } => format!("{top}/{bottom}"),
        Atom::Letter(letter) => italic(*letter).to_string(),
        Atom::Operator { sign, is_spaced: true } => format!(" {sign} "),
        Atom::Operator { sign: sign @ (',' | ';'), .. } => format!("{sign} "),
        Atom::Operator { sign, .. } => sign.to_string(),
        Atom::Elided(_) => "⋯".to_owned(),
    }
}

/// The first of each alphabet, with its twin among Unicode's mathematical italics.
const ITALICS: [(char, u32, u32); 4] =
    [('h', 0x210E, 1), ('a', 0x1D44E, 26), ('A', 0x1D434, 26), ('α', 0x1D6FC, 25)];

fn italic(letter: char) -> char {
    let shifted = ITALICS.into_iter().find_map(|(first, twin, count)| {
        let place = (letter as u32).checked_sub(first as u32).filter(|place| *place < count)?;
        char::from_u32(twin + place)
    });
    shifted.unwrap_or(letter)
}

/// The ordinary letter that an italic one stands for.
pub fn upright(letter: char) -> Option<char> {
    ITALICS.into_iter().find_map(|(first, twin, count)| {
        let place = (letter as u32).checked_sub(twin).filter(|place| *place < count)?;
        char::from_u32(first as u32 + place)
    })
}

pub fn width(markup: &str, size: f64, is_bold: bool) -> f64 {
    pieces(markup, size, is_bold).iter().map(Piece::width).sum()
}

/// Lines of markup no wider than `room`, where the words allow it. A formula breaks at its signs.
pub fn wrap(markup: &str, size: f64, is_bold: bool, room: f64) -> Vec<String> {
    if width(markup, size, is_bold) <= room {
        return vec![markup.to_owned()];
    }
    let (mut lines, mut line, mut used) = (Vec::new(), String::new(), 0.0);
    for word in words(markup) {
        let own = width(&word, size, is_bold);
        if used > 0.0 && used + own > room {
            (lines, used) = ([lines, vec![std::mem::take(&mut line)]].concat(), 0.0);
        }
        line += &word;
        used += own;
    }
    lines.push(line);
    lines
}

/// Each is whole markup, and ends where a line may.
fn words(markup: &str) -> Vec<String> {
    let mut words = vec![String::new()];
    for run in runs(markup) {
        let mut rest = run.text.as_str();
        while !rest.is_empty() {
            let end = match run.is_math {
                true => [" + ", " − ", " = "]
                    .iter()
                    .filter_map(|sign| rest.find(sign).map(|start| start + sign.len()))
                    .min(),
                false => rest.find(' ').map(|start| start + 1),
            };
            let (word, after) = rest.split_at(end.unwrap_or(rest.len()));
            words.last_mut().into_iter().for_each(|last| *last += &marked(word, &run));
            words.extend(end.map(|_| String::new()));
            rest = after;
        }
    }
    words
}

fn marked(text: &str, run: &Run) -> String {
    let (math, bold) = (if run.is_math { "$" } else { "" }, if run.is_bold { "**" } else { "" });
    let text = format!("{bold}{math}{}{math}{bold}", literal(text));
    if run.tags.is_empty() { text } else { format!("[{}:{text}]", run.tags) }
}
