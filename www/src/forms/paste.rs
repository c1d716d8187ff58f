//! The editor that takes a table or a problem, pasted or from a file.

use super::code::{Draft, fields, use_draft};
use super::field::remark;
use super::word::WordEditor;
use crate::link;
use crate::state::{Action, LabState};
use decodelab::internal::{Code, limits, text};
use decodelab::{Error, Problem, Result};
use std::rc::Rc;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

/// A longer text is kept, but not laid out in the box, which would stall the page.
const SHOWN_BYTES: usize = 200_000;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub editor: WordEditor,
    pub code: Code,
    /// Text that was pasted onto the lab itself. It is applied at once if it can be.
    pub pasted: Option<(u32, Rc<str>)>,
    pub on_done: Callback<()>,
    pub on_refused: Callback<()>,
}

#[component]
pub fn PasteForm(Props { editor, code, pasted, on_done, on_refused }: &Props) -> Html {
    let draft = use_draft(code);
    let text = use_state(|| Rc::<str>::from(""));
    let error = use_state(|| None::<Error>);

    let apply = Callback::from({
        let (editor, draft, text, error) =
            (editor.clone(), (*draft).clone(), text.setter(), error.setter());
        let (on_done, on_refused) = (on_done.clone(), on_refused.clone());
        move |source: Result<Rc<str>>| {
            let state = source.and_then(|source| {
                text.set(source.clone());
                read(&editor, &draft, &source)
            });
            error.set(state.as_ref().err().cloned());
            let Ok(state) = state else { return on_refused.emit(()) };
            editor.session.dispatch.emit(Action::Open(state));
            on_done.emit(());
        }
    });
    use_effect_with(pasted.clone(), {
        let apply = apply.clone();
        move |pasted| pasted.iter().for_each(|(_, text)| apply.emit(Ok(text.clone())))
    });

    let onsubmit = apply.reform({
        let text = (*text).clone();
        move |event: SubmitEvent| {
            event.prevent_default();
            Ok(text.clone())
        }
    });
    let oninput = {
        let text = text.setter();
        move |event: InputEvent| {
            text.set(event.target_unchecked_into::<HtmlTextAreaElement>().value().into())
        }
    };
    let (fields, unplaced) =
        fields(&draft, code.family, &["field", "modulus", "variables", "degree"], error.as_ref());
    let is_long = text.len() > SHOWN_BYTES;
    let placeholder = match code.variables {
        _ if is_long => "The text is too long to show here, but it is kept.",
        1 => "4  9  ?  4  5  1  3",
        _ => "1  2  3\n2  ?  4\n3  0  5",
    };
    html! {
        <form class="form" {onsubmit}>
            <div class="field">
                <label>
                    <span>{"Cells from a spreadsheet, or a saved problem"}</span>
                    <textarea name="table" rows="6" wrap="off" spellcheck="false" {placeholder} {oninput}
                        value={if is_long { "".into() } else { (*text).clone() }} aria-invalid={unplaced.is_some().to_string()} />
                </label>
                {remark(unplaced.as_deref(), Some("Tabs, commas or spaces between cells; ? or an empty cell is an erasure"))}
            </div>
            <div class="compact">{fields}</div>
            <div class="actions">
                <button class="primary">{"Use this word"}</button>
                <label class="button">{"Open a file"}<input class="unseen" type="file" onchange={on_file(apply)} /></label>
            </div>
        </form>
    }
}

fn read(editor: &WordEditor, draft: &Draft, source: &str) -> Result<LabState> {
    let state = &editor.session.state;
    let problem = editor.problem().filter(|_| !link::is_file(source));
    let Some(problem) = problem else { return link::read_file(state.lab, source) };
    let code = draft.read_all_but_points(&problem.code)?;
    let table = text::table::read(&code.field, source, code.variables)?;
    let problem = state.lab.admit(&Problem::from(problem.pasted(code, table)?))?;
    Ok(LabState { problem, cursor: Default::default(), ..state.clone() })
}

/// The handler of a file input, which hands on the file's text.
pub fn on_file(take: Callback<Result<Rc<str>>>) -> impl Fn(Event) {
    move |event| {
        let (input, take) = (event.target_unchecked_into::<HtmlInputElement>(), take.clone());
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        // Otherwise choosing the same file again, once mended, would go unnoticed.
        input.set_value("");
        spawn_local(async move { take.emit(text_of(file).await) });
    }
}

async fn text_of(file: File) -> Result<Rc<str>> {
    if file.size() > limits::TEXT_BYTES as f64 {
        return Err(Error::over_budget(format!(
            "That file is too large: it may have {} MB at most.",
            limits::TEXT_BYTES >> 20
        )));
    }
    let text = JsFuture::from(file.text()).await.ok().and_then(|text| text.as_string());
    text.map(Rc::from)
        .ok_or_else(|| Error::input("That file could not be read. Paste its text instead."))
}
