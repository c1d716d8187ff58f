//! The `tensor-rm` lab. With the option `experiment`, it runs trials in place of stepping a decoder.

mod chart;
mod experiment;

use crate::forms::blocks;
use crate::model::Lab;
use crate::model::Session;
use crate::model::state::Action;
use crate::shell::header::Header;
use crate::shell::players::BlockPlayer;
use decodelab::internal::BlockProblem;
use decodelab::{Error, Problem, Result, TensorReedMuller};
use std::sync::{Arc, OnceLock};
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "tensor-rm",
    title: "Tensor codes",
    summary: "Erase each line that is not a codeword, and fill the erasures along the next axis. Then measure the decoder on random noise.",
    lesson: "tensor-codes",
    showcase: "two-axes",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit,
    draw: |session| session.with(draw),
};

const DECODERS: [(&str, &str); 2] =
    [("tensor-adversarial", "Algorithm 2"), ("tensor-random", "Algorithm 3")];

fn admit(problem: &Problem) -> Result<Problem> {
    let blocks = problem.get::<BlockProblem>();
    let axes = blocks.and_then(|blocks| Some(blocks.code.get::<TensorReedMuller>()?.axes().len()));
    if axes.is_some_and(|axes| !(2..=3).contains(&axes)) {
        let message = "This lab draws two or three axes. The command line takes any number.";
        return Err(Error::input(message).at("code.axes"));
    }
    blocks::admit(problem, &["tensor-rm"])
}

fn draw(session: &Session, problem: Arc<BlockProblem>) -> Html {
    let is_on = session.state.is_on("experiment");
    let toggle = session.dispatch.reform(move |_| Action::switch("experiment", !is_on));
    let chips = html! {
        <>
            {blocks::decoder_chip(session, &problem, &DECODERS)}
            <button class="chip" aria-pressed={is_on.to_string()} onclick={toggle} title="Failures against noise">{"Trials"}</button>
        </>
    };
    html! {
        if is_on {
            <Header session={session.clone()} switch={Html::default()}>
                <blocks::BlockChips session={session.clone()} problem={problem.clone()} notes={None} has_word=false />
                {chips}
            </Header>
            {experiment::trials(session, &problem)}
        } else {
            <BlockPlayer session={session.clone()} problem={problem.clone()} {chips} />
        }
    }
}
