//! The graph: the base code's nodes along the top, and under them the nodes that hold the word.

use crate::ui::board::Tile;
use crate::ui::cell::{self, Marks};
use crate::ui::geometry::{Rect, px};
use crate::ui::svg;
use crate::views::units::misses;
use crate::views::{Context, Stage};
use decodelab::internal::codes::expander::Setting;
use yew::prelude::*;

/// The symbols of a top node that are drawn.
const LISTED: usize = 2;

pub struct Drawing<'a> {
    pub setting: &'a Setting,
    /// What each top node holds.
    pub tops: Vec<Vec<(u32, Marks)>>,
    pub title: &'static str,
    /// The top node whose edges are picked out.
    pub focus: Option<usize>,
    pub found: Option<&'a [u32]>,
}

/// A top node's symbol, from a codeword of the whole code.
pub fn base_symbol(setting: &Setting, codeword: &[u32], node: usize) -> u32 {
    codeword[setting.graph.right(node, 0) * setting.graph.degree()]
}

impl Drawing<'_> {
    pub fn draw(self, context: &Context, stage: &Stage) -> Html {
        let (Setting { graph, lists, .. }, size, truth) =
            (self.setting, stage.size, context.shown_symbols(stage));
        let (edges, options) =
            (graph.degree(), lists.iter().map(Vec::len).max().unwrap_or(1).max(1));
        let pitch = (size.width / graph.nodes as f64).min(70.0);
        let (width, entry) = (pitch * 0.86, (size.height * 0.4 / edges as f64).min(34.0));
        let (shelf, floor) =
            (22.0 + LISTED as f64 * 30.0, size.height - 22.0 - edges as f64 * entry);
        let (top_of, bottom_of) = (
            |node: usize| (node as f64 * pitch + width / 2.0, shelf + 5.0),
            |node: usize| (node as f64 * pitch + width / 2.0, floor - 3.0),
        );

        let mut tiles = Vec::new();
        for (node, list) in lists.iter().enumerate() {
            let is_wrong =
                !list.is_empty() && truth.as_ref().is_some_and(|truth| misses(lists, node, truth));
            for (option, edge) in
                (0..list.len().max(1)).flat_map(|option| (0..edges).map(move |edge| (option, edge)))
            {
                let is_found = self.found.is_some_and(|found| {
                    list.get(option)
                        .is_some_and(|column| column[..] == found[node * edges..][..edges])
                });
                let marks = if is_found {
                    Marks::SETTLED
                } else if self.found.is_some() && options > 1 {
                    Marks::FADED
                } else {
                    Marks::WRONG.when(is_wrong)
                        | Marks::CHANGED.when(self.focus == Some(graph.left(node, edge)))
                };
                let area = Rect::new(
                    node as f64 * pitch + option as f64 * width / options as f64,
                    floor + edge as f64 * entry,
                    width / options as f64,
                    entry,
                );
                tiles.push(Tile {
                    area,
                    symbol: list.get(option).map(|column| column[edge]),
                    marks,
                    is_bit: false,
                });
            }
        }
        let segment = |left: usize, edge: usize| (top_of(left), bottom_of(graph.right(left, edge)));
        let all = (0..graph.nodes * edges).map(|index| segment(index / edges, index % edges));
        let path: String = all
            .map(|(from, to)| format!("M{} {}L{} {}", px(from.0), px(from.1), px(to.0), px(to.1)))
            .collect();
        let picked = self
            .focus
            .into_iter()
            .flat_map(|left| (0..edges).map(move |edge| (left, edge)))
            .map(|(left, edge)| {
                let is_wrong = truth
                    .as_ref()
                    .is_some_and(|truth| misses(lists, graph.right(left, edge), truth));
                svg::polyline(
                    classes!("series", "thick", if is_wrong { "wrong dashed" } else { "proposal" }),
                    <[_; 2]>::from(segment(left, edge)),
                )
            });
        let top = |(node, held): (usize, &Vec<(u32, Marks)>)| {
            let slot = |rank: usize| {
                Rect::new(node as f64 * pitch, shelf - (rank + 1) as f64 * 30.0, width, 28.0)
            };
            let (x, y) = top_of(node);
            let symbol = |(rank, &(element, marks))| {
                cell::fitted(slot(rank), &stage.numerals.numbered(element), marks)
            };
            html! {
                <>
                    {held.is_empty().then(|| svg::rect("vacant", slot(0), 4.0))}
                    {for held.iter().take(LISTED).enumerate().map(symbol)}
                    <circle class={if self.focus == Some(node) { "place" } else { "neutral" }} cx={px(x)} cy={px(y)} r={px((pitch / 4.0).min(4.5))} />
                </>
            }
        };
        let under = html! {
            <>
                {svg::fitted_text("caption", (0.0, 9.0), 13.0, size.width, self.title)}
                <path class={if graph.nodes > 40 { "series hairline faint" } else { "edge faint" }} opacity={(graph.nodes > 40).then_some("0.3")} d={path} />
                {for picked}
                {for self.tops.iter().enumerate().map(top)}
                {svg::fitted_text("caption", (0.0, size.height - 9.0), 13.0, size.width, "The word: each node holds its neighbours’ symbols")}
            </>
        };
        context.board(stage, tiles, edges, under, Html::default())
    }
}
