//! The field Q.

use super::{AnyField, Field};
use crate::algebra::rational::Rational;
use crate::error::Result;
use crate::random::Random;
use std::fmt;

/// The field Q, with exact arithmetic on [`Rational`]s.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rationals;

impl fmt::Display for Rationals {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Q")
    }
}

impl Field for Rationals {
    type Element = Rational;

    fn size(&self) -> Option<u64> {
        None
    }

    fn contains(&self, _: &Rational) -> bool {
        true
    }

    fn zero(&self) -> Rational {
        Rational::ZERO
    }

    fn one(&self) -> Rational {
        Rational::ONE
    }

    fn add(&self, a: &Rational, b: &Rational) -> Rational {
        a + b
    }

    fn neg(&self, a: &Rational) -> Rational {
        -a.clone()
    }

    fn mul(&self, a: &Rational, b: &Rational) -> Rational {
        a * b
    }

    fn inv(&self, a: &Rational) -> Option<Rational> {
        Rational::ONE.checked_div(a)
    }

    fn symbol(&self, a: &Rational) -> Rational {
        a.clone()
    }

    fn element(&self, symbol: &Rational) -> Result<Rational> {
        Ok(symbol.clone())
    }

    fn to_any(&self) -> AnyField {
        AnyField::Rationals
    }

    fn random(&self, random: &mut Random) -> Rational {
        (random.below(11) as i64 - 5).into()
    }
}
