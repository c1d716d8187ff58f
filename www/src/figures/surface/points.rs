//! The word's symbols as points, which a drag moves up and down.

use super::{Surface, drawable};
use crate::figures::Stage;
use crate::model::state::{Action, Patch};
use crate::picture::{Gesture, Handle, Ink, Marks, Picture, Role, Touch};
use decodelab::{Field, Rational};

/// With more points in a row, they are too near each other to be picked.
const MOST_TOUCHED: usize = 16;
/// A dragged point stops at round heights at least this many pixels apart.
const SNAP: f64 = 1.5;

impl Surface<'_> {
    fn radius(&self) -> f64 {
        (self.area.width / self.side() as f64 / 12.0).clamp(1.6, 4.6)
    }

    /// A stem joins each point that is off `codeword` to it. A thumbnail has only those points.
    pub fn draw_errors(&self, picture: &mut Picture, key: usize, codeword: &[Rational], ink: Ink) {
        let (word, is_thumbnail) = (&self.table.word, key > 0);
        for cell in self.cells().filter(|&cell| word.differs(cell, codeword)) {
            let (foot, head) =
                (self.cell_at(cell, &codeword[cell]), self.cell_at(cell, &word.symbols[cell]));
            picture.line(("error", key, cell), foot, head, ink).width(if is_thumbnail {
                1.0
            } else {
                1.6
            });
            is_thumbnail.then(|| {
                picture.point(("thumbnail point", key, cell), head, 2.0, true).ink(ink).behind()
            });
        }
    }

    pub fn draw_points(&self, picture: &mut Picture, stage: &Stage) {
        let (table, radius) = (self.table, self.radius());
        let handle = self.handle(stage).filter(|_| self.side() <= MOST_TOUCHED);
        for cell in self.cells() {
            let (marks, id) = (table.marks_at(cell), ("point", cell));
            let at = match table.word.is_erased(cell) {
                true => self.at(
                    self.points[cell / self.side() % self.side()],
                    self.points[cell % self.side()],
                    self.floor,
                ),
                false => self.cell_at(cell, &table.word.symbols[cell]),
            };
            let dot = match marks {
                _ if marks.contains(Marks::ERASED) => picture
                    .dot(id, at, radius + 1.0, Ink::Card)
                    .outline(Ink::Neutral, 1.0)
                    .hatched(),
                _ if marks.contains(Marks::SETTLED) => picture.dot(id, at, radius, Ink::Settled),
                _ => picture.point(id, at, radius, marks.contains(Marks::WRONG)),
            };
            if self.side() > MOST_TOUCHED {
                dot.behind();
                continue;
            }
            let reach = picture.dot(("cell", cell), at, 2.6 * radius, Ink::Card).opacity(0.0);
            reach.role(Role::Cell(cell)).handle(handle.clone()).says(table.describe(cell));
        }
        picture.cells = Some(table.cells(stage));
    }

    fn handle(&self, stage: &Stage) -> Option<Handle> {
        let with_symbol = stage.editing.as_ref()?.with_symbol.clone()?;
        let (dispatch, field, shown) =
            (stage.dispatch.clone(), self.table.field.clone(), self.table.word.clone());
        let (held, area) = (self.fit.write(), self.area.inset(-20.0));
        let pixels = (self.fit.heights.1 * self.fit.scale.1 * self.camera.tilt.to_radians().cos())
            .max(1e-12);
        let step = 10f64.powf((SNAP / pixels).log10().ceil().clamp(0.0, 15.0));
        // `with_symbol` takes a height as shown, and knows what a view has subtracted.
        let raised = move |cell: usize, steps: f64| {
            let by = Rational::from((steps.round() * step) as i64);
            let height = match field.size() {
                Some(size) => Rational::from(
                    (drawable(&shown.symbols[cell]) + by.to_f64()).clamp(0.0, size as f64 - 1.0)
                        as i64,
                ),
                None => shown.symbols[cell].clone() + by,
            };
            with_symbol.emit((cell, height))
        };
        Some(Handle::grip(move |Gesture { target, touch }| {
            let pulled = |from: f64, to: f64| {
                raised(target.index, (from - to.clamp(area.y, area.bottom())) / pixels / step)
            };
            dispatch.emit(match touch {
                Touch::Drag { from, to } => Action::Drag(Some(Patch {
                    problem: pulled(from.1, to.1),
                    options: vec![("held", held.clone())],
                })),
                Touch::Drop { from, to } => {
                    Action::Drop(Patch { problem: pulled(from.1, to.1), ..Patch::default() })
                }
                Touch::Nudge(_, up) => {
                    Action::Drop(Patch { problem: raised(target.index, up), ..Patch::default() })
                }
                Touch::Cancel => Action::Drag(None),
                _ => return,
            })
        }))
    }
}
