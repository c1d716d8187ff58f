//! Points and uncertainties that a table's header and labels name.

use super::margins::{self, Margins, Y_NAMES, find_name};
use super::sheet::{Cell, Row, Sheet, is_blank};
use crate::algebra::field::AnyField;
use crate::algebra::{grid::Shape, rational::Rational};
use crate::codes::word::check_uncertainty;
use crate::error::{Error, Result, quote};
use crate::text::{self, number};

pub const UNCERTAINTY_NAMES: [&str; 5] = ["uncertainty", "uncertainties", "u", "u(x)", "doubt"];

/// The points of cells such as `y=1, y=2` or `f(1), f(2)`, if all of them are such, with that letter.
pub fn points(field: &AnyField, cells: &[Cell]) -> Option<(char, Row)> {
    let named = |cell: &Cell| {
        let call = || cell.text.strip_suffix(')')?.split_once('(');
        let (name, value) = cell.text.split_once('=').or_else(call)?;
        let mut letters = name.trim().chars();
        let letter = letters.next().filter(|_| letters.all(|index| index.is_ascii_digit()))?;
        let is_number = number::parse(value).is_ok() || text::element(field, value).is_ok();
        is_number.then(|| (letter.to_ascii_lowercase(), cell.with_text(value.trim())))
    };
    let (letters, points): (Vec<_>, _) =
        cells.iter().map(named).collect::<Option<Vec<_>>>()?.into_iter().unzip();
    Some((*letters.first()?, points))
}

/// Refuses unless the two lists of cells name the same points.
pub fn check_same(field: &AnyField, across: &[Cell], down: &[Cell]) -> Result<()> {
    let value = |cell: &Cell| text::element(field, &cell.text).ok();
    match across.iter().zip(down).find(|(top, side)| value(top) != value(side)) {
        Some((top, side)) => Err(side.blame(Error::input(format!(
            "{} is not the header's {}. The rows and the columns must have the same points.",
            quote(&side.text),
            quote(&top.text)
        )))),
        None => Ok(()),
    }
}

/// Of rows with these names, leaves only y. Returns x and the uncertainties, where they are there.
pub fn take_apart(sheet: &mut Sheet, names: &[Cell]) -> Result<(Option<Row>, Option<Row>)> {
    let mut take = |wanted| Some(std::mem::take(&mut sheet.rows[find_name(names, wanted)?]));
    let (x, y, uncertainty) = (take(&["x"]), take(&Y_NAMES), take(&UNCERTAINTY_NAMES));
    for (name, other) in names.iter().zip(&sheet.rows).filter(|(_, other)| !other.is_empty()) {
        let is_share = |cell: &Cell| {
            number::parse(&cell.text).is_ok_and(|value| check_uncertainty(&value).is_ok())
        };
        let is_weight =
            find_name(std::slice::from_ref(name), &["weight", "w", "reliability", "confidence"])
                .is_some();
        if is_weight || !name.is_empty() && other.len() > 2 && other.iter().all(is_share) {
            return Err(name.blame(Error::input(format!(
                "{} may say how sure each symbol is. Head it “uncertainty” if 0 means sure and 1 erased, or else delete it.",
                quote(&name.text)
            ))));
        }
    }
    let is_more = sheet.rows.iter().any(|other| !other.is_empty());
    sheet.rows = vec![y.unwrap_or_default()];
    for (is_so, note) in [
        (x.is_some(), "Its x values are the points."),
        (uncertainty.is_some(), "Each symbol has its uncertainty."),
        (is_more, "The rest is not used."),
    ] {
        if is_so {
            sheet.note(note);
        }
    }
    Ok((x, uncertainty))
}

pub fn uncertainty(cell: &Cell) -> Result<Rational> {
    if cell.is_empty() {
        return Err(
            cell.blame(Error::input("This symbol has no uncertainty. Write 0 if it is sure."))
        );
    }
    let value =
        number::parse(&cell.text).and_then(|value| check_uncertainty(&value).map(|()| value));
    value.map_err(|error| cell.blame(error))
}

/// How many variables a header such as `x,y\z,1,2,3` names, if it is three or more.
pub fn variables_of_slices(margins: &Margins, header: &[Cell]) -> Option<usize> {
    let corner = header.iter().position(|cell| cell.text.contains('\\'))?;
    (corner > 0 && header[..corner].iter().all(|cell| margins.is_label(cell))).then_some(corner + 2)
}

/// Under that header each row starts with its other coordinates. Takes all that off, and returns the points.
pub fn take_slice_margins(
    field: &AnyField,
    sheet: &mut Sheet,
    header: &[Cell],
    variables: usize,
) -> Result<Row> {
    let padding = header
        .iter()
        .rev()
        .take_while(|cell| cell.is_empty())
        .count()
        .min(margins::empty_sides(&sheet.rows).1);
    margins::trim_sides(&mut sheet.rows, (0, padding));
    let header = &header[..header.len() - padding];
    let points = header[variables - 1..].to_vec();
    sheet.rows.retain(|row| !is_blank(row));
    let shape = Shape { side: points.len(), variables: variables - 1 };
    if shape.side.checked_pow(shape.variables as u32) != Some(sheet.rows.len())
        || sheet.width()? != header.len()
    {
        return Err(Error::input(format!(
            "The header has {side} points, so the table needs {side}^{} rows of {} cells.",
            shape.variables,
            header.len(),
            side = shape.side
        )));
    }
    for (index, row) in sheet.rows.iter().enumerate() {
        let expected: Row =
            shape.coordinates(index).into_iter().map(|point| points[point].clone()).collect();
        check_same(field, &expected, row)?;
    }
    (1..variables).for_each(|_| drop(margins::take_column(sheet)));
    sheet.note("Its first row and columns are the points.");
    Ok(points)
}
