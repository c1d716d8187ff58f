//! The augmented matrix, with what each step of the row reduction does to it.

use super::moment::Moment;
use crate::picture::{Ink, Marks, Picture, Rect};
use crate::ui::why::Why;
use crate::views::row::Row;
use decodelab::Rational;
use decodelab::internal::codes::rs::berlekamp_welch::Step;

const HEADS: f64 = 24.0;

pub fn draw(picture: &mut Picture, moment: &Moment, word: &Row, area: Rect) {
    let (height, width) = (moment.rows.len(), moment.unknowns() + 1);
    let notes = if area.width < 450.0 { 6.0 } else { 150.0 };
    let across = ((area.width - 18.0 - notes) / width as f64).clamp(1.0, 58.0);
    let down = ((area.height - HEADS) / height.max(1) as f64)
        .clamp(if height <= 12 { 17.0 } else { 1.0 }, 46.0);
    let place = |row: usize, column: usize| {
        let gap = if column + 1 == width { 6.0 } else { 0.0 };
        Rect::new(
            area.x + 18.0 + column as f64 * across + gap,
            area.y + HEADS + row as f64 * down,
            across,
            down,
        )
    };
    let (first, last) = (place(0, 0), place(height.saturating_sub(1), width - 1));
    let (rows, columns) = match moment.step {
        Step::Pivot { column, row, .. } => (Some(*row), vec![*column]),
        Step::Free { column } => (None, vec![*column]),
        Step::Contradiction { row: Some(row) } => (Some(*row), Vec::new()),
        _ => (None, moment.free.iter().map(|(column, _)| *column).collect()),
    };
    rows.map(|row| {
        picture.band("present row", Rect { x: area.x, width: area.width, ..place(row, 0) })
    });
    for column in columns {
        picture.band(
            "present column",
            Rect { y: area.y, height: last.bottom() - area.y, ..place(0, column) },
        );
    }
    for column in 0..width - 1 {
        picture
            .text(
                ("unknown", column),
                (place(0, column).center().0, area.y + 10.0),
                format!("${}$", moment.unknown(column)),
            )
            .middle()
            .optional();
    }
    picture.line("equals", (last.x - 3.0, first.y), (last.x - 3.0, last.bottom()), Ink::Neutral);
    let mut foot = Rect::new(area.x, last.bottom() + 4.0, area.width, 0.0);
    for (row, entries) in moment.rows.iter().enumerate() {
        let middle = place(row, 0).center().1;
        picture
            .note(("row", row), (area.x + 8.0, middle), (row + 1).to_string())
            .size(12.0)
            .middle()
            .optional();
        for (column, value) in entries.iter().enumerate() {
            let marks = Marks::PROPOSED.when(moment.pivots.get(row) == Some(&column))
                | Marks::FADED.when(moment.pivots.contains(&column) && value.is_zero());
            let cell = place(row, column).inset(1.2);
            let entry = picture.tile(
                ("entry", row, column),
                cell,
                moment.numerals.in_width(value, cell.width),
                marks,
            );
            entry.why(&origin(moment, word, row, column)).comes_from(("equation", row));
        }
        let Some(note) = note(moment, row) else { continue };
        if notes > 100.0 {
            picture
                .text(("operation", row), (last.right() + 8.0, middle), note)
                .size(14.0)
                .within(area.right() - last.right() - 8.0)
                .optional();
        } else if height <= 12 {
            foot = picture.paragraph(
                ("operation", row),
                foot,
                &format!("[faint:Row {}:] {note}", row + 1),
                |line| line.size(13.0),
            );
        }
    }
}

/// A row as it was before the pivot, once that has swapped two of them.
fn before<'a>(moment: &Moment<'a>, row: usize) -> Option<&'a [Rational]> {
    let Step::Pivot { row: own, found_in, .. } = *moment.step else { return None };
    Some(moment.rows_before.get(if row == own {
        found_in
    } else if row == found_in {
        own
    } else {
        row
    })?)
}

fn origin(moment: &Moment, word: &Row, row: usize, column: usize) -> Why {
    match (moment.step, before(moment, row)) {
        (Step::Pivot { row: own, pivot, .. }, Some(old)) if *own == row => {
            Why::of(&[(&old[column], 1), (pivot, -1)])
        }
        (Step::Pivot { row: own, column: cleared, .. }, Some(old)) => Why::of(&[(&old[column], 1)])
            .minus(&[(&old[*cleared], 1), (&moment.rows[*own][column], 1)]),
        (Step::Matrix, _) => {
            let place = moment.kept[row];
            let (x, symbol) = (&moment.setting().points[place], &word.values[place]);
            match column {
                _ if column == moment.unknowns() => {
                    Why::of(&[(symbol, 1), (x, moment.errors as i32)])
                }
                _ if column < moment.product_terms() => {
                    Why::of(&[(x, moment.power_of(column) as i32)])
                }
                _ => Why::default().minus(&[(symbol, 1), (x, moment.power_of(column) as i32)]),
            }
        }
        _ => Why::default(),
    }
}

/// What stands at the end of a row.
fn note(moment: &Moment, row: usize) -> Option<String> {
    match moment.step {
        Step::Pivot { row: own, found_in, pivot, .. } if *own == row => {
            let source =
                if found_in == own { String::new() } else { format!("old row {}, ", found_in + 1) };
            Some(format!("{source}times ${}$", moment.numerals.power(pivot, -1)))
        }
        Step::Pivot { row: own, column, .. } => {
            let factor = Some(&before(moment, row)?[*column]).filter(|factor| !factor.is_zero())?;
            Some(format!(
                "[faint:minus] ${}·$[faint:row {}]",
                moment.numerals.power(factor, 1),
                own + 1
            ))
        }
        Step::Contradiction { row: Some(own) } if *own == row => {
            Some(format!("[wrong:$0 = {}$]", moment.numerals.symbol(moment.rows[row].last()?)))
        }
        Step::Solved { .. } => {
            let column = *moment.pivots.get(row)?;
            Some(format!(
                "[proposal:${} = {}$]",
                moment.unknown(column),
                moment.numerals.symbol(moment.solved.as_ref()?.unknowns.get(column)?)
            ))
        }
        _ => None,
    }
}
