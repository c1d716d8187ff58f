//! What a student must add where a step of elimination may be right by a choice that they have not shown.

use super::KeyEquation;
use super::elimination::System;
use super::layout::Layout;
use crate::check::call::Line;
use crate::check::datum::Datum;
use crate::check::judge::{Claim, Fault};
use crate::work;

impl System {
    /// Rows may have any order and scale, so only a matrix says which is where, and what its entries are.
    pub fn hidden_matrix(&self, claim: &Claim, has_matrix_before: bool) -> Option<&'static str> {
        let is_row = claim.given.count().is_some_and(|row| row < self.equations.len());
        let is_open = match claim.name {
            "row" => is_row && claim.line.unjudged("matrix").is_none(),
            "from_row" => is_row && !has_matrix_before,
            _ => claim.given.number().is_some_and(|pivot| !pivot.is_zero()) && !has_matrix_before,
        };
        let what = match claim.name {
            "row" => r#""matrix" of this step"#,
            _ => r#""matrix" of the step before"#,
        };
        (is_open && !is_our_long_run(claim)).then_some(what)
    }

    /// Which columns have pivots depends on the layout, so a step may not be the one that it was taken for.
    pub fn hidden_step(&self, equation: &KeyEquation, claim: &Claim) -> Option<&'static str> {
        let (call, line) = (claim.call, claim.line);
        let systems = || {
            let layouts = Layout::possible(equation, call).into_iter();
            layouts.take_while(|_| !work::is_spent()).map(|layout| Self::new(equation, layout))
        };
        if line.is_guessed {
            let column = line.which("column").count().unwrap_or(usize::MAX);
            let taken = call.of_kind("pivot").filter_map(|step| step.which("column").count());
            let theirs = self.pivots().iter().copied().filter(|&it| it <= column);
            let is_in_step =
                self.pivots().contains(&column) && theirs.eq(taken.filter(|&it| it <= column));
            let matrix = line.unjudged("matrix").and_then(Datum::rows);
            let is_later = |rows| {
                systems().any(|system| {
                    let mut later = system.pivots().iter().filter(|&&it| it > column);
                    later.any(|&it| !work::is_spent() && system.fault(Some(it), rows).is_none())
                })
            };
            if !is_in_step || matrix.as_ref().is_some_and(is_later) {
                return Some(r#""column" of each pivot"#);
            }
        }
        let has_matrix = call.lines.iter().any(|line| line.unjudged("matrix").is_some());
        let allows = |system: Self| !matches!(system.judge_step(claim), Err(Fault::Wrong(_)));
        (!has_matrix && !is_our_long_run(claim) && systems().any(allows))
            .then_some(r#""unknowns", in the order of your columns"#)
    }
}

/// The trace of a large system has no matrices. There, all the other pivots together show the usual elimination.
fn is_our_long_run(claim: &Claim) -> bool {
    let is_ours = |step: &Line| {
        std::ptr::eq(step, claim.line)
            || ["from_row", "pivot"]
                .iter()
                .all(|name| step.unjudged(name) == Some(&step.ours(name)))
    };
    let steps = || claim.call.of_kind("pivot").filter(|step| step.is_ours());
    steps().next().is_some_and(|first| first.ours("matrix").is_null()) && steps().all(is_ours)
}
