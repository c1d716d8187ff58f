//! The requests that only the worker with every decoder answers.

use super::{Host, Request, hunt, picture, race, trials, unfolded};
use crate::channel::Noise;
use crate::error::{Error, Result};
use crate::exercise::{self, ProblemSet};
use crate::problem::blocks::BlockProblem;
use crate::problem::{Problem, json::to_string};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Experiment {
    /// Answered by the codewords that hold these values on their triangles.
    EncodePicture { degree: usize, values: picture::Channels },
    /// Answered by a [`picture::Restored`].
    DecodePicture { degree: usize, word: picture::Channels },
    /// Answered by a [`race::Lap`].
    Race { side: usize, runner: race::Runner },
    /// Answered by a [`hunt::Bag`], after one more slice of work.
    Hunt { quarry: hunt::Quarry, slice: u32 },
    /// Answered by [`trials::Failures`].
    Trials(trials::Batch),
    /// Answered by an [`unfolded::Attempt`].
    Unfolded(Problem),
    /// Answered by the problem of units under the code and the decoder of `model`.
    Recode { problem: Problem, model: Problem, seed: u64 },
    /// Answered by the problem of units, spoiled afresh.
    Spoil { problem: Problem, noise: Noise, seed: u64 },
    /// Answered by an [`exercise::Exercise`].
    Pose { kind: String, seed: u32 },
    /// Answered by an [`exercise::Verdict`] for each answer.
    Mark { kind: String, seed: u32, answers: Vec<String> },
    /// Answered by an [`exercise::Sheet`] for each student.
    Sheets(ProblemSet),
}

impl From<Experiment> for Request {
    fn from(experiment: Experiment) -> Self {
        Self::Experiment(to_string(&experiment))
    }
}

pub(super) fn run(request: &str, host: &Host) -> String {
    match serde_json::from_str(request) {
        Ok(Experiment::EncodePicture { degree, values }) => {
            to_string(&picture::encode(degree, &values))
        }
        Ok(Experiment::DecodePicture { degree, word }) => {
            to_string(&picture::decode(degree, &word))
        }
        Ok(Experiment::Race { side, runner }) => to_string(&race::lap(side, runner, host.clock)),
        Ok(Experiment::Hunt { quarry, slice }) => to_string(&hunt::go_on(quarry, slice)),
        Ok(Experiment::Trials(batch)) => to_string(&trials::run(&batch)),
        Ok(Experiment::Unfolded(problem)) => {
            to_string(&blocks(&problem).and_then(unfolded::attempt))
        }
        Ok(Experiment::Recode { problem, model, seed }) => changed(&problem, |problem| {
            let model = blocks(&model)?;
            problem.recoded(model.code.clone(), model.decoder.clone(), seed)
        }),
        Ok(Experiment::Spoil { problem, noise, seed }) => {
            changed(&problem, |problem| problem.corrupted(noise, seed))
        }
        Ok(Experiment::Pose { kind, seed }) => to_string(&exercise::pose(&kind, seed)),
        Ok(Experiment::Mark { kind, seed, answers }) => {
            to_string(&exercise::mark(&kind, seed, &answers))
        }
        Ok(Experiment::Sheets(set)) => to_string(&set.sheets()),
        Err(error) => to_string(&Result::<()>::Err(Error::input(error.to_string()))),
    }
}

fn blocks(problem: &Problem) -> Result<&BlockProblem> {
    problem
        .as_blocks()
        .map(AsRef::as_ref)
        .ok_or_else(|| Error::input("This needs a problem of another family."))
}

fn changed(
    problem: &Problem,
    change: impl FnOnce(&BlockProblem) -> Result<BlockProblem>,
) -> String {
    to_string(
        &blocks(problem)
            .and_then(change)
            .and_then(|changed| changed.plan().map(|_| Problem::from(changed))),
    )
}
