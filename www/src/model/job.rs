//! Keeps a component's question to the worker answered.

use super::engine::{Engine, Failure, PATIENCE_MS};
use serde::de::DeserializeOwned;
use std::rc::Rc;
use teaching::protocol::Request;
use yew::prelude::*;

/// Something that a lab needs from the worker. Each method gets the last answer, which it may build on.
pub trait Question: Clone + PartialEq + 'static {
    /// What the worker sends.
    type Reply: DeserializeOwned;
    /// What is drawn.
    type Answer;

    fn request(&self, last: Option<&Self::Answer>) -> Request;
    fn digest(&self, reply: Self::Reply, last: Option<&Self::Answer>) -> Self::Answer;

    /// Whether the answer to an earlier question is good for this one too.
    fn is_served_by(&self, _last: &Self::Answer) -> bool {
        false
    }
}

/// Where a component's questions to the worker stand.
pub struct Job<T> {
    /// The newest answer, which may be to an earlier question.
    pub answer: Option<Rc<T>>,
    /// Whether that answer serves the present question.
    pub is_fresh: bool,
    /// Why the present question has no answer, if it will get none.
    pub failure: Option<Failure>,
    pub progress: f64,
    /// How many answers have come.
    pub answers: u32,
    pub cancel: Callback<()>,
    pub retry: Callback<()>,
}

impl<T> Job<T> {
    pub fn is_busy(&self) -> bool {
        !self.is_fresh && self.failure.is_none()
    }
}

struct JobState<Q: Question> {
    answer: Option<(Q, Rc<Q::Answer>)>,
    failure: Option<(Q, Failure)>,
    waiting: Option<Q>,
    is_running: bool,
    progress: f64,
    answers: u32,
    retries: u32,
}

/// Keeps an answer to the question coming.
#[hook]
pub fn use_job<Q: Question>(engine: &Engine, question: Q) -> Job<Q::Answer> {
    let redraw = use_force_update();
    let state = use_mut_ref(|| JobState::<Q> {
        answer: None,
        failure: None,
        waiting: None,
        is_running: false,
        progress: 0.0,
        answers: 0,
        retries: 0,
    });
    let now = state.borrow();
    let is_fresh = now
        .answer
        .as_ref()
        .is_some_and(|(asked, answer)| *asked == question || question.is_served_by(answer));
    let failure = now
        .failure
        .as_ref()
        .filter(|(asked, _)| !is_fresh && *asked == question)
        .map(|(_, failure)| failure.clone());

    let wanted = (!is_fresh && failure.is_none()).then_some(question);
    use_effect_with((wanted, now.retries), {
        let (state, engine, redraw) = (state.clone(), engine.clone(), redraw.clone());
        move |(wanted, _)| {
            state.borrow_mut().waiting = wanted.clone();
            if wanted.is_none() {
                return;
            }
            if std::mem::replace(&mut state.borrow_mut().is_running, true) {
                return engine.cancel_if_slow();
            }
            wasm_bindgen_futures::spawn_local(async move {
                let on_progress = Callback::from({
                    let (state, redraw) = (state.clone(), redraw.clone());
                    // Redrawing for a job that ends at once would only delay its answer.
                    let started = js_sys::Date::now();
                    move |share| {
                        state.borrow_mut().progress = share;
                        if js_sys::Date::now() - started > PATIENCE_MS {
                            redraw.force_update();
                        }
                    }
                });
                let next = || state.borrow_mut().waiting.take();
                while let Some(question) = next() {
                    let last = state.borrow().answer.as_ref().map(|(_, answer)| answer.clone());
                    let outcome =
                        engine.ask(&question.request(last.as_deref()), on_progress.clone()).await;
                    let mut state = state.borrow_mut();
                    (state.progress, state.failure) = (0.0, None);
                    match outcome {
                        Ok(reply) => {
                            let answer = question.digest(reply, last.as_deref());
                            state.answer = Some((question, Rc::new(answer)));
                            state.answers += 1;
                        }
                        Err(Failure::Cancelled) if state.waiting.is_some() => {}
                        Err(failure) => state.failure = Some((question, failure)),
                    }
                    drop(state);
                    redraw.force_update();
                }
                state.borrow_mut().is_running = false;
            });
        }
    });

    let (engine, retried) = (engine.clone(), state.clone());
    Job {
        answer: now.answer.as_ref().map(|(_, answer)| answer.clone()),
        is_fresh,
        failure,
        progress: now.progress,
        answers: now.answers,
        cancel: Callback::from(move |()| engine.cancel()),
        retry: Callback::from(move |()| {
            let mut state = retried.borrow_mut();
            (state.failure, state.retries) = (None, state.retries + 1);
            drop(state);
            redraw.force_update();
        }),
    }
}
