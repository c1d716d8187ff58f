//! What a student has typed, and the text that it makes for the checker.

use super::boxes::{Boxes, ValueBox};
use decodelab::{Error, Report};
use itertools::Itertools;
use serde_json::{Value, json};
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

/// The texts of the panel, which outlive it. The shell provides them as a context.
#[derive(Clone, Default)]
pub struct Drafts {
    texts: Rc<RefCell<BTreeMap<String, Rc<str>>>>,
    /// Set by the panel's button. A panel that a link opens must leave the focus alone.
    pub wants_focus: Rc<Cell<bool>>,
}

impl PartialEq for Drafts {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.texts, &other.texts)
    }
}

impl Drafts {
    /// Those of the site's own labs, which outlast a visit to a lesson.
    pub fn of_page() -> Self {
        thread_local!(static OF_PAGE: Drafts = Drafts::default());
        OF_PAGE.with(Self::clone)
    }

    pub fn get(&self, id: &str) -> Rc<str> {
        self.texts.borrow().get(id).cloned().unwrap_or_default()
    }

    pub fn set(&self, id: &str, text: Rc<str>) {
        self.texts.borrow_mut().insert(id.to_owned(), text);
    }
}

/// One box, at one step.
#[derive(Clone, Debug, PartialEq)]
pub struct Slot {
    /// Its key among the drafts.
    pub id: String,
    pub value: ValueBox,
    /// Of a repeated box: the index of its round or monomial.
    pub choice: Option<usize>,
    /// The name and the value that say which step that is.
    pub which: Option<(&'static str, Value)>,
}

impl Slot {
    /// In the order on screen. `scope` keeps those of each lab and algorithm apart.
    pub fn all(scope: &str, Boxes { repeated, once, .. }: &Boxes) -> Vec<Self> {
        let slot = |value: &ValueBox, choice, which: Option<(_, Value)>| {
            let step = which.as_ref().map(|(_, step)| step.to_string()).unwrap_or_default();
            Self {
                id: format!("{scope} {step} {}", value.name),
                value: value.clone(),
                choice,
                which,
            }
        };
        let again = repeated.iter().flat_map(|repeated| {
            let steps = repeated.choices.iter().enumerate().cartesian_product(&repeated.boxes);
            steps.map(|((index, (step, _)), value)| {
                slot(value, Some(index), Some((repeated.key, step.clone())))
            })
        });
        again.chain(once.iter().map(|value| slot(value, None, None))).collect()
    }
}

/// The pasted text, then an object for each step with a box that is filled.
#[derive(Clone, Debug, PartialEq)]
pub struct Submission {
    pub text: Rc<str>,
    /// The box that each line after the pasted ones came from.
    sources: BTreeMap<usize, Slot>,
}

impl Submission {
    pub fn new(pasted: &str, slots: &[Slot], drafts: &Drafts) -> Self {
        let filled = slots.iter().filter(|slot| !drafts.get(&slot.id).trim().is_empty());
        let (mut text, mut sources) = (pasted.trim_end().to_owned(), BTreeMap::new());
        let mut line = 1 + text.matches('\n').count();
        for ((kind, which), step) in &filled.chunk_by(|slot| (slot.value.kind, &slot.which)) {
            let kind = (!kind.is_empty()).then(|| ("kind", json!(kind)));
            let mut pairs =
                kind.iter().chain(which).map(|(key, value)| format!("\"{key}\":{value},"));
            text += &format!("\n{{{}", pairs.join(""));
            let values = step.map(|slot| {
                line += 1;
                sources.insert(line, slot.clone());
                format!("\"{}\":{}", slot.value.name, json!(drafts.get(&slot.id).trim()))
            });
            text += &format!("{}}}", values.format(",\n"));
        }
        Self { text: text.into(), sources }
    }

    /// The checker also counts each round or monomial that the panel named, which the student never typed.
    pub fn recounted(&self, mut report: Report) -> Report {
        let steps = self.sources.values().filter_map(|slot| Some((slot.choice?, slot.value.kind)));
        match steps.dedup().count() {
            0 => {}
            named if report.right => report.checked = report.checked.saturating_sub(named),
            // How many of them came before the wrong value is not known, so no count is given.
            _ => report.checked = 0,
        }
        report
    }

    /// The box that a refusal is about, with its message, which then needs no line number.
    pub fn blamed(&self, error: &Error) -> Option<(&Slot, String)> {
        let (line, rest) = error.message().strip_prefix("Line ")?.split_once(' ')?;
        let message = rest.split_once(": ").map_or(rest, |(_, message)| message);
        Some((self.sources.get(&line.parse().ok()?)?, message.to_owned()))
    }
}
