//! What the app asks of the worker. Both ends come from one build, so this is no stable format.

mod fitting;
mod study;
mod trace;

pub use fitting::{Fitting, HardDecisions};
pub use study::Study;
pub use trace::{Extras, Rival, Trace, Truth};

use crate::algebra::{multipoly::MultiPoly, rational::Rational};
use crate::channel::Noise;
use crate::error::{Error, ErrorKind, Result};
use crate::problem::word::{self, WordProblem, code::Code};
use crate::problem::{Problem, json, plan, plan::Plan};
use crate::trace::{Cursor, Frame, Probe};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    /// Answered by a [`Trace`], without the first `held` frames, which the asker has.
    Trace { problem: Problem, cursor: Cursor, held: usize, extras: Extras },
    /// Answered by a [`Study`].
    Study { problem: Problem, other: Option<MultiPoly<Rational>> },
    /// Answered by the new [`Problem`].
    Change { problem: Problem, change: Change },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Change {
    Code {
        code: Code,
        is_noisy: bool,
        seed: u64,
    },
    /// A random message under a new code, with this many errors.
    Example {
        code: Code,
        errors: usize,
        seed: u64,
    },
    Message(MultiPoly<Rational>),
    Noise {
        noise: Noise,
        seed: u64,
    },
}

/// The decoders that a worker has. One that names only [`UNIQUE`] links no others.
pub struct Decoders {
    plan: fn(&Problem) -> Result<Plan>,
    record: fn(&Problem, Probe) -> Result<trace::Outcome>,
    illustrate: fn(&Problem, &Frame, &Extras) -> Option<Fitting>,
}

pub static UNIQUE: Decoders = Decoders {
    plan: |problem| word::plan::unique(word_problem(problem)?),
    record: trace::record_unique,
    illustrate: |_, _, _| None,
};

pub static ALL: Decoders = Decoders {
    plan,
    record: trace::record_any,
    illustrate: |problem, frame, extras| {
        Some(fitting::illustrate(problem.as_points()?, frame, extras.window.as_ref()))
    },
};

/// A request's JSON to the JSON of its `Result`. The listener hears which share is done.
pub fn respond(decoders: &Decoders, request: &str, progress: &dyn Fn(f64)) -> String {
    match serde_json::from_str(request) {
        Ok(Request::Trace { problem, cursor, held, extras }) => {
            json::to_string(&trace::run(decoders, &problem, &cursor, held, &extras, progress))
        }
        Ok(Request::Study { problem, other }) => json::to_string(
            &word_problem(&problem).and_then(|problem| study::run(problem, other.as_ref())),
        ),
        Ok(Request::Change { problem, change }) => json::to_string(
            &word_problem(&problem).and_then(|problem| apply(decoders, problem, change)),
        ),
        Err(error) => {
            json::to_string(&Result::<()>::Err(Error::new(ErrorKind::BadInput, error.to_string())))
        }
    }
}

fn apply(decoders: &Decoders, problem: &WordProblem, change: Change) -> Result<Problem> {
    let changed = Problem::from(match change {
        Change::Code { code, is_noisy, seed } => problem.recoded(code, is_noisy, seed)?,
        Change::Example { code, errors, seed } => {
            WordProblem::random(code, problem.decoder.name, seed)?
                .corrupted(Noise::Errors(errors), seed)?
        }
        Change::Message(sent) => problem.resent(problem.code.clone(), sent)?,
        Change::Noise { noise, seed } => problem.corrupted(noise, seed)?,
    });
    // A decoder with no radius here is still shown, to say why.
    (decoders.plan)(&changed)
        .err()
        .filter(|error| error.kind() != ErrorKind::OutOfReach)
        .map_or(Ok(()), Err)?;
    // Computed symbols can outgrow what a link or a file may hold.
    Problem::from_json(&changed.to_json())
}

fn word_problem(problem: &Problem) -> Result<&WordProblem> {
    problem
        .as_word()
        .map(AsRef::as_ref)
        .ok_or_else(|| Error::input("This needs a problem with a word."))
}
