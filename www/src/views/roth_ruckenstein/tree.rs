//! The search tree: one column for each coefficient, growing as the steps go.

use crate::ui::cell::{self, Marks};
use crate::ui::geometry::{Rect, px};
use crate::ui::{format, svg};
use crate::views::Stage;
use decodelab::Rational;
use decodelab::internal::codes::curve_fit::factors::roth_ruckenstein::{RothRuckenstein, Step};
use decodelab::internal::trace::{Position, Recording};
use yew::prelude::*;

const TOP: f64 = 34.0;

struct Node<'a> {
    prefix: &'a [Rational],
    row: usize,
    parent: Option<usize>,
    /// What visiting it shows.
    outcome: Marks,
}

/// In the order of the visits. The whole search is laid out at once, so that no node moves later.
fn nodes(recording: &Recording<RothRuckenstein>) -> Vec<Node<'_>> {
    let (mut nodes, mut ancestors): (Vec<Node>, Vec<usize>) = (Vec::new(), Vec::new());
    for step in recording.chapters.iter().flatten() {
        let (prefix, outcome) = match step {
            Step::Branch { prefix, roots, .. } => {
                (prefix, if roots.is_empty() { Marks::ERASED } else { Marks::PROPOSED })
            }
            Step::Test { coefficients, is_factor } => {
                (coefficients, if *is_factor { Marks::SETTLED } else { Marks::ERASED })
            }
            _ => continue,
        };
        let row = nodes
            .last()
            .map_or(0, |last| last.row + usize::from(prefix.len() <= last.prefix.len()));
        ancestors.truncate(prefix.len());
        nodes.push(Node { prefix, row, parent: ancestors.last().copied(), outcome });
        ancestors.push(nodes.len() - 1);
    }
    nodes
}

pub fn draw(recording: &Recording<RothRuckenstein>, at: Position, stage: &Stage) -> Html {
    let (nodes, size) = (nodes(recording), stage.size);
    let is_visit = |step: &&Step| matches!(step, Step::Branch { .. } | Step::Test { .. });
    let visited = recording.steps_so_far(at).filter(is_visit).count();
    let current = recording
        .step(at)
        .filter(is_visit)
        .and(visited.checked_sub(1))
        .and_then(|index| nodes.get(index));

    // A deep tree shows the columns around the present one.
    let levels = recording.input + 2;
    let columns = levels.min((size.width / 84.0).max(2.0) as usize);
    let depth = current.map_or(if visited == 0 { 0 } else { levels }, |node| node.prefix.len());
    let first = (depth + 2).saturating_sub(columns).min(levels - columns);
    let rows = nodes.last().map_or(1, |last| last.row + 1);
    let (across, down) = (
        (size.width / columns as f64).min(230.0),
        ((size.height - TOP) / rows as f64).clamp(1.0, 72.0),
    );
    let area = |node: &Node| {
        let (width, height) = ((across * 0.7).min(120.0), (down * 0.8).min(44.0));
        Rect::new(
            4.0 + (node.prefix.len() as f64 - first as f64) * across,
            TOP + node.row as f64 * down,
            width,
            height,
        )
    };

    let draw = |(index, node): (usize, &Node)| {
        let is_known = node.parent.is_none_or(|parent| parent < visited);
        (is_known && (first..first + columns).contains(&node.prefix.len())).then_some(())?;
        let (face, label) = (
            area(node),
            node.prefix.last().map_or("$Q$".to_owned(), |root| stage.numerals.symbol(root)),
        );
        let edge = node.parent.filter(|_| node.prefix.len() > first).map(|parent| {
            let from = area(&nodes[parent]);
            let (start, end, bend) = ((from.right(), from.center().1), (face.x, face.center().1), px((from.right() + face.x) / 2.0));
            html! { <path class="edge" d={format!("M{} {}C{bend} {1} {bend} {3} {} {}", px(start.0), px(start.1), px(end.0), px(end.1))} /> }
        });
        let marks = if index < visited { node.outcome } else { Marks::PROPOSED };
        let text = if face.height >= 13.0 { label.as_str() } else { "" };
        Some(
            html! { <g key={index} class="arriving">{edge}{cell::draw(face, text, marks, cell::type_size(face, label.chars().count()))}</g> },
        )
    };
    let heading = |level: usize| {
        let name = if level == 1 {
            "constant".to_owned()
        } else {
            format!("times ${}$", format::power("x", level - 1))
        };
        svg::text("heading", (4.0 + (level - first) as f64 * across, 12.0), &name)
    };
    let label = format!("A search tree, with {visited} of its nodes visited");
    html! {
        <svg class="drawing" width={px(size.width)} height={px(size.height)} role="img" aria-label={label}>
            <g>{current.map(|node| svg::rect("band chosen", area(node).inset(-4.0), 8.0))}</g>
            <g>{for (first.max(1)..first + columns).map(heading)}</g>
            <g>{for nodes.iter().enumerate().filter_map(draw)}</g>
        </svg>
    }
}
