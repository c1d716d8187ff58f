//! What every worker of `static/engine-client.js` exports: JSON in, JSON out. Each program in
//! `bin/` chooses the decoders.

use decodelab::internal::protocol::{self, Decoders, Host};
use std::cell::Cell;
use std::sync::OnceLock;
use wasm_bindgen::prelude::*;

static DECODERS: OnceLock<&Decoders> = OnceLock::new();

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = reportProgress)]
    fn report_progress(share: f64);
    #[wasm_bindgen(js_name = reportPanic)]
    fn report_panic(message: &str);
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

pub fn start(decoders: &'static Decoders) {
    std::panic::set_hook(Box::new(|panic| report_panic(&panic.to_string())));
    DECODERS.get_or_init(|| decoders);
}

/// One of the app's requests to its answer.
#[wasm_bindgen]
pub fn respond(request: &str) -> String {
    let reported = Cell::new(0.0);
    let progress = |share: f64| {
        if share - reported.get() >= 0.005 {
            reported.set(share);
            report_progress(share);
        }
    };
    protocol::respond(
        DECODERS.get().expect("main has run"),
        request,
        &Host { progress: &progress, clock: &now },
    )
}
