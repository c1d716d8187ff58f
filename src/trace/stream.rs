//! Handing steps to a listener as they happen. Only the places of the open calls are kept, so a long run
//! needs no more memory than a short one.

use super::cursor::{Cursor, Label, Place};
use crate::work;
use std::any::Any;
use std::cell::{Cell, RefCell};
use std::ops::ControlFlow;

/// What a listener wants of a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interest {
    /// Only the name of its algorithm. It runs as if unrecorded.
    Name,
    /// Where its steps are, on the way to a call inside it.
    Places,
    Steps,
}

pub trait Listener {
    /// Of the call that is reached through these places. The outermost has none.
    fn interest(&self, call: &[Place]) -> Interest;

    /// A call whose steps are wanted begins, with its algorithm's `Input`. The outermost has depth 0.
    fn open(&mut self, depth: usize, algorithm: &'static str, input: Box<dyn Any>);

    /// `call` names the algorithm of the sub-call that the step holds. `step` is the algorithm's
    /// `Step`, where that is wanted. A break ends the run, whose result is then worthless.
    fn step(
        &mut self,
        at: &Cursor,
        call: Option<&'static str>,
        step: Option<Box<dyn Any>>,
    ) -> ControlFlow<()>;
}

/// One run's listener. It is stopped by spending its work, so the run belongs inside [`work::apart`].
pub struct Stream<L> {
    listener: RefCell<L>,
    /// The present place in each open call.
    cursor: RefCell<Cursor>,
    /// The algorithm of each open call, and then of a sub-call that no step has reported yet.
    called: RefCell<Vec<&'static str>>,
    is_broken_off: Cell<bool>,
}

impl<L: Listener> Stream<L> {
    pub fn new(listener: L) -> Self {
        let (cursor, called, is_broken_off) = Default::default();
        Self { listener: listener.into(), cursor, called, is_broken_off }
    }

    pub fn is_broken_off(&self) -> bool {
        self.is_broken_off.get()
    }
}

/// Builds an input or a step, once.
pub(super) type Build<'a> = &'a mut dyn FnMut() -> Option<Box<dyn Any>>;

/// A [`Stream`] with any listener.
pub(super) trait Sink {
    fn interest(&self, depth: usize) -> Interest;
    fn name(&self, depth: usize, algorithm: &'static str);
    fn open(&self, depth: usize, algorithm: &'static str, input: Build);
    fn chapter(&self, depth: usize, label: Label);
    fn move_to(&self, depth: usize, step: Label);
    fn step(&self, depth: usize, step: Option<Build>);
}

impl<L: Listener> Sink for Stream<L> {
    fn interest(&self, depth: usize) -> Interest {
        self.listener.borrow().interest(&self.cursor.borrow().0[..depth])
    }

    fn name(&self, depth: usize, algorithm: &'static str) {
        let mut called = self.called.borrow_mut();
        called.truncate(depth);
        called.push(algorithm);
    }

    fn open(&self, depth: usize, algorithm: &'static str, input: Build) {
        if let Some(input) = built(input) {
            work::apart(|| self.listener.borrow_mut().open(depth, algorithm, input));
        }
    }

    fn chapter(&self, depth: usize, chapter: Label) {
        let places = &mut self.cursor.borrow_mut().0;
        places.truncate(depth);
        places.push(Place { chapter, step: None });
    }

    fn move_to(&self, depth: usize, step: Label) {
        let places = &mut self.cursor.borrow_mut().0;
        places.truncate(depth + 1);
        places[depth].step = Some(step);
    }

    fn step(&self, depth: usize, step: Option<Build>) {
        work::heed_stop();
        let call = self.called.borrow_mut().drain(depth + 1..).next();
        let step = step.and_then(built);
        // What is computed after the budget is spent is nonsense.
        if work::is_spent() {
            return;
        }
        let hear = || self.listener.borrow_mut().step(&self.cursor.borrow(), call, step);
        if work::apart(hear).is_break() {
            self.is_broken_off.set(true);
            work::spend(u64::MAX);
        }
    }
}

fn built(build: Build) -> Option<Box<dyn Any>> {
    work::go_on()?;
    let _detour = work::Detour::start();
    build()
}

/// One call's end of a stream.
#[derive(Clone, Copy)]
pub(super) struct Tap<'a> {
    pub sink: &'a dyn Sink,
    pub depth: usize,
    pub interest: Interest,
}

impl<'a> Tap<'a> {
    pub fn new(sink: &'a dyn Sink, depth: usize) -> Self {
        Self { sink, depth, interest: sink.interest(depth) }
    }
}

pub(super) fn once<T: Any>(build: impl FnOnce() -> T) -> impl FnMut() -> Option<Box<dyn Any>> {
    let mut build = Some(build);
    move || Some(Box::new(build.take()?()))
}
