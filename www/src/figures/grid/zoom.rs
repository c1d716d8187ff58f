//! The part of a table that is on show. Its options are `zoom`, and `look`: the cell in the middle,
//! and the row that was current when that was chosen.

use super::ZOOM_BAR;
use super::layout::{Layout, Plan};
use crate::figures::Stage;
use crate::model::state::{Action, Patch};
use crate::picture::{Button, CellMap, Point, Rect};
use crate::ui::icons;
use yew::Callback;

pub struct Zoom {
    pub plan: Plan,
    pub layout: Layout,
    level: u32,
    deepest: u32,
    middle: usize,
    /// Hears a level and a cell.
    look: Callback<(u32, usize)>,
}

impl Zoom {
    pub fn new(mut plan: Plan, current_row: Option<usize>, stage: &Stage) -> Self {
        if plan.deepest_zoom() > 0 {
            plan.room.below = plan.room.below.max(ZOOM_BAR);
        }
        let (side, deepest) = (plan.shape.side, plan.deepest_zoom());
        let mut looked =
            stage.state.option("look").unwrap_or_default().split('_').map(|part| part.parse().ok());
        let (cell, row) = (
            looked.next().flatten().or(stage.state.number("cell")).unwrap_or(0),
            looked.next().flatten(),
        );
        let middle =
            current_row.filter(|_| current_row != row).map_or(cell, |row| row * side + cell % side);
        let middle = middle.min(plan.shape.cells() - 1);
        let level = stage.state.number("zoom").unwrap_or(0).min(deepest as usize) as u32;
        let look = stage.dispatch.reform(move |(level, cell): (u32, usize)| {
            let place = current_row.map_or(cell.to_string(), |row| format!("{cell}_{row}"));
            Action::Drop(Patch {
                problem: None,
                options: vec![("zoom", level.to_string()), ("look", place)],
            })
        });
        Self { plan, layout: plan.layout(level, middle), level, deepest, middle, look }
    }

    pub fn buttons(&self) -> Vec<Button> {
        let (layout, level) = (&self.layout, self.level);
        let (side, rows) = (layout.shape.side, layout.shape.cells() / layout.shape.side);
        let (top, reach) =
            (layout.slices.start * layout.slice_height() + layout.rows.start, layout.columns.len());
        let (row, column) = (top + layout.rows.len() / 2, layout.columns.start + reach / 2);
        let cell =
            |row: usize, column: usize| (level, row.min(rows - 1) * side + column.min(side - 1));
        let pans = [
            (
                "Look left",
                icons::WEST,
                (layout.columns.start > 0).then(|| cell(row, column.saturating_sub(reach))),
            ),
            ("Look up", icons::UP, (top > 0).then(|| cell(row.saturating_sub(reach), column))),
            (
                "Look down",
                icons::DOWN,
                (top + layout.rows.len() < rows).then(|| cell(row + reach, column)),
            ),
            (
                "Look right",
                icons::EAST,
                (layout.columns.end < side).then(|| cell(row, column + reach)),
            ),
        ];
        let zooms = [
            ("Zoom out", icons::MINUS, level.checked_sub(1).map(|level| (level, self.middle))),
            ("Zoom in", icons::PLUS, (level < self.deepest).then_some((level + 1, self.middle))),
        ];
        let button = |(name, icon, target): (&'static str, _, Option<(u32, usize)>)| Button {
            name,
            icon,
            on_click: target.map(|target| self.look.reform(move |()| target)),
        };
        let offered =
            pans.into_iter().filter(|_| level > 0).chain(zooms).filter(|_| self.deepest > 0);
        offered.map(button).collect()
    }
}

impl CellMap for Zoom {
    fn cell_at(&self, at: Point) -> Option<usize> {
        let cell = self.layout.cell_at(at)?;
        // The next zoom then closes in on it.
        (self.level == 0 && self.layout.is_heat_map()).then(|| self.look.emit((0, cell)));
        Some(cell)
    }

    fn area_of(&self, cell: usize) -> Option<Rect> {
        self.layout.cell_area(cell)
    }

    fn reach(&self, cell: usize, (right, up): (f64, f64)) -> Option<usize> {
        let shape = self.layout.shape;
        let next = cell.checked_add_signed(right as isize - up as isize * shape.side as isize)?;
        (next < shape.cells()).then_some(())?;
        self.layout.cell_area(next).is_none().then(|| self.look.emit((self.level, next)));
        Some(next)
    }
}
