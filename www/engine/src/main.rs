//! The worker of static/engine-client.js, with every decoder: JSON in, JSON out.

use decodelab::internal::{codec::request, solve_json};
use std::cell::Cell;
use teaching::protocol::{self, Host, published};
use wasm_bindgen::prelude::*;

/// A finer report would cost a message and move the progress bar by less than a pixel.
const PROGRESS_STEP: f64 = 0.005;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = reportProgress)]
    fn report_progress(share: f64);
    #[wasm_bindgen(js_name = reportPanic)]
    fn report_panic(message: &str);
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

fn main() {
    std::panic::set_hook(Box::new(|panic| report_panic(&panic.to_string())));
}

/// One of the app's requests to its answer.
#[wasm_bindgen]
pub fn respond(request: &str) -> String {
    let reported = Cell::new(0.0);
    let progress = |share: f64| {
        if share - reported.get() >= PROGRESS_STEP {
            reported.set(share);
            report_progress(share);
        }
    };
    protocol::respond(request, &Host { progress: &progress, clock: &now })
}

/// For the JavaScript API: a problem to its result, or to its error.
#[wasm_bindgen]
pub fn solve(problem: &str) -> String {
    solve_json(problem).unwrap_or_else(|refusal| refusal)
}

/// For the JavaScript API: a problem and a place to the steps of that call, or to an error.
#[wasm_bindgen]
pub fn trace(request: &str) -> String {
    published::trace_json(request)
}

/// For the JavaScript API: a problem and a student's values to the report, or to an error.
#[wasm_bindgen]
pub fn check(request: &str) -> String {
    published::check_json(request)
}

/// For the JavaScript API: a word with its settings to its report, or to its error.
#[wasm_bindgen]
pub fn mend(request: &str) -> String {
    request::mend_json(request)
}

/// The same, for data.
#[wasm_bindgen]
pub fn protect(request: &str) -> String {
    request::protect_json(request)
}
