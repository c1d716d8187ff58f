//! Section 4.5.1 of Guruswami's survey.
//!
//! For a monic r of degree d + 1, each factor y − f(x) makes r − f divide Q(x, r(x)). For a random
//! r that is irreducible with chance at least 1/(2d + 2), and factoring then shows it.

use crate::algebra::{bivariate::Bivariate, field::FiniteField, poly::Poly};
use crate::random::Random;

pub fn candidates(
    field: &FiniteField,
    curve: &Bivariate<u32>,
    degree: usize,
    seed: u64,
) -> Vec<Poly<u32>> {
    // Enough that the chance of missing any of the factors is below e⁻⁷.
    let tries = 2 * (degree + 1) * (7 + curve.rows().len().max(1).ilog2() as usize);
    let (mut random, mut candidates) = (Random::new(seed), Vec::new());
    for _ in 0..tries {
        let substitute = Poly::random_monic(field, degree + 1, &mut random);
        // Where r is itself a root, it is divided out first.
        let (mut rest, mut value) = curve.divide_by_graph(field, &substitute);
        while value.is_zero() {
            (rest, value) = rest.divide_by_graph(field, &substitute);
        }
        let factors = field.factoring().factors_of_degree(&value, degree + 1);
        candidates.extend(factors.iter().map(|factor| substitute.minus(field, factor)));
    }
    candidates
}
