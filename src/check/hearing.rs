//! Putting the student's values to the judges, in the order of the run.

use super::call::{Call, Line, Spelling};
use super::judge::{Claim, Explain, Fault, Judge, Wrong};
use super::mine::{Entry, blame};
use super::ours::{INSIDE, Run};
use super::report::{Report, WrongValue};
use super::{judges, matching, routing, slips};
use crate::algebra::field::{AnyField, FiniteField};
use crate::error::{Error, Result};
use crate::problem::Problem;
use crate::work;
use itertools::Itertools;
use std::collections::BTreeMap;
use std::rc::Rc;

/// Judges compute on symbols, so one of their operations takes about this many of a decoder's.
pub const SLOWNESS: u64 = 50;

pub struct Hearing<'a> {
    pub problem: &'a Problem,
    pub run: &'a Run,
}

/// The calls that are still to be judged, by the step that holds each.
type Pending<'a> = BTreeMap<&'a str, (Rc<Spelling>, Vec<Line>)>;

impl Hearing<'_> {
    /// With no link yet. Every value is read before any is judged, so that bad input is never half heard.
    pub fn report(&self, entries: &[Entry]) -> Result<Report> {
        let mut by_call = BTreeMap::<_, Vec<_>>::from([("", Vec::new())]);
        for entry in entries {
            let holder = routing::call_of(entry);
            for (end, _) in holder.match_indices(INSIDE) {
                by_call.entry(&holder[..end]).or_default();
            }
            by_call.entry(holder).or_default().push(entry);
        }
        let matched = |(holder, entries): (_, Vec<_>)| {
            let spelling = Rc::new(self.spelling(holder)?);
            let lines = matching::lines(&spelling, self.run.call(holder), &entries)?;
            Ok((holder, (spelling, lines)))
        };
        let mut pending: Pending = by_call.into_iter().map(matched).collect::<Result<_>>()?;
        let mut report = Report { right: true, checked: 0, first_wrong: None };
        self.hear("", None, &mut pending, &mut report)?;
        Ok(report)
    }

    pub fn field(&self) -> Result<AnyField> {
        self.problem
            .instance()
            .field()
            .map_or_else(|| FiniteField::new(2).map(AnyField::Finite), Ok)
    }

    pub fn spelling(&self, holder: &str) -> Result<Spelling> {
        let lines = self.run.call(holder);
        let algorithm = lines.first().map_or("this decoder", |line| &line.algorithm);
        let rules = judges::rules(algorithm)
            .ok_or_else(|| Error::input(format!("The steps of {algorithm} cannot be checked.")))?;
        let given = lines.iter().find_map(|line| line.values.get("variables")?.get().parse().ok());
        let variables = given.unwrap_or(self.problem.instance().variables());
        Ok(Spelling { rules, field: self.field()?, variables })
    }

    /// Judges one call, if the student has values in it, and gives back its lines.
    fn hear(
        &self,
        holder: &str,
        outer: Option<&Call>,
        pending: &mut Pending,
        report: &mut Report,
    ) -> Result<Vec<Line>> {
        let Some((spelling, lines)) = pending.remove(holder) else { return Ok(Vec::new()) };
        let call = Call { problem: self.problem, field: spelling.field.clone(), lines, outer };
        let judge = (spelling.rules.judge)(&call)?;
        for line in &call.lines {
            if report.right && pending.contains_key(line.at.as_str()) {
                line.inside.set(self.hear(&line.at, Some(&call), pending, report)?).ok();
            }
            let values =
                line.names().into_iter().filter_map(|name| Some((name, line.unjudged(name)?)));
            for (name, given) in values.collect_vec() {
                if !report.right || work::is_spent() {
                    break;
                }
                work::spend(call.lines.len() as u64 / SLOWNESS);
                let claim = Claim { call: &call, line, name, shape: line.shape(name), given };
                report.first_wrong = verdict(&*judge, &claim)?;
                report.right = report.first_wrong.is_none();
                if report.right {
                    line.accept(name);
                    report.checked += 1;
                }
            }
        }
        Ok(call.lines)
    }
}

fn verdict(judge: &dyn Judge, claim: &Claim) -> Result<Option<WrongValue>> {
    let Claim { line, name, given, .. } = *claim;
    let contradicts_place = || match line.identity.get(name) {
        Some(own) => {
            claim.equals(own.clone()).because(|| format!("This is the step at {}.", line.at))
        }
        None => Ok(()),
    };
    let verdict = contradicts_place()
        .and_then(|()| judge.judge(claim))
        .slip(|| slips::find(judge, claim).filter(|_| !line.identity.contains_key(name)));
    let Wrong { expected, why, slip } = match verdict {
        Ok(()) => return Ok(None),
        Err(Fault::Wrong(wrong)) => *wrong,
        Err(Fault::Refused(error)) => {
            return Err(blame(line.written(name).map_or(1, |written| written.line), name)(error));
        }
    };
    let [given, expected] =
        [given, &expected].map(|it| serde_json::to_value(it).unwrap_or_default());
    let message =
        slip.as_ref().map_or_else(|| why.clone(), |slip| format!("{why} {}", slip.advice));
    Ok(Some(WrongValue {
        at: line.at.clone(),
        kind: line.kind.to_owned(),
        name: name.to_owned(),
        given,
        expected,
        message,
        slip: slip.map(|slip| slip.name.to_owned()),
        link: None,
        naming: claim.call.naming(),
    }))
}
