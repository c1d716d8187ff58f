//! The graphs of polynomials on a plane, each with its name beside it.

use super::Plane;
use crate::figures::curve::Curve;
use crate::picture::{Dash, Form, Id, Ink, Picture, Point, Rect, typeset};
use decodelab::internal::PointsProblem;
use decodelab::{Poly, Rational};
use itertools::Itertools;

const NAME_TYPE: f64 = 15.0;
/// With more places than this, a lattice's graph is its curve alone.
const MOST_RINGS: usize = 600;

pub struct Graph {
    pub id: Id,
    /// Its curve, or as much of a wrapped one as can be read, in pixels.
    pub pieces: Vec<Vec<Point>>,
    /// On a lattice, its value at each x that has a point.
    pub values: Vec<Point>,
}

impl Plane {
    pub fn curve(&self, f: &Poly<Rational>, problem: &PointsProblem) -> Curve {
        Curve::of(&problem.field, f, &[], &self.axes.across, self.axes.area.width)
    }

    pub fn graph(&self, id: impl Into<Id>, f: &Poly<Rational>, problem: &PointsProblem) -> Graph {
        let (field, axes) = (&problem.field, &self.axes);
        let strands = match self.curve(f, problem) {
            Curve::Wrapped(own) if self.lift.as_ref() == Some(&own) => own.unwrapped(),
            curve => curve.strands(),
        };
        let places = problem
            .pairs
            .iter()
            .map(|(x, _)| x)
            .filter(|_| self.lattice.is_some())
            .sorted()
            .dedup();
        Graph {
            id: id.into(),
            pieces: strands.iter().flat_map(|strand| axes.clipped(strand)).collect(),
            values: places
                .take(MOST_RINGS)
                .map(|x| self.pixel(&(x.clone(), f.evaluate(field, x))))
                .collect(),
        }
    }

    pub fn draw_graph(
        &self,
        picture: &mut Picture,
        graph: &Graph,
        ink: Ink,
        width: f64,
        dash: Dash,
    ) {
        let thinner = if self.lattice.is_some() { 0.6 } else { 1.0 };
        picture
            .curve(graph.id, graph.pieces.clone(), ink)
            .width(width * thinner)
            .dash(dash)
            .traced();
        // Colours that follow each other have different shapes.
        let form = [Form::Round, Form::Square, Form::Diamond]
            [if let Ink::Graph(order) = ink { usize::from(order % 3) } else { 0 }];
        let radius = (self.cell().width.min(self.cell().height) * 0.4).clamp(2.0, 12.0);
        for (place, &at) in graph.values.iter().enumerate() {
            let id = Id { part: place + 1, ..graph.id };
            picture
                .dot(id, at, radius, ink)
                .form(form)
                .hollow((width * 0.7).min(radius / 2.0))
                .behind();
        }
    }

    /// Writes a name by a graph, clear of the points, the other graphs and the texts so far, where there is such a place.
    pub fn name_graph(
        &self,
        picture: &mut Picture,
        graph: &Graph,
        name: &str,
        ink: Ink,
        obstacles: &[Point],
    ) {
        let length = typeset::width(name, NAME_TYPE, false);
        let line = graph.pieces.iter().flatten().chain(&graph.values).copied().collect_vec();
        let ends_first = (0..line.len())
            .map(|turn| if turn % 2 == 0 { line.len() - 1 - turn / 2 } else { turn / 2 });
        let beside = ends_first.step_by(3).flat_map(|index| {
            let (x, y) = line[index];
            [(12.0, 8.0), (12.0, -28.0), (-12.0 - length, 8.0), (-12.0 - length, -28.0)]
                .map(|(right, down)| Rect::new(x + right, y + down, length, 20.0))
        });
        let is_solid = |mark: &&crate::picture::Mark| mark.is_in_front && mark.opacity > 0.0;
        let taken = picture
            .marks
            .iter()
            .filter(is_solid)
            .take(300)
            .map(|mark| mark.shape.bounds().inset(-3.0))
            .collect_vec();
        let is_free = |place: &Rect| {
            self.axes.area.holds(*place) && taken.iter().all(|other| !place.overlaps(*other))
        };
        let spots = beside.filter(is_free).collect_vec();
        let is_clear =
            |place: &&Rect| !obstacles.iter().any(|&point| place.inset(-3.0).contains(point));
        if let Some(place) = spots.iter().find(is_clear).or(spots.first()) {
            let id = Id { name: "graph's name", ..graph.id };
            let label =
                picture.text(id, (place.x, place.center().1), name).size(NAME_TYPE).ink(ink).halo();
            label.link(format!("{}-link", ink.name()));
        }
    }
}
