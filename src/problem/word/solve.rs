//! From a word problem to its decoder, and back to a solution.

use super::WordProblem;
use super::code::Family;
use super::plan::plan;
use crate::algebra::{field::Field, multipoly::MultiPoly};
use crate::codes::product_rm::{GridFit, kim_kopparty, rows_then_columns};
use crate::codes::rs::{berlekamp_massey, berlekamp_welch, decode_row, gao, gmd, lagrange};
use crate::codes::{snapshot::Candidate, word::Word};
use crate::error::Result;
use crate::problem::decoder::Decoder;
use crate::problem::solution::{Answer, Solution};
use crate::trace::Probe;
use crate::with_field;

pub fn solve(problem: &WordProblem, probe: Probe) -> Result<Solution> {
    let radius = plan(problem)?.radius;
    let (found, complete) = if problem.decoder.name.makes_lists() {
        super::list::run(problem, radius.as_ref(), probe)?
    } else {
        // Within half the minimum distance there is room for one codeword, however it was found.
        let nearest = if problem.decoder.name.is_quickened() {
            super::quickened::nearest(problem, probe)
        } else {
            nearest(problem, probe)
        }?;
        let complete = ![Decoder::RowsThenColumns, Decoder::Lagrange]
            .contains(&problem.decoder.name)
            || nearest.is_some();
        (Vec::from_iter(nearest), complete)
    };
    let within = found.into_iter().filter(|found| Some(&found.distance) <= radius.as_ref());
    let list = within.map(|Candidate { message, codeword, distance }| {
        let answer = match problem.code.family {
            Family::ReedSolomon => Answer::univariate(&message, problem.code.degree),
            Family::ProductRm => Answer::multivariate(&message),
        };
        Answer { codeword: Some(codeword), distance: Some(distance), ..answer }
    });
    Ok(Solution { list: list.collect(), radius, agreement: None, complete })
}

/// What a unique decoder finds within half the minimum distance. The caller has checked the plan.
pub fn nearest(problem: &WordProblem, probe: Probe) -> Result<Option<Candidate>> {
    with_field!(&problem.code.field, |field| {
        let word = problem.typed_word(field)?;
        Ok(decode(field, problem, &word, probe)?.map(|fit| Candidate::of(field, &fit, &word)))
    })
}

fn decode<F: Field>(
    field: &F,
    problem: &WordProblem,
    word: &Word<F::Element>,
    probe: Probe,
) -> Result<Option<GridFit<F>>> {
    let code = &problem.code;
    let line_fit = match problem.decoder.name {
        Decoder::KimKopparty => return Ok(kim_kopparty::decode(&code.grid(field)?, word, probe)),
        Decoder::RowsThenColumns => {
            return Ok(rows_then_columns::decode(&code.grid(field)?, word, |_| {}));
        }
        Decoder::Gao => code.line(field)?.decode_by(gao::decode, word, probe),
        Decoder::BerlekampWelch => {
            code.line(field)?.decode_by(berlekamp_welch::decode, word, probe)
        }
        Decoder::BerlekampMassey => {
            code.line(field)?.decode_by(berlekamp_massey::decode, word, probe)
        }
        Decoder::Lagrange => code.line(field)?.decode_by(lagrange::decode, word, probe),
        _ => gmd::decode(&code.line(field)?, word, decode_row, probe),
    };
    Ok(line_fit.map(|fit| fit.with_message(|poly| MultiPoly::from_univariate(field, 1, 0, &poly))))
}
