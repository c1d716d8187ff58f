//! All that decides what a lab shows, and the actions that change it.

use crate::model::{Lab, Preset};
use decodelab::Problem;
use decodelab::internal::problem::families::crt::CrtProblem;
use decodelab::internal::{AnyField, BlockProblem, PointsProblem, WordProblem, trace::Cursor};
use std::collections::BTreeMap;
use teaching::protocol::Run;

/// What a student has earned on one problem.
pub const EARNED: [&str; 2] = ["marks", "score"];
/// On where the user's own word has since been given a message, and so looks like an example.
const OWN: &str = "own";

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

    pub fn lesson(&self) -> &'static str {
        self.preset().and_then(|preset| preset.lesson.as_deref()).unwrap_or(self.lab.lesson)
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

    /// The algorithm to record, where several could be: a lab's topic, or a choice among decoders.
    pub fn favourite(&self) -> Option<String> {
        self.option("topic").or(self.option("decoder")).map(str::to_owned)
    }

    /// The run on screen, as the command line finds it in the saved file.
    pub fn run(&self) -> Run {
        Run { problem: self.problem.clone(), decoder: self.option("decoder").map(str::to_owned) }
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
        self.options.retain(|key, _| !EARNED.contains(&key.as_str()));
        self
    }

    /// As it is handed out: with no marks, and an exercise back at its start.
    pub fn for_others(mut self) -> Self {
        if self.is_on("exercise") {
            self.cursor =
                self.option("start").and_then(|start| start.parse().ok()).unwrap_or_default();
        }
        self.unmarked()
    }

    /// Whether the word or the points are the user's data, which nothing may replace unasked.
    pub fn holds_own_word(&self) -> bool {
        (self.is_on(OWN) || !has_message(&self.problem)) && self.preset().is_none()
    }

    /// With the same word, changed.
    pub fn edited(&self, problem: Problem) -> Self {
        let mut next = Self { problem, ..self.clone() }.unmarked();
        if self.holds_own_word() && has_message(&next.problem) {
            next.options.insert(OWN.to_owned(), "on".to_owned());
        }
        next
    }

    /// With another word in place of this one.
    pub fn replaced(&self, problem: Problem) -> Self {
        let mut next = Self { problem, ..self.clone() }.unmarked();
        next.options.remove(OWN);
        next
    }

    /// As one who only watches would see it.
    pub fn watched(mut self) -> Self {
        self.options.retain(|key, _| {
            !["predict", "exercise", "start", "end", "solutions", "check"].contains(&key.as_str())
        });
        self.unmarked()
    }
}

pub fn has_message(problem: &Problem) -> bool {
    problem.get::<WordProblem>().is_some_and(|word| word.sent.is_some())
        || problem.get::<BlockProblem>().is_some_and(|blocks| blocks.sent.is_some())
        || problem.get::<PointsProblem>().is_some_and(|points| points.sent.is_some())
        || problem.get::<CrtProblem>().is_some_and(|residues| residues.sent.is_some())
}

/// What a drag changes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Patch {
    pub problem: Option<Problem>,
    pub options: Vec<(&'static str, String)>,
}

impl Patch {
    pub fn option(key: &'static str, value: impl ToString) -> Self {
        Self { problem: None, options: vec![(key, value.to_string())] }
    }

    pub fn applied(&self, state: &LabState) -> LabState {
        let changed = self.problem.clone().filter(|problem| *problem != state.problem);
        let mut next = changed.map_or_else(|| state.clone(), |problem| state.edited(problem));
        next.options
            .extend(self.options.iter().map(|(key, value)| ((*key).to_owned(), value.clone())));
        next
    }
}

pub enum Action {
    /// Shown while a drag lasts, but kept out of the history and the address. `None` calls the drag off.
    Drag(Option<Patch>),
    /// Ends a drag, or makes the same change by a key.
    Drop(Patch),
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
    /// Whether a lab whose example is fixed may still do it.
    pub fn only_looks(&self) -> bool {
        match self {
            Self::Go(_) | Self::SetOption(..) | Self::Drag(None) => true,
            Self::Drag(Some(patch)) | Self::Drop(patch) => patch.problem.is_none(),
            Self::Edit(_) | Self::Open(_) | Self::Undo | Self::Redo => false,
        }
    }

    pub fn switch(key: &'static str, is_on: bool) -> Self {
        Self::SetOption(key, if is_on { "on" } else { "off" }.to_owned())
    }
}
