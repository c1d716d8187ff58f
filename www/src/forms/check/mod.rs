//! *Check my run*: a student's own values, and the worker's verdict on them. The option `check` opens it.

mod attempt;
pub mod boxes;
pub mod draft;
pub mod verdict;

pub use draft::Drafts;

use super::field::remark;
use super::paste::{TableBox, on_file};
use crate::model::Session;
use crate::model::look::Panels;
use crate::model::state::Action;
use crate::ui::choice::dropdown;
use crate::ui::input::typed;
use crate::ui::{focus, icons, markup, numerals::Numerals};
use attempt::{Attempt, use_attempt};
use boxes::Boxes;
use decodelab::{Error, Result};
use draft::{Slot, Submission};
use std::rc::Rc;
use verdict::Spelling;
use web_sys::Element;
use yew::prelude::*;

/// Each lab that has the panel, with what it says under a decoder whose steps are not published.
const LABS: [(&str, &str); 7] = [
    ("reed-solomon", "Berlekamp–Welch or Gao’s decoder. Choose one in the picture’s corner."),
    (
        "syndromes",
        "Berlekamp–Massey. Choose it in the picture’s corner, at the received word or a later step.",
    ),
    ("gmd", "GMD decoding."),
    ("sudan", "Sudan’s decoder or Guruswami–Sudan."),
    ("guruswami-sudan", "Sudan’s decoder or Guruswami–Sudan."),
    ("kim-kopparty", "the Kim–Kopparty decoder."),
    ("fourquet", "Reed’s decoder. Choose Reed’s votes under More, above the picture."),
];

/// Not where it would give away an answer, or show what the host has hidden.
pub fn is_offered(Session { state, policy, is_presenting, .. }: &Session) -> bool {
    LABS.iter().any(|(id, _)| *id == state.lab.id)
        && !state.is_on("exercise")
        && !is_presenting
        && !policy.look.hidden.contains(Panels::WORKING)
        && policy.range == Default::default()
}

/// It would answer a prediction's questions, so only one of the two is on.
pub fn is_open(session: &Session) -> bool {
    is_offered(session) && session.state.is_on("check") && !session.state.is_on("predict")
}

#[derive(PartialEq, Properties)]
pub struct ButtonProps {
    pub session: Session,
}

#[component]
pub fn CheckButton(ButtonProps { session }: &ButtonProps) -> Html {
    let (drafts, was_open) = (use_context::<Drafts>().unwrap_or_default(), is_open(session));
    let (dispatch, is_predicting) = (session.dispatch.clone(), session.state.is_on("predict"));
    let onclick = move |_| {
        drafts.wants_focus.set(!was_open);
        if is_predicting {
            dispatch.emit(Action::switch("predict", false));
        }
        dispatch.emit(Action::switch("check", !was_open));
    };
    html! {
        <button class="check-button" title="Find the first wrong value in your own working" aria-pressed={was_open.to_string()} {onclick}>
            {"Check my run"}
        </button>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Session,
    /// The name of the outermost frame, once there is one.
    pub algorithm: Option<AttrValue>,
    /// The picture's space.
    pub area: NodeRef,
}

#[component]
pub fn CheckPanel(Props { session, algorithm, area }: &Props) -> Html {
    let (state, root, redraw) = (&session.state, use_node_ref(), use_force_update());
    let drafts = use_context::<Drafts>().unwrap_or_default();
    let (choice, file_error) = (use_state_eq(|| 0), use_state_eq(|| None::<Error>));
    // The selector of what takes the focus after the next drawing.
    let next_focus = use_mut_ref(|| drafts.wants_focus.take().then_some("input, textarea, .icon"));
    use_effect({
        let (root, next_focus) = (root.clone(), next_focus.clone());
        // The boxes come with the first frame.
        let has_boxes = algorithm.is_some();
        move || focus_on(&root, has_boxes.then(|| next_focus.take()).flatten())
    });

    let (run, algorithm) = (state.run(), algorithm.as_deref().unwrap_or_default());
    let boxes = Boxes::of(algorithm, state);
    let slots: Rc<[Slot]> = Slot::all(&format!("{} {algorithm}", state.lab.id), &boxes).into();
    let submission = Callback::from({
        let (drafts, slots, lab) = (drafts.clone(), slots.clone(), state.lab.id);
        move |()| Submission::new(&drafts.get(lab), &slots, &drafts)
    });
    let on_answer = Callback::from({
        let (next_focus, choice) = (next_focus.clone(), choice.setter());
        move |answered: Rc<Attempt>| {
            let blamed = answered.blamed().map(|(slot, _)| slot.choice);
            next_focus.replace(Some(blamed.map_or(".check-verdict", |_| "[aria-invalid=true]")));
            blamed.flatten().into_iter().for_each(|index| choice.set(index));
        }
    });
    let (shown, submit) = use_attempt(&session.engine, &run, submission, on_answer);
    let blamed = shown.as_deref().and_then(Attempt::blamed);
    let edit = |id: &str| {
        let (drafts, redraw, id) = (drafts.clone(), redraw.clone(), id.to_owned());
        Callback::from(move |text: Rc<str>| {
            drafts.set(&id, text);
            redraw.force_update();
        })
    };
    let field = |slot: &Slot| {
        let error =
            blamed.as_ref().filter(|(own, _)| own.id == slot.id).map(|(_, error)| error.as_str());
        html! {
            <div class="field" key={slot.id.as_str()}>
                <label>
                    <span>{markup::html(&slot.value.label)}{" "}<code>{slot.value.name}</code></span>
                    <input name={slot.value.name} value={drafts.get(&slot.id)} oninput={edit(&slot.id).reform(|event| typed(event).into())}
                        aria-invalid={error.is_some().to_string()} autocomplete="off" autocapitalize="off" spellcheck="false" />
                </label>
                {remark(error, None)}
            </div>
        }
    };
    let fields =
        |choice| slots.iter().filter(|slot| slot.choice == choice).map(field).collect::<Html>();
    let repeated = boxes.repeated.as_ref().map(|repeated| {
        let (current, set_choice) = ((*choice).min(repeated.choices.len() - 1), choice.setter());
        let names = repeated.choices.iter().map(|(_, name)| name.clone()).enumerate().collect();
        html! {
            <div class="repeated">
                <label>{repeated.label}{dropdown("", repeated.label, names, &current, Callback::from(move |index| set_choice.set(index)))}</label>
                {fields(Some(current))}
            </div>
        }
    });
    let open_file = on_file(Callback::from({
        let (set_text, submit, file_error) =
            (edit(state.lab.id), submit.clone(), file_error.setter());
        move |text: Result<Rc<str>>| {
            file_error.set(text.as_ref().err().cloned());
            if let Ok(text) = text {
                set_text.emit(text);
                submit.emit(());
            }
        }
    }));
    let pasted = drafts.get(state.lab.id);
    let lines = TableBox {
        label: "JSON lines, named as in Export’s steps",
        text: &pasted,
        rows: 4,
        example: match algorithm {
            "sudan" | "constants" => r#"{"kind": "result", "list": [[3, 1]]}"#,
            _ => r#"{"kind": "result", "errors": [1, 1]}"#,
        },
        hint: "One object a step, with any of its values. Positions, rows and rounds count from 0.",
        error: None,
        on_input: edit(state.lab.id),
    };
    // It opens for a text, and stays open when that is deleted.
    let has_had_lines = use_mut_ref(|| false);
    *has_had_lines.borrow_mut() |= !pasted.is_empty();
    let set_file_error = file_error.setter();
    let onsubmit = submit.reform(move |event: SubmitEvent| {
        event.prevent_default();
        set_file_error.set(None);
    });
    let close = session.dispatch.reform({
        let root = root.clone();
        move |_| {
            return_focus(&root);
            Action::switch("check", false)
        }
    });
    let spelling = Spelling { numerals: Numerals::of(state), field: state.field(), algorithm };
    let shows_lines = *has_had_lines.borrow();
    html! {
        <section class="card panel check" aria-label="Check my run" ref={root}>
            <div class="check-head">
                <p class="panel-title">{"Check my run"}</p>
                <button class="icon" aria-label="Close Check my run" onclick={close}>{icons::CLOSE.draw()}</button>
            </div>
            if !run.is_published() {
                <p>{"This decoder’s steps cannot be checked. This lab checks a run of "}{LABS.iter().find(|(id, _)| *id == state.lab.id).map(|lab| lab.1)}</p>
            } else {
                {shown.as_deref().filter(|_| blamed.is_none()).map(|shown| shown.draw(session, &spelling, area))}
                <form {onsubmit}>
                    <p class="hint">{"Fill in any of your values for the problem on screen. "}{with_examples(boxes.hint)}</p>
                    {repeated}
                    {fields(None)}
                    <details open={shows_lines}><summary>{"Other values, or your program’s output"}</summary>{lines.draw()}</details>
                    <div class="actions">
                        <button class="primary">{"Check"}</button>
                        <label class="button">{"Open a file"}<input class="unseen" type="file" onchange={open_file} /></label>
                    </div>
                    {remark(file_error.as_ref().map(Error::message), None)}
                </form>
            }
        </section>
    }
}

fn with_examples(hint: &'static str) -> Html {
    let piece = |(index, text)| {
        if index % 2 == 1 {
            html! { <code>{text}</code> }
        } else {
            Html::from(text)
        }
    };
    hint.split('`').enumerate().map(piece).collect()
}

fn focus_on(root: &NodeRef, selector: Option<&str>) {
    let found =
        |root: Element| selector?.split(", ").find_map(|one| root.query_selector(one).ok()?);
    root.cast().and_then(found).iter().for_each(focus);
}

/// To the panel's button or, where that is under More, to More.
fn return_focus(root: &NodeRef) -> Option<()> {
    let lab = root.cast::<Element>()?.closest(".lab").ok()??;
    for selector in [".extras .more > button", ".extras > .check-button"] {
        lab.query_selector(selector).ok()?.iter().for_each(focus);
    }
    Some(())
}
