//! One value of a step, the student's or ours, once it has been read.

use crate::algebra::field::{AnyField, Field};
use crate::algebra::{multipoly::MultiPoly, poly::Poly, rational::Rational};
use crate::problem::{json, solution::Term};
use crate::text::print;
use serde::{Serialize, Serializer};
use std::collections::BTreeMap;
use std::fmt;

/// What a value is. That decides how it is read, when two are equal, and which slips are tried.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Element,
    /// A whole number, though the student's may be any number.
    Count,
    Place,
    /// A fraction that is not in the field, such as a distance.
    Number,
    Flag,
    /// In order, with null for an erasure.
    Elements,
    Numbers,
    Counts,
    /// In any order.
    Places,
    /// In any order.
    ElementSet,
    Poly,
    /// In any order.
    Polys,
    /// A polynomial in the call's variables.
    Terms,
    /// A polynomial in all of those but the last.
    Slice,
    /// A polynomial in x and y.
    Curve,
    Matrix,
    /// A list of any JSON, in any order.
    Set,
    /// Any JSON.
    Plain,
}

/// A polynomial in one variable is the list of its coefficients as written, trailing zeros and all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Datum {
    Null,
    Number(Rational),
    Flag(bool),
    Text(String),
    List(Vec<Datum>),
    Terms(MultiPoly<Rational>),
    Object(BTreeMap<String, Datum>),
}

impl Shape {
    pub fn equal(self, left: &Datum, right: &Datum) -> bool {
        self.standard(left) == self.standard(right)
    }

    /// The one spelling that all equal values share.
    pub fn standard(self, datum: &Datum) -> Datum {
        let sorted = |mut items: Vec<Datum>| {
            items.sort_by_cached_key(Datum::to_string);
            Datum::List(items)
        };
        match (self, datum) {
            (Self::Poly, Datum::List(items)) => Datum::List(trimmed(items).to_vec()),
            (Self::Polys, Datum::List(items)) => {
                sorted(items.iter().map(|item| Self::Poly.standard(item)).collect())
            }
            (Self::Places | Self::ElementSet | Self::Set, Datum::List(items)) => {
                sorted(items.clone())
            }
            (_, Datum::Terms(terms)) if terms.degree().is_none() => Datum::List(Vec::new()),
            _ => datum.clone(),
        }
    }
}

pub fn trimmed(coefficients: &[Datum]) -> &[Datum] {
    let last = coefficients.iter().rposition(|it| !it.number().is_some_and(Rational::is_zero));
    &coefficients[..last.map_or(0, |last| last + 1)]
}

impl Datum {
    pub fn is_null(&self) -> bool {
        *self == Self::Null
    }

    pub fn number(&self) -> Option<&Rational> {
        if let Self::Number(number) = self { Some(number) } else { None }
    }

    /// Below 2³², so that the browser and the command line agree.
    pub fn count(&self) -> Option<usize> {
        u32::try_from(self.number()?.to_i64()?).ok().map(|count| count as usize)
    }

    pub fn flag(&self) -> Option<bool> {
        if let Self::Flag(flag) = self { Some(*flag) } else { None }
    }

    pub fn list(&self) -> Option<&[Self]> {
        if let Self::List(items) = self { Some(items) } else { None }
    }

    pub fn terms(&self) -> Option<&MultiPoly<Rational>> {
        if let Self::Terms(terms) = self { Some(terms) } else { None }
    }

    pub fn numbers(&self) -> Option<Vec<Rational>> {
        self.list()?.iter().map(|item| item.number().cloned()).collect()
    }

    pub fn cells(&self) -> Option<Vec<Option<Rational>>> {
        Some(self.list()?.iter().map(|item| item.number().cloned()).collect())
    }

    pub fn counts(&self) -> Option<Vec<usize>> {
        self.list()?.iter().map(Self::count).collect()
    }

    pub fn rows(&self) -> Option<Vec<Vec<Rational>>> {
        self.list()?.iter().map(Self::numbers).collect()
    }

    pub fn poly(&self, field: &AnyField) -> Option<Poly<Rational>> {
        Some(Poly::new(field, self.numbers()?))
    }

    pub fn polys(&self, field: &AnyField) -> Option<Vec<Poly<Rational>>> {
        self.list()?.iter().map(|item| item.poly(field)).collect()
    }

    pub fn scaled(&self, field: &AnyField, factor: &Rational) -> Self {
        self.map(field, &|number| field.mul(number, factor))
    }

    /// With each number or coefficient changed.
    pub fn map(&self, field: &AnyField, change: &dyn Fn(&Rational) -> Rational) -> Self {
        match self {
            Self::Number(number) => Self::Number(change(number)),
            Self::List(items) => Self::List(items.iter().map(|it| it.map(field, change)).collect()),
            Self::Terms(terms) => {
                let mut changed = MultiPoly::zero(terms.variables());
                for (exponents, coefficient) in terms.terms() {
                    changed.add_term(field, exponents.to_vec(), &change(coefficient));
                }
                Self::Terms(changed)
            }
            other => other.clone(),
        }
    }

    fn first_nonzero(&self) -> Option<&Rational> {
        match self {
            Self::Number(number) => Some(number).filter(|number| !number.is_zero()),
            Self::List(items) => items.iter().find_map(Self::first_nonzero),
            Self::Terms(terms) => terms.terms().next().map(|(_, coefficient)| coefficient),
            _ => None,
        }
    }
}

/// The c, not 0, with `given` = c·`ours`. Trailing zeros do not count, and two zeros give 1.
pub fn ratio(field: &AnyField, given: &Datum, ours: &Datum) -> Option<Rational> {
    let ratio = match (given.first_nonzero(), ours.first_nonzero()) {
        (Some(top), Some(bottom)) => field.mul(top, &field.inv(bottom)?),
        _ => Rational::ONE,
    };
    Shape::Poly.equal(given, &ours.scaled(field, &ratio)).then_some(ratio)
}

impl From<Rational> for Datum {
    fn from(number: Rational) -> Self {
        Self::Number(number)
    }
}

impl From<usize> for Datum {
    fn from(count: usize) -> Self {
        Self::Number(count.into())
    }
}

impl From<bool> for Datum {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<Poly<Rational>> for Datum {
    fn from(poly: Poly<Rational>) -> Self {
        poly.coefficients().to_vec().into()
    }
}

impl From<MultiPoly<Rational>> for Datum {
    fn from(terms: MultiPoly<Rational>) -> Self {
        Self::Terms(terms)
    }
}

impl<T: Into<Self>> From<Vec<T>> for Datum {
    fn from(items: Vec<T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}

impl<T: Into<Self>> From<Option<T>> for Datum {
    fn from(found: Option<T>) -> Self {
        found.map_or(Self::Null, Into::into)
    }
}

impl Serialize for Datum {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let term = |(exponents, coefficient): (&[u32], &Rational)| Term {
            exponents: exponents.to_vec(),
            coefficient: coefficient.clone(),
        };
        match self {
            Self::Null => serializer.serialize_none(),
            Self::Number(number) => number.serialize(serializer),
            Self::Flag(flag) => flag.serialize(serializer),
            Self::Text(text) => text.serialize(serializer),
            Self::List(items) => items.serialize(serializer),
            Self::Terms(terms) => {
                serializer.collect_seq(print::ordered_terms(terms).into_iter().map(term))
            }
            Self::Object(entries) => entries.serialize(serializer),
        }
    }
}

/// As in a sentence: a number bare, terms as text, and anything else as JSON.
impl fmt::Display for Datum {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(formatter),
            Self::Terms(terms) => formatter.write_str(&print::polynomial(terms)),
            _ => formatter.write_str(&json::to_string(self)),
        }
    }
}
