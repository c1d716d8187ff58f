//! `decodelab encode`: a polynomial in, its table out.

use super::word::{self, FieldFlags};
use super::{Outcome, whole};
use decodelab::internal::{AnyField, limits, text::polynomial};
use decodelab::{MultiPoly, Rational, Result};
use std::process::ExitCode;

pub const HELP: &str = "Examples:
  decodelab encode --field 13 --points 0..6 '3y^2 + xy + 4' > grid.csv
  decodelab encode --field 2^4 --points 1..15 '(a + 1)x^2 + a^3'
  decodelab encode --field Q --points 0,1/2,1 --variables 2 'x/3'";

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    field: FieldFlags,
    /// The points, such as 0..6 or 1,3,9
    #[arg(long, allow_hyphen_values = true)]
    points: String,
    /// The number of variables [default: as many as the polynomial needs]
    #[arg(long, value_name = "M", value_parser = whole::<u32>)]
    variables: Option<u32>,
    /// Refuse a polynomial of a higher total degree
    #[arg(long, value_name = "D", value_parser = whole::<u32>)]
    degree: Option<u32>,
    /// In x, y, z and w, or x1, x2, …
    #[arg(allow_hyphen_values = true)]
    polynomial: String,
}

pub fn run(arguments: Arguments) -> Outcome {
    let field = arguments.field.read()?;
    let points = word::read_points(&field, &arguments.points)?;
    let message = match arguments.variables {
        Some(variables) => polynomial::parse(&field, &arguments.polynomial, variables as usize),
        None => in_fewest_variables(&field, &arguments.polynomial),
    }?;
    let degree = arguments.degree.map_or(message.degree().unwrap_or(0), |degree| degree as usize);
    let code = word::code(field, points, message.variables(), degree)?;
    let symbols = code.encode(&message)?.into_iter().map(Some).collect();
    word::print_csv(&word::problem(code, symbols))?;
    Ok(ExitCode::SUCCESS)
}

fn in_fewest_variables(field: &AnyField, text: &str) -> Result<MultiPoly<Rational>> {
    let parse = |variables| polynomial::parse(field, text, variables);
    // Four variables have every letter, so theirs is the refusal that names the real fault.
    (1..=limits::VARIABLES).find_map(|variables| parse(variables).ok()).map_or_else(|| parse(4), Ok)
}
