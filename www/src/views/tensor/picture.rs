//! The main picture: the first axis runs down, the second across, and the third through the slices.

use super::TensorView;
use crate::ui::board::Tile;
use crate::ui::{cell::Marks, geometry::Rect, svg};
use crate::views::Stage;
use decodelab::internal::codes::tensor::sweep::Step;
use decodelab::internal::trace::Position;
use yew::prelude::*;

const HEADING: f64 = 20.0;
const GAP: f64 = 12.0;

pub fn draw(view: &TensorView, at: Position, stage: &Stage) -> Html {
    let (height, width, word) = (view.length(0), view.length(1), &view.recording.input.word);
    let slices = word.len() / (height * width);
    let side_at = |across: usize| {
        let room = (stage.size.width + GAP) / across as f64 - GAP;
        (room / width as f64)
            .min(
                (stage.size.height / slices.div_ceil(across) as f64 - HEADING - 4.0)
                    / height as f64,
            )
            .clamp(0.1, 52.0)
    };
    let across = (1..=slices).max_by(|&a, &b| side_at(a).total_cmp(&side_at(b))).unwrap_or(1);
    let side = side_at(across);
    let corner = |slice: usize| {
        let (column, row) = ((slice % across) as f64, (slice / across) as f64);
        (
            column * (width as f64 * side + GAP),
            HEADING + row * (height as f64 * side + HEADING + 4.0),
        )
    };
    let area = |cell: usize| {
        let (x, y) = corner(cell % slices);
        Rect::new(
            x + (cell / slices % width) as f64 * side,
            y + (cell / slices / width) as f64 * side,
            side,
            side,
        )
    };

    let truth = view.context.shown_symbols(stage);
    let tile = |(cell, symbol): (usize, Option<u32>)| {
        let is_wrong = symbol.zip(truth.as_ref()).is_some_and(|(bit, truth)| bit != truth[cell]);
        let is_changed = symbol.is_some_and(|bit| bit != u32::from(word.get(cell)));
        Tile {
            area: area(cell),
            symbol,
            marks: if is_wrong { Marks::WRONG } else { Marks::SETTLED.when(is_changed) },
            is_bit: true,
        }
    };
    let tiles =
        view.cells(view.recording.steps_so_far(at)).into_iter().enumerate().map(tile).collect();
    let heading = |slice: usize| {
        let ((x, y), name) = (
            corner(slice),
            if slices > 1 { format!("Slice {slice}") } else { format!("{height} × {width} bits") },
        );
        svg::fitted_text("caption", (x, y - 11.0), 13.0, (width as f64 * side).max(30.0), &name)
    };
    let rings = match view.recording.step(at) {
        Some(&Step::Line { axis: axis @ (0 | 1), first, .. }) => {
            let (start, end) = (area(first), area(view.line(axis, first).last().unwrap_or(first)));
            svg::rect(
                "ring",
                Rect::new(start.x, start.y, end.right() - start.x, end.bottom() - start.y),
                3.0,
            )
        }
        Some(&Step::Line { axis, first, .. }) => {
            view.line(axis, first).map(|cell| svg::rect("ring", area(cell), 3.0)).collect()
        }
        _ => Html::default(),
    };
    view.context.board(stage, tiles, width * slices, (0..slices).map(heading).collect(), rings)
}
