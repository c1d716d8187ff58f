//! Says how a table was read, under its chip, until the next click or key.

use gloo_events::{EventListener, EventListenerOptions};
use std::{ops::Deref, rc::Rc};
use web_sys::Element;
use yew::prelude::*;

/// Equal only to itself, so that the same words about another paste are shown again.
#[derive(Clone)]
pub struct Reading(Rc<str>);

impl Reading {
    pub fn new(sentences: String) -> Self {
        Self(sentences.into())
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

/// It stands in the editor, which closes, and so draws itself in the editor's anchor.
#[component]
pub fn Receipt(Props { reading }: &Props) -> Html {
    let marker = use_node_ref();
    let place = use_state(|| (None::<Element>, false));
    use_effect_with(reading.clone(), {
        let (marker, place) = (marker.clone(), place.setter());
        move |reading| {
            let anchor =
                marker.cast::<Element>().and_then(|marker| marker.closest(".anchor").ok()?);
            place.set((anchor.clone(), reading.is_some()));
            let document = anchor
                .as_ref()
                .filter(|_| reading.is_some())
                .and_then(|anchor| anchor.owner_document());
            let listeners = document.map(|document| {
                ["pointerdown", "keydown"].map(|kind| {
                    let (anchor, place) = (anchor.clone(), place.clone());
                    let early = EventListenerOptions::run_in_capture_phase();
                    EventListener::new_with_options(&document, kind, early, move |_| {
                        place.set((anchor.clone(), false))
                    })
                })
            });
            move || drop(listeners)
        }
    });
    let (anchor, is_shown) = (*place).clone();
    let text = reading.as_deref().filter(|_| is_shown);
    // The box is inert, so that a click goes through it. The live region speaks for it.
    let receipt = html! {
        <>
            <span class="unseen" aria-live="polite">{text.unwrap_or("")}</span>
            if let Some(text) = text {
                <div class="popover form receipt" inert=true>{text}</div>
            }
        </>
    };
    html! { <span hidden=true ref={marker}>{anchor.map(|anchor| create_portal(receipt, anchor))}</span> }
}
