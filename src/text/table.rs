//! Tables as people paste them: from a spreadsheet, a CSV file or a nested list.

use crate::algebra::domain::check_points;
use crate::algebra::field::AnyField;
use crate::algebra::rational::Rational;
use crate::error::{Error, Result, counted, quote};
use crate::{limits, sort::sorted};

/// A word on S^m, read from a table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    /// |S|.
    pub side: usize,
    pub word: Vec<Option<Rational>>,
    /// S, where the table has a header that names it.
    pub points: Option<Vec<Rational>>,
}

/// Reads a word with |S|^(m−1) rows of |S| cells. A word in one variable may also be a column.
pub fn read(field: &AnyField, text: &str, variables: usize) -> Result<Table> {
    let mut rows = cells(text)?;
    if variables == 1 && rows.iter().all(|row| row.len() <= 1) {
        rows = vec![rows.into_iter().map(|row| row.concat()).collect()];
    }
    // A separator at the end of every line is not a column, where the grid is square without it.
    let has_spare_end =
        |row: &Vec<String>| row.len() == rows.len() + 1 && row.last().is_some_and(String::is_empty);
    if variables == 2 && rows.iter().all(has_spare_end) {
        rows.iter_mut().for_each(|row| drop(row.pop()));
    }
    let points = if variables == 2 { take_header(field, &mut rows)? } else { None };
    let side = width(&rows)?;
    let height = side.saturating_pow(variables.saturating_sub(1) as u32);
    if variables > 2 && rows.len() != height {
        // Blank lines may set the slices apart.
        rows.retain(|row| !is_blank(row));
    }
    if rows.len() != height {
        return Err(wrong_height(rows.len(), side, variables));
    }

    let mut word = Vec::with_capacity(height * side);
    for (row, cells) in (1..).zip(&rows) {
        for column in 0..side {
            let cell = super::cell(field, cells.get(column).map_or("", String::as_str));
            word.push(
                cell.map_err(|error| error.within(format!("Row {row}, column {}", column + 1)))?,
            );
        }
    }
    Ok(Table { side, word, points })
}

/// The text's cells, without the blank rows above and below them.
pub fn cells(text: &str) -> Result<Vec<Vec<String>>> {
    if text.len() > limits::TEXT_BYTES {
        return Err(Error::over_budget(format!(
            "A table may have {} MB at most.",
            limits::TEXT_BYTES >> 20
        )));
    }
    let text =
        unbracket(&text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n"));
    let (delimiter, body) = match text.strip_prefix("sep=").map(str::as_bytes) {
        Some([delimiter, b'\n', ..]) => (Some(*delimiter), &text["sep=;\n".len()..]),
        _ => (
            [b'\t', b';', b','].into_iter().find(|&mark| text.as_bytes().contains(&mark)),
            text.as_str(),
        ),
    };
    let mut rows = match delimiter {
        Some(delimiter) => delimited(body, delimiter)?,
        None => {
            body.lines().map(|line| line.split_whitespace().map(str::to_owned).collect()).collect()
        }
    };
    rows.truncate(rows.iter().rposition(|row| !is_blank(row)).map_or(0, |last| last + 1));
    match rows.iter().position(|row| !is_blank(row)) {
        Some(first) => Ok(rows.split_off(first)),
        None => Err(Error::input(
            "There is nothing to read. Paste rows of numbers, with ? for an erasure.",
        )),
    }
}

fn delimited(text: &str, delimiter: u8) -> Result<Vec<Vec<String>>> {
    // The CSV reader skips empty lines, which here are rows of erasures.
    let padded = text.replace('\n', " \n");
    let mut builder = csv::ReaderBuilder::new();
    let reader = builder
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(padded.as_bytes());
    let row =
        |record: csv::StringRecord| record.iter().map(|cell| cell.trim().to_owned()).collect();
    let rows: csv::Result<_> = reader.into_records().map(|record| record.map(row)).collect();
    rows.map_err(|_| {
        Error::input("The table is not readable as text. Save it as CSV, or copy its cells.")
    })
}

/// `[[1, 2], [3, 4]]` becomes one line for each inner list.
fn unbracket(text: &str) -> String {
    if !text.trim_start().starts_with('[') {
        return text.to_owned();
    }
    let lists =
        text.split('[').filter_map(|opened| Some(opened.split_once(']')?.0.replace('\n', " ")));
    lists.collect::<Vec<_>>().join("\n")
}

fn is_blank(row: &[String]) -> bool {
    row.iter().all(String::is_empty)
}

/// A text corner such as `x\y` marks the first row and column as the points.
fn take_header(field: &AnyField, rows: &mut Vec<Vec<String>>) -> Result<Option<Vec<Rational>>> {
    let corner = &rows[0][0];
    let first_row =
        || rows[0][1..].iter().map(|cell| super::element(field, cell)).collect::<Result<Vec<_>>>();
    let first_column = || {
        rows[1..].iter().map(|row| super::element(field, row.first().map_or("", String::as_str)))
    };
    let labels = first_row()
        .ok()
        .filter(|across| first_column().collect::<Result<Vec<_>>>().as_ref() == Ok(across));
    if corner.is_empty()
        && labels
            .as_ref()
            .is_some_and(|labels| labels.len() > 1 && check_points(field, labels).is_ok())
    {
        return Err(Error::input(
            "The corner cell is empty, so the first row may be a header. \
             Put x\\y in the corner if it is, or ? if the corner is an erasure.",
        ));
    }
    if rows[0].len() == 1
        || !corner.contains(char::is_alphabetic)
        || super::cell(field, corner).is_ok()
    {
        return Ok(None);
    }
    let Some(points) = labels else {
        return Err(Error::input(format!(
            "Row 1, column 1: {} is not a number. If it is the corner of a header, the first row and the first \
             column must list the same points.",
            quote(corner)
        )));
    };
    check_points(field, &points).map_err(|error| error.within("The header"))?;
    *rows = rows[1..].iter().map(|row| row[1..].to_vec()).collect();
    Ok(Some(points))
}

/// The length that all the rows have, blank ones aside.
fn width(rows: &[Vec<String>]) -> Result<usize> {
    let filled: Vec<_> = (1..)
        .zip(rows)
        .filter(|(_, row)| !is_blank(row))
        .map(|(number, row)| (number, row.len()))
        .collect();
    // The median is the usual length, so that the odd row out gets the blame even if it is first.
    let lengths = sorted(filled.iter().map(|&(_, length)| length));
    let usual = lengths.get(lengths.len() / 2).copied().unwrap_or(rows[0].len());
    match filled.iter().find(|&&(_, length)| length != usual) {
        Some((number, length)) => Err(Error::input(format!(
            "Row {number} has {}, but other rows have {usual}. Make every row the same length, with ? for an erasure.",
            counted(*length, "cell")
        ))),
        None => Ok(usual),
    }
}

fn wrong_height(height: usize, side: usize, variables: usize) -> Error {
    let found = format!("The table has {} of {}", counted(height, "row"), counted(side, "cell"));
    Error::input(match variables {
        1 => format!("{found}, but a word in one variable is a single row or column."),
        2 => {
            format!(
                "{found}, so it is not square. A grid on S × S needs as many rows as columns, and an empty row counts as erasures."
            )
        }
        _ => format!(
            "{found}. In {variables} variables it needs {side}^{} rows, one slice under another.",
            variables - 1
        ),
    })
}
