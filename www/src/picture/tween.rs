//! The way from one picture to the next. Marks are matched by their ids.

use super::mark::{Text, Tile};
use super::{Id, Mark, Picture, Point, Rect, Shape};
use std::collections::HashMap;

/// How far a pruned mark drops, in pixels.
const FALL: f64 = 70.0;

enum Change {
    /// From this shape.
    Moves(Shape),
    /// With the offset of where it comes from.
    Arrives(Option<Point>),
    IsTraced,
}

#[derive(Default)]
pub struct Motion {
    /// Each with its index in the later picture.
    changes: Vec<(usize, Change)>,
    leaving: Vec<Mark>,
}

/// Each mark's id, and how many before it have the same.
pub fn keys(marks: &[Mark]) -> impl Iterator<Item = (Id, u32)> {
    let mut counts = HashMap::<Id, u32>::new();
    marks.iter().map(move |mark| {
        let count = counts.entry(mark.id).or_default();
        *count += 1;
        (mark.id, *count - 1)
    })
}

impl Motion {
    pub fn between(from: &Picture, to: &Picture) -> Self {
        let earlier: HashMap<_, _> = keys(&from.marks).zip(0..).collect();
        let later: HashMap<_, _> = keys(&to.marks).zip(0..).collect();
        let mut stays = vec![false; from.marks.len()];
        let origin = |id: Id| {
            let before = earlier.get(&(id, 0)).map(|&index: &usize| &from.marks[index]);
            before.or_else(|| later.get(&(id, 0)).map(|&index: &usize| &to.marks[index]))
        };
        let mut changes = Vec::new();
        for (index, (key, mark)) in keys(&to.marks).zip(&to.marks).enumerate() {
            let twin = earlier.get(&key).copied().filter(|&twin| {
                let shape = &from.marks[twin].shape;
                *shape == mark.shape || blend(shape, &mark.shape, 0.0).is_some()
            });
            twin.into_iter().for_each(|twin| stays[twin] = true);
            let change = match twin.map(|twin| &from.marks[twin].shape) {
                Some(shape)
                    if blend(shape, &mark.shape, 0.0).is_none_or(|start| start == mark.shape) =>
                {
                    continue;
                }
                Some(shape) => Change::Moves(shape.clone()),
                None if mark.comes_from == Some(mark.id) => Change::IsTraced,
                None => Change::Arrives(mark.comes_from.and_then(origin).map(|origin| {
                    let (start, end) =
                        (origin.shape.bounds().center(), mark.shape.bounds().center());
                    (start.0 - end.0, start.1 - end.1)
                })),
            };
            changes.push((index, change));
        }
        let gone = from.marks.iter().zip(stays).filter(|(_, stays)| !stays).map(|(mark, _)| mark);
        // Fading text would be read through the text that replaces it.
        let is_seen_to_go = |mark: &&Mark| mark.falls || !matches!(mark.shape, Shape::Text(_));
        Self { changes, leaving: gone.filter(is_seen_to_go).cloned().collect() }
    }

    pub fn is_still(&self) -> bool {
        self.changes.is_empty() && self.leaving.is_empty()
    }

    /// The marks of `to` that are on their way at a time from 0 to 1, each with its index.
    pub fn moving(&self, to: &Picture, time: f64) -> impl Iterator<Item = (usize, Mark)> {
        let share = time * time * (3.0 - 2.0 * time);
        self.changes.iter().map(move |(index, change)| {
            let mut mark = to.marks[*index].clone();
            match change {
                Change::Moves(from) => {
                    mark.shape = blend(from, &mark.shape, share).unwrap_or(mark.shape)
                }
                Change::Arrives(None) => mark.opacity *= share,
                &Change::Arrives(Some((right, down))) => {
                    mark = mark.moved((right * (1.0 - share), down * (1.0 - share)))
                }
                Change::IsTraced => {
                    if let Shape::Path { pieces, .. } = &mut mark.shape {
                        pieces.iter_mut().for_each(|piece| trace(piece, share));
                    }
                }
            }
            (*index, mark)
        })
    }

    /// The marks that only the earlier picture has.
    pub fn leaving(&self, time: f64) -> impl Iterator<Item = Mark> {
        self.leaving.iter().filter_map(move |mark| {
            let (drop, left) =
                if mark.falls { (FALL * time * time, 1.0 - time) } else { (0.0, 1.0 - 2.0 * time) };
            (left > 0.0)
                .then(|| Mark { opacity: mark.opacity * left, ..mark.clone() }.moved((0.0, drop)))
        })
    }
}

fn mix(from: f64, to: f64, share: f64) -> f64 {
    if from == to { to } else { from * (1.0 - share) + to * share }
}

fn mix_points(from: Point, to: Point, share: f64) -> Point {
    (mix(from.0, to.0, share), mix(from.1, to.1, share))
}

/// Cuts a line down to its first part.
fn trace(line: &mut Vec<Point>, share: f64) {
    let reach = share * line.len().saturating_sub(1) as f64;
    let whole = reach as usize;
    if let Some(&[from, to]) = line.get(whole..whole + 2) {
        line.truncate(whole + 1);
        line.push(mix_points(from, to, reach.fract()));
    }
}

/// The later shape, in a place between the two. `None` where one cannot become the other.
fn blend(from: &Shape, to: &Shape, share: f64) -> Option<Shape> {
    let point = |from, to| mix_points(from, to, share);
    let rect = |from: Rect, to: Rect| {
        let (x, y) = point((from.x, from.y), (to.x, to.y));
        let (width, height) = point((from.width, from.height), (to.width, to.height));
        Rect::new(x, y, width, height)
    };
    let line = |from: &Vec<Point>, to: &Vec<Point>| {
        (from.len() == to.len()).then(|| from.iter().zip(to).map(|(a, b)| point(*a, *b)).collect())
    };
    Some(match (from, to) {
        (Shape::Text(from), Shape::Text(to)) if from.markup == to.markup || from.at == to.at => {
            Shape::Text(Text { at: point(from.at, to.at), ..to.clone() })
        }
        (Shape::Tile(from), Shape::Tile(to)) => {
            Shape::Tile(Tile { area: rect(from.area, to.area), ..to.clone() })
        }
        (Shape::Box { area: from, .. }, &Shape::Box { area, radius }) => {
            Shape::Box { area: rect(*from, area), radius }
        }
        (&Shape::Dot { at: from, radius: old, .. }, &Shape::Dot { at, radius, form }) => {
            Shape::Dot { at: point(from, at), radius: mix(old, radius, share), form }
        }
        (Shape::Path { pieces: from, .. }, Shape::Path { pieces, has_arrow })
            if from.len() == pieces.len() =>
        {
            let pieces = from.iter().zip(pieces).map(|(a, b)| line(a, b)).collect::<Option<_>>()?;
            Shape::Path { pieces, has_arrow: *has_arrow }
        }
        (Shape::Polygon(from), Shape::Polygon(to)) => Shape::Polygon(line(from, to)?),
        (Shape::Raster(_), Shape::Raster(_)) => to.clone(),
        _ => return None,
    })
}
