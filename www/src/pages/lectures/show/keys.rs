//! The keys of the show. It hears them before its lab does.

use super::walk::Press;
use crate::ui::input::is_late_repeat;
use gloo_events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use web_sys::{Document, Element};
use yew::prelude::*;

/// These have their own use for every key but the clicker's.
const FIELDS: &str = "input, textarea, select, [data-cell], [role=button]";

#[derive(Clone, Copy)]
pub enum Command {
    Press(Press),
    ToggleBlank,
    Unblank,
    End,
}

/// On the document, so that the clicker is heard wherever the focus has fallen.
pub fn listen(document: &Document, on_command: Callback<Command>) -> EventListener {
    let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    EventListener::new_with_options(document, "keydown", options, move |event| {
        if let Some(command) = event.dyn_ref().and_then(command_of) {
            event.prevent_default();
            event.stop_propagation();
            if !event.dyn_ref().is_some_and(is_late_repeat) {
                on_command.emit(command);
            }
        }
    })
}

fn command_of(event: &KeyboardEvent) -> Option<Command> {
    let (key, target) = (event.key(), event.composed_path().get(0).dyn_into::<Element>().ok()?);
    let is_typing = !key.starts_with("Page") && target.matches(FIELDS).ok()?;
    match key.as_str() {
        _ if is_typing || event.ctrl_key() || event.meta_key() || event.alt_key() => None,
        "PageDown" | "ArrowRight" if !event.shift_key() => Some(Command::Press(Press::Next)),
        "PageUp" | "ArrowLeft" if !event.shift_key() => Some(Command::Press(Press::Back)),
        "Escape" | "p" | "P" => Some(Command::End),
        // A clicker's other two buttons: "blank the screen", and "start", which would reload.
        "b" | "B" | "." => Some(Command::ToggleBlank),
        "F5" => Some(Command::Unblank),
        _ => None,
    }
}
