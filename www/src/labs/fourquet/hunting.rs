//! A long search in the worker, asked for slice by slice, so that stopping keeps what it has found.

use crate::model::engine::{Engine, Failure};
use crate::model::job::{Question, use_job};
use teaching::protocol::hunt::{Bag, Quarry};
use teaching::protocol::{Experiment, Request};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
struct Slice(Quarry, u32);

impl Question for Slice {
    type Reply = Bag;
    type Answer = (Quarry, Bag);

    fn request(&self, _: Option<&Self::Answer>) -> Request {
        Experiment::Hunt { quarry: self.0.clone(), slice: self.1 }.into()
    }

    fn digest(&self, bag: Bag, _: Option<&Self::Answer>) -> Self::Answer {
        (self.0.clone(), bag)
    }
}

pub struct Hunting {
    /// `None` before the first slice of this quarry is back.
    pub bag: Option<Bag>,
    pub is_running: bool,
    pub failure: Option<Failure>,
    /// The progress bar with Cancel, or the way to go on.
    pub controls: Html,
}

#[hook]
pub fn use_hunt(engine: &Engine, quarry: Quarry) -> Hunting {
    let (last, stopped) = (use_state_eq(|| Slice(quarry.clone(), 0)), use_state_eq(|| None));
    let slice = if last.0 == quarry { (*last).clone() } else { Slice(quarry.clone(), 0) };
    let job = use_job(engine, slice.clone());
    let bag = job.answer.as_deref().filter(|(of, _)| *of == quarry).map(|(_, bag)| bag.clone());
    let is_open = job.failure.is_none() && bag.as_ref().is_none_or(|bag| !bag.is_done);
    let is_running = is_open && stopped.as_ref() != Some(&quarry);
    use_effect_with((slice, job.is_fresh && is_running), move |(Slice(quarry, slice), is_due)| {
        if *is_due {
            last.set(Slice(quarry.clone(), slice + 1));
        }
    });
    let onclick = move |_| stopped.set(is_running.then(|| quarry.clone()));
    let controls = html! {
        if is_open {
            <progress aria-label="Progress" value={bag.as_ref().map_or(0.0, |bag| bag.share).to_string()} />
            <button {onclick}>{if is_running { "Cancel" } else { "Go on" }}</button>
        }
    };
    Hunting { bag, is_running, failure: job.failure, controls }
}
