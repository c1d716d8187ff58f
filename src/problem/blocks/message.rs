//! A message of a code of units as text: a Boolean polynomial, a polynomial in x, or several of those
//! with semicolons between them.

use super::code::BlockCode;
use crate::algebra::field::Field;
use crate::algebra::{bits::Bits, poly::Poly};
use crate::codes::columns::padded;
use crate::error::{Error, Result};
use crate::problem::points::{parse_message, print_message};
use crate::text::boolean;

impl BlockCode {
    /// How many polynomials in x make a message.
    pub fn parts(&self) -> usize {
        if let Self::Interleaved { rows, .. } = self { *rows } else { 1 }
    }

    /// Whether a Boolean message may have this monomial.
    pub fn allows(&self, monomial: usize) -> bool {
        match self {
            Self::Binary(code) => monomial.count_ones() as usize <= code.order(),
            Self::Tensor(code) => code.allows(monomial),
            _ => false,
        }
    }

    pub fn parse_message(&self, text: &str) -> Result<Vec<u32>> {
        let Some((field, degree)) = self.polynomials() else {
            let form = boolean::normal_form(text, self.length().ilog2() as usize)?;
            if !form.ones().all(|monomial| self.allows(monomial)) {
                return Err(Error::input(
                    "That polynomial has too high a degree for this code. Drop its highest terms, or raise the order.",
                ));
            }
            return Ok(form.symbols());
        };
        if text.split(';').count() != self.parts() {
            return Err(Error::input(format!(
                "A message here is {} in x, with semicolons between them.",
                crate::error::counted(self.parts(), "polynomial")
            )));
        }
        let mut message = Vec::new();
        for part in text.split(';') {
            let elements =
                field.elements(parse_message(&field.to_any(), part, degree)?.coefficients())?;
            message.extend(padded(&Poly::new(field, elements), degree));
        }
        Ok(message)
    }

    pub fn print_message(&self, message: &[u32]) -> String {
        let Some((field, degree)) = self.polynomials() else {
            return boolean::print(&Bits::of_symbols(message));
        };
        let (any, parts) = (field.to_any(), message.chunks(degree + 1));
        parts
            .map(|part| print_message(&any, &Poly::new(&any, field.symbols(part))))
            .collect::<Vec<_>>()
            .join("; ")
    }
}
