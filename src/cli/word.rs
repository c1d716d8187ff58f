//! A word on the command line: the flags that say how to read one, and its CSV.

use super::{Outcome, print, read, remark, whole};
use decodelab::internal::text::{self, table};
use decodelab::internal::{AnyField, Code, PRODUCT_RM, REED_SOLOMON, WordProblem};
use decodelab::{Error, Rational, Result};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct FieldFlags {
    /// The field, such as 13, 2^8 or Q
    #[arg(long)]
    field: String,
    /// An extension field's modulus, such as 285 for x^8+x^4+x^3+x^2+1 [default: the Conway polynomial]
    #[arg(long, value_name = "INTEGER", value_parser = whole::<u64>)]
    modulus: Option<u64>,
}

impl FieldFlags {
    pub fn read(&self) -> Result<AnyField> {
        text::field::parse(&self.field, self.modulus)
    }
}

#[derive(clap::Args)]
pub struct WordFlags {
    #[command(flatten)]
    field: FieldFlags,
    /// The points, such as 1..7 or 1,3,9 [default: the table's own, or else 0, 1, …]
    #[arg(long, allow_hyphen_values = true)]
    points: Option<String>,
    /// The number of variables [default: 1 for a row or a column, 2 for a grid]
    #[arg(long, value_name = "M", value_parser = whole::<u32>)]
    variables: Option<u32>,
    /// The table: CSV, spreadsheet cells, a Python or MATLAB list, or LaTeX; - is standard input
    file: PathBuf,
}

impl WordFlags {
    /// Says on standard error how the table was read.
    pub fn read(&self, degree: usize) -> Outcome<WordProblem> {
        let field = self.field.read()?;
        let given = self.points.as_ref().map(|points| read_points(&field, points)).transpose()?;
        let source = read(&self.file)?;
        if source
            .trim_start()
            .strip_prefix('{')
            .is_some_and(|rest| rest.trim_start().starts_with('"'))
        {
            return Err(
                Error::input("That is a JSON problem, not a table. Use decodelab solve.").into()
            );
        }
        let table = table::read_any(&field, &source, self.variables.map(|count| count as usize))?;
        let refuse = |message: String| Err(Error::input(message).at("code.points").into());
        let points = match (given, table.points.clone()) {
            (Some(given), Some(own)) if given != own => {
                return refuse(
                    "The table names other points than --points does. Leave --points out.".into(),
                );
            }
            (Some(given), _) if given.len() != table.side => {
                return refuse(format!(
                    "--points gives {}, but the table needs {}.",
                    given.len(),
                    table.side
                ));
            }
            (Some(points), _) | (_, Some(points)) => points,
            (None, None) => text::points::first(&field, table.side)?,
        };
        remark(&table.reading_on(&points));
        Ok(WordProblem {
            uncertainty: table.uncertainty,
            ..problem(code(field, points, table.variables, degree)?, table.word)
        })
    }
}

pub fn read_points(field: &AnyField, points: &str) -> Result<Vec<Rational>> {
    text::points::parse(field, points).map_err(|error| error.within("--points"))
}

pub fn code(
    field: AnyField,
    points: Vec<Rational>,
    variables: usize,
    degree: usize,
) -> Result<Code> {
    let family = if variables == 1 { REED_SOLOMON } else { PRODUCT_RM };
    let code = Code::plain(family, field, points, variables, degree);
    code.check().map(|()| code)
}

/// Under the quickest decoder that reaches half the minimum distance.
pub fn problem(code: Code, word: Vec<Option<Rational>>) -> WordProblem {
    let decoder = if code.variables == 1 { "gao" } else { "kim-kopparty-fast" };
    WordProblem { code, word, uncertainty: None, decoder: decoder.into(), sent: None }
}

pub fn print_csv(problem: &WordProblem) -> Outcome<()> {
    let Code { points, variables, .. } = &problem.code;
    print(&table::write::word_csv(
        &problem.word,
        problem.uncertainty.as_deref(),
        points,
        *variables,
    ))
}
