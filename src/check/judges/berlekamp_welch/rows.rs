//! Comparing the rows of a system, whatever their order and scale.

use super::KeyEquation;
use super::layout::{Column, Layout, Rows};
use crate::algebra::field::{AnyField, Field};
use crate::algebra::rational::Rational;
use crate::check::slips::Slip;
use itertools::Itertools;
use std::collections::BTreeMap;

/// The column of the first entry that is not 0.
pub fn lead(row: &[Rational]) -> Option<usize> {
    row.iter().position(|entry| !entry.is_zero())
}

pub fn monic(field: &AnyField, row: &[Rational]) -> Vec<Rational> {
    let scale = lead(row).and_then(|lead| field.inv(&row[lead])).unwrap_or(Rational::ONE);
    row.iter().map(|entry| field.mul(entry, &scale)).collect()
}

/// Pairs off rows that are multiples of each other, and gives the student's that are left over, and ours.
pub fn strangers(
    field: &AnyField,
    ours: &[Vec<Rational>],
    given: &[Vec<Rational>],
) -> (Vec<usize>, Vec<usize>) {
    let mut unpaired = BTreeMap::<_, Vec<_>>::new();
    for (index, row) in ours.iter().enumerate().rev() {
        unpaired.entry(monic(field, row)).or_default().push(index);
    }
    let is_strange =
        |row: &Vec<Rational>| unpaired.get_mut(&monic(field, row)).and_then(Vec::pop).is_none();
    let strange = given.iter().positions(is_strange).collect();
    (strange, unpaired.into_values().flatten().sorted().collect())
}

/// Whether the system is right in some layout once E's columns, the right-hand side or both change sign.
pub fn sign_slip(equation: &KeyEquation, given: &Rows) -> Option<Slip> {
    let field = &equation.field;
    let choices = [
        (true, false, "E’s columns"),
        (false, true, "the right-hand side"),
        (true, true, "E’s columns and the right-hand side"),
    ];
    Layout::usual(equation).into_iter().find_map(|layout| {
        let is_same_size = given.len() == equation.points.len() && given.iter().all(|row| row.len() == layout.0.len());
        let equations = is_same_size.then(|| layout.rows(equation))?;
        choices.into_iter().find_map(|(in_locator, on_the_right, what)| {
            let entry = |(entry, column): (&Rational, &Column)| match column {
                Column::Locator(_) if in_locator => field.neg(entry),
                Column::RightHandSide if on_the_right => field.neg(entry),
                _ => entry.clone(),
            };
            let undone = given.iter().map(|row| row.iter().zip(&layout.0).map(entry).collect()).collect_vec();
            let advice = format!("It would be right with the opposite sign in {what}. A term changes sign when it crosses the equals sign.");
            (undone != *given && strangers(field, &equations, &undone).0.is_empty()).then(|| Slip::new("sign", advice))
        })
    })
}
