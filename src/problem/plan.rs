//! What a decoder promises, and what it costs, before it runs.

use super::decoder::DecoderChoice;
use crate::algebra::rational::Rational;
use crate::codes::curve_fit::Run;
use crate::error::{Error, Result};
use serde::{Deserialize, Serialize};

/// The reach and the cost of a problem.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Plan {
    /// The largest distance that will be reported, inclusive.
    pub radius: Option<Rational>,
    /// For points: the least agreement that will be reported.
    pub agreement: Option<Rational>,
    /// The least multiplicity that reaches it, where a curve is fitted.
    pub multiplicity: Option<usize>,
    /// The least bound on the list that does.
    pub list_size: Option<usize>,
    /// An estimate of the work, in operations of a small field.
    pub work: u64,
}

impl Plan {
    pub(crate) fn of_list(run: &Run) -> Self {
        let design = run.design.as_ref();
        Self {
            multiplicity: design.map(|design| design.multiplicity),
            list_size: design.map(|design| design.support.max_y as usize),
            work: design.map_or(0, |design| design.work),
            ..Self::default()
        }
    }
}

/// `advice` says what would cost less.
pub(crate) fn check_work(work: f64, decoder: &DecoderChoice, advice: &str) -> Result<u64> {
    let budget = decoder.work_limit();
    if work as u64 <= budget {
        return Ok(work as u64);
    }
    let message = format!(
        "This needs about {work:.1e} operations, and the limit is {:.1e}. {advice}, or raise decoder.budget.",
        budget as f64
    );
    Err(Error::over_budget(message).at("decoder.budget"))
}
