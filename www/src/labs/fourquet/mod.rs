//! The `fourquet` lab. With the option `workbench`, it measures a function in place of stepping a decoder.

mod hunting;
mod profile;
mod radius;
mod workbench;

use crate::forms::blocks;
use crate::model::Lab;
use crate::model::Session;
use crate::model::state::Action;
use crate::shell::players::BlockPlayer;
use decodelab::internal::Decoder;
use std::sync::OnceLock;
use workbench::Workbench;
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "fourquet",
    title: "Fold and prune",
    name: "Fourquet",
    summary: "A truth table folds in half at each variable, and hopeless prefixes die. Measure any Boolean function.",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit: |problem| blocks::admit(problem, &["binary-rm"], 256),
    draw,
};

const DECODERS: [(Decoder, &str); 4] = [
    (Decoder::Fourquet, "Fourquet’s list"),
    (Decoder::Reed, "Reed’s votes"),
    (Decoder::Erasure, "Fill erasures"),
    (Decoder::Ssv, "Syndromes"),
];

fn draw(session: &Session) -> Html {
    let is_on = session.state.is_on("workbench");
    let toggle = session.dispatch.reform(move |_| Action::switch("workbench", !is_on));
    let switch = html! { <button class="chip" aria-pressed={is_on.to_string()} onclick={toggle} title="The profile of any Boolean function">{"Workbench"}</button> };
    let Some(problem) = session.state.problem.as_blocks().filter(|_| !is_on) else {
        return html! { <Workbench session={session.clone()} {switch} /> };
    };
    let panels = (problem.decoder.name == Decoder::Fourquet).then(|| {
        let session = session.clone();
        Callback::from(move |tour| html! { <radius::Radius session={session.clone()} {tour} /> })
    });
    html! { <BlockPlayer session={session.clone()} {panels} chips={html! { <>{blocks::decoder_chip(session, problem, &DECODERS)}{switch}</> }} /> }
}
