//! What is known at one step, with the free unknowns where the user has slid them.

use super::WelchView;
use crate::ui::numerals::Numerals;
use crate::views::{Stage, notation::Notation, row};
use decodelab::internal::codes::rs::berlekamp_welch::Step;
use decodelab::internal::trace::Position;
use decodelab::internal::{AnyField, Setting};
use decodelab::{Field, Poly, Rational};
use std::ops::RangeInclusive;

/// More free unknowns than this stay at 0.
const SLIDERS: usize = 2;

type Rows = [Vec<Rational>];

pub struct Solved {
    pub unknowns: Vec<Rational>,
    pub product: Poly<Rational>,
    pub locator: Poly<Rational>,
}

pub struct Moment<'a> {
    pub view: &'a WelchView,
    pub stage: &'a Stage,
    pub numerals: &'a Numerals,
    pub step: &'a Step,
    pub kept: Vec<usize>,
    pub errors: usize,
    /// The system as it is, and as it was before the last pivot. Empty where it is too large to show.
    pub rows: &'a Rows,
    pub rows_before: &'a Rows,
    /// The column of each row's pivot.
    pub pivots: Vec<usize>,
    /// Each free unknown that has a slider, with its value.
    pub free: Vec<(usize, i64)>,
    pub solved: Option<Solved>,
    /// It is the same for every solution.
    pub quotient: Option<&'a Poly<Rational>>,
    pub is_exact: bool,
}

impl<'a> Moment<'a> {
    pub fn new(view: &'a WelchView, at: Position, stage: &'a Stage) -> Option<Self> {
        let setting = &view.recording.input;
        let kept: Vec<_> = row::kept(setting).collect();
        let mut moment = Self {
            view,
            stage,
            numerals: &stage.numerals,
            step: view.recording.step(at)?,
            errors: kept.len().saturating_sub(setting.degree + 1) / 2,
            kept,
            rows: &[],
            rows_before: &[],
            pivots: Vec::new(),
            free: Vec::new(),
            solved: None,
            quotient: None,
            is_exact: false,
        };
        for step in view.recording.steps_so_far(at) {
            match step {
                Step::Equations(rows) => moment.rows = rows,
                Step::Pivot { column, rows, .. } => {
                    moment.rows_before = std::mem::replace(&mut moment.rows, rows);
                    moment.pivots.push(*column);
                }
                Step::Solved { solution, directions } => moment.solve(solution, directions),
                Step::Curve { quotient, remainder } => {
                    (moment.quotient, moment.is_exact) = (Some(quotient), remainder.is_zero())
                }
                _ => {}
            }
        }
        Some(moment)
    }

    fn solve(&mut self, solution: &[Rational], directions: &[(usize, Vec<Rational>)]) {
        let (field, range, mut unknowns) = (self.field(), self.free_range(), solution.to_vec());
        let mut chosen = self.stage.state.option("free").unwrap_or_default().split(',');
        for (column, direction) in directions.iter().rev().take(SLIDERS) {
            let value = chosen
                .next()
                .and_then(|text| text.parse().ok())
                .filter(|value| range.contains(value))
                .unwrap_or(0);
            field.add_scaled(&mut unknowns, &Rational::from(value), direction);
            self.free.push((*column, value));
        }
        let (product, locator) = unknowns.split_at(self.product_terms().min(unknowns.len()));
        let product = Poly::new(field, product.iter().rev().cloned().collect());
        let locator =
            Poly::new(field, locator.iter().rev().cloned().chain([Rational::ONE]).collect());
        self.solved = Some(Solved { unknowns, product, locator });
    }

    /// Whether the run goes on to find a message.
    pub fn will_divide(&self) -> bool {
        let mut steps = self.view.recording.chapters.iter().flatten();
        steps.any(|step| matches!(step, Step::Curve { remainder, .. } if remainder.is_zero()))
    }

    pub fn free_range(&self) -> RangeInclusive<i64> {
        self.field().size().map_or(-10..=10, |size| 0..=size.min(256) as i64 - 1)
    }

    pub fn setting(&self) -> &'a Setting {
        &self.view.recording.input
    }

    pub fn field(&self) -> &'a AnyField {
        &self.view.context.field
    }

    pub fn notation(&self) -> Notation {
        Notation::of(&self.stage.state)
    }

    pub fn variable(&self) -> &'a str {
        self.view.context.last_name()
    }

    pub fn product_terms(&self) -> usize {
        self.setting().degree + self.errors + 1
    }

    pub fn unknowns(&self) -> usize {
        self.product_terms() + self.errors
    }

    /// The power of x that an unknown goes with.
    pub fn power_of(&self, column: usize) -> usize {
        (if column < self.product_terms() { self.product_terms() } else { self.unknowns() })
            .saturating_sub(column + 1)
    }

    pub fn unknown(&self, column: usize) -> String {
        // Outside CS70, the letter a names the evaluation points.
        let product = if self.notation() == Notation::Cs70 { 'a' } else { 'N' };
        format!(
            "{}_{}",
            if column < self.product_terms() { product } else { 'b' },
            self.power_of(column)
        )
    }

    /// The places where E is 0.
    pub fn located(&self) -> Vec<usize> {
        let is_root = |&place: &usize| {
            self.solved.iter().any(|solved| {
                solved.locator.evaluate(self.field(), &self.setting().points[place]).is_zero()
            })
        };
        self.kept.iter().copied().filter(is_root).collect()
    }
}
