//! The field Q.

use super::{AnyField, Field, cost};
use crate::algebra::{poly::Poly, rational::Rational, roots};
use crate::error::Result;
use crate::random::Random;
use crate::work;
use dashu_base::{Gcd, UnsignedAbs};
use dashu_int::UBig;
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
        work::spend(cost::of_sum(a, b));
        a + b
    }

    fn neg(&self, a: &Rational) -> Rational {
        -a.clone()
    }

    fn mul(&self, a: &Rational, b: &Rational) -> Rational {
        work::spend(cost::of_product(a, b));
        a * b
    }

    /// Every long loop passes through here or `dot`, which do nothing once the budget is spent.
    fn add_scaled(&self, target: &mut [Rational], factor: &Rational, source: &[Rational]) {
        if !factor.is_zero() {
            for (sum, term) in target.iter_mut().zip(source).take_while(|_| !work::is_spent()) {
                *sum = self.add(sum, &self.mul(factor, term));
            }
        }
    }

    fn dot(&self, a: &[Rational], b: &[Rational]) -> Rational {
        let terms = a.iter().zip(b).take_while(|_| !work::is_spent());
        terms.fold(Rational::ZERO, |sum, (a, b)| self.add(&sum, &self.mul(a, b)))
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

    fn roots(&self, poly: &Poly<Rational>) -> Vec<Rational> {
        roots::rational::roots(poly)
    }

    fn tidy_scale(&self, leading: &Rational, all: &mut dyn Iterator<Item = &Rational>) -> Rational {
        let all: Vec<_> = all.filter(|value| !value.is_zero()).collect();
        let content = all.iter().fold(UBig::ZERO, |content, value| {
            if content.is_one() {
                content
            } else {
                (&content).gcd(&value.numerator().unsigned_abs())
            }
        });
        let scale = Rational::from_parts(Rational::common_denominator(all), content.max(UBig::ONE));
        if *leading < Rational::ZERO { -scale } else { scale }
    }

    fn to_any(&self) -> AnyField {
        AnyField::Rationals
    }

    fn random(&self, random: &mut Random) -> Rational {
        (random.below(11) as i64 - 5).into()
    }
}
