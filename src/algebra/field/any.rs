//! A field of either kind, computing on symbols, so that parsers and the app need not be generic.

use super::{Field, FiniteField, Rationals};
use crate::algebra::{poly::Poly, rational::Rational};
use crate::error::Result;
use crate::random::Random;
use std::fmt;

// Costs, in operations modulo a prime.
/// An operation in an extension field of odd size, where a sum is no exclusive or.
const ODD_EXTENSION_COST: f64 = 4.0;
/// An operation on fractions: for any size, for each machine word, and for each pair of words.
const FRACTION_COST: f64 = 100.0;
const FRACTION_WORD_COST: f64 = 40.0;
const FRACTION_WORD_PAIR_COST: f64 = 0.4;
/// The factor of n·log₂ n in a product by transforms, and of n^(log₂ 3) in Karatsuba's.
const TRANSFORM_FACTOR: f64 = 30.0;
const KARATSUBA_FACTOR: f64 = 8.0;

/// Convenient and slow: for bulk work, [`with_field!`](crate::with_field) gives the real field.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum AnyField {
    Finite(FiniteField),
    Rationals,
}

/// Evaluates the expression with `$field` bound to a reference to the field inside an `AnyField`.
#[doc(hidden)]
#[macro_export]
macro_rules! with_field {
    ($any:expr, |$field:ident| $body:expr) => {
        match $any {
            $crate::internal::AnyField::Finite($field) => $body,
            $crate::internal::AnyField::Rationals => {
                let $field = &$crate::Rationals;
                $body
            }
        }
    };
}

impl AnyField {
    /// The class of x in an extension field, which typed input calls `a`.
    pub fn generator(&self) -> Option<Rational> {
        match self {
            Self::Finite(field) => field.modulus().map(|_| field.characteristic().into()),
            Self::Rationals => None,
        }
    }

    /// The cost of one operation, against one modulo a prime. Over Q the numbers have about `bits`
    /// bits, and reducing a fraction is about quadratic in that.
    pub fn operation_cost(&self, bits: f64) -> f64 {
        let words = bits / f64::from(u64::BITS);
        match self.size() {
            Some(size) if self.generator().is_some() && size % 2 == 1 => ODD_EXTENSION_COST,
            Some(_) => 1.0,
            None => {
                FRACTION_COST + FRACTION_WORD_COST * words + FRACTION_WORD_PAIR_COST * words.powi(2)
            }
        }
    }

    /// The operations in a product of two polynomials of this length.
    pub fn product_cost(&self, length: f64) -> f64 {
        let quick = match self {
            Self::Finite(field) if field.modulus().is_none() => {
                TRANSFORM_FACTOR * length * length.max(2.0).log2()
            }
            Self::Finite(_) => KARATSUBA_FACTOR * length.powf(3f64.log2()),
            Self::Rationals => f64::MAX,
        };
        quick.min(length * length)
    }

    /// The modulus, where it must be written down because it is not the default.
    pub fn unusual_modulus(&self) -> Option<u32> {
        match self {
            Self::Finite(field) => field.unusual_modulus(),
            Self::Rationals => None,
        }
    }
}

/// Symbols are checked where they enter, so the fallback is never computed with.
fn checked(field: &FiniteField, symbol: &Rational) -> u32 {
    field.element(symbol).unwrap_or(0)
}

impl fmt::Display for AnyField {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        with_field!(self, |field| fmt::Display::fmt(field, formatter))
    }
}

impl Field for AnyField {
    type Element = Rational;

    fn size(&self) -> Option<u64> {
        with_field!(self, |field| field.size())
    }

    fn contains(&self, a: &Rational) -> bool {
        self.element(a).is_ok_and(|reduced| reduced == *a)
    }

    fn zero(&self) -> Rational {
        Rational::ZERO
    }

    fn one(&self) -> Rational {
        Rational::ONE
    }

    fn add(&self, a: &Rational, b: &Rational) -> Rational {
        match self {
            Self::Finite(field) => field.add(&checked(field, a), &checked(field, b)).into(),
            Self::Rationals => a + b,
        }
    }

    fn neg(&self, a: &Rational) -> Rational {
        match self {
            Self::Finite(field) => field.neg(&checked(field, a)).into(),
            Self::Rationals => Rationals.neg(a),
        }
    }

    fn mul(&self, a: &Rational, b: &Rational) -> Rational {
        match self {
            Self::Finite(field) => field.mul(&checked(field, a), &checked(field, b)).into(),
            Self::Rationals => a * b,
        }
    }

    fn inv(&self, a: &Rational) -> Option<Rational> {
        match self {
            Self::Finite(field) => field.inv(&checked(field, a)).map(Rational::from),
            Self::Rationals => Rationals.inv(a),
        }
    }

    fn symbol(&self, a: &Rational) -> Rational {
        a.clone()
    }

    fn element(&self, symbol: &Rational) -> Result<Rational> {
        with_field!(self, |field| field.element(symbol).map(|element| field.symbol(&element)))
    }

    fn roots(&self, poly: &Poly<Rational>) -> Vec<Rational> {
        with_field!(self, |field| {
            let elements = field.elements(poly.coefficients()).unwrap_or_default();
            field.symbols(&field.roots(&Poly::new(field, elements)))
        })
    }

    fn to_any(&self) -> AnyField {
        self.clone()
    }

    fn random(&self, random: &mut Random) -> Rational {
        with_field!(self, |field| field.symbol(&field.random(random)))
    }
}
