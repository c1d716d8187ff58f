//! A word on S^m as a table that can be touched: numbers while they fit, and a zoomable heat map when not.

mod heat;
mod labels;
pub mod layout;
mod zoom;

use super::Stage;
use crate::picture::{Cells, Marks, Picture, Role, Size, typeset};
use crate::ui::{format, numerals::Numerals};
use decodelab::internal::{AnyField, Received, Shape};
use decodelab::{Field, Rational};
use itertools::Itertools;
use layout::{Layout, Plan, Room};
use std::rc::Rc;
use zoom::Zoom;

/// The height of the line under a grid that holds the zoom buttons.
pub const ZOOM_BAR: f64 = 30.0;

#[derive(Clone)]
pub struct Table {
    pub field: AnyField,
    pub numerals: Numerals,
    pub points: Vec<Rational>,
    /// One for each variable.
    pub names: Vec<String>,
    pub word: Rc<Received>,
    /// One for each cell, or none. Erasures are marked from the word.
    pub marks: Vec<Marks>,
    /// What the word is, as markup.
    pub title: String,
}

impl Table {
    pub fn shape(&self) -> Shape {
        Shape { side: self.points.len(), variables: self.names.len() }
    }

    pub fn marks_at(&self, cell: usize) -> Marks {
        self.marks.get(cell).copied().unwrap_or_default()
            | Marks::ERASED.when(self.word.is_erased(cell))
    }

    /// "x = 1, y = 4", for the first `count` coordinates of a cell.
    fn coordinates(&self, cell: usize, count: usize) -> String {
        let pairs = self.names.iter().zip(self.shape().coordinates(cell)).take(count);
        let pair = |(name, index): (&String, usize)| {
            format!("{} = {}", format::variable(name), self.numerals.symbol(&self.points[index]))
        };
        pairs.map(pair).join(", ")
    }

    /// A cell's place, symbol and marks, in words.
    pub fn describe(&self, cell: usize) -> String {
        let value = match self.word.is_erased(cell) {
            true => "?".to_owned(),
            false => self.numerals.exact(&self.word.symbols[cell]),
        };
        format!(
            "{}: {value}{}",
            self.coordinates(cell, self.names.len()),
            self.marks_at(cell).describe()
        )
    }

    pub fn slice_name(&self, slice: usize) -> String {
        let first = slice * self.points.len().pow(2);
        format!("${}$", self.coordinates(first, self.names.len().saturating_sub(2)))
    }

    pub fn cells(&self, stage: &Stage) -> Cells {
        Cells::new(&self.title, self.word.clone(), &self.field, stage.editing.clone())
    }

    fn plan(&self, size: Size, room: Room) -> Plan {
        // A sample is enough to choose a size.
        let longest = |values: &[Rational]| {
            values
                .iter()
                .take(1024)
                .map(|value| self.numerals.symbol(value).chars().count())
                .max()
                .unwrap_or(1)
        };
        let largest =
            self.field.size().map(|size| self.numerals.symbol(&(size as usize - 1).into()));
        let symbol_length = match &largest {
            Some(largest) => largest.chars().count().max(longest(&self.word.symbols)).min(10),
            None => longest(&self.word.symbols),
        };
        let digits =
            largest.filter(|largest| !largest.contains('α')).map_or(2, |largest| largest.len());
        let least_width = typeset::width(&"0".repeat(digits), typeset::SMALLEST_TYPE, false) + 2.5;
        Plan {
            shape: self.shape(),
            size,
            room,
            symbol_length,
            least_width,
            point_length: longest(&self.points),
        }
    }

    /// At the top left of the picture, in `size`. A zoomed view follows `current_row`.
    pub fn draw(
        &self,
        picture: &mut Picture,
        size: Size,
        room: Room,
        current_row: Option<usize>,
        stage: &Stage,
    ) -> Layout {
        let zoom = Zoom::new(self.plan(size, room), current_row, stage);
        let layout = zoom.layout.clone();
        self.draw_cells(picture, &layout, zoom.plan.symbol_length);
        (picture.buttons, picture.buttons_area) = (zoom.buttons(), size.whole());
        picture.cells = Some(Cells { map: Some(Rc::new(zoom)), ..self.cells(stage) });
        layout
    }

    /// As [`Table::draw`] would, but as a picture to look at only.
    pub fn beside(&self, size: Size, room: Room, stage: &Stage) -> (Picture, Layout) {
        let mut picture = Picture::new(size, "");
        let layout = self.draw(&mut picture, size, room, None, stage);
        for mark in picture.marks.iter_mut().filter(|mark| mark.role != Role::Plain) {
            (mark.role, mark.id.part) = (Role::Plain, 1);
        }
        (picture, layout)
    }

    fn draw_cells(&self, picture: &mut Picture, layout: &Layout, symbol_length: usize) {
        labels::draw(picture, self, layout);
        if layout.is_heat_map() {
            return heat::draw(picture, self, layout);
        }
        let size = (layout.pitch.width - 6.0) / (0.62 * symbol_length as f64);
        let cells = layout.shown_rows().cartesian_product(layout.columns.clone());
        for cell in cells.map(|(row, column)| row * layout.shape.side + column) {
            let Some(area) = layout.cell_area(cell).map(|area| area.inset(layout.gap())) else {
                continue;
            };
            let label = match self.word.is_erased(cell) {
                true => "?".to_owned(),
                false => self.numerals.in_width(&self.word.symbols[cell], area.width),
            };
            (picture.tile(("cell", cell), area, label, self.marks_at(cell)))
                .size(size.min(area.height * 0.4 + 2.0).min(19.0))
                .uncertainty(self.word.uncertainty(cell).to_f64())
                .role(Role::Cell(cell))
                .says(self.describe(cell));
        }
    }
}
