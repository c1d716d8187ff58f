//! The problem format: one JSON document that says what to decode, with one parser and one validator.

pub mod blocks;
pub mod decoder;
pub mod json;
pub mod plan;
pub mod points;
pub mod solution;
pub mod word;

use crate::error::{Error, Result};
use crate::limits;
use crate::trace::Probe;
use blocks::BlockProblem;
use json::Object;
use plan::Plan;
use points::PointsProblem;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::Value;
use solution::Solution;
use std::sync::Arc;
use word::WordProblem;

/// The version of the format that this release writes.
pub const FORMAT: usize = 1;

/// A valid problem: a code, what was received, and a decoder. Cloning is cheap.
///
/// ```
/// let problem = decodelab::Problem::from_json(r#"{
///     "format": 1,
///     "code": { "family": "product-rm", "field": "GF(7)", "points": [0, 1, 2], "variables": 2, "degree": 1 },
///     "word": [1, 2, 3, 2, 3, 4, 3, 0, 5],
///     "decoder": { "name": "kim-kopparty" }
/// }"#)?;
/// let solution = decodelab::solve(&problem)?;
/// assert_eq!(solution.list[0].text, "y + x + 1");
/// # Ok::<(), decodelab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem(Kind);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Kind {
    Word(Arc<WordProblem>),
    Points(Arc<PointsProblem>),
    Blocks(Arc<BlockProblem>),
}

impl Problem {
    /// Reads and validates a problem.
    pub fn from_json(text: &str) -> Result<Self> {
        Self::from_value(&parse_json(text)?)
    }

    /// The problem as one line of JSON, which every later release reads.
    pub fn to_json(&self) -> String {
        json::to_string(self)
    }

    #[doc(hidden)]
    pub fn from_value(value: &Value) -> Result<Self> {
        let document = Object::root(value)?;
        if let Some(format) =
            document.optional("format", json::count)?.filter(|&format| format != FORMAT)
        {
            let advice = if format > FORMAT {
                "It comes from a newer Decode Lab: update this one."
            } else {
                "Write \"format\": 1."
            };
            let message = format!(
                "This problem has format {format}, but this release reads format {FORMAT}. {advice}"
            );
            return Err(Error::input(message).at("format"));
        }
        match document.object("code")?.required("family", json::text)? {
            points::FAMILY => PointsProblem::read(&document).map(Self::from),
            family if blocks::code::FAMILIES.contains(&family) => {
                BlockProblem::read(&document).map(Self::from)
            }
            _ => WordProblem::read(&document).map(Self::from),
        }
    }

    #[doc(hidden)]
    pub fn as_word(&self) -> Option<&Arc<WordProblem>> {
        if let Kind::Word(problem) = &self.0 { Some(problem) } else { None }
    }

    #[doc(hidden)]
    pub fn as_points(&self) -> Option<&Arc<PointsProblem>> {
        if let Kind::Points(problem) = &self.0 { Some(problem) } else { None }
    }

    #[doc(hidden)]
    pub fn as_blocks(&self) -> Option<&Arc<BlockProblem>> {
        if let Kind::Blocks(problem) = &self.0 { Some(problem) } else { None }
    }

    #[doc(hidden)]
    pub fn solve_with(&self, probe: Probe) -> Result<Solution> {
        match &self.0 {
            Kind::Word(problem) => word::solve::solve(problem, probe),
            Kind::Points(problem) => problem.solve(probe),
            Kind::Blocks(problem) => problem.solve(probe),
        }
    }
}

#[doc(hidden)]
impl From<WordProblem> for Problem {
    fn from(problem: WordProblem) -> Self {
        Self(Kind::Word(Arc::new(problem)))
    }
}

#[doc(hidden)]
impl From<PointsProblem> for Problem {
    fn from(problem: PointsProblem) -> Self {
        Self(Kind::Points(Arc::new(problem)))
    }
}

#[doc(hidden)]
impl From<BlockProblem> for Problem {
    fn from(problem: BlockProblem) -> Self {
        Self(Kind::Blocks(Arc::new(problem)))
    }
}

impl Serialize for Problem {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        match &self.0 {
            Kind::Word(problem) => problem.serialize(serializer),
            Kind::Points(problem) => problem.serialize(serializer),
            Kind::Blocks(problem) => problem.serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for Problem {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        Self::from_value(&Value::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

pub fn parse_json(text: &str) -> Result<Value> {
    parse_json_within(text, limits::TEXT_BYTES, limits::JSON_VALUES)
}

/// Under the tighter limits of a lab.
pub fn parse_lab_json(text: &str) -> Result<Value> {
    parse_json_within(text, limits::LAB_BYTES, limits::LAB_VALUES)
}

fn parse_json_within(text: &str, bytes: usize, values: usize) -> Result<Value> {
    limits::check_bytes(text.len(), bytes)?;
    json::check_size(text, values)?;
    serde_json::from_str(text.trim_start_matches('\u{feff}')).map_err(|error| {
        Error::input(format!(
            "This is not valid JSON: {error}. A problem is one object with code, word and decoder."
        ))
    })
}

/// What the decoder would do, without running it. Refuses a radius or a cost that is out of reach.
pub fn plan(problem: &Problem) -> Result<Plan> {
    match &problem.0 {
        Kind::Word(problem) => word::plan::plan(problem),
        Kind::Points(problem) => problem.plan(),
        Kind::Blocks(problem) => problem.plan(),
    }
}

/// Runs the problem's decoder. Where no codeword is near, the list is empty.
pub fn solve(problem: &Problem) -> Result<Solution> {
    problem.solve_with(Probe::off())
}

/// A problem's JSON to its result's JSON, as the command line and the JavaScript API give it.
/// Both sides of the result hold the document: `Err` is the one with an `error` key.
pub fn solve_json(text: &str) -> std::result::Result<String, String> {
    match Problem::from_json(text).and_then(|problem| solve(&problem)) {
        Ok(solution) => Ok(json::to_string(&solution)),
        Err(error) => Err(error_json(&error)),
    }
}

pub fn error_json(error: &Error) -> String {
    format!("{{\"error\":{}}}", json::to_string(error))
}
