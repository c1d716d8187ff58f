//! One call of our run, with the student's values set beside its steps.

use super::datum::{Datum, Shape};
use super::difference::Naming;
use super::judge::{Kind, Rules};
use super::mine::{self, Written};
use super::ours::Published;
use super::reading::Reader;
use crate::algebra::field::AnyField;
use crate::error::{Error, Result};
use crate::problem::Problem;
use crate::work;
use std::cell::{Cell, OnceCell};
use std::collections::BTreeMap;
use std::rc::Rc;

pub struct Call<'a> {
    pub problem: &'a Problem,
    pub field: AnyField,
    /// Ours, and in their places the student's steps that our run does not have.
    pub lines: Vec<Line>,
    pub outer: Option<&'a Call<'a>>,
}

impl Call<'_> {
    pub fn naming(&self) -> Naming {
        Naming::of(self.start().spelling.rules.algorithm)
    }

    pub fn start(&self) -> &Line {
        self.of_kind("start").next().unwrap_or(&self.lines[0])
    }

    pub fn of_kind<'a>(&'a self, kind: &'a str) -> impl DoubleEndedIterator<Item = &'a Line> {
        self.lines.iter().filter(move |line| line.kind == kind)
    }

    /// Nearest first.
    pub fn before(&self, line: &Line) -> impl Iterator<Item = &Line> {
        self.lines[..line.position].iter().rev()
    }
}

/// What all the values of a call are read by.
pub struct Spelling {
    pub rules: &'static Rules,
    pub field: AnyField,
    pub variables: usize,
}

pub struct Line {
    pub kind: &'static str,
    /// Of a step that our run does not have, that of the nearest one that it has.
    pub at: String,
    /// Whether the student named only its kind, so that it was taken for the next step of that kind.
    pub is_guessed: bool,
    pub(super) position: usize,
    pub(super) published: Option<Rc<Published>>,
    /// Those of the kind's values that say which step this is, as far as they are known.
    pub(super) identity: BTreeMap<&'static str, Datum>,
    pub(super) inside: OnceCell<Vec<Line>>,
    mine: BTreeMap<String, Mine>,
    spelling: Rc<Spelling>,
}

struct Mine {
    written: Written,
    datum: Datum,
    is_right: Cell<bool>,
}

impl Line {
    pub(super) fn new(
        spelling: &Rc<Spelling>,
        kind: &'static Kind,
        at: &str,
        published: Option<Rc<Published>>,
    ) -> Self {
        let (identity, inside, mine) = Default::default();
        let (at, spelling) = (at.to_owned(), spelling.clone());
        let mut line = Self {
            kind: kind.name,
            at,
            is_guessed: false,
            position: 0,
            published,
            identity,
            inside,
            mine,
            spelling,
        };
        if line.is_ours() {
            line.identity = kind.which.iter().map(|&name| (name, line.ours(name))).collect();
        }
        line
    }

    /// Whether our run has this step.
    pub fn is_ours(&self) -> bool {
        self.published.is_some()
    }

    /// Null where our run does not have it.
    pub fn ours(&self, name: &str) -> Datum {
        let raw = self.published.as_ref().and_then(|published| published.values.get(name));
        work::spend(raw.map_or(0, |raw| raw.get().len() as u64));
        let Some(json) = raw.and_then(|raw| mine::parse(raw.get()).ok()) else {
            return Datum::Null;
        };
        let reader = Reader { field: &self.spelling.field, variables: None };
        match reader.read(self.shape(name), &json) {
            Ok(Datum::Terms(zero)) if zero.degree().is_none() => {
                self.read(name, &json).unwrap_or(Datum::Terms(zero))
            }
            read => read.or_else(|_| reader.read(Shape::Plain, &json)).unwrap_or(Datum::Null),
        }
    }

    /// The student's value, once it has been found right.
    pub fn mine(&self, name: &str) -> Option<Datum> {
        self.mine.get(name).filter(|mine| mine.is_right.get()).map(|mine| mine.datum.clone())
    }

    /// The student's value, right or not.
    pub fn unjudged(&self, name: &str) -> Option<&Datum> {
        self.mine.get(name).map(|mine| &mine.datum)
    }

    pub fn value(&self, name: &str) -> Datum {
        self.mine(name).unwrap_or_else(|| self.ours(name))
    }

    /// One of the values that say which step this is.
    pub fn which(&self, name: &str) -> Datum {
        self.identity.get(name).cloned().unwrap_or(Datum::Null)
    }

    /// The lines of the call that this step holds, if the student gave values in it.
    pub fn inside(&self) -> &[Self] {
        self.inside.get().map_or(&[], Vec::as_slice)
    }

    pub(super) fn has_mine(&self) -> bool {
        !self.mine.is_empty()
    }

    pub(super) fn shape(&self, name: &str) -> Shape {
        self.spelling.rules.shape(self.kind, name)
    }

    pub(super) fn written(&self, name: &str) -> Option<&Written> {
        self.mine.get(name).map(|mine| &mine.written)
    }

    /// Every name that this step may have, in the order in which they are judged.
    pub(super) fn names(&self) -> Vec<&str> {
        let mut names: Vec<&str> = Vec::new();
        names.extend(self.spelling.rules.kind(self.kind).into_iter().flat_map(Kind::names));
        let published = self.published.iter().flat_map(|published| published.values.keys());
        let others: Vec<_> =
            published.map(String::as_str).filter(|it| !names.contains(it)).collect();
        [names, others].concat()
    }

    pub(super) fn read(&self, name: &str, json: &serde_json::Value) -> Result<Datum> {
        let (Spelling { field, variables, .. }, shape) = (&*self.spelling, self.shape(name));
        let variables = match shape {
            Shape::Curve => 2,
            Shape::Slice => variables.saturating_sub(1),
            _ => *variables,
        };
        Reader { field, variables: Some(variables) }.read(shape, json)
    }

    pub(super) fn add(&mut self, name: &str, written: &Written) -> Result<()> {
        let datum = self.read(name, &written.json)?;
        match self.mine.get(name) {
            Some(first) if self.shape(name).equal(&first.datum, &datum) => {}
            Some(first) => {
                return Err(Error::input(format!(
                    "Line {} gives the same step another value. Keep one, or say with \"at\" which step each is.",
                    first.written.line
                )));
            }
            None => {
                let mine = Mine { written: written.clone(), datum, is_right: Cell::new(false) };
                self.mine.insert(name.to_owned(), mine);
            }
        }
        Ok(())
    }

    pub(super) fn accept(&self, name: &str) {
        self.mine.get(name).inspect(|mine| mine.is_right.set(true));
    }
}
