//! Says how a table was read, under its chip, until the next click or key.

use crate::model::wording::with_rationals_named;
use crate::ui::popover::ClosingNote;
use gloo_events::{EventListener, EventListenerOptions};
use std::{ops::Deref, rc::Rc};
use web_sys::Element;
use yew::prelude::*;

/// Equal only to itself, so that the same words about another paste are shown again.
#[derive(Clone)]
pub struct Reading(Rc<str>);

impl Reading {
    pub fn new(sentences: String) -> Self {
        Self(with_rationals_named(&sentences).into())
    }
}

impl PartialEq for Reading {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Deref for Reading {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub reading: Option<Reading>,
}

/// It stands in the editor, which closes, so the editor's popover shows its words.
#[component]
pub fn Receipt(Props { reading }: &Props) -> Html {
    let (marker, closing_note) = (use_node_ref(), use_context::<ClosingNote>());
    use_effect_with(reading.clone(), {
        let marker = marker.clone();
        move |reading| {
            let say = Callback::from(move |text| {
                if let Some(ClosingNote(closing_note)) = &closing_note {
                    closing_note.set(text);
                }
            });
            say.emit(reading.as_ref().map(|reading| reading.0.clone()));
            let marker = marker.cast::<Element>().filter(|_| reading.is_some());
            let listeners = marker.and_then(|marker| marker.owner_document()).map(|document| {
                ["pointerdown", "keydown"].map(|kind| {
                    let (say, early) = (say.clone(), EventListenerOptions::run_in_capture_phase());
                    EventListener::new_with_options(&document, kind, early, move |_| say.emit(None))
                })
            });
            move || drop(listeners)
        }
    });
    html! { <span hidden=true ref={marker} /> }
}
