//! The `near-linear` lab. With the option `race`, it times the decoders in place of stepping one.

mod chart;
mod race;

use crate::forms::word;
use crate::model::Lab;
use crate::model::Session;
use crate::model::state::Action;
use crate::shell::header::Header;
use crate::shell::players::WordPlayer;
use crate::ui::choice::dropdown;
use decodelab::internal::{Decoder, DecoderChoice, Family, WordProblem};
use decodelab::{Problem, Result};
use race::Race;
use std::sync::OnceLock;
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "near-linear",
    title: "Decode each row once",
    name: "Near-linear",
    summary: "Keep each row's list and thin it, trade radius for work, or erase at random. Then race the decoders.",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit,
    draw,
};

fn admit(problem: &Problem) -> Result<Problem> {
    match problem.as_word().map(|word| (word.code.family, word.decoder.name)) {
        Some((Family::ReedSolomon, _)) => {
            word::admit(problem, Family::ReedSolomon, Decoder::GmdRandom)
        }
        Some((_, Decoder::KimKoppartySlack)) => {
            word::admit(problem, Family::ProductRm, Decoder::KimKoppartySlack)
        }
        _ => word::admit(problem, Family::ProductRm, Decoder::KimKoppartyLists),
    }
}

fn draw(session: &Session) -> Html {
    let is_racing = session.state.is_on("race");
    let toggle = session.dispatch.reform(move |_| Action::switch("race", !is_racing));
    let race = html! { <button class="chip" aria-pressed={is_racing.to_string()} onclick={toggle} title="Time the decoders on this device">{"Race"}</button> };
    let Some(problem) = session.state.problem.as_word().filter(|_| !is_racing) else {
        return html! { <><Header session={session.clone()} switch={Html::default()}>{race}</Header><Race session={session.clone()} /></> };
    };
    let choose = session.dispatch.reform({
        let problem = problem.clone();
        move |decoder| Action::Edit(WordProblem { decoder, ..(*problem).clone() }.into())
    });
    let slack = problem.slack().unwrap_or(0);
    let most = problem.code.shape().min_distance(problem.code.degree + slack).saturating_sub(1) / 2;
    let reach = (slack > 0).then(|| AttrValue::from(format!("sure to fix {most}")));
    html! { <WordPlayer session={session.clone()} {reach} corner={html! { <>{method_chip(problem, slack, choose)}{race}</> }} /> }
}

fn method_chip(problem: &WordProblem, slack: usize, choose: Callback<DecoderChoice>) -> Html {
    if problem.code.family == Family::ReedSolomon {
        let mut next = problem.decoder.clone();
        next.list.seed = next.list.seed.wrapping_add(1);
        return html! { <button class="chip" onclick={choose.reform(move |_| next.clone())}>{"New draws"}</button> };
    }
    let (side, degree) = (problem.code.points.len(), problem.code.degree);
    let slacks = (0..(side - degree).min(degree.max(slack) + 1))
        .map(|slack| (Some(slack), format!("Slack {slack}")));
    let choose = choose.reform(|slack: Option<usize>| {
        let name = slack.map_or(Decoder::KimKoppartyLists, |_| Decoder::KimKoppartySlack);
        DecoderChoice { slack, ..name.into() }
    });
    let current = (problem.decoder.name == Decoder::KimKoppartySlack).then_some(slack);
    dropdown(
        "chip",
        "Method",
        [(None, "Lists".to_owned())].into_iter().chain(slacks).collect(),
        &current,
        choose,
    )
}
