//! The main picture: the word, the sums folding in half, and the tree.

use super::FourquetView;
use crate::ui::board::{Rows, Tile, captioned};
use crate::ui::cell::{self, Marks};
use crate::ui::{format, geometry::Rect, svg};
use crate::views::Stage;
use crate::views::binary::word_tiles;
use decodelab::internal::codes::binary_rm::Setting;
use decodelab::internal::codes::binary_rm::fourquet::narrated::Step;
use decodelab::internal::trace::Position;
use yew::prelude::*;

fn number(area: Rect, value: i32, marks: Marks) -> Html {
    let face =
        cell::fitted(area.inset((area.width / 20.0).min(1.0)), &format::signed(value), marks);
    if value < 0 {
        html! { <g class="is-one">{face}</g> }
    } else {
        face
    }
}

/// Named rows of numbers, one under another.
fn rows(area: Rect, caption: &str, rows: &[(String, Vec<i32>, Marks)]) -> Html {
    let (caption, area) = captioned(area, caption);
    let (names, cells) = area.cut_across(50.0, 4.0);
    let count = rows.iter().map(|(_, values, _)| values.len()).max().unwrap_or(1);
    let grid = Rows {
        first: Rect {
            width: (cells.width / count as f64).min(44.0),
            height: (area.height / 4.0).min(38.0),
            ..cells
        },
        per_row: count,
    };
    let row = |(index, (name, values, marks)): (usize, &(String, Vec<i32>, Marks))| {
        html! {
            <>
                {svg::fitted_text("end", (names.right(), grid.cell(index * count).center().1), 15.0, names.width, name)}
                {for values.iter().enumerate().map(|(place, &value)| number(grid.cell(index * count + place), value, *marks))}
            </>
        }
    };
    html! { <>{caption}{for rows.iter().enumerate().map(row)}</> }
}

fn folding(view: &FourquetView, at: Position, area: Rect) -> Option<Html> {
    let (node, plain) = (view.node(at), Marks::empty());
    let halves = |sums: &[i32], variable: &str| {
        let (low, high) = sums.split_at(sums.len() / 2);
        vec![
            (format!("${variable} = 0$"), low.to_vec(), plain),
            (format!("${variable} = 1$"), high.to_vec(), plain),
        ]
    };
    Some(match view.recording.step(at)? {
        Step::Branch { .. } => {
            let mut lines = halves(&node.sums, &view.variable(node.depth));
            let products = lines[0]
                .1
                .iter()
                .zip(&lines[1].1)
                .map(|(a, b)| a.abs().min(b.abs()) * (a * b).signum())
                .collect();
            lines.push(("$D$".to_owned(), products, Marks::PROPOSED));
            rows(area, &format!("$F_{}$ in halves, and where they agree", node.depth), &lines)
        }
        Step::Fold { sums, .. } => {
            let mut lines =
                halves(&view.tree.nodes[node.parent].sums, &view.variable(node.depth - 1));
            lines.push((
                "sign".to_owned(),
                node.coefficient.iter().map(|bit| if bit { -1 } else { 1 }).collect(),
                Marks::PROPOSED,
            ));
            lines.push((format!("$F_{}$", node.depth), sums.clone(), Marks::SETTLED));
            rows(area, "The first half, plus the second with its signs", &lines)
        }
        Step::Test { sum } => {
            rows(area, "All that is left", &[("sum".to_owned(), vec![*sum], Marks::SETTLED)])
        }
        Step::Start if view.context.is_outermost && node.sums.len() > 1 => rows(
            area,
            "$F_0$ in halves: +1 for a 0, and −1 for a 1",
            &halves(&node.sums, &view.variable(0)),
        ),
        _ => return None,
    })
}

pub fn draw(view: &FourquetView, at: Position, stage: &Stage) -> Html {
    let (input, whole) = (&view.recording.input, stage.size.whole());
    let (left, tree) = if stage.size.is_narrow() {
        whole.cut_down(whole.height * 0.52, 4.0)
    } else {
        whole.cut_across(whole.width * 0.4, 24.0)
    };
    let (top, fold) =
        left.cut_down(left.height * if stage.size.is_narrow() { 0.38 } else { 0.44 }, 6.0);
    let word = Setting {
        order: input.order,
        bits: input.sums.iter().map(|&sum| sum < 0).collect(),
        erased: input.sums.iter().map(|&sum| sum == 0).collect(),
    };
    let (tiles, per_row, heading): (Vec<Tile>, _, _) = if view.is_on_bits() {
        let (tiles, rows, caption) =
            word_tiles(&word, top, view.context.shown_bits(stage).as_ref(), None);
        (tiles, rows.per_row, caption)
    } else {
        let (caption, area) = captioned(top, "The caller’s $D$: a bit with a weight");
        let grid = Rows::of_squares(area, input.sums.len(), 44.0);
        (
            Vec::new(),
            1,
            html! { <>{caption}{for input.sums.iter().enumerate().map(|(place, &sum)| number(grid.cell(place), sum, Marks::empty()))}</> },
        )
    };
    let (steps, current) = match at.chapter {
        0 => (0, None),
        1 => (at.step + 1, view.tree.visits.get(at.step).copied()),
        _ => (usize::MAX, None),
    };
    let list = if let Some(Step::Finish { list, .. }) = view.recording.step(at) {
        let (caption, area) = captioned(fold, "The nearest of the list");
        let lines: Vec<_> = list
            .best
            .iter()
            .take(if stage.size.is_narrow() { 4 } else { 7 })
            .map(|found| view.entry(found, 30))
            .collect();
        Some(html! { <>{caption}{crate::ui::board::lines(area, &lines)}</> })
    } else {
        None
    };
    let under = html! { <>{heading}{folding(view, at, fold)}{list}{view.tree.draw(tree, steps, current, input.threshold, &view.context)}</> };
    view.context.board(stage, tiles, per_row, under, Html::default())
}
