//! The graph of one row: its symbols as dots, and polynomials through them.

use super::axes::{Axes, padded, ticks};
use super::curve::Curve;
use super::{Stage, unwrapping};
use crate::picture::{Form, Id, Ink, Picture, Point, Rect};
use decodelab::internal::AnyField;
use decodelab::{Field, Poly, Rational};
use itertools::Itertools;

/// A field of up to this size is drawn whole.
pub const LATTICE: u64 = 32;

pub struct Dot {
    pub at: Point,
    pub is_wrong: bool,
    /// The cell that it shows.
    pub cell: usize,
}

struct Graph {
    ink: Ink,
    poly: Poly<Rational>,
    values: Vec<Point>,
    /// A thin line, with no rings where there is a curve.
    is_faint: bool,
}

pub struct Plot<'a> {
    field: &'a AnyField,
    /// Markup for the variable.
    variable: String,
    pub dots: Vec<Dot>,
    graphs: Vec<Graph>,
    pub verticals: Vec<f64>,
    /// The cells whose dots get a ring.
    pub chosen: Vec<usize>,
    /// Places that must be on show, with a dot or without.
    pub places: Vec<f64>,
}

impl<'a> Plot<'a> {
    pub fn new(field: &'a AnyField, variable: &str) -> Self {
        let variable = format!("${}$", crate::ui::format::variable(variable));
        Self {
            field,
            variable,
            dots: Vec::new(),
            graphs: Vec::new(),
            verticals: Vec::new(),
            chosen: Vec::new(),
            places: Vec::new(),
        }
    }

    /// `values` are the polynomial's at `points`.
    pub fn add_graph(
        &mut self,
        ink: Ink,
        poly: &Poly<Rational>,
        points: &[Rational],
        values: &[Rational],
    ) {
        let values = points.iter().zip(values).map(|(x, y)| (x.to_f64(), y.to_f64())).collect();
        self.graphs.push(Graph { ink, poly: poly.clone(), values, is_faint: false });
    }

    pub fn fade_last_graph(&mut self) {
        self.graphs.last_mut().into_iter().for_each(|graph| graph.is_faint = true);
    }

    fn marked(&self) -> impl Iterator<Item = Point> {
        let values = self.graphs.iter().flat_map(|graph| graph.values.iter().copied());
        self.dots.iter().map(|dot| dot.at).chain(values)
    }

    pub fn draw(&self, picture: &mut Picture, area: Rect, caption: &str, stage: &Stage) {
        let across = padded(
            self.marked()
                .map(|point| point.0)
                .chain(self.verticals.iter().chain(&self.places).copied()),
        );
        let curves = (self.graphs.iter())
            .map(|graph| Curve::of(self.field, &graph.poly, &graph.values, &across, area.width))
            .collect_vec();
        let lift = (self.graphs.iter().zip(&curves))
            .find_map(|(graph, curve)| curve.lift().filter(|_| !graph.is_faint));
        let (area, unwrapped) = match lift {
            Some(lift) => {
                let rest =
                    picture.caption("plot", area, &unwrapping::caption(caption, lift, stage));
                unwrapping::offer(picture, rest, lift, stage)
            }
            None => (picture.caption("plot", area, caption), None),
        };
        let is_wrapped = curves.iter().any(|curve| matches!(curve, Curve::Wrapped(_)));
        let up = match (unwrapped, self.field.size()) {
            (Some(lift), _) => lift.heights(),
            (_, Some(size)) if size <= LATTICE || is_wrapped => -0.5..size as f64 - 0.5,
            _ => padded(self.marked().map(|point| point.1)),
        };
        let axes = Axes::inside(area, across, up);
        let are_whole = self.marked().all(|(x, _)| x.fract() == 0.0);
        match unwrapped {
            Some(lift) => unwrapping::draw_bands(picture, &axes, lift),
            None => {
                let count = (axes.area.height / 26.0) as u32;
                axes.draw_up(picture, "", ticks(&axes.up, count, self.field.size().is_some()))
            }
        }
        axes.draw_across(picture, &self.variable, are_whole);
        for &x in &self.verticals {
            let [foot, head] = [axes.up.start, axes.up.end].map(|y| axes.at((x, y)));
            picture.line("vertical", foot, head, Ink::Proposal).width(5.0).opacity(0.3).traced();
        }

        let at = |(x, y): Point| axes.at((x, y + unwrapped.map_or(0.0, |lift| lift.excess_at(x))));
        let radius = (axes.area.width / self.dots.len().max(1) as f64 / 4.0).clamp(1.5, 4.5);
        let mut bold = 0;
        for (index, (graph, curve)) in self.graphs.iter().zip(&curves).enumerate() {
            let strands = match (curve, unwrapped) {
                (Curve::Wrapped(own), Some(lift)) if own == lift => lift.unwrapped(),
                (_, Some(_)) => continue,
                _ => curve.strands(),
            };
            for (part, strand) in strands.iter().enumerate() {
                let pieces = match curve {
                    Curve::Real(_) => axes.clipped(strand),
                    _ => vec![strand.iter().map(|&point| axes.at(point)).collect()],
                };
                let stroke = picture.curve(("graph", index, part), pieces, graph.ink).traced();
                if graph.is_faint {
                    stroke.width(1.2).opacity(0.7)
                } else {
                    stroke.width(2.4)
                };
            }
            // A second graph gets squares, so that colour is not the only difference.
            let form = if bold == 0 { Form::Round } else { Form::Square };
            bold += usize::from(!graph.is_faint);
            for (place, &value) in graph.values.iter().enumerate() {
                let id = Id::from(("value", place, index));
                match (graph.is_faint, curve) {
                    (false, _) => picture
                        .dot(id, at(value), radius + 3.0, graph.ink)
                        .form(form)
                        .hollow(1.8)
                        .behind(),
                    (true, Curve::Bare) => {
                        picture.dot(id, at(value), radius * 0.6, graph.ink).behind()
                    }
                    _ => continue,
                };
            }
        }
        for dot in &self.dots {
            if self.verticals.contains(&dot.at.0) || self.chosen.contains(&dot.cell) {
                picture
                    .dot(("ringed", dot.cell), at(dot.at), radius + 5.0, Ink::Proposal)
                    .hollow(1.8)
                    .behind();
            }
            picture
                .point(("symbol", dot.cell), at(dot.at), radius, dot.is_wrong)
                .comes_from(("cell", dot.cell))
                .behind();
        }
    }
}
