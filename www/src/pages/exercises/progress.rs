//! A student's work, in the format that is both stored and exported.

use decodelab::internal::{parse_json, to_json};
use decodelab::{Error, Result};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

const FORMAT: u64 = 1;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    pub kind: String,
    pub seed: u32,
    /// As they stand.
    #[serde(default)]
    pub answers: Vec<String>,
    /// As they stood at the last press of Check.
    #[serde(default)]
    pub checked: Vec<String>,
    #[serde(default)]
    pub hints: usize,
    #[serde(default)]
    pub saw_solution: bool,
    /// Whether every part was once right, before the solution was seen.
    #[serde(default)]
    pub solved: bool,
}

impl Attempt {
    fn problem(&self) -> (String, u32) {
        (self.kind.clone(), self.seed)
    }
}

/// The latest attempt comes last.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    format: u64,
    attempts: Vec<Attempt>,
}

impl Default for Progress {
    fn default() -> Self {
        Self { format: FORMAT, attempts: Vec::new() }
    }
}

pub fn not_progress() -> Error {
    Error::input("This is not a file of progress. Choose one that Export progress saved.")
}

impl Progress {
    pub fn read(text: &str) -> Result<Self> {
        let document = parse_json(text).map_err(|_| not_progress())?;
        match document["format"].as_u64() {
            Some(FORMAT) => Self::deserialize(&document).map_err(|_| not_progress()),
            Some(newer @ 2..) => Err(Error::input(format!(
                "This progress has format {newer}, but this Decode Lab reads format {FORMAT}. Open it in a newer one."
            ))),
            _ => Err(not_progress()),
        }
    }

    pub fn write(&self) -> String {
        to_json(self)
    }

    pub fn find(&self, kind: &str, seed: u32) -> Option<&Attempt> {
        self.attempts.iter().find(|attempt| attempt.kind == kind && attempt.seed == seed)
    }

    pub fn latest(&self, kind: &str) -> Option<&Attempt> {
        self.attempts.iter().rfind(|attempt| attempt.kind == kind)
    }

    pub fn solved(&self, kind: &str) -> usize {
        self.attempts.iter().filter(|attempt| attempt.kind == kind && attempt.solved).count()
    }

    /// What was solved stays solved, whatever another tab has typed since.
    pub fn record(&mut self, mut attempt: Attempt) {
        attempt.solved |= self.find(&attempt.kind, attempt.seed).is_some_and(|own| own.solved);
        self.attempts.retain(|own| own.kind != attempt.kind || own.seed != attempt.seed);
        self.attempts.push(attempt);
    }

    /// Keeps the work that is here, unless the other has solved what this has not. Returns how many
    /// attempts it took.
    pub fn merge(&mut self, other: Self) -> usize {
        let mut known: BTreeMap<_, _> =
            self.attempts.iter().map(|own| (own.problem(), own.solved)).collect();
        let mut taken = 0;
        for attempt in other.attempts {
            if known.get(&attempt.problem()).is_none_or(|was_solved| attempt.solved && !was_solved)
            {
                known.insert(attempt.problem(), attempt.solved);
                self.attempts.push(attempt);
                taken += 1;
            }
        }
        // Each problem keeps only its last attempt.
        self.attempts.reverse();
        self.attempts.retain(|attempt| known.remove(&attempt.problem()).is_some());
        self.attempts.reverse();
        taken
    }
}
