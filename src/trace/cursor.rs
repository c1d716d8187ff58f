//! Names for places in the mathematics of a run, such as `round=1/row=3`. Links hold them.

use crate::error::{Error, Result, quote};
use serde::{Deserialize, Serialize};
use std::{borrow::Cow, fmt, str::FromStr};

/// Separates a step from the place inside the call that it makes.
const INSIDE: &str = "/in/";

/// The name of a chapter or of a step: `check`, `row=3`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Label {
    name: Cow<'static, str>,
    index: Option<u32>,
}

impl Label {
    pub const fn named(name: &'static str) -> Self {
        Self { name: Cow::Borrowed(name), index: None }
    }

    pub const fn numbered(name: &'static str, index: usize) -> Self {
        Self { name: Cow::Borrowed(name), index: Some(index as u32) }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn index(&self) -> Option<usize> {
        self.index.map(|index| index as usize)
    }

    /// How far another label of the same name is from this one.
    pub fn gap(&self, other: &Self) -> Option<u32> {
        (self.name == other.name)
            .then(|| self.index.unwrap_or(0).abs_diff(other.index.unwrap_or(0)))
    }
}

/// A place in one call. With no step, it is the start of the chapter.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    pub chapter: Label,
    pub step: Option<Label>,
}

impl Place {
    /// The start of any call: an unknown chapter falls back to the first.
    pub const START: Self = Self { chapter: Label::named("start"), step: None };
    /// No step has this name, so it falls back to the last of its chapter, on whatever page that is.
    pub const LAST_STEP: Label = Label::named("end");
}

/// A place in each call, outermost first. The empty cursor is the start of the run.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cursor(pub Vec<Place>);

impl fmt::Display for Label {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.name)?;
        self.index.map_or(Ok(()), |index| write!(formatter, "={index}"))
    }
}

impl fmt::Display for Cursor {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (depth, place) in self.0.iter().enumerate() {
            write!(formatter, "{}{}", if depth == 0 { "" } else { INSIDE }, place.chapter)?;
            if let Some(step) = &place.step {
                write!(formatter, "/{step}")?;
            }
        }
        Ok(())
    }
}

impl FromStr for Cursor {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if text.is_empty() {
            return Ok(Self::default());
        }
        let places: Option<_> = text.split(INSIDE).map(place).collect();
        places.map(Self).ok_or_else(|| {
            Error::input(format!("{} names no step. A step looks like round=1/row=3.", quote(text)))
        })
    }
}

fn place(text: &str) -> Option<Place> {
    Some(match text.split_once('/') {
        Some((chapter, step)) => Place { chapter: label(chapter)?, step: Some(label(step)?) },
        None => Place { chapter: label(text)?, step: None },
    })
}

fn label(text: &str) -> Option<Label> {
    let (name, index) = match text.split_once('=') {
        Some((name, index)) => (name, Some(index.parse().ok()?)),
        None => (text, None),
    };
    let is_word =
        !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-');
    is_word.then(|| Label { name: name.to_owned().into(), index })
}
