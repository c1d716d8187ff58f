//! A word in one variable that can be touched, wrapped over as many lines as it needs, with each
//! symbol's point above it and optionally a note beneath.

use super::Stage;
use crate::picture::{Cells, Marks, Picture, Rect, Role, Size, typeset};
use crate::ui::{numerals::Numerals, why::Why};
use decodelab::Rational;
use decodelab::internal::{AnyField, Received};
use std::rc::Rc;

/// The heights of a point, a symbol and a note, where there is room.
const POINT: f64 = 16.0;
const SYMBOL: f64 = 38.0;
const NOTE: f64 = 28.0;

#[derive(Clone, Default, PartialEq)]
pub struct Note {
    pub label: String,
    pub marks: Marks,
    pub why: Why,
}

#[derive(Clone, PartialEq)]
pub struct Strip {
    pub field: AnyField,
    pub numerals: Numerals,
    pub points: Vec<Rational>,
    pub word: Rc<Received>,
    pub marks: Vec<Marks>,
    /// Room is kept for notes wherever there is a list, so that the picture does not jump.
    pub notes: Option<Vec<Option<Note>>>,
    pub current: Option<usize>,
    /// Markup.
    pub title: String,
}

struct Layout {
    per_line: usize,
    pitch: Size,
    /// 1 where all has its full height; below that, the points are left out.
    squeeze: f64,
    lines: usize,
    top: f64,
}

impl Strip {
    /// It takes less than half of the picture.
    pub fn height(&self, picture: Size) -> f64 {
        let layout = self.layout(picture);
        layout.top + layout.lines as f64 * layout.pitch.height
    }

    fn layout(&self, picture: Size) -> Layout {
        let top = 4.0 + 18.0 * typeset::wrap(&self.title, 13.0, true, picture.width).len() as f64;
        let (count, most) = (self.points.len(), (picture.height * 0.5 - top).max(1.0));
        let cells = SYMBOL + if self.notes.is_some() { NOTE } else { 0.0 };
        let longest = self
            .word
            .symbols
            .iter()
            .map(|symbol| self.numerals.symbol(symbol).chars().count())
            .max()
            .unwrap_or(1);
        let wanted = 4.0 + 7.7 * longest.clamp(3, 8) as f64;
        let fits = |&lines: &usize| {
            picture.width / count.div_ceil(lines) as f64 >= wanted
                || (lines + 1) as f64 * cells * 0.4 > most
        };
        let per_line = count.div_ceil((1..count).find(fits).unwrap_or(count));
        let lines = count.div_ceil(per_line);
        let height = (most / lines as f64).min(POINT + cells);
        let squeeze = if height < POINT + cells { (height / cells).min(0.99) } else { 1.0 };
        Layout {
            per_line,
            pitch: Size { width: (picture.width / per_line as f64).min(wanted + 40.0), height },
            squeeze,
            lines,
            top,
        }
    }
}

impl Layout {
    fn column(&self, place: usize) -> Rect {
        let (across, down) = ((place % self.per_line) as f64, (place / self.per_line) as f64);
        Rect::new(
            across * self.pitch.width,
            self.top + down * self.pitch.height,
            self.pitch.width,
            self.pitch.height,
        )
    }

    fn symbol(&self, place: usize) -> Rect {
        let column = self.column(place);
        Rect {
            y: column.y + if self.squeeze < 1.0 { 0.0 } else { POINT },
            height: SYMBOL * self.squeeze,
            ..column
        }
    }

    fn note(&self, place: usize) -> Rect {
        let symbol = self.symbol(place);
        Rect { y: symbol.bottom(), height: NOTE * self.squeeze, ..symbol }
    }
}

impl Strip {
    /// At the top of the picture. Returns the room under it.
    pub fn draw(&self, picture: &mut Picture, stage: &Stage) -> Rect {
        picture.caption("word", picture.whole(), &self.title);
        let (layout, word) = (self.layout(stage.size), &self.word);
        let gap = if layout.pitch.width < 22.0 || layout.squeeze < 0.6 { 0.6 } else { 1.5 };
        if let Some(place) = self.current {
            picture
                .band("present symbol", layout.column(place))
                .outline(crate::picture::Ink::StepEdge, 1.5);
        }
        for (place, point) in self.points.iter().enumerate() {
            let (column, area) = (layout.column(place), layout.symbol(place).inset(gap));
            if layout.squeeze == 1.0 {
                let at = (column.center().0, column.y + POINT / 2.0);
                picture
                    .note(("point", place), at, self.numerals.symbol(point))
                    .size(12.0)
                    .middle()
                    .optional();
            }
            let marks = self.marks[place] | Marks::ERASED.when(word.is_erased(place));
            let label = match word.is_erased(place) {
                true => "?".to_owned(),
                false => self.numerals.in_width(&word.symbols[place], area.width),
            };
            let name = format!("At {}: {label}{}", self.numerals.exact(point), marks.describe());
            (picture.tile(("cell", place), area, label, marks))
                .uncertainty(word.uncertainty(place).to_f64())
                .role(Role::Cell(place))
                .link(format!("symbol-{place}"))
                .says(name);
        }
        for (place, note) in self.notes.iter().flatten().enumerate() {
            if let Some(Note { label, marks, why }) = note {
                let area = layout.note(place).inset(gap);
                picture
                    .tile(("note", place), area, label, *marks)
                    .why(why)
                    .comes_from(("cell", place));
            }
        }
        picture.cells =
            Some(Cells::new(&self.title, word.clone(), &self.field, stage.editing.clone()));
        picture.whole().below(self.height(stage.size) + 8.0)
    }
}
