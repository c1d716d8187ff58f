//! A table as a word on S^m.

use super::margins::{self, Margins, Y_NAMES, find_name};
use super::sheet::{Cell, Row, Sheet, is_blank, too_many_cells};
use crate::algebra::domain::check_points;
use crate::algebra::field::{AnyField, Field};
use crate::algebra::rational::Rational;
use crate::error::{Error, Result, counted, quote};
use crate::limits;
use crate::text::{self, number};

/// A word on S^m, read from a table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    /// |S|.
    pub side: usize,
    pub variables: usize,
    pub word: Vec<Option<Rational>>,
    /// S, where the table names it.
    pub points: Option<Vec<Rational>>,
    /// How it was read, in sentences.
    pub reading: String,
}

impl Table {
    /// The reading, with the points that the word was put on.
    pub fn reading_on(&self, points: &[Rational]) -> String {
        let shown = match points {
            [first, second, third, _, _, _, _, _, .., last] if !text::points::is_run(points) => {
                format!("{first}, {second}, {third}, …, {last}")
            }
            _ => text::points::print(points),
        };
        format!("{} The points are {shown}.", self.reading)
    }
}

/// Reads a word with |S|^(m−1) rows of |S| cells. A word in one variable may also be a column.
pub fn read(field: &AnyField, text: &str, variables: usize) -> Result<Table> {
    read_any(field, text, Some(variables))
}

/// With no number of variables, a row or a column has one and anything else has two.
pub fn read_any(field: &AnyField, text: &str, variables: Option<usize>) -> Result<Table> {
    let mut sheet = Sheet::read(text)?;
    split_hex_string(field, &mut sheet)?;
    let margins = Margins::of(field, &sheet);
    let mut headings = margins.take_headings(&mut sheet);
    let header = headings.first().cloned().unwrap_or_default();
    let is_hex = is_hex(&margins, &sheet)?;

    let is_square = sheet.rows.len() == sheet.rows[0].len();
    let is_one_row = variables.map_or(!is_square, |variables| variables == 1);
    let has_labels = margins.is_label(&sheet.rows[0][0]);
    if is_one_row && (sheet.may_be_wrapped || is_hex && !has_labels && sheet.rows[0].len() > 2) {
        sheet.rows = vec![sheet.rows.drain(..).filter(|row| !is_blank(row)).flatten().collect()];
    }
    let width = sheet.square_off()?;
    let sides = margins::empty_sides(&sheet.rows);
    let (inner_width, height) = (width - sides.0 - sides.1, sheet.rows.len());
    let has_x_and_y =
        |names: &[Cell]| find_name(names, &["x"]).is_some() && find_name(names, &Y_NAMES).is_some();
    let is_two_rows =
        matches!(&sheet.rows[..], [x, y] if has_x_and_y(&[x[0].clone(), y[0].clone()]));
    let is_two_columns = (inner_width <= 2 || inner_width != height)
        && header.len() == width
        && has_x_and_y(&header);
    let is_line = height == 1 || inner_width == 1 || is_two_rows || is_two_columns;
    let variables = variables.unwrap_or(if is_line { 1 } else { 2 });

    // Where a table has the right shape with its empty columns, they are erasures.
    let fits = |width: usize| rows_for(width, variables) == height;
    if sides != (0, 0) && !fits(width) && !(is_two_columns && variables == 1) {
        let sides = if fits(width - sides.1) && variables > 1 { (0, sides.1) } else { sides };
        margins::trim_sides(&mut sheet.rows, sides);
        margins::trim_sides(&mut headings, sides);
        sheet.note("Empty columns beside it are left out.");
    }
    let labels = if is_two_columns && variables == 1 {
        Row::new()
    } else {
        margins.take_labels(&mut sheet)?
    };
    let header = headings.first().map_or(&[][..], |header| header);
    let points = match variables {
        1 if is_two_rows && labels.len() == 2 => Some(take_x(&mut sheet, &labels)),
        1 if is_two_columns => {
            sheet.rows.retain(|row| !is_blank(row));
            sheet.transpose();
            Some(take_x(&mut sheet, header))
        }
        1 => stand_in_a_row(&mut sheet, &headings).map(|()| None)?,
        2 => take_grid_margins(&margins, &mut sheet, &headings)?,
        _ => {
            // Blank lines may set the slices apart.
            if rows_for(sheet.rows[0].len(), variables) != height {
                sheet.rows.retain(|row| !is_blank(row));
            }
            None
        }
    };

    let side = sheet.rows.first().map_or(0, Vec::len);
    if sheet.rows.len() != rows_for(side, variables) {
        let gap = sheet.rows.iter().find(|row| is_blank(row)).map(|row| row[0].row);
        let refusal = wrong_height(sheet.rows.len(), side, variables, gap);
        return Err(Error::input(sheet.with_notes(&refusal)));
    }
    if side * sheet.rows.len() > limits::WORD_LENGTH {
        return Err(too_many_cells());
    }
    let word = read_cells(field, &mut sheet, is_hex)?;
    let points = points.map(|cells| read_points(field, &cells)).transpose()?;
    let shape = match variables {
        1 => format!("a word of {}", counted(side, "symbol")),
        2 => format!("a {side} × {side} grid"),
        _ => format!("a word on {side}^{variables} cells"),
    };
    let erasures = counted(word.iter().filter(|symbol| symbol.is_none()).count(), "erasure");
    let reading = sheet.with_notes(&format!("Read {shape} over {field}, with {erasures}."));
    Ok(Table { side, variables, word, points, reading })
}

pub fn read_cells(
    field: &AnyField,
    sheet: &mut Sheet,
    is_hex: bool,
) -> Result<Vec<Option<Rational>>> {
    if is_hex {
        sheet.note("The cells are hex bytes.");
    }
    let symbol = |cell: &Cell| {
        let byte = is_hex.then(|| number::hex(&cell.text)).flatten();
        let symbol = byte
            .map_or_else(|| text::cell(field, &cell.text), |byte| field.element(&byte).map(Some));
        symbol.map_err(|error| cell.blame(error))
    };
    sheet.rows.iter().flatten().map(symbol).collect()
}

fn rows_for(side: usize, variables: usize) -> usize {
    side.saturating_pow(variables.saturating_sub(1) as u32)
}

/// `40d27547` is four bytes.
pub fn split_hex_string(field: &AnyField, sheet: &mut Sheet) -> Result<()> {
    let ([row], Some(256)) = (&sheet.rows[..], field.size()) else { return Ok(()) };
    let [Cell { text, .. }] = &row[..] else { return Ok(()) };
    let digits = text.strip_prefix("0x").unwrap_or(text).to_owned();
    if digits.len() > 2 * limits::WORD_LENGTH {
        return Err(too_many_cells());
    }
    let bytes = (0..digits.len())
        .step_by(2)
        .map(|start| digits.get(start..start + 2).filter(|byte| number::is_hex_byte(byte)));
    if let Some(bytes) = bytes.collect::<Option<Vec<_>>>().filter(|bytes| bytes.len() > 2) {
        let marked: Vec<_> = bytes.into_iter().map(|byte| format!("0x{byte}")).collect();
        sheet.rows.clear();
        sheet.push(&marked.iter().map(String::as_str).collect::<Vec<_>>());
        sheet.note("The text is hex bytes.");
    }
    Ok(())
}

/// Bare bytes are hex if all have two digits, and one has a letter.
pub fn is_hex(margins: &Margins, sheet: &Sheet) -> Result<bool> {
    let rows = || sheet.rows.iter().map(|row| &row[usize::from(margins.is_label(&row[0]))..]);
    let cells = || rows().flatten().filter(|cell| !text::is_erasure(&cell.text));
    if !margins.may_be_hex || !cells().all(|cell| number::is_hex_byte(&cell.text)) {
        return Ok(false);
    }
    if cells().any(|cell| cell.text.contains(char::is_alphabetic)) {
        return Ok(true);
    }
    match cells().find(|cell| cell.text.starts_with('0')) {
        Some(padded) if margins.field.size() == Some(256) => Err(padded.blame(Error::input(format!(
            "{} may be hex or decimal, and so may the other cells. Put 0x before each, or drop the leading zeros.",
            quote(&padded.text)
        )))),
        _ => Ok(false),
    }
}

/// Of rows with these names, returns x and leaves only y.
fn take_x(sheet: &mut Sheet, names: &[Cell]) -> Row {
    sheet.note(if names.len() > 2 {
        "Only x and y are used."
    } else {
        "Its x values are the points."
    });
    let mut take = |wanted| std::mem::take(&mut sheet.rows[find_name(names, wanted).unwrap_or(0)]);
    let (x, y) = (take(&["x"]), take(&Y_NAMES));
    sheet.rows = vec![y];
    x
}

fn stand_in_a_row(sheet: &mut Sheet, headings: &[Row]) -> Result<()> {
    if sheet.rows[0].len() > 1 {
        return Ok(());
    }
    if let [header, blanks @ ..] = headings {
        let words: Vec<_> = header.iter().map(|cell| &*cell.text).collect();
        let mut name = header[0].clone();
        name.text = words.join(" ").trim().to_owned();
        let is_one_word = !name.text.contains([' ', ':']);
        if blanks.is_empty() || is_one_word {
            margins::check_lone_label(&name)?;
        }
        if let Some(blank) = blanks.first().filter(|_| is_one_word) {
            return Err(blank[0].blame(Error::input(
                "This empty cell under the heading may be an erasure or only a gap. Write ? in it, or delete it.",
            )));
        }
    }
    sheet.transpose();
    Ok(())
}

/// A text corner such as `x\y` marks the first row and column as the points.
fn take_grid_margins(
    margins: &Margins,
    sheet: &mut Sheet,
    headings: &[Row],
) -> Result<Option<Row>> {
    let (height, width) = (sheet.rows.len(), sheet.rows[0].len());
    if let [header, blanks @ ..] = headings {
        if width == height + 1 && margins::has_counter(sheet, header) {
            margins::take_column(sheet);
            sheet.note("The first column only numbers the rows.");
            return Ok(None);
        }
        let is_header = header.iter().filter(|cell| !cell.is_empty()).count() == width;
        if is_header && height + blanks.len() == width {
            sheet.rows = [blanks, &sheet.rows].concat();
            return sheet.square_off().map(|_| None);
        }
    }
    if width < 2 || height != width {
        return Ok(None);
    }
    let corner = sheet.rows[0][0].clone();
    let value = |cell: &Cell| {
        text::element(margins.field, &cell.text).or_else(|_| number::parse(&cell.text)).ok()
    };
    let across: Option<Vec<_>> = sheet.rows[0][1..].iter().map(value).collect();
    let down: Option<Vec<_>> = sheet.rows[1..].iter().map(|row| value(&row[0])).collect();
    if corner.is_empty() {
        let is_run = |side: &Option<Vec<_>>| side.as_deref().is_some_and(text::points::is_run);
        let is_points =
            across.as_ref().is_some_and(|across| check_points(margins.field, across).is_ok());
        if width > 2 && (is_points && across == down || is_run(&across) && is_run(&down)) {
            return Err(corner.blame(Error::input(
                "The corner cell is empty, so the first row may be a header. \
                 Put x\\y in the corner if it is, or ? if the corner is an erasure.",
            )));
        }
        sheet.note("The empty corner is an erasure. If the first row is a header, put x\\y there.");
    }
    if !margins.is_label(&corner) {
        return Ok(None);
    }
    if across.is_none() || across != down {
        // Where the rest of the header matches, the fault is in the one cell that does not.
        let mut odd = (1..width).filter(|&place| {
            value(&sheet.rows[0][place]).is_none_or(|top| Some(top) != value(&sheet.rows[place][0]))
        });
        if let (Some(place), None, 3..) = (odd.next(), odd.next(), width - 1) {
            let (top, side) = (&sheet.rows[0][place], &sheet.rows[place][0]);
            if value(top).is_none() {
                return Err(top.blame(Error::input(format!(
                    "The header needs the point {} here, as the first column has it.",
                    quote(&side.text)
                ))));
            }
            return Err(side.blame(Error::input(format!(
                "{} is not the header's {}. The first row and the first column must list the same points.",
                quote(&side.text),
                quote(&top.text)
            ))));
        }
        return Err(corner.blame(Error::input(format!(
            "{} is not a number. If it is the corner of a header, the first row and the first \
             column must list the same points.",
            quote(&corner.text)
        ))));
    }
    margins::take_column(sheet);
    let points = sheet.rows.remove(0);
    sheet.note("Its first row and column are the points.");
    if corner.text.starts_with(['y', 'Y']) && corner.text.ends_with(['x', 'X']) {
        sheet.transpose();
        sheet.note("Its rows are y, so it is transposed.");
    }
    Ok(Some(points))
}

fn read_points(field: &AnyField, cells: &[Cell]) -> Result<Vec<Rational>> {
    let point = |cell: &Cell| text::element(field, &cell.text).map_err(|error| cell.blame(error));
    let points: Vec<_> = cells.iter().map(point).collect::<Result<_>>()?;
    check_points(field, &points).map_err(|error| error.within("The table's points"))?;
    Ok(points)
}

fn wrong_height(height: usize, side: usize, variables: usize, gap: Option<u32>) -> String {
    let found = format!("The table has {} of {}", counted(height, "row"), counted(side, "cell"));
    let gap = gap.map(|row| {
        format!(" Row {row} is empty, and so counts as erasures. Delete it if it is only a gap.")
    });
    let advice = gap.as_deref().unwrap_or(match variables {
        _ if side == 2 && height > 3 => {
            " If these are points and symbols, head them x and y. Write a decimal comma as a point."
        }
        2 if height == side + 1 => " If the first row is a header, or the last a total, delete it.",
        2 if height + 1 == side => " If the first column is labels, delete it.",
        _ => "",
    });
    match variables {
        1 => format!("{found}, but a word in one variable is a single row or column.{advice}"),
        2 => format!("{found}, so it is not square. A grid needs as many rows as columns.{advice}"),
        _ => format!(
            "{found}. In {variables} variables it needs {side}^{} rows, one slice under another.{advice}",
            variables.saturating_sub(1)
        ),
    }
}
