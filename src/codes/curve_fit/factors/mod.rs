//! The polynomials f of bounded degree for which y − f(x) divides a curve.

mod alekhnovich;
mod extension_field;
mod random_substitution;
pub mod roth_ruckenstein;

use super::options::{ListOptions, RootFinding};
use crate::algebra::bivariate::Bivariate;
use crate::algebra::field::{AnyField, Field, FiniteField};
use crate::algebra::poly::Poly;
use crate::trace::Probe;
use itertools::Itertools;

/// From this degree on, dividing and conquering is the quicker way.
pub const HALVING: usize = 48;

/// In order. The methods other than the default are for finite fields, as the caller has checked.
pub fn find<F: Field>(
    field: &F,
    curve: &Bivariate<F::Element>,
    degree: usize,
    options: &ListOptions,
    probe: Probe,
) -> Vec<Poly<F::Element>> {
    let candidates = match (options.roots, field.to_any()) {
        (RootFinding::RandomSubstitution, AnyField::Finite(finite)) => {
            in_finite(field, &finite, curve, |curve| {
                random_substitution::candidates(&finite, curve, degree, options.seed)
            })
        }
        (RootFinding::ExtensionField, AnyField::Finite(finite)) => {
            in_finite(field, &finite, curve, |curve| {
                extension_field::candidates(&finite, curve, degree)
            })
        }
        _ if field.is_finite() && degree >= HALVING && !probe.is_recording() => {
            probe.stands_for::<roth_ruckenstein::RothRuckenstein>();
            alekhnovich::candidates(field, curve, degree)
        }
        _ => return roth_ruckenstein::find(field, curve, degree, probe),
    };
    // A root modulo something need not be a root.
    candidates
        .into_iter()
        .sorted()
        .dedup()
        .filter(|f| curve.divide_by_graph(field, f).1.is_zero())
        .collect()
}

/// Passes through symbols, since only at run time is `F` known to be the finite field.
fn in_finite<F: Field>(
    field: &F,
    finite: &FiniteField,
    curve: &Bivariate<F::Element>,
    search: impl FnOnce(&Bivariate<u32>) -> Vec<Poly<u32>>,
) -> Vec<Poly<F::Element>> {
    fn carry<A: Field, B: Field>(from: &A, to: &B, poly: &Poly<A::Element>) -> Poly<B::Element> {
        Poly::new(
            to,
            to.elements(&from.symbols(poly.coefficients())).expect("the two are one field"),
        )
    }
    let curve = Bivariate::new(curve.rows().iter().map(|row| carry(field, finite, row)).collect());
    search(&curve).iter().map(|found| carry(finite, field, found)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    /// Roots that repeat, or start alike, are simple only late or never.
    #[test]
    fn halving_finds_the_factors_that_the_search_does() {
        let mut random = Random::new(1);
        for size in [2, 3, 16, 251, 4_294_967_291].repeat(8) {
            let (field, degree) = (FiniteField::new(size).unwrap(), HALVING + random.index(30));
            let mut terms: Vec<_> = (0..=degree).map(|_| field.random(&mut random)).collect();
            let other = [(); 2].map(|()| Poly::random_monic(&field, random.index(9), &mut random));
            let (mut curve, mut planted) = (Bivariate::new(other.to_vec()), Vec::new());
            for _ in 0..3 {
                let shared = [0, random.index(degree), degree + 1][random.index(3)];
                terms[shared..].fill_with(|| field.random(&mut random));
                let root = Poly::new(&field, terms.clone());
                curve = curve.times_graph(&field, &root);
                planted.push(root);
            }
            let found = find(&field, &curve, degree, &ListOptions::default(), Probe::off());
            assert!(planted.iter().all(|root| found.contains(root)), "{field}");
            let searched = roth_ruckenstein::find(&field, &curve, degree, Probe::off());
            assert_eq!(found, searched.into_iter().sorted().collect_vec(), "{field}");
        }
    }
}
