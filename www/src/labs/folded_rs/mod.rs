//! The `folded-rs` lab.

mod rival;

use crate::forms::blocks;
use crate::model::Lab;
use crate::model::Session;
use crate::shell::players::BlockPlayer;
use decodelab::internal::{BlockCode, Decoder};
use std::sync::OnceLock;
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "folded-rs",
    title: "Past Johnson",
    name: "Folded Reed–Solomon",
    summary: "Fold a Reed–Solomon word into columns, and decode more errors than any curve through its points can.",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit: |problem| {
        blocks::admit(problem, &["folded-rs", "parvaresh-vardy", "interleaved-rs"], 1024)
    },
    draw,
};

const DECODERS: [(Decoder, &str); 2] =
    [(Decoder::LinearAlgebraic, "Linear"), (Decoder::GuruswamiRudra, "Surface")];

fn draw(session: &Session) -> Html {
    let Some(problem) = session.state.problem.as_blocks() else { return Html::default() };
    let chips = matches!(problem.code, BlockCode::Folded(_))
        .then(|| blocks::decoder_chip(session, problem, &DECODERS))
        .unwrap_or_default();
    let panels = problem.lists.is_none().then(|| {
        let session = session.clone();
        Callback::from(move |tour: Option<_>| html! { <rival::Rival session={session.clone()} is_due={tour.is_some()} /> })
    });
    html! { <BlockPlayer session={session.clone()} {chips} {panels} /> }
}
