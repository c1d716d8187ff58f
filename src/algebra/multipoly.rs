//! Sparse polynomials in several variables.

use super::field::Field;
use super::poly::Poly;
use super::rational::Rational;
use crate::error::{Error, Result, counted};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::collections::BTreeMap;

/// A polynomial in a fixed number of variables, with coefficients of type `E`.
///
/// Each operation is given the field that the polynomial was made over. Polynomials in different
/// numbers of variables do not mix: their sum or product is an error.
///
/// ```
/// use decodelab::{FiniteField, MultiPoly};
/// let field = FiniteField::new(7)?;
/// let [x, y] = [MultiPoly::parse(&field, "x", 2)?, MultiPoly::parse(&field, "y", 2)?];
/// let product = x.plus(&field, &y)?.times(&field, &x.minus(&field, &y)?)?;
/// assert_eq!(product, MultiPoly::parse(&field, "x^2 - y^2", 2)?);
/// # Ok::<(), decodelab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MultiPoly<E> {
    variables: usize,
    /// Exponents to coefficient; no coefficient is zero.
    terms: BTreeMap<Vec<u32>, E>,
}

impl<E: Clone> MultiPoly<E> {
    /// The zero polynomial.
    pub fn zero(variables: usize) -> Self {
        Self { variables, terms: BTreeMap::new() }
    }

    /// The sum of the terms, each given as its exponents and its coefficient.
    pub fn from_terms<F: Field<Element = E>>(
        field: &F,
        variables: usize,
        terms: impl IntoIterator<Item = (Vec<u32>, E)>,
    ) -> Result<Self> {
        let mut sum = Self::zero(variables);
        for (exponents, coefficient) in terms {
            sum.check_variables(exponents.len(), "A term", "exponent")?;
            sum.add_term(field, exponents, &field.element(&field.symbol(&coefficient))?);
        }
        Ok(sum)
    }

    /// The number of variables.
    pub fn variables(&self) -> usize {
        self.variables
    }

    /// The exponents and coefficient of each term that is not zero.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&[u32], &E)> {
        self.terms.iter().map(|(exponents, coefficient)| (exponents.as_slice(), coefficient))
    }

    /// The coefficient of the monomial with these exponents.
    pub fn coefficient<F: Field<Element = E>>(&self, field: &F, exponents: &[u32]) -> E {
        self.terms.get(exponents).cloned().unwrap_or_else(|| field.zero())
    }

    /// The total degree; the zero polynomial has none.
    pub fn degree(&self) -> Option<usize> {
        self.terms.keys().map(|exponents| total_degree(exponents)).max()
    }

    /// The value at a point, which has one coordinate for each variable.
    #[doc(hidden)]
    pub fn evaluate<F: Field<Element = E>>(&self, field: &F, point: &[E]) -> E {
        point.first().map_or_else(
            || field.zero(),
            |first| self.along(field, 0, point).evaluate(field, first),
        )
    }

    /// The restriction to the line through `point` on which only the variable `axis` moves.
    #[doc(hidden)]
    pub fn along<F: Field<Element = E>>(&self, field: &F, axis: usize, point: &[E]) -> Poly<E> {
        let mut line = vec![field.zero(); self.degree().map_or(0, |degree| degree + 1)];
        for (exponents, coefficient) in &self.terms {
            let fixed =
                exponents.iter().zip(point).enumerate().filter(|(variable, _)| *variable != axis);
            let value = fixed.fold(coefficient.clone(), |value, (_, (&exponent, coordinate))| {
                field.mul(&value, &field.pow(coordinate, exponent.into()))
            });
            let power = exponents.get(axis).map_or(0, |&power| power as usize);
            line[power] = field.add(&line[power], &value);
        }
        Poly::new(field, line)
    }

    /// The coefficient of a power of the last variable: a polynomial in the others.
    #[doc(hidden)]
    pub fn coefficient_of_last(&self, power: usize) -> Self {
        let terms = self.terms.iter().filter_map(|(exponents, coefficient)| {
            let (&last, others) = exponents.split_last()?;
            (last as usize == power).then(|| (others.to_vec(), coefficient.clone()))
        });
        Self { variables: self.variables.saturating_sub(1), terms: terms.collect() }
    }

    /// Undoes [`Self::coefficient_of_last`], for a power that has no terms yet.
    pub(crate) fn set_coefficient_of_last(&mut self, power: usize, coefficient: &Self) {
        for (exponents, value) in &coefficient.terms {
            self.terms.insert([exponents.as_slice(), &[power as u32]].concat(), value.clone());
        }
    }

    #[doc(hidden)]
    pub fn add_term<F: Field<Element = E>>(
        &mut self,
        field: &F,
        exponents: Vec<u32>,
        coefficient: &E,
    ) {
        let sum = self
            .terms
            .remove(&exponents)
            .map_or_else(|| coefficient.clone(), |old| field.add(&old, coefficient));
        if !field.is_zero(&sum) {
            self.terms.insert(exponents, sum);
        }
    }

    /// `self += factor · other`.
    #[doc(hidden)]
    pub fn add_scaled<F: Field<Element = E>>(&mut self, field: &F, factor: &E, other: &Self) {
        for (exponents, coefficient) in &other.terms {
            self.add_term(field, exponents.clone(), &field.mul(factor, coefficient));
        }
    }

    /// `factor · self`.
    pub fn scaled<F: Field<Element = E>>(&self, field: &F, factor: &E) -> Self {
        let mut product = Self::zero(self.variables);
        product.add_scaled(field, factor, self);
        product
    }

    /// `self + other`.
    pub fn plus<F: Field<Element = E>>(&self, field: &F, other: &Self) -> Result<Self> {
        self.check_variables(other.variables, "The other polynomial", "variable")?;
        let mut sum = self.clone();
        sum.add_scaled(field, &field.one(), other);
        Ok(sum)
    }

    /// `self − other`.
    pub fn minus<F: Field<Element = E>>(&self, field: &F, other: &Self) -> Result<Self> {
        self.plus(field, &other.scaled(field, &field.neg(&field.one())))
    }

    /// `self · other`. Each exponent must stay below 2³².
    pub fn times<F: Field<Element = E>>(&self, field: &F, other: &Self) -> Result<Self> {
        self.check_variables(other.variables, "The other polynomial", "variable")?;
        let too_high = || Error::over_budget("The product has an exponent of 2^32 or more.");
        let mut product = Self::zero(self.variables);
        for (left, a) in &self.terms {
            for (right, b) in &other.terms {
                let exponents: Option<_> =
                    left.iter().zip(right).map(|(i, j)| i.checked_add(*j)).collect();
                product.add_term(field, exponents.ok_or_else(too_high)?, &field.mul(a, b));
            }
        }
        Ok(product)
    }

    fn check_variables(&self, found: usize, what: &str, noun: &str) -> Result<()> {
        if found == self.variables {
            return Ok(());
        }
        Err(Error::input(format!(
            "{what} has {}; give one for each of the {}.",
            counted(found, noun),
            counted(self.variables, "variable")
        )))
    }

    /// A polynomial in the variable `axis` alone.
    #[doc(hidden)]
    pub fn from_univariate<F: Field<Element = E>>(
        field: &F,
        variables: usize,
        axis: usize,
        poly: &Poly<E>,
    ) -> Self {
        let mut result = Self::zero(variables);
        for (power, coefficient) in poly.coefficients().iter().enumerate() {
            let exponents =
                (0..variables).map(|variable| if variable == axis { power as u32 } else { 0 });
            result.add_term(field, exponents.collect(), coefficient);
        }
        result
    }

    #[doc(hidden)]
    pub fn to_symbols<F: Field<Element = E>>(&self, field: &F) -> MultiPoly<Rational> {
        let terms =
            self.terms.iter().map(|(exponents, value)| (exponents.clone(), field.symbol(value)));
        MultiPoly { variables: self.variables, terms: terms.collect() }
    }
}

impl MultiPoly<Rational> {
    #[doc(hidden)]
    pub fn to_elements<F: Field>(&self, field: &F) -> Result<MultiPoly<F::Element>> {
        let mut result = MultiPoly::zero(self.variables);
        for (exponents, symbol) in &self.terms {
            result.add_term(field, exponents.clone(), &field.element(symbol)?);
        }
        Ok(result)
    }
}

pub fn total_degree(exponents: &[u32]) -> usize {
    exponents.iter().fold(0, |sum, &exponent| sum.saturating_add(exponent as usize))
}

/// It stops at the largest `u64`.
pub fn binomial(total: usize, chosen: usize) -> u64 {
    let Some(rest) = total.checked_sub(chosen) else { return 0 };
    let grow = |count: u64, step: usize| {
        u64::try_from(u128::from(count) * (total - step) as u128 / (step as u128 + 1)).ok()
    };
    (0..chosen.min(rest)).try_fold(1, grow).unwrap_or(u64::MAX)
}

/// The exponents of every monomial of total degree at most `degree`, in lexicographic order.
pub fn monomials(variables: usize, degree: usize) -> Vec<Vec<u32>> {
    (0..variables).fold(vec![Vec::new()], |prefixes, _| {
        let extend = |prefix: &Vec<u32>| {
            let room = (degree - total_degree(prefix)) as u32;
            (0..=room).map(|exponent| [prefix.as_slice(), &[exponent]].concat()).collect::<Vec<_>>()
        };
        prefixes.iter().flat_map(extend).collect()
    })
}

// JSON keys are strings, so the terms travel as a list.
impl<E: Serialize> Serialize for MultiPoly<E> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        (self.variables, self.terms.iter().collect::<Vec<_>>()).serialize(serializer)
    }
}

impl<'de, E: Deserialize<'de>> Deserialize<'de> for MultiPoly<E> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        let (variables, terms) = <(usize, Vec<(Vec<u32>, E)>)>::deserialize(deserializer)?;
        Ok(Self { variables, terms: terms.into_iter().collect() })
    }
}
