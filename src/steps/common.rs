//! The values that several algorithms have.

use crate::algebra::field::{AnyField, Field, Rationals};
use crate::algebra::{multipoly::MultiPoly, poly::Poly, rational::Rational};
use crate::codes::snapshot::{Candidate, Received, Setting};
use crate::problem::{Problem, syndromes::SyndromeProblem, word::WordProblem};
use crate::text::print;
use itertools::Itertools;
use serde::Serialize;

/// A word of a Reed–Solomon code.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Given {
    /// The evaluation points, one for each place.
    pub points: Vec<Rational>,
    /// Only in a generalised or cyclic code: a codeword's symbol is the message's value times its place's multiplier.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub multipliers: Option<Vec<Rational>>,
    /// The largest degree of a message.
    pub degree: usize,
    /// The received symbols. An erasure is null.
    pub word: Vec<Option<Rational>>,
}

/// A codeword, and how the word differs from it. All is null where none was found.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Correction {
    /// The codeword, or null if none is within the radius.
    pub codeword: Option<Vec<Rational>>,
    /// The places, in order, that are not erased and where the word is not the codeword.
    pub error_places: Option<Vec<usize>>,
    /// The word less the codeword, at each place. It is null at an erasure.
    pub errors: Option<Vec<Option<Rational>>>,
    /// The word's distance from the codeword. A symbol of uncertainty u costs u/2 if it agrees, and 1 − u/2 if not.
    pub distance: Option<Rational>,
}

/// The end of a call whose message is a polynomial in one variable.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Decoded {
    /// The message, as degree + 1 coefficients with the constant first, or null if none is within the radius.
    pub polynomial: Option<Vec<Rational>>,
    #[serde(flatten)]
    pub correction: Correction,
}

/// The end of a call whose message is a polynomial in several variables.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct DecodedTerms {
    /// The message, or null if none is within the radius.
    pub terms: Option<Vec<Term>>,
    #[serde(flatten)]
    pub correction: Correction,
}

/// A term, not zero, of a polynomial in several variables.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Term {
    /// The power of each variable.
    pub exponents: Vec<u32>,
    /// The coefficient.
    pub coefficient: Rational,
}

/// What a call's steps need to know of the problem.
#[derive(Clone)]
pub(super) struct Context {
    pub field: AnyField,
    /// α and b of a cyclic code, whose roots are α^b, α^(b+1), ….
    pub roots: Option<(u32, u32)>,
    /// The problem's radius, which limits only what the outermost call reports.
    radius: Option<Rational>,
}

impl Context {
    pub fn of(problem: &Problem) -> Self {
        let (word, given) = (problem.get::<WordProblem>(), problem.get::<SyndromeProblem>());
        let code = word.as_ref().map(|word| &word.code).or(given.as_ref().map(|given| &given.code));
        let cyclic = code.and_then(|code| code.cyclic.as_ref());
        Self {
            // Only a Boolean function has none, and its steps are worked out on bits.
            field: problem.instance().field().unwrap_or(AnyField::Rationals),
            roots: cyclic.map(|code| (code.generator(), code.first_root())),
            radius: problem.instance().decoder().radius.clone(),
        }
    }

    pub fn of_sub_call(&self) -> Self {
        Self { radius: None, ..self.clone() }
    }

    pub fn reports(&self, distance: &Rational) -> bool {
        self.radius.as_ref().is_none_or(|radius| distance <= radius)
    }

    pub fn decoded(&self, word: &Received, degree: usize, found: Option<Candidate>) -> Decoded {
        let found = found.filter(|found| self.reports(&found.distance));
        let polynomial = found.as_ref().map(|found| message_of(found, degree));
        Decoded { polynomial, correction: self.correction(word, found) }
    }

    pub fn decoded_terms(&self, word: &Received, found: Option<Candidate>) -> DecodedTerms {
        let found = found.filter(|found| self.reports(&found.distance));
        let terms = found.as_ref().map(|found| terms(&found.message));
        DecodedTerms { terms, correction: self.correction(word, found) }
    }

    fn correction(&self, word: &Received, found: Option<Candidate>) -> Correction {
        let Some(Candidate { codeword, distance, .. }) = found else {
            return Correction::default();
        };
        let error = |(place, symbol)| {
            (!word.is_erased(place)).then(|| self.field.sub(&word.symbols[place], symbol))
        };
        let errors = codeword.iter().enumerate().map(error).collect();
        Correction::new(Some(codeword), errors, distance)
    }
}

impl Correction {
    pub(super) fn new(
        codeword: Option<Vec<Rational>>,
        errors: Vec<Option<Rational>>,
        distance: Rational,
    ) -> Self {
        let is_wrong =
            |error: &Option<Rational>| error.as_ref().is_some_and(|error| !error.is_zero());
        let error_places = Some(errors.iter().positions(is_wrong).collect());
        Self { codeword, error_places, errors: Some(errors), distance: Some(distance) }
    }
}

impl Given {
    pub(super) fn of(setting: &Setting) -> Self {
        Self {
            points: setting.points.clone(),
            multipliers: setting.multipliers.clone(),
            degree: setting.degree,
            word: with_erasures(&setting.word, setting.word.symbols.clone()),
        }
    }
}

/// These symbols, but none where the word is erased.
pub(super) fn with_erasures(word: &Received, symbols: Vec<Rational>) -> Vec<Option<Rational>> {
    let kept = |(place, symbol)| (!word.is_erased(place)).then_some(symbol);
    symbols.into_iter().enumerate().map(kept).collect()
}

pub(super) fn uncertainties(word: &Received) -> Vec<Rational> {
    (0..word.symbols.len()).map(|place| word.uncertainty(place)).collect()
}

pub(super) fn coefficients(poly: &Poly<Rational>) -> Vec<Rational> {
    poly.coefficients().to_vec()
}

pub(super) fn trimmed(coefficients_and_zeros: Vec<Rational>) -> Vec<Rational> {
    coefficients(&Poly::new(&Rationals, coefficients_and_zeros))
}

/// One coefficient for each power up to `degree`.
pub(super) fn padded(poly: &Poly<Rational>, degree: usize) -> Vec<Rational> {
    (0..=degree).map(|power| poly.coefficient(&Rationals, power)).collect()
}

pub(super) fn message_of(found: &Candidate, degree: usize) -> Vec<Rational> {
    (0..=degree as u32).map(|power| found.message.coefficient(&Rationals, &[power])).collect()
}

pub(super) fn terms(poly: &MultiPoly<Rational>) -> Vec<Term> {
    let term = |(exponents, value): (&[u32], &Rational)| Term {
        exponents: exponents.to_vec(),
        coefficient: value.clone(),
    };
    print::ordered_terms(poly).into_iter().map(term).collect()
}
