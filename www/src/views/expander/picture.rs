//! The graph: the base code's nodes on one side, and the nodes that hold the word on the other.
//! They stand in two columns where their numbers fit, and else in two rows.

use crate::figures::symbols::Symbol;
use crate::picture::{Ink, Marks, Picture, Point, Rect};
use crate::views::units::misses;
use crate::views::{Context, Stage};
use decodelab::internal::codes::expander::{Setting, recovery::Link};
use itertools::Itertools;

/// The symbols of a base node that are drawn.
const LISTED: usize = 2;
/// A node with its number needs this much.
const LEGIBLE: f64 = 21.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Flow {
    /// From the base node to its neighbours.
    Out,
    Back,
}

pub struct Drawing<'a> {
    pub setting: &'a Setting,
    /// What each base node holds.
    pub held: Vec<Vec<(u32, Marks)>>,
    pub title: &'static str,
    /// The base node whose edges are picked out.
    pub focus: Option<(usize, Flow)>,
    /// The way by which one choice has forced others.
    pub links: &'a [Link],
    /// For a decoder by votes: whether each base node has heard its own.
    pub tallied: Option<Vec<bool>>,
    /// The first two codewords that were found.
    pub found: Vec<&'a [u32]>,
    /// Whether no polynomial fits what the base nodes hold.
    pub is_stuck: bool,
}

/// A base node's symbol, from a codeword of the whole code.
pub fn base_symbol(setting: &Setting, codeword: &[u32], node: usize) -> u32 {
    codeword[setting.graph.right(node, 0) * setting.graph.degree()]
}

/// Places by node, and by the distance across the graph from the base side.
struct Lanes {
    area: Rect,
    is_upright: bool,
    pitch: f64,
}

impl Lanes {
    fn slot(&self, node: f64, breadth: f64, across: f64, length: f64) -> Rect {
        let (along, breadth) = (node * self.pitch, breadth * self.pitch);
        let own = if self.is_upright {
            Rect::new(across, along, length, breadth)
        } else {
            Rect::new(along, across, breadth, length)
        };
        own.moved((self.area.x, self.area.y))
    }

    fn at(&self, node: usize, across: f64) -> Point {
        self.slot(node as f64, 1.0, across, 0.0).center()
    }
}

impl Drawing<'_> {
    pub fn draw(self, picture: &mut Picture, area: Rect, context: &Context, stage: &Stage) {
        let (Setting { graph, lists, .. }, truth) = (self.setting, context.shown_symbols(stage));
        let (edges, options) =
            (graph.degree(), lists.iter().map(Vec::len).max().unwrap_or(1).max(1));
        // A node's candidates follow each other where there is room, and else share its lane.
        let (following, sharing) = if stage.size.is_narrow() { (1, options) } else { (options, 1) };
        let least = LEGIBLE.max(15.0 * sharing as f64);
        let is_upright = graph.nodes as f64 * least <= area.height - 22.0
            || stage.size.is_narrow() && graph.nodes <= 40 && edges <= 6;
        let word_title =
            if stage.size.is_narrow() { "Word nodes" } else { "Word nodes hold copies" };
        picture.note("base nodes", (area.x, area.y + 9.0), self.title).bold();
        let mut area = area.below(22.0);
        if is_upright {
            picture.note("word nodes", (area.right(), area.y - 13.0), word_title).bold().end();
            area.height = area.height.max(graph.nodes as f64 * least);
        } else {
            area = area.within([0.0, 0.0, 0.0, 20.0]);
            picture.note("word nodes", (area.x, area.bottom() + 11.0), word_title).bold();
        }
        let (along, span) =
            if is_upright { (area.height, area.width) } else { (area.width, area.height) };
        let lanes = Lanes { area, is_upright, pitch: (along / graph.nodes as f64).min(64.0) };
        let kept = self
            .held
            .iter()
            .map(Vec::len)
            .max()
            .unwrap_or(1)
            .clamp(1, LISTED)
            .max(LISTED * usize::from(self.tallied.is_none()));
        let votes = if self.tallied.is_some() && options == 1 { edges } else { 0 };
        let (tile, radius) = (
            (span * 0.56 / (kept + votes + following * edges) as f64).min(31.0),
            (lanes.pitch * 0.42).clamp(1.0, 13.0),
        );
        let candidate = edges as f64 * tile + 12.0;
        let (ballot, word) = (kept as f64 * tile + 8.0, span + 12.0 - following as f64 * candidate);
        let (base_node, word_node) =
            (ballot + votes as f64 * tile + radius + 4.0, word - radius - 4.0);
        let is_wrong = |node: usize| {
            !lists[node].is_empty()
                && truth.as_ref().is_some_and(|truth| misses(lists, node, truth))
        };
        let first_cell =
            |node: usize| lists[..node].iter().map(|list| list.len().max(1) * edges).sum::<usize>();

        if let Some((node, _)) = self.focus {
            picture
                .band("present node", lanes.slot(node as f64, 1.0, -2.0, base_node + radius + 5.0))
                .outline(Ink::StepEdge, 1.2);
        }
        if self.is_stuck {
            picture.failure(lanes.slot(0.0, graph.nodes as f64, -2.0, ballot - 4.0));
        }
        let ends = |left: usize, edge: usize| {
            [
                lanes.at(left, base_node + radius),
                lanes.at(graph.right(left, edge), word_node - radius),
            ]
        };
        let all = || (0..graph.nodes * edges).map(|index| (index / edges, index % edges));
        for (name, ink, are_wrong) in
            [("edges", Ink::Shade, false), ("edges of wrong nodes", Ink::Wrong, true)]
        {
            let own = all().filter(|&(left, edge)| is_wrong(graph.right(left, edge)) == are_wrong);
            let stroke = picture.curve(
                name,
                own.map(|(left, edge)| ends(left, edge).to_vec()).collect(),
                ink,
            );
            stroke.width(if graph.nodes > 40 { 0.5 } else { 1.0 }).opacity(if are_wrong {
                0.7
            } else {
                0.55
            });
        }

        let mut symbols = Vec::new();
        for (node, list) in lists.iter().enumerate() {
            for (option, edge) in
                (0..list.len().max(1)).flat_map(|option| (0..edges).map(move |edge| (option, edge)))
            {
                let order = self.found.iter().position(|found| {
                    list.get(option)
                        .is_some_and(|column| column[..] == found[node * edges..][..edges])
                });
                let is_heard = self.focus.is_some_and(|(focus, _)| focus == graph.left(node, edge));
                let picked = self.links.iter().find(|link| link.through == node);
                let marks = match order {
                    _ if picked.is_some_and(|link| link.candidate != option) => Marks::FADED,
                    _ if picked.is_some() => Marks::SETTLED | Marks::CHANGED.when(is_heard),
                    Some(0) => Marks::SETTLED,
                    Some(_) => Marks::PROPOSED,
                    None if options > 1 && !self.found.is_empty() => Marks::FADED,
                    None => Marks::WRONG.when(is_wrong(node)) | Marks::CHANGED.when(is_heard),
                };
                let breadth = 0.92 / sharing as f64;
                let area = lanes.slot(
                    node as f64 + 0.04 + (option % sharing) as f64 * breadth,
                    breadth,
                    word + (option % following) as f64 * candidate + edge as f64 * tile,
                    tile,
                );
                symbols.push(Symbol {
                    area,
                    value: list.get(option).map(|column| column[edge]),
                    marks,
                    is_bit: false,
                });
            }
        }
        context.draw_word(picture, &symbols, stage);

        for node in 0..graph.nodes {
            let is_touched = (0..edges).any(|edge| is_wrong(graph.right(node, edge)));
            let base = if is_touched {
                (Ink::WrongTint, Ink::Wrong, Ink::Text)
            } else {
                (Ink::Card, Ink::Neutral, Ink::Text)
            };
            let own = if is_wrong(node) {
                (Ink::Wrong, Ink::Wrong, Ink::Card)
            } else {
                (Ink::Card, Ink::Neutral, Ink::Text)
            };
            for (side, (across, (fill, edge, ink))) in
                [(base_node, base), (word_node, own)].into_iter().enumerate()
            {
                picture
                    .dot(("node", node, side), lanes.at(node, across), radius, fill)
                    .outline(edge, 1.2)
                    .behind();
                (radius >= 8.5).then(|| {
                    picture
                        .text(("number", node, side), lanes.at(node, across), node.to_string())
                        .size(12.0)
                        .ink(ink)
                        .middle()
                });
            }
            let slot = |across: f64| {
                lanes
                    .slot(node as f64 + 0.04, 0.92, across, tile)
                    .inset((lanes.pitch / 20.0).min(1.5))
            };
            let label = |value: u32| {
                if lanes.pitch >= 15.0 { stage.numerals.numbered(value) } else { String::new() }
            };
            let has_heard = self.tallied.as_ref().is_some_and(|tallied| tallied[node]);
            for edge in (0..votes).filter(|_| has_heard) {
                let (right, area) = (graph.right(node, edge), slot(ballot + edge as f64 * tile));
                let (text, marks) =
                    lists[right].first().map_or((String::new(), Marks::ERASED), |column| {
                        (label(column[edge]), Marks::WRONG.when(is_wrong(right)))
                    });
                picture
                    .tile(("vote", node, edge), area, text, marks)
                    .comes_from(("cell", first_cell(right) + edge));
            }
            match self.held[node].is_empty() {
                true if has_heard => {
                    picture.tile(("silenced", node), slot(0.0), "", Marks::ERASED);
                }
                true => {
                    picture.vacancy(("vacant", node), slot(0.0));
                }
                false => {}
            }
            for (rank, &(value, marks)) in self.held[node].iter().take(LISTED).enumerate() {
                picture
                    .tile(("held", node, rank), slot(rank as f64 * tile), label(value), marks)
                    .comes_from(("vote", node));
            }
        }

        let base = |node| lanes.at(node, base_node + radius);
        let holder = |node| lanes.at(node, word_node - radius);
        let mut arrow = |id: (&'static str, usize), from: Point, to: Point| {
            picture.line(id, from, to, Ink::Settled).width(1.8).arrow().traced();
        };
        for link in self.links {
            arrow(("forcing", link.to), holder(link.through), base(link.to));
        }
        let is_later = |link: &&Link| self.focus.is_none_or(|(first, _)| first != link.from);
        for link in self.links.iter().filter(is_later).unique_by(|link| link.through) {
            arrow(("picking", link.through), base(link.from), holder(link.through));
        }

        let Some((node, flow)) = self.focus else { return };
        for edge in 0..edges {
            let (right, [near, far]) = (graph.right(node, edge), ends(node, edge));
            let ((from, to), ink) = (
                if flow == Flow::Out { (near, far) } else { (far, near) },
                if is_wrong(right) { Ink::Wrong } else { Ink::Text },
            );
            picture.glow(("glow", node, edge), vec![vec![from, to]]).width(7.0);
            picture.line(("edge", node, edge), from, to, ink).width(2.0).arrow().traced();
            let carried: Vec<_> = match flow {
                Flow::Out => (self.held[node].iter())
                    .filter(|(_, marks)| !marks.contains(Marks::FADED))
                    .map(|(value, _)| *value)
                    .take(1)
                    .collect(),
                Flow::Back => lists[right].iter().map(|column| column[edge]).collect(),
            };
            if edges > 6 || word_node - base_node <= 150.0 * carried.len() as f64 {
                continue;
            }
            // Each stands at its own distance, so that those on neighbouring edges do not meet.
            let share = 0.82 - 0.6 * edge as f64 / edges as f64;
            let (x, y) = (near.0 + share * (far.0 - near.0), near.1 + share * (far.1 - near.1));
            for (option, &value) in carried.iter().enumerate() {
                let shift = 25.0 * (option as f64 - (carried.len() - 1) as f64 / 2.0);
                let origin = match flow {
                    Flow::Out => ("held", node),
                    Flow::Back => ("cell", first_cell(right) + option * edges + edge),
                };
                let is_kept =
                    self.tallied.is_some() || self.held[node].iter().any(|(own, _)| *own == value);
                let marks = Marks::CHANGED.when(is_kept)
                    | Marks::WRONG.when(flow == Flow::Back && is_wrong(right));
                let id = ("in transit", node, edge * options + option);
                picture
                    .tile(
                        id,
                        Rect::around((x + shift, y), 12.0),
                        stage.numerals.numbered(value),
                        marks,
                    )
                    .comes_from(origin);
            }
        }
    }
}
