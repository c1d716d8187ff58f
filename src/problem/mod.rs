//! The problem format: one JSON document that says what to decode, with one parser and one validator.

pub mod blocks;
pub mod decoder;
pub mod families;
pub mod json;
pub mod message;
pub mod plan;
mod reversed;
pub mod solution;
pub mod syndromes;
pub mod word;

use crate::algebra::field::AnyField;
use crate::channel::Noise;
use crate::error::{Error, Result};
use crate::limits;
use crate::trace::Probe;
use decoder::DecoderChoice;
use json::Object;
use plan::Plan;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::Value;
use solution::Solution;
use std::any::Any;
use std::fmt::Debug;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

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
#[derive(Clone, Debug)]
pub struct Problem {
    instance: Arc<dyn Instance>,
    /// The same with its generator polynomial in reverse, where it was given by one.
    reversed: Option<Arc<dyn Instance>>,
    /// The decoder that a saved screen shows. It changes the steps, and never the solution.
    view_decoder: Option<&'static str>,
}

/// What any problem can be asked, whatever its family. It serialises to its document.
pub trait Instance: SameAs + erased_serde::Serialize + Debug + Send + Sync + RefUnwindSafe {
    fn family(&self) -> &'static str;

    fn decoder(&self) -> &DecoderChoice;

    /// The field of a message's coefficients. A Boolean function or an integer has none.
    fn field(&self) -> Option<AnyField>;

    /// The variables of a message that is a polynomial over that field.
    fn variables(&self) -> usize {
        1
    }

    /// How many symbols or points were received.
    fn size(&self) -> usize;

    fn plan(&self) -> Result<Plan>;

    fn solve(&self, probe: Probe) -> Result<Solution>;

    /// The same problem under fresh noise.
    fn with_noise(&self, _noise: Noise, _seed: u64) -> Result<Problem> {
        Err(Error::input(format!("The family {} has no word to spoil.", self.family())))
    }
}

/// Equality with a value of any type.
pub trait SameAs: Any {
    fn is_same_as(&self, other: &dyn Any) -> bool;
}

impl<T: Any + Eq> SameAs for T {
    fn is_same_as(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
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
        let shown = value.pointer("/view/options/decoder").and_then(Value::as_str);
        Ok(reversed::read(value, Self::as_written)?.with_view_decoder(shown))
    }

    /// As a lab shows it under the option `decoder`.
    #[doc(hidden)]
    pub fn with_view_decoder(self, name: Option<&str>) -> Self {
        let mut known = decoder::INTERCHANGEABLE.into_iter().flatten();
        Self { view_decoder: known.find(|&known| Some(known) == name), ..self }
    }

    #[doc(hidden)]
    pub fn view_decoder(&self) -> Option<&'static str> {
        self.view_decoder
    }

    fn as_written(value: &Value) -> Result<Self> {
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
        families::named_in(&document.object("code")?)?.read(&document)
    }

    #[doc(hidden)]
    pub fn instance(&self) -> &dyn Instance {
        &*self.instance
    }

    #[doc(hidden)]
    pub fn solve_with(&self, probe: Probe) -> Result<Solution> {
        let solution = self.instance.solve(probe)?;
        Ok(Solution { note: reversed::note(self.reversed.as_ref(), &solution), ..solution })
    }

    /// The problem in its own type, for a lab or a request that takes problems of one shape only.
    #[doc(hidden)]
    pub fn get<P: Instance>(&self) -> Option<Arc<P>> {
        let any: Arc<dyn Any + Send + Sync> = self.instance.clone();
        any.downcast().ok()
    }
}

#[doc(hidden)]
impl<P: Instance> From<P> for Problem {
    fn from(problem: P) -> Self {
        Self { instance: Arc::new(problem), reversed: None, view_decoder: None }
    }
}

#[doc(hidden)]
impl<P: Instance> From<Arc<P>> for Problem {
    fn from(problem: Arc<P>) -> Self {
        Self { instance: problem, reversed: None, view_decoder: None }
    }
}

impl PartialEq for Problem {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.instance, &other.instance) || self.instance().is_same_as(other.instance())
    }
}

impl Eq for Problem {}

impl Serialize for Problem {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        erased_serde::serialize(self.instance(), serializer)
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
    let text = text.trim_start_matches('\u{feff}');
    let parsed = match json::with_long_numbers_quoted(text) {
        // A fault is found in the text as written, so that its column is right.
        Some(quoted) => {
            serde_json::from_str::<de::IgnoredAny>(text).and_then(|_| serde_json::from_str(&quoted))
        }
        None => serde_json::from_str(text),
    };
    parsed.map_err(|error| {
        Error::input(format!(
            "This is not valid JSON: {error}. A problem is one object with code, word and decoder."
        ))
    })
}

/// What the decoder would do, without running it. Refuses a radius or a cost that is out of reach.
pub fn plan(problem: &Problem) -> Result<Plan> {
    problem.instance().plan()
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
