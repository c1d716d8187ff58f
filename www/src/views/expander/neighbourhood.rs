//! The base nodes that the wrong nodes reach. In an expander they overlap little, so few are lost.

use crate::picture::{Ink, Picture, Rect};
use crate::ui::format::{bold_quantity, quantity};
use decodelab::internal::Graph;
use itertools::Itertools;

/// With more wrong nodes than this, the bands are too thin to follow.
const MOST_WRONG: usize = 16;

/// A base node loses its true symbol when `load` of its neighbours are wrong.
pub fn lost(graph: &Graph, wrong: &[usize], load: usize) -> Vec<usize> {
    reached(graph, wrong)
        .sorted()
        .dedup_with_count()
        .filter(|(count, _)| *count >= load)
        .map(|(_, node)| node)
        .collect()
}

fn reached(graph: &Graph, wrong: &[usize]) -> impl Iterator<Item = usize> {
    wrong.iter().flat_map(move |&node| (0..graph.degree()).map(move |edge| graph.left(node, edge)))
}

/// On this graph, and then on a ring, unless this is one.
pub fn draw(picture: &mut Picture, graph: &Graph, wrong: &[usize], load: usize, area: Rect) {
    let ring = Graph::ring(graph.nodes, graph.degree());
    let (own, other) = area.cut_down(area.height * if ring == *graph { 0.7 } else { 0.5 }, 8.0);
    draw_bands(picture, (0, "The wrong nodes’ neighbourhood"), graph, wrong, load, own);
    if ring != *graph {
        let title = format!("{} side by side on a ring", quantity(wrong.len(), "wrong node"));
        draw_bands(picture, (1, &title), &ring, &(0..wrong.len()).collect_vec(), load, other);
    }
}

fn draw_bands(
    picture: &mut Picture,
    (key, title): (usize, &str),
    graph: &Graph,
    wrong: &[usize],
    load: usize,
    area: Rect,
) {
    let (nodes, lost) =
        (reached(graph, wrong).sorted().dedup().collect_vec(), lost(graph, wrong, load));
    let rest = picture.caption(("neighbourhood", key), area, title);
    let claim = format!(
        "{} reached, [wrong:{} lost].",
        bold_quantity(nodes.len(), "base node"),
        lost.len()
    );
    let room = picture
        .paragraph(("reached", key), rest, &claim, |line| line.size(13.0))
        .within([26.0, 4.0, 0.0, 0.0]);
    if wrong.len() > MOST_WRONG {
        return;
    }
    let (pitch, down) =
        (room.width / nodes.len() as f64, (room.height / (wrong.len() + 1) as f64).min(32.0));
    let radius = (pitch / 2.0 - 0.5).min(down / 2.0 - 1.0).clamp(0.8, 12.0);
    let x_of =
        |node: usize| room.x + (nodes.binary_search(&node).unwrap_or(0) as f64 + 0.5) * pitch;
    let foot = room.y + (wrong.len() as f64 + 0.5) * down;
    for (row, &node) in wrong.iter().enumerate() {
        let (y, own) =
            (room.y + (row as f64 + 0.5) * down, reached(graph, &[node]).map(x_of).collect_vec());
        let span = Rect::holding(own.iter().map(|&x| (x, y)));
        picture
            .rect(("band", key, row), span.inset(-(down * 0.3).min(8.0)), Ink::WrongTint)
            .rounded(8.0);
        for x in own {
            picture
                .line(("reach", key, row), (x, y), (x, foot), Ink::Wrong)
                .width(1.0)
                .opacity(0.5);
            picture
                .dot(("neighbour", key, row), (x, y), (down / 5.0).min(3.5).min(radius), Ink::Wrong)
                .behind();
        }
        picture
            .dot(
                ("wrong node", key, row),
                (area.x + 11.0, y),
                (down / 2.0 - 1.0).clamp(0.8, 11.0),
                Ink::Wrong,
            )
            .behind();
        (down >= 20.0 && node < 100).then(|| {
            picture
                .text(("wrong node's number", key, row), (area.x + 11.0, y), node.to_string())
                .size(12.0)
                .bold()
                .ink(Ink::Card)
                .middle()
        });
    }
    for &node in &nodes {
        let (at, is_lost) = ((x_of(node), foot), lost.contains(&node));
        let disc = picture
            .dot(("base node", key, node), at, radius, Ink::WrongTint)
            .outline(Ink::Wrong, 1.0)
            .behind();
        is_lost.then(|| disc.ink(Ink::Card).width(2.5).hatched());
        (radius >= 8.5).then(|| {
            picture
                .text(("base node's number", key, node), at, node.to_string())
                .size(12.0)
                .middle()
                .halo()
                .optional()
        });
    }
}
