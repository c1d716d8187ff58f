//! The graph of one row: its symbols as dots, and polynomials through them.

use super::geometry::Rect;
use super::measure::use_size;
use super::painting::{Ink, Painting, use_painting};
use decodelab::internal::{AnyField, sort::sorted_by};
use decodelab::{Field, Rational};
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use std::ops::Range;
use yew::prelude::*;

type Point = (f64, f64);

/// A field of up to this size is drawn whole, as a lattice.
const LATTICE: u64 = 32;

#[derive(Clone, Default, PartialEq)]
pub struct Figure {
    /// The size of a finite field, where only whole coordinates mean anything.
    size: Option<u64>,
    /// Symbols, each with whether it is wrong.
    pub dots: Vec<(Point, bool)>,
    graphs: Vec<Graph>,
    pub verticals: Vec<f64>,
}

#[derive(Clone, PartialEq)]
struct Graph {
    ink: Ink,
    /// The values that get a ring, and the path that joins them.
    rings: Vec<Point>,
    path: Vec<Point>,
    /// A thin line with no rings.
    is_faint: bool,
}

impl Figure {
    pub fn new(field: &AnyField) -> Self {
        Self { size: field.size(), ..Self::default() }
    }

    /// Adds the polynomial of degree at most `degree` that takes `values` at `points`. Over Q it is
    /// a curve; over a finite field, nothing lies between its values, and a faint line joins them.
    pub fn add_graph(&mut self, ink: Ink, points: &[Rational], values: &[Rational], degree: usize) {
        let all = points.iter().zip(values).map(|(x, y)| (x.to_f64(), y.to_f64()));
        let rings = sorted_by(all.filter(|(x, y)| x.is_finite() && y.is_finite()), |a, b| {
            a.0.total_cmp(&b.0)
        });
        let path = if self.size.is_some() { rings.clone() } else { curve_through(&rings, degree) };
        self.graphs.push(Graph { ink, rings, path, is_faint: false });
    }

    pub fn fade_last_graph(&mut self) {
        self.graphs.last_mut().into_iter().for_each(|graph| graph.is_faint = true);
    }

    fn ranges(&self) -> (Range<f64>, Range<f64>) {
        let marked = || {
            self.dots
                .iter()
                .map(|(dot, _)| *dot)
                .chain(self.graphs.iter().flat_map(|graph| graph.rings.iter().copied()))
        };
        let across = padded(marked().map(|point| point.0).chain(self.verticals.iter().copied()));
        match self.size {
            Some(size) if size <= LATTICE => (across, -0.6..size as f64 - 0.4),
            _ => (across, padded(marked().map(|point| point.1))),
        }
    }
}

impl Painting for Figure {
    fn paint<B: DrawingBackend>(
        &self,
        area: DrawingArea<B, Shift>,
        colour: &dyn Fn(Ink) -> RGBColor,
        ratio: f64,
    ) -> Option<()> {
        let unit = |length: f64| (length * ratio).round().max(1.0) as u32;
        let (across, up) = self.ranges();
        let (width, height) =
            Some(area.dim_in_pixel()).filter(|(width, height)| *width.min(height) > unit(50.0))?;
        let mut builder = ChartBuilder::on(&area);
        builder.margin(unit(6.0)).margin_left(unit(40.0)).margin_bottom(unit(20.0));
        let chart = builder.build_cartesian_2d(across.clone(), up.clone()).ok()?;
        let at = |point: Point| chart.backend_coord(&point);
        let stroke = |points: Vec<(i32, i32)>, ink: RGBAColor, width: f64| {
            area.draw(&PathElement::new(points, ink.stroke_width(unit(width)))).ok()
        };

        let font = ("Decode Lab Text", 14.0 * ratio).into_font().color(&colour("muted"));
        let gap = unit(6.0) as i32;
        for x in
            ticks(&across, width / unit(36.0), self.dots.iter().all(|((x, _), _)| x.fract() == 0.0))
        {
            let (foot, head) = (at((x, up.start)), at((x, up.end)));
            stroke(vec![foot, head], colour("tile").into(), 1.0);
            area.draw_text(
                &tick_label(x),
                &font.pos(Pos::new(HPos::Center, VPos::Top)),
                (foot.0, foot.1 + gap),
            )
            .ok()?;
        }
        for y in ticks(&up, height / unit(24.0), self.size.is_some()) {
            let (left, right) = (at((across.start, y)), at((across.end, y)));
            stroke(vec![left, right], colour(if y == 0.0 { "line" } else { "tile" }).into(), 1.0);
            area.draw_text(
                &tick_label(y),
                &font.pos(Pos::new(HPos::Right, VPos::Center)),
                (left.0 - gap, left.1),
            )
            .ok()?;
        }
        for &x in &self.verticals {
            stroke(vec![at((x, up.start)), at((x, up.end))], colour("proposal").mix(0.3), 5.0);
        }

        let radius =
            (f64::from(width) / ratio / self.dots.len().max(1) as f64 / 4.0).clamp(1.5, 4.5);
        for (index, Graph { ink, rings, path, is_faint }) in self.graphs.iter().enumerate() {
            let order = self.graphs[..index].iter().filter(|graph| !graph.is_faint).count();
            let (opacity, thickness) = match (is_faint, self.size) {
                (true, _) => (0.6, 1.2),
                (_, Some(_)) => (0.3, 1.5),
                _ => (1.0, 2.5),
            };
            // A piece runs on to its first sample outside, which is held at the edge.
            let is_outside = |point: &Point| !up.contains(&point.1);
            for piece in path
                .chunk_by(|a, b| !(is_outside(a) && is_outside(b)))
                .filter(|piece| piece.len() > 1)
            {
                let held = piece.iter().map(|&(x, y)| at((x, y.max(up.start).min(up.end))));
                stroke(held.collect(), colour(ink).mix(opacity), thickness);
            }
            // A second graph gets squares, so that colour is not the only difference.
            let (style, reach) = (colour(ink).stroke_width(unit(2.0)), unit(radius + 3.5) as i32);
            for (x, y) in rings.iter().copied().filter(|_| !is_faint).map(at) {
                match order {
                    0 => area.draw(&Circle::new((x, y), reach, style)).ok()?,
                    _ => area
                        .draw(&Rectangle::new(
                            [(x - reach, y - reach), (x + reach, y + reach)],
                            style,
                        ))
                        .ok()?,
                }
            }
        }
        for &(dot, is_wrong) in
            self.dots.iter().filter(|((x, y), _)| x.is_finite() && y.is_finite())
        {
            if is_wrong {
                area.draw(&TriangleMarker::new(
                    at(dot),
                    unit(radius + 2.0),
                    colour("wrong").filled(),
                ))
                .ok()?;
            } else {
                area.draw(&Circle::new(at(dot), unit(radius), colour("text").filled())).ok()?;
            }
        }
        Some(())
    }
}

/// Samples the polynomial through `degree + 1` of the sorted points, spread among them. Lagrange's
/// form stays accurate in floats where the coefficients would cancel.
fn curve_through(points: &[Point], degree: usize) -> Vec<Point> {
    const SAMPLES: u32 = 400;
    let Some(last) = points.len().checked_sub(1) else { return Vec::new() };
    let degree = degree.min(last);
    let nodes: Vec<Point> =
        (0..=degree).map(|index| points[index * last / degree.max(1)]).collect();
    let weight = |node: &Point| {
        1.0 / nodes
            .iter()
            .filter(|other| other.0 != node.0)
            .map(|other| node.0 - other.0)
            .product::<f64>()
    };
    let weights: Vec<f64> = nodes.iter().map(weight).collect();
    let value = |x: f64| {
        let terms =
            nodes.iter().zip(&weights).map(|(node, weight)| (weight / (x - node.0), node.1));
        let (top, bottom) =
            terms.fold((0.0, 0.0), |(top, bottom), (share, y)| (top + share * y, bottom + share));
        nodes.iter().find(|node| node.0 == x).map_or(top / bottom, |node| node.1)
    };
    let span = padded(points.iter().map(|point| point.0));
    (0..=SAMPLES)
        .map(|step| span.start + (span.end - span.start) * f64::from(step) / f64::from(SAMPLES))
        .map(|x| (x, value(x)))
        .collect()
}

fn padded(values: impl Iterator<Item = f64>) -> Range<f64> {
    let drawable = values.filter(|value| value.abs() < 1e300);
    let (low, high) =
        drawable.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
    let margin = if low < high { (high - low) * 0.08 } else { low.abs().max(2.0) / 2.0 };
    if low <= high { low - margin..high + margin } else { 0.0..1.0 }
}

/// At most `most` round numbers in the range.
pub fn ticks(range: &Range<f64>, most: u32, are_whole: bool) -> impl Iterator<Item = f64> {
    let least_gap =
        ((range.end - range.start) / f64::from(most.max(2))).max(if are_whole { 1.0 } else { 0.0 });
    let decade = 10f64.powf(least_gap.log10().floor());
    let gap = [1.0, 2.0, 5.0, 10.0]
        .into_iter()
        .map(|factor| factor * decade)
        .find(|gap| *gap >= least_gap)
        .unwrap_or(least_gap);
    let (first, end) = ((range.start / gap).ceil(), range.end);
    (0..=most).map(move |index| (first + f64::from(index)) * gap).filter(move |tick| *tick <= end)
}

pub fn tick_label(value: f64) -> String {
    let text = match value.abs() {
        0.0 => "0".to_owned(),
        0.01..10_000.0 => ((value * 1000.0).round() / 1000.0).to_string(),
        _ => format!("{value:.1e}").replace(".0e", "e"),
    };
    text.replace('-', "−")
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub figure: Figure,
    /// Its place in a picture; with none, it fills the rest of a panel.
    pub area: Option<Rect>,
    /// The picture in words.
    pub description: String,
}

#[component]
pub fn Plot(props: &Props) -> Html {
    let frame = use_node_ref();
    let size = use_size(&frame);
    let area = props.area.unwrap_or(Rect::new(0.0, 0.0, size.width, size.height));
    let canvas = use_painting(area, props.figure.clone());
    html! {
        <div class={props.area.is_none().then_some("area")} ref={frame}>
            <canvas class="plot" ref={canvas} role="img" aria-label={props.description.clone()} />
        </div>
    }
}

/// The row's symbols with any multipliers divided out, so that they lie on the polynomial's graph.
pub fn unscaled(
    field: &AnyField,
    symbols: &[Rational],
    multipliers: Option<&[Rational]>,
) -> Vec<Rational> {
    let inverse = |place: usize| {
        multipliers
            .and_then(|multipliers| field.inv(multipliers.get(place)?))
            .unwrap_or(Rational::ONE)
    };
    symbols.iter().enumerate().map(|(place, symbol)| field.mul(symbol, &inverse(place))).collect()
}
