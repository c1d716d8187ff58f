//! The block after each axis, small, with only what is still wrong or erased: the errors draining away.

use super::picture::Block;
use super::{TensorView, words};
use crate::picture::{Ink, Picture, Rect, Size};
use crate::views::Stage;
use decodelab::internal::codes::tensor::sweep::Step;
use decodelab::internal::trace::Position;

/// A larger block gets only its counts.
const MOST_CELLS: usize = 4096;

pub fn draw(picture: &mut Picture, view: &TensorView, at: Position, area: Rect, stage: &Stage) {
    let (axes, truth) = (view.recording.input.axes.len(), view.context.shown_symbols(stage));
    let mut states = vec![Some(view.cells(std::iter::empty()))];
    states.resize(axes + 1, None);
    for step in view.recording.steps_so_far(at) {
        if let Step::Pass { axis, cells, .. } | Step::Gate { axis, cells, .. } = step {
            states[axis + 1] = Some(cells.clone());
        }
    }
    let (is_upright, count) = (area.height > area.width, states.len() as f64);
    for (index, state) in states.iter().enumerate() {
        let frame = match is_upright {
            true => Rect::new(
                area.x,
                area.y + index as f64 * area.height / count,
                area.width,
                area.height / count,
            ),
            false => Rect::new(
                area.x + index as f64 * area.width / count,
                area.y,
                area.width / count,
                area.height,
            ),
        }
        .inset(2.0);
        picture.rect(("frame", index), frame, Ink::Card).outline(Ink::Line, 1.0).rounded(7.0);
        let name = index
            .checked_sub(1)
            .map_or("received".to_owned(), |axis| format!("after {}s", words::noun(axis)));
        let inner = frame.inset(5.0);
        picture.note(("frame's name", index), (inner.x, inner.y + 7.0), name).size(12.0).optional();
        let Some(cells) = state else { continue };
        let is_wrong = |cell: usize| {
            cells[cell].zip(truth.as_ref()).is_some_and(|(bit, truth)| bit != truth[cell])
        };
        let (wrong, erased) = (
            (0..cells.len()).filter(|&cell| is_wrong(cell)).count(),
            cells.iter().filter(|bit| bit.is_none()).count(),
        );
        let told = truth.as_ref().map(|_| format!("**{wrong}** wrong, ")).unwrap_or_default();
        let rest = picture.footnote(
            ("left", index),
            inner.below(17.0),
            &format!("{told}**{erased}** erased"),
        );
        let block = Block::new(view, rest, Size { width: 2.0, height: 2.0 });
        let slices = cells.len() / (view.length(0) * view.length(1));
        for slice in (0..slices).filter(|_| cells.len() <= MOST_CELLS) {
            picture.rect(
                ("small slice", index, slice),
                block.cell(slice).joined(block.cell(cells.len() - slices + slice)),
                Ink::Tile,
            );
        }
        for cell in (0..cells.len())
            .filter(|&cell| cells.len() <= MOST_CELLS && (is_wrong(cell) || cells[cell].is_none()))
        {
            let ink = if is_wrong(cell) { Ink::Wrong } else { Ink::Neutral };
            picture
                .rect(("small cell", index, cell), block.cell(cell), ink)
                .rounded(0.0)
                .comes_from(("cell", cell));
        }
    }
}
