//! A stretch of one call to which a host confines the player. The calls made from it stay open.

use decodelab::internal::trace::{Cursor, Frame, Place, Position};
use decodelab::{Error, Result};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Range {
    /// The way to the call.
    path: Vec<Place>,
    from: Option<Place>,
    /// With no step, the end of its chapter.
    to: Option<Place>,
}

impl Range {
    /// An empty cursor leaves that end open.
    pub fn new(Cursor(mut from): Cursor, Cursor(mut to): Cursor) -> Result<Self> {
        match (from.pop(), to.pop()) {
            (Some(_), Some(_)) if from != to => Err(Error::input(
                "from and to must be in the same call, so they must agree up to their last /in/.",
            )),
            (first, last) => {
                Ok(Self { path: if first.is_some() { from } else { to }, from: first, to: last })
            }
        }
    }

    /// The nearest cursor inside the range, where this one is outside it. `frame` is the call at
    /// the range's depth, if the run has been followed that far.
    pub fn confine(&self, frame: Option<&Frame>, cursor: &Cursor) -> Option<Cursor> {
        let depth = self.path.len();
        let at = |place: Place| Cursor(self.path.iter().cloned().chain([place]).collect());
        if depth > 0 && !(cursor.0.starts_with(&self.path) && cursor.0.len() > depth) {
            return Some(at(self.from.clone().unwrap_or(Place::START)));
        }
        let frame = frame?;
        let rank = cursor.0.get(depth).and_then(|place| frame.rank(place)).unwrap_or_default();
        match self.ends(frame) {
            (Some(first), _) if rank < first => self.from.clone().map(at),
            (first, Some(last)) if rank > last && first <= Some(last) => self.last().map(at),
            _ => None,
        }
    }

    pub fn is_backwards(&self, frame: &Frame) -> bool {
        matches!(self.ends(frame), (Some(first), Some(last)) if first > last)
    }

    /// Whether a chapter of the call at `depth` has a step inside the range.
    pub fn meets(&self, frame: &Frame, depth: usize, chapter: usize) -> bool {
        let (first, last) = self.ends(frame);
        depth != self.path.len()
            || (first.is_none_or(|first| first.chapter <= chapter)
                && last.is_none_or(|last| chapter <= last.chapter))
    }

    pub fn depth(&self) -> usize {
        self.path.len()
    }

    fn last(&self) -> Option<Place> {
        let to = self.to.clone()?;
        Some(Place { step: to.step.or(Some(Place::LAST_STEP)), ..to })
    }

    /// An end whose chapter an edit has removed is open.
    fn ends(&self, frame: &Frame) -> (Option<Position>, Option<Position>) {
        (
            self.from.as_ref().and_then(|from| frame.rank(from)),
            self.last().and_then(|last| frame.rank(&last)),
        )
    }
}
