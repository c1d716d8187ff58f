//! The `gmd` lab.

use crate::forms::word;
use crate::model::Lab;
use crate::shell::players::WordPlayer;
use decodelab::internal::REED_SOLOMON;
use std::sync::OnceLock;
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "gmd",
    title: "GMD decoder",
    summary: "Each symbol says how unsure it is. Sweep Forney's threshold across them, and see why one setting must work.",
    lesson: "gmd",
    showcase: "outvoted",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit: |problem| word::admit(problem, REED_SOLOMON, "gmd"),
    draw: |session| {
        session
            .with(|session, problem| html! { <WordPlayer session={session.clone()} {problem} /> })
    },
};
