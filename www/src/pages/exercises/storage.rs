//! Where progress is kept: in the browser's storage, or if that is closed to us, in the page.

use super::progress::{Attempt, Progress};
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

const KEY: &str = "decode-lab-progress";

#[wasm_bindgen]
extern "C" {
    // Even naming `localStorage` throws where it is blocked.
    #[wasm_bindgen(catch, js_namespace = localStorage, js_name = getItem)]
    fn get_item(key: &str) -> Result<Option<String>, JsValue>;
    #[wasm_bindgen(catch, js_namespace = localStorage, js_name = setItem)]
    fn set_item(key: &str, value: &str) -> Result<(), JsValue>;
}

thread_local! {
    /// There once storage has failed.
    static UNSAVED: RefCell<Option<Progress>> = const { RefCell::new(None) };
}

/// Read afresh each time, since another tab may have written.
pub fn load() -> Progress {
    UNSAVED.with_borrow_mut(|unsaved| {
        let stored = || match get_item(KEY).ok()? {
            Some(text) => Progress::read(&text).ok(),
            None => Some(Progress::default()),
        };
        // What cannot be read may be a newer release's, and so is never overwritten.
        unsaved
            .clone()
            .or_else(stored)
            .unwrap_or_else(|| unsaved.insert(Progress::default()).clone())
    })
}

pub fn change<T>(change: impl FnOnce(&mut Progress) -> T) -> T {
    let mut progress = load();
    let outcome = change(&mut progress);
    if !is_lasting() || set_item(KEY, &progress.write()).is_err() {
        UNSAVED.set(Some(progress));
    }
    outcome
}

/// A small choice that outlasts a reload. It is no part of the progress, and is lost quietly with storage.
pub fn remember(name: &str, value: &str) {
    set_item(&format!("decode-lab-{name}"), value).ok();
}

pub fn recall(name: &str) -> Option<String> {
    get_item(&format!("decode-lab-{name}")).ok()?
}

/// As far as the last load or change could tell.
pub fn is_lasting() -> bool {
    UNSAVED.with_borrow(Option::is_none)
}

/// The work so far on a problem, or a blank.
pub fn attempt(kind: &str, seed: u32) -> Attempt {
    let blank = || Attempt { kind: kind.to_owned(), seed, ..Attempt::default() };
    load().find(kind, seed).cloned().unwrap_or_else(blank)
}
