//! The field F[x]/(h) for an irreducible h over a finite field: too large for tables.

use super::{AnyField, Field, FiniteField};
use crate::algebra::roots::finite::Factoring;
use crate::algebra::{poly::Poly, rational::Rational};
use crate::error::Result;
use crate::random::Random;
use dashu_int::UBig;
use std::fmt;

#[derive(Clone, Debug)]
pub struct ResidueField {
    base: FiniteField,
    modulus: Poly<u32>,
}

/// A polynomial of lower degree than the modulus.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Residue(pub Poly<u32>);

impl ResidueField {
    /// An extension of this degree. About one monic polynomial in `degree` is irreducible.
    pub fn new(base: &FiniteField, degree: usize) -> Self {
        let mut random = Random::new(0);
        loop {
            let modulus = Poly::random_monic(base, degree, &mut random);
            if base.factoring().is_irreducible(&modulus) {
                return Self { base: base.clone(), modulus };
            }
        }
    }

    /// The modulus is irreducible.
    pub fn modulo(base: &FiniteField, modulus: Poly<u32>) -> Self {
        Self { base: base.clone(), modulus }
    }

    pub fn modulus(&self) -> &Poly<u32> {
        &self.modulus
    }

    pub fn reduce(&self, poly: Poly<u32>) -> Residue {
        Residue(poly.div_rem(&self.base, &self.modulus).1)
    }

    fn order(&self) -> UBig {
        self.base.factoring().order.pow(self.modulus.degree().unwrap_or(0))
    }
}

impl fmt::Display for ResidueField {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "GF({})", self.order())
    }
}

impl fmt::Display for Residue {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:?}", self.0.coefficients())
    }
}

/// Only root finding computes here. What is read or written is a constant of the base field.
impl Field for ResidueField {
    type Element = Residue;

    fn size(&self) -> Option<u64> {
        Some(self.order().try_into().unwrap_or(u64::MAX))
    }

    fn contains(&self, a: &Residue) -> bool {
        a.0.degree() < self.modulus.degree()
    }

    fn zero(&self) -> Residue {
        Residue(Poly::zero())
    }

    fn one(&self) -> Residue {
        Residue(Poly::new(&self.base, vec![1]))
    }

    fn add(&self, a: &Residue, b: &Residue) -> Residue {
        Residue(a.0.minus(&self.base, &self.neg(b).0))
    }

    fn neg(&self, a: &Residue) -> Residue {
        Residue(Poly::zero().minus(&self.base, &a.0))
    }

    fn mul(&self, a: &Residue, b: &Residue) -> Residue {
        self.reduce(a.0.times(&self.base, &b.0))
    }

    /// The extended Euclidean algorithm.
    fn inv(&self, a: &Residue) -> Option<Residue> {
        let (mut larger, mut smaller) =
            ((self.modulus.clone(), Poly::zero()), (a.0.clone(), self.one().0));
        while smaller.0.degree()? > 0 {
            let (quotient, remainder) = larger.0.div_rem(&self.base, &smaller.0);
            let factor = larger.1.minus_product(&self.base, &quotient, &smaller.1);
            (larger, smaller) = (smaller, (remainder, factor));
        }
        Some(Residue(smaller.1.scaled(&self.base, &smaller.0.leading_inverse(&self.base)?)))
    }

    fn symbol(&self, a: &Residue) -> Rational {
        a.0.coefficient(&self.base, 0).into()
    }

    fn element(&self, symbol: &Rational) -> Result<Residue> {
        Ok(Residue(Poly::new(&self.base, vec![self.base.element(symbol)?])))
    }

    fn to_any(&self) -> AnyField {
        self.base.to_any()
    }

    fn random(&self, random: &mut Random) -> Residue {
        self.reduce(Poly::random_monic(&self.base, self.modulus.degree().unwrap_or(0), random))
    }

    fn roots(&self, poly: &Poly<Residue>) -> Vec<Residue> {
        Factoring { field: self, order: self.order() }.roots(poly)
    }
}
