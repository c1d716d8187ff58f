//! The search tree of prefixes, read from the steps and drawn with each prefix's bar against the threshold.

use crate::ui::geometry::Rect;
use crate::ui::{board::captioned, svg};
use crate::views::Context;
use decodelab::Bits;
use decodelab::internal::codes::binary_rm::fourquet::narrated::{Input, Step, extended};
use yew::prelude::*;

/// Of the living branches that the trace does not follow, this many are drawn.
const UNFOLLOWED: usize = 3;

pub struct Node {
    pub parent: usize,
    pub depth: usize,
    /// An algebraic normal form.
    pub prefix: Bits,
    /// The table of its last variable's coefficient.
    pub coefficient: Bits,
    pub score: i32,
    /// Known once it is visited.
    pub sums: Vec<i32>,
    /// The index of the step that finds it.
    born: usize,
    pub children: Vec<usize>,
}

/// The root is node 0.
pub struct Tree {
    pub nodes: Vec<Node>,
    /// The node of each step of the search.
    pub visits: Vec<usize>,
}

impl Tree {
    pub fn new(input: &Input, search: &[Step]) -> Self {
        let (prefix, score) =
            (Bits::zeros(input.sums.len()), input.sums.iter().map(|sum| sum.abs()).sum());
        let root = Node {
            parent: 0,
            depth: 0,
            prefix,
            coefficient: Bits::default(),
            score,
            sums: input.sums.clone(),
            born: 0,
            children: Vec::new(),
        };
        let (mut nodes, mut path, mut visits) = (vec![root], vec![0], Vec::new());
        for (born, step) in search.iter().enumerate() {
            let parent = path[path.len() - 1];
            match step {
                Step::Branch { alive, dead, .. } => {
                    for branch in alive.best.iter().chain(dead) {
                        let (child, prefix) =
                            (nodes.len(), extended(&nodes[parent].prefix, &branch.table));
                        nodes[parent].children.push(child);
                        nodes.push(Node {
                            parent,
                            depth: path.len(),
                            prefix,
                            coefficient: branch.table.clone(),
                            score: branch.score,
                            sums: Vec::new(),
                            born,
                            children: Vec::new(),
                        });
                    }
                }
                Step::Fold { depth, choice, sums } => {
                    path.truncate(depth + 1);
                    let child = nodes[path[*depth]].children[*choice];
                    nodes[child].sums = sums.clone();
                    path.push(child);
                }
                _ => {}
            }
            visits.push(path[path.len() - 1]);
        }
        Self { nodes, visits }
    }

    /// Appends each node that is drawn, with its row. Returns the row of this one.
    fn arrange(&self, node: usize, leaves: &mut usize, placed: &mut Vec<(usize, f64)>) -> f64 {
        let children = &self.nodes[node].children;
        let followed =
            children.iter().take_while(|&&child| !self.nodes[child].sums.is_empty()).count();
        let rows: Vec<_> = children
            .iter()
            .take(followed + UNFOLLOWED)
            .map(|&child| self.arrange(child, leaves, placed))
            .collect();
        let row = rows
            .first()
            .zip(rows.last())
            .map_or(*leaves as f64, |(first, last)| (first + last) / 2.0);
        *leaves += usize::from(rows.is_empty());
        placed.push((node, row));
        row
    }

    /// As far as the first `steps` of the search have found it.
    pub fn draw(
        &self,
        area: Rect,
        steps: usize,
        current: Option<usize>,
        threshold: i32,
        context: &Context,
    ) -> Html {
        let (caption, area) = captioned(area, "Each prefix’s score against the threshold");
        let (mut leaves, mut placed) = (0, Vec::new());
        self.arrange(0, &mut leaves, &mut placed);
        let (root, columns) = (&self.nodes[0], self.nodes[0].sums.len().ilog2() as f64 + 0.6);
        let (pitch, height) = (area.width / columns, (area.height / leaves as f64).min(48.0));
        let has_names = height >= 22.0 && pitch >= 40.0;
        let track = |node: usize| {
            let (depth, row) = (
                self.nodes[node].depth as f64,
                placed.iter().find(|(own, _)| *own == node).map_or(0.0, |(_, row)| *row),
            );
            let (left, width) =
                if node == 0 { (0.0, 0.42 * pitch) } else { ((depth - 0.4) * pitch, 0.82 * pitch) };
            let thickness = (height * if has_names { 0.26 } else { 0.6 }).min(10.0);
            Rect::new(area.x + left, area.y + (row + 0.88) * height - thickness, width, thickness)
        };
        let draw = |&(index, _): &(usize, f64)| {
            let (node, bar) = (&self.nodes[index], track(index));
            let at = |score: i32| {
                bar.width * (f64::from(score) / f64::from(root.score.max(1))).clamp(0.0, 1.0)
            };
            let (is_alive, from) = (node.score >= threshold, track(node.parent));
            let mut term = node.prefix.clone() ^ &self.nodes[node.parent].prefix;
            term = if index == 0 { Bits::zeros(1) } else { term };
            let name = match (index, is_alive) {
                (0, _) => node.score.to_string(),
                (_, true) => format!("$+ {}$: **{}**", context.boolean(&term, 0), node.score),
                (_, false) => {
                    format!("[faint:$+ {}$:] [wrong:{} ✗]", context.boolean(&term, 0), node.score)
                }
            };
            let band =
                Rect::new(bar.x - 3.0, bar.bottom() - height * 0.88, bar.width + 6.0, height);
            html! {
                <g class={(index > 0).then_some("arriving")}>
                    {(current == Some(index)).then(|| svg::rect("band chosen", band, 4.0))}
                    {(index > 0).then(|| svg::line(if is_alive { "edge" } else { "edge faint" }, (from.right(), from.center().1), (bar.x, bar.center().1)))}
                    {svg::rect("track", bar, 1.0)}
                    {svg::rect(if is_alive { "sure" } else { "neutral" }, Rect { width: at(node.score), ..bar }, 1.0)}
                    {svg::line("limit", (bar.x + at(threshold), bar.y - 1.0), (bar.x + at(threshold), bar.bottom() + 1.0))}
                    {has_names.then(|| svg::fitted_text("", (bar.x, bar.y - height * 0.28), 13.5, bar.width, &name))}
                </g>
            }
        };
        html! { <>{caption}{for placed.iter().rev().filter(|(node, _)| *node == 0 || self.nodes[*node].born < steps).map(draw)}</> }
    }
}
