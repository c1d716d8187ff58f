//! Parvaresh and Vardy's code: beside f goes a power of f modulo an irreducible polynomial. That gives
//! the decoder a second equation for free, at the price of half the rate.

use super::design::{Design, Designer};
use super::run::{self, Input, Relation};
use crate::algebra::field::{Field, FiniteField, ResidueField};
use crate::algebra::poly::Poly;
use crate::codes::columns::{Hit, Lists};
use crate::codes::rs::ReedSolomon;
use crate::error::{Error, Result};
use crate::limits;
use crate::trace::Probe;

pub struct ParvareshVardy {
    line: ReedSolomon<FiniteField>,
    residues: ResidueField,
    power: u64,
}

impl ParvareshVardy {
    /// With no modulus, it takes the least monic irreducible in the order of their integers.
    pub fn new(
        line: ReedSolomon<FiniteField>,
        power: u64,
        modulus: Option<&[u32]>,
    ) -> Result<Self> {
        let (field, degree) = (line.field(), line.degree() + 1);
        if line.degree() > limits::PARVARESH_VARDY_DEGREE {
            let message = format!(
                "This code gains only at low rates, and takes degree {} at most. Use folded-rs for more.",
                limits::PARVARESH_VARDY_DEGREE
            );
            return Err(Error::over_budget(message).at("code.degree"));
        }
        let serves = |poly: &Poly<u32>| {
            poly.degree() == Some(degree) && field.factoring().is_irreducible(poly)
        };
        let least = || {
            // Where no x^n + c is irreducible, a large field would be searched for ever in that order.
            let base = field.size().unwrap_or(2).min(256);
            let digits = |number: u64| {
                (0..degree).scan(number, move |rest, _| {
                    Some((std::mem::replace(rest, *rest / base) % base) as u32)
                })
            };
            (0..)
                .map(|number| Poly::new(field, digits(number).chain([1]).collect()))
                .find(serves)
                .expect("every degree has one")
        };
        let modulus = match modulus.map(|given| Poly::new(field, given.to_vec())) {
            Some(given) if !serves(&given) => {
                let message = format!(
                    "That is no irreducible polynomial of degree {degree}. Use {:?}, or leave it out.",
                    least().coefficients()
                );
                return Err(Error::input(message).at("code.irreducible"));
            }
            given => given.unwrap_or_else(least),
        };
        Ok(Self { residues: ResidueField::modulo(field, modulus), line, power })
    }

    pub fn field(&self) -> &FiniteField {
        self.line.field()
    }

    /// The two values at each point in turn.
    pub fn encode(&self, message: &Poly<u32>) -> Vec<u32> {
        let partner = self.residues.pow(&self.residues.reduce(message.clone()), self.power).0;
        let [first, second] =
            [message, &partner].map(|poly| self.line.encode(poly).unwrap_or_default());
        first.into_iter().zip(second).flat_map(<[u32; 2]>::from).collect()
    }

    pub(crate) fn designer(&self, candidates: usize) -> Designer {
        let (field, degree) = (self.line.field().clone(), self.line.degree());
        Designer {
            field,
            columns: self.line.length(),
            folding: 2,
            degree,
            candidates,
            residues: Some((degree + 1, self.power)),
            is_correlated: true,
        }
    }

    pub fn run(&self, lists: Lists, design: Design, probe: Probe) -> (Vec<Hit>, bool) {
        let relation = Relation::Power {
            power: self.power,
            modulus: self.residues.modulus().coefficients().to_vec(),
        };
        let points = self.line.points().iter().flat_map(|&point| [point; 2]).collect();
        let input =
            Input { points, folding: 2, degree: self.line.degree(), relation, lists, design };
        run::decode(self.line.field(), &input, &|message| self.encode(message), u64::MAX, probe)
    }
}
