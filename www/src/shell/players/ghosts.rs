//! The answers that an example has had, kept in the option `seen` so that a lost one stays in sight.

use crate::model::state::LabState;
use crate::picture::Ink;
use decodelab::internal::{PointsProblem, parse_message, print_message};
use decodelab::{Poly, Rational};

/// Each has a colour of its own.
const MOST: usize = Ink::GRAPHS;

/// Those that no longer fit the field or the degree are dropped.
pub fn read(state: &LabState, problem: &PointsProblem) -> Vec<Poly<Rational>> {
    let texts = state.option("seen").into_iter().flat_map(|seen| seen.split(';')).take(MOST);
    texts.filter_map(|text| parse_message(&problem.field, text, problem.degree).ok()).collect()
}

/// With the present answers after them, as far as there is room.
pub fn joined(mut seen: Vec<Poly<Rational>>, answers: &[Poly<Rational>]) -> Vec<Poly<Rational>> {
    for answer in answers {
        if seen.len() < MOST && !seen.contains(answer) {
            seen.push(answer.clone());
        }
    }
    seen
}

pub fn write(problem: &PointsProblem, seen: &[Poly<Rational>]) -> String {
    seen.iter().map(|message| print_message(&problem.field, message)).collect::<Vec<_>>().join(";")
}
