//! The checker's report, as a student reads it.

use crate::model::wording::with_rationals_named;
use crate::ui::{format, icons, markup, numerals::Numerals};
use decodelab::internal::text::print::{numbered_names, variable_names};
use decodelab::internal::{AnyField, trace::Cursor};
use decodelab::{Field, MultiPoly, Poly, Rational, Report, WrongValue};
use itertools::Itertools;
use serde::Deserialize;
use yew::prelude::*;

/// In characters. The checker's message says where two long values first differ.
const ROOM: usize = 160;

/// The trace's names for polynomials in one variable, and for lists of them.
const POLYNOMIALS: [&str; 17] = [
    "polynomial",
    "locator",
    "numerator",
    "quotient",
    "remainder",
    "vanishing",
    "interpolant",
    "candidate",
    "leftover",
    "evaluator",
    "erasure_locator",
    "errata_locator",
    "minimal_polynomial",
    "generator_polynomial",
    "extra_factor",
    "list",
    "roots",
];
/// Its names for elements of the field and lists of them, which a lab may show as powers.
const ELEMENTS: [&str; 10] = [
    "syndromes",
    "modified_syndromes",
    "discrepancy",
    "error",
    "errors",
    "codeword",
    "guess",
    "guesses",
    "pivot",
    "values",
];

/// Whether an empty list under this name is the polynomial 0.
fn is_polynomial(name: &str) -> bool {
    !["list", "roots"].contains(&name)
        && (POLYNOMIALS.contains(&name)
            || ["terms", "known", "coefficient", "curve"].contains(&name))
}

/// How one lab writes values.
pub struct Spelling<'a> {
    pub numerals: Numerals,
    pub field: AnyField,
    /// The name of the outermost frame.
    pub algorithm: &'a str,
}

#[derive(Deserialize)]
struct Term {
    exponents: Vec<u32>,
    coefficient: Rational,
}

impl Spelling<'_> {
    /// Markup for a value's JSON.
    pub fn value(&self, kind: &str, name: &str, json: &str) -> String {
        let as_written =
            || markup::literal(&format::clip(json.replace('"', "").replace(',', ", "), ROOM));
        match json {
            "null" => "none".to_owned(),
            "[]" if is_polynomial(name) => "$0$".to_owned(),
            _ => self.typeset(kind, name, json).unwrap_or_else(as_written),
        }
    }

    fn typeset(&self, kind: &str, name: &str, json: &str) -> Option<String> {
        if let Ok(terms) = serde_json::from_str::<Vec<Term>>(json) {
            return self.terms(terms);
        }
        if ELEMENTS.contains(&name) {
            return self.elements(json);
        }
        let is_valid =
            |values: &Vec<Rational>| values.iter().all(|value| self.field.contains(value));
        let list = serde_json::from_str(json).ok().filter(is_valid);
        if !POLYNOMIALS.contains(&name) || kind == "branch" {
            return None;
        }
        let variable = match (self.algorithm, kind) {
            ("syndromes", "minimal" | "generator" | "result") => "x",
            ("syndromes", _) => "z",
            ("kim-kopparty", "row") => "y",
            _ => "x",
        };
        let all: Vec<Vec<Rational>> =
            list.map(|one| vec![one]).or_else(|| serde_json::from_str(json).ok())?;
        let room = ROOM / all.len().max(1);
        let typeset = |coefficients: Vec<Rational>| {
            format!(
                "${}$",
                self.numerals.univariate(&Poly::new(&self.field, coefficients), variable, room)
            )
        };
        (all.len() <= 8 && all.iter().all(is_valid))
            .then(|| all.into_iter().map(typeset).join(";  "))
    }

    /// One element or a list, with a missing one written as the boxes take it.
    fn elements(&self, json: &str) -> Option<String> {
        let list: Vec<Option<Rational>> = serde_json::from_str(json)
            .or_else(|_| serde_json::from_str(&format!("[{json}]")))
            .ok()?;
        let written = |cell: &Option<Rational>| {
            cell.as_ref().map_or_else(|| "?".to_owned(), |value| self.numerals.exact(value))
        };
        let is_valid = list.iter().flatten().all(|value| self.field.contains(value));
        is_valid.then(|| format::clip(list.iter().map(written).join(", "), ROOM))
    }

    fn terms(&self, terms: Vec<Term>) -> Option<String> {
        let variables = terms.first()?.exponents.len();
        let names = match self.algorithm {
            "reed" => numbered_names(variables),
            _ => variable_names(variables),
        };
        let terms = terms.into_iter().map(|term| (term.exponents, term.coefficient));
        let poly = MultiPoly::from_terms(&self.field, variables, terms).ok()?;
        Some(format!("${}$", self.numerals.polynomial(&poly, &names, ROOM)))
    }
}

pub fn draw(report: &Report, spelling: &Spelling, on_go: &Callback<Cursor>) -> Html {
    let Some(wrong) = &report.first_wrong else {
        return html! { <p class="settled bold">{icons::TICK.draw()}{report.to_string()}</p> };
    };
    let WrongValue { at, kind, name, message, .. } = wrong;
    let shown = |json: String| markup::html(&spelling.value(kind, name, &json));
    let before = match report.checked {
        0 => String::new(),
        1 => " The value before it is right.".to_owned(),
        count => format!(" The {count} values before it are right."),
    };
    html! {
        <>
            <p><strong class="wrong">{"The first wrong value is "}<code>{name}</code>{"."}</strong>{before}</p>
            <dl>
                <dt>{"Yours"}</dt><dd>{shown(wrong.given())}</dd>
                <dt>{"Expected"}</dt><dd>{shown(wrong.expected())}</dd>
            </dl>
            <p>{with_rationals_named(message)}</p>
            if let Ok(step) = at.parse::<Cursor>() {
                <p>
                    <button type="button" class="link" onclick={on_go.reform(move |_| step.clone())}>{"Go to that step"}</button>
                    {" "}<code>{at}</code>
                </p>
            }
        </>
    }
}
