//! The `spreading` lab.

use crate::forms::blocks::{self, Adversary, GraphSwitch};
use crate::model::{Lab, Session};
use crate::shell::players::BlockPlayer;
use decodelab::internal::{BlockProblem, ExpanderConcatenatedParameters};
use decodelab::{Error, Problem, Result};
use std::sync::{Arc, OnceLock};
use yew::prelude::*;

/// Each has a row of the picture.
const MOST_PACKETS: usize = 64;

pub static LAB: Lab = Lab {
    id: "spreading",
    title: "Spreading errors",
    summary: "Choose the worst packets that you can, and see an expander even out their errors. Inner lists and a folded outer code do the rest.",
    lesson: "spreading",
    showcase: "worst-packets",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit,
    draw: |session| session.with(draw),
};

fn admit(problem: &Problem) -> Result<Problem> {
    let admitted = blocks::admit(problem, &["expander-concatenated"])?;
    let packets = problem
        .get::<BlockProblem>()
        .and_then(|own| Some(own.code.get::<ExpanderConcatenatedParameters>()?.outer.columns()));
    match packets {
        Some(packets) if packets > MOST_PACKETS => Err(Error::over_budget(format!(
            "That makes {packets} packets, and this lab shows {MOST_PACKETS} at most. The command line takes more."
        ))),
        _ => Ok(admitted),
    }
}

fn draw(session: &Session, problem: Arc<BlockProblem>) -> Html {
    // Both speak of the packets, which a call of the outer decoder does not show.
    let is_outermost = session.state.cursor.0.len() <= 1;
    let tabs = html! { if is_outermost && !session.state.is_on("exercise") { <GraphSwitch session={session.clone()} problem={problem.clone()} /> } };
    let panels = Callback::from({
        let (session, problem) = (session.clone(), problem.clone());
        move |_| html! { <Adversary session={session.clone()} problem={problem.clone()} /> }
    });
    html! { <BlockPlayer session={session.clone()} {problem} {tabs} panels={Some(panels)} /> }
}
