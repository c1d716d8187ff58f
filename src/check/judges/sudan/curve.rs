//! Any curve is right that is not zero, has the multiplicities, and is light enough to have every root.

use super::bounds::monomial;
use super::points::{Points, ours};
use crate::algebra::field::{AnyField, Field};
use crate::algebra::{bivariate::Bivariate, multipoly::MultiPoly, rational::Rational};
use crate::check::call::Call;
use crate::check::datum::{Datum, ratio};
use crate::check::difference::short;
use crate::check::judge::{Claim, Explain, Verdict};
use crate::check::slips::Slip;
use crate::codes::curve_fit::{
    interpolation::interpolate,
    options::{DegreeBound, Interpolation},
    support::Support,
};
use crate::error::{Error, Result};
use crate::{limits, with_field, work};
use itertools::Itertools;
use serde_json::Value;

pub type Curve = MultiPoly<Rational>;

/// What a coefficient costs to hold, zero or not. So the budget also bounds memory.
const PER_COEFFICIENT: u64 = 100;
/// One step of Horner’s rule, which the fields do not count themselves.
const PER_STEP: u64 = 2;
/// A right curve is worked out for the student's own multiplicities up to this many equations.
const MOST_SOLVED: u64 = 2_000;

/// The power of x and of y, and the coefficient, of a term of Q(x + a, y + b).
type Derivative = (usize, usize, Rational);

fn too_large() -> Error {
    Error::over_budget("This curve is too large to check.")
}

pub fn dense<F: Field>(field: &F, curve: &Curve) -> Result<Bivariate<F::Element>> {
    let [width, height] = [0, 1]
        .map(|axis| curve.terms().map(|(powers, _)| powers[axis] as usize + 1).max().unwrap_or(0));
    work::spend((width as u64).saturating_mul(height as u64).saturating_mul(PER_COEFFICIENT));
    work::go_on().ok_or_else(too_large)?;
    let mut table = vec![vec![field.zero(); width]; height];
    for (powers, coefficient) in curve.terms() {
        table[powers[1] as usize][powers[0] as usize] = field.element(coefficient)?;
    }
    Ok(Bivariate::from_table(field, table))
}

/// The heaviest term, with its weight.
pub fn heaviest(curve: &Curve, degree: usize) -> Option<(&[u32], u64)> {
    let weighed = curve
        .terms()
        .map(|(powers, _)| (powers, u64::from(powers[0]) + u64::from(powers[1]) * degree as u64));
    weighed.max_by_key(|(_, weight)| *weight)
}

/// The Hasse derivatives of order below `order` that are not 0, the lowest first.
fn derivatives<F: Field>(
    field: &F,
    curve: &Bivariate<F::Element>,
    (x, y): &(Rational, Rational),
    order: usize,
) -> Result<Vec<Derivative>> {
    let size: u64 = curve.rows().iter().map(|row| (row.coefficients().len() + order) as u64).sum();
    work::spend(size * order as u64 * PER_STEP);
    work::go_on().ok_or_else(too_large)?;
    let table = curve.expansion(field, (&field.element(x)?, &field.element(y)?), order);
    let all = table
        .iter()
        .enumerate()
        .flat_map(|(j, row)| row.iter().enumerate().map(move |(i, value)| (i, j, value)));
    let left = all
        .filter(|(_, _, value)| !field.is_zero(value))
        .map(|(i, j, value)| (i, j, field.symbol(value)));
    Ok(left.sorted_by_key(|(i, j, _)| (i + j, *j)).collect())
}

impl Points {
    /// At each point, the lowest derivative that is not 0. Its order is the curve's multiplicity there.
    fn lowest_derivatives(&self, curve: &Curve) -> Result<Vec<Derivative>> {
        with_field!(&self.field, |field| {
            let curve = dense(field, curve)?;
            let lowest = |point| {
                for order in (0..=limits::MULTIPLICITY.ilog2() + 1).map(|doublings| 1 << doublings)
                {
                    if let Some(lowest) =
                        derivatives(field, &curve, point, order)?.into_iter().next()
                    {
                        return Ok(lowest);
                    }
                }
                Ok((limits::MULTIPLICITY, 0, Rational::ONE))
            };
            self.pairs.iter().map(lowest).collect()
        })
    }

    /// `call` is Sudan's, though the claim may be in its sub-call.
    pub fn judge_curve(&self, call: &Call, claim: &Claim) -> Verdict {
        let plan = self.plan(call);
        let wanted = &plan.multiplicities;
        let expected = || self.right_curve(call, wanted);
        let Some(curve) = claim.given.terms() else {
            return claim
                .wrong(expected(), "The unknowns outnumber the equations, so there is a curve.");
        };
        let Some((term, weight)) = heaviest(curve, self.degree) else {
            return claim.wrong(expected(), "The zero polynomial solves the equations, but says nothing. Take a solution that is not zero.");
        };
        let too_heavy = || {
            let term = format!(
                "Its term {} has weighted degree {weight}, since x counts 1 and y counts {}.",
                monomial(term),
                self.degree
            );
            format!("{term} {}", self.degree_rule(wanted))
        };
        let is_our_plan = *wanted == self.designer.multiplicities(self.multiplicity);
        if is_our_plan && ratio(&self.field, claim.given, &ours(call, "curve", "curve")).is_some() {
            return Ok(());
        }
        let lowest = self.lowest_derivatives(curve)?;
        let orders = lowest.iter().map(|(i, j, _)| i + j).collect_vec();
        let has = |multiplicities: &Vec<usize>| {
            orders.iter().zip(multiplicities).all(|(order, wanted)| order >= wanted)
        };
        let is_light = self.finds_all(wanted, weight);
        if has(wanted) && is_light {
            return Ok(());
        }
        // A curve shows its own multiplicity, so the student need not state it.
        let shares = (1..=limits::MULTIPLICITY).map(|each| self.designer.multiplicities(each));
        let own = shares.take_while(|shares| has(shares) && !work::is_spent()).collect_vec();
        if plan.is_assumed && own.iter().any(|own| self.finds_all(own, weight)) {
            return Ok(());
        }
        if plan.is_assumed && !self.designer.is_even() && self.finds_all(&orders, weight) {
            let message = "This curve is right only if your multiplicities are not those of our run. To have it judged, add your \"multiplicities\".";
            return Err(Error::input(message).into());
        }
        let short_of = (0..orders.len()).filter(|&point| orders[point] < wanted[point]);
        let why = match short_of.min_by_key(|&point| orders[point]) {
            Some(point) => self.missed(point, wanted[point], &lowest[point]),
            None => too_heavy(),
        };
        let reading = if is_table(claim.raw()) {
            " Your table was read with the coefficient of x^i·y^j at entry i of row j."
        } else {
            ""
        };
        let too_low = || {
            let advice = format!(
                "It passes through the points with multiplicity {} only. Add the equations for the higher derivatives.",
                own.len()
            );
            (!own.is_empty() && !has(wanted)).then(|| Slip::new("multiplicity", advice))
        };
        let verdict = claim.wrong(expected(), why + reading);
        verdict.slip(|| self.derivative_slip(curve, wanted).filter(|_| is_light)).slip(too_low)
    }

    fn missed(&self, point: usize, multiplicity: usize, (i, j, value): &Derivative) -> String {
        let (x, y) = (short(&self.pairs[point].0), short(&self.pairs[point].1));
        if i + j == 0 {
            return format!(
                "The curve misses the point ({x}, {y}). Q({x}, {y}) is {}, not 0.",
                short(value)
            );
        }
        format!(
            "The curve has multiplicity {} at the point ({x}, {y}), where it needs {multiplicity}. \
             Its Hasse derivative of order {i} in x and {j} in y is {} there, not 0.",
            i + j,
            short(value)
        )
    }

    /// The ordinary derivative is Hasse's times i!·j!, which is 0 once i or j reaches the characteristic.
    fn derivative_slip(&self, curve: &Curve, wanted: &[usize]) -> Option<Slip> {
        let AnyField::Finite(field) = &self.field else { return None };
        let (characteristic, curve) = (field.characteristic() as usize, dense(field, curve).ok()?);
        let is_hidden = |(i, j, _): &Derivative| *i.max(j) >= characteristic;
        let passes = |(point, &order)| {
            !work::is_spent()
                && derivatives(field, &curve, point, order)
                    .is_ok_and(|left| left.iter().all(is_hidden))
        };
        let advice = format!(
            "Its ordinary derivatives do vanish, but in characteristic {characteristic} that is not enough. \
             Use Hasse’s, which are the coefficients of Q(x + a, y + b)."
        );
        self.pairs.iter().zip(wanted).all(passes).then(|| Slip::new("ordinary-derivatives", advice))
    }

    /// Ours, unless the student has multiplicities of their own.
    fn right_curve(&self, call: &Call, multiplicities: &[usize]) -> Datum {
        let equations = super::points::equations(multiplicities);
        let most = if self.field.is_finite() { MOST_SOLVED } else { MOST_SOLVED / 10 };
        if multiplicities == self.designer.multiplicities(self.multiplicity) || equations > most {
            return ours(call, "curve", "curve");
        }
        let support = Support::least(DegreeBound::Weighted, self.degree, equations);
        with_field!(&self.field, |field| {
            let points = self.pairs.iter().zip(multiplicities).filter(|(_, times)| **times > 0);
            let constraint = |((x, y), &times): (&(_, _), &usize)| {
                Some((field.element(x).ok()?, field.element(y).ok()?, times))
            };
            let curve = interpolate(
                field,
                &points.filter_map(constraint).collect_vec(),
                support,
                Interpolation::Kotter,
                &|_, _| {},
            );
            curve.to_sparse(field).to_symbols(field).into()
        })
    }

    /// The verdict, with the slips of a table that is written from its highest powers down.
    pub fn judge_written_curve(&self, call: &Call, claim: &Claim) -> Verdict {
        let reversed = || {
            let rows = claim.raw().as_array().filter(|_| is_table(claim.raw()))?;
            let backwards = |row: &Value| {
                row.as_array().map_or(row.clone(), |row| row.iter().rev().cloned().collect())
            };
            let tables: [Value; 3] = [
                rows.iter().map(backwards).collect(),
                rows.iter().rev().cloned().collect(),
                rows.iter().rev().map(backwards).collect(),
            ];
            let is_right =
                |given: Datum| self.judge_curve(call, &Claim { given: &given, ..*claim }).is_ok();
            let advice = "It would be right if the table began with the highest powers. Begin with the lowest, in x and in y.";
            tables
                .iter()
                .any(|table| claim.line.read(claim.name, table).is_ok_and(is_right))
                .then(|| Slip::new("reversed", advice))
        };
        self.judge_curve(call, claim).slip(reversed)
    }
}

fn is_table(written: &Value) -> bool {
    written.get(0).is_some_and(Value::is_array)
}
