//! The published steps of syndrome decoding by Berlekamp and Massey's algorithm.

use super::common::{Context, Correction, Decoded, Given, coefficients, trimmed};
use crate::algebra::rational::Rational;
use crate::codes::rs::syndromes::{Construction, Input, Step as Own};
use serde::Serialize;

/// Syndrome decoding: Berlekamp and Massey's shift register, a search for its roots, and Forney's formula. X is a place's
/// point, which in a cyclic code is α^p for the coefficient of x^p. A BCH word's run first builds the generator polynomial.
#[derive(Clone, Debug, PartialEq, Serialize, strum::IntoStaticStr)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema), schemars(rename = "berlekamp-massey"))]
#[serde(tag = "kind", rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Step {
    /// The consecutive powers of α that must be roots of a BCH code's generator polynomial.
    Wanted {
        /// Their exponents, modulo the order of α.
        exponents: Vec<usize>,
    },
    /// The cyclotomic coset of a wanted exponent that is in no earlier coset.
    Coset {
        /// That exponent.
        representative: usize,
        /// It, and its doublings modulo the order of α.
        coset: Vec<usize>,
    },
    /// The minimal polynomial of a coset.
    Minimal {
        /// The coset's first exponent.
        representative: usize,
        /// The coset.
        coset: Vec<usize>,
        /// The product of x − α^j over the coset.
        minimal_polynomial: Vec<Rational>,
    },
    /// The minimal polynomials are multiplied.
    Generator {
        /// The generator polynomial g(x).
        generator_polynomial: Vec<Rational>,
        /// What a g(x) that the problem gave has beyond the minimal polynomials, or null.
        extra_factor: Option<Vec<Rational>>,
    },
    /// What the call was given.
    Start(Start),
    /// The syndromes, in which an erased symbol counts as 0.
    Syndromes {
        /// Entry j is the sum of check weight · symbol · X^j over the places. In a cyclic code that is r(α^(first_root + j)).
        syndromes: Vec<Rational>,
        /// The exponent of a cyclic code's first root, or null for any other code.
        first_root: Option<u32>,
        /// For each place, 1/(multiplier · ∏(X − other point)). In a cyclic code that is X^first_root.
        check_weights: Vec<Rational>,
    },
    /// In a binary word, some syndromes are the squares of others.
    Squares {
        /// Pairs of indices into `syndromes`. The second syndrome is the square of the first.
        squares: Vec<(usize, usize)>,
    },
    /// The erasures are taken out of the syndromes.
    Erasures {
        /// Γ(z), the product of 1 − X·z over the erased places.
        erasure_locator: Vec<Rational>,
        /// The coefficients of S(z)·Γ(z) from the number of erasures up to the last syndrome's index. The register reads these.
        modified_syndromes: Vec<Rational>,
    },
    /// The shift register reads one syndrome.
    Shift {
        /// Its index in `syndromes`, or in `modified_syndromes` where there are erasures.
        index: usize,
        /// The sum of Λ_i·S_(index − i), with the locator from before this step.
        discrepancy: Rational,
        /// The register's length after the step.
        length: usize,
        /// Λ(z) after the step. Its constant is 1.
        locator: Vec<Rational>,
    },
    /// The locator is tried at each place.
    Roots {
        /// The last Λ(z).
        locator: Vec<Rational>,
        /// Λ(1/X) at each place. At the point 0, it is the coefficient of z^length.
        values: Vec<Rational>,
        /// The places that are not erased, and whose value is 0.
        error_places: Vec<usize>,
    },
    /// The two polynomials of Forney's formula.
    Evaluator {
        /// Ψ(z) = Λ(z)·Γ(z), the locator of errors and erasures together.
        errata_locator: Vec<Rational>,
        /// Ω(z): the terms of S(z)·Ψ(z) below the number of errors and erasures, where S(z) has the coefficients `syndromes`.
        evaluator: Vec<Rational>,
    },
    /// Forney's formula at a wrong or erased place.
    Error {
        /// The place.
        place: usize,
        /// The symbol less the codeword's, with 0 for an erased symbol: −X·Ω(1/X)/(Ψ′(1/X) · check weight).
        error: Rational,
        /// Ω(1/X). It is null at the point 0, whose error is what the others leave of the first syndrome.
        evaluator_value: Option<Rational>,
        /// Ψ′(1/X), or null at the point 0.
        derivative_value: Option<Rational>,
    },
    /// What the call found. A BCH code's polynomial is its data bits. Syndromes alone give no polynomial or codeword.
    Result(Decoded),
}

/// A word, or its syndromes.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Start {
    /// X at each place.
    pub points: Vec<Rational>,
    /// In a generalised or cyclic Reed–Solomon code: a codeword's symbol is the message's value times its place's multiplier.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub multipliers: Option<Vec<Rational>>,
    /// In a Reed–Solomon code: the largest degree of a message.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub degree: Option<usize>,
    /// In a BCH code: the number of data bits.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dimension: Option<usize>,
    /// In a cyclic or BCH code: α.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub generator: Option<Rational>,
    /// In a cyclic or BCH code: the exponent of the first root.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first_root: Option<u32>,
    /// The received symbols, unless only syndromes were given. An erasure is null.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub word: Option<Vec<Option<Rational>>>,
    /// The syndromes, if they were given in place of a word. One that was left out, as a square of another, is null.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub syndromes: Option<Vec<Option<Rational>>>,
}

pub(super) fn publisher(input: Input, context: Context) -> impl FnMut(Own) -> Step {
    let Input { setting, roots, given, .. } = input;
    let dimension = roots.and_then(|roots| roots.binary).map(|binary| binary.dimension);
    let (generator, first_root) = context.roots.unzip();
    let mut locator = vec![Rational::ONE];
    move |step| match step {
        Own::Build(step) => construction(step),
        Own::Start => {
            let Given { points, multipliers, degree, word } = Given::of(&setting);
            Step::Start(Start {
                points,
                multipliers: multipliers.filter(|_| dimension.is_none()),
                degree: dimension.is_none().then_some(degree),
                dimension,
                generator: generator.map(Rational::from),
                first_root,
                word: given.is_none().then_some(word),
                syndromes: given.clone(),
            })
        }
        Own::Syndromes { weights, syndromes } => {
            Step::Syndromes { syndromes, first_root, check_weights: weights }
        }
        Own::Squares(squares) => Step::Squares { squares },
        Own::Erasures { locator, syndromes } => Step::Erasures {
            erasure_locator: coefficients(&locator),
            modified_syndromes: syndromes,
        },
        Own::Shift { index, discrepancy, taps } => {
            let length = taps.len() - 1;
            locator = trimmed(taps);
            Step::Shift { index, discrepancy, length, locator: locator.clone() }
        }
        Own::Peterson(_) | Own::Euclid(_) => {
            unreachable!("those methods are refused before they run")
        }
        Own::Roots { values, places } => {
            Step::Roots { locator: locator.clone(), values, error_places: places }
        }
        Own::Evaluator { locator, evaluator } => Step::Evaluator {
            errata_locator: coefficients(&locator),
            evaluator: coefficients(&evaluator),
        },
        Own::Value { place, quotient, error } => {
            let (evaluator_value, derivative_value) = quotient.unzip();
            Step::Error { place, error, evaluator_value, derivative_value }
        }
        Own::Finish(found) => {
            let degree = dimension.map_or(setting.degree, |dimension| dimension - 1);
            Step::Result(context.decoded(&setting.word, degree, found))
        }
        Own::Pattern(errors) => {
            let correction =
                errors.and_then(|errors| pattern(errors, &context)).unwrap_or_default();
            Step::Result(Decoded { polynomial: None, correction })
        }
    }
}

fn construction(step: Construction) -> Step {
    match step {
        Construction::Wanted(exponents) => Step::Wanted { exponents },
        Construction::Coset(coset) => Step::Coset { representative: coset[0], coset },
        Construction::Minimal { coset, products } => {
            let minimal_polynomial = products.last().map(coefficients).unwrap_or_default();
            Step::Minimal { representative: coset[0], coset, minimal_polynomial }
        }
        Construction::Product { generator, rest } => Step::Generator {
            generator_polynomial: coefficients(&generator),
            extra_factor: rest.as_ref().map(coefficients),
        },
    }
}

fn pattern(errors: Vec<Rational>, context: &Context) -> Option<Correction> {
    let distance = errors.iter().filter(|error| !error.is_zero()).count().into();
    let errors = errors.into_iter().map(Some).collect();
    context.reports(&distance).then(|| Correction::new(None, errors, distance))
}
