//! The plans of the decoders from the second half of Kim and Kopparty's paper.

use crate::algebra::rational::Rational;
use crate::codes::product_rm::{check_slack, near_linear::list_work};
use crate::error::Result;
use crate::problem::plan::Plan;
use crate::problem::word::work::{Costs, PER_CALL, PER_SYMBOL};
use crate::problem::word::{WordProblem, code::Code, plan::half_distance};
use crate::with_field;

impl WordProblem {
    /// The slack that is given, or else the most that the radius leaves room for.
    pub fn slack(&self) -> Result<usize> {
        let (shape, degree) = (self.code.shape(), self.code.degree);
        let allows = |&slack: &usize| {
            self.decoder.radius.as_ref().is_some_and(|radius| {
                *radius < Rational::from(shape.min_distance(degree + slack)).half()
            })
        };
        match self.decoder.count("slack") {
            _ if self.decoder.name != "kim-kopparty-slack" => Ok(0),
            Some(slack) => check_slack(slack, shape.side, degree).map(|()| slack),
            None => Ok((0..(shape.side - degree).min(degree + 1)).rev().find(allows).unwrap_or(0)),
        }
    }
}

pub fn plan_lists(problem: &WordProblem) -> Result<Plan> {
    let (plan, code) = (half_distance(problem)?, &problem.code);
    if code.variables == 1 || !problem.received().is_plain() {
        return Ok(plan);
    }
    let each_row = with_field!(&code.field, |field| list_work(&code.grid(field)?))?;
    let work = each_row * (problem.word.len() / code.points.len()) as f64 + plan.work as f64;
    Ok(Plan { work: work as u64, ..plan })
}

/// A row with unsure symbols may be decoded again in every round, and so may each inner call's.
pub fn rounds_work(costs: &Costs) -> f64 {
    let (Code { variables, degree, .. }, n) = (costs.code, costs.side());
    let rounds = |depth: usize| {
        (0..depth).map(|level| (degree + 1 + level) as f64 / (level + 1) as f64).product::<f64>()
    };
    let rows_decoded = |depth: usize| {
        let is_repeated = depth + 1 < *variables && (depth > 0 || costs.levels > 0);
        n.powi((variables - depth) as i32 - 1) * rounds(depth + usize::from(is_repeated))
    };
    let each_row = n * n * costs.operation(*degree) + PER_SYMBOL * n + PER_CALL;
    (0..*variables).map(rows_decoded).sum::<f64>() * each_row
}
