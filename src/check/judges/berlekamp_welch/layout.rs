//! The ways to lay out the key equation as a matrix.

use super::KeyEquation;
use crate::algebra::{field::Field, rational::Rational};
use crate::check::call::Call;
use crate::check::datum::Datum;
use crate::check::judge::{Claim, Verdict};
use crate::check::reading::items;
use crate::work;
use itertools::{Itertools, iproduct};
use std::iter::successors;

pub type Rows = Vec<Vec<Rational>>;

/// What an entry costs to hold. So the budget also bounds memory.
const PER_ENTRY: u64 = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Column {
    /// The coefficient of this power in N.
    Numerator(usize),
    Locator(usize),
    /// y·x^e, where E is monic.
    RightHandSide,
    /// The right-hand side where E's leading coefficient is an unknown too.
    Zeros,
}

#[derive(Clone)]
pub struct Layout(pub Vec<Column>);

impl Layout {
    /// Those that the student's names for the unknowns leave open.
    pub fn possible(equation: &KeyEquation, call: &Call) -> Vec<Self> {
        let named = call
            .of_kind("unknowns")
            .find_map(|line| Self::named(equation, &line.mine("unknowns")?));
        named.unwrap_or_else(|| Self::usual(equation))
    }

    /// Ours first: N or E first, rising or falling powers, and E monic or not.
    pub fn usual(equation: &KeyEquation) -> Vec<Self> {
        let orders = iproduct!([0, 1], [false, true], [false, true]);
        let layouts = orders.flat_map(|(leading, is_locator_first, is_rising)| {
            let mut blocks = [
                (0..=equation.degree + equation.errors).map(Column::Numerator).collect_vec(),
                (0..equation.errors + leading).map(Column::Locator).collect_vec(),
            ];
            if !is_rising {
                blocks.iter_mut().for_each(|block| block.reverse());
            }
            blocks.rotate_left(usize::from(is_locator_first));
            Self::of_unknowns(equation, blocks.concat())
        });
        layouts.collect()
    }

    /// Those whose unknowns have these names, in this order. A course may call N's coefficients q or a, and E's b.
    pub fn named(equation: &KeyEquation, names: &Datum) -> Option<Vec<Self>> {
        let column = |name: &str| {
            let mut letters = name.trim_matches(['"', '\'']).chars();
            let (letter, power) =
                (letters.next()?, letters.as_str().trim_start_matches('_').parse().ok()?);
            match letter.to_ascii_lowercase() {
                'n' | 'q' | 'a' => Some(Column::Numerator(power)),
                'e' | 'b' => Some(Column::Locator(power)),
                _ => None,
            }
        };
        let of_item = |item: &Datum| if let Datum::Text(name) = item { column(name) } else { None };
        let columns: Vec<_> = match names {
            Datum::Text(text) => {
                items(text, true).into_iter().map(column).collect::<Option<_>>()?
            }
            _ => names.list()?.iter().map(of_item).collect::<Option<_>>()?,
        };
        let is_whole = |locator_terms: usize| {
            let numerator = (0..=equation.degree + equation.errors).map(Column::Numerator);
            numerator
                .chain((0..locator_terms).map(Column::Locator))
                .eq(columns.iter().copied().sorted())
        };
        (is_whole(equation.errors) || is_whole(equation.errors + 1))
            .then(|| Self::of_unknowns(equation, columns))
    }

    fn of_unknowns(equation: &KeyEquation, unknowns: Vec<Column>) -> Vec<Self> {
        let with = |last| Self([&unknowns[..], &[last]].concat());
        if unknowns.contains(&Column::Locator(equation.errors)) {
            vec![with(Column::Zeros), Self(unknowns)]
        } else {
            vec![with(Column::RightHandSide)]
        }
    }

    /// One for each place that is not erased.
    pub fn rows(&self, equation: &KeyEquation) -> Rows {
        let field = &equation.field;
        let row = |(x, y): (&Rational, &Rational)| {
            work::spend(PER_ENTRY * self.0.len() as u64);
            let powers = successors(Some(field.one()), |power| Some(field.mul(power, x)));
            let powers = powers.take(equation.degree + equation.errors + 1).collect_vec();
            let entry = |column: &Column| match *column {
                Column::Numerator(power) => powers[power].clone(),
                Column::Locator(power) => field.neg(&field.mul(y, &powers[power])),
                Column::RightHandSide => field.mul(y, &powers[equation.errors]),
                Column::Zeros => field.zero(),
            };
            self.0.iter().map(entry).collect()
        };
        equation
            .points
            .iter()
            .zip(&equation.values)
            .take_while(|_| !work::is_spent())
            .map(row)
            .collect()
    }
}

pub fn judge_names(equation: &KeyEquation, claim: &Claim) -> Verdict {
    if Layout::named(equation, claim.given).is_some() {
        return Ok(());
    }
    let (most, errors) = (equation.degree + equation.errors, equation.errors);
    claim.wrong(
        claim.ours(),
        format!(
            "N has degree at most {most}, and E at most {errors}. Name each of their coefficients once, in any order. \
             Leave out E{errors} if E is monic."
        ),
    )
}
