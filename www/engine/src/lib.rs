//! The decoders, for the worker in `static/engine-client.js`: JSON in, JSON out.

use decodelab::internal::{protocol, solve_json};
use std::cell::Cell;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = reportProgress)]
    fn report_progress(share: f64);
    #[wasm_bindgen(js_name = reportPanic)]
    fn report_panic(message: &str);
}

#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| report_panic(&panic.to_string())));
}

/// A problem to its result, or to its error.
#[wasm_bindgen]
pub fn solve(problem: &str) -> String {
    solve_json(problem).unwrap_or_else(|refusal| refusal)
}

/// One of the app's requests to its answer.
#[wasm_bindgen]
pub fn respond(request: &str) -> String {
    let reported = Cell::new(0.0);
    protocol::respond(request, &|share| {
        if share - reported.get() >= 0.005 {
            reported.set(share);
            report_progress(share);
        }
    })
}
