//! Where the cells of a word on S^m go. The last two coordinates are row and column; the others
//! number the slices, which stand side by side.

use crate::ui::geometry::{Rect, Size};
use decodelab::internal::Shape;
use std::ops::Range;

/// Smaller cells cannot hold a number, and become a heat map.
const READABLE: f64 = 16.0;
/// Zooming stops at cells this large.
const COMFORTABLE: f64 = 28.0;
const LARGEST: f64 = 60.0;

/// What a picture needs beside its cells.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Room {
    /// Pixels to the right of a lone slice.
    pub beside_one: f64,
    /// Cell widths to the right of each of several slices.
    pub beside_each: f64,
    /// Pixels above and below everything.
    pub above: f64,
    pub below: f64,
}

/// What is to be laid out, and in how much space.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plan {
    pub shape: Shape,
    pub size: Size,
    pub room: Room,
    /// Characters in the longest symbol, and in the longest point.
    pub symbol_length: usize,
    pub point_length: usize,
    /// A narrower cell could not show every symbol.
    pub least_width: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub shape: Shape,
    pub slices: Range<usize>,
    /// Within each slice.
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    /// From one cell to the next.
    pub pitch: Size,
    /// The first cell's corner.
    origin: (f64, f64),
    per_line: usize,
    slice_pitch: Size,
    least_width: f64,
}

impl Plan {
    fn slice_height(&self) -> usize {
        if self.shape.variables == 1 { 1 } else { self.shape.side }
    }

    fn slice_count(&self) -> usize {
        self.shape.cells() / (self.slice_height() * self.shape.side)
    }

    /// Zoom 0 shows everything; each level more shows one slice, then half as much of it, around `center`.
    pub fn layout(&self, zoom: u32, center: usize) -> Layout {
        let (side, has_slices) = (self.shape.side, self.slice_count() > 1);
        if has_slices && zoom == 0 {
            return self.all_slices();
        }
        let span = side.div_ceil(1 << (zoom - u32::from(has_slices)).min(16));
        let around = |middle: usize, total: usize| {
            let first = middle.saturating_sub(span / 2).min(total.saturating_sub(span));
            first..(first + span).min(total)
        };
        let (row, height) = (center / side, self.slice_height());
        self.one_slice(row / height, around(row % height, height), around(center % side, side))
    }

    pub fn deepest_zoom(&self) -> u32 {
        let is_enough = |layout: Layout| {
            layout.pitch.width.min(layout.pitch.height) >= COMFORTABLE && !layout.is_heat_map()
                || layout.is_lone() && layout.columns.len() <= 4
        };
        (0..12).find(|&zoom| is_enough(self.layout(zoom, 0))).unwrap_or(0)
    }

    fn label_width(&self) -> f64 {
        (10.0 + 8.0 * self.point_length.min(6) as f64).max(if self.shape.variables > 3 {
            42.0
        } else {
            26.0
        })
    }

    fn one_slice(&self, slice: usize, rows: Range<usize>, columns: Range<usize>) -> Layout {
        let left = if self.shape.variables == 1 {
            24.0
        } else {
            self.label_width().max(if self.size.width < 400.0 { 0.0 } else { 40.0 })
        };
        let top = self.room.above + 24.0;
        let space = Size {
            width: (self.size.width - left - self.room.beside_one - 2.0) / columns.len() as f64,
            height: (self.size.height - top - self.room.below - 2.0) / rows.len() as f64,
        };
        let mut pitch = self.cell_in(space);
        if self.shape.variables == 1 {
            pitch.height = space.height.clamp(1.0, 44.0);
        } else if pitch.height >= COMFORTABLE {
            // Where width is what limits the cells, they take some of the spare height.
            pitch.height = space.height.min(pitch.height * 1.15).min(LARGEST);
        }
        Layout {
            shape: self.shape,
            slices: slice..slice + 1,
            rows,
            columns,
            pitch,
            origin: (left, top),
            per_line: 1,
            slice_pitch: self.size,
            least_width: self.least_width,
        }
    }

    fn all_slices(&self) -> Layout {
        let (side, count) = (self.shape.side, self.slice_count());
        let (across, down) = (side as f64 + self.room.beside_each, side as f64);
        let arrange = |per_line: usize, labels: Size, gap: f64| {
            let share = Size {
                width: self.size.width / per_line as f64,
                height: (self.size.height - self.room.above - self.room.below)
                    / count.div_ceil(per_line) as f64,
            };
            let pitch = self.cell_in(Size {
                width: (share.width - labels.width) / (across + gap),
                height: (share.height - labels.height) / (down + gap / 2.0),
            });
            let slice_pitch = Size {
                width: labels.width + (across + gap) * pitch.width,
                height: labels.height + (down + gap / 2.0) * pitch.height,
            };
            let spare = (share.width - slice_pitch.width) * per_line as f64 + gap * pitch.width;
            let origin = (labels.width + spare / 2.0, self.room.above + labels.height);
            Layout {
                shape: self.shape,
                slices: 0..count,
                rows: 0..side,
                columns: 0..side,
                pitch,
                origin,
                per_line,
                slice_pitch,
                least_width: self.least_width,
            }
        };
        // Past three variables, whole runs of slices stay on one line.
        let stride = if count > side { side } else { 1 };
        let best = |labels: Size, gap: f64| {
            let tried = (stride..=count.min(1024).max(stride))
                .step_by(stride)
                .map(|per_line| arrange(per_line, labels, gap));
            // A full last line is worth slightly smaller cells.
            let score = |layout: &Layout| {
                layout.pitch.height * if count.is_multiple_of(layout.per_line) { 1.25 } else { 1.0 }
            };
            tried
                .max_by(|a, b| score(a).total_cmp(&score(b)))
                .unwrap_or_else(|| arrange(1, labels, gap))
        };
        let labelled = best(Size { width: self.label_width(), height: 38.0 }, 0.3);
        if labelled.is_heat_map() {
            best(Size::default(), 1.0).at_most(READABLE - 1.0)
        } else {
            labelled
        }
    }

    /// Square, or wider for long symbols where there is space.
    fn cell_in(&self, space: Size) -> Size {
        let height = space.width.min(space.height).clamp(0.05, LARGEST);
        let for_symbols =
            if height < READABLE { 0.0 } else { 10.0 + 9.5 * self.symbol_length as f64 };
        Size { width: for_symbols.min(space.width).max(height), height }
    }
}

impl Layout {
    fn at_most(self, largest: f64) -> Self {
        Self {
            pitch: Size {
                width: self.pitch.width.min(largest),
                height: self.pitch.height.min(largest),
            },
            ..self
        }
    }

    pub fn is_heat_map(&self) -> bool {
        self.pitch.width.min(self.pitch.height) < READABLE || self.pitch.width < self.least_width
    }

    /// Whether one slice is shown, or a part of one.
    pub fn is_lone(&self) -> bool {
        self.slices.len() == 1
    }

    pub fn slice_height(&self) -> usize {
        if self.shape.variables == 1 { 1 } else { self.shape.side }
    }

    /// The rows on show, numbered through the whole word.
    pub fn shown_rows(&self) -> impl Iterator<Item = usize> {
        self.slices.clone().flat_map(move |slice| {
            self.rows.clone().map(move |row| slice * self.slice_height() + row)
        })
    }

    /// The cells on show of a slice.
    pub fn slice_area(&self, slice: usize) -> Rect {
        let order = slice.saturating_sub(self.slices.start);
        Rect::new(
            self.origin.0 + (order % self.per_line) as f64 * self.slice_pitch.width,
            self.origin.1 + (order / self.per_line) as f64 * self.slice_pitch.height,
            self.columns.len() as f64 * self.pitch.width,
            self.rows.len() as f64 * self.pitch.height,
        )
    }

    pub fn row_area(&self, row: usize) -> Option<Rect> {
        let (slice, inside) = (row / self.slice_height(), row % self.slice_height());
        (self.slices.contains(&slice) && self.rows.contains(&inside)).then(|| {
            let area = self.slice_area(slice);
            Rect {
                y: area.y + (inside - self.rows.start) as f64 * self.pitch.height,
                height: self.pitch.height,
                ..area
            }
        })
    }

    /// With the gap around it.
    pub fn cell_area(&self, cell: usize) -> Option<Rect> {
        let column = Some(cell % self.shape.side).filter(|column| self.columns.contains(column))?;
        let row = self.row_area(cell / self.shape.side)?;
        Some(Rect {
            x: row.x + (column - self.columns.start) as f64 * self.pitch.width,
            width: self.pitch.width,
            ..row
        })
    }

    /// Half the gap between two cells.
    pub fn gap(&self) -> f64 {
        (self.pitch.height.min(self.pitch.width) / 26.0).clamp(0.6, 2.0)
    }

    pub fn cell_at(&self, (x, y): (f64, f64)) -> Option<usize> {
        let split = |offset: f64, slice_pitch: f64, pitch: f64| {
            (offset >= 0.0)
                .then(|| ((offset / slice_pitch) as usize, (offset % slice_pitch / pitch) as usize))
        };
        let (across, column) = split(x - self.origin.0, self.slice_pitch.width, self.pitch.width)?;
        let (down, row) = split(y - self.origin.1, self.slice_pitch.height, self.pitch.height)?;
        let slice = self.slices.start + down * self.per_line + across;
        let is_inside = across < self.per_line
            && slice < self.slices.end
            && row < self.rows.len()
            && column < self.columns.len();
        is_inside.then(|| {
            (slice * self.slice_height() + self.rows.start + row) * self.shape.side
                + self.columns.start
                + column
        })
    }
}
