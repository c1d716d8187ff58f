//! What stands around a table's numbers: titles, a header, labels and empty columns.

use super::lines::is_failed_cell;
use super::sheet::{Cell, Row, Sheet, is_blank};
use crate::algebra::field::{AnyField, Field};
use crate::algebra::rational::Rational;
use crate::error::{Error, Result, quote};
use crate::text::{self, number::is_hex_byte};

/// Tells words from symbols, which depends on the field.
pub struct Margins<'a> {
    pub field: &'a AnyField,
    /// Whether the last row looks like bytes, so that `c0` is no name.
    pub may_be_hex: bool,
}

impl<'a> Margins<'a> {
    pub fn of(field: &'a AnyField, sheet: &Sheet) -> Self {
        let last = &sheet.rows[sheet.rows.len() - 1];
        let mut cells = last.iter().skip(usize::from(last.len() > 1));
        let may_be_hex = field.size().is_some_and(|size| size >= 256 || size == 16)
            && cells.all(|cell| is_hex_byte(&cell.text) || text::is_erasure(&cell.text));
        Self { field, may_be_hex }
    }

    /// A slip such as `1O` or `a^^2`, or a spreadsheet's `#REF!` or `5-Jan`, is no label.
    pub fn is_label(&self, cell: &Cell) -> bool {
        let text = &*cell.text;
        let has_word =
            text.as_bytes().windows(3).any(|run| run.iter().all(u8::is_ascii_alphabetic));
        let is_wordy = match text.chars().next() {
            Some('>' | '\u{fffd}') => true,
            Some(first) if first.is_alphabetic() => {
                has_word || text.contains('=') || !text.contains(['^', '+'])
            }
            _ => has_word && text.contains(' '),
        };
        is_wordy
            && !is_failed_cell(text)
            && !(self.may_be_hex && is_hex_byte(text))
            && text::cell(self.field, text).is_err()
    }

    /// Takes off the rows of words above the table. Returns the last, with the blank rows under it.
    pub fn take_headings(&self, sheet: &mut Sheet) -> Vec<Row> {
        let width = sheet.rows[sheet.rows.len() - 1].len();
        let is_heading = |row: &Row| {
            let filled = || row.iter().filter(|cell| !cell.is_empty());
            let labels = filled().filter(|cell| self.is_label(cell)).count();
            let starts_with_label = filled().next().is_some_and(|cell| self.is_label(cell));
            2 * labels > filled().count() || starts_with_label && row.len() != width
        };
        // With nothing but words, the first of them is the cell to blame.
        let start = sheet.rows.iter().position(|row| !is_blank(row) && !is_heading(row));
        let mut headings: Vec<_> = sheet.rows.drain(..start.unwrap_or(0)).collect();
        let Some(last) = headings.iter().rposition(|row| !is_blank(row)) else { return headings };
        let (first, end) = (headings[0][0].row, headings[last][0].row);
        let texts = headings[0].iter().filter(|cell| !cell.is_empty()).map(|cell| &*cell.text);
        let opening = quote(&itertools::join(texts, " "));
        sheet.note(&match last {
            0 => format!("Row {first}, {opening}, is skipped as a heading."),
            _ => format!("Rows {first} to {end}, from {opening}, are skipped as headings."),
        });
        headings.split_off(last)
    }

    /// Takes off a first column of words, and returns them.
    pub fn take_labels(&self, sheet: &mut Sheet) -> Result<Row> {
        if !sheet.rows.iter().all(|row| is_blank(row) || row.len() > 1 && self.is_label(&row[0])) {
            return Ok(Row::new());
        }
        let labels = take_column(sheet);
        if let [only] = &labels[..] {
            check_lone_label(only)?;
        }
        sheet.note(&format!(
            "The first column, from {}, is taken as labels.",
            quote(&labels[0].text)
        ));
        Ok(labels)
    }
}

/// Before a single row or column, `O`, `d2` or `about 3` is more likely a symbol, and to skip it would move
/// all the others to the wrong points.
pub fn check_lone_label(label: &Cell) -> Result<()> {
    let text = &*label.text;
    let has_number = text.split(' ').any(|word| word.parse::<Rational>().is_ok());
    let is_name = text.len() > 2 && !has_number || matches!(text, "y" | "w" | "r" | "f");
    if is_name || text.ends_with(['=', ':']) {
        return Ok(());
    }
    Err(label.blame(Error::input(format!(
        "{} is not a number. Delete it if it is a label, or write ? if it is an erasure.",
        quote(text)
    ))))
}

pub fn take_column(sheet: &mut Sheet) -> Row {
    let take = |row: &mut Row| if row.len() > 1 { row.remove(0) } else { row[0].clone() };
    sheet.rows.iter_mut().map(take).collect()
}

/// The empty columns at the left and at the right of rows of one length.
pub fn empty_sides(rows: &[Row]) -> (usize, usize) {
    let (mut left, mut right) = (usize::MAX, usize::MAX);
    for row in rows.iter().filter(|row| !is_blank(row)) {
        left = left.min(row.iter().take_while(|cell| cell.is_empty()).count());
        right = right.min(row.iter().rev().take_while(|cell| cell.is_empty()).count());
    }
    if left == usize::MAX { (0, 0) } else { (left, right) }
}

pub fn trim_sides(rows: &mut [Row], (left, right): (usize, usize)) {
    for row in rows.iter_mut().filter(|row| row.len() > left + right) {
        row.truncate(row.len() - right);
        row.drain(..left);
    }
}

/// Whether the first column numbers the rows, under a header that has no name of a symbol for it.
pub fn has_counter(sheet: &Sheet, header: &[Cell]) -> bool {
    let names = ["", "x", "i", "n", "id", "no", "row", "index"];
    let is_named = |corner: &Cell| {
        corner.text.contains('\\')
            || names.iter().any(|name| corner.text.eq_ignore_ascii_case(name))
    };
    let counts_from = |first: usize| {
        (first..).zip(&sheet.rows).all(|(number, row)| row[0].text == number.to_string())
    };
    (header.len() + 1 == sheet.rows[0].len() || header.first().is_some_and(is_named))
        && (counts_from(0) || counts_from(1))
}

/// The place of the first of these names.
pub fn find_name(cells: &[Cell], names: &[&str]) -> Option<usize> {
    cells.iter().position(|cell| {
        let text = cell.text.trim_end_matches([' ', '=', ':']);
        names.iter().any(|name| text.eq_ignore_ascii_case(name))
    })
}

pub const Y_NAMES: [&str; 6] = ["y", "f(x)", "p(x)", "r(x)", "value", "symbol"];
