//! The `concatenation` lab.

use crate::forms::blocks;
use crate::model::Lab;
use crate::model::Session;
use crate::shell::players::BlockPlayer;
use decodelab::internal::{BlockProblem, ConcatenatedParameters};
use std::sync::{Arc, OnceLock};
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "concatenation",
    title: "Concatenated codes",
    summary: "Encode each symbol of an outer code with a binary inner code. Compare naive decoding, GMD decoding and list decoding.",
    lesson: "concatenation",
    showcase: "narrow-win",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit: |problem| blocks::admit(problem, &["concatenated"]),
    draw: |session| session.with(draw),
};

const DECODERS: [(&str, &str); 3] =
    [("concatenated-naive", "Naive"), ("concatenated-gmd", "GMD"), ("concatenated-lists", "Lists")];

fn draw(session: &Session, problem: Arc<BlockProblem>) -> Html {
    let is_on = problem.code.get().is_some_and(|code: &ConcatenatedParameters| code.is_spread);
    let chips = html! {
        <>
            {blocks::decoder_chip(session, &problem, &DECODERS)}
            <blocks::Swap session={session.clone()} problem={problem.clone()} label="Expander" {is_on} change={("spread", (!is_on).into())} />
        </>
    };
    html! { <BlockPlayer session={session.clone()} problem={problem.clone()} {chips} /> }
}
