//! A call's steps, held whole, for callers that cannot take a stream.

use super::trace;
use crate::error::{Error, Result};
use crate::problem::Problem;
use std::ops::ControlFlow;

/// What `decodelab trace` prints for a call. It must fit in `most_bytes`, a whole number of megabytes.
pub fn lines(problem: &Problem, at: &str, most_bytes: usize) -> Result<String> {
    let mut text = String::new();
    trace(problem, at, |step| {
        text.extend([&step.to_json(), "\n"]);
        if text.len() > most_bytes { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    })?;
    if text.len() > most_bytes {
        return Err(Error::over_budget(format!(
            "This trace is too large to hold: it has more than {} MB. \
             The command “decodelab trace” prints any number of steps, one at a time.",
            most_bytes >> 20
        )));
    }
    Ok(text)
}
