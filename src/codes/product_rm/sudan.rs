//! Section 5 of Sudan, "Decoding of Reed Solomon codes beyond the error-correction bound".
//!
//! Fit a surface Q(x, v) = 0 of weighted degree D through every (cell, symbol). For a message f,
//! Q(x, f(x)) has degree at most D, so by Schwartz–Zippel it vanishes in at most D·|S|^(m−1) cells
//! unless v − f(x) divides Q.

use super::{GridFit, ProductReedMuller};
use crate::algebra::grid::{self, Shape};
use crate::algebra::multipoly::{MultiPoly, monomials, total_degree};
use crate::algebra::{bivariate::Bivariate, field::Field, matrix, rational::Rational};
use crate::codes::curve_fit::factors::roth_ruckenstein;
use crate::codes::snapshot::{Candidate, Setting};
use crate::codes::{Fit, word::Word};
use crate::trace::{Algorithm, Label, Probe};
use crate::work;
use itertools::Itertools;
use serde::{Deserialize, Serialize};

pub struct SudanMultivariate;

impl Algorithm for SudanMultivariate {
    const NAME: &'static str = "sudan-multivariate";
    type Input = Setting;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    Count(Surface),
    /// The degree reaches |S|, so Q can vanish on the whole grid and say nothing.
    Useless,
    /// How many terms the surface has with each power of v.
    Interpolate {
        terms: Vec<usize>,
    },
    Factor {
        found: usize,
    },
    Keep {
        candidate: Candidate,
        is_kept: bool,
    },
    Finish {
        radius: Option<Rational>,
    },
}

/// The least weighted degree that gives more monomials than there are points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Surface {
    pub points: usize,
    pub degree: usize,
    pub unknowns: u64,
    /// The most disagreements at which a message is sure to be found, if there is such a number.
    pub errors: Option<usize>,
}

impl Surface {
    /// Constants need no surface: each value is counted, down to one agreement.
    pub fn least(shape: Shape, message_degree: usize, points: usize) -> Self {
        if message_degree == 0 {
            return Self { points, degree: 0, unknowns: 0, errors: points.checked_sub(1) };
        }
        let count = |degree: usize| {
            (0..=degree / message_degree)
                .map(|j| Self::monomials_with(shape.variables, degree - j * message_degree))
                .fold(0, u64::saturating_add)
        };
        let is_enough = |degree: u64| count(degree as usize) > points as u64;
        // A count takes as long as its degree, so the search starts low.
        let most = (0..u64::BITS).map(|power| 1 << power).find(|&degree| is_enough(degree));
        let degree = crate::codes::curve_fit::support::least(most.unwrap_or(0), is_enough) as usize;
        let errors = points.checked_sub(degree.saturating_mul(shape.stride(0)).saturating_add(1));
        Self { points, degree, unknowns: count(degree), errors }
    }

    /// The monomials in the cell's coordinates of at most this degree.
    pub fn monomials_with(variables: usize, degree: usize) -> u64 {
        (1..=variables as u64)
            .try_fold(1u64, |count, step| Some(count.checked_mul(degree as u64 + step)? / step))
            .unwrap_or(u64::MAX)
    }
}

/// The largest distance at which no more than `surface.errors` of the symbols kept can disagree.
pub(crate) fn reach<E: Clone + Eq>(surface: &Surface, word: &Word<E>) -> Option<Rational> {
    let kept = word.doubts().iter().filter(|doubt| *doubt != word.scale());
    let cheapest = kept.sorted().rev().take(surface.errors? + 1).map(|doubt| word.scale() - doubt);
    let floor = word.doubts().iter().fold(dashu_int::UBig::ZERO, |sum, doubt| sum + doubt);
    Some(word.distance_of(&(cheapest.fold(floor, |sum, price| sum + price * 2u8) - 2u8)))
}

pub(crate) fn surface_for<F: Field>(
    code: &ProductReedMuller<F>,
    word: &Word<F::Element>,
) -> Surface {
    Surface::least(
        code.shape(),
        code.degree,
        (0..word.len()).filter(|&cell| !word.is_erased(cell)).count(),
    )
}

/// The codewords that it finds within the radius, the nearest first. With no radius, it only counts.
pub(crate) fn decode<F: Field>(
    code: &ProductReedMuller<F>,
    word: &Word<F::Element>,
    radius: Option<&Rational>,
    probe: Probe,
) -> Vec<GridFit<F>> {
    let (field, surface) = (code.field(), surface_for(code, word));
    let mut call = probe.open::<SudanMultivariate>(|| code.setting(word));
    call.chapter(Label::named("count"));
    call.step(Label::named("word"), || Step::Start);
    call.step(Label::named("monomials"), || Step::Count(surface));

    call.chapter(Label::named("interpolate"));
    let mut candidates = Vec::new();
    if radius.is_none() {
        call.step(Label::named("surface"), || Step::Useless);
    } else if let (Some(radius), 0) = (radius, code.degree) {
        let constant = |(symbol, _)| {
            let mut constant = MultiPoly::zero(code.variables);
            constant.add_term(field, vec![0; code.variables], &symbol);
            constant
        };
        candidates = near_constants(word, radius).map(constant).collect();
        call.step(Label::named("surface"), || Step::Factor { found: candidates.len() });
    } else {
        let flattened =
            interpolate(code, word, &surface, &|done, total| call.progress(done, total));
        let terms = |row: &crate::Poly<F::Element>| {
            row.coefficients().iter().filter(|value| !field.is_zero(value)).count()
        };
        call.step(Label::named("surface"), || Step::Interpolate {
            terms: flattened.rows().iter().map(terms).collect(),
        });
        call.chapter(Label::named("factor"));
        candidates = factors(code, &flattened, &surface);
        call.step(Label::named("roots"), || Step::Factor { found: candidates.len() });
    }

    call.chapter(Label::named("check"));
    let mut list = Vec::new();
    for (index, message) in candidates.into_iter().enumerate() {
        let codeword = grid::tabulate(&code.domain, &message);
        let fit = Fit::measure(message, codeword, word);
        let is_kept = Some(&word.distance_of(&fit.cost)) <= radius;
        call.step(Label::numbered("factor", index), || Step::Keep {
            candidate: Candidate::of(field, &fit, word),
            is_kept,
        });
        list.extend(is_kept.then_some(fit));
    }
    call.step(Label::named("result"), || Step::Finish { radius: radius.cloned() });
    list.into_iter().sorted_by(|a, b| a.cost.cmp(&b.cost)).collect_vec()
}

/// The symbols whose constant codewords are within the radius, each with that distance.
pub(crate) fn near_constants<E: Clone + Ord>(
    word: &Word<E>,
    radius: &Rational,
) -> impl Iterator<Item = (E, Rational)> {
    let (symbols, doubts) = (word.symbols(), word.doubts());
    let kept = (0..word.len()).filter(|&cell| !word.is_erased(cell));
    let by_value = kept.sorted_by_key(|&cell| &symbols[cell]).collect_vec();
    let all_wrong = doubts.iter().fold(word.scale() * (2 * word.len()), |cost, doubt| cost - doubt);
    let weigh = |cells: &[usize]| {
        let cost = cells
            .iter()
            .fold(all_wrong.clone(), |cost, &cell| cost - (word.scale() - &doubts[cell]) * 2u8);
        (symbols[cells[0]].clone(), word.distance_of(&cost))
    };
    let all = by_value.chunk_by(|&a, &b| symbols[a] == symbols[b]).map(weigh).collect_vec();
    all.into_iter().filter(move |(_, distance)| distance <= radius)
}

/// The least surface, after Kronecker's substitution x_k = T^((D+1)^k), which keeps its terms apart.
fn interpolate<F: Field>(
    code: &ProductReedMuller<F>,
    word: &Word<F::Element>,
    surface: &Surface,
    progress: &dyn Fn(usize, usize),
) -> Bivariate<F::Element> {
    let (field, d) = (code.field(), code.degree);
    let all = (0..=surface.degree / d).flat_map(|j| {
        monomials(code.variables, surface.degree - j * d)
            .into_iter()
            .map(move |exponents| (exponents, j))
    });
    let weight = |(exponents, j): &(Vec<u32>, usize)| total_degree(exponents) + j * d;
    let terms = all.sorted_by_key(weight).take(surface.points + 1).collect_vec();

    let powers = |base: &F::Element| {
        (0..=surface.degree as u64).map(|exponent| field.pow(base, exponent)).collect::<Vec<_>>()
    };
    let point_powers: Vec<_> = code.points().iter().map(powers).collect();
    let equation = |cell: usize| {
        let (coordinates, symbol_powers) =
            (code.shape().coordinates(cell), powers(word.symbol(cell)?));
        let entry = |(exponents, j): &(Vec<u32>, usize)| {
            coordinates.iter().zip(exponents).fold(
                symbol_powers[*j].clone(),
                |product, (&point, &power)| {
                    field.mul(&product, &point_powers[point][power as usize])
                },
            )
        };
        work::spend(terms.len() as u64);
        Some(terms.iter().map(entry).collect())
    };
    let solution =
        matrix::first_dependency(field, (0..word.len()).filter_map(equation).collect(), progress);

    let mut table = vec![Vec::new(); surface.degree / d + 1];
    for ((exponents, j), value) in terms.iter().zip(solution) {
        let power = exponents
            .iter()
            .rev()
            .fold(0, |power, &exponent| power * (surface.degree + 1) + exponent as usize);
        let row = &mut table[*j];
        row.resize(row.len().max(power + 1), field.zero());
        row[power] = value;
    }
    Bivariate::from_table(field, table)
}

/// Roots in T, read back digit by digit. One that is no true factor fails the last check, or is
/// rightly kept by it.
fn factors<F: Field>(
    code: &ProductReedMuller<F>,
    flattened: &Bivariate<F::Element>,
    surface: &Surface,
) -> Vec<MultiPoly<F::Element>> {
    let digits = Shape { side: surface.degree + 1, variables: code.variables };
    let roots = roth_ruckenstein::find(
        code.field(),
        flattened,
        code.degree * digits.stride(0),
        Probe::off(),
    );
    let unflatten = |root: &crate::Poly<F::Element>| {
        let mut message = MultiPoly::zero(code.variables);
        for (power, value) in root.coefficients().iter().enumerate() {
            message.add_term(
                code.field(),
                digits.coordinates(power).into_iter().rev().map(|digit| digit as u32).collect(),
                value,
            );
        }
        message
    };
    roots.iter().map(unflatten).filter(|message| message.degree() <= Some(code.degree)).collect()
}
