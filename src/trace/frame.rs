//! The record of one call.

use super::cursor::{Label, Place};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::value::RawValue;

/// What an algorithm reports. Its steps state mathematical facts, never how to draw them.
pub trait Algorithm {
    const NAME: &'static str;
    type Input: Serialize + DeserializeOwned + 'static;
    type Step: Serialize + DeserializeOwned + 'static;
}

/// One call, with its input and steps still as JSON: only the algorithm's view reads those.
#[derive(Debug, Serialize, Deserialize)]
pub struct Frame {
    pub algorithm: String,
    pub(super) input: Box<RawValue>,
    pub chapters: Vec<Chapter>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Chapter {
    pub label: Label,
    /// Empty where the chapter is on another page.
    pub entries: Vec<Entry>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Entry {
    pub label: Label,
    /// Whether the step reports a call that can be stepped into.
    pub has_call: bool,
    pub(super) step: Box<RawValue>,
}

/// Indices into a frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub chapter: usize,
    pub step: usize,
}

/// A frame's contents, in its algorithm's types. The indices are the frame's.
pub struct Recording<A: Algorithm> {
    pub input: A::Input,
    pub chapters: Vec<Vec<A::Step>>,
}

impl<A: Algorithm> Recording<A> {
    pub fn step(&self, at: Position) -> Option<&A::Step> {
        self.chapters.get(at.chapter)?.get(at.step)
    }

    /// The steps on this page, up to and including the one at `at`.
    pub fn steps_so_far(&self, at: Position) -> impl Iterator<Item = &A::Step> {
        self.chapters.iter().take(at.chapter).flatten().chain(self.chapter_so_far(at))
    }

    /// The steps of its own chapter, up to and including the one at `at`.
    pub fn chapter_so_far(&self, at: Position) -> impl Iterator<Item = &A::Step> {
        self.chapters.get(at.chapter).into_iter().flatten().take(at.step + 1)
    }
}

impl Frame {
    /// `None` if the frame is another algorithm's.
    pub fn read<A: Algorithm>(&self) -> Option<Recording<A>> {
        if self.algorithm != A::NAME {
            return None;
        }
        let read_chapter = |chapter: &Chapter| -> Option<Vec<A::Step>> {
            chapter
                .entries
                .iter()
                .map(|entry| serde_json::from_str(entry.step.get()).ok())
                .collect()
        };
        Some(Recording {
            input: serde_json::from_str(self.input.get()).ok()?,
            chapters: self.chapters.iter().map(read_chapter).collect::<Option<_>>()?,
        })
    }

    pub fn entry(&self, at: Position) -> Option<&Entry> {
        self.chapters.get(at.chapter)?.entries.get(at.step)
    }

    /// Every position on this page, in order.
    pub fn positions(&self) -> impl Iterator<Item = Position> {
        let chapters = self.chapters.iter().enumerate();
        chapters.flat_map(|(chapter, held)| {
            (0..held.entries.len()).map(move |step| Position { chapter, step })
        })
    }

    pub fn place(&self, at: Position) -> Option<Place> {
        let chapter = self.chapters.get(at.chapter)?.label.clone();
        Some(Place { chapter, step: self.entry(at).map(|entry| entry.label.clone()) })
    }

    /// Whether the place is in a chapter that exists, but on another page.
    pub fn is_off_page(&self, place: Option<&Place>) -> bool {
        let named = |chapter: &&Chapter| place.is_none_or(|place| chapter.label == place.chapter);
        self.chapters.iter().find(named).is_some_and(|chapter| chapter.entries.is_empty())
    }

    /// The position on this page that is nearest to a place, which an edit may have removed.
    /// An unknown chapter gives the first; an unknown step gives its chapter's last.
    pub fn locate(&self, place: Option<&Place>) -> Position {
        let first = self.positions().next().unwrap_or_default();
        let Some(place) = place else { return first };
        let on_page =
            self.chapters.iter().enumerate().filter(|(_, chapter)| !chapter.entries.is_empty());
        let Some(chapter) =
            nearest(&place.chapter, on_page.map(|(index, chapter)| (index, &chapter.label)))
        else {
            return first;
        };
        self.step_in(chapter, place)
    }

    /// Orders places, on whatever page they are. `None` where no chapter has the place's name.
    pub fn rank(&self, place: &Place) -> Option<Position> {
        let labels = self.chapters.iter().map(|chapter| &chapter.label);
        Some(self.step_in(nearest(&place.chapter, labels.enumerate())?, place))
    }

    /// Off the page, a named step comes after all others.
    fn step_in(&self, chapter: usize, place: &Place) -> Position {
        let entries = &self.chapters[chapter].entries;
        let step = place.step.as_ref().map_or(0, |step| {
            nearest(step, entries.iter().map(|entry| &entry.label).enumerate())
                .unwrap_or(entries.len().wrapping_sub(1))
        });
        Position { chapter, step }
    }
}

fn nearest<'a>(wanted: &Label, labels: impl Iterator<Item = (usize, &'a Label)>) -> Option<usize> {
    labels
        .filter_map(|(index, label)| Some((wanted.gap(label)?, index)))
        .min()
        .map(|(_, index)| index)
}
