//! The worker with every decoder, which also serves the JavaScript API.

use decodelab::internal::{protocol, solve_json};
use wasm_bindgen::prelude::*;

fn main() {
    engine::start(&protocol::ALL);
}

/// A problem to its result, or to its error.
#[wasm_bindgen]
pub fn solve(problem: &str) -> String {
    solve_json(problem).unwrap_or_else(|refusal| refusal)
}
