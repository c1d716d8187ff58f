//! Syndrome decoding, with erasures, on any points and multipliers.
//!
//! With the check weights u, every codeword has Σ u·c·X^j = 0 for j < n − d − 1. So the syndromes
//! S_j = Σ u·r·X^j are Σ u·e·X^j over the errors alone: a sum of geometric sequences, whose shortest
//! shift register is Λ(z) = ∏(1 − Xz). An error at the point 0 has no factor there. It shows as a
//! register that is one longer than Λ's degree.

use super::{LineFit, ReedSolomon};
use crate::algebra::{field::Field, poly::Poly, product, rational::Rational, register::Register};
use crate::codes::snapshot::{Candidate, Setting};
use crate::codes::word::Word;
use crate::trace::{Algorithm, Call, Label, Probe};
use crate::work;
use serde::{Deserialize, Serialize};

pub struct BerlekampMassey;

impl Algorithm for BerlekampMassey {
    const NAME: &'static str = "berlekamp-massey";
    type Input = Setting;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    /// An erased symbol counts as 0.
    Syndromes {
        weights: Vec<Rational>,
        syndromes: Vec<Rational>,
    },
    /// The erasures' own locator takes them out of the syndromes, at the price of one each.
    Erasures {
        locator: Poly<Rational>,
        syndromes: Vec<Rational>,
    },
    /// The register after it has met a syndrome. Its length is one less than its taps.
    Shift {
        index: usize,
        discrepancy: Rational,
        taps: Vec<Rational>,
    },
    /// Λ(1/X) at each place; at the point 0, its last tap.
    Roots {
        values: Vec<Rational>,
        places: Vec<usize>,
    },
    /// With the locator of errors and erasures together.
    Evaluator {
        locator: Poly<Rational>,
        evaluator: Poly<Rational>,
    },
    /// Forney's formula, with Ω(1/X) and Λ′(1/X) except at the point 0.
    Value {
        place: usize,
        quotient: Option<(Rational, Rational)>,
        error: Rational,
    },
    Finish(Option<Candidate>),
}

pub(crate) fn decode<F: Field>(
    code: &ReedSolomon<F>,
    word: &Word<F::Element>,
    probe: Probe,
) -> Option<LineFit<F>> {
    code.framed(word, probe, Step::Start, Step::Finish, |call| correct(code, word, call))
}

fn correct<F: Field>(
    code: &ReedSolomon<F>,
    word: &Word<F::Element>,
    call: &mut Call<BerlekampMassey>,
) -> Option<LineFit<F>> {
    let (field, points, checks) = (code.field(), code.points(), code.min_distance() - 1);
    let erased: Vec<_> = (0..word.len()).filter(|&place| word.is_erased(place)).collect();
    if erased.len() > checks {
        return None;
    }
    let weights = code.unscaled(&Word::new(code.domain.weights().to_vec()));
    let mut symbols: Vec<_> = (0..word.len())
        .map(|place| word.symbol(place).cloned().unwrap_or_else(|| field.zero()))
        .collect();
    let weighted: Vec<_> =
        symbols.iter().zip(&weights).map(|(symbol, weight)| field.mul(symbol, weight)).collect();
    let syndromes = code.domain.power_sums(&weighted, checks);
    call.chapter(Label::named("syndromes"));
    call.step(Label::named("all"), || Step::Syndromes {
        weights: field.symbols(&weights),
        syndromes: field.symbols(&syndromes),
    });

    let series = Poly::new(field, syndromes.clone());
    let erasure_locator =
        reversed(field, &Poly::with_roots(field, erased.iter().map(|&place| &points[place])));
    let modified = series.times(field, &erasure_locator);
    let sequence: Vec<_> =
        (erased.len()..checks).map(|power| modified.coefficient(field, power)).collect();
    if !erased.is_empty() {
        call.step(Label::named("erasures"), || Step::Erasures {
            locator: erasure_locator.to_symbols(field),
            syndromes: field.symbols(&sequence),
        });
    }

    let (mut register, newest_first) = (Register::new(field), product::reversed(&sequence));
    for index in 0..sequence.len() {
        if index == 0 {
            call.chapter(Label::named("register"));
        }
        work::go_on()?;
        call.progress(index, sequence.len());
        let discrepancy = register.discrepancy(field, &newest_first[sequence.len() - 1 - index..]);
        register.absorb(field, index, &discrepancy);
        call.step(Label::numbered("shift", index), || Step::Shift {
            index,
            discrepancy: field.symbol(&discrepancy),
            taps: field.symbols(register.taps()),
        });
    }

    // X^L·Λ(1/X) has the same roots, needs no inverse, and is the last tap at 0.
    let at_points =
        code.domain.evaluate(&Poly::new(field, register.taps().iter().rev().cloned().collect()));
    let wrong: Vec<_> = (0..word.len())
        .filter(|&place| field.is_zero(&at_points[place]) && !word.is_erased(place))
        .collect();
    let error_locator = Poly::new(field, register.taps().to_vec());
    call.chapter(Label::named("roots"));
    call.step(Label::named("search"), || {
        let value =
            |(point, last_tap)| {
                field.symbol(&field.inv(point).map_or_else(
                    || F::Element::clone(last_tap),
                    |z| error_locator.evaluate(field, &z),
                ))
            };
        Step::Roots {
            values: points.iter().zip(&at_points).map(value).collect(),
            places: wrong.clone(),
        }
    });
    if wrong.len() != register.length() || 2 * wrong.len() > sequence.len() {
        return None;
    }

    let places: Vec<_> = (0..word.len())
        .filter(|place| word.is_erased(*place) || wrong.binary_search(place).is_ok())
        .collect();
    let locator = error_locator.times(field, &erasure_locator);
    for (place, error) in forney(code, &places, (&series, &locator), &weights, call)? {
        symbols[place] = field.sub(&symbols[place], &error);
    }
    code.accept(code.domain.interpolate(&code.unscaled(&Word::new(symbols))), &Poly::zero(), word)
}

/// With Ω = S·Λ cut below the number of places, u·e = −X·Ω(1/X)/Λ′(1/X). The point 0 takes what the
/// others leave of S_0.
fn forney<F: Field>(
    code: &ReedSolomon<F>,
    places: &[usize],
    (series, locator): (&Poly<F::Element>, &Poly<F::Element>),
    weights: &[F::Element],
    call: &mut Call<BerlekampMassey>,
) -> Option<Vec<(usize, F::Element)>> {
    let (field, points) = (code.field(), code.points());
    if places.is_empty() {
        return Some(Vec::new());
    }
    let product = series.times(field, locator);
    let evaluator = Poly::new(
        field,
        (0..places.len()).map(|power| product.coefficient(field, power)).collect(),
    );
    call.chapter(Label::named("values"));
    call.step(Label::named("evaluator"), || Step::Evaluator {
        locator: locator.to_symbols(field),
        evaluator: evaluator.to_symbols(field),
    });

    let (slope, mut left) = (locator.derivative(field), series.coefficient(field, 0));
    let (at_zero, others): (Vec<_>, Vec<_>) =
        places.iter().partition(|&&place| field.is_zero(&points[place]));
    let value = |place: usize| {
        let quotient = field
            .inv(&points[place])
            .map(|z| (evaluator.evaluate(field, &z), slope.evaluate(field, &z)));
        let weighted = match &quotient {
            Some((top, bottom)) => {
                field.neg(&field.mul(&field.mul(&points[place], top), &field.inv(bottom)?))
            }
            None => left.clone(),
        };
        left = field.sub(&left, &weighted);
        let error = field.mul(&weighted, &field.inv(&weights[place])?);
        call.step(Label::numbered("place", place), || Step::Value {
            place,
            quotient: quotient.map(|(top, bottom)| (field.symbol(&top), field.symbol(&bottom))),
            error: field.symbol(&error),
        });
        Some((place, error))
    };
    others.into_iter().chain(at_zero).map(value).collect()
}

fn reversed<F: Field>(field: &F, poly: &Poly<F::Element>) -> Poly<F::Element> {
    Poly::new(field, product::reversed(poly.coefficients()))
}
