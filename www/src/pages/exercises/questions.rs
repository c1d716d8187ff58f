//! What exercises ask of the worker.

use crate::model::engine::{Engine, Loader};
use crate::model::job::{Job, Question, use_job};
use serde::de::DeserializeOwned;
use std::marker::PhantomData;
use std::rc::Rc;
use teaching::protocol::{Experiment, Request};
use yew::prelude::*;

/// An experiment whose reply, a `T`, is drawn as it comes.
#[derive(Clone, PartialEq)]
struct Plain<T>(Experiment, PhantomData<T>);

impl<T: Clone + PartialEq + DeserializeOwned + 'static> Question for Plain<T> {
    type Reply = T;
    type Answer = T;

    fn request(&self, _: Option<&T>) -> Request {
        self.0.clone().into()
    }

    fn digest(&self, reply: T, _: Option<&T>) -> T {
        reply
    }
}

#[hook]
pub fn use_reply<T>(engine: &Engine, experiment: Experiment) -> Job<T>
where
    T: Clone + PartialEq + DeserializeOwned + 'static,
{
    use_job(engine, Plain::<T>(experiment, PhantomData))
}

/// A worker that ends with the component.
#[hook]
pub fn use_engine(loader: &Loader) -> Rc<Engine> {
    let engine = use_memo((), |()| loader.new_engine());
    let ending = engine.clone();
    use_effect_with((), move |()| move || ending.dispose());
    engine
}

pub fn fault<T>(job: &Job<T>) -> Option<String> {
    job.failure.clone().map(|failure| failure.into_error().message().to_owned())
}

pub fn fault_notice<T>(job: &Job<T>) -> Option<Html> {
    let retry = job.retry.reform(drop::<MouseEvent>);
    fault(job).map(|message| {
        html! {
            <p class="notice" role="alert">
                {message}{" "}<button type="button" class="link" onclick={retry}>{"Try again"}</button>
            </p>
        }
    })
}
