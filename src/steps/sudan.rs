//! The published steps of Sudan's algorithm, with Guruswami and Sudan's multiplicities.

use super::common::{Context, Term, padded, terms};
use crate::algebra::{field::Rationals, rational::Rational};
use crate::codes::curve_fit::constants;
use crate::codes::curve_fit::sudan::{Input, Step as Own};
use serde::Serialize;

/// Sudan's and Guruswami and Sudan's list decoders. They fit a curve Q(x, y) = 0 through the points, find each f with
/// Q(x, f(x)) = 0, and keep those that agree with enough points.
#[derive(Clone, Debug, PartialEq, Serialize, strum::IntoStaticStr)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema), schemars(rename = "sudan"))]
#[serde(tag = "kind", rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Step {
    /// What the call was given.
    Start {
        /// The points (x, y). A word gives one for each place: its point, and its symbol over its multiplier.
        pairs: Vec<(Rational, Rational)>,
        /// Each point's weight, only where some is not 1. A symbol of uncertainty u has weight 1 − u.
        #[serde(skip_serializing_if = "Option::is_none")]
        weights: Option<Vec<Rational>>,
        /// The largest degree of a message.
        degree: usize,
        /// The least number, or weight, of points that a listed polynomial passes through.
        agreement: Rational,
    },
    /// How often the curve must pass through each point. Without this step, it is once.
    Multiplicities {
        /// The multiplicity of the heaviest points.
        multiplicity: usize,
        /// That of each point: `multiplicity` times its share of the heaviest weight, rounded down.
        multiplicities: Vec<usize>,
    },
    /// The curve may use x^i·y^j if i + j·degree ≤ `weighted_degree`, i ≤ `x_degree` and j ≤ `list_size`.
    Count {
        /// The bound on the degree of Q(x, f(x)).
        weighted_degree: u64,
        /// The bound on the power of x.
        x_degree: u64,
        /// The bound on the power of y, and so on the length of the list.
        list_size: u64,
        /// The number of those monomials.
        unknowns: u64,
        /// The number of linear conditions, which is smaller: r(r + 1)/2 for a point of multiplicity r.
        equations: u64,
    },
    /// The linear system, which has an unknown for each monomial.
    System {
        /// The exponents (i, j) of each x^i·y^j, from the least monomial up.
        monomials: Vec<(usize, usize)>,
    },
    /// The solution whose greatest monomial is least.
    Curve {
        /// Q(x, y). In a finite field that monomial's coefficient is 1. Over Q it is positive, and all are coprime integers.
        curve: Vec<Term>,
    },
    /// Along a message, the curve is a polynomial in x of bounded degree.
    Degree {
        /// The largest i + j·degree among the curve's terms x^i·y^j.
        curve_degree: usize,
    },
    /// The sub-call finds the factors y − f(x) of the curve.
    Roots {
        /// Each f, as degree + 1 coefficients.
        roots: Vec<Vec<Rational>>,
    },
    /// One of the roots is laid over the points.
    Root {
        /// The root, as degree + 1 coefficients.
        polynomial: Vec<Rational>,
        /// The indices of the pairs on its graph.
        places: Vec<usize>,
    },
    /// One of the roots is kept or dropped.
    Keep {
        /// The root, as degree + 1 coefficients.
        polynomial: Vec<Rational>,
        /// The number, or weight, of the points on its graph.
        agreement: Rational,
        /// Whether that is at least the agreement that the call was given.
        kept: bool,
    },
    /// What the call found.
    Result {
        /// The roots that were kept, the best first.
        list: Vec<Vec<Rational>>,
    },
}

pub(super) fn publisher(input: Input, _: Context) -> impl FnMut(Own) -> Step {
    let Input { pairs, weights, degree, agreement, design } = input;
    let (support, mut curve_degree) = (design.support, 0);
    let (mut roots, mut kept) = (Vec::<Vec<Rational>>::new(), Vec::new());
    move |step| match step {
        Own::Start => start(&pairs, &weights, degree, &agreement),
        Own::Assign => Step::Multiplicities {
            multiplicity: design.multiplicity,
            multiplicities: design.multiplicities.clone(),
        },
        Own::Count => Step::Count {
            weighted_degree: support.reach(degree),
            x_degree: support.max_weight,
            list_size: support.max_y,
            unknowns: support.count(),
            equations: design.conditions(),
        },
        Own::System => Step::System { monomials: support.monomials().collect() },
        Own::Curve(curve) => {
            curve_degree = curve.weighted_degree(degree);
            Step::Curve { curve: terms(&curve.to_sparse(&Rationals)) }
        }
        Own::Degree => Step::Degree { curve_degree },
        Own::Factor { factors, .. } => {
            roots = factors.iter().map(|(root, _)| padded(root, degree)).collect();
            Step::Roots { roots: roots.clone() }
        }
        Own::Lift { factor, on } => Step::Root { polynomial: roots[factor].clone(), places: on },
        Own::Keep { factor, agreement, is_kept } => {
            kept.extend(is_kept.then(|| (roots[factor].clone(), agreement.clone())));
            Step::Keep { polynomial: roots[factor].clone(), agreement, kept: is_kept }
        }
        Own::Finish => result(std::mem::take(&mut kept)),
    }
}

pub(super) fn publisher_of_constants(
    input: constants::Input,
    _: Context,
) -> impl FnMut(constants::Step) -> Step {
    move |step| match step {
        constants::Step::Start => start(&input.pairs, &input.weights, 0, &input.agreement),
        constants::Step::Finish(list) => result(
            list.into_iter().map(|(found, agreement)| (padded(&found, 0), agreement)).collect(),
        ),
    }
}

fn start(
    pairs: &[(Rational, Rational)],
    weights: &Option<Vec<Rational>>,
    degree: usize,
    agreement: &Rational,
) -> Step {
    let weights = weights.clone().filter(|all| all.iter().any(|weight| *weight != Rational::ONE));
    Step::Start { pairs: pairs.to_vec(), weights, degree, agreement: agreement.clone() }
}

/// Each polynomial comes with its agreement.
fn result(mut kept: Vec<(Vec<Rational>, Rational)>) -> Step {
    kept.sort_by(|(_, a), (_, b)| b.cmp(a));
    Step::Result { list: kept.into_iter().map(|(polynomial, _)| polynomial).collect() }
}
