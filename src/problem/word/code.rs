//! The `code` object of a word problem.

use super::decoder::WordFamily;
use crate::algebra::domain::check_points;
use crate::algebra::field::{AnyField, Field};
use crate::algebra::{grid::Shape, multipoly::MultiPoly, rational::Rational};
use crate::codes::product_rm::{ProductReedMuller, check_shape};
use crate::codes::rs::{ReedSolomon, check_multipliers, cyclic::CyclicCode};
use crate::codes::{bch::BchCode, check_degree};
use crate::error::Result;
use crate::problem::families::{bch, product_rm, rs, rs::cyclic};
use crate::problem::json::{self, Object};
use crate::{limits, with_field, work};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::{Value, json};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    pub family: &'static WordFamily,
    pub field: AnyField,
    pub points: Vec<Rational>,
    pub variables: usize,
    pub degree: usize,
    pub multipliers: Option<Vec<Rational>>,
    /// Where the points and multipliers come from a cyclic code. Whatever changes them must drop it.
    pub cyclic: Option<CyclicCode>,
    /// In the family `bch`, the binary code inside that one. A message is then the polynomial of its data.
    pub bch: Option<Arc<BchCode>>,
}

impl Code {
    pub fn plain(
        family: &'static WordFamily,
        field: AnyField,
        points: Vec<Rational>,
        variables: usize,
        degree: usize,
    ) -> Self {
        Self {
            family,
            field,
            points,
            variables,
            degree,
            multipliers: None,
            cyclic: None,
            bch: None,
        }
    }

    /// `own_key` is the one that only this family has: `multipliers` or `variables`.
    pub(crate) fn read(
        object: &Object,
        family: &'static WordFamily,
        own_key: &str,
    ) -> Result<Self> {
        object.allow_only(&["family", "field", "modulus", "points", "degree", own_key])?;
        let field = object.field()?;
        let elements = |value: &Value| json::elements(&field, value);
        let code = Self {
            family,
            points: object.required("points", elements)?,
            variables: if family.is_grid { object.count("variables")? } else { 1 },
            degree: object.count("degree")?,
            multipliers: object.optional("multipliers", elements)?,
            cyclic: None,
            bch: None,
            field,
        };
        code.check().map(|()| code)
    }

    /// From the object itself, with the keys blamed as in a whole problem.
    pub fn from_value(code: &Value) -> Result<Self> {
        let read = match &code["family"] {
            name if name == product_rm::PRODUCT_RM.name => product_rm::read_code,
            name if name == bch::BCH.name => bch::code::read,
            _ => rs::read_code,
        };
        read(&Object::root(&json!({ "code": code }))?.object("code")?)
    }

    pub fn check(&self) -> Result<()> {
        check_points(&self.field, &self.points).map_err(|error| error.at("code.points"))?;
        check_shape(self.shape())?;
        check_degree(self.degree, self.points.len())?;
        self.multipliers.as_ref().map_or(Ok(()), |multipliers| {
            check_multipliers(&self.field, multipliers, self.points.len())
                .map_err(|error| error.at("code.multipliers"))
        })
    }

    pub fn shape(&self) -> Shape {
        Shape { side: self.points.len(), variables: self.variables }
    }

    /// [n, k, distance] of a code of polynomials, whose degree is below the number of points.
    pub fn parameters(&self) -> [usize; 3] {
        let monomials = (1..=self.variables)
            .fold(1, |count, variable| count * (self.degree + variable) / variable);
        [self.shape().cells(), monomials, self.min_distance()]
    }

    pub fn min_distance(&self) -> usize {
        self.shape().min_distance(self.degree)
    }

    /// The most errors that are always corrected.
    pub fn correctable(&self) -> usize {
        (self.min_distance() - 1) / 2
    }

    /// The coordinates of a cell.
    pub fn point(&self, cell: usize) -> Vec<Rational> {
        self.shape().coordinates(cell).into_iter().map(|index| self.points[index].clone()).collect()
    }

    /// One symbol of a message's codeword.
    pub fn symbol_of(&self, message: &MultiPoly<Rational>, cell: usize) -> Rational {
        if let Some(code) = &self.bch {
            return code.codeword_of(message).map_or(Rational::ZERO, |block| block[cell].clone());
        }
        let value = message.evaluate(&self.field, &self.point(cell));
        match &self.multipliers {
            Some(multipliers) => self.field.mul(&value, &multipliers[cell]),
            None => value,
        }
    }

    pub fn encode(&self, message: &MultiPoly<Rational>) -> Result<Vec<Rational>> {
        if let Some(code) = &self.bch {
            return code.codeword_of(message);
        }
        self.check_encoding(message)?;
        with_field!(&self.field, |field| {
            let (code, message) = (self.grid(field)?, message.to_elements(field)?);
            let values = work::within(limits::WORK, "", || code.encode(&message))
                .map_err(|_| self.too_costly("takes too long to compute"))??;
            let mut symbols = field.symbols(&values);
            for (symbol, multiplier) in symbols.iter_mut().zip(self.multipliers.iter().flatten()) {
                *symbol = self.field.mul(symbol, multiplier);
            }
            Ok(symbols)
        })
    }

    /// The message whose codeword has these values in its first places, or on a grid's triangle.
    pub fn message_from_values(&self, values: &[Rational]) -> Result<MultiPoly<Rational>> {
        with_field!(&self.field, |field| {
            let values = field.elements(values)?;
            let message = if self.family.is_grid {
                self.grid(field)?.message_from_values(&values)?
            } else {
                let message = self.line(field)?.message_from_values(&values)?;
                MultiPoly::from_univariate(field, 1, 0, &message)
            };
            Ok(message.to_symbols(field))
        })
    }

    /// The code without its multipliers.
    pub fn grid<F: Field>(&self, field: &F) -> Result<ProductReedMuller<F>> {
        ProductReedMuller::new(
            field.clone(),
            field.elements(&self.points)?,
            self.variables,
            self.degree,
        )
    }

    /// The code of one row.
    pub(crate) fn line<F: Field>(&self, field: &F) -> Result<ReedSolomon<F>> {
        let code = ReedSolomon::new(field.clone(), field.elements(&self.points)?, self.degree)?;
        match &self.multipliers {
            Some(multipliers) => code.with_multipliers(field.elements(multipliers)?),
            None => Ok(code),
        }
    }
}

impl Serialize for Code {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Document<'a> {
            family: &'a str,
            field: String,
            #[serde(skip_serializing_if = "Option::is_none")]
            modulus: Option<u32>,
            #[serde(skip_serializing_if = "Option::is_none")]
            points: Option<&'a [Rational]>,
            #[serde(skip_serializing_if = "Option::is_none")]
            cyclic: Option<cyclic::Document>,
            #[serde(skip_serializing_if = "Option::is_none")]
            variables: Option<usize>,
            degree: usize,
            #[serde(skip_serializing_if = "Option::is_none")]
            multipliers: Option<&'a [Rational]>,
        }
        if let Some(code) = &self.bch {
            return bch::code::Document::of(code).serialize(serializer);
        }
        let document = Document {
            family: self.family.name,
            field: self.field.to_string(),
            modulus: self.field.unusual_modulus(),
            points: self.cyclic.is_none().then_some(&self.points),
            cyclic: self.cyclic.as_ref().map(cyclic::Document::of),
            variables: self.family.is_grid.then_some(self.variables),
            degree: self.degree,
            multipliers: self.multipliers.as_deref().filter(|_| self.cyclic.is_none()),
        };
        document.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Code {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        Self::from_value(&Value::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}
