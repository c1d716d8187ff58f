//! The `concatenation` lab.

use crate::forms::blocks;
use crate::model::Lab;
use crate::model::Session;
use crate::shell::players::BlockPlayer;
use decodelab::internal::{BlockCode, Decoder};
use std::sync::OnceLock;
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "concatenation",
    title: "Codes in codes",
    name: "Concatenation",
    summary: "Outer symbols open into blocks of bits. Naive decoding loses, GMD wins, and lists go further.",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit: |problem| blocks::admit(problem, &["concatenated"], 4096),
    draw,
};

const DECODERS: [(Decoder, &str); 3] = [
    (Decoder::ConcatenatedNaive, "Naive"),
    (Decoder::ConcatenatedGmd, "GMD"),
    (Decoder::ConcatenatedLists, "Lists"),
];

fn draw(session: &Session) -> Html {
    let Some(problem) = session.state.problem.as_blocks() else { return Html::default() };
    let mut other = problem.code.clone();
    let BlockCode::Concatenated { is_spread, .. } = &mut other else { return Html::default() };
    let is_on = std::mem::replace(is_spread, !*is_spread);
    let chips = html! { <>{blocks::decoder_chip(session, problem, &DECODERS)}<blocks::Swap session={session.clone()} label="Expander" {is_on} {other} /></> };
    html! { <BlockPlayer session={session.clone()} {chips} /> }
}
