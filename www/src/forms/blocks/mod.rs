//! The chips of the labs that hold a problem of blocks, and the requests that change it.

mod code;
pub mod edit;
mod lists;
mod matrix;
mod noise;
mod packets;
mod paste;

pub use noise::NoiseEditor;
pub use packets::{Adversary, GraphSwitch};
pub use paste::{PasteChip, PasteWord};

use super::{Chips, own};
use crate::model::Session;
use crate::model::engine::{Failure, new_seed};
use crate::model::state::{Action, has_message};
use crate::ui::{choice::dropdown_chip, format};
use decodelab::internal::limits::lab_symbols;
use decodelab::internal::{BlockCode, BlockProblem, DecoderChoice, Notes, counted};
use decodelab::{BinaryReedMuller, Error, Field, Problem, Result};
use serde_json::Value;
use std::rc::Rc;
use std::sync::Arc;
use teaching::protocol::Experiment;
use yew::prelude::*;

/// The problem, if it is of one of these families and has no more symbols than the lab can draw.
pub fn admit(problem: &Problem, families: &[&str]) -> Result<Problem> {
    if !families.contains(&problem.instance().family()) {
        return Err(Error::input(format!(
            "This lab cannot show that kind of code. In a problem file, its family must be {}.",
            families.iter().map(|family| format!("“{family}”")).collect::<Vec<_>>().join(" or ")
        )));
    }
    let (symbols, most) = (problem.instance().size(), lab_symbols(problem.instance().family()));
    if symbols > most {
        return Err(Error::over_budget(format!(
            "That makes {symbols} symbols, and this lab shows {most} at most. The command line takes more."
        )));
    }
    Ok(problem.clone())
}

/// Has the worker make the change, and applies the action that `judge` makes of it.
fn change(
    session: &Session,
    experiment: Experiment,
    judge: impl FnOnce(Problem) -> Result<Action> + 'static,
    on_done: Callback<Result<()>>,
) {
    let Session { engine, dispatch, .. } = session.clone();
    wasm_bindgen_futures::spawn_local(async move {
        let changed = engine.ask(&experiment.into(), Callback::noop()).await;
        on_done.emit(
            changed
                .map_err(Failure::into_error)
                .and_then(judge)
                .map(|action| dispatch.emit(action)),
        );
    });
}

/// Keeps as much of the word as fits the new code and decoder. The user's own is kept whole, unless `may_replace`.
fn recode(
    session: &Session,
    (code, decoder): (BlockCode, DecoderChoice),
    may_replace: bool,
    on_done: Callback<Result<()>>,
) {
    let state = session.state.clone();
    let Some(old) = state.problem.get::<BlockProblem>() else { return };
    let (is_own, cause) = (state.holds_own_word(), misfit(&old, &code));
    let problem =
        BlockProblem { sent: old.sent.clone().filter(|_| !is_own), ..(*old).clone() }.into();
    let model =
        BlockProblem { word: vec![Some(0); code.length()], lists: None, sent: None, code, decoder };
    let admitted = state.lab.admit(&model.into());
    // Only a word that was made anew comes back with a message.
    let judge = move |changed: Problem| match is_own && has_message(&changed) {
        false => Ok(Action::Edit(changed)),
        true if may_replace => Ok(Action::Open(state.replaced(changed))),
        true => Err(own::refusal(&cause)),
    };
    match admitted {
        Ok(model) => {
            change(session, Experiment::Recode { problem, model, seed: new_seed() }, judge, on_done)
        }
        Err(error) => on_done.emit(Err(error)),
    }
}

/// Why the word would not fit the code, supposing that it does not.
fn misfit(old: &BlockProblem, code: &BlockCode) -> String {
    if code.length() != old.code.length() {
        return format!(
            "Your word has {}, and this code has {}.",
            counted(old.code.length(), "symbol"),
            code.length()
        );
    }
    own::stranger(old.word.iter().flatten().map(|&symbol| symbol.into()), &code.alphabet().to_any())
        .unwrap_or_else(|| "This code and decoder take another kind of word than yours.".to_owned())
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
    dropdown_chip(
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
}

#[component]
pub fn BlockChips(Props { session, problem, notes, has_word }: &Props) -> Html {
    let editor = |draw: fn(code::Props) -> Html| {
        let (session, problem, notes) = (session.clone(), problem.clone(), notes.clone());
        Callback::from(move |on_done| {
            draw(code::Props {
                session: session.clone(),
                problem: problem.clone(),
                notes: notes.clone(),
                on_done,
            })
        })
    };
    let damage = damage(problem, notes.as_deref(), session.state.shows_truth());
    html! {
        <>
            if let Some(linear) = problem.code.get() {
                <Chips title="The code" chips={vec![("Change the code", matrix::summary(linear), "table")]}
                    editor={editor(|props| html! { <matrix::MatrixForm ..props /> })} />
            } else {
                <Chips title="The code" chips={vec![("Change the code", code::summary(&problem.code), "degree")]}
                    editor={editor(|props| html! { <code::CodeForm ..props /> })} />
            }
            if let Some(summary) = lists::summary(problem, session.state.shows_truth()) {
                <Chips title="The lists" chips={vec![("Make new lists", summary, "wrong")]}
                    editor={editor(|props| html! { <lists::ListsForm ..props /> })} />
            } else if *has_word {
                <Chips title="Noise" chips={vec![("Add noise", damage, "amount")]}
                    editor={editor(|props| html! { <noise::NoiseForm ..props /> })} />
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
            return format!("{}; fills {}", counted(erased, "erasure"), code.min_distance() - 1);
        }
        _ => format!("corrects {most}"),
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
    let swap = Callback::from({
        let (session, mut other, refusal) =
            (session.clone(), problem.code.to_value(), refusal.setter());
        let decoder = DecoderChoice { radius: None, ..problem.decoder.clone() };
        other[*key] = value.clone();
        let on_done = Callback::from(move |answer: Result<()>| refusal.set(answer.err()));
        move |may_replace| match BlockCode::from_value(&other) {
            Ok(code) => recode(&session, (code, decoder.clone()), may_replace, on_done.clone()),
            Err(error) => on_done.emit(Err(error)),
        }
    });
    html! {
        <div class="anchor">
            <button class="chip" aria-pressed={is_on.to_string()} onclick={swap.reform(|_| false)}>{*label}</button>
            {own::popover("Not possible", &refusal, &swap)}
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct DecoderSwapProps {
    pub session: Session,
    pub problem: Arc<BlockProblem>,
    pub choices: &'static [(&'static str, &'static str)],
}

/// Chooses among decoders of which some take a word and some take lists.
#[component]
pub fn DecoderSwap(DecoderSwapProps { session, problem, choices }: &DecoderSwapProps) -> Html {
    let (refusal, wanted) = (use_state_eq(|| None), use_mut_ref(|| problem.decoder.name));
    let swap = Callback::from({
        let (session, code, refusal, wanted) =
            (session.clone(), problem.code.clone(), refusal.setter(), wanted.clone());
        let on_done = Callback::from(move |answer: Result<()>| refusal.set(answer.err()));
        move |may_replace| {
            recode(
                &session,
                (code.clone(), (*wanted.borrow()).into()),
                may_replace,
                on_done.clone(),
            )
        }
    });
    let choose = swap.reform(move |name| {
        wanted.replace(name);
        false
    });
    let choices = choices.iter().map(|&(decoder, name)| (decoder, name.to_owned())).collect();
    html! {
        <div class="anchor">
            {dropdown_chip("Decoder", choices, &problem.decoder.name, choose)}
            {own::popover("Not possible", &refusal, &swap)}
        </div>
    }
}
