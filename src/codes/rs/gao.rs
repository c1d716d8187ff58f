//! Gao's decoder, with erasures.
//!
//! With N points kept, every pair (R, E) of the extended Euclidean algorithm on their vanishing
//! polynomial and their interpolant has R = E·word at each of them. The first R with
//! 2·deg R ≤ N + d has 2·deg E < N − d. If a message P has fewer than (N − d)/2 errors, then
//! R − E·P has more roots than its degree, so P = R/E.

use super::{LineFit, ReedSolomon};
use crate::algebra::{field::Field, half_gcd, poly::Poly, rational::Rational, tree::Tree};
use crate::codes::snapshot::{Candidate, Setting};
use crate::codes::word::Word;
use crate::trace::{Algorithm, Call, Label, Probe};
use crate::work;
use serde::{Deserialize, Serialize};

/// With this many checks, Euclid's steps are taken many at once. Truncation alone repays it.
const HALF_GCD: usize = 64;

pub struct Gao;

impl Algorithm for Gao {
    const NAME: &'static str = "gao";
    type Input = Setting;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    Interpolate {
        vanishing: Poly<Rational>,
        interpolant: Poly<Rational>,
    },
    /// The new remainder and locator have both been multiplied by `scale`.
    Reduce {
        quotient: Poly<Rational>,
        scale: Rational,
        remainder: Poly<Rational>,
        locator: Poly<Rational>,
    },
    Divide {
        quotient: Poly<Rational>,
        left_over: Poly<Rational>,
    },
    Finish(Option<Candidate>),
}

pub(crate) fn decode<F: Field>(
    code: &ReedSolomon<F>,
    word: &Word<F::Element>,
    probe: Probe,
) -> Option<LineFit<F>> {
    code.framed(word, probe, Step::Start, Step::Finish, |call| solve_key_equation(code, word, call))
}

fn solve_key_equation<F: Field>(
    code: &ReedSolomon<F>,
    word: &Word<F::Element>,
    call: &mut Call<Gao>,
) -> Option<LineFit<F>> {
    let field = code.field();
    let erased: Vec<_> = (0..word.len())
        .filter(|&place| word.is_erased(place))
        .map(|place| code.points()[place].clone())
        .collect();
    let kept = word.len() - erased.len();
    if kept <= code.degree {
        return None;
    }

    // Reducing the interpolant of all the points lets every pattern of erasures share one table.
    let erasures = Tree::new(field, &erased).product;
    let (vanishing, _) = code.domain.vanishing().clone().div_rem(field, &erasures);
    let (_, interpolant) = code.domain.interpolate(&code.unscaled(word)).div_rem(field, &vanishing);
    call.chapter(Label::named("euclid"));
    call.step(Label::named("interpolate"), || Step::Interpolate {
        vanishing: vanishing.to_symbols(field),
        interpolant: interpolant.to_symbols(field),
    });

    let (mut previous, mut previous_locator) = (vanishing, Poly::zero());
    let (mut remainder, mut locator) = (interpolant, Poly::new(field, vec![field.one()]));
    let is_long = kept - code.degree >= HALF_GCD && field.is_finite();
    let detour = is_long.then(|| call.detour());
    if is_long && !call.is_recorded() {
        [remainder, locator] =
            half_gcd::remainder_below(field, &previous, &remainder, (kept + code.degree) / 2);
    }
    let mut divisions = 0;
    while remainder.degree().is_some_and(|degree| 2 * degree > kept + code.degree) {
        work::go_on()?;
        let (quotient, mut next) = previous.div_rem(field, &remainder);
        let mut next_locator = previous_locator.minus_product(field, &quotient, &locator);
        // Over Q, unscaled remainders grow quadratically in length; scaled ones, linearly.
        let scale = field.size().is_none().then(|| next_locator.leading_inverse(field)).flatten();
        if let Some(scale) = &scale {
            (next, next_locator) = (next.scaled(field, scale), next_locator.scaled(field, scale));
        }
        (previous, previous_locator, remainder, locator) = (remainder, locator, next, next_locator);
        divisions += 1;
        call.progress(2 * divisions, kept - code.degree);
        call.step(Label::numbered("remainder", divisions), || Step::Reduce {
            quotient: quotient.to_symbols(field),
            scale: scale.map_or(Rational::ONE, |scale| field.symbol(&scale)),
            remainder: remainder.to_symbols(field),
            locator: locator.to_symbols(field),
        });
    }
    drop(detour);

    let (quotient, left_over) = remainder.div_rem(field, &locator);
    call.chapter(Label::named("divide"));
    call.step(Label::named("quotient"), || Step::Divide {
        quotient: quotient.to_symbols(field),
        left_over: left_over.to_symbols(field),
    });
    code.accept(quotient, &left_over, word)
}
