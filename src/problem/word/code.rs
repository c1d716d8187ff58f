//! The `code` object of a word problem.

use super::cyclic;
use crate::algebra::domain::check_points;
use crate::algebra::field::{AnyField, Field};
use crate::algebra::{grid::Shape, multipoly::MultiPoly, rational::Rational};
use crate::codes::check_degree;
use crate::codes::product_rm::{ProductReedMuller, check_shape};
use crate::codes::rs::{ReedSolomon, check_multipliers, cyclic::CyclicCode};
use crate::error::Result;
use crate::problem::decoder::Decoder;
use crate::problem::json::{self, Object};
use crate::problem::{blocks, points};
use crate::{text, with_field};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    ReedSolomon,
    ProductRm,
}

impl Family {
    const ALL: [Self; 2] = [Self::ReedSolomon, Self::ProductRm];

    pub fn name(self) -> &'static str {
        match self {
            Self::ReedSolomon => "rs",
            Self::ProductRm => "product-rm",
        }
    }

    pub fn decoders(self) -> &'static [Decoder] {
        match self {
            Self::ReedSolomon => &[
                Decoder::Gao,
                Decoder::BerlekampWelch,
                Decoder::BerlekampMassey,
                Decoder::Lagrange,
                Decoder::Gmd,
                Decoder::GmdRandom,
                Decoder::Sudan,
                Decoder::GuruswamiSudan,
            ],
            Self::ProductRm => &[
                Decoder::KimKopparty,
                Decoder::KimKoppartyFast,
                Decoder::KimKoppartyLists,
                Decoder::KimKoppartySlack,
                Decoder::RowsThenColumns,
                Decoder::SudanMultivariate,
            ],
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    pub family: Family,
    pub field: AnyField,
    pub points: Vec<Rational>,
    pub variables: usize,
    pub degree: usize,
    pub multipliers: Option<Vec<Rational>>,
    /// Where the points and multipliers come from a cyclic code. Whatever changes them must drop it.
    pub cyclic: Option<CyclicCode>,
}

impl Code {
    pub fn plain(
        family: Family,
        field: AnyField,
        points: Vec<Rational>,
        variables: usize,
        degree: usize,
    ) -> Self {
        Self { family, field, points, variables, degree, multipliers: None, cyclic: None }
    }

    pub(super) fn read(object: &Object) -> Result<Self> {
        let family = object.required("family", |value| {
            let name = json::text(value)?;
            let family = Family::ALL.into_iter().find(|family| family.name() == name);
            family.ok_or_else(|| {
                json::unknown(
                    "family",
                    name,
                    &[
                        &Family::ALL.map(Family::name)[..],
                        &[points::FAMILY],
                        &blocks::code::FAMILIES,
                    ]
                    .concat(),
                )
            })
        })?;
        if family == Family::ReedSolomon && object.optional("cyclic", |_| Ok(()))?.is_some() {
            object.allow_only(&["family", "field", "modulus", "cyclic", "degree"])?;
            let (field, degree) = (read_field(object)?, object.required("degree", json::count)?);
            return Ok(Self::of_cyclic(
                &field,
                cyclic::read(&object.object("cyclic")?, &field, degree)?,
            ));
        }
        let own_key = if family == Family::ReedSolomon { "multipliers" } else { "variables" };
        object.allow_only(&["family", "field", "modulus", "points", "degree", own_key])?;

        let field = read_field(object)?;
        let elements =
            |value: &Value| json::list(value, |item| field.element(&json::number(item)?));
        let code = Self {
            family,
            points: object.required("points", elements)?,
            variables: if family == Family::ReedSolomon {
                1
            } else {
                object.required("variables", json::count)?
            },
            degree: object.required("degree", json::count)?,
            multipliers: object.optional("multipliers", elements)?,
            cyclic: None,
            field,
        };
        code.check()?;
        Ok(code)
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
        let value = message.evaluate(&self.field, &self.point(cell));
        match &self.multipliers {
            Some(multipliers) => self.field.mul(&value, &multipliers[cell]),
            None => value,
        }
    }

    pub fn encode(&self, message: &MultiPoly<Rational>) -> Result<Vec<Rational>> {
        with_field!(&self.field, |field| {
            let values = self.grid(field)?.encode(&message.to_elements(field)?)?;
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
            let message = match self.family {
                Family::ReedSolomon => MultiPoly::from_univariate(
                    field,
                    1,
                    0,
                    &self.line(field)?.message_from_values(&values)?,
                ),
                Family::ProductRm => self.grid(field)?.message_from_values(&values)?,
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

pub fn read_field(code: &Object) -> Result<AnyField> {
    text::field::parse(
        code.required("field", json::text)?,
        code.optional("modulus", json::wide_count)?,
    )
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
        let document = Document {
            family: self.family.name(),
            field: self.field.to_string(),
            modulus: self.field.unusual_modulus(),
            points: self.cyclic.is_none().then_some(&self.points),
            cyclic: self.cyclic.as_ref().map(cyclic::Document::of),
            variables: (self.family == Family::ProductRm).then_some(self.variables),
            degree: self.degree,
            multipliers: self.multipliers.as_deref().filter(|_| self.cyclic.is_none()),
        };
        document.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Code {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        Object::root(&Value::deserialize(deserializer)?)
            .and_then(|object| Self::read(&object))
            .map_err(de::Error::custom)
    }
}
