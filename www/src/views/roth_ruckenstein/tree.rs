//! The search tree: one column for each coefficient, growing as the steps go.

use crate::picture::{Ink, Marks, Picture, Rect, Size};
use crate::ui::format;
use crate::views::Stage;
use decodelab::Rational;
use decodelab::internal::codes::curve_fit::factors::roth_ruckenstein::{RothRuckenstein, Step};
use decodelab::internal::trace::{Position, Recording};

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

pub fn draw(
    recording: &Recording<RothRuckenstein>,
    at: Position,
    size: Size,
    stage: &Stage,
) -> Picture {
    let nodes = nodes(recording);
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
    let deepest = nodes.iter().take(visited).map(|node| node.prefix.len()).max().unwrap_or(0);
    let depth = current.map_or(deepest, |node| node.prefix.len());
    let first = (depth + 2).saturating_sub(columns).min(levels - columns);
    let rows = nodes.last().map_or(1, |last| last.row + 1);
    let (across, down) = (
        (size.width / columns as f64).min(230.0),
        ((size.height - TOP) / rows as f64).clamp(1.0, 110.0),
    );
    let area = |node: &Node| {
        let (width, height) = ((across * 0.7).min(120.0), (down * 0.8).min(52.0));
        Rect::new(
            4.0 + (node.prefix.len() as f64 - first as f64) * across,
            TOP + node.row as f64 * down,
            width,
            height,
        )
    };

    let mut picture = Picture::new(size, "A search tree, with a level for each coefficient");
    for level in first.max(1)..first + columns {
        let name = if level == 1 {
            "constant".to_owned()
        } else {
            format!("times ${}$", format::power("x", level - 1))
        };
        picture
            .note(("level", level), (4.0 + (level - first) as f64 * across, 12.0), name)
            .bold()
            .optional();
    }
    current.map(|node| {
        picture.band("present node", area(node).inset(-4.0)).outline(Ink::StepEdge, 1.5)
    });
    if nodes.is_empty() {
        picture.tile(
            "curve",
            Rect::new(4.0, TOP, 60.0, 44.0),
            "$Q$",
            Marks::ERASED.when(at.chapter > 0),
        );
    }
    let is_over = matches!(recording.step(at), Some(Step::Finish(_)));
    for (index, node) in nodes.iter().enumerate() {
        if node.parent.is_some_and(|parent| parent >= visited)
            || !(first..first + columns).contains(&node.prefix.len())
        {
            continue;
        }
        let (face, marks) =
            (area(node), if index < visited { node.outcome } else { Marks::PROPOSED });
        let label = node
            .prefix
            .last()
            .map_or("$Q$".to_owned(), |root| stage.numerals.in_width(root, face.width));
        if let Some(from) =
            node.parent.filter(|_| node.prefix.len() > first).map(|parent| area(&nodes[parent]))
        {
            picture
                .swoop(
                    ("branch", index),
                    ((from.right(), from.center().1), (face.x, face.center().1)),
                    false,
                    Ink::Neutral,
                )
                .traced();
        }
        picture
            .tile(("node", index), face, label, marks)
            .comes_from(("node", node.parent.unwrap_or(0)));
        (is_over && marks == Marks::SETTLED)
            .then(|| picture.ring(("found", index), face.inset(-3.0)).outline(Ink::Settled, 2.5));
    }
    picture
}
