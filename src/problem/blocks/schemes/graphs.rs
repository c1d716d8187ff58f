//! The families that wrap a Reed–Solomon code in an inner code or a graph.

use super::{Beyond, Reach, Scheme};
use crate::algebra::poly::Poly;
use crate::codes::columns::Hit;
use crate::codes::concatenated::design::Design;
use crate::codes::concatenated::{Concatenated, gather};
use crate::codes::expander::ExpanderCode;
use crate::error::Result;
use crate::problem::blocks::BlockProblem;
use crate::problem::decoder::Decoder;
use crate::trace::Probe;

fn design(code: &Concatenated, problem: &BlockProblem) -> Result<Design> {
    match problem.decoder.name {
        Decoder::ConcatenatedNaive => Ok(code.naive()),
        Decoder::ConcatenatedGmd => Ok(code.gmd()),
        _ => code.lists(problem.decoder.inner_radius, &problem.wishes()),
    }
}

impl Scheme for Concatenated {
    fn encode(&self, message: &[u32]) -> Vec<u32> {
        Self::encode(self, &Poly::new(self.outer.field(), message.to_vec()))
    }

    fn reach(&self, problem: &BlockProblem) -> Result<Reach> {
        problem.whole_word()?;
        let design = design(self, problem)?;
        Ok(Reach::new(design.radius, Beyond::Reports, design.work as f64))
    }

    fn run(&self, problem: &BlockProblem, probe: Probe) -> Result<(Vec<Hit>, bool)> {
        Ok(self.decode(&problem.whole_word()?, design(self, problem)?, problem.budget(), probe))
    }

    /// Just over half way to another inner codeword, in every block.
    fn lure(&self, codeword: &[u32]) -> Option<Vec<u32>> {
        let kept = self.inner.distance - (self.inner.distance / 2 + 1);
        let push = (0..kept).fold(self.inner.lightest(), |bits, _| bits & (bits - 1));
        let blocks =
            gather(None, self.inner.length, codeword).into_iter().map(|block| block ^ push);
        self.spread.is_none().then(|| self.scatter(blocks))
    }
}

impl Scheme for ExpanderCode {
    fn encode(&self, message: &[u32]) -> Vec<u32> {
        Self::encode(self, &Poly::new(self.base.field(), message.to_vec()))
    }

    fn reach(&self, problem: &BlockProblem) -> Result<Reach> {
        if problem.decoder.name == Decoder::ExpanderRecovery {
            return Ok(Reach::new(0, Beyond::Refuses, 10.0 * (self.graph.nodes as f64).powi(2)));
        }
        self.design(problem.decoder.votes)
            .map(|design| Reach::new(design.radius, Beyond::Reports, design.work as f64))
    }

    fn run(&self, problem: &BlockProblem, probe: Probe) -> Result<(Vec<Hit>, bool)> {
        if problem.decoder.name == Decoder::ExpanderRecovery {
            return Ok(self.recover(&problem.candidates(), probe));
        }
        Ok((self.vote(&problem.candidates(), self.design(problem.decoder.votes)?, probe)?, true))
    }
}
