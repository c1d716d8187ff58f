//! A long search in the worker, asked for slice by slice, so that stopping keeps what it has found.

use crate::model::engine::{Engine, Failure};
use crate::model::job::{Question, use_job};
use teaching::protocol::search::{SearchResult, SearchTarget};
use teaching::protocol::{Experiment, Request};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
struct Slice {
    target: SearchTarget,
    number: u32,
}

impl Question for Slice {
    type Reply = SearchResult;
    type Answer = (SearchTarget, SearchResult);

    fn request(&self, _: Option<&Self::Answer>) -> Request {
        Experiment::Search { target: self.target.clone(), slice: self.number }.into()
    }

    fn digest(&self, result: SearchResult, _: Option<&Self::Answer>) -> Self::Answer {
        (self.target.clone(), result)
    }
}

pub struct SearchState {
    /// `None` before the first slice of this target is back.
    pub result: Option<SearchResult>,
    pub is_running: bool,
    pub failure: Option<Failure>,
    /// The progress bar with Cancel, or the way to go on.
    pub controls: Html,
}

#[hook]
pub fn use_search(engine: &Engine, target: SearchTarget) -> SearchState {
    let first = Slice { target: target.clone(), number: 0 };
    let (last, stopped) = (use_state_eq(|| first.clone()), use_state_eq(|| None));
    let slice = if last.target == target { (*last).clone() } else { first };
    let job = use_job(engine, slice.clone());
    let result =
        job.answer.as_deref().filter(|(of, _)| *of == target).map(|(_, result)| result.clone());
    let is_open = job.failure.is_none() && result.as_ref().is_none_or(|result| !result.is_done);
    let is_running = is_open && stopped.as_ref() != Some(&target);
    use_effect_with((slice, job.is_fresh && is_running), move |(slice, is_due)| {
        if *is_due {
            last.set(Slice { number: slice.number + 1, ..slice.clone() });
        }
    });
    let onclick = move |_| stopped.set(is_running.then(|| target.clone()));
    let controls = html! {
        if is_open {
            <progress aria-label="Progress" value={result.as_ref().map_or(0.0, |result| result.share).to_string()} />
            <button {onclick}>{if is_running { "Cancel" } else { "Go on" }}</button>
        }
    };
    SearchState { result, is_running, failure: job.failure, controls }
}
