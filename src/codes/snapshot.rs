//! Field-free copies of a decoder's data, for its steps.

use super::{Fit, word::Word};
use crate::algebra::{
    field::Field, grid::Shape, multipoly::MultiPoly, poly::Poly, rational::Rational,
};
use serde::{Deserialize, Serialize};

/// A code of polynomials on S^m and a word to decode in it: the input of a call.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setting {
    pub points: Vec<Rational>,
    pub multipliers: Option<Vec<Rational>>,
    pub variables: usize,
    pub degree: usize,
    pub word: Received,
}

impl Setting {
    pub fn shape(&self) -> Shape {
        Shape { side: self.points.len(), variables: self.variables }
    }

    pub fn min_distance(&self) -> usize {
        self.shape().min_distance(self.degree)
    }

    /// A codeword is accepted strictly below this distance.
    pub fn limit(&self) -> Rational {
        Rational::from(self.min_distance()).half()
    }
}

/// A [`Word`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Received {
    /// An erased place holds a meaningless symbol.
    pub symbols: Vec<Rational>,
    /// Empty where every symbol is sure.
    uncertainty: Vec<Rational>,
}

impl Received {
    pub fn new(symbols: Vec<Rational>, uncertainty: Vec<Rational>) -> Self {
        let is_plain = uncertainty.iter().all(Rational::is_zero);
        Self { symbols, uncertainty: if is_plain { Vec::new() } else { uncertainty } }
    }

    pub fn of<F: Field>(field: &F, word: &Word<F::Element>) -> Self {
        Self::new(
            field.symbols(word.symbols()),
            word.doubts().iter().map(|doubt| word.uncertainty_of(doubt)).collect(),
        )
    }

    /// Other symbols with the same uncertainties.
    pub fn with_symbols(&self, symbols: Vec<Rational>) -> Self {
        Self { symbols, uncertainty: self.uncertainty.clone() }
    }

    /// Whether every symbol is sure, so that a distance is a count of errors.
    pub fn is_plain(&self) -> bool {
        self.uncertainty.is_empty()
    }

    pub fn uncertainty(&self, place: usize) -> Rational {
        self.uncertainty.get(place).cloned().unwrap_or_default()
    }

    pub fn is_erased(&self, place: usize) -> bool {
        self.uncertainty.get(place) == Some(&Rational::ONE)
    }

    /// Whether the symbol is there, and is not the codeword's.
    pub fn differs(&self, place: usize, codeword: &[Rational]) -> bool {
        !self.is_erased(place) && self.symbols.get(place) != codeword.get(place)
    }

    /// What one place adds to the distance from a codeword.
    pub fn cost(&self, place: usize, codeword: &[Rational]) -> Rational {
        let half = self.uncertainty.get(place).map_or(Rational::ZERO, Rational::half);
        if self.differs(place, codeword) { Rational::ONE - half } else { half }
    }

    /// The distance from a codeword, on some of the places.
    pub fn distance_on(
        &self,
        places: impl Iterator<Item = usize>,
        codeword: &[Rational],
    ) -> Rational {
        if self.is_plain() {
            return places.filter(|&place| self.differs(place, codeword)).count().into();
        }
        places.map(|place| self.cost(place, codeword)).sum()
    }

    pub fn distance(&self, codeword: &[Rational]) -> Rational {
        self.distance_on(0..self.symbols.len(), codeword)
    }
}

/// A codeword that a decoder proposes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Candidate {
    pub message: MultiPoly<Rational>,
    pub codeword: Vec<Rational>,
    pub distance: Rational,
}

impl Candidate {
    pub(crate) fn of<F: Field>(
        field: &F,
        fit: &Fit<MultiPoly<F::Element>, F::Element>,
        word: &Word<F::Element>,
    ) -> Self {
        Self {
            message: fit.message.to_symbols(field),
            codeword: field.symbols(&fit.codeword),
            distance: word.distance_of(&fit.cost),
        }
    }

    pub(crate) fn of_line<F: Field>(
        field: &F,
        fit: &Fit<Poly<F::Element>, F::Element>,
        word: &Word<F::Element>,
    ) -> Self {
        Self::of(
            field,
            &fit.clone().with_message(|poly| MultiPoly::from_univariate(field, 1, 0, &poly)),
            word,
        )
    }
}
