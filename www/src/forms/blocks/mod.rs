//! The chips of the labs that hold a problem of blocks, and the requests that change it.

mod code;
pub mod edit;
mod noise;
mod paste;

use super::{Chips, field::remark};
use crate::model::Session;
use crate::model::engine::{Failure, new_seed};
use crate::model::state::Action;
use crate::ui::{choice::dropdown, format, popover::Popover};
use decodelab::internal::{BlockCode, BlockProblem, DecoderChoice, Notes, counted};
use decodelab::{BinaryReedMuller, Error, Problem, Result};
use serde_json::Value;
use std::rc::Rc;
use std::sync::Arc;
use teaching::protocol::Experiment;
use yew::prelude::*;

/// The problem, if it is of one of these families and has no more symbols than the lab can draw.
pub fn admit(problem: &Problem, families: &[&str], most: usize) -> Result<Problem> {
    if !families.contains(&problem.instance().family()) {
        return Err(Error::input(format!(
            "This lab needs a problem of the family {}.",
            families.join(" or ")
        )));
    }
    let symbols = problem.instance().size();
    if symbols > most {
        return Err(Error::over_budget(format!(
            "That makes {symbols} symbols, and this lab shows {most} at most. The command line takes more."
        )));
    }
    Ok(problem.clone())
}

/// Has the worker make the change, and applies it if it can be made.
fn change(session: &Session, experiment: Experiment, on_done: Callback<Result<()>>) {
    let Session { engine, dispatch, .. } = session.clone();
    wasm_bindgen_futures::spawn_local(async move {
        let changed = engine.ask(&experiment.into(), Callback::noop()).await;
        on_done.emit(
            changed
                .map(|problem| dispatch.emit(Action::Edit(problem)))
                .map_err(Failure::into_error),
        );
    });
}

/// Keeps as much of the word as fits the new code and decoder.
pub fn recode(
    session: &Session,
    code: BlockCode,
    decoder: DecoderChoice,
    on_done: Callback<Result<()>>,
) {
    let model =
        BlockProblem { word: vec![Some(0); code.length()], lists: None, sent: None, code, decoder };
    match session.state.lab.admit(&model.into()) {
        Ok(model) => change(
            session,
            Experiment::Recode { problem: session.state.problem.clone(), model, seed: new_seed() },
            on_done,
        ),
        Err(error) => on_done.emit(Err(error)),
    }
}

/// Chooses among decoders of the same word.
pub fn decoder_chip(
    session: &Session,
    problem: &Arc<BlockProblem>,
    choices: &[(&'static str, &str)],
) -> Html {
    let choose = session.dispatch.reform({
        let problem = problem.clone();
        move |name: &'static str| {
            Action::Edit(BlockProblem { decoder: name.into(), ..(*problem).clone() }.into())
        }
    });
    dropdown(
        "chip",
        "Decoder",
        choices.iter().map(|(decoder, name)| (*decoder, (*name).to_owned())).collect(),
        &problem.decoder.name,
        choose,
    )
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Session,
    pub problem: Arc<BlockProblem>,
    pub notes: Option<Rc<Notes>>,
    /// Without it, only the code can be changed.
    #[prop_or(true)]
    pub has_word: bool,
    pub children: Html,
}

#[component]
pub fn BlockChips(Props { session, problem, notes, has_word, children }: &Props) -> Html {
    let editor = |draw: fn(&Session, &Arc<BlockProblem>, Callback<()>) -> Html| {
        let (session, problem) = (session.clone(), problem.clone());
        Callback::from(move |on_done| draw(&session, &problem, on_done))
    };
    let damage = damage(problem, notes.as_deref(), session.state.shows_truth());
    html! {
        <>
            <Chips title="The code" chips={vec![("Change the code", code::summary(&problem.code), "degree")]}
                editor={editor(|session, problem, on_done| html! { <code::CodeForm session={session.clone()} problem={problem.clone()} {on_done} /> })} />
            {children.clone()}
            if *has_word {
                <Chips title="Noise" chips={vec![("Add noise", damage, "amount")]}
                    editor={editor(|session, problem, on_done| html! { <noise::NoiseForm session={session.clone()} problem={problem.clone()} {on_done} /> })} />
                <paste::PasteChip session={session.clone()} problem={problem.clone()} />
            }
        </>
    }
}

fn damage(problem: &BlockProblem, notes: Option<&Notes>, shows_truth: bool) -> String {
    let Some(Notes { truth, guarantee, .. }) = notes else { return "Noise".to_owned() };
    let (unit, most) = (problem.code.unit_name(), format::amount(guarantee));
    let reach = match (problem.decoder.name, problem.code.get::<BinaryReedMuller>()) {
        ("fourquet", _) => format!("radius {most}"),
        ("expander-recovery", _) => return "lists of 2".to_owned(),
        ("erasure", Some(code)) => {
            let erased = problem.word.iter().filter(|bit| bit.is_none()).count();
            return format!(
                "{}; sure to fill {}",
                counted(erased, "erasure"),
                code.min_distance() - 1
            );
        }
        _ => format!("sure to fix {most}"),
    };
    match truth.as_ref().filter(|_| shows_truth).map(|truth| problem.distance(&truth.codeword)) {
        Some(distance) => match format::whole(&distance) {
            Some(0) => format!("no errors; {reach}"),
            Some(count) => format!("[wrong:{}]; {reach}", counted(count, &format!("wrong {unit}"))),
            None => format!("[wrong:distance {distance}]; {reach}"),
        },
        None => reach,
    }
}

#[derive(PartialEq, Properties)]
pub struct SwapProps {
    pub session: Session,
    pub problem: Arc<BlockProblem>,
    pub label: &'static str,
    pub is_on: bool,
    /// A press gives this key of the code this value.
    pub change: (&'static str, Value),
}

/// A switch between two codes of one length, which keeps the errors in their places.
#[component]
pub fn Swap(
    SwapProps { session, problem, label, is_on, change: (key, value) }: &SwapProps,
) -> Html {
    let refusal = use_state_eq(|| None);
    let onclick = {
        let (session, mut other, refusal) =
            (session.clone(), problem.code.to_value(), refusal.setter());
        let decoder = DecoderChoice { radius: None, ..problem.decoder.clone() };
        other[*key] = value.clone();
        let on_done = Callback::from(move |answer: Result<()>| {
            refusal.set(answer.err().map(|error| error.to_string()))
        });
        move |_| match BlockCode::from_value(&other) {
            Ok(code) => recode(&session, code, decoder.clone(), on_done.clone()),
            Err(error) => on_done.emit(Err(error)),
        }
    };
    let dismiss = refusal.setter();
    html! {
        <div class="anchor">
            <button class="chip" aria-pressed={is_on.to_string()} {onclick}>{*label}</button>
            <Popover title="Not possible" is_open={refusal.is_some()} on_close={move |()| dismiss.set(None)}>
                <div class="form">{remark(refusal.as_deref(), None)}</div>
            </Popover>
        </div>
    }
}
