//! The published steps of Berlekamp and Welch's decoder.

use super::common::{Context, Decoded, Given, coefficients, trimmed};
use crate::algebra::{field::Rationals, poly::Poly, product::reversed, rational::Rational};
use crate::codes::rs::berlekamp_welch::Step as Own;
use crate::codes::snapshot::Setting;
use serde::Serialize;

/// Berlekamp and Welch's decoder. It solves N(x) = y·E(x) at each place that is not erased, where x is the point and y the
/// symbol over its multiplier. The message is N/E. With more than 16 equations, the elimination and the terms are not shown.
#[derive(Clone, Debug, PartialEq, Serialize, strum::IntoStaticStr)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema), schemars(rename = "berlekamp-welch"))]
#[serde(tag = "kind", rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Step {
    /// What the call was given.
    Start(Given),
    /// E is monic of degree `max_errors`, and N has degree at most `degree + max_errors`.
    Unknowns {
        /// ⌊(n − degree − 1)/2⌋, where n places are not erased.
        max_errors: usize,
        /// The matrix's columns: N's coefficients and then E's, each from the highest power down. "N2" goes with x².
        unknowns: Vec<String>,
    },
    /// One equation is written for each place that is not erased.
    Equations(System),
    /// The unknowns are brought to the left.
    Collect(System),
    /// The system is written as a matrix, for Gauss–Jordan elimination.
    Matrix(System),
    /// A row is swapped up and divided by its pivot, and the rest of the column is cleared.
    Pivot {
        /// The column.
        column: usize,
        /// The row that now holds the column's 1.
        row: usize,
        /// Where that row was: the first from `row` down whose entry was not 0.
        from_row: usize,
        /// That entry.
        pivot: Rational,
        /// The matrix after the step.
        matrix: Vec<Vec<Rational>>,
    },
    /// A column has no pivot, so its unknown is free.
    Free {
        /// The column.
        column: usize,
    },
    /// The solution in which each free unknown is 0. Both values are null if there is no solution.
    Solution {
        /// E.
        locator: Option<Vec<Rational>>,
        /// N.
        numerator: Option<Vec<Rational>>,
    },
    /// N is divided by E.
    Divide {
        /// The quotient. It is the message if the remainder is 0.
        quotient: Vec<Rational>,
        /// The remainder.
        remainder: Vec<Rational>,
    },
    /// The long division finds one term of the quotient, from the highest power down.
    Term {
        /// The power of x.
        power: usize,
        /// Its coefficient.
        coefficient: Rational,
    },
    /// What the call found.
    Result(Decoded),
}

/// The linear system, before any elimination.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct System {
    /// A row for each equation: x^k for each Nk, then −y·x^k for each Ek, and last the right-hand side y·x^max_errors.
    pub matrix: Vec<Vec<Rational>>,
}

pub(super) fn publisher(setting: Setting, context: Context) -> impl FnMut(Own) -> Step {
    let (mut numerator_terms, mut matrix, mut divided) = (0, Vec::new(), Poly::zero());
    move |step| match step {
        Own::Start => Step::Start(Given::of(&setting)),
        Own::Unknowns { errors } => {
            numerator_terms = setting.degree + errors + 1;
            let names =
                |(letter, count)| (0..count).rev().map(move |power| format!("{letter}{power}"));
            let unknowns =
                [('N', numerator_terms), ('E', errors)].into_iter().flat_map(names).collect();
            Step::Unknowns { max_errors: errors, unknowns }
        }
        Own::Equations(rows) => {
            matrix = rows;
            Step::Equations(System { matrix: matrix.clone() })
        }
        Own::Collect => Step::Collect(System { matrix: matrix.clone() }),
        Own::Matrix => Step::Matrix(System { matrix: matrix.clone() }),
        Own::Pivot { column, row, found_in, pivot, rows } => {
            Step::Pivot { column, row, from_row: found_in, pivot, matrix: rows }
        }
        Own::Free { column } => Step::Free { column },
        Own::Solved { solution, .. } => {
            let (numerator, locator) = solution.split_at(numerator_terms);
            Step::Solution {
                locator: Some([reversed(locator), vec![Rational::ONE]].concat()),
                numerator: Some(trimmed(reversed(numerator))),
            }
        }
        Own::Contradiction { .. } => Step::Solution { locator: None, numerator: None },
        Own::Curve { quotient, remainder } => {
            divided = quotient;
            Step::Divide { quotient: coefficients(&divided), remainder: coefficients(&remainder) }
        }
        Own::Term { power } => {
            Step::Term { power, coefficient: divided.coefficient(&Rationals, power) }
        }
        Own::Finish(found) => Step::Result(context.decoded(&setting.word, setting.degree, found)),
    }
}
