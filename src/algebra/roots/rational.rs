//! Rational roots without factoring integers: find the roots modulo a prime, and lift them.
//!
//! For a root r of an integer polynomial with leading coefficient c, c·r is an integer no larger
//! than twice the largest coefficient. So it is fixed by its residue modulo a high power of p.

use crate::algebra::field::{Field, FiniteField, Rationals, cost};
use crate::algebra::{poly::Poly, rational::Rational};
use crate::work;
use dashu_base::{BitTest, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};
use itertools::Itertools;

/// The distinct roots of a polynomial that is not zero, in order.
pub fn roots(poly: &Poly<Rational>) -> Vec<Rational> {
    if poly.degree() <= Some(0) {
        return Vec::new();
    }
    // A gcd over Q is costly, and a polynomial with simple roots modulo p does not need one.
    let mut simple = poly.tidied(&Rationals);
    let Some((field, image)) =
        primes().take_while(|_| !work::is_spent()).enumerate().find_map(|(tried, field)| {
            if tried == 1 {
                simple = square_free(&simple).tidied(&Rationals);
            }
            let image = modulo(&simple, &field).filter(|image| is_square_free(&field, image))?;
            Some((field, image))
        })
    else {
        // Only finitely many primes divide the discriminant, so the budget has run out.
        return Vec::new();
    };

    let integers: Vec<&IBig> = simple.coefficients().iter().map(Rational::numerator).collect();
    let lifted = field.roots(&image).into_iter().map(|root| lift(&integers, &field, &image, root));
    lifted
        .filter(|candidate| simple.evaluate(&Rationals, candidate).is_zero())
        .sorted()
        .collect_vec()
}

pub fn square_free(poly: &Poly<Rational>) -> Poly<Rational> {
    poly.clone().div_rem(&Rationals, &poly.gcd(&Rationals, &poly.derivative(&Rationals))).0
}

pub fn is_square_free(field: &FiniteField, poly: &Poly<u32>) -> bool {
    poly.gcd(field, &poly.derivative(field)).degree() == Some(0)
}

/// Prime fields larger than any degree that occurs.
pub fn primes() -> impl Iterator<Item = FiniteField> {
    (1_000_003..).step_by(2).filter_map(FiniteField::of_prime)
}

/// The image of a polynomial with integer coefficients, unless its degree drops.
pub fn modulo(poly: &Poly<Rational>, field: &FiniteField) -> Option<Poly<u32>> {
    let p = IBig::from(field.characteristic());
    let residue = |value: &Rational| u32::try_from(value.numerator().rem_euclid(&p)).unwrap_or(0);
    Some(Poly::new(field, poly.coefficients().iter().map(residue).collect()))
        .filter(|image| image.degree() == poly.degree())
}

/// Newton's iteration for the root, and for the inverse of the slope there, doubles the digits.
fn lift(coefficients: &[&IBig], field: &FiniteField, image: &Poly<u32>, root: u32) -> Rational {
    let bound =
        coefficients.iter().map(|value| value.unsigned_abs()).max().unwrap_or_default() * 4u8;
    let inverse =
        field.inv(&image.derivative(field).evaluate(field, &root)).expect("the root is simple");
    let (mut root, mut inverse, mut modulus) =
        (IBig::from(root), IBig::from(inverse), IBig::from(field.characteristic()));
    let value_and_slope = |at: &IBig, modulus: &IBig| {
        let horner = |(value, slope): (IBig, IBig), &term: &&IBig| {
            ((&value * at + term) % modulus, (slope * at + value) % modulus)
        };
        coefficients.iter().rev().fold((IBig::ZERO, IBig::ZERO), horner)
    };
    while (&modulus).unsigned_abs() <= bound && !work::is_spent() {
        modulus = &modulus * &modulus;
        let product = cost::of_integer_product(modulus.bit_len(), modulus.bit_len());
        work::spend(8 * coefficients.len() as u64 * product);
        root = (&root - value_and_slope(&root, &modulus).0 * &inverse) % &modulus;
        inverse =
            &inverse * (IBig::from(2u8) - value_and_slope(&root, &modulus).1 * &inverse) % &modulus;
    }
    // The polynomial is tidy, so its leading coefficient is positive.
    let leading = coefficients[coefficients.len() - 1];
    let residue = IBig::from((leading * root).rem_euclid(&modulus));
    let balanced = if &residue * 2u8 > modulus { residue - modulus } else { residue };
    Rational::from_parts(balanced, UBig::try_from(leading.clone()).unwrap_or(UBig::ONE))
}
