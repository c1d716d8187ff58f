//! Each family's code, built, behind one interface.

mod boolean;
mod columns;
mod graphs;

use super::BlockProblem;
use super::code::{BlockCode, GraphKind, Line};
use crate::algebra::field::FiniteField;
use crate::codes::columns::Hit;
use crate::codes::concatenated::{Concatenated, inner::InnerCode};
use crate::codes::expander::{ExpanderCode, graph::Graph};
use crate::codes::folded_rs::parvaresh_vardy::ParvareshVardy;
use crate::codes::rs::ReedSolomon;
use crate::error::{Error, Result};
use crate::problem::plan::Plan;
use crate::trace::Probe;

/// What a decoder does past the radius that it guarantees.
#[derive(Clone, Copy, PartialEq)]
pub enum Beyond {
    Refuses,
    /// Most errors are kinder than the worst, so it reports what it finds, as not proved complete.
    Reports,
}

pub struct Reach {
    /// Twice the radius that is guaranteed.
    pub halves: usize,
    pub beyond: Beyond,
    pub plan: Plan,
}

impl Reach {
    fn new(radius: usize, beyond: Beyond, work: f64) -> Self {
        Self { halves: 2 * radius, beyond, plan: Plan { work: work as u64, ..Plan::default() } }
    }
}

pub trait Scheme {
    fn encode(&self, message: &[u32]) -> Vec<u32>;
    fn reach(&self, problem: &BlockProblem) -> Result<Reach>;
    /// The codewords that it puts forward, and whether it got to its end. The caller has checked the reach.
    fn run(&self, problem: &BlockProblem, probe: Probe) -> Result<(Vec<Hit>, bool)>;

    /// A word that an adversary would pull this codeword towards, if not just any other codeword.
    fn lure(&self, _codeword: &[u32]) -> Option<Vec<u32>> {
        None
    }
}

impl Line {
    fn code(&self) -> Result<ReedSolomon<FiniteField>> {
        ReedSolomon::new(self.field.clone(), self.points.clone(), self.degree)
    }
}

impl BlockCode {
    pub(super) fn scheme(&self) -> Result<Box<dyn Scheme>> {
        Ok(match self.clone() {
            Self::Binary(code) => Box::new(code),
            Self::Tensor(code) => Box::new(code),
            Self::Folded(code) => Box::new(code),
            Self::ParvareshVardy { line, power, irreducible } => {
                Box::new(ParvareshVardy::new(line.code()?, power, irreducible.as_deref())?)
            }
            Self::Interleaved { line, .. } => Box::new(columns::Rows(line.code()?)),
            Self::Concatenated { outer, inner_length, seed, is_spread } => {
                let dimension = crate::Field::size(outer.field()).unwrap_or(2).ilog2() as usize
                    * outer.folding();
                let spread = is_spread.then(|| Graph::random(outer.columns(), inner_length, seed));
                Box::new(Concatenated {
                    outer,
                    inner: InnerCode::search(dimension, inner_length, seed),
                    spread,
                })
            }
            Self::Expander { field, degree, graph } => Box::new(ExpanderCode {
                base: ReedSolomon::new(field, (0..graph.nodes as u32).collect(), degree)?,
                graph: match graph.kind {
                    GraphKind::Plane => Graph::plane(&FiniteField::new(graph.edges as u64 - 1)?),
                    GraphKind::Random => Graph::random(graph.nodes, graph.edges, graph.seed),
                    GraphKind::Ring => Graph::ring(graph.nodes, graph.edges),
                },
            }),
        })
    }
}

impl BlockProblem {
    /// The word, for a decoder that takes no erasures.
    fn whole_word(&self) -> Result<Vec<u32>> {
        self.word.iter().copied().collect::<Option<_>>().ok_or_else(|| {
            let advice = if matches!(self.code, BlockCode::Binary(_)) {
                ", or use erasure, reed or fourquet"
            } else {
                ""
            };
            Error::input(format!(
                "{} takes no erasures. Put a 0 or a 1 in each place{advice}.",
                self.decoder.name.name()
            ))
            .at("word")
        })
    }

    fn budget(&self) -> u64 {
        self.decoder.budget.unwrap_or(crate::limits::WORK)
    }
}
