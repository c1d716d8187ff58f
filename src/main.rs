//! The `decodelab` command.

mod cli;

use clap::{Parser, Subcommand};
use cli::{blocks, check, corrupt, decode, encode, mend, profile, protect, solve, trace};
use std::process::ExitCode;

/// Exact algebraic decoders for Reed–Solomon and Reed–Muller codes.
#[derive(Parser)]
#[command(version, after_help = HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Mend a block from a QR symbol, MATLAB, reedsolo and the like, or a whole file, and give back its data
    #[command(after_help = mend::HELP)]
    Mend(mend::Arguments),
    /// Add parity to data or to a whole file, as a standard or a library would
    #[command(after_help = protect::HELP)]
    Protect(blocks::BlockFlags),
    /// Decode a grid or a word, and print its polynomial and the cells that were mended
    #[command(after_help = decode::HELP)]
    Decode(decode::Arguments),
    /// Print the table of a polynomial's values, as CSV
    #[command(after_help = encode::HELP)]
    Encode(encode::Arguments),
    /// Add errors or erasures to a grid or a word, and print it as CSV
    #[command(after_help = corrupt::HELP)]
    Corrupt(corrupt::Arguments),
    /// Print the nonlinearity of an S-box or a Boolean function, its degree, and its distance to higher orders
    #[command(after_help = profile::HELP)]
    Profile(profile::Arguments),
    /// Solve one JSON problem, or one on each line, and print one result a line
    #[command(after_help = solve::HELP)]
    Solve(solve::Arguments),
    /// Print each step that a JSON problem's decoder takes, with its values, as one JSON object a line
    #[command(after_help = trace::HELP)]
    Trace(trace::Arguments),
    /// Check your own decoder's intermediate values, and name the first that is wrong
    #[command(after_help = check::HELP)]
    Check(check::Arguments),
}

const HELP: &str = "Example:
  decodelab encode --field 13 --points 0..6 '3y^2 + xy + 4' |
    decodelab corrupt --field 13 --errors 17 - |
    decodelab decode --field 13 --degree 2 -";

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Mend(arguments) => mend::run(arguments),
        Command::Protect(flags) => protect::run(flags),
        Command::Decode(arguments) => decode::run(arguments),
        Command::Encode(arguments) => encode::run(arguments),
        Command::Corrupt(arguments) => corrupt::run(arguments),
        Command::Profile(arguments) => profile::run(arguments),
        Command::Solve(arguments) => solve::run(arguments),
        Command::Trace(arguments) => trace::run(arguments),
        Command::Check(arguments) => check::run(arguments),
    };
    outcome.unwrap_or_else(cli::Stop::report)
}
