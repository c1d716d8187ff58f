//! The cards of the labs that draw a plane.

use super::{SIDE, WHOLE};
use crate::figures::plane::frame::Frame;
use crate::picture::{Ink, Marks, Picture, Rect};
use decodelab::internal::{Pair, PointsProblem};
use decodelab::{Field, Poly, Rational, Rationals};

pub fn draw(picture: &mut Picture, problem: &PointsProblem) {
    match problem.field.size() {
        Some(size) => draw_lattice(picture, problem, size as usize),
        None => draw_lines(picture, problem),
    }
}

/// Real points, and each line that has enough of them.
fn draw_lines(picture: &mut Picture, problem: &PointsProblem) {
    let area = WHOLE.within(crate::figures::axes::MARGINS.map(|margin| -margin));
    let plane = Frame::new(problem, None, area.size()).plane(area, problem);
    let least = problem.decoder.agreement.clone().unwrap_or_default();
    let mut answers = Vec::new();
    for (index, first) in problem.pairs.iter().enumerate() {
        for line in problem.pairs[..index].iter().filter_map(|second| through(first, second)) {
            if !answers.contains(&line) && problem.agreement_of(&line) >= least {
                answers.push(line);
            }
        }
    }
    for (index, line) in answers.iter().enumerate() {
        let own = problem.pairs.iter().filter(|(x, y)| line.evaluate(&Rationals, x) == *y);
        picture.path("answer", own.map(|pair| plane.pixel(pair)), Ink::graph(index)).width(3.0);
    }
    for pair in &problem.pairs {
        picture.point("point", plane.pixel(pair), 5.0, false);
    }
}

fn through((x, y): &Pair, (other_x, other_y): &Pair) -> Option<Poly<Rational>> {
    let field = &Rationals;
    let slope = field.mul(&field.sub(y, other_y), &field.inv(&field.sub(x, other_x))?);
    Some(Poly::new(field, vec![field.sub(y, &field.mul(&slope, x)), slope]))
}

/// A column for each x and a row for each symbol, with the graph of what was sent outlined.
fn draw_lattice(picture: &mut Picture, problem: &PointsProblem, size: usize) {
    let mut places: Vec<_> = problem.pairs.iter().map(|(x, _)| x).collect();
    places.dedup();
    let (across, up) = (SIDE / places.len() as f64, SIDE / size as f64);
    for cell in 0..places.len() * size {
        let (column, row) = (cell / size, cell % size);
        let pair = (places[column].clone(), Rational::from(row));
        let area = Rect::new(column as f64 * across, SIDE - (row + 1) as f64 * up, across, up);
        let is_sent = (problem.sent.as_ref())
            .is_some_and(|sent| sent.evaluate(&problem.field, &pair.0) == pair.1);
        let marks = match problem.pairs.contains(&pair) {
            false => Marks::empty(),
            true if problem.weights.is_some() => Marks::PROPOSED,
            true if is_sent => Marks::SETTLED,
            true => Marks::WRONG,
        };
        picture.tile("place", area.inset(1.2), "", marks | Marks::CHANGED.when(is_sent));
    }
}
