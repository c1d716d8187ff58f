//! The `fourquet` lab. With the option `workbench`, it measures a function in place of stepping a decoder.

mod profile;
mod radius;
mod search;
mod workbench;

use crate::forms::blocks;
use crate::model::Lab;
use crate::model::Session;
use crate::model::state::Action;
use crate::shell::players::BlockPlayer;
use decodelab::internal::BlockProblem;
use std::sync::{Arc, OnceLock};
use workbench::Workbench;
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "fourquet",
    title: "Binary Reed–Muller codes",
    summary: "Fourquet’s list decoder builds a function one variable at a time, and prunes choices that cannot be near the word. \
        Try it on any Boolean function.",
    lesson: "fourquet",
    showcase: "four-variables",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit: |problem| blocks::admit(problem, &["binary-rm"]),
    draw: |session| session.with(draw),
};

const DECODERS: [(&str, &str); 4] = [
    ("fourquet", "Fourquet’s list"),
    ("reed", "Reed’s votes"),
    ("erasure", "Fill erasures"),
    ("ssv", "Syndromes"),
];

fn draw(session: &Session, problem: Arc<BlockProblem>) -> Html {
    let is_on = session.state.is_on("workbench");
    let toggle = session.dispatch.reform(move |_| Action::switch("workbench", !is_on));
    let switch = html! {
        <button class="chip" aria-pressed={is_on.to_string()} onclick={toggle}
            title="The profile of any Boolean function">
            {"Workbench"}
        </button>
    };
    if is_on {
        return html! { <Workbench session={session.clone()} {switch} /> };
    }
    let panels = (problem.decoder.name == "fourquet").then(|| {
        let (session, problem) = (session.clone(), problem.clone());
        Callback::from(move |tour| html! { <radius::Radius session={session.clone()} problem={problem.clone()} {tour} /> })
    });
    let chips = html! { <>{blocks::decoder_chip(session, &problem, &DECODERS)}{switch}</> };
    html! { <BlockPlayer session={session.clone()} {problem} {panels} {chips} /> }
}
