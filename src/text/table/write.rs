//! A table as CSV, in a form that the reader takes back whole.

use crate::algebra::{grid::Shape, rational::Rational};
use crate::codes::snapshot::Received;
use crate::text::print::variable_names;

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

/// A grid names its points, and so does any other word that is not on 0, 1, …. A row with uncertainties has them under it.
pub fn word_csv(
    word: &[Option<Rational>],
    uncertainty: Option<&[Rational]>,
    points: &[Rational],
    variables: usize,
) -> String {
    let names = || points.iter().map(Rational::to_string);
    let is_usual = (0usize..).zip(points).all(|(index, point)| *point == index.into());
    let uncertainty = uncertainty.filter(|_| variables == 1);
    if variables != 2 && is_usual && uncertainty.is_none() {
        return write(word.chunks(points.len()).map(|row| cells(row).collect()));
    }
    let mut corner = variable_names(variables);
    if variables > 1 {
        let last = corner.split_off(variables - 2).join("\\");
        corner.push(last);
    }
    let rows = Shape { side: points.len(), variables: variables - 1 };
    let labels = |row: usize| match variables {
        1 => vec!["y".to_owned()],
        _ => rows.coordinates(row).into_iter().map(|index| points[index].to_string()).collect(),
    };
    let head = corner.into_iter().chain(names()).collect();
    let body = word
        .chunks(points.len())
        .enumerate()
        .map(|(index, row)| labels(index).into_iter().chain(cells(row)).collect());
    let doubts = uncertainty.map(|all| {
        ["uncertainty".to_owned()].into_iter().chain(all.iter().map(Rational::to_string)).collect()
    });
    write([head].into_iter().chain(body).chain(doubts))
}

fn cells(row: &[Option<Rational>]) -> impl Iterator<Item = String> {
    row.iter().map(|cell| cell.as_ref().map_or(ERASURE.to_owned(), Rational::to_string))
}

fn write(mut records: impl Iterator<Item = Vec<String>>) -> String {
    let mut bytes = Vec::new();
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(&mut bytes);
    records.try_for_each(|record| writer.write_record(record)).expect("memory takes every write");
    drop(writer);
    String::from_utf8(bytes).expect("the records are text")
}
