//! Links into the site. Released links must open in every later release.
//!
//! A link is `#/lab/<id>?v=1`, then `preset=<id>` or `p=<problem: JSON, zlib, base64url>`, then
//! `at=<cursor>`, then the lab's options.

mod labs;
mod packing;

pub use labs::home;
pub use packing::{Unpacking, pack, pack_text, read_pairs, unpack, unpack_text, write_pairs};

use crate::error::{Error, Result};
use crate::limits;
use crate::problem::{Problem, json, parse_lab_json};
use crate::trace::Cursor;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::collections::BTreeMap;

pub const VERSION: &str = "1";

/// The link that opens the run of the problem's decoder at a step of its trace, or with `""` at its start.
/// `None` where the problem is too large for a lab.
pub fn to_step(problem: &Problem, at: &str) -> Option<String> {
    let (lab, shown) = home(problem)?;
    let decoder = problem.view_decoder().map(|name| ("decoder".to_owned(), name.to_owned()));
    route(lab, &shown, at, &BTreeMap::from_iter(decoder))
}

/// The link that opens a problem file where its `view` says, and without one as [`to_step`] does.
pub fn to_file(text: &str) -> Result<String> {
    let document = parse_lab_json(text)?;
    let (problem, view) = (Problem::from_value(&document)?, SavedView::of(&document)?);
    view.at.parse::<Cursor>()?;
    let opened = match &view.lab {
        Some(lab) => Some((lab.as_str(), problem)),
        None => home(&problem),
    };
    opened.and_then(|(lab, shown)| route(lab, &shown, &view.at, &view.options)).ok_or_else(|| {
        Error::over_budget("This problem is too large for a lab. Use a shorter word.")
    })
}

fn route(
    lab: &str,
    problem: &Problem,
    at: &str,
    options: &BTreeMap<String, String>,
) -> Option<String> {
    let text = problem.to_json();
    limits::check_bytes(text.len(), limits::LAB_BYTES).ok()?;
    json::check_size(&text, limits::LAB_VALUES).ok()?;
    let query = query(&format!("p={}", pack_text(&text)), at, options);
    Some(format!("#/lab/{}?{query}", packing::escape(lab)))
}

/// All that follows the `?`.
pub fn query(problem_part: &str, at: &str, options: &BTreeMap<String, String>) -> String {
    let at = at.to_owned();
    let step = (!at.is_empty()).then_some(("at", &at));
    let options = options.iter().map(|(key, value)| (key.as_str(), value));
    let rest = write_pairs(step.into_iter().chain(options));
    format!("v={VERSION}&{problem_part}{}{rest}", if rest.is_empty() { "" } else { "&" })
}

/// The `view` key of a problem file.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct SavedView {
    pub lab: Option<String>,
    pub at: String,
    pub options: BTreeMap<String, String>,
}

impl SavedView {
    pub fn of(document: &Value) -> Result<Self> {
        let view = Option::<Self>::deserialize(&document["view"]).map_err(|_| {
            Error::input(
                "The file's view is damaged. Remove that key to open the problem at its start.",
            )
        });
        view.map(Option::unwrap_or_default)
    }
}
