//! What the judge of one algorithm is asked, and how it answers.

use super::call::{Call, Line};
use super::datum::{Datum, Shape, ratio};
use super::{common, difference, slips::Slip};
use crate::algebra::field::AnyField;
use crate::error::{Error, Result};
use serde_json::Value;

/// All that checking knows of one algorithm.
pub struct Rules {
    pub algorithm: &'static str,
    /// In the run's order.
    pub kinds: &'static [Kind],
    /// By `name`, or by `kind.name`. They come before those that all algorithms share.
    pub shapes: &'static [(&'static str, Shape)],
    /// The names that mean their last step, where the student names none.
    pub running: &'static [&'static str],
    pub judge: fn(&Call) -> Result<Box<dyn Judge>>,
}

impl Rules {
    pub fn kind(&self, name: &str) -> Option<&'static Kind> {
        self.kinds.iter().find(|kind| kind.name == name)
    }

    pub fn shape(&self, kind: &str, name: &str) -> Shape {
        let own = self.shapes.iter().find(|(key, _)| key.split_once('.') == Some((kind, name)));
        let any = || self.shapes.iter().chain(common::SHAPES).find(|(key, _)| *key == name);
        own.or_else(any).map_or(Shape::Plain, |(_, shape)| *shape)
    }
}

#[derive(Clone, Copy)]
pub struct Kind {
    pub name: &'static str,
    /// The values that say which step of this kind a line is.
    pub which: &'static [&'static str],
    /// The others, in the order in which they are judged.
    pub values: &'static [&'static str],
    pub is_found_by_values: bool,
}

impl Kind {
    pub const fn new(
        name: &'static str,
        which: &'static [&'static str],
        values: &'static [&'static str],
    ) -> Self {
        Self { name, which, values, is_found_by_values: false }
    }

    /// For steps that a right run may take in another order, so that `at` need not agree with `which`.
    pub const fn found_by_values(self) -> Self {
        Self { is_found_by_values: true, ..self }
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.which.iter().chain(self.values).copied()
    }
}

/// Judges the values of one call, one at a time and in the run's order. Every earlier value of the
/// student's is right. It is asked again with each slip undone, so it must keep no state of its answers.
pub trait Judge {
    fn judge(&self, claim: &Claim) -> Verdict;
}

pub type Verdict = std::result::Result<(), Fault>;

pub enum Fault {
    Wrong(Box<Wrong>),
    /// The value cannot be judged.
    Refused(Error),
}

pub struct Wrong {
    /// A right value that fits the student's others.
    pub expected: Datum,
    pub why: String,
    pub slip: Option<Slip>,
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

/// One value of the student's.
#[derive(Clone, Copy)]
pub struct Claim<'a> {
    pub call: &'a Call<'a>,
    pub line: &'a Line,
    pub name: &'a str,
    pub shape: Shape,
    pub given: &'a Datum,
}

impl Claim<'_> {
    pub fn kind(&self) -> &str {
        self.line.kind
    }

    pub fn field(&self) -> &AnyField {
        &self.call.field
    }

    pub fn ours(&self) -> Datum {
        self.line.ours(self.name)
    }

    /// As it was written.
    pub fn raw(&self) -> &Value {
        self.line.written(self.name).map_or(&Value::Null, |written| &written.json)
    }

    /// Right if it is our value.
    pub fn same(&self) -> Verdict {
        match (self.kind(), self.name) {
            _ if !self.line.is_ours() && !self.given.is_null() => {
                self.wrong(Datum::Null, self.no_such_step())
            }
            ("result", "errors") => common::errors(self),
            _ => self.equals(self.ours()),
        }
    }

    pub fn equals(&self, expected: impl Into<Datum>) -> Verdict {
        let expected = expected.into();
        if self.shape.equal(self.given, &expected) {
            return Ok(());
        }
        let why = difference::first(self.shape, self.given, &expected, self.call.naming());
        self.wrong(expected, why)
    }

    /// Right if it is this times an element that is not 0.
    pub fn multiple_of(&self, expected: impl Into<Datum>) -> Verdict {
        let expected = expected.into();
        let length = |datum: &Datum| datum.list().map(<[_]>::len);
        let is_other_length = self.shape != Shape::Poly && length(self.given) != length(&expected);
        if is_other_length || self.given.is_null() || expected.is_null() {
            return self.equals(expected);
        }
        if ratio(self.field(), self.given, &expected).is_some() {
            return Ok(());
        }
        self.wrong(
            expected,
            "Any nonzero multiple of the expected value is right, and yours is not one.",
        )
    }

    pub fn wrong(&self, expected: impl Into<Datum>, why: impl Into<String>) -> Verdict {
        let wrong = Wrong { expected: expected.into(), why: why.into(), slip: None };
        Err(Fault::Wrong(Box::new(wrong)))
    }

    pub fn slipped(
        &self,
        expected: impl Into<Datum>,
        why: impl Into<String>,
        slip: Slip,
    ) -> Verdict {
        self.wrong(expected, why).slip(|| Some(slip))
    }

    fn no_such_step(&self) -> String {
        let kind = self.kind();
        match self.call.of_kind(kind).filter(|line| line.is_ours()).count() {
            0 => format!("On this input the decoder takes no “{kind}” step."),
            1 => format!("On this input the decoder takes one “{kind}” step, and this is not it."),
            count => format!(
                "On this input the decoder takes {count} “{kind}” steps, and this is none of them."
            ),
        }
    }
}

/// The refusal of a value that rests on a choice which the student has not shown.
pub fn needs(what: &str) -> Verdict {
    let message = format!(
        "This is not our run’s value, but it may be right for your choices. To have it judged, add your {what}."
    );
    Err(Error::input(message).into())
}

/// What a judge may add to a verdict of wrong.
pub trait Explain {
    /// Puts these sentences first.
    fn because(self, why: impl FnOnce() -> String) -> Self;
    /// Names a slip, unless one is named already.
    fn slip(self, find: impl FnOnce() -> Option<Slip>) -> Self;
    /// Refuses instead, if this names something that the student has left out and that may make it right.
    fn unless_missing(self, find: impl FnOnce() -> Option<&'static str>) -> Self;
}

impl Explain for Verdict {
    fn because(mut self, why: impl FnOnce() -> String) -> Self {
        if let Err(Fault::Wrong(wrong)) = &mut self {
            wrong.why = format!("{} {}", why(), wrong.why);
        }
        self
    }

    fn slip(mut self, find: impl FnOnce() -> Option<Slip>) -> Self {
        if let Err(Fault::Wrong(wrong)) = &mut self {
            wrong.slip = wrong.slip.take().or_else(find);
        }
        self
    }

    fn unless_missing(self, find: impl FnOnce() -> Option<&'static str>) -> Self {
        match self {
            Err(Fault::Wrong(_)) => find().map_or(self, needs),
            _ => self,
        }
    }
}
