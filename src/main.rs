//! The `decodelab` command.

use clap::{Parser, Subcommand};
use decodelab::internal::solve_json;
use serde::de::IgnoredAny;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// Exact algebraic decoders for Reed–Solomon and Reed–Muller codes.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Solve one JSON problem, or one on each line, and print one result a line
    #[command(after_help = SOLVE_HELP)]
    Solve {
        /// The file to read, or - for standard input
        file: PathBuf,
    },
}

const SOLVE_HELP: &str = r#"Example:
  echo '{"format": 1, "code": {"family": "rs", "field": "GF(7)", "points": [0, 1, 2, 3], "degree": 1},
         "word": [1, 2, 0, 4], "decoder": {"name": "gao"}}' | decodelab solve -

Exit status: 0 if every problem ran, even with no codeword near; 1 if one was refused;
2 if the file could not be read."#;

fn main() -> ExitCode {
    let Command::Solve { file } = Arguments::parse().command;
    let outcome = read(&file)
        .map_err(|error| format!("cannot read {}: {error}", file.display()))
        .and_then(|text| {
            match solve_all(&text) {
                // The reader, such as `head`, has all that it wants.
                Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(ExitCode::SUCCESS),
                status => status.map_err(|error| format!("cannot write the results: {error}")),
            }
        });
    outcome.unwrap_or_else(|message| {
        eprintln!("decodelab: {message}");
        ExitCode::from(2)
    })
}

/// Bytes that are not UTF-8 spoil only their own line.
fn read(file: &Path) -> io::Result<String> {
    let mut bytes = Vec::new();
    if file == Path::new("-") {
        io::Read::read_to_end(&mut io::stdin(), &mut bytes)?;
    } else {
        bytes = std::fs::read(file)?;
    }
    Ok(String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}').to_owned())
}

fn solve_all(text: &str) -> io::Result<ExitCode> {
    let mut status = ExitCode::SUCCESS;
    for problem in problems(text) {
        let result = solve_json(problem).unwrap_or_else(|refusal| {
            status = ExitCode::FAILURE;
            refusal
        });
        writeln!(io::stdout(), "{result}")?;
    }
    Ok(status)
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
