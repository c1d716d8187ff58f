//! `decodelab check`: a problem and a student's own values in, the first wrong one out.

use super::{Outcome, Stop, print, read, solve};
use decodelab::internal::to_json;
use decodelab::{Error, Problem, Report};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

pub const HELP: &str = r#"MINE holds any of the values that `decodelab trace` prints, under the same names, as one JSON
object a step. Where several steps have a value of that name, say which by "kind" or "at". A polynomial
is its coefficients, constant first, or text. Places count from 0.

Example:
  echo '{"code": {"family": "rs", "field": "GF(7)", "points": [0, 1, 2, 3], "degree": 1},
         "word": [1, 2, 0, 4], "decoder": {"name": "gao"}}' > problem.json
  echo '{"kind": "euclid", "locator": "x - 2"}
        {"kind": "result", "polynomial": [1, 1], "error_places": [2]}' | decodelab check problem.json -

Exit status: 0 if every value is right; 3 if one is wrong; 1 if the problem or the values were refused;
2 if a file could not be read."#;

const WRONG: u8 = 3;

#[derive(clap::Args)]
pub struct Arguments {
    /// The problem's file, or - for standard input
    problem: PathBuf,
    /// The file of your own values, as JSON, or - for standard input
    mine: PathBuf,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    /// The address of a Decode Lab site, to put before the link to the step
    #[arg(long, value_name = "URL")]
    site: Option<String>,
}

pub fn run(arguments: Arguments) -> Outcome {
    let refuse = |stop: Stop| match stop {
        // Here the problem's keys are keys, and not flags.
        Stop::Refused(error) if !arguments.json => Error::new(error.kind(), error.message()).into(),
        _ => stop.in_json(),
    };
    let report = report(&arguments).map_err(refuse)?;
    let text = if arguments.json {
        to_json(&report)
    } else {
        // It may quote the input, whose control characters must not reach a terminal.
        report.to_string().replace(|letter: char| letter.is_control() && letter != '\n', "\u{fffd}")
    };
    match print(&(text + "\n")) {
        Ok(()) | Err(Stop::PipeClosed) => {
            Ok(if report.right { ExitCode::SUCCESS } else { WRONG.into() })
        }
        Err(stop) => Err(stop),
    }
}

fn report(Arguments { problem, mine, site, .. }: &Arguments) -> Outcome<Report> {
    if [problem, mine] == [Path::new("-"); 2] {
        let message = "Standard input can give the problem or your values, but not both. Name a file for one.";
        return Err(Error::input(message).into());
    }
    let (problem, mine) = (read(problem)?, read(mine)?);
    let problem = solve::only_problem(&problem, "check").map_err(|error| {
        let swapped = "The second file is a problem, and the first is not. Give the problem first, and then your values.";
        if Problem::from_json(&mine).is_ok() { Error::input(swapped) } else { error }
    })?;
    let mut report = decodelab::check(&problem, &mine)?;
    let link = report.first_wrong.as_mut().and_then(|wrong| wrong.link.as_mut());
    if let Some((link, site)) = link.zip(site.as_deref()) {
        link.insert_str(0, site.split('#').next().unwrap_or(site));
    }
    Ok(report)
}
