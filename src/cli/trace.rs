//! `decodelab trace`: a problem in, its decoder's steps out.

use super::{Outcome, Stop, print, read, solve, unwritten};
use decodelab::Step;
use decodelab::internal::steps;
use std::io::{self, BufWriter, Write};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

pub const HELP: &str = r#"Example:
  echo '{"code": {"family": "rs", "field": "GF(7)", "points": [0, 1, 2, 3], "degree": 1},
         "word": [1, 2, 0, 4], "decoder": {"name": "gao"}}' | decodelab trace -

The decoders are berlekamp-welch, gao, berlekamp-massey, gmd, sudan, guruswami-sudan, kim-kopparty and reed.
A step with the key "call" holds another decoder's run. Give that step's "at" to --at to see it:
  decodelab trace grid.json --at round=0/row=3

Exit status: 0 if the problem ran, even with no codeword near; 1 if it was refused or ran out of work,
and then the last line is the error; 2 if the file could not be read."#;

#[derive(clap::Args)]
pub struct Arguments {
    /// The file to read, or - for standard input
    #[arg(required_unless_present = "schema")]
    file: Option<PathBuf>,
    /// Print the sub-call that the step at this place holds, or else the call that the place lies in
    #[arg(long, value_name = "PLACE")]
    at: Option<String>,
    /// Print the JSON Schema of a line, and read no problem
    #[arg(long, conflicts_with_all = ["file", "at"])]
    schema: bool,
}

pub fn run(Arguments { file, at, .. }: Arguments) -> Outcome {
    match file {
        Some(file) => print_steps(&file, &at.unwrap_or_default()).map_err(Stop::in_json)?,
        None => print(&steps::schema())?,
    }
    Ok(ExitCode::SUCCESS)
}

fn print_steps(file: &Path, at: &str) -> Outcome<()> {
    let problem = solve::only_problem(&read(file)?, "trace")?;

    let (mut output, mut written) = (BufWriter::new(io::stdout().lock()), Ok(()));
    let outcome = decodelab::trace(&problem, at, |step| {
        written = write_line(&mut output, &step);
        if written.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    written.map_err(unwritten)?;
    Ok(outcome?)
}

/// Each line is flushed, since the next may be long in coming.
fn write_line(output: &mut impl Write, step: &Step) -> io::Result<()> {
    serde_json::to_writer(&mut *output, step)?;
    output.write_all(b"\n")?;
    output.flush()
}
