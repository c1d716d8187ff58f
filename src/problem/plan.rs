//! What a decoder promises, and what it costs, before it runs.

use crate::algebra::rational::Rational;
use crate::codes::curve_fit::Run;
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
