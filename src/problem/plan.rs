//! What a decoder promises, and what it costs, before it runs.

use super::decoder::DecoderChoice;
use crate::algebra::rational::Rational;
use crate::error::{Error, Result};
use crate::limits;
use serde::{Deserialize, Serialize};

/// The reach and the cost of a problem.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Plan {
    /// The largest distance that will be reported, inclusive.
    pub radius: Option<Rational>,
    /// An estimate of the work, in operations of a small field.
    pub work: u64,
}

/// `advice` says what would cost less.
pub(super) fn check_work(
    work: f64,
    decoder: &DecoderChoice,
    advice: impl FnOnce() -> String,
) -> Result<u64> {
    let budget = decoder.budget.unwrap_or(limits::WORK);
    if work as u64 <= budget {
        return Ok(work as u64);
    }
    let message = format!(
        "This needs about {work:.1e} operations, and the limit is {:.1e}. {}, or raise decoder.budget.",
        budget as f64,
        advice()
    );
    Err(Error::over_budget(message).at("decoder.budget"))
}
