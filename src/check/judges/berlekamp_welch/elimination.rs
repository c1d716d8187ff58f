//! The student's matrices. They may scale and order the equations, choose any pivot, and clear a column
//! above its pivot or only below.

use super::KeyEquation;
use super::layout::{Column, Layout, Rows};
use super::rows::{lead, monic, sign_slip, strangers};
use crate::algebra::field::{AnyField, Field};
use crate::algebra::{matrix::clear_column, rational::Rational};
use crate::check::call::{Call, Line};
use crate::check::datum::Datum;
use crate::check::difference::short;
use crate::check::judge::{Claim, Explain, Verdict};
use crate::error::counted;
use crate::work;
use itertools::Itertools;
use std::cell::OnceCell;

/// The layout is the one that fits most of the student's first matrices.
const TELLING_MATRICES: usize = 4;

/// The key equation in the student's layout.
pub struct System {
    field: AnyField,
    pub layout: Layout,
    pub equations: Rows,
    pivots: OnceCell<Vec<usize>>,
}

/// The rows that may give this column its pivot, by what the student has rightly said of the step.
fn choices(step: &Line, rows: &Rows, column: usize) -> Vec<usize> {
    let (from_row, pivot) = (step.mine("from_row"), step.mine("pivot"));
    let fits = |&row: &usize| {
        lead(&rows[row]) == Some(column)
            && from_row.as_ref().is_none_or(|given| given.count() == Some(row))
            && pivot.as_ref().is_none_or(|given| given.number() == Some(&rows[row][column]))
    };
    (0..rows.len()).filter(fits).collect()
}

impl System {
    pub fn new(equation: &KeyEquation, layout: Layout) -> Self {
        let equations = layout.rows(equation);
        Self { field: equation.field.clone(), layout, equations, pivots: OnceCell::new() }
    }

    pub fn of(equation: &KeyEquation, call: &Call) -> Self {
        let layouts = Layout::possible(equation, call);
        let matrix =
            |line: &Line| Some((line.which("column").count(), line.unjudged("matrix")?.rows()?));
        let given = call.lines.iter().filter_map(matrix).take(TELLING_MATRICES).collect_vec();
        let system = |layout| Self::new(equation, layout);
        let merit = |system: &Self| {
            let right =
                given.iter().filter(|(column, rows)| system.fault(*column, rows).is_none()).count();
            let first = given.first().map_or(&[][..], |(_, rows)| rows);
            (right, first.len() - strangers(&system.field, &system.equations, first).0.len())
        };
        let mut best = system(layouts[0].clone());
        let mut best_merit = merit(&best);
        for layout in layouts.into_iter().skip(1) {
            if best_merit.0 == given.len() {
                break;
            }
            let other = system(layout);
            let other_merit = merit(&other);
            if other_merit > best_merit {
                (best, best_merit) = (other, other_merit);
            }
        }
        best
    }

    pub fn judge(&self, equation: &KeyEquation, claim: &Claim) -> Verdict {
        if !["pivot", "free"].contains(&claim.kind()) {
            return self.judge_system(equation, claim);
        }
        self.judge_step(claim).unless_missing(|| self.hidden_step(equation, claim))
    }

    pub fn judge_step(&self, claim: &Claim) -> Verdict {
        let width = self.layout.0.len();
        let Some(column) = claim.line.which("column").count().filter(|&column| column < width)
        else {
            let why = format!("This step needs a “column” of the matrix, from 0 to {}.", width - 1);
            return claim.wrong(Datum::Null, why);
        };
        let is_unknown = matches!(self.layout.0[column], Column::Numerator(_) | Column::Locator(_));
        let why = match (claim.kind(), self.pivots().contains(&column)) {
            ("pivot", true) => return self.judge_pivot(claim, column),
            ("pivot", false) => {
                "has no pivot. Once the columns before it are cleared, each row that is left has 0 there"
            }
            (_, true) => "has a pivot, so it is not free",
            _ if is_unknown => return Ok(()),
            _ => "is the right-hand side, and no unknown",
        };
        claim.wrong(Datum::Null, format!("Column {column} {why}."))
    }

    fn judge_system(&self, equation: &KeyEquation, claim: &Claim) -> Verdict {
        let Some(given) = claim.given.rows() else { return claim.equals(self.equations.clone()) };
        let Some(why) = self.fault(None, &given) else { return Ok(()) };
        // Their right rows stay where they are, and the equations that they lack fill the others.
        let (strange, missing) = strangers(&self.field, &self.equations, &given);
        let mut expected = given.clone();
        strange
            .iter()
            .zip(&missing)
            .for_each(|(&row, &own)| expected[row] = self.equations[own].clone());
        let is_mended = strange.len() == missing.len() && self.fault(None, &expected).is_none();
        if !is_mended {
            expected.clone_from(&self.equations);
        }
        let lacked = missing.first().filter(|_| is_mended).map_or(String::new(), |&own| {
            format!(" No row is the equation at x = {}.", short(&equation.points[own]))
        });
        claim.wrong(expected, why + &lacked).slip(|| sign_slip(equation, &given))
    }

    fn judge_pivot(&self, claim: &Claim, column: usize) -> Verdict {
        let (line, rank) = (claim.line, self.pivots().iter().filter(|&&it| it < column).count());
        let (mut before, is_theirs) = self.before(claim, column);
        let choices = choices(line, &before, column);
        let Some(&choice) = choices.first() else { return claim.same() };
        let source = match is_theirs {
            true => "This is judged by your matrix before this step.",
            false => "The expected value is that of the usual elimination.",
        };
        let hidden = || self.hidden_matrix(claim, is_theirs);
        match claim.name {
            "column" => Ok(()),
            "row" => {
                let after = line.unjudged("matrix").and_then(Datum::rows).unwrap_or_default();
                let row = claim.given.count().and_then(|row| after.get(row));
                if row.is_some_and(|row| lead(row) == Some(column)) {
                    Ok(())
                } else {
                    claim.equals(rank).unless_missing(hidden)
                }
            }
            "from_row" if claim.given.count().is_some_and(|row| choices.contains(&row)) => Ok(()),
            "from_row" => claim.wrong(
                choice,
                format!(
                    "The row must have its first entry that is not 0 in column {column}. {source}"
                ),
            ).unless_missing(hidden),
            "pivot"
                if choices
                    .iter()
                    .any(|&row| claim.given.number() == Some(&before[row][column])) =>
            {
                Ok(())
            }
            "pivot" => claim.wrong(
                before[choice][column].clone(),
                format!(
                    "The pivot is the chosen row’s entry in column {column}, and is not 0. {source}"
                ),
            ).unless_missing(hidden),
            _ => {
                let given = claim.given.rows().unwrap_or_default();
                let is_chosen = ["from_row", "pivot"].iter().any(|name| line.mine(name).is_some());
                let other_row = || {
                    let head =
                        monic(&self.field, given.iter().find(|row| lead(row) == Some(column))?);
                    let is_other =
                        choices.iter().all(|&row| monic(&self.field, &before[row]) != head);
                    let why =
                        "The row that holds the pivot is not a multiple of the row that you chose.";
                    (is_theirs && is_chosen && is_other).then(|| why.to_owned())
                };
                let Some(why) = self.fault(Some(column), &given).or_else(other_row) else {
                    return Ok(());
                };
                self.clear(&mut before, column, Some(choice));
                claim.wrong(before, why)
            }
        }
    }

    /// The matrix with the columns before this one cleared, and whether the student gave just that.
    fn before(&self, claim: &Claim, column: usize) -> (Rows, bool) {
        let given =
            |line: &Line| Some((line.mine("matrix")?.rows()?, line.which("column").count()));
        let latest = claim.call.before(claim.line).find_map(given);
        let mut is_theirs = latest.is_some();
        let (mut rows, done) = latest.unwrap_or_else(|| (self.equations.clone(), None));
        for &skipped in self.pivots().iter().filter(|&&it| Some(it) > done && it < column) {
            let step =
                claim.call.of_kind("pivot").find(|it| it.which("column").count() == Some(skipped));
            let chosen = step.and_then(|step| choices(step, &rows, skipped).first().copied());
            self.clear(&mut rows, skipped, chosen);
            is_theirs = false;
        }
        (rows, is_theirs)
    }

    /// One step of elimination, with the pivot in the chosen row or else the first that has one. It clears above
    /// the pivot too, unless the earlier steps did not.
    fn clear(&self, rows: &mut Rows, column: usize, chosen: Option<usize>) {
        let earlier = |row: &Vec<Rational>| lead(row).filter(|&lead| lead < column);
        let rank = rows.iter().filter_map(earlier).count();
        if let Some((chosen, top)) = chosen.zip(rows.iter().position(|row| earlier(row).is_none()))
        {
            rows.swap(top, chosen);
        }
        rows.sort_by_cached_key(|row| earlier(row).unwrap_or(column));
        let is_alone = |pivot: usize| rows.iter().filter(|row| !row[pivot].is_zero()).count() == 1;
        let kept = if rows.iter().filter_map(earlier).all(is_alone) { 0 } else { rank };
        let above = rows[..kept].to_vec();
        clear_column(&self.field, rows, rank, column);
        rows.splice(..kept, above);
    }

    pub fn pivots(&self) -> &[usize] {
        self.pivots.get_or_init(|| self.pivots_of(self.equations.clone()))
    }

    fn pivots_of(&self, mut rows: Rows) -> Vec<usize> {
        let mut pivots = Vec::new();
        for column in (0..self.layout.0.len()).take_while(|_| !work::is_spent()) {
            if clear_column(&self.field, &mut rows, pivots.len(), column).is_some() {
                pivots.push(column);
            }
        }
        pivots
    }

    /// Why this is not the system or, with a column, the system with the columns up to that one cleared.
    pub fn fault(&self, column: Option<usize>, given: &Rows) -> Option<String> {
        let (height, width) = (self.equations.len(), self.layout.0.len());
        if let Some(row) = given.iter().position(|row| row.len() != width) {
            return Some(format!(
                "Counting from 0, row {row} has length {}, and it should have {width}.",
                given[row].len()
            ));
        }
        // Elimination may drop its rows of zeros.
        if given.len() > height || given.len() < height && column.is_none() {
            let (given, height) = (counted(given.len(), "row"), counted(height, "equation"));
            return Some(format!("Your matrix has {given}, but the system has {height}."));
        }
        let Some(column) = column else {
            let row = *strangers(&self.field, &self.equations, given).0.first()?;
            return Some(format!(
                "Counting from 0, row {row} is not an equation of its own, nor a multiple of one."
            ));
        };
        let is_head = |row: &&Vec<Rational>| lead(row).is_some_and(|lead| lead <= column);
        let heads = given.iter().filter(is_head).sorted_by_key(|row| lead(row)).collect_vec();
        let pivots = self.pivots().iter().copied().filter(|&pivot| pivot <= column).collect_vec();
        if !heads.iter().filter_map(|row| lead(row)).eq(pivots.iter().copied()) {
            return Some(format!(
                "The columns up to {column} are not cleared. Each pivot must begin one row, and each other row must have 0 in those columns."
            ));
        }
        let is_reduced =
            pivots.iter().all(|&it| heads.iter().filter(|row| !row[it].is_zero()).count() == 1);
        if !self.is_made_of_equations(&heads, is_reduced) {
            return Some(
                "The rows that hold pivots cannot be made from the equations by elimination."
                    .to_owned(),
            );
        }
        let is_left = |row: &Vec<Rational>| lead(row).is_some_and(|lead| lead > column);
        let left = self
            .equations
            .iter()
            .map(|row| self.reduced(row, &heads))
            .filter(is_left)
            .collect_vec();
        let (strange, missing) = strangers(&self.field, &left, given);
        match strange.into_iter().find(|&row| is_left(&given[row])) {
            Some(row) => Some(format!(
                "Counting from 0, row {row} is not what is left of an equation once the pivots’ columns are cleared."
            )),
            None => missing
                .first()
                .map(|_| "What is left of one equation is missing from your matrix.".to_owned()),
        }
    }

    /// Whether these rows, in echelon form, span just what as many of the equations do. Unless they were
    /// cleared above their pivots too, each must add one equation to the span of those before it.
    fn is_made_of_equations(&self, heads: &[&Vec<Rational>], is_reduced: bool) -> bool {
        if is_reduced {
            let spanned =
                self.equations.iter().filter(|row| lead(&self.reduced(row, heads)).is_none());
            return self.pivots_of(spanned.cloned().collect()).len() == heads.len();
        }
        let mut left = self.equations.clone();
        heads.iter().all(|head| {
            let count = left.len();
            left = left
                .iter()
                .map(|row| self.reduced(row, &[head]))
                .filter(|row| lead(row).is_some())
                .collect();
            left.len() < count
        })
    }

    fn reduced(&self, row: &[Rational], heads: &[&Vec<Rational>]) -> Vec<Rational> {
        let (field, mut row) = (&self.field, row.to_vec());
        for head in heads.iter().take_while(|_| !work::is_spent()) {
            let factor =
                lead(head).and_then(|it| Some(field.mul(&row[it], &field.inv(&head[it])?)));
            field.add_scaled(&mut row, &field.neg(&factor.unwrap_or_default()), head);
        }
        row
    }
}
