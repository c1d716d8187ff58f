//! One run of a decoder, recorded for the player.

use crate::algebra::{grid, multipoly::MultiPoly, rational::Rational};
use crate::codes::product_rm::rows_then_columns;
use crate::codes::snapshot::Received;
use crate::error::Result;
use crate::problem::word::{WordProblem, solve::nearest};
use crate::problem::{Problem, plan};
use crate::trace::{Cursor, Frame, Probe};
use crate::with_field;
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub struct Trace {
    /// The outermost call, then each that the cursor steps into, as far as those exist.
    pub frames: Vec<Frame>,
    /// What was sent or, where that is not known, what was decoded. Like the rival, it comes only
    /// with the outermost frame.
    pub truth: Option<Truth>,
    pub rival: Option<Rival>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Truth {
    pub message: MultiPoly<Rational>,
    pub codeword: Vec<Rational>,
}

/// Rows-then-columns on the same word.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rival {
    /// The table after each axis, the last axis first.
    pub passes: Vec<Received>,
    /// The total degree of the last table.
    pub degree: usize,
    pub is_decoded: bool,
}

pub fn run(
    problem: &Problem,
    cursor: &Cursor,
    held: usize,
    with_rival: bool,
    progress: &dyn Fn(f64),
) -> Result<Trace> {
    plan(problem)?;
    let problem = super::word_problem(problem)?;
    let mut frames = Vec::new();
    let found =
        nearest(problem, Probe::recording(&mut frames, cursor, held).with_progress(progress))?;
    if held > 0 {
        return Ok(Trace {
            frames: frames.into_iter().skip(held).collect(),
            truth: None,
            rival: None,
        });
    }
    let truth = match &problem.sent {
        Some(sent) => Some(Truth { message: sent.clone(), codeword: problem.code.encode(sent)? }),
        None => found.map(|found| Truth { message: found.message, codeword: found.codeword }),
    };
    Ok(Trace { frames, truth, rival: with_rival.then(|| rival(problem)).transpose()? })
}

fn rival(problem: &WordProblem) -> Result<Rival> {
    with_field!(&problem.code.field, |field| {
        let code = problem.code.grid(field)?;
        let (mut passes, mut last) = (Vec::new(), Vec::new());
        let found = rows_then_columns::decode(&code, &problem.typed_word(field)?, |table| {
            passes.push(Received::of(field, table));
            last = table.symbols().to_vec();
        });
        let degree =
            grid::interpolate(code.domain(), code.variables(), &last).degree().unwrap_or(0);
        Ok(Rival { passes, degree, is_decoded: found.is_some() })
    })
}
