//! The `tensor-rm` lab. With the option `experiment`, it runs trials in place of stepping a decoder.

mod chart;
mod experiment;

use crate::forms::blocks;
use crate::model::Lab;
use crate::model::Session;
use crate::model::state::Action;
use crate::shell::header::Header;
use crate::shell::players::BlockPlayer;
use decodelab::internal::{BlockCode, Decoder};
use decodelab::{Error, Problem, Result};
use std::sync::OnceLock;
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "tensor-rm",
    title: "One axis at a time",
    name: "Tensor codes",
    summary: "Lines that fail their test become erasures, and the next axis fills them. Then measure it against noise.",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit,
    draw,
};

const DECODERS: [(Decoder, &str); 2] =
    [(Decoder::TensorAdversarial, "Algorithm 2"), (Decoder::TensorRandom, "Algorithm 3")];

fn admit(problem: &Problem) -> Result<Problem> {
    match problem.as_blocks().map(|blocks| &blocks.code) {
        Some(BlockCode::Tensor(code)) if !(2..=3).contains(&code.axes().len()) => Err(
            Error::input("This lab draws two or three axes. The command line takes any number.")
                .at("code.axes"),
        ),
        _ => blocks::admit(problem, &["tensor-rm"], 4096),
    }
}

fn draw(session: &Session) -> Html {
    let Some(problem) = session.state.problem.as_blocks() else { return Html::default() };
    let is_on = session.state.is_on("experiment");
    let toggle = session.dispatch.reform(move |_| Action::switch("experiment", !is_on));
    let chips = html! {
        <>
            {blocks::decoder_chip(session, problem, &DECODERS)}
            <button class="chip" aria-pressed={is_on.to_string()} onclick={toggle} title="Failures against noise">{"Trials"}</button>
        </>
    };
    html! {
        if is_on {
            <Header session={session.clone()} switch={Html::default()}>
                <blocks::BlockChips session={session.clone()} problem={problem.clone()} notes={None} has_word=false>{chips}</blocks::BlockChips>
            </Header>
            <experiment::Trials session={session.clone()} />
        } else {
            <BlockPlayer session={session.clone()} {chips} />
        }
    }
}
