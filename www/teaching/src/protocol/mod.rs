//! What the app asks of the worker. Both ends come from one build, so this is no stable format.

mod experiment;
mod fitting;
pub mod picture;
pub mod published;
pub mod race;
pub mod radii;
pub mod search;
mod study;
mod trace;
pub mod trials;
pub mod unfolded;

pub use experiment::Experiment;
pub use fitting::{Fitting, HardDecisions};
pub use published::Run;
pub use study::Study;
pub use trace::{Extras, Rival, Trace, Traced, Truth};

use crate::shape::require;
use decodelab::internal::{Code, WordProblem, limits, problem::json, steps, trace::Cursor};
use decodelab::{Error, ErrorKind, MultiPoly, Noise, Problem, Rational, Result, plan};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    /// Answered by a [`Trace`], without the first `held` frames, which the asker has.
    Trace {
        problem: Problem,
        cursor: Cursor,
        held: usize,
        extras: Extras,
    },
    /// Answered by a [`Study`].
    Study {
        problem: Problem,
        other: Option<MultiPoly<Rational>>,
    },
    /// Answered by the new [`Problem`].
    Change {
        problem: Problem,
        change: Change,
    },
    Experiment(Experiment),
    /// Answered by the JSON lines of the call that `at` names.
    Steps {
        run: Run,
        at: String,
    },
    /// Answered by a [`decodelab::Report`].
    Check {
        run: Run,
        mine: String,
    },
}

/// What a worker can ask of its surroundings.
pub struct Host<'a> {
    /// Hears which share is done.
    pub progress: &'a dyn Fn(f64),
    /// In milliseconds.
    pub clock: &'a dyn Fn() -> f64,
}

impl Host<'_> {
    pub const DEAF: Self = Self { progress: &|_| {}, clock: &|| 0.0 };
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Change {
    Code {
        code: Code,
        is_noisy: bool,
        seed: u64,
    },
    /// As `Code`, keeping nothing of the word.
    Afresh {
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

/// A request's JSON to the JSON of its `Result`.
pub fn respond(request: &str, host: &Host) -> String {
    match serde_json::from_str(request) {
        Ok(Request::Trace { problem, cursor, held, extras }) => {
            json::to_string(&trace::run(&problem, &cursor, held, &extras, host.progress))
        }
        Ok(Request::Study { problem, other }) => {
            json::to_string(&require(&problem).and_then(|word| study::run(&word, other.as_ref())))
        }
        Ok(Request::Change { problem, change }) => {
            json::to_string(&require(&problem).and_then(|word| apply(&word, change)))
        }
        Ok(Request::Experiment(experiment)) => experiment::run(experiment, host),
        Ok(Request::Steps { run, at }) => {
            json::to_string(&steps::lines(&run.as_saved(), &at, limits::HELD_STEPS_BYTES))
        }
        Ok(Request::Check { run, mine }) => {
            json::to_string(&decodelab::check(&run.as_saved(), &mine))
        }
        Err(error) => {
            json::to_string(&Result::<()>::Err(Error::new(ErrorKind::BadInput, error.to_string())))
        }
    }
}

fn apply(problem: &WordProblem, change: Change) -> Result<Problem> {
    let changed = Problem::from(match change {
        Change::Code { code, is_noisy, seed } => problem.recoded(code, is_noisy, seed)?,
        Change::Afresh { code, is_noisy, seed } => {
            WordProblem::example(code, problem.decoder.name, is_noisy, seed)?
        }
        Change::Example { code, errors, seed } => {
            WordProblem::random(code, problem.decoder.name, seed)?
                .corrupted(Noise::Errors(errors), seed)?
        }
        Change::Message(sent) => problem.resent(problem.code.clone(), sent)?,
        Change::Noise { noise, seed } => problem.corrupted(noise, seed)?,
    });
    // A decoder with no radius here is still shown, to say why.
    plan(&changed)
        .err()
        .filter(|error| error.kind() != ErrorKind::OutOfReach)
        .map_or(Ok(()), Err)?;
    // Computed symbols can outgrow what a link or a file may hold.
    Problem::from_json(&changed.to_json())
}
