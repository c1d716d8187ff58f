//! The forms that a message can take, and how each is written in a result.

use super::solution::{Answer, Term};
use crate::algebra::{bits::Bits, multipoly::MultiPoly, poly::Poly, rational::Rational};
use crate::text::{boolean, print};
use itertools::Itertools;
use serde::{Deserialize, Serialize};

pub enum Message {
    /// In x: one coefficient for each power that the code allows, constant first.
    Polynomial(Vec<Rational>),
    /// One such polynomial for each row of the word.
    Polynomials(Vec<Vec<Rational>>),
    Multivariate(MultiPoly<Rational>),
    /// An algebraic normal form.
    Boolean(Bits),
    Numbers(Numbers),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Numbers {
    Vector(Vec<Rational>),
    Integer(Rational),
}

impl Message {
    pub fn univariate(message: &MultiPoly<Rational>, degree: usize) -> Self {
        let coefficient = |power| message.coefficient(&crate::Rationals, &[power]);
        Self::Polynomial((0..=degree as u32).map(coefficient).collect())
    }

    pub fn text(&self) -> String {
        let in_x = |coefficients: &Vec<Rational>| {
            let polynomial = Poly::new(&crate::Rationals, coefficients.clone());
            print::polynomial(&MultiPoly::from_univariate(&crate::Rationals, 1, 0, &polynomial))
        };
        match self {
            Self::Polynomial(coefficients) => in_x(coefficients),
            Self::Polynomials(rows) => rows.iter().map(in_x).join("; "),
            Self::Multivariate(polynomial) => print::polynomial(polynomial),
            Self::Boolean(form) => boolean::print(form),
            Self::Numbers(Numbers::Vector(entries)) => entries.iter().join(" "),
            Self::Numbers(Numbers::Integer(integer)) => integer.to_string(),
        }
    }

    /// The entry of a result, with no codeword or distance yet.
    pub fn into_answer(self) -> Answer {
        let mut answer = Answer { text: self.text(), ..Answer::default() };
        match self {
            Self::Polynomial(coefficients) => answer.polynomial = Some(coefficients),
            Self::Polynomials(rows) => answer.polynomials = Some(rows),
            Self::Multivariate(polynomial) => {
                let term = |(exponents, value): (&[u32], &Rational)| Term {
                    exponents: exponents.to_vec(),
                    coefficient: value.clone(),
                };
                answer.terms =
                    Some(print::ordered_terms(&polynomial).into_iter().map(term).collect());
            }
            Self::Boolean(form) => {
                let term = |exponents| Term { exponents, coefficient: Rational::ONE };
                answer.terms = Some(boolean::terms(&form).into_iter().map(term).collect());
            }
            Self::Numbers(numbers) => answer.message = Some(numbers),
        }
        answer
    }
}
