//! The families of word problems, and the rows of their tables of decoders.

use super::WordProblem;
use super::plan::half_distance;
use super::work::Costs;
use crate::codes::snapshot::Candidate;
use crate::error::Result;
use crate::problem::decoder::{Row, find};
use crate::problem::plan::Plan;
use crate::trace::Probe;
use crate::work;
use std::fmt;

pub struct WordFamily {
    pub name: &'static str,
    /// Whether its codes state a number of variables, and its messages are written as terms.
    pub is_grid: bool,
    pub decoders: &'static [WordDecoder],
}

impl WordFamily {
    pub fn decoder(&self, name: &str) -> Result<&'static WordDecoder> {
        find(self.name, self.decoders, name)
    }
}

impl PartialEq for WordFamily {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for WordFamily {}

impl fmt::Debug for WordFamily {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name)
    }
}

type Run = fn(&WordProblem, Probe) -> Result<Found>;

pub struct WordDecoder {
    pub name: &'static str,
    pub keys: &'static [&'static str],
    /// An estimate, for the plan.
    pub work: fn(&Costs) -> f64,
    pub plan: fn(&WordProblem) -> Result<Plan>,
    pub run: Run,
}

impl WordDecoder {
    /// One that reaches half the minimum distance, and has no keys of its own.
    pub const fn unique(name: &'static str, work: fn(&Costs) -> f64, run: Run) -> Self {
        Self { name, keys: &[], work, plan: half_distance, run }
    }
}

impl Row for WordDecoder {
    fn name(&self) -> &'static str {
        self.name
    }

    fn keys(&self) -> &'static [&'static str] {
        self.keys
    }
}

/// What a run puts forward, the nearest first.
pub struct Found {
    pub list: Vec<Candidate>,
    /// Whether no codeword within the plan's radius can be missing.
    pub is_complete: bool,
}

impl Found {
    /// From a decoder that misses nothing within half the minimum distance.
    pub fn unique(nearest: Option<Candidate>) -> Self {
        Self { list: Vec::from_iter(nearest), is_complete: true }
    }

    /// From one that may miss a codeword. That radius has room for only one, however it was found.
    pub fn unless_missed(self) -> Self {
        Self { is_complete: !self.list.is_empty(), ..self }
    }
}

impl WordProblem {
    pub(super) fn row(&self) -> Result<&'static WordDecoder> {
        self.code.family.decoder(self.decoder.name)
    }

    /// The caller has checked the plan.
    pub fn run(&self, probe: Probe) -> Result<Found> {
        let run = self.row()?.run;
        work::within(self.decoder.work_limit(), self.code.advice(), || run(self, probe))?
    }

    /// Even where that is past the radius asked for. The caller has checked the plan.
    pub fn nearest(&self, probe: Probe) -> Result<Option<Candidate>> {
        Ok(self.run(probe)?.list.into_iter().next())
    }
}
