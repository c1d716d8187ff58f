//! The survey's root finding (section 6.4). Modulo an irreducible h, each later variable is a power of
//! the one before, so the equation is one polynomial in f over the field of residues.

use super::run::{Folded, Step};
use super::surface::Surface;
use crate::algebra::field::{Field, FiniteField, Residue, ResidueField};
use crate::algebra::poly::Poly;
use crate::trace::{Call, Label};

/// The roots of at most this degree. The surface's degree in the y's is below `power`.
pub fn roots(
    field: &FiniteField,
    residues: &ResidueField,
    power: u64,
    surface: Surface,
    degree: usize,
    call: &mut Call<Folded>,
) -> Vec<Poly<u32>> {
    let mut rows: Vec<_> = surface.iter().map(|(_, row)| Poly::new(field, row.clone())).collect();
    // While h divides them all, nothing would be left modulo h.
    let remainders = loop {
        let (quotients, remainders): (Vec<_>, Vec<_>) =
            rows.into_iter().map(|row| row.div_rem(field, residues.modulus())).unzip();
        if remainders.iter().any(|remainder| !remainder.is_zero()) {
            break remainders;
        }
        rows = quotients;
    };
    let mut coefficients = Vec::new();
    for ((exponents, _), remainder) in surface.iter().zip(remainders) {
        let exponent = exponents
            .iter()
            .rev()
            .fold(0, |sum, &exponent| sum * power as usize + exponent as usize);
        coefficients.resize(coefficients.len().max(exponent + 1), residues.zero());
        coefficients[exponent] = Residue(remainder);
    }
    let equation = Poly::new(residues, coefficients);
    let roots = residues.roots(&equation);
    let short: Vec<_> = roots
        .iter()
        .map(|root| root.0.clone())
        .filter(|root| root.degree() <= Some(degree))
        .collect();
    call.step(Label::named("residues"), || Step::Residues {
        degree: equation.degree().unwrap_or(0),
        roots: roots.len(),
        short: short.len(),
    });
    short
}
