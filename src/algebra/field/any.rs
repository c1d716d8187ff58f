//! A field of either kind, computing on symbols, so that parsers and the app need not be generic.

use super::{Field, FiniteField, Rationals};
use crate::algebra::{poly::Poly, rational::Rational};
use crate::error::Result;
use crate::random::Random;
use std::fmt;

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
    /// The least prime field with this many elements or more, unless it would be too large.
    pub fn least_prime(size: u64) -> Option<Self> {
        let mut fields = (size..=u32::MAX.into()).filter_map(|size| FiniteField::new(size).ok());
        fields.find(|field| field.modulus().is_none()).map(Self::Finite)
    }

    /// The class of x in an extension field, which typed input calls `a`.
    pub fn generator(&self) -> Option<Rational> {
        match self {
            Self::Finite(field) => field.modulus().map(|_| field.characteristic().into()),
            Self::Rationals => None,
        }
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
