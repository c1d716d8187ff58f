//! What the user types: into a field, or as keys and pastes that are meant for the whole lab.

use crate::model::{Session, state::Action};
use gloo_events::{EventListener, EventListenerOptions};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, EventTarget, HtmlInputElement};
use yew::prelude::*;

/// A longer text is kept whole, but not laid out in its box, which would stall the page.
pub const SHOWN_BYTES: usize = 200_000;

const LATE_MS: f64 = 40.0;

pub fn typed(event: InputEvent) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

pub fn undo_or_redo(event: &KeyboardEvent) -> Option<Action> {
    match event.key().to_lowercase().as_str() {
        _ if !event.ctrl_key() && !event.meta_key() => None,
        "z" if !event.shift_key() => Some(Action::Undo),
        "z" | "y" => Some(Action::Redo),
        _ => None,
    }
}

/// A held key repeats faster than a large picture can be drawn. Obeying every repeat would freeze the page.
pub fn is_late_repeat(event: &KeyboardEvent) -> bool {
    let now = web_sys::window().and_then(|window| window.performance()).map(|clock| clock.now());
    event.repeat() && now.is_some_and(|now| now - event.time_stamp() > LATE_MS)
}

/// The handler says whether it used the key; a used key goes no further, so a host page's slides
/// do not move with it.
#[hook]
pub fn use_keys<H: Fn(&KeyboardEvent) -> bool + 'static>(source: &EventTarget, handler: H) {
    use_lab_event(source, "keydown", move |event| {
        event.dyn_ref::<KeyboardEvent>().is_some_and(|key| !key.alt_key() && handler(key))
    });
}

#[hook]
pub fn use_paste(session: &Session, on_paste: Callback<String>) {
    let is_readonly = session.policy.is_readonly;
    use_lab_event(&session.input_from, "paste", move |event| {
        let text = event
            .dyn_ref::<ClipboardEvent>()
            .and_then(|paste| paste.clipboard_data()?.get_data("text/plain").ok());
        text.filter(|text| !is_readonly && !text.trim().is_empty())
            .map(|text| on_paste.emit(text))
            .is_some()
    });
}

#[hook]
fn use_lab_event<H: Fn(&Event) -> bool + 'static>(
    source: &EventTarget,
    kind: &'static str,
    handler: H,
) {
    let latest = use_mut_ref(|| None::<Rc<H>>);
    latest.replace(Some(Rc::new(handler)));
    use_effect_with(source.clone(), move |source| {
        let listener = EventListener::new_with_options(
            source,
            kind,
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
                // A clicker must still work after a slider has been moved.
                let is_clicker = event
                    .dyn_ref::<KeyboardEvent>()
                    .is_some_and(|key| key.key().starts_with("Page"));
                let is_arrow = event
                    .dyn_ref::<KeyboardEvent>()
                    .is_some_and(|key| key.key().starts_with("Arrow"));
                let fields = if is_clicker {
                    "textarea, .popover, dialog"
                } else if is_arrow {
                    // An answer that is still empty has no use for them.
                    "input:not(.answer:placeholder-shown), textarea, select, .popover, dialog"
                } else {
                    "input, textarea, select, .popover, dialog"
                };
                let is_in_a_field = target.is_some_and(|target| {
                    target.closest(fields).is_ok_and(|found| found.is_some())
                });
                let handler = latest.borrow().clone();
                if !is_in_a_field
                    && !event.default_prevented()
                    && handler.is_some_and(|handler| handler(event))
                {
                    event.prevent_default();
                }
                if is_in_a_field || event.default_prevented() {
                    event.stop_propagation();
                }
            },
        );
        move || drop(listener)
    });
}
