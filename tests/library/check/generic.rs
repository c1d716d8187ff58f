//! What must hold of every algorithm's judge.

use super::{assert_right, lines, report};
use decodelab::internal::{AnyField, Random};
use decodelab::{Field, FiniteField, Problem, Rational, Report};
use itertools::Itertools;
use serde_json::{Value, json};

/// The keys of a line that are not values.
const LABELS: [&str; 5] = ["at", "kind", "call", "algorithm", "version"];

/// How many numbers of one value are changed, each on its own.
const CHANGES: usize = 3;

/// One line of the run, with one of its values changed.
pub struct Change<'a> {
    pub problem: &'a Problem,
    pub line: &'a Value,
    pub name: &'a str,
    pub changed: &'a Value,
}

/// The run is right however it is matched, and so is any part of it. Any change to it is caught at its line.
pub fn holds(problem: &Problem) {
    holds_unless(problem, &|_| false);
}

/// `is_valid` must prove, by other means, that a change which was not caught is right too.
pub fn holds_unless(problem: &Problem, is_valid: &dyn Fn(&Change) -> bool) {
    let (run, mut random) = (lines(problem), Random::new(3));
    every_matching_is_right(problem, &run, &mut random);
    for _ in 0..4 {
        let mut part = run.clone();
        for line in &mut part {
            line.as_object_mut().unwrap().retain(|key, _| key == "at" || random.below(3) == 0);
        }
        if part.iter().any(|line| names(line).next().is_some()) {
            assert_right(problem, part);
        }
    }
    // A sub-call's algorithm has tests of its own, so one change to each value of each kind of step is enough at each depth.
    let step = |(index, line): &(usize, &Value)| {
        let depth = line["at"].as_str().unwrap().matches("/in/").count();
        (
            depth,
            line["algorithm"].to_string(),
            line["kind"].to_string(),
            (depth == 0).then_some(*index),
        )
    };
    for (index, line) in run.iter().enumerate().unique_by(step) {
        let most = if line["at"].as_str().unwrap().contains("/in/") { 1 } else { usize::MAX };
        for name in names(line) {
            for changed in
                changes(&field_of(problem), &line[name], &mut random).into_iter().take(most)
            {
                let mut mine = run.clone();
                mine[index][name] = changed.clone();
                let Report { checked, first_wrong: wrong, .. } = report(problem, mine.clone());
                if let Some(wrong) =
                    wrong.as_ref().filter(|it| line["at"] == it.at && it.name == name)
                {
                    let expected: Value = serde_json::from_str(&wrong.expected()).unwrap();
                    mine[index][name] = expected.clone();
                    let is_mended = expected.is_null() || report(problem, mine).checked > checked;
                    assert!(
                        is_mended,
                        "what is expected must be right: {wrong:?}\n{}",
                        problem.to_json()
                    );
                }
                let is_caught = wrong.as_ref().is_some_and(|wrong| line["at"] == wrong.at);
                assert!(
                    is_caught || is_valid(&Change { problem, line, name, changed: &changed }),
                    "{name} = {changed} in {line} gave {wrong:?}\n{}",
                    problem.to_json()
                );
            }
        }
    }
}

fn every_matching_is_right(problem: &Problem, run: &[Value], random: &mut Random) {
    let whole = decodelab::check(problem, &run.iter().join("\n")).unwrap();
    assert!(whole.right, "{whole}\n{}", problem.to_json());
    assert_eq!(whole.checked, run.iter().map(|line| names(line).count()).sum::<usize>());

    let shuffled = random.sample(run.len(), run.len()).into_iter().map(|it| &run[it]).collect_vec();
    assert_eq!(report(problem, json!({"steps": shuffled})), whole);

    // By kind: of its place, a line keeps only the call that it lies in.
    let by_kind = |line: &Value| {
        let (mut line, at) = (line.clone(), line["at"].as_str().unwrap());
        line["at"] = json!(at.rsplit_once("/in/").map(|(holder, _)| format!("{holder}/in")));
        line
    };
    assert_eq!(report(problem, shuffled.into_iter().map(by_kind).collect_vec()), whole);

    let which =
        ["column", "power", "index", "place", "representative", "round", "prefix", "monomial"];
    let mut in_order = run.iter().map(by_kind).collect_vec();
    for line in &mut in_order {
        line.as_object_mut().unwrap().retain(|key, _| !which.contains(&key.as_str()));
    }
    assert_right(problem, in_order);
}

fn names(line: &Value) -> impl Iterator<Item = &str> {
    line.as_object().unwrap().keys().map(String::as_str).filter(|key| !LABELS.contains(key))
}

pub fn field_of(problem: &Problem) -> AnyField {
    problem.instance().field().unwrap_or_else(|| AnyField::Finite(FiniteField::new(2).unwrap()))
}

/// The value with one of its numbers changed, with its last entry left out, and as null.
fn changes(field: &AnyField, value: &Value, random: &mut Random) -> Vec<Value> {
    let leaves = leaves(value, "");
    let change = |leaf: usize| {
        let mut changed = value.clone();
        let leaf = changed.pointer_mut(&leaves[leaf]).unwrap();
        *leaf = match (&*leaf, serde_json::from_value::<Rational>(leaf.clone())) {
            (_, Ok(number)) if field.contains(&number) => json!(field.add(&number, &Rational::ONE)),
            (_, Ok(number)) => json!(number + Rational::ONE),
            (Value::Bool(flag), _) => json!(!flag),
            (Value::Array(_), _) => return None,
            _ => json!(1),
        };
        Some(changed).filter(|_| !value.is_null())
    };
    let mut changes =
        random.sample(leaves.len(), CHANGES).into_iter().filter_map(change).collect_vec();
    let shorter =
        value.as_array().and_then(|list| list.split_last()).filter(|(last, _)| **last != 0);
    changes.extend(shorter.map(|(_, rest)| json!(rest)));
    changes.extend((!value.is_null()).then_some(Value::Null));
    changes
}

fn leaves(value: &Value, path: &str) -> Vec<String> {
    let inside = |(key, item): (String, _)| leaves(item, &format!("{path}/{key}"));
    match value {
        Value::Array(items) => {
            (0..).map(|it: usize| it.to_string()).zip(items).flat_map(inside).collect()
        }
        Value::Object(items) => {
            items.keys().cloned().zip(items.values()).flat_map(inside).collect()
        }
        _ => vec![path.to_owned()],
    }
}

impl Change<'_> {
    pub fn numbers(&self, value: &Value) -> Option<Vec<Rational>> {
        serde_json::from_value(value.clone()).ok()
    }

    /// Whether the changed list is the old one times an element that is not 0.
    pub fn is_multiple(&self) -> bool {
        let field = field_of(self.problem);
        let Some((old, new)) = self.numbers(&self.line[self.name]).zip(self.numbers(self.changed))
        else {
            return false;
        };
        let monic = |list: &[Rational]| {
            let scale = list.iter().find_map(|entry| field.inv(entry))?;
            Some(list.iter().map(|entry| field.mul(entry, &scale)).collect_vec())
        };
        monic(&old).is_some() && monic(&old) == monic(&new)
    }
}
