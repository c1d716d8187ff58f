//! Asking the worker.

use decodelab::internal::{protocol::Request, to_json};
use decodelab::{Error, ErrorKind};
use serde::de::DeserializeOwned;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

/// A job younger than this is left to finish when a newer one waits, so that continuous input
/// still gets answers. An older one is cancelled.
const PATIENCE_MS: f64 = 400.0;

#[wasm_bindgen]
extern "C" {
    /// `Engine` of static/engine-client.js. Each lab has its own, so Cancel ends only its job.
    #[derive(Clone, PartialEq)]
    pub type Engine;

    #[wasm_bindgen(method, catch)]
    async fn run(
        this: &Engine,
        entry: &str,
        input: &str,
        on_progress: &JsValue,
    ) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, js_name = cancelAfter)]
    fn cancel_after(this: &Engine, milliseconds: f64);
    #[wasm_bindgen(method)]
    pub fn dispose(this: &Engine);

    /// `Loader` of static/loader.js.
    #[derive(Clone, PartialEq)]
    pub type Loader;

    #[wasm_bindgen(method, js_name = newEngine)]
    pub fn new_engine(this: &Loader) -> Engine;
    /// Has the bundle that holds a lab take this one's place, at a route.
    #[wasm_bindgen(method, js_name = handOver)]
    pub fn hand_over(this: &Loader, route: &str);
}

#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    Cancelled,
    Refused(Error),
}

impl Failure {
    pub fn into_error(self) -> Error {
        match self {
            Self::Cancelled => {
                Error::new(ErrorKind::Internal, "That was cancelled. Apply it again to go on.")
            }
            Self::Refused(error) => error,
        }
    }
}

impl Engine {
    pub fn cancel(&self) {
        self.cancel_after(0.0);
    }

    pub async fn ask<T: DeserializeOwned>(
        &self,
        request: &Request,
        on_progress: Callback<f64>,
    ) -> Result<T, Failure> {
        let internal = |message: String| Failure::Refused(Error::new(ErrorKind::Internal, message));
        self.cancel_after(PATIENCE_MS);
        let listener = Closure::<dyn Fn(f64)>::new(move |share| on_progress.emit(share));
        let answer = self.run("respond", &to_json(request), listener.as_ref()).await;
        let answer =
            answer.map_err(|error| internal(js_sys::Error::from(error).message().into()))?;
        let answer = answer.as_string().ok_or(Failure::Cancelled)?;
        let answer: decodelab::Result<T> = serde_json::from_str(&answer).map_err(|_| {
            internal(
                "The page and its decoder come from different versions. Reload the page.".into(),
            )
        })?;
        answer.map_err(Failure::Refused)
    }
}

/// A fresh seed. All that follows from it is deterministic.
pub fn new_seed() -> u64 {
    getrandom::u32().unwrap_or(0).into()
}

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

struct Desk<Q: Question> {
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
    let desk = use_mut_ref(|| Desk::<Q> {
        answer: None,
        failure: None,
        waiting: None,
        is_running: false,
        progress: 0.0,
        answers: 0,
        retries: 0,
    });
    let now = desk.borrow();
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
        let (desk, engine, redraw) = (desk.clone(), engine.clone(), redraw.clone());
        move |(wanted, _)| {
            desk.borrow_mut().waiting = wanted.clone();
            if wanted.is_none() {
                return;
            }
            if std::mem::replace(&mut desk.borrow_mut().is_running, true) {
                return engine.cancel_after(PATIENCE_MS);
            }
            wasm_bindgen_futures::spawn_local(async move {
                let on_progress = Callback::from({
                    let (desk, redraw) = (desk.clone(), redraw.clone());
                    // Redrawing for a job that ends at once would only delay its answer.
                    let started = js_sys::Date::now();
                    move |share| {
                        desk.borrow_mut().progress = share;
                        if js_sys::Date::now() - started > PATIENCE_MS {
                            redraw.force_update();
                        }
                    }
                });
                let next = || desk.borrow_mut().waiting.take();
                while let Some(question) = next() {
                    let last = desk.borrow().answer.as_ref().map(|(_, answer)| answer.clone());
                    let outcome =
                        engine.ask(&question.request(last.as_deref()), on_progress.clone()).await;
                    let mut desk = desk.borrow_mut();
                    (desk.progress, desk.failure) = (0.0, None);
                    match outcome {
                        Ok(reply) => {
                            let answer = question.digest(reply, last.as_deref());
                            desk.answer = Some((question, Rc::new(answer)));
                            desk.answers += 1;
                        }
                        Err(Failure::Cancelled) if desk.waiting.is_some() => {}
                        Err(failure) => desk.failure = Some((question, failure)),
                    }
                    drop(desk);
                    redraw.force_update();
                }
                desk.borrow_mut().is_running = false;
            });
        }
    });

    let (engine, retried) = (engine.clone(), desk.clone());
    Job {
        answer: now.answer.as_ref().map(|(_, answer)| answer.clone()),
        is_fresh,
        failure,
        progress: now.progress,
        answers: now.answers,
        cancel: Callback::from(move |()| engine.cancel()),
        retry: Callback::from(move |()| {
            let mut desk = retried.borrow_mut();
            (desk.failure, desk.retries) = (None, desk.retries + 1);
            drop(desk);
            redraw.force_update();
        }),
    }
}
