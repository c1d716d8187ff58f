//! Section 4.5.2 of Guruswami's survey.
//!
//! Modulo an irreducible h of degree d + 1, the messages are the elements of a field, and the
//! curve is a polynomial in y over it. The survey takes h = x^(q−1) − γ, which needs d < q − 1 and
//! is enormous in a large field; any irreducible of degree d + 1 will do.

use crate::algebra::bivariate::Bivariate;
use crate::algebra::field::{Field, FiniteField, ResidueField};
use crate::algebra::poly::Poly;

pub fn candidates(field: &FiniteField, curve: &Bivariate<u32>, degree: usize) -> Vec<Poly<u32>> {
    let residues = ResidueField::new(field, degree + 1);
    let mut rows = curve.rows().to_vec();
    loop {
        let image =
            Poly::new(&residues, rows.iter().map(|row| residues.reduce(row.clone())).collect());
        if !image.is_zero() {
            return residues.roots(&image).into_iter().map(|root| root.0).collect();
        }
        rows = rows.into_iter().map(|row| row.div_rem(field, residues.modulus()).0).collect();
    }
}
