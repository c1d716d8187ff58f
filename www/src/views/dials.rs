//! The options that change how a run is told, and not the run.

use crate::model::Session;
use crate::model::state::{Action, LabState};
use crate::ui::{format, markup, numerals::Numerals};
use decodelab::Rational;
use decodelab::internal::text::letters;
use yew::Callback;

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
            Self::Cs70 => format!("$n = {dimension}$, {length} packets"),
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Dials {
    pub state: LabState,
    pub dispatch: Callback<Action>,
}

impl Dials {
    pub fn of(session: &Session) -> Self {
        Self { state: session.state.clone(), dispatch: session.dispatch.clone() }
    }

    pub fn set(&self, key: &'static str) -> Callback<String> {
        self.dispatch.reform(move |value| Action::SetOption(key, value))
    }

    pub fn notation(&self) -> Notation {
        self.state.choice("notation", &Notation::NAMED)
    }

    /// Whether the message is the codeword's first symbols, and not the coefficients.
    pub fn is_systematic(&self) -> bool {
        self.state.option("message") == Some("values") || self.notation() == Notation::Cs70
    }

    pub fn shows_letters(&self) -> bool {
        self.state.option("text") == Some("letters")
    }

    /// Markup for a message's symbols.
    pub fn spelled(&self, symbols: &[Rational], room: usize) -> String {
        if self.shows_letters() {
            let field = self.state.field();
            let text = symbols
                .iter()
                .map(|symbol| letters::letter(&field, symbol).unwrap_or('?'))
                .collect();
            return format!("“{}”", markup::literal(&format::clip(text, room)));
        }
        format::clip(Numerals::of(&self.state).list(symbols), room)
    }
}
