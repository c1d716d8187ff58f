//! What a student must add where a value may be right by a choice that they have not shown.

use super::{Syndromes, mine};
use crate::algebra::{field::Field, matrix, poly::Poly, rational::Rational};
use crate::check::call::Line;
use crate::check::datum::{Datum, ratio};
use crate::check::judge::Claim;
use crate::work;
use itertools::Itertools;
use std::iter::successors;

/// What an entry of a system costs to hold. So the budget also bounds memory.
const PER_ENTRY: u64 = 50;

impl Syndromes {
    /// A multiple of the expected value may come from the scale of the syndromes, or of the erasures' locator.
    pub(super) fn hidden_scale(&self, claim: &Claim, expected: &Datum) -> Option<&'static str> {
        ratio(&self.field, claim.given, expected)?;
        let has = |kind, name| mine(claim.call, kind, name).is_some();
        let has_syndromes = has("syndromes", "syndromes") || has("syndromes", "check_weights");
        if self.roots.is_none() && !has_syndromes && claim.name != "derivative_value" {
            return Some(r#""syndromes""#);
        }
        let has_erasures = has("erasures", "erasure_locator") || has("evaluator", "errata_locator");
        (!self.erased.is_empty() && !has_erasures).then_some(r#""erasure_locator""#)
    }

    /// A register that is unique up to its scale says only whether the next discrepancy is 0. Any other says nothing.
    pub(super) fn hidden_register(
        &self,
        claim: &Claim,
        index: usize,
        usual: &Datum,
    ) -> Option<&'static str> {
        let is_unique = 2 * self.lengths.get(index)? <= index;
        let is_alike = claim.given.number()?.is_zero() == usual.number()?.is_zero();
        let is_open =
            index > 0 && (is_alike || !is_unique) && !self.is_between_usual_registers(claim);
        is_open.then_some(r#""locator" of the step before"#)
    }

    /// Whether the student gives locators before this discrepancy and just after it, and each of theirs is ours.
    fn is_between_usual_registers(&self, claim: &Claim) -> bool {
        let has_locator = |line: &Line| line.kind == "shift" && line.unjudged("locator").is_some();
        let is_usual = |line: &Line| {
            let given = line.unjudged("locator");
            given.is_none_or(|it| it.poly(&self.field) == line.ours("locator").poly(&self.field))
        };
        has_locator(claim.line)
            && claim.call.before(claim.line).any(has_locator)
            && claim.call.of_kind("shift").all(is_usual)
    }

    /// Whether some shortest register has these `values`, or is 0 at these `error_places`.
    pub(super) fn has_register_for(&self, claim: &Claim) -> bool {
        let (field, length) = (&self.field, self.length());
        let known = match claim.name {
            "values" => {
                let values = claim.given.numbers().filter(|it| it.len() == self.points.len());
                values.map(|values| values.into_iter().enumerate().collect_vec())
            }
            _ => {
                let is_place = |it: &usize| *it < self.points.len() && !self.erased.contains(it);
                let places = claim.given.counts();
                let places = places.filter(|it| it.iter().all_unique() && it.iter().all(is_place));
                places.map(|places| places.into_iter().map(|it| (it, Rational::ZERO)).collect())
            }
        };
        let Some(known) = known else { return false };
        let height = (known.len() + self.sequence.len()) as u64;
        work::spend(PER_ENTRY * height * (length as u64 + 2));
        if work::is_spent() {
            return false;
        }
        let equation = |mut row: Vec<Rational>, value: Rational| {
            row.resize(length + 1, Rational::ZERO);
            row.push(value);
            row
        };
        let at = |(place, value): (usize, Rational)| {
            let row = match field.inv(&self.points[place]) {
                Some(x) => {
                    let powers =
                        successors(Some(Rational::ONE), |power| Some(field.mul(power, &x)));
                    powers.take(length + 1).collect()
                }
                None => [vec![Rational::ZERO; length], vec![Rational::ONE]].concat(),
            };
            equation(row, value)
        };
        let recurrences = (self.sequence.windows(length + 1))
            .map(|terms| equation(terms.iter().rev().cloned().collect(), Rational::ZERO));
        let mut system = known.into_iter().map(at).chain(recurrences).collect_vec();
        if claim.name != "values" {
            system.push(equation(vec![Rational::ONE], Rational::ONE));
        }
        matrix::solve(field, system, length + 1).is_some_and(|taps| {
            self.fault(claim, &Poly::new(field, taps), self.sequence.len()).is_none()
        })
    }
}
