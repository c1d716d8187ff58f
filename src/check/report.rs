//! What checking found.

use super::difference::Naming;
use crate::problem::solution::Term;
use crate::text::print;
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::fmt;

/// The verdict on a student's values. It serialises to the report's JSON, and displays as sentences.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// Whether every value is right.
    pub right: bool,
    /// How many values were found right, up to the first wrong one.
    pub checked: usize,
    /// The first wrong value, in the order of the run.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first_wrong: Option<WrongValue>,
}

/// A wrong value of a [`Report`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct WrongValue {
    /// The step's place, as in the trace. For a step that the decoder does not take, the nearest that it does.
    pub at: String,
    /// The step's kind.
    pub kind: String,
    /// The value's name.
    pub name: String,
    pub(super) given: Value,
    pub(super) expected: Value,
    /// A usual slip whose undoing makes the value right, such as `reversed` or `sign`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub slip: Option<String>,
    /// Why it is wrong and, after a slip, what to change.
    pub message: String,
    /// The step in a lab, as `#/lab/…`, unless the problem is too large for one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub link: Option<String>,
    #[serde(skip)]
    pub(super) naming: Naming,
}

impl WrongValue {
    /// The student's value as JSON, spelled as in the trace.
    pub fn given(&self) -> String {
        self.given.to_string()
    }

    /// A right value as JSON. Where there are several, it fits the student's earlier values.
    pub fn expected(&self) -> String {
        self.expected.to_string()
    }
}

impl fmt::Display for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(wrong) = &self.first_wrong else {
            return match self.checked {
                1 => formatter.write_str("Your value is right."),
                2 => formatter.write_str("Both of your values are right."),
                count => write!(formatter, "All {count} of your values are right."),
            };
        };
        let WrongValue { at, kind, name, given, expected, message, link, naming, .. } = wrong;
        writeln!(formatter, "The first wrong value is “{name}”, in the step “{kind}” at {at}.")?;
        writeln!(
            formatter,
            "  Yours:    {}\n  Expected: {}",
            shown(given, expected, *naming),
            shown(expected, given, *naming)
        )?;
        formatter.write_str(message)?;
        match self.checked {
            0 => {}
            1 => formatter.write_str("\nThe value before it is right.")?,
            count => write!(formatter, "\nThe {count} values before it are right.")?,
        }
        link.iter().try_for_each(|link| write!(formatter, "\nSee the step: {link}"))
    }
}

fn terms(value: &Value) -> Option<Vec<Term>> {
    value
        .as_array()?
        .iter()
        .map(|term| term.as_object().and(Term::deserialize(term).ok()))
        .collect()
}

/// A polynomial in several variables as text. An empty list is one only if the value beside it is.
fn as_polynomial(value: &Value, beside: &Value, naming: Naming) -> Option<String> {
    let (own, beside) = (terms(value)?, terms(beside).unwrap_or_default());
    let variables = own.iter().chain(&beside).map(|term| term.exponents.len()).max()?;
    let own = own.iter().map(|term| (&term.exponents[..], &term.coefficient)).collect_vec();
    Some(print::sum(&own, &naming.names(variables)))
}

/// A few lines at most. The JSON has it whole.
fn shown(value: &Value, beside: &Value, naming: Naming) -> String {
    const SHOWN: usize = 400;
    let as_json = || value.to_string().replace(',', ", ").replace(char::is_control, "\u{fffd}");
    let text = as_polynomial(value, beside, naming).unwrap_or_else(as_json);
    text.char_indices()
        .nth(SHOWN)
        .map_or_else(|| text.clone(), |(end, _)| format!("{}…", &text[..end]))
}
