//! The word, and under it the sums that are left of it at each node on the way down the tree.

use super::picture::{Levels, Search};
use crate::figures::symbols::Rows;
use crate::figures::symbols::Symbol;
use crate::picture::{Marks, Picture, Rect};
use crate::ui::format::signed;
use crate::views::Stage;
use decodelab::internal::codes::binary_rm::fourquet::narrated::Step;

/// For the name of a table.
const NAME: f64 = 26.0;
const ROW: f64 = 24.0;

/// Beside the tree, each table stands level with its node. Under it, they follow each other.
pub fn draw(picture: &mut Picture, search: &Search, levels: &Levels, area: Rect, stage: &Stage) {
    let (view, nodes) = (search.view, &search.view.tree.nodes);
    let mut rest = picture.caption("tables", area, "The table, each half over the other");
    for (depth, &index) in search
        .path
        .iter()
        .enumerate()
        .filter(|(depth, _)| *depth == 0 || levels.shown.contains(depth))
    {
        let (sums, next) =
            (&nodes[index].sums, search.path.get(depth + 1).map(|&next| &nodes[next]));
        let top = if stage.size.is_narrow() { rest.y } else { levels.top_of(depth).max(rest.y) };
        let room = Rect::new(area.x + NAME, top, area.width - NAME, 2.0 * ROW);
        let half = (sums.len() / 2).max(1);
        // A half that is too long for one line takes several.
        let per_row = half.min(1 << (room.width / 17.0).max(1.0).log2() as u32);
        let height = if per_row < half {
            (4.0 * ROW / (sums.len() / per_row) as f64).min(18.0)
        } else {
            ROW
        };
        let rows = Rows {
            first: Rect { width: (room.width / per_row as f64).min(40.0), height, ..room },
            per_row,
        };
        let cell =
            |place: usize| rows.cell(place).moved((0.0, if place >= half { 2.0 } else { 0.0 }));
        // Where the next fold subtracts, and does not add.
        let is_negated = |place: usize| {
            next.is_some_and(|next| place >= half && next.coefficient.get(place - half))
        };
        picture
            .note(("table's name", depth), (area.x, top + ROW), format!("$F_{depth}$"))
            .size(14.0);
        if depth == 0 && view.is_on_bits() {
            let truth = view.context.shown_bits(stage);
            let bit = |(place, &sum): (usize, &i32)| {
                let is_wrong =
                    sum != 0 && truth.as_ref().is_some_and(|truth| truth.get(place) != (sum < 0));
                Symbol::bit(
                    cell(place),
                    (sum != 0).then_some(sum < 0),
                    Marks::WRONG.when(is_wrong) | Marks::CHANGED.when(is_negated(place)),
                )
            };
            view.context.draw_word(
                picture,
                &sums.iter().enumerate().map(bit).collect::<Vec<_>>(),
                stage,
            );
        } else {
            let is_tested = next.is_none() && matches!(search.step, Some(Step::Test { .. }));
            for (place, &sum) in sums.iter().enumerate() {
                let marks = Marks::SHADED.when(sum < 0)
                    | Marks::CHANGED.when(is_negated(place))
                    | Marks::SETTLED.when(is_tested);
                let origin = if depth == 1 && view.is_on_bits() {
                    ("cell", sums.len() + place, 0)
                } else {
                    ("sum", nodes[index].parent, sums.len() + place)
                };
                picture
                    .tile(("sum", index, place), cell(place).inset(0.6), signed(sum), marks)
                    .comes_from(origin);
            }
        }
        let mut foot = cell(sums.len().saturating_sub(1)).bottom() + 6.0;
        // The call one order down decodes D, which is positive where the halves agree.
        if next.is_none()
            && matches!(search.step, Some(Step::Branch { .. }))
            && view.recording.input.order > 1
            && per_row == half
        {
            picture.note("agreement's name", (area.x, foot + ROW / 2.0), "$D$").size(14.0);
            for (place, (a, b)) in sums[..half].iter().zip(&sums[half..]).enumerate() {
                let area = Rect { y: foot, ..rows.cell(place) }.inset(0.6);
                picture.tile(
                    ("agreement", index, place),
                    area,
                    signed(a.abs().min(b.abs()) * (a * b).signum()),
                    Marks::PROPOSED,
                );
            }
            foot += ROW;
        }
        rest = Rect { y: foot, ..rest };
    }
    if search.path.len() > 1 {
        picture.remark(
            "key",
            rest.below(2.0),
            "A fold adds the halves, but subtracts where outlined.",
        );
    }
}
