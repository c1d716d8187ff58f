//! An inequality as things that can be counted, in a row against a limit.

use crate::picture::{Ink, Picture, Rect, panel};
use itertools::Itertools;

/// Narrower things than this are drawn together.
const THINNEST: f64 = 4.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Wrong,
    Erased,
    /// It counts towards the proof.
    Good,
    /// One that this step is about.
    Current,
    /// A place that is not taken.
    Vacant,
}

/// `count` things of one kind, each of which counts for `weight`.
#[derive(Clone, Copy)]
pub struct Things {
    pub kind: Kind,
    pub count: usize,
    pub weight: usize,
}

impl Kind {
    pub fn times(self, count: usize) -> Things {
        Things { kind: self, count, weight: 1 }
    }
}

pub struct Tally {
    pub things: Vec<Things>,
    /// The line stands after this much.
    pub limit: usize,
    /// Markup, over the row and under its line.
    pub claim: String,
    pub limit_name: String,
}

impl Tally {
    pub fn figure(&self) -> Picture {
        let mut figure = panel::figure(0.0, format!("{} {}", self.claim, self.limit_name));
        let area = figure.whole();
        figure.size.height = self.draw(&mut figure, area, 20.0).y;
        figure
    }

    /// At the top of `area`, with things of this height. Returns the room under it.
    pub fn draw(&self, picture: &mut Picture, area: Rect, height: f64) -> Rect {
        let rest = picture.paragraph("claim", area, &self.claim, |line| line.size(14.0));
        let row = Rect::new(area.x, rest.y + 7.0, area.width - 2.0, height);
        let unit = row.width / total(&self.things).max(self.limit + 1) as f64;
        let room = Rect { width: self.limit as f64 * unit, ..row };
        picture.rect("room", room, Ink::Tile);
        draw_row(picture, 0, &self.things, row, unit);
        let limit = room.right();
        picture
            .line("limit", (limit, row.y - 5.0), (limit, row.bottom() + 6.0), Ink::Text)
            .width(2.0);
        picture.note("limit", (limit + 4.0, row.bottom() + 15.0), &self.limit_name).end();
        area.below(row.bottom() + 24.0 - area.y)
    }
}

pub fn total(things: &[Things]) -> usize {
    things.iter().map(|things| things.count * things.weight).sum()
}

/// From the left of `row`, with `unit` pixels for each 1.
pub fn draw_row(picture: &mut Picture, key: usize, things: &[Things], row: Rect, unit: f64) {
    let apart = |own: &Things| match own.weight as f64 * unit < THINNEST {
        true => vec![(own.kind, own.count * own.weight)],
        false => vec![(own.kind, own.weight); own.count],
    };
    let mut left = row.x;
    for (index, (kind, weight)) in
        things.iter().flat_map(apart).collect_vec().into_iter().enumerate()
    {
        let width = weight as f64 * unit;
        let (id, area) = (
            ("counted", key, index),
            Rect::new(left, row.y, width, row.height).within([0.8, 0.0, 0.8, 0.0]),
        );
        left += width;
        match kind {
            _ if weight == 0 => continue,
            Kind::Wrong => picture.rect(id, area, Ink::Wrong),
            Kind::Erased => picture.uncertain(id, area),
            Kind::Good => picture.rect(id, area, Ink::Settled),
            Kind::Current => picture.rect(id, area, Ink::Step).outline(Ink::StepEdge, 1.5),
            Kind::Vacant => picture.rect(id, area, Ink::Card).outline(Ink::Border, 1.0),
        };
    }
}
