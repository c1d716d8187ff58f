//! How people and their libraries write, where that differs from the trace.

use super::reading::{items, outside_brackets};
use crate::error::{Error, quote};
use crate::problem::json;
use crate::text::table::lines;
use serde_json::Value;
use std::borrow::Cow;

/// What other books call a value, and what it may be called here. These are suggested, and never assumed.
const SYNONYMS: &[(&[&str], &[&str])] = &[
    (&["message", "decoded", "polynomial"], &["terms", "list", "polynomial"]),
    (&["e", "sigma", "lambda", "error_locator"], &["locator"]),
    (&["n", "q"], &["numerator", "curve"]),
    (&["omega", "error_evaluator"], &["evaluator"]),
    (&["error_positions", "error_locations", "positions"], &["error_places"]),
    (&["error_values", "magnitudes"], &["errors"]),
    (&["delta"], &["discrepancy"]),
    (&["quotient"], &["candidate"]),
    (&["remainder"], &["leftover"]),
];

pub fn synonym(name: &str, known: &[&str]) -> Option<&'static str> {
    let (_, meant) = SYNONYMS.iter().find(|(names, _)| names.contains(&&*name.to_lowercase()))?;
    meant.iter().copied().find(|meant| *meant != name && known.contains(meant))
}

pub fn unknown(kind: &str, name: &str, known: &[&str]) -> Error {
    let Some(meant) = synonym(name, known) else { return json::unknown(kind, name, known) };
    let (name, known) = (quote(name), known.join(", "));
    Error::input(format!(
        "{name} is not a {kind}. Did you mean \"{meant}\"? The choices are: {known}."
    ))
}

/// The file with plain spaces, and without the commas that a loop prints after its last item or after each
/// object. Its lines stay where they are.
pub fn tidied(text: &str) -> String {
    let mut tidy = String::with_capacity(text.len());
    let (mut is_quoted, mut is_escaped, mut depth) = (false, false, 0usize);
    // The last character outside a string that is no space, and its place if it is a comma after a value.
    let (mut last, mut comma) = ('[', None);
    for letter in lines::tidy(text).chars() {
        if is_quoted {
            (is_quoted, is_escaped) = (is_escaped || letter != '"', !is_escaped && letter == '\\');
            tidy.push(letter);
            continue;
        }
        if letter.is_whitespace() {
            tidy.push(if letter == '\n' { letter } else { ' ' });
            continue;
        }
        match letter {
            '"' => is_quoted = true,
            '[' | '{' => depth += 1,
            ']' | '}' => {
                depth = depth.saturating_sub(1);
                comma.inspect(|&comma| tidy.replace_range(comma..=comma, " "));
            }
            _ => {}
        }
        comma = (letter == ',' && !"[{,:".contains(last)).then_some(tidy.len());
        tidy.push(if comma.is_some() && depth == 0 { ' ' } else { letter });
        last = letter;
    }
    tidy
}

/// A value without what NumPy, galois, SymPy or Python prints around it, and without a name such as `E(x) =`.
pub fn unwrapped(value: &Value) -> Cow<'_, Value> {
    let inner = |text: &str| {
        let text = text.trim();
        let (name, call) = text.split_at(text.find('(')?);
        if let Some((variables, right)) = call[1..].split_once(')')
            && name.chars().all(char::is_alphabetic)
            && variables.chars().all(|it| it.is_alphabetic() || ", ".contains(it))
            && let Some(right) = right.trim_start().strip_prefix('=')
        {
            return Some(right.trim().to_owned());
        }
        if !call.ends_with(')') || outside_brackets(call).next().is_some() {
            return None;
        }
        match (name.trim_start_matches("np."), &items(call, true)[..]) {
            ("Fraction", [top, bottom]) => Some(format!("{top}/{bottom}")),
            ("array" | "Matrix", [first, ..]) | ("GF", [first, _, ..]) => Some((*first).to_owned()),
            // A list there would have its highest power first.
            ("Poly", [first, _, ..]) if !first.contains('[') => Some((*first).to_owned()),
            (name, [only]) if ["int", "uint", "float"].iter().any(|it| name.starts_with(it)) => {
                Some((*only).to_owned())
            }
            _ => None,
        }
    };
    value.as_str().and_then(inner).map_or(Cow::Borrowed(value), |inner| Cow::Owned(inner.into()))
}
