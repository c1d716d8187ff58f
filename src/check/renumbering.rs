//! Slips in the numbers that say which step is meant. They put right values at the wrong steps, so
//! they are undone in all the steps of a kind at once.

use super::call::Line;
use super::datum::{Datum, Shape};
use super::hearing::Hearing;
use super::mine::Entry;
use super::ours::holder;
use super::report::{Report, WrongValue};
use super::routing;
use super::slips::{self, Context, Slip};
use crate::algebra::rational::Rational;
use crate::problem::json;
use std::rc::Rc;

/// The values that only number steps. A power or an exponent is the same however a program counts.
const COUNTED: [&str; 5] = ["index", "column", "round", "row", "place"];

/// The report, with such a slip named if undoing it makes every step of the wrong value's kind right.
pub fn explained(hearing: &Hearing, entries: &[Entry], mut report: Report) -> Report {
    let checked = report.checked;
    if let Some(wrong) = report.first_wrong.as_mut().filter(|wrong| wrong.slip.is_none())
        && let Some((name, slip)) = find(hearing, entries, wrong, checked)
    {
        let kind = &wrong.kind;
        wrong.message += &format!(" Look at “{name}” in your “{kind}” steps. {}", slip.advice);
        wrong.slip = Some(slip.name.to_owned());
    }
    report
}

fn find(
    hearing: &Hearing,
    entries: &[Entry],
    wrong: &WrongValue,
    checked: usize,
) -> Option<(&'static str, Slip)> {
    let call = holder(&wrong.at);
    let spelling = Rc::new(hearing.spelling(call).ok()?);
    let kind = spelling.rules.kind(&wrong.kind)?;
    let start = hearing.run.call(call).iter().find(|line| line.kind == "start")?;
    let start = Line::new(&spelling, spelling.rules.kind("start")?, "", Some(start.clone()));
    let (points, length) = slips::points_and_length(&start);
    let context = Context { field: &spelling.field, points: &points, length };

    let renumbered = |name: &'static str| {
        let shape = spelling.rules.shape(kind.name, name);
        let is_numbered = |entry: &Entry| {
            routing::call_of(entry) == call
                && entry.kind.as_ref().is_none_or(|named| named == kind.name)
                && entry.values.contains_key(name)
        };
        let numbered: Vec<_> = (0..entries.len()).filter(|&it| is_numbered(&entries[it])).collect();
        // One step that fits its neighbour is as likely to be a value that was not brought up to date.
        if numbered.len() < 2 && shape == Shape::Count && wrong.name != name {
            return None;
        }
        let first = hearing.run.call(call).iter().find(|line| line.kind == kind.name);
        let starts_at_one =
            first.and_then(|line| line.values.get(name)).is_some_and(|it| it.get() == "1");
        let from_zero = Slip::new(
            "from-zero",
            "It would be right if counting began at 0. These steps count from 1.",
        );
        let undo = |&index: &usize| {
            let given = Datum::from(json::number(&entries[index].values[name].json).ok()?);
            Some(match shape {
                Shape::Count if starts_at_one => {
                    vec![(from_zero.clone(), (given.number()? + &Rational::ONE).into())]
                }
                Shape::Count => {
                    vec![(slips::from_one(), (given.number()? - &Rational::ONE).into())]
                }
                _ => context.undo(shape, &given),
            })
        };
        let undone: Vec<_> = numbered.iter().map(undo).collect::<Option<_>>()?;
        let mends = |choice: &usize| {
            let mut entries = entries.to_vec();
            for (&index, undone) in numbered.iter().zip(&undone) {
                let json = serde_json::to_value(&undone[*choice].1).unwrap_or_default();
                entries[index]
                    .values
                    .entry(name.to_owned())
                    .and_modify(|written| written.json = json);
            }
            hearing.report(&entries).is_ok_and(|report| {
                report.checked > checked
                    && report.first_wrong.is_none_or(|next| next.kind != kind.name)
            })
        };
        let choice = (0..undone.first()?.len()).find(mends)?;
        Some((name, undone[0][choice].0.clone()))
    };
    kind.which.iter().copied().filter(|name| COUNTED.contains(name)).find_map(renumbered)
}
