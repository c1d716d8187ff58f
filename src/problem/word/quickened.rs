//! The plans and runs of the decoders from the second half of Kim and Kopparty's paper.

use super::WordProblem;
use super::plan::unique;
use crate::algebra::{field::Field, multipoly::MultiPoly, rational::Rational};
use crate::codes::product_rm::near_linear::{self, Method};
use crate::codes::product_rm::{check_slack, fast};
use crate::codes::rs::gmd_random;
use crate::codes::snapshot::Candidate;
use crate::error::Result;
use crate::problem::decoder::Decoder;
use crate::problem::plan::{Plan, check_work};
use crate::random::Random;
use crate::trace::Probe;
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
        match self.decoder.slack {
            _ if self.decoder.name != Decoder::KimKoppartySlack => Ok(0),
            Some(slack) => check_slack(slack, shape.side, degree).map(|()| slack),
            None => Ok((0..(shape.side - degree).min(degree + 1)).rev().find(allows).unwrap_or(0)),
        }
    }
}

pub fn plan(problem: &WordProblem) -> Result<Plan> {
    let plan = unique(problem)?;
    if problem.decoder.name != Decoder::KimKoppartyLists
        || problem.code.variables == 1
        || !problem.received().is_plain()
    {
        return Ok(plan);
    }
    let each = with_field!(&problem.code.field, |field| near_linear::list_work(
        &problem.code.grid(field)?
    ))?;
    let work = each * (problem.word.len() / problem.code.points.len()) as f64;
    Ok(Plan {
        work: check_work(work + plan.work as f64, &problem.decoder, || {
            "Use kim-kopparty-fast".to_owned()
        })?,
        ..plan
    })
}

/// The caller has checked the plan.
pub fn nearest(problem: &WordProblem, probe: Probe) -> Result<Option<Candidate>> {
    with_field!(&problem.code.field, |field| nearest_in(field, problem, probe))
}

fn nearest_in<F: Field>(
    field: &F,
    problem: &WordProblem,
    probe: Probe,
) -> Result<Option<Candidate>> {
    let (code, word, random) =
        (&problem.code, problem.typed_word(field)?, &mut Random::new(problem.decoder.list.seed));
    let fit = match problem.decoder.name {
        Decoder::GmdRandom => gmd_random::decode(&code.line(field)?, &word, random, probe)
            .map(|fit| fit.with_message(|poly| MultiPoly::from_univariate(field, 1, 0, &poly))),
        Decoder::KimKoppartyLists => {
            near_linear::decode(&code.grid(field)?, &word, Method::Lists, random, probe)
        }
        Decoder::KimKoppartySlack => near_linear::decode(
            &code.grid(field)?,
            &word,
            Method::Slack(problem.slack()?),
            random,
            probe,
        ),
        _ => fast::decode(&code.grid(field)?, &word, &mut |_, _| {}),
    };
    Ok(fit.map(|fit| Candidate::of(field, &fit, &word)))
}
