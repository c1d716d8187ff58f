//! Where the columns beside the grid stand.

use crate::ui::geometry::{Rect, Size};
use crate::ui::grid::layout::Layout;

/// The widths of the columns of a wide picture, and the least width of its polynomials.
pub const CHANGED: f64 = 66.0;
pub const GUESS: f64 = 62.0;
pub const DOUBT: f64 = 124.0;
pub const FIT: f64 = 168.0;

/// Where the columns start.
pub enum Columns {
    Wide {
        fit: f64,
        changed: f64,
        guess: f64,
        doubt: f64,
        decoded: f64,
        right: f64,
    },
    Narrow {
        doubt: f64,
    },
    /// Several slices, each with one narrow column.
    Gutter {
        pitch: f64,
    },
}

impl Columns {
    pub fn new(size: Size, layout: &Layout) -> Self {
        let (cells, width) = (layout.slice_area(layout.slices.start), size.width);
        if !layout.is_lone() {
            return Self::Gutter { pitch: layout.pitch.width };
        }
        if size.is_narrow() {
            return Self::Narrow { doubt: cells.right() + 48.0 };
        }
        let fit = cells.right() + 24.0;
        let right = if layout.is_heat_map() {
            fit + 2.0 * GUESS + DOUBT
        } else {
            width.min(fit + 2.0 * FIT + CHANGED + 2.0 * GUESS + DOUBT)
        };
        let (decoded, doubt) = (right - GUESS + 6.0, right - GUESS - DOUBT + 8.0);
        Self::Wide {
            fit,
            changed: doubt - GUESS - 8.0 - CHANGED / 2.0,
            guess: doubt - GUESS - 2.0,
            doubt,
            decoded,
            right,
        }
    }

    pub fn guess_area(&self, row: Rect, layout: &Layout) -> Rect {
        let gap = if layout.is_heat_map() { layout.pitch.height / 12.0 } else { layout.gap() };
        let (x, width) = match *self {
            Self::Wide { guess, .. } => (guess, GUESS - 14.0),
            Self::Narrow { .. } => (row.right() + 10.0, 32.0),
            Self::Gutter { pitch } => (row.right() + 0.3 * pitch, pitch),
        };
        Rect::new(x, row.y + gap, width, layout.pitch.height - 2.0 * gap)
    }

    pub fn right_of(&self, row: Rect) -> f64 {
        match *self {
            Self::Wide { right, .. } => right,
            Self::Narrow { doubt } => doubt + 37.0,
            Self::Gutter { pitch } => row.right() + 1.3 * pitch + 4.0,
        }
    }
}
