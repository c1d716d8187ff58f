//! The `reed-solomon` lab. Its options are `notation`, `decoder`, `message`, `text` and `free`.

use super::{guruswami_sudan, sudan};
use crate::forms::{message::MessageChips, word};
use crate::model::Lab;
use crate::model::Session;
use crate::model::state::{Action, LabState};
use crate::player::tour::{Move, Tour};
use crate::shell::header::option_chip;
use crate::shell::players::WordPlayer;
use crate::ui::{icons, panel};
use decodelab::internal::{Decoder, DecoderChoice, Family, PointsProblem, counted};
use decodelab::{Problem, Result};
use std::sync::OnceLock;
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "reed-solomon",
    title: "Reed–Solomon",
    name: "Berlekamp–Welch",
    summary: "Encode a few numbers or letters, spoil them, and get them back: as a curve through the points, and by hand.",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit,
    draw,
};

fn admit(problem: &Problem) -> Result<Problem> {
    let own = problem
        .as_word()
        .map(|word| word.decoder.name)
        .filter(|name| [Decoder::Gao, Decoder::Lagrange].contains(name));
    word::admit(problem, Family::ReedSolomon, own.unwrap_or(Decoder::BerlekampWelch))
}

fn draw(session: &Session) -> Html {
    let notations = [("ours", "Our letters"), ("nkd", "[n, k, d]"), ("cs70", "CS70")];
    let aside = Callback::from({
        let session = session.clone();
        move |tour| onward(&session, &tour)
    });
    html! {
        <WordPlayer session={session.clone()} code_chips={html! { <MessageChips session={session.clone()} /> }}
            chips={option_chip(session, "notation", "Notation", &notations)} {aside} />
    }
}

/// Where the run has ended with nothing, a list decoder may see further.
fn onward(session: &Session, tour: &Tour) -> Option<Html> {
    let has_failed = !tour.scene.is_decoded
        && tour.frame().algorithm != Decoder::Lagrange.name()
        && tour.target(Move::Next).is_none();
    let word = session.state.problem.as_word().filter(|word| {
        has_failed && word.code.multipliers.is_none() && !session.policy.is_readonly
    })?;
    let kept = word.word.iter().flatten().count();
    let errors = kept.checked_sub(word.code.degree + 1)? / 2 + 1;
    // Sudan's own reach is roughly an agreement of √(2dn); short of that, it takes multiplicities.
    let agreement = kept - errors;
    let (lab, decoder) = if agreement * agreement >= 2 * word.code.degree * kept {
        (&sudan::LAB, Decoder::Sudan)
    } else {
        (&guruswami_sudan::LAB, Decoder::GuruswamiSudan)
    };
    let points = PointsProblem::of_word(
        word,
        DecoderChoice { agreement: Some(agreement.into()), ..decoder.into() },
    );
    let problem = lab
        .admit(&points.into())
        .ok()
        .filter(|_| agreement * agreement > word.code.degree * kept)?;
    let open = session.dispatch.reform(move |_| {
        Action::Open(LabState {
            problem: problem.clone(),
            options: Default::default(),
            ..LabState::opening(lab)
        })
    });
    let body = html! {
        <>
            <p>{format!("With {}, two messages can tie, so no decoder can promise one answer. Sudan’s lists them all.", counted(errors, "error"))}</p>
            <button class="primary" onclick={open}>{"Ask Sudan’s decoder"}{icons::RIGHT.draw()}</button>
        </>
    };
    Some(panel("aside", "One error further", body))
}
