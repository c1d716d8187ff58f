//! Every mark, as the three things that a canvas or an SVG file has to know how to draw.

use super::mark::Text;
use super::{Dash, Form, Ink, Mark, Point, Raster, Rect, Shape, Texel};
use crate::ui::geometry::px;
use itertools::Itertools;
use std::f64::consts::TAU;

const HATCH_GAP: f64 = 6.0;
const ARROW_HEAD: f64 = 8.0;

pub enum Primitive {
    Figure(Figure),
    Text(Text, Ink, f64),
    Raster(Raster),
}

pub struct Figure {
    pub outline: Outline,
    pub fill: Option<Ink>,
    pub stroke: Option<Ink>,
    pub width: f64,
    pub dash: Dash,
    pub opacity: f64,
}

pub enum Outline {
    Box(Rect, f64),
    Circle(Point, f64),
    Polygon(Vec<Point>),
    Lines(Vec<Vec<Point>>),
}

impl Outline {
    /// As SVG writes a path.
    pub fn path_data(&self) -> String {
        let joined = |points: &[Point]| {
            format!("M{}", points.iter().map(|&(x, y)| format!("{} {}", px(x), px(y))).join("L"))
        };
        match self {
            Self::Box(area, 0.0) => {
                let [x, y, w, h] = [area.x, area.y, area.width, area.height].map(px);
                format!("M{x} {y}h{w}v{h}h-{w}z")
            }
            Self::Box(area, radius) => {
                let radius = radius.min(area.width / 2.0).min(area.height / 2.0);
                let [x, y, r] = [area.x + radius, area.y, radius].map(px);
                let [w, h] = [area.width, area.height].map(|side| px(side - 2.0 * radius));
                format!(
                    "M{x} {y}h{w}a{r} {r} 0 0 1 {r} {r}v{h}a{r} {r} 0 0 1-{r} {r}\
                    h-{w}a{r} {r} 0 0 1-{r}-{r}v-{h}a{r} {r} 0 0 1 {r}-{r}z"
                )
            }
            &Self::Circle((x, y), radius) => {
                let [x, y, r, d] = [x - radius, y, radius, 2.0 * radius].map(px);
                format!("M{x} {y}a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0-{d} 0z")
            }
            Self::Polygon(corners) if corners.is_empty() => String::new(),
            Self::Polygon(corners) => joined(corners) + "z",
            Self::Lines(pieces) => {
                pieces.iter().filter(|piece| piece.len() > 1).map(|piece| joined(piece)).collect()
            }
        }
    }

    /// As straight lines. A closed one ends where it starts.
    pub fn polylines(&self) -> Vec<Vec<Point>> {
        let arc = |(x, y): Point, radius: f64, quarter: u32| {
            let steps = (2.0 * radius.sqrt()).clamp(3.0, 24.0) as u32;
            (0..=steps).map(move |step| {
                let (down, across) =
                    (TAU * f64::from(steps * quarter + step) / f64::from(4 * steps)).sin_cos();
                (x + radius * across, y + radius * down)
            })
        };
        let corners: Vec<Point> = match self {
            Self::Lines(pieces) => return pieces.clone(),
            Self::Polygon(corners) => corners.clone(),
            Self::Circle(at, radius) => (0..4).flat_map(|part| arc(*at, *radius, part)).collect(),
            Self::Box(area, radius) => {
                let radius = radius.min(area.width / 2.0).min(area.height / 2.0);
                let inner = area.inset(radius);
                let (left, top, right, bottom) = (inner.x, inner.y, inner.right(), inner.bottom());
                let centres = [(right, bottom), (left, bottom), (left, top), (right, top)];
                centres.into_iter().zip(0..).flat_map(|(at, part)| arc(at, radius, part)).collect()
            }
        };
        vec![corners.iter().chain(corners.first()).copied().collect()]
    }
}

impl Raster {
    /// As boxes of one texel each, with equal neighbours joined.
    pub(super) fn boxes(&self) -> impl Iterator<Item = (Rect, Texel)> {
        let rows = self.texels.len().div_ceil(self.columns).max(1);
        let (across, down) =
            (self.area.width / self.columns as f64, self.area.height / rows as f64);
        let mut bottom = self.area.y;
        self.texels.chunks(self.columns).dedup_with_count().flat_map(move |(height, row)| {
            let (y, height, mut right) = (bottom, height as f64 * down, self.area.x);
            bottom += height;
            row.iter().dedup_with_count().filter_map(move |(width, &texel)| {
                let area = Rect::new(right, y, width as f64 * across, height);
                right += area.width;
                (texel != Texel::Clear).then_some((area, texel))
            })
        })
    }
}

impl Mark {
    pub(super) fn primitives(&self) -> Vec<Primitive> {
        let Self { fill, stroke, width, dash, opacity, .. } = *self;
        let figure = |outline| Figure { outline, fill, stroke, width, dash, opacity };
        let plain =
            |outline| Figure { dash: Dash::Solid, fill: None, stroke: None, ..figure(outline) };
        let hatching = |lines| Figure {
            stroke: Some(Ink::Neutral),
            width: 1.3,
            opacity: 0.75 * opacity,
            ..plain(Outline::Lines(lines))
        };
        let (body, extra) = match &self.shape {
            Shape::Text(text) => {
                return vec![Primitive::Text(text.clone(), fill.unwrap_or(Ink::Text), opacity)];
            }
            Shape::Raster(raster) => return vec![Primitive::Raster(raster.clone())],
            Shape::Tile(tile) => {
                return tile.parts(self).iter().flat_map(Self::primitives).collect();
            }
            &Shape::Box { area, radius } => (
                Outline::Box(area, radius),
                self.is_hatched.then(|| hatching(hatched_box(area.inset(0.8)))),
            ),
            &Shape::Dot { at, radius, form } => {
                (dot(at, radius, form), self.is_hatched.then(|| hatching(hatched_disc(at, radius))))
            }
            Shape::Polygon(corners) => (Outline::Polygon(corners.clone()), None),
            Shape::Path { pieces, has_arrow } => {
                let head = pieces.last().filter(|_| *has_arrow).and_then(|last| arrow_head(last));
                (
                    Outline::Lines(pieces.clone()),
                    head.map(|head| Figure { fill: stroke, ..plain(head) }),
                )
            }
        };
        [figure(body)].into_iter().chain(extra).map(Primitive::Figure).collect()
    }
}

fn dot((x, y): Point, radius: f64, form: Form) -> Outline {
    let (corners, turn, reach) = match form {
        Form::Round => return Outline::Circle((x, y), radius),
        Form::Triangle => (3, -0.25, 1.4),
        Form::Square => (4, 0.125, 1.3),
        Form::Diamond => (4, 0.0, 1.3),
    };
    let corner = |index: u32| {
        let (down, across) = (TAU * (turn + f64::from(index) / f64::from(corners))).sin_cos();
        (x + across * radius * reach, y + down * radius * reach)
    };
    Outline::Polygon((0..corners).map(corner).collect())
}

fn arrow_head(path: &[Point]) -> Option<Outline> {
    let [.., from, tip] = *path else { return None };
    let angle = (tip.1 - from.1).atan2(tip.0 - from.0);
    let barb = |turn: f64| {
        (tip.0 - ARROW_HEAD * (angle + turn).cos(), tip.1 - ARROW_HEAD * (angle + turn).sin())
    };
    Some(Outline::Polygon(vec![barb(0.45), tip, barb(-0.45)]))
}

/// Lines, since an SVG pattern would need an id that is unique on the host's page.
fn hatched_box(area: Rect) -> Vec<Vec<Point>> {
    let line = |offset: f64| {
        let (down, across) = (offset.min(area.height), offset.min(area.width));
        vec![(area.x + offset - down, area.y + down), (area.x + across, area.y + offset - across)]
    };
    let offsets = (1..1000).map(|count| f64::from(count) * HATCH_GAP);
    offsets.take_while(|offset| *offset < area.width + area.height).map(line).collect()
}

fn hatched_disc((x, y): Point, radius: f64) -> Vec<Vec<Point>> {
    let (count, slant) = ((radius / 4.0) as i32, 0.5f64.sqrt());
    let chord = |step: i32| {
        let offset = f64::from(step) * 4.0;
        let half = (radius * radius - offset * offset).max(0.0).sqrt();
        let end = |along: f64| (x + (offset + along) * slant, y + (offset - along) * slant);
        vec![end(-half), end(half)]
    };
    (-count..=count).map(chord).collect()
}
