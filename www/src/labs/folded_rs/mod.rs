//! The `folded-rs` lab.

mod rival;

use crate::forms::blocks;
use crate::model::Lab;
use crate::model::Session;
use crate::shell::players::BlockPlayer;
use decodelab::internal::BlockProblem;
use std::sync::{Arc, OnceLock};
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "folded-rs",
    title: "Folded Reed–Solomon codes",
    summary: "Group the symbols of a Reed–Solomon word into columns, and list decode beyond the Johnson bound.",
    lesson: "folding",
    showcase: "triangle",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit: |problem| blocks::admit(problem, &["folded-rs", "parvaresh-vardy", "interleaved-rs"]),
    draw: |session| session.with(draw),
};

const DECODERS: [(&str, &str); 2] =
    [("linear-algebraic", "Linear"), ("guruswami-rudra", "Surface")];

fn draw(session: &Session, problem: Arc<BlockProblem>) -> Html {
    let chips = html! {
        if problem.code.family() == "folded-rs" { {blocks::decoder_chip(session, &problem, &DECODERS)} }
    };
    let panels = problem.lists.is_none().then(|| {
        let session = session.clone();
        Callback::from(move |tour: Option<_>| html! { <rival::Rival session={session.clone()} is_due={tour.is_some()} /> })
    });
    html! { <BlockPlayer session={session.clone()} problem={problem.clone()} {chips} {panels} /> }
}
