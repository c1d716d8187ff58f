//! Checking a student's own run: the first of their values that is wrong, and why.
//!
//! Their objects are read (`mine`), given to calls (`routing`) and to steps (`matching`), and put one
//! value at a time to the judge of that algorithm (`judges`), which goes by the mathematics.

mod call;
mod common;
mod datum;
mod difference;
mod habits;
mod hearing;
mod judge;
mod judges;
mod matching;
mod mine;
mod ours;
mod reading;
mod renumbering;
mod report;
mod routing;
mod slips;

pub use report::{Report, WrongValue};

use crate::error::Result;
use crate::problem::Problem;
use crate::{limits, link, steps, work};
use hearing::Hearing;

/// Judges a student's intermediate values, and names the first that is wrong.
///
/// `mine` is JSON: any of the values of [`trace`](crate::trace()), under the same names. Where several
/// values are right, as error locators may be, each of them passes. A wrong value is no error.
///
/// ```
/// let problem = decodelab::Problem::from_json(r#"{
///     "code": { "family": "rs", "field": "GF(7)", "points": [0, 1, 2, 3], "degree": 1 },
///     "word": [1, 2, 0, 4],
///     "decoder": { "name": "berlekamp-welch" }
/// }"#)?;
/// assert!(decodelab::check(&problem, r#"{"locator": "3x - 6", "polynomial": [1, 1]}"#)?.right);
///
/// let report = decodelab::check(&problem, r#"{"locator": [1, 5]}"#)?;
/// let wrong = report.first_wrong.expect("the constant comes first");
/// assert_eq!((wrong.expected().as_str(), wrong.slip.as_deref()), ("[5,1]", Some("reversed")));
/// # Ok::<(), decodelab::Error>(())
/// ```
pub fn check(problem: &Problem, mine: &str) -> Result<Report> {
    steps::is_published(problem)?;
    let mut entries = mine::read(mine)?;
    let run = routing::run(problem, &mut entries)?;
    let allowed = problem.instance().decoder().work_limit();
    let budget = allowed.min(allowed.max(limits::WORK) / hearing::SLOWNESS);
    let hearing = Hearing { problem, run: &run };
    let mut report = work::within(budget, "Check fewer values, or a smaller problem", || {
        hearing.report(&entries).map(|report| renumbering::explained(&hearing, &entries, report))
    })??;
    if let Some(wrong) = &mut report.first_wrong {
        wrong.link = link::to_step(problem, &wrong.at);
    }
    Ok(report)
}
