//! A table as CSV, in a form that the reader takes back whole.

use crate::algebra::rational::Rational;
use crate::codes::snapshot::Received;

const ERASURE: &str = "?";

/// A word's rows, with `None` for an erasure. Slices stand one under another.
pub fn word_rows(word: &Received, side: usize) -> Vec<Vec<Option<Rational>>> {
    let cell = |place: usize| (!word.is_erased(place)).then(|| word.symbols[place].clone());
    let cells: Vec<_> = (0..word.symbols.len()).map(cell).collect();
    cells.chunks(side).map(<[_]>::to_vec).collect()
}

pub fn csv(rows: &[Vec<Option<Rational>>]) -> String {
    write(rows.iter().map(|row| cells(row).collect()))
}

/// A grid names its points, and so does a row that is not on 0, 1, ….
pub fn word_csv(rows: &[Vec<Option<Rational>>], points: &[Rational], variables: usize) -> String {
    let names = || points.iter().map(Rational::to_string);
    let is_usual = (0usize..).zip(points).all(|(index, point)| *point == index.into());
    let (corner, labels): (_, Vec<_>) = match variables {
        1 if !is_usual => ("x", vec!["y".to_owned()]),
        2 => ("x\\y", names().collect()),
        _ => return csv(rows),
    };
    let head = [corner.to_owned()].into_iter().chain(names()).collect();
    let body = labels.into_iter().zip(rows);
    let body = body.map(|(label, row)| [label].into_iter().chain(cells(row)).collect());
    write([head].into_iter().chain(body))
}

fn cells(row: &[Option<Rational>]) -> impl Iterator<Item = String> {
    row.iter().map(|cell| cell.as_ref().map_or(ERASURE.to_owned(), Rational::to_string))
}

fn write(mut records: impl Iterator<Item = Vec<String>>) -> String {
    let mut bytes = Vec::new();
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(&mut bytes);
    records.try_for_each(|record| writer.write_record(record)).expect("memory takes every write");
    drop(writer);
    String::from_utf8_lossy(&bytes).into_owned()
}
