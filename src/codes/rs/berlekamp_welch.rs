//! Berlekamp and Welch's decoder, with erasures.
//!
//! With room for e errors, it solves N(x) = y·E(x) at every point kept, for a monic E of degree e
//! and an N of degree at most d + e. If a message has at most e errors, every solution has it
//! as N/E.

use super::{LineFit, ReedSolomon};
use crate::algebra::{
    domain::Domain, field::Field, matrix, poly::Poly, product::reversed, rational::Rational,
};
use crate::codes::snapshot::{Candidate, Setting};
use crate::codes::word::Word;
use crate::error::{Error, Result};
use crate::trace::{Algorithm, Call, Label, Probe};
use serde::{Deserialize, Serialize};
use std::iter::successors;

/// With more equations than this, nobody follows the working, so it is not recorded.
pub const BY_HAND: usize = 16;

pub struct BerlekampWelch;

impl Algorithm for BerlekampWelch {
    const NAME: &'static str = "berlekamp-welch";
    type Input = Setting;
    type Step = Step;
}

/// The unknowns are N's coefficients and then E's, each from the highest power down. E's leading 1
/// is on the right-hand side.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    Unknowns {
        errors: usize,
    },
    /// One for each point kept, with its right-hand side last.
    Equations(Vec<Vec<Rational>>),
    /// The unknowns are brought to the left.
    Collect,
    Matrix,
    /// Row `found_in` moves up to `row` and is divided by `pivot`, and the column is cleared.
    Pivot {
        column: usize,
        row: usize,
        found_in: usize,
        pivot: Rational,
        rows: Vec<Vec<Rational>>,
    },
    Free {
        column: usize,
    },
    /// With the free unknowns 0. Raising one of them by 1 adds its direction.
    Solved {
        solution: Vec<Rational>,
        directions: Vec<(usize, Vec<Rational>)>,
    },
    /// The system has no solution; by hand, this row says that 0 is something else.
    Contradiction {
        row: Option<usize>,
    },
    /// The curve E·y = N passes through every point.
    Curve {
        quotient: Poly<Rational>,
        remainder: Poly<Rational>,
    },
    /// The long division finds the quotient's coefficient of this power.
    Term {
        power: usize,
    },
    Finish(Option<Candidate>),
}

pub(crate) fn decode<F: Field>(
    code: &ReedSolomon<F>,
    word: &Word<F::Element>,
    probe: Probe,
) -> Option<LineFit<F>> {
    code.framed(word, probe, Step::Start, Step::Finish, |call| solve_key_equation(code, word, call))
}

fn solve_key_equation<F: Field>(
    code: &ReedSolomon<F>,
    word: &Word<F::Element>,
    call: &mut Call<BerlekampWelch>,
) -> Option<LineFit<F>> {
    let field = code.field();
    let values = code.unscaled(word);
    let kept: Vec<_> = (0..word.len()).filter(|&place| !word.is_erased(place)).collect();
    let errors = kept.len().checked_sub(code.degree + 1)? / 2;
    let (product_terms, is_by_hand) =
        (code.degree + errors + 1, call.is_recorded() && kept.len() <= BY_HAND);
    call.chapter(Label::named("equations"));
    call.step(Label::named("unknowns"), || Step::Unknowns { errors });

    let equation = |&place: &usize| {
        let (x, y) = (&code.points()[place], &values[place]);
        let powers: Vec<_> = successors(Some(field.one()), |power| Some(field.mul(power, x)))
            .take(product_terms)
            .collect();
        let locator_terms =
            powers[..errors].iter().rev().map(|power| field.neg(&field.mul(y, power)));
        powers
            .iter()
            .rev()
            .cloned()
            .chain(locator_terms)
            .chain([field.mul(y, &powers[errors])])
            .collect()
    };
    let unknowns = product_terms + errors;
    let solution = if is_by_hand {
        let _detour = call.detour();
        solve_by_hand(field, kept.iter().map(equation).collect(), unknowns, call)?
    } else {
        let solution = solve_for_the_locator(code, &kept, &values, errors);
        call.chapter(Label::named("reduce"));
        call.step(Label::named("solution"), || match &solution {
            Some(solution) => {
                Step::Solved { solution: field.symbols(solution), directions: Vec::new() }
            }
            None => Step::Contradiction { row: None },
        });
        solution?
    };

    let product = Poly::new(field, reversed(&solution[..product_terms]));
    let locator =
        Poly::new(field, [reversed(&solution[product_terms..]), vec![field.one()]].concat());
    let (quotient, remainder) = product.div_rem(field, &locator);
    call.chapter(Label::named("curve"));
    call.step(Label::named("curve"), || Step::Curve {
        quotient: quotient.to_symbols(field),
        remainder: remainder.to_symbols(field),
    });
    if is_by_hand && errors > 0 {
        call.chapter(Label::named("divide"));
        (0..=code.degree)
            .rev()
            .for_each(|power| call.step(Label::numbered("term", power), || Step::Term { power }));
    }
    code.accept(quotient, &remainder, word)
}

/// The same solution, with N eliminated beforehand. The values y·E(x) are those of a polynomial of
/// N's degree exactly when they pass that code's checks, which leaves a system in E alone.
fn solve_for_the_locator<F: Field>(
    code: &ReedSolomon<F>,
    kept: &[usize],
    values: &[F::Element],
    errors: usize,
) -> Option<Vec<F::Element>> {
    let (field, product_terms) = (code.field(), code.degree + errors + 1);
    let pick =
        |all: &[F::Element]| kept.iter().map(|&place| all[place].clone()).collect::<Vec<_>>();
    let punctured = (kept.len() < code.length())
        .then(|| Domain::of_distinct(field.clone(), pick(code.points())));
    let (domain, mut values) = (punctured.as_ref().unwrap_or(&code.domain), pick(values));

    let mut weighted = values.clone();
    field.scale_by_gaps(&mut weighted, domain.weights(), &field.zero());
    let sums = domain.power_sums(&weighted, kept.len() - code.degree - 1);
    let check = |window: &[F::Element]| {
        [reversed(&window[..errors]), vec![field.neg(&window[errors])]].concat()
    };
    let locator = matrix::solve(field, sums.windows(errors + 1).map(check).collect(), errors)?;

    field.scale_by_gaps(
        &mut values,
        &domain.evaluate(&Poly::new(field, [reversed(&locator), vec![field.one()]].concat())),
        &field.zero(),
    );
    let product = domain.interpolate(&values);
    Some(
        (0..product_terms)
            .rev()
            .map(|power| product.coefficient(field, power))
            .chain(locator)
            .collect(),
    )
}

/// Gauss–Jordan elimination, which gives the same solution and shows the others.
fn solve_by_hand<F: Field>(
    field: &F,
    mut rows: Vec<Vec<F::Element>>,
    unknowns: usize,
    call: &mut Call<BerlekampWelch>,
) -> Option<Vec<F::Element>> {
    let symbols = |rows: &[Vec<F::Element>]| rows.iter().map(|row| field.symbols(row)).collect();
    call.step(Label::named("points"), || Step::Equations(symbols(&rows)));
    call.step(Label::named("collect"), || Step::Collect);
    call.chapter(Label::named("reduce"));
    call.step(Label::named("matrix"), || Step::Matrix);
    let (mut pivots, mut free) = (Vec::new(), Vec::new());
    for column in 0..unknowns {
        let (label, row) = (Label::numbered("column", column), pivots.len());
        if let Some(matrix::Pivot { found_in, value }) =
            matrix::clear_column(field, &mut rows, row, column)
        {
            call.step(label, || Step::Pivot {
                column,
                row,
                found_in,
                pivot: field.symbol(&value),
                rows: symbols(&rows),
            });
            pivots.push(column);
        } else {
            call.step(label, || Step::Free { column });
            free.push(column);
        }
    }
    if let Some(row) = (pivots.len()..rows.len()).find(|&row| !field.is_zero(&rows[row][unknowns]))
    {
        call.step(Label::named("solution"), || Step::Contradiction { row: Some(row) });
        return None;
    }
    let read_off = |entry: &dyn Fn(&[F::Element]) -> F::Element| {
        let mut values = vec![field.zero(); unknowns];
        pivots.iter().zip(&rows).for_each(|(&column, row)| values[column] = entry(row));
        values
    };
    let solution = read_off(&|row| row[unknowns].clone());
    let direction = |&column: &usize| {
        let mut direction = read_off(&|row| field.neg(&row[column]));
        direction[column] = field.one();
        (column, field.symbols(&direction))
    };
    call.step(Label::named("solution"), || Step::Solved {
        solution: field.symbols(&solution),
        directions: free.iter().map(direction).collect(),
    });
    Some(solution)
}

/// The system is a square matrix, so memory runs out before patience does.
pub(crate) fn check_size(field: &impl Field, length: usize) -> Result<()> {
    let longest = field.to_any().matrix_entries(0.0).sqrt() as usize;
    if length <= longest {
        return Ok(());
    }
    let message = format!(
        "Berlekamp–Welch takes words of up to {longest} symbols over {field}, and this has {length}. Use gao."
    );
    Err(Error::over_budget(message).at("decoder.name"))
}
