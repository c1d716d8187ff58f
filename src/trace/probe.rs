//! What a decoder reports to. Steps are closures, so an unrecorded call builds none.

use super::cursor::{Cursor, Label, Place};
use super::frame::{Algorithm, Chapter, Entry, Frame};
use super::stream::{Interest, Listener, Stream, Tap, once};
use crate::work;
use serde::Serialize;
use serde_json::value::{RawValue, to_raw_value};
use std::cell::Cell;
use std::marker::PhantomData;

/// A page holds chapters about this many symbols in all: every round of a 32×32 grid.
const PAGE_SYMBOLS: usize = 32 * 32 * 32;
/// It holds at least this many chapters, however large, since turning it reruns the decoder.
const PAGE_CHAPTERS: usize = 4;

/// Handed to a decoder, which opens it.
#[derive(Default)]
pub struct Probe<'a> {
    frames: Option<&'a mut Vec<Frame>>,
    path: &'a [Place],
    /// How many calls on the path the listener already holds. They are run, but not recorded.
    held: usize,
    progress: Option<&'a dyn Fn(f64)>,
    /// Where several algorithms give one answer, the name of the one that the listener would see.
    favourite: Option<&'a str>,
    tally: Option<&'a Cell<u64>>,
    tap: Option<Tap<'a>>,
}

impl<'a> Probe<'a> {
    pub fn off() -> Self {
        Self::default()
    }

    /// Records the outermost call and those that the cursor steps into, in that order.
    /// The frames of the first `held` are left empty, and the run may end without a result.
    pub fn recording(frames: &'a mut Vec<Frame>, cursor: &'a Cursor, held: usize) -> Self {
        Self { frames: Some(frames), path: &cursor.0, held, ..Self::default() }
    }

    /// Hands each step to the stream's listener, and keeps none.
    pub fn streaming(stream: &'a Stream<impl Listener>) -> Self {
        Self { tap: Some(Tap::new(stream, 0)), ..Self::default() }
    }

    /// The listener hears which share of the outermost call is done.
    pub fn with_progress(self, listener: &'a dyn Fn(f64)) -> Self {
        Self { progress: Some(listener), ..self }
    }

    pub fn favouring(self, favourite: Option<&'a str>) -> Self {
        Self { favourite, ..self }
    }

    /// Counts the rows that the outermost call decodes afresh.
    pub fn counting(tally: &'a Cell<u64>) -> Self {
        Self { tally: Some(tally), ..Self::default() }
    }

    pub fn is_recording(&self) -> bool {
        self.frames.is_some() || self.is_streaming()
    }

    pub fn is_streaming(&self) -> bool {
        self.tap.is_some_and(|tap| tap.interest != Interest::Name)
    }

    /// Names the algorithm that a recorded call would open, where an unrecorded one takes a quicker way.
    pub fn stands_for<A: Algorithm>(&self) {
        self.tap.inspect(|tap| tap.sink.name(tap.depth, A::NAME));
    }

    pub fn favours<A: Algorithm>(&self) -> bool {
        self.favourite == Some(A::NAME)
    }

    pub fn open<A: Algorithm>(mut self, input: impl FnOnce() -> A::Input) -> Call<'a, A> {
        self.stands_for::<A>();
        self.tap = self.tap.filter(|tap| tap.interest != Interest::Name);
        let (is_held, mut input) = (self.held > 0, Some(input));
        if let Some(tap) = self.tap.filter(|tap| tap.interest == Interest::Steps)
            && let Some(input) = input.take()
        {
            tap.sink.open(tap.depth, A::NAME, &mut once(input));
        }
        let depth = self.frames.as_mut().map_or(0, |frames| {
            let input = json(&input.filter(|_| !is_held).map(|input| input()));
            frames.push(Frame { algorithm: A::NAME.to_owned(), input, chapters: Vec::new() });
            frames.len() - 1
        });
        let page = Page { has_cursor: self.path.is_empty(), is_closed: is_held, ..Page::default() };
        Call { probe: self, depth, page, called: None, algorithm: PhantomData }
    }
}

/// An open call of the algorithm `A`.
pub struct Call<'a, A> {
    probe: Probe<'a>,
    depth: usize,
    page: Page,
    /// The step whose sub-call ran last.
    called: Option<Label>,
    algorithm: PhantomData<A>,
}

#[derive(Default)]
struct Page {
    symbols: usize,
    chapters: usize,
    has_cursor: bool,
    is_closed: bool,
}

impl<A: Algorithm> Call<'_, A> {
    /// Starts a chapter that stays on the page of the one before it.
    pub fn chapter(&mut self, label: Label) {
        self.page.has_cursor |= self.probe.path.first().is_some_and(|place| place.chapter == label);
        if let Some(frame) = self.frame() {
            frame.chapters.push(Chapter { label, entries: Vec::new() });
        } else if let Some(tap) = self.probe.tap {
            tap.sink.chapter(tap.depth, label);
        }
    }

    /// Starts a chapter of about `symbols` symbols. It may open a page, so its first step must be
    /// a snapshot of all that its view needs from earlier chapters.
    pub fn long_chapter(&mut self, label: Label, symbols: usize) {
        if !self.page.is_closed
            && self.page.chapters >= PAGE_CHAPTERS
            && self.page.symbols.saturating_add(symbols) > PAGE_SYMBOLS
        {
            if self.page.has_cursor {
                self.page.is_closed = true;
            } else if let Some(frame) = self.frame() {
                frame.chapters.iter_mut().for_each(|chapter| chapter.entries.clear());
                self.page = Page::default();
            }
        }
        self.page.symbols = self.page.symbols.saturating_add(symbols);
        self.page.chapters += 1;
        self.chapter(label);
    }

    /// The probe for the sub-call that the step `label` is about to report.
    pub fn call(&mut self, label: Label) -> Probe<'_> {
        if let Some(Tap { sink, depth, .. }) = self.probe.tap {
            sink.move_to(depth, label);
            let tap = Some(Tap::new(sink, depth + 1));
            return Probe { tap, favourite: self.probe.favourite, ..Probe::default() };
        }
        let path = self.probe.path;
        let Some(chapter) = self.frame().and_then(|frame| frame.chapters.last()) else {
            return Probe::off();
        };
        let is_entered = path.len() > 1
            && path[0].chapter == chapter.label
            && path[0].step.as_ref() == Some(&label);
        self.called = Some(label);
        if !is_entered {
            return Probe::off();
        }
        Probe {
            frames: self.probe.frames.as_deref_mut(),
            path: &path[1..],
            held: self.probe.held.saturating_sub(1),
            progress: None,
            favourite: self.probe.favourite,
            tally: None,
            tap: None,
        }
    }

    pub fn is_recorded(&self) -> bool {
        self.probe.is_recording()
    }

    /// For a slower way that is taken only to show its steps. A stream does not charge it to the budget, so
    /// that what can be solved can be streamed.
    pub fn detour(&self) -> Option<work::Detour> {
        self.probe.tap.map(|_| work::Detour::start())
    }

    pub fn count_row(&self) {
        self.probe.tally.inspect(|tally| tally.set(tally.get() + 1));
    }

    /// Whether this call was run only to reach a sub-call, which has now been recorded, or its stream has ended.
    pub fn is_spent(&self) -> bool {
        if self.probe.tap.is_some() {
            return work::is_spent();
        }
        self.probe.held > 0
            && self.probe.frames.as_ref().is_some_and(|frames| frames.len() > self.depth + 1)
    }

    pub fn step(&mut self, label: Label, step: impl FnOnce() -> A::Step) {
        if let Some(Tap { sink, depth, interest }) = self.probe.tap {
            sink.move_to(depth, label);
            return sink.step(depth, (interest == Interest::Steps).then_some(&mut once(step)));
        }
        let has_call = self.called.take().is_some_and(|called| called == label);
        if !self.page.is_closed
            && let Some(chapter) = self.frame().and_then(|frame| frame.chapters.last_mut())
        {
            chapter.entries.push(Entry { label, has_call, step: json(&step()) });
        }
    }

    pub fn progress(&self, done: usize, total: usize) {
        if let Some(listener) = self.probe.progress {
            listener(done as f64 / total as f64);
        }
    }

    fn frame(&mut self) -> Option<&mut Frame> {
        self.probe.frames.as_mut()?.get_mut(self.depth)
    }
}

fn json(value: &impl Serialize) -> Box<RawValue> {
    to_raw_value(value).expect("steps are plain data")
}
