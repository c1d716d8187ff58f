//! The messages of a code of blocks, which it holds as a list of field elements.

use crate::algebra::field::{Field, FiniteField};
use crate::algebra::{bits::Bits, poly::Poly};
use crate::codes::{columns::padded, tensor::TensorReedMuller};
use crate::error::{Error, Result, counted};
use crate::problem::families::points::parse_message;
use crate::problem::message::{Message, Numbers};
use crate::random::Random;
use crate::text::{boolean, points};

pub enum MessageForm {
    /// The coefficients of a polynomial in x, or of one for each of several `rows`.
    Polynomials {
        field: FiniteField,
        degree: usize,
        rows: Option<usize>,
    },
    /// An algebraic normal form, with the monomials that this code allows.
    Boolean(TensorReedMuller),
    Vector {
        field: FiniteField,
        length: usize,
    },
}

impl MessageForm {
    pub fn polynomial(field: &FiniteField, degree: usize) -> Self {
        Self::Polynomials { field: field.clone(), degree, rows: None }
    }

    pub fn is_boolean(&self) -> bool {
        matches!(self, Self::Boolean(_))
    }

    pub fn field(&self) -> Option<&FiniteField> {
        match self {
            Self::Polynomials { field, .. } | Self::Vector { field, .. } => Some(field),
            Self::Boolean(_) => None,
        }
    }

    /// The field and the largest degree, where a message is made of polynomials in x.
    pub fn polynomials(&self) -> Option<(&FiniteField, usize)> {
        let Self::Polynomials { field, degree, .. } = self else { return None };
        Some((field, *degree))
    }

    /// How many polynomials make a message.
    pub fn rows(&self) -> usize {
        if let Self::Polynomials { rows: Some(rows), .. } = self { *rows } else { 1 }
    }

    pub fn random(&self, random: &mut Random) -> Vec<u32> {
        let mut entries =
            |field: &FiniteField, count| (0..count).map(|_| field.random(random)).collect();
        match self {
            Self::Polynomials { field, degree, .. } => entries(field, self.rows() * (degree + 1)),
            Self::Vector { field, length } => entries(field, *length),
            Self::Boolean(code) => (0..code.length())
                .map(|monomial| if code.allows(monomial) { random.below(2) as u32 } else { 0 })
                .collect(),
        }
    }

    pub fn message(&self, entries: &[u32]) -> Message {
        match self {
            Self::Polynomials { field, rows: None, .. } => {
                Message::Polynomial(field.symbols(entries))
            }
            Self::Polynomials { field, degree, .. } => Message::Polynomials(
                entries.chunks(degree + 1).map(|row| field.symbols(row)).collect(),
            ),
            Self::Boolean(_) => Message::Boolean(Bits::of_symbols(entries)),
            Self::Vector { field, .. } => Message::Numbers(Numbers::Vector(field.symbols(entries))),
        }
    }

    pub fn print(&self, entries: &[u32]) -> String {
        self.message(entries).text()
    }

    pub fn parse(&self, text: &str) -> Result<Vec<u32>> {
        match self {
            Self::Polynomials { field, degree, .. } => {
                let rows = self.rows();
                if text.split(';').count() != rows {
                    let parts = counted(rows, "polynomial");
                    return Err(Error::input(format!(
                        "A message here is {parts} in x, with semicolons between them."
                    )));
                }
                let mut entries = Vec::new();
                for part in text.split(';') {
                    let part = parse_message(&field.to_any(), part, *degree)?;
                    entries.extend(padded(
                        &Poly::new(field, field.elements(part.coefficients())?),
                        *degree,
                    ));
                }
                Ok(entries)
            }
            Self::Boolean(code) => {
                let form = boolean::normal_form(text, code.variables())?;
                if !form.ones().all(|monomial| code.allows(monomial)) {
                    return Err(Error::input(
                        "That polynomial has too high a degree for this code. Drop its highest terms, or raise the order.",
                    ));
                }
                Ok(form.symbols())
            }
            Self::Vector { field, length } => {
                let entries = points::list(&field.to_any(), text)?;
                if entries.len() != *length {
                    let (needed, given) = (counted(*length, "number"), entries.len());
                    return Err(Error::input(format!("A message here is {needed}, not {given}.")));
                }
                field.elements(&entries)
            }
        }
    }
}
