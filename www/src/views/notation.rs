//! How a Reed–Solomon code and its message are told: the options `notation`, `message` and `text`.

use crate::model::state::LabState;
use crate::ui::{format, markup, numerals::Numerals};
use decodelab::Rational;
use decodelab::internal::text::letters;

/// Whose letters a Reed–Solomon code is told in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Notation {
    /// n symbols, degree d, e errors.
    Ours,
    /// Length n, dimension k, distance d, t errors.
    Nkd,
    /// Berkeley's CS70: n message values, k errors, and Q = P·E.
    Cs70,
}

impl Notation {
    pub const NAMED: [(Self, &str); 3] =
        [(Self::Ours, "ours"), (Self::Nkd, "nkd"), (Self::Cs70, "cs70")];

    pub fn of(state: &LabState) -> Self {
        state.choice("notation", &Self::NAMED)
    }

    /// The letter of P·E.
    pub fn product(self) -> &'static str {
        if self == Self::Cs70 { "Q" } else { "N" }
    }

    /// The letter of the number of errors.
    pub fn errors(self) -> &'static str {
        ["e", "t", "k"][self as usize]
    }

    /// Markup for a code's size.
    pub fn parameters(self, length: usize, degree: usize) -> String {
        let (dimension, spare) = (degree + 1, length - degree - 1);
        match self {
            Self::Ours => format!("$n = {length}$, degree ≤ {degree}"),
            Self::Nkd => format!(
                "{} = {}",
                markup::literal("[n, k, d]"),
                markup::literal(&format!("[{length}, {dimension}, {}]", spare + 1))
            ),
            Self::Cs70 if spare % 2 == 0 => format!("$n = {dimension}$, $k = {}$", spare / 2),
            Self::Cs70 => {
                format!("$n = {dimension}$, {}", decodelab::internal::counted(length, "packet"))
            }
        }
    }
}

/// Whether the message is the codeword's first symbols, and not the coefficients.
pub fn is_systematic(state: &LabState) -> bool {
    state.option("message") == Some("values") || Notation::of(state) == Notation::Cs70
}

pub fn shows_letters(state: &LabState) -> bool {
    state.option("text") == Some("letters")
}

/// Markup for a message's symbols.
pub fn spelled(state: &LabState, symbols: &[Rational], room: usize) -> String {
    if shows_letters(state) {
        let field = state.field();
        let text = symbols.iter().map(|symbol| letters::letter(&field, symbol).unwrap_or('?'));
        return format!("“{}”", markup::literal(&format::clip(text.collect(), room)));
    }
    format::clip(Numerals::of(state).list(symbols), room)
}
