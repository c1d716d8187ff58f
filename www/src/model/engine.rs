//! Asking the worker.

use decodelab::internal::to_json;
use decodelab::{Error, ErrorKind};
use serde::de::DeserializeOwned;
use teaching::protocol::Request;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

/// A job younger than this is left to finish when a newer one waits, so that continuous input
/// still gets answers. An older one is cancelled.
pub const PATIENCE_MS: f64 = 400.0;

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

    pub fn cancel_if_slow(&self) {
        self.cancel_after(PATIENCE_MS);
    }

    pub async fn ask<T: DeserializeOwned>(
        &self,
        request: &Request,
        on_progress: Callback<f64>,
    ) -> Result<T, Failure> {
        let internal = |message: String| Failure::Refused(Error::new(ErrorKind::Internal, message));
        self.cancel_if_slow();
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
        answer.map_err(|error| Failure::Refused(super::wording::for_students(&error)))
    }
}

/// A fresh seed. All that follows from it is deterministic.
pub fn new_seed() -> u64 {
    getrandom::u32().unwrap_or(0).into()
}
