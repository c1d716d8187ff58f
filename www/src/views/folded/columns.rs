//! Where the symbols of a word of columns stand, folded or in one line, and the room that is left.

use crate::ui::board::{Rows, Tile};
use crate::ui::cell::Marks;
use crate::ui::geometry::{Rect, Size};
use crate::ui::svg;
use crate::views::units::misses;
use decodelab::internal::Lists;
use yew::prelude::*;

/// For a caption, and the columns' numbers.
const TOP: f64 = 40.0;

pub struct Columns<'a> {
    lists: &'a Lists,
    height: usize,
    /// The most candidates of a column.
    options: usize,
    cell: Size,
    pub rest: Rect,
    line: Rows,
}

impl<'a> Columns<'a> {
    pub fn new(lists: &'a Lists, height: usize, size: Size) -> Self {
        let options = lists.iter().map(Vec::len).max().unwrap_or(1).max(1);
        let slots = lists.len() as f64 * (options as f64 + 0.18);
        let is_beside =
            !size.is_narrow() && height > 5 && (slots * 26.0 < size.width * 0.55 || height > 16);
        let room = if is_beside {
            Size { width: size.width * 0.5, ..size }
        } else {
            Size { height: size.height * 0.56, ..size }
        };
        let cell = Size {
            width: (room.width / slots).min(56.0),
            height: ((room.height - TOP) / height as f64).clamp(0.1, 38.0),
        };
        let rest = if is_beside {
            size.whole().cut_across(slots * cell.width, 24.0).1
        } else {
            size.whole().cut_down(TOP + height as f64 * cell.height, 12.0).1
        };
        let per_row = ((size.width / cell.width) as usize / height * height)
            .max(lists.len())
            .min((size.width / cell.width) as usize)
            .max(1);
        Self {
            lists,
            height,
            options,
            cell,
            rest,
            line: Rows { first: Rect::new(0.0, TOP, cell.width, cell.height), per_row },
        }
    }

    pub fn area(&self, column: usize, option: usize, row: usize) -> Rect {
        let across = column as f64 * (self.options as f64 + 0.18) + option as f64;
        Rect::new(
            across * self.cell.width,
            TOP + row as f64 * self.cell.height,
            self.cell.width,
            self.cell.height,
        )
    }

    pub fn span(&self, column: usize, option: usize, rows: std::ops::Range<usize>) -> Rect {
        Rect {
            height: rows.len() as f64 * self.cell.height,
            ..self.area(column, option, rows.start)
        }
    }

    /// With a candidate codeword, the columns that it has are settled, and the others outlined.
    pub fn tiles(
        &self,
        is_folded: bool,
        truth: Option<&[u32]>,
        candidate: Option<&[u32]>,
    ) -> Vec<Tile> {
        let mut tiles = Vec::new();
        for (column, list) in self.lists.iter().enumerate() {
            let cells = column * self.height..(column + 1) * self.height;
            for option in 0..list.len().max(1) {
                let entries = list.get(option);
                let marks = match candidate.map(|codeword| {
                    codeword.get(cells.clone()) == entries.map(|entries| &entries[..])
                }) {
                    Some(true) => Marks::SETTLED,
                    Some(false) if self.options > 1 => Marks::FADED,
                    verdict => {
                        Marks::CHANGED.when(verdict.is_some())
                            | Marks::WRONG.when(
                                entries.is_some()
                                    && truth.is_some_and(|truth| misses(self.lists, column, truth)),
                            )
                    }
                };
                tiles.extend(cells.clone().enumerate().map(|(row, cell)| {
                    let area = if is_folded || self.options > 1 {
                        self.area(column, option, row)
                    } else {
                        self.line.cell(cell)
                    };
                    Tile { area, symbol: entries.map(|entries| entries[row]), marks, is_bit: false }
                }));
            }
        }
        tiles
    }

    pub fn heading(&self, is_folded: bool, caption: &str) -> Html {
        let number = |column: usize| {
            let middle = self.area(column, 0, 0).x + self.options as f64 * self.cell.width / 2.0;
            svg::sized_text("muted middle", (middle, TOP - 9.0), 12.0, &column.to_string())
        };
        let every = (18.0 / (self.cell.width * self.options as f64).max(1.0)).ceil() as usize;
        html! { <>{svg::text("heading", (0.0, 9.0), caption)}{for (0..self.lists.len()).step_by(every.max(1)).filter(|_| is_folded).map(number)}</> }
    }
}
