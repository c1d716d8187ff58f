//! The cards of the labs that draw a plane.

use super::SIDE;
use crate::ui::cell::{self, Marks};
use crate::ui::geometry::{Rect, Size, px};
use crate::ui::{plane::frame::Frame, svg};
use decodelab::internal::{Pair, PointsProblem};
use decodelab::{Field, Poly, Rational, Rationals};
use yew::prelude::*;

pub fn thumbnail(problem: &PointsProblem) -> Html {
    problem.field.size().map_or_else(|| lines(problem), |size| lattice(problem, size as usize))
}

/// Real points, and each line that has enough of them.
fn lines(problem: &PointsProblem) -> Html {
    let frame = Frame::new(problem, None, Size { width: SIDE, height: SIDE });
    let least = problem.decoder.agreement.clone().unwrap_or_default();
    let mut answers = Vec::new();
    for (index, first) in problem.pairs.iter().enumerate() {
        for line in problem.pairs[..index].iter().filter_map(|second| through(first, second)) {
            if !answers.contains(&line) && problem.agreement_of(&line) >= least {
                answers.push(line);
            }
        }
    }
    let graph = |(index, line): (usize, &Poly<Rational>)| {
        let own = problem.pairs.iter().filter(|(x, y)| line.evaluate(&Rationals, x) == *y);
        svg::polyline(
            classes!("series", "thick", format!("graph-{index}")),
            own.map(|pair| frame.pixel(pair)),
        )
    };
    let dot = |pair| {
        let (x, y) = frame.pixel(pair);
        html! { <circle class="exact" cx={px(x)} cy={px(y)} r="5" /> }
    };
    answers.iter().enumerate().map(graph).chain(problem.pairs.iter().map(dot)).collect()
}

fn through((x, y): &Pair, (other_x, other_y): &Pair) -> Option<Poly<Rational>> {
    let field = &Rationals;
    let slope = field.mul(&field.sub(y, other_y), &field.inv(&field.sub(x, other_x))?);
    Some(Poly::new(field, vec![field.sub(y, &field.mul(&slope, x)), slope]))
}

/// A column for each x and a row for each symbol, with the graph of what was sent outlined.
fn lattice(problem: &PointsProblem, size: usize) -> Html {
    let mut places: Vec<_> = problem.pairs.iter().map(|(x, _)| x).collect();
    places.dedup();
    let (across, up) = (SIDE / places.len() as f64, SIDE / size as f64);
    let draw = |cell: usize| {
        let (column, row) = (cell / size, cell % size);
        let pair = (places[column].clone(), Rational::from(row));
        let area = Rect::new(column as f64 * across, SIDE - (row + 1) as f64 * up, across, up);
        let is_sent = (problem.sent.as_ref())
            .is_some_and(|sent| sent.evaluate(&problem.field, &pair.0) == pair.1);
        let (label, marks) = match problem.pairs.iter().position(|given| *given == pair) {
            None => (String::new(), Marks::empty()),
            Some(point) if problem.weights.is_some() => {
                (format!(".{:.0}", 10.0 * problem.weight(point).to_f64()), Marks::PROPOSED)
            }
            Some(_) if is_sent => (pair.1.to_string(), Marks::SETTLED),
            Some(_) => (pair.1.to_string(), Marks::WRONG),
        };
        cell::fitted(area.inset(1.2), &label, marks | Marks::CHANGED.when(is_sent))
    };
    (0..places.len() * size).map(draw).collect()
}
