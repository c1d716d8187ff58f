//! The published steps of a run, and a student's own: for the labs, and for the JavaScript API.

use decodelab::internal::{error_json, limits, steps, to_json};
use decodelab::{Error, Problem, Result};
use serde::{Deserialize, Serialize};

/// A problem, with the decoder that a lab's switch has chosen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Run {
    pub problem: Problem,
    pub decoder: Option<String>,
}

impl Run {
    /// The problem as the command line would read it from the saved file.
    pub fn as_saved(&self) -> Problem {
        self.problem.clone().with_view_decoder(self.decoder.as_deref())
    }

    pub fn is_published(&self) -> bool {
        steps::is_published(&self.as_saved()).is_ok()
    }
}

/// A request of the JavaScript API: a problem's JSON as text, so that its numbers keep every digit, and one more text.
fn answer(request: &str, work: impl FnOnce(&Problem, &str) -> Result<String>) -> String {
    let request = serde_json::from_str::<(String, String)>(request)
        .map_err(|error| Error::input(format!("This text cannot be read: {error}.")));
    let answer = request.and_then(|(problem, text)| work(&Problem::from_json(&problem)?, &text));
    answer.unwrap_or_else(|error| error_json(&error))
}

pub fn trace_json(request: &str) -> String {
    answer(request, |problem, at| {
        let lines = steps::lines(problem, at, limits::HELD_STEPS_BYTES)?;
        Ok(format!("{{\"steps\":[{}]}}", lines.trim_end().replace('\n', ",")))
    })
}

pub fn check_json(request: &str) -> String {
    answer(request, |problem, mine| decodelab::check(problem, mine).map(|report| to_json(&report)))
}
