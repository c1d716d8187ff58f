//! The families that bundle the values of polynomials into columns.

use super::{Beyond, Reach, Scheme};
use crate::algebra::{field::FiniteField, poly::Poly};
use crate::codes::columns::Hit;
use crate::codes::folded_rs::design::{Design, Designer, Method, Wishes};
use crate::codes::folded_rs::{FoldedReedSolomon, parvaresh_vardy::ParvareshVardy};
use crate::codes::{interleaved, rs::ReedSolomon};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::problem::blocks::BlockProblem;
use crate::problem::decoder::Decoder;
use crate::trace::Probe;

impl BlockProblem {
    pub(super) fn wishes(&self) -> Wishes {
        let decoder = &self.decoder;
        Wishes {
            method: if decoder.name == Decoder::LinearAlgebraic {
                Method::Linear
            } else {
                Method::Surface
            },
            s: if decoder.name == Decoder::ParvareshVardy { Some(2) } else { decoder.s },
            multiplicity: decoder.list.multiplicity,
            radius: self.asked_halves().map(|halves| halves / 2),
            roots: decoder.list.roots,
            budget: self.budget(),
        }
    }

    fn design(&self, designer: impl FnOnce(usize) -> Designer) -> Result<Design> {
        designer(self.candidates().iter().map(Vec::len).sum()).choose(&self.wishes())
    }
}

impl From<Design> for Reach {
    fn from(design: Design) -> Self {
        let mut reach = Self::new(design.radius, Beyond::Refuses, design.work as f64);
        reach.plan.multiplicity = Some(design.multiplicity);
        reach
    }
}

impl Scheme for FoldedReedSolomon {
    fn encode(&self, message: &[u32]) -> Vec<u32> {
        Self::encode(self, &Poly::new(self.field(), message.to_vec())).unwrap_or_default()
    }

    fn reach(&self, problem: &BlockProblem) -> Result<Reach> {
        problem.design(|candidates| self.designer(candidates)).map(Reach::from)
    }

    fn run(&self, problem: &BlockProblem, probe: Probe) -> Result<(Vec<Hit>, bool)> {
        let design = problem.design(|candidates| self.designer(candidates))?;
        Ok(Self::run(self, problem.candidates(), design, problem.budget(), probe))
    }
}

impl Scheme for ParvareshVardy {
    fn encode(&self, message: &[u32]) -> Vec<u32> {
        Self::encode(self, &Poly::new(self.field(), message.to_vec()))
    }

    fn reach(&self, problem: &BlockProblem) -> Result<Reach> {
        problem.design(|candidates| self.designer(candidates)).map(Reach::from)
    }

    fn run(&self, problem: &BlockProblem, probe: Probe) -> Result<(Vec<Hit>, bool)> {
        Ok(Self::run(
            self,
            problem.candidates(),
            problem.design(|candidates| self.designer(candidates))?,
            probe,
        ))
    }
}

/// Interleaved words of this code.
pub struct Rows(pub ReedSolomon<FiniteField>);

impl Rows {
    fn input(&self, problem: &BlockProblem) -> interleaved::Input {
        interleaved::Input {
            rows: problem.code.unit(),
            degree: self.0.degree(),
            lists: problem.candidates(),
        }
    }
}

impl Scheme for Rows {
    fn encode(&self, message: &[u32]) -> Vec<u32> {
        interleaved::encode(&self.0, message)
    }

    fn reach(&self, problem: &BlockProblem) -> Result<Reach> {
        let input = self.input(problem);
        let Some(checks) = input.checks() else {
            let message = format!(
                "Too many columns are erased: a polynomial of degree {} needs {} of them.",
                input.degree,
                input.degree + 1
            );
            return Err(Error::new(ErrorKind::OutOfReach, message).at("word"));
        };
        let entries = input.rows as f64 * (checks as f64).powi(2) / 4.0;
        if entries > limits::MATRIX_ENTRIES as f64 {
            return Err(Error::over_budget(
                "The rows' equations would not fit in memory. Use fewer points or rows.",
            )
            .at("code.points"));
        }
        let work = entries * checks as f64 * 4.0
            + (3 * problem.word.len()) as f64 * (input.degree + 1) as f64;
        Ok(Reach::new(input.lists.len() - input.kept().len() + checks / 2, Beyond::Reports, work))
    }

    fn run(&self, problem: &BlockProblem, probe: Probe) -> Result<(Vec<Hit>, bool)> {
        Ok((Vec::from_iter(interleaved::decode(&self.0, &self.input(problem), probe)), true))
    }
}
