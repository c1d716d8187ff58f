//! Our own run, as its published lines: those of the outermost call, and of each that the student names.

use crate::error::{Error, Result};
use crate::limits;
use crate::problem::Problem;
use crate::steps;
use crate::trace::{Cursor, Place};
use serde_json::value::RawValue;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow;
use std::rc::Rc;

/// Separates a step from the place inside the call that it makes.
pub const INSIDE: &str = "/in/";

/// One line of the trace. Its values stay text until a judge asks for them.
pub struct Published {
    pub at: String,
    pub kind: String,
    pub algorithm: String,
    pub call: Option<String>,
    pub values: BTreeMap<String, Box<RawValue>>,
}

/// The lines of each call, by the place of the step that holds it. The outermost is at "".
pub struct Run(BTreeMap<String, Vec<Rc<Published>>>);

impl Run {
    pub fn new(problem: &Problem, holders: &BTreeSet<&str>) -> Result<Self> {
        let enters = |path: &[Place]| holders.contains(Cursor(path.to_vec()).to_string().as_str());
        let (mut calls, mut bytes, mut is_too_long) = (BTreeMap::<_, Vec<_>>::new(), 0, false);
        steps::walk(problem, enters, |step| {
            let text = step.to_json();
            bytes += text.len();
            let mut values = text.split([',', '"']);
            is_too_long =
                bytes > limits::TEXT_BYTES || values.any(|it| it.len() > limits::NUMBER_LENGTH);
            if is_too_long {
                return ControlFlow::Break(());
            }
            let line = Published::read(&text);
            calls.entry(holder(&line.at).to_owned()).or_default().push(Rc::new(line));
            ControlFlow::Continue(())
        })?;
        if is_too_long {
            return Err(Error::over_budget(
                "The steps of this run are too large to check. Try your decoder on a smaller problem.",
            ));
        }
        Ok(Self(calls))
    }

    pub fn call(&self, holder: &str) -> &[Rc<Published>] {
        self.0.get(holder).map_or(&[], Vec::as_slice)
    }
}

/// The step that holds the call in which a place lies.
pub fn holder(at: &str) -> &str {
    at.rsplit_once(INSIDE).map_or("", |(holder, _)| holder)
}

impl Published {
    fn read(text: &str) -> Self {
        let mut values: BTreeMap<String, Box<RawValue>> =
            serde_json::from_str(text).unwrap_or_default();
        values.remove("version");
        let mut take = |key| serde_json::from_str::<String>(values.remove(key)?.get()).ok();
        let [at, kind, algorithm] =
            ["at", "kind", "algorithm"].map(|key| take(key).unwrap_or_default());
        Self { at, kind, algorithm, call: take("call"), values }
    }
}
