//! One run of a decoder, recorded for the player.

use super::fitting::{self, Fitting};
use crate::algebra::{grid, multipoly::MultiPoly, rational::Rational};
use crate::codes::product_rm::rows_then_columns;
use crate::codes::snapshot::Received;
use crate::curve::Window;
use crate::error::{ErrorKind, Result};
use crate::problem::decoder::Decoder;
use crate::problem::word::{WordProblem, list, solve::nearest};
use crate::problem::{Problem, plan};
use crate::trace::{Cursor, Frame, Probe};
use crate::with_field;
use serde::{Deserialize, Serialize};

/// What is wanted beside the frames.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Extras {
    pub rival: bool,
    /// Where a real curve is to be drawn.
    pub window: Option<Window>,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Trace {
    /// The outermost call, then each that the cursor steps into, as far as those exist.
    pub frames: Vec<Frame>,
    /// What was sent or, where that is not known, what was decoded. Like all below, it comes only
    /// with the outermost frame.
    pub truth: Option<Truth>,
    pub rival: Option<Rival>,
    pub fitting: Option<Fitting>,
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
    extras: &Extras,
    progress: &dyn Fn(f64),
) -> Result<Trace> {
    let mut trace = Trace::default();
    let probe = Probe::recording(&mut trace.frames, cursor, held).with_progress(progress);
    if let Some(points) = problem.as_points() {
        let shortfall = fitting::run(points, probe)?;
        let outermost = trace.frames.first().filter(|_| held == 0);
        trace.fitting = outermost.map(|frame| Fitting {
            shortfall,
            ..fitting::illustrate(points, frame, extras.window.as_ref())
        });
    } else {
        let (word, plan) = (super::word_problem(problem)?, plan(problem));
        let found = match plan {
            Err(error)
                if error.kind() == ErrorKind::OutOfReach
                    && word.decoder.name == Decoder::SudanMultivariate
                    && word.decoder.radius.is_none() =>
            {
                list::run(word, None, probe).map(|_| None)?
            }
            plan if word.decoder.name.makes_lists() => {
                list::run(word, plan?.radius.as_ref(), probe)?.0.into_iter().next()
            }
            plan => plan.and_then(|_| nearest(word, probe))?,
        };
        if held == 0 {
            trace.truth = match &word.sent {
                Some(sent) => {
                    Some(Truth { message: sent.clone(), codeword: word.code.encode(sent)? })
                }
                None => {
                    found.map(|found| Truth { message: found.message, codeword: found.codeword })
                }
            };
            trace.rival = extras.rival.then(|| rival(word)).transpose()?;
        }
    }
    trace.frames.drain(..held.min(trace.frames.len()));
    Ok(trace)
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
