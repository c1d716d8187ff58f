//! The choices that a list decoder leaves open.

use serde::{Deserialize, Serialize};

/// How to list-decode. The default is the quickest way that gives a complete list.
///
/// ```
/// let mut options = decodelab::ListOptions::default();
/// options.multiplicity = Some(1); // Sudan's algorithm
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ListOptions {
    /// The multiplicity of the heaviest points. With `None`, the least that will do.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub multiplicity: Option<usize>,
    /// How the curve's degree is bounded.
    #[serde(skip_serializing_if = "is_default")]
    pub degrees: DegreeBound,
    /// How the curve is found.
    #[serde(skip_serializing_if = "is_default")]
    pub interpolation: Interpolation,
    /// How its factors are found.
    #[serde(skip_serializing_if = "is_default")]
    pub roots: RootFinding,
    /// For [`RootFinding::RandomSubstitution`].
    #[serde(skip_serializing_if = "is_default")]
    pub seed: u64,
    /// Replaces the limit on estimated work, which is about a minute's worth.
    #[serde(skip)]
    pub budget: Option<u64>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// The shape of the set of monomials that the curve may use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum DegreeBound {
    /// A staircase, in which y weighs as much as a message's degree.
    #[default]
    Weighted,
    /// A box, with one bound for x and one for y. It needs about √2 times the agreement.
    Individual,
}

/// Both ways give the same curve: the least in the order of the monomials.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Interpolation {
    /// Kötter's algorithm, one condition at a time.
    #[default]
    Kotter,
    /// Gaussian elimination on the system that a class writes down.
    LinearSystem,
}

/// How the factors y − f(x) of the curve are found.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum RootFinding {
    /// One coefficient at a time, over any field.
    #[default]
    RothRuckenstein,
    /// Over a finite field: substitute random polynomials and factor. It may miss a factor, with
    /// a chance below 1 in 1000, so its lists are not proved complete.
    RandomSubstitution,
    /// Over a finite field: find roots modulo an irreducible polynomial.
    ExtensionField,
}

impl ListOptions {
    pub(crate) fn work_limit(&self) -> u64 {
        self.budget.unwrap_or(crate::limits::WORK)
    }
}
