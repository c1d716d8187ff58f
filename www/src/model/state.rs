//! All that decides what a lab shows, and the pure reducer that changes it.

use crate::model::{Lab, Preset};
use decodelab::Problem;
use decodelab::internal::{AnyField, trace::Cursor};
use std::collections::BTreeMap;
use std::rc::Rc;
use yew::Reducible;

const UNDO_DEPTH: usize = 100;
/// A hundred of the largest words would take over a gigabyte.
const UNDO_SYMBOLS: usize = 1 << 21;

#[derive(Clone, Debug, PartialEq)]
pub struct LabState {
    pub lab: &'static Lab,
    pub problem: Problem,
    /// Where the user asked to be. After an edit, the player shows the nearest place that exists.
    pub cursor: Cursor,
    pub options: BTreeMap<String, String>,
}

impl LabState {
    pub fn of_preset(lab: &'static Lab, preset: &Preset) -> Self {
        Self {
            lab,
            problem: preset.problem.clone(),
            cursor: Cursor::default(),
            options: preset.options.clone(),
        }
    }

    /// The lab's opening example.
    pub fn opening(lab: &'static Lab) -> Self {
        Self::of_preset(lab, &lab.presets()[0])
    }

    /// The preset whose problem this still is. Options tell apart those that share one.
    pub fn preset(&self) -> Option<&'static Preset> {
        let holds = |(key, value): &(&String, &String)| self.options.get(*key) == Some(value);
        let alike = self.lab.presets().iter().rev().filter(|preset| preset.problem == self.problem);
        alike.max_by_key(|preset| {
            2 * preset.options.iter().filter(holds).count() as isize - preset.options.len() as isize
        })
    }

    /// A link adds to a preset's options, so it cannot name one that has an option since dropped.
    pub fn linkable_preset(&self) -> Option<&'static Preset> {
        self.preset()
            .filter(|preset| preset.options.keys().all(|key| self.options.contains_key(key)))
    }

    pub fn option(&self, key: &str) -> Option<&str> {
        self.options.get(key).map(String::as_str)
    }

    /// The choice that an option names; failing that, the first.
    pub fn choice<T: Copy>(&self, key: &str, named: &[(T, &str)]) -> T {
        named.iter().find(|(_, name)| self.option(key) == Some(name)).unwrap_or(&named[0]).0
    }

    pub fn number(&self, key: &str) -> Option<usize> {
        self.option(key)?.parse().ok()
    }

    pub fn field(&self) -> AnyField {
        self.problem.instance().field().unwrap_or(AnyField::Rationals)
    }

    pub fn is_on(&self, key: &str) -> bool {
        self.option(key) == Some("on")
    }

    pub fn shows_truth(&self) -> bool {
        self.option("truth") != Some("off") && !self.is_on("exercise")
    }

    /// With none of its questions answered.
    pub fn unmarked(mut self) -> Self {
        self.options.retain(|key, _| !["marks", "score"].contains(&key.as_str()));
        self
    }

    /// As one who only watches would see it.
    pub fn watched(mut self) -> Self {
        self.options.retain(|key, _| !["predict", "exercise", "start"].contains(&key.as_str()));
        self.unmarked()
    }
}

pub enum Action {
    Go(Cursor),
    SetOption(&'static str, String),
    /// Another problem, at the same place in the run.
    Edit(Problem),
    /// Another example altogether.
    Open(LabState),
    Undo,
    Redo,
}

impl Action {
    pub fn switch(key: &'static str, is_on: bool) -> Self {
        Self::SetOption(key, if is_on { "on" } else { "off" }.to_owned())
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct History {
    pub past: Vec<LabState>,
    pub present: LabState,
    pub future: Vec<LabState>,
}

impl History {
    pub fn new(present: LabState) -> Self {
        Self { past: Vec::new(), present, future: Vec::new() }
    }

    fn record(&mut self, next: LabState) {
        if next != self.present {
            self.past.push(std::mem::replace(&mut self.present, next));
            let mut symbols = 0;
            let kept = self.past.iter().rev().take(UNDO_DEPTH).take_while(|state| {
                symbols += state.problem.instance().size();
                symbols <= UNDO_SYMBOLS
            });
            let dropped = self.past.len() - kept.count();
            self.past.drain(..dropped);
            self.future.clear();
        }
    }
}

impl Reducible for History {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut history = Rc::unwrap_or_clone(self);
        let Self { past, present, future } = &mut history;
        match action {
            Action::Go(cursor) => present.cursor = cursor,
            Action::SetOption(key, value) => drop(present.options.insert(key.to_owned(), value)),
            Action::Edit(_) if present.is_on("exercise") => {}
            Action::Edit(problem) => {
                let next = LabState { problem, ..present.clone() }.unmarked();
                history.record(next);
            }
            Action::Open(next) => history.record(next),
            Action::Undo => {
                future.extend(past.pop().map(|earlier| std::mem::replace(present, earlier)))
            }
            Action::Redo => {
                past.extend(future.pop().map(|later| std::mem::replace(present, later)))
            }
        }
        Rc::new(history)
    }
}
