//! Which call each of the student's objects lies in.

use super::judges;
use super::mine::{Entry, blame};
use super::ours::{INSIDE, Run, holder};
use crate::error::{Error, Result, quote};
use crate::problem::Problem;
use itertools::Itertools;
use std::collections::BTreeSet;
use std::iter::successors;

/// Runs the decoder into the calls that the objects name. After it, each `at` says which call it means.
pub fn run(problem: &Problem, entries: &mut [Entry]) -> Result<Run> {
    for at in entries.iter_mut().filter_map(|entry| entry.at.as_mut()) {
        if at.ends_with(INSIDE.trim_end_matches('/')) {
            at.push('/');
        }
    }
    let mut run = entering(problem, entries)?;
    let mut has_moved = false;
    for entry in entries.iter_mut().filter(|entry| entry.at.is_none()) {
        entry.at = sub_call(&run, entry)?;
        has_moved |= entry.at.is_some();
    }
    if has_moved {
        run = entering(problem, entries)?;
    }
    for entry in entries {
        let holder = call_of(entry);
        let Some(first) = run.call(holder).first() else {
            let message = format!(
                "This run makes no call at {}, so there is nothing to judge this by.",
                quote(holder)
            );
            return Err(blame(entry.line, "at")(Error::input(message)));
        };
        if entry.algorithm.as_ref().is_some_and(|named| !is_called(&first.algorithm, named)) {
            let message = format!("This step of the run belongs to {}.", first.algorithm);
            return Err(blame(entry.line, "algorithm")(Error::input(message)));
        }
    }
    Ok(run)
}

pub fn call_of(entry: &Entry) -> &str {
    holder(entry.at.as_deref().unwrap_or_default())
}

fn is_called(algorithm: &str, name: &str) -> bool {
    algorithm == name || (algorithm, name) == ("sudan", "guruswami-sudan")
}

fn entering(problem: &Problem, entries: &[Entry]) -> Result<Run> {
    let outwards =
        |entry| successors(Some(call_of(entry)), |at| (!at.is_empty()).then(|| holder(at)));
    let holders: BTreeSet<_> =
        entries.iter().flat_map(|it| outwards(it).take(crate::limits::NESTING)).collect();
    Run::new(problem, &holders)
}

/// The inside of the one sub-call that an object's algorithm, kind or names can mean.
fn sub_call(run: &Run, entry: &Entry) -> Result<Option<String>> {
    let fits = |algorithm: &str| {
        let kinds = judges::rules(algorithm).map_or(&[][..], |rules| rules.kinds);
        let has = |name: &String| kinds.iter().any(|kind| kind.names().any(|known| known == name));
        match (&entry.algorithm, &entry.kind) {
            (Some(named), _) => is_called(algorithm, named),
            (None, Some(named)) => kinds.iter().any(|kind| kind.name == named),
            (None, None) => entry.values.keys().any(has),
        }
    };
    let outermost = run.call("");
    let is_published = |name| outermost.iter().any(|line| line.values.contains_key(name));
    let is_unnamed = entry.algorithm.is_none() && entry.kind.is_none();
    if outermost.first().is_none_or(|first| fits(&first.algorithm))
        || is_unnamed && entry.values.keys().any(is_published)
    {
        return Ok(None);
    }
    let called = outermost.iter().filter_map(|line| line.call.as_deref()).unique();
    let Some(algorithm) = called.into_iter().find(|algorithm| fits(algorithm)) else {
        return Ok(None);
    };
    let holders =
        outermost.iter().filter(|line| line.call.as_deref() == Some(algorithm)).collect_vec();
    match holders[..] {
        [only] => Ok(Some(format!("{}{INSIDE}", only.at))),
        _ => Err(Error::input(format!(
            "Line {} of your values is a step of {algorithm}, which this run calls {} times. Say which call, as in \"at\": \"{}/in\".",
            entry.line,
            holders.len(),
            holders[0].at
        ))),
    }
}
