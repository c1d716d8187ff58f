//! `decodelab solve`: problems in, results out.

use super::{Outcome, Stop, print, progress, read};
use decodelab::internal::{error_json, to_json};
use decodelab::{Error, Problem, Result};
use serde::de::IgnoredAny;
use std::path::PathBuf;
use std::process::ExitCode;

pub const HELP: &str = r#"Example:
  echo '{"format": 1, "code": {"family": "rs", "field": "GF(7)", "points": [0, 1, 2, 3], "degree": 1},
         "word": [1, 2, 0, 4], "decoder": {"name": "gao"}}' | decodelab solve -

Exit status: 0 if every problem ran, even with no codeword near; 1 if one was refused;
2 if the file could not be read."#;

#[derive(clap::Args)]
pub struct Arguments {
    /// The file to read, or - for standard input
    file: PathBuf,
}

pub fn run(Arguments { file }: Arguments) -> Outcome {
    let text = read(&file).map_err(Stop::in_json)?;
    let mut status = ExitCode::SUCCESS;
    for problem in problems(&text) {
        let result = Problem::from_json(problem).and_then(|problem| progress::solve(&problem));
        if result.is_err() {
            status = ExitCode::FAILURE;
        }
        print(
            &(result.map_or_else(|error| error_json(&error), |solution| to_json(&solution)) + "\n"),
        )?;
    }
    Ok(status)
}

/// For a command that takes one problem, where `solve` takes one a line.
pub(super) fn only_problem(text: &str, command: &str) -> Result<Problem> {
    let lines = problems(text);
    if lines.len() > 1 && lines.iter().all(|line| Problem::from_json(line).is_ok()) {
        let count = lines.len();
        return Err(Error::input(format!(
            "This file has {count} problems. Give {command} one at a time."
        )));
    }
    Problem::from_json(text)
}

/// A text with no whole object on any line is one problem, so that a broken one gets one error.
fn problems(text: &str) -> Vec<&str> {
    let is_json = |text: &str| serde_json::from_str::<IgnoredAny>(text).is_ok();
    let lines: Vec<_> = text.lines().filter(|line| !line.trim().is_empty()).collect();
    let is_spread = lines.first().is_none_or(|first| first.trim_start().starts_with('{'))
        && !lines.iter().any(|line| line.trim_start().starts_with('{') && is_json(line));
    if is_json(text) || is_spread && lines.iter().skip(1).all(|line| !line.starts_with('{')) {
        vec![text]
    } else {
        lines
    }
}
