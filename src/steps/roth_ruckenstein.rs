//! The published steps of Roth and Ruckenstein's search.

use super::common::{Context, Term, coefficients, padded, terms};
use crate::algebra::{field::Rationals, rational::Rational};
use crate::codes::curve_fit::factors::roth_ruckenstein::Step as Own;
use serde::Serialize;

/// Roth and Ruckenstein's search for each f with Q(x, f(x)) = 0. It finds one coefficient at a time, depth first.
#[derive(Clone, Debug, PartialEq, Serialize, strum::IntoStaticStr)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema), schemars(rename = "roth-ruckenstein"))]
#[serde(tag = "kind", rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Step {
    /// What the call was given.
    Start {
        /// Q(x, y).
        curve: Vec<Term>,
        /// The largest degree of a root.
        degree: usize,
    },
    /// The coefficients that can follow k chosen ones.
    Branch {
        /// The k coefficients, constant first.
        prefix: Vec<Rational>,
        /// The polynomial in y that goes with the lowest power of x in Q(x, prefix(x) + x^k·y). In a finite field it is made
        /// monic. Over Q its coefficients are made coprime integers, the last of them positive.
        equation: Vec<Rational>,
        /// The equation's roots in the field, in the order in which they are followed.
        roots: Vec<Rational>,
    },
    /// All the coefficients are chosen.
    Test {
        /// Those degree + 1 coefficients.
        polynomial: Vec<Rational>,
        /// Whether Q(x, polynomial(x)) = 0.
        is_root: bool,
    },
    /// What the call found.
    Result {
        /// Each polynomial that passed its test.
        roots: Vec<Vec<Rational>>,
    },
}

pub(super) fn publisher(degree: usize, _: Context) -> impl FnMut(Own) -> Step {
    move |step| match step {
        Own::Start(curve) => Step::Start { curve: terms(&curve.to_sparse(&Rationals)), degree },
        Own::Branch { prefix, equation, roots } => {
            Step::Branch { prefix, equation: coefficients(&equation), roots }
        }
        Own::Test { coefficients, is_factor } => {
            Step::Test { polynomial: coefficients, is_root: is_factor }
        }
        Own::Finish(roots) => {
            Step::Result { roots: roots.iter().map(|root| padded(root, degree)).collect() }
        }
    }
}
