//! A call's steps, held whole.

use decodelab::internal::limits;
use decodelab::{Error, Problem, Result};
use std::ops::ControlFlow::{Break, Continue};

/// As Python's objects, a trace takes up to about ten times as much.
const MOST_BYTES: usize = limits::TEXT_BYTES;

/// The lines that `decodelab trace` prints.
pub fn lines(problem: &str, at: &str) -> Result<Vec<String>> {
    let (mut lines, mut bytes) = (Vec::new(), 0);
    decodelab::trace(&Problem::from_json(problem)?, at, |step| {
        let line = step.to_json();
        bytes += line.len();
        lines.push(line);
        if bytes > MOST_BYTES { Break(()) } else { Continue(()) }
    })?;
    if bytes > MOST_BYTES {
        return Err(Error::over_budget(format!(
            "This trace is too large to hold: it has more than {} MB. \
             Use a smaller problem, or the command decodelab trace, which prints each step as it comes.",
            MOST_BYTES >> 20
        )));
    }
    Ok(lines)
}
