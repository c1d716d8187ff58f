//! The `linear-codes` lab. Its option `topic` chooses which study of the code is stepped through.

use crate::forms::blocks;
use crate::labs::bounds;
use crate::model::look::Panels;
use crate::model::state::{Action, LabState};
use crate::model::{Lab, Session};
use crate::shell::players::BlockPlayer;
use crate::ui::choice::{dropdown, segmented};
use decodelab::internal::codes::linear::weights;
use decodelab::internal::limits::LAB_LINEAR_LENGTH;
use decodelab::internal::{BlockProblem, Instance};
use decodelab::{Error, LinearCode, Problem, Result};
use std::sync::{Arc, OnceLock};
use yew::prelude::*;

const LARGEST_FIELD: u32 = 16;
/// In the code or in its dual. They are gone through again after every click.
const MOST_CODEWORDS: u64 = 1 << 16;

/// Each is the name of the algorithm that records it.
pub const TOPICS: [(&str, &str); 8] = [
    ("encode", "Encode"),
    ("matrices", "G and H"),
    ("distance", "Distance"),
    ("balls", "Balls"),
    ("syndrome", "Syndrome"),
    ("array", "Standard array"),
    ("gilbert", "Gilbert"),
    ("varshamov", "Varshamov"),
];

pub static LAB: Lab = Lab {
    id: "linear-codes",
    title: "Linear codes",
    summary: "Flip a bit of Hamming’s code, and see which checks fail. Type any generator matrix, and follow it to its distance and its standard array.",
    lesson: "linear-codes",
    showcase: "hamming",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit,
    draw: |session| session.with(draw),
};

fn admit(problem: &Problem) -> Result<Problem> {
    let problem = blocks::admit(problem, &["linear"])?;
    let Some(own) = problem.get::<BlockProblem>() else { return Ok(problem) };
    let Some(code) = own.code.get::<LinearCode>() else { return Ok(problem) };
    if code.order() > LARGEST_FIELD || code.given().1.len() > LAB_LINEAR_LENGTH {
        return Err(Error::over_budget(format!(
            "This lab shows fields up to GF({LARGEST_FIELD}), and matrices of {LAB_LINEAR_LENGTH} rows at most. The command line takes more."
        )));
    }
    weights::check_countable(code, MOST_CODEWORDS)?;
    // The lab always shows the nearest codewords, however far they are.
    Ok(BlockProblem { decoder: own.decoder().name.into(), ..(*own).clone() }.into())
}

fn draw(session: &Session, problem: Arc<BlockProblem>) -> Html {
    let state = &session.state;
    let known = TOPICS.iter().find(|(topic, _)| state.option("topic") == Some(topic));
    let topic = known.map_or("syndrome", |(topic, _)| *topic);
    let choose = session.dispatch.reform({
        let state = state.clone();
        move |topic: &str| {
            let mut next = LabState { cursor: Default::default(), ..state.clone() }.unmarked();
            next.options.insert("topic".to_owned(), topic.to_owned());
            Action::Open(next)
        }
    });
    let names = TOPICS.iter().map(|&(topic, name)| (topic, format!("Topic: {name}"))).collect();
    // A widget that hides its header, or is confined to some steps, stays in its topic.
    let is_free = !session.is_presenting
        && !session.policy.is_readonly
        && !session.policy.look.hidden.contains(Panels::HEADER)
        && !state.is_on("exercise")
        && session.policy.range == Default::default();
    let tabs = html! {
        if is_free {
            <div class="topics">{segmented("Topic", &TOPICS, topic, &choose)}{dropdown("chip", "Topic", names, &topic, choose.clone())}</div>
        }
    };
    let is_binary = problem.code.unit_name() == "bit";
    let hint = match topic {
        "encode" if !state.cursor.to_string().starts_with("code") => {
            "Click the message to change it"
        }
        "balls" | "syndrome" | "array" if is_binary => "Click a bit to flip it",
        "balls" | "syndrome" | "array" => "Click a symbol to change it",
        "gilbert" | "varshamov" if is_free => "Click the code above to choose n, d and q",
        _ => "",
    };
    let has_bounds = is_free && matches!(topic, "gilbert" | "varshamov");
    let panels = has_bounds.then(|| {
        let link = to_bounds(session, &problem);
        Callback::from(move |_| link.clone())
    });
    html! { <BlockPlayer session={session.clone()} {problem} {tabs} hint={Some(hint)} {panels} /> }
}

fn to_bounds(session: &Session, problem: &BlockProblem) -> Html {
    let Some((code, preset)) =
        problem.code.get::<LinearCode>().zip(bounds::LAB.preset("distance").ok())
    else {
        return Html::default();
    };
    let mut there = LabState::of_preset(&bounds::LAB, preset);
    there.options.insert("q".to_owned(), code.order().to_string());
    let onclick = session.dispatch.reform(move |_| Action::Open(there.clone()));
    crate::ui::panel(
        "onward",
        "For long codes",
        html! { <button class="link" {onclick}>{"Plot the bounds at every rate"}</button> },
    )
}
