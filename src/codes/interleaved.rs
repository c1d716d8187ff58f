//! Several Reed–Solomon words with their errors in the same columns, decoded jointly.
//!
//! One locator serves all the rows, so it gets all their equations. With random errors those are
//! independent, and pin down a locator far longer than one row could. Equal rows add nothing.

use super::columns::{Hit, Lists, padded};
use super::rs::{ReedSolomon, lagrange};
use super::word::Word;
use crate::algebra::field::{Field, FiniteField};
use crate::algebra::{domain::Domain, matrix, poly::Poly};
use crate::trace::{Algorithm, Label, Probe};
use serde::{Deserialize, Serialize};

pub struct Interleaved;

impl Algorithm for Interleaved {
    const NAME: &'static str = "interleaved";
    type Input = Input;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Input {
    pub rows: usize,
    pub degree: usize,
    pub lists: Lists,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    /// Whether the rows share a locator of this degree.
    Try {
        errors: usize,
        equations: usize,
        is_solved: bool,
    },
    /// The least one, and the columns at its roots.
    Locator {
        coefficients: Vec<u32>,
        roots: Vec<usize>,
    },
    Finish(Option<Hit>),
}

impl Input {
    pub fn kept(&self) -> Vec<usize> {
        (0..self.lists.len()).filter(|&column| !self.lists[column].is_empty()).collect()
    }

    /// The checks of one row, once the erased columns are left out.
    pub fn checks(&self) -> Option<usize> {
        self.kept().len().checked_sub(self.degree + 1)
    }

    /// Past this many errors, there are fewer equations than unknowns.
    pub fn reach(&self) -> usize {
        self.checks().unwrap_or(0) * self.rows / (self.rows + 1)
    }
}

/// The rows' values at each point in turn.
pub(crate) fn encode(line: &ReedSolomon<FiniteField>, message: &[u32]) -> Vec<u32> {
    let row = |coefficients: &[u32]| {
        line.encode(&Poly::new(line.field(), coefficients.to_vec())).unwrap_or_default()
    };
    let rows: Vec<_> = message.chunks(line.degree() + 1).map(row).collect();
    (0..line.length()).flat_map(|column| rows.iter().map(move |row| row[column])).collect()
}

/// The caller has checked that there are checks.
pub(crate) fn decode(line: &ReedSolomon<FiniteField>, input: &Input, probe: Probe) -> Option<Hit> {
    let mut call = probe.open::<Interleaved>(|| input.clone());
    call.chapter(Label::named("start"));
    call.step(Label::named("word"), || Step::Start);

    let (field, kept, checks) = (line.field(), input.kept(), input.checks().unwrap_or(0));
    let domain = Domain::of_distinct(
        field.clone(),
        kept.iter().map(|&column| line.points()[column]).collect(),
    );
    let syndromes_of = |row: usize| {
        let weighted = kept
            .iter()
            .zip(domain.weights())
            .map(|(&column, weight)| field.mul(&input.lists[column][0][row], weight));
        domain.power_sums(&weighted.collect::<Vec<_>>(), checks)
    };
    let syndromes: Vec<_> = (0..input.rows).map(syndromes_of).collect();

    // A locator times x is still one, so the least degree can be found by halving.
    call.chapter(Label::named("search"));
    let (mut low, mut high, mut least) = (0, input.reach() + 1, None);
    while low < high {
        let errors = (low + high) / 2;
        let equations: Vec<_> =
            syndromes.iter().flat_map(|row| row.windows(errors + 1).map(<[u32]>::to_vec)).collect();
        let (count, solution) = (equations.len(), matrix::solve(field, equations, errors));
        call.step(Label::numbered("degree", errors), || Step::Try {
            errors,
            equations: count,
            is_solved: solution.is_some(),
        });
        (low, high) = if solution.is_some() { (low, errors) } else { (errors + 1, high) };
        least = solution.or(least);
    }

    let found = least.and_then(|lower| {
        let locator =
            Poly::new(field, lower.iter().map(|value| field.neg(value)).chain([1]).collect());
        let roots: Vec<_> = kept
            .iter()
            .copied()
            .filter(|&column| locator.evaluate(field, &line.points()[column]) == 0)
            .collect();
        call.chapter(Label::named("locate"));
        call.step(Label::named("roots"), || Step::Locator {
            coefficients: locator.coefficients().to_vec(),
            roots: roots.clone(),
        });
        let fill = |row: usize| {
            let symbol = |(column, list): (usize, &Vec<Vec<u32>>)| {
                list.first()
                    .filter(|_| roots.binary_search(&column).is_err())
                    .map(|entries| entries[row])
            };
            let fit = lagrange::decode(
                line,
                &Word::with_erasures(input.lists.iter().enumerate().map(symbol)),
                Probe::off(),
            )?;
            Some(padded(&fit.message, input.degree))
        };
        let message = (0..input.rows).map(fill).collect::<Option<Vec<_>>>()?.concat();
        Some(Hit::measure(message.clone(), encode(line, &message), &input.lists))
    });
    call.chapter(Label::named("check"));
    call.step(Label::named("result"), || Step::Finish(found.clone()));
    found
}
