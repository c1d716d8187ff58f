//! Rows-then-columns on the same word, pass by pass.

use super::moment::Moment;
use super::words;
use crate::ui::cell::Marks;
use crate::ui::geometry::Size;
use crate::ui::grid::cells::thumbnail;
use crate::ui::grid::layout::{Plan, Room};
use crate::ui::{format, markup, panel};
use decodelab::internal::Received;
use teaching::protocol::Rival;
use yew::prelude::*;

/// Larger tables get only their counts.
const MOST_CELLS: usize = 1024;

pub fn draw(moment: &Moment, rival: &Rival) -> Html {
    let (shape, word) = (moment.setting().shape(), &moment.setting().word);
    let plan = Plan {
        shape,
        size: Size { width: 140.0, height: 124.0 },
        room: Room::default(),
        symbol_length: 1,
        point_length: 1,
    };
    let layout = plan.layout(0, 0);
    let (first, last) = (layout.slice_area(0), layout.slice_area(layout.slices.end - 1));
    let right = layout
        .slices
        .clone()
        .take(MOST_CELLS)
        .map(|slice| layout.slice_area(slice).right())
        .fold(0.0, f64::max);
    let view_box =
        format!("{} {} {} {}", first.x, first.y, right - first.x, last.bottom() - first.y);

    // Without the truth, what stands out is what the rival has changed.
    let (reference, verb) =
        moment.truth().map_or((word.symbols.as_slice(), "changed"), |truth| (truth, "wrong"));
    let figure = |name: String, table: &Received| {
        let marks = |cell| {
            Marks::WRONG.when(table.differs(cell, reference))
                | Marks::ERASED.when(table.is_erased(cell))
        };
        let count = (0..shape.cells()).filter(|&cell| table.differs(cell, reference)).count();
        html! {
            <li>
                if shape.cells() <= MOST_CELLS {
                    <svg class={classes!("drawing", moment.truth().is_none().then_some("as-changes"))} viewBox={view_box.clone()} aria-hidden="true">
                        {thumbnail(&layout, marks)}
                    </svg>
                }
                <p>{markup::html(&name)}</p>
                <p>{markup::html(&format!("**{count}** {verb}"))}</p>
            </li>
        }
    };
    let names = &moment.view.context.names;
    let pass_name = |pass: usize| match (pass, names.len()) {
        (0, _) => "after rows".to_owned(),
        (_, 2) => "after columns".to_owned(),
        _ => format!("along ${}$", format::variable(&names[names.len() - 1 - pass])),
    };
    // The first pass and the last tell the story.
    let passes = rival
        .passes
        .iter()
        .enumerate()
        .filter(|(pass, _)| *pass == 0 || pass + 1 == rival.passes.len());
    let body = html! {
        <>
            <ol>{figure("the word".to_owned(), word)}{for passes.map(|(pass, table)| figure(pass_name(pass), table))}</ol>
            <p>{markup::html(&words::rival_verdict(moment, rival))}</p>
        </>
    };
    panel("rival", "The rival: decode the rows, then the columns", body)
}
