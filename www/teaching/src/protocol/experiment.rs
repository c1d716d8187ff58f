//! The requests that are no trace of one problem.

use super::{Host, Request, hunt, picture, race, trials, unfolded};
use crate::exercise::{self, ProblemSet};
use decodelab::Noise;
use decodelab::Problem;
use decodelab::internal::BlockProblem;
use decodelab::internal::problem::json::to_string;
use decodelab::{Error, Result};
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
        Self::Experiment(experiment)
    }
}

pub(super) fn run(experiment: Experiment, host: &Host) -> String {
    match experiment {
        Experiment::EncodePicture { degree, values } => {
            to_string(&picture::encode(degree, &values))
        }
        Experiment::DecodePicture { degree, word } => to_string(&picture::decode(degree, &word)),
        Experiment::Race { side, runner } => to_string(&race::lap(side, runner, host.clock)),
        Experiment::Hunt { quarry, slice } => to_string(&hunt::go_on(quarry, slice)),
        Experiment::Trials(batch) => to_string(&trials::run(&batch)),
        Experiment::Unfolded(problem) => to_string(&blocks(&problem).and_then(unfolded::attempt)),
        Experiment::Recode { problem, model, seed } => changed(&problem, |problem| {
            let model = blocks(&model)?;
            problem.recoded(model.code.clone(), model.decoder.clone(), seed)
        }),
        Experiment::Spoil { problem, noise, seed } => {
            changed(&problem, |problem| problem.corrupted(noise, seed))
        }
        Experiment::Pose { kind, seed } => to_string(&exercise::pose(&kind, seed)),
        Experiment::Mark { kind, seed, answers } => {
            to_string(&exercise::mark(&kind, seed, &answers))
        }
        Experiment::Sheets(set) => to_string(&set.sheets()),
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
