//! The chip that takes a word of units or a problem, pasted or from a file.

use crate::forms::{chip, field::remark, paste::on_file};
use crate::link;
use crate::shell::{Session, input::use_paste};
use crate::state::{Action, LabState};
use crate::ui::popover::Popover;
use decodelab::internal::{BlockCode, BlockProblem, text};
use decodelab::{BinaryReedMuller, Field, Result};
use std::rc::Rc;
use std::sync::Arc;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// A longer text is kept, but not laid out in the box, which would stall the page.
const SHOWN_BYTES: usize = 200_000;

/// Row by row, whatever the rows' lengths. Bits need no spaces between them.
fn read(state: &LabState, problem: &BlockProblem, source: &str) -> Result<LabState> {
    if link::is_file(source) {
        return link::read_file(state.lab, source);
    }
    let (alphabet, mut word) = (problem.code.alphabet(), Vec::new());
    for (row, cells) in (1..).zip(text::table::cells(source)?) {
        for (column, cell) in (1..).zip(cells) {
            let is_run = alphabet.size() == Some(2)
                && cell.len() > 1
                && cell.chars().all(|letter| "01?".contains(letter));
            for item in if is_run { cell.chars().map(String::from).collect() } else { vec![cell] } {
                let symbol = text::cell(&alphabet.to_any(), &item)
                    .map_err(|error| error.within(format!("Row {row}, column {column}")))?;
                word.push(symbol.map(|symbol| alphabet.element(&symbol)).transpose()?);
            }
        }
    }
    let code = match problem.code {
        BlockCode::Binary(old) if word.len().is_power_of_two() => {
            let variables = word.len().ilog2() as usize;
            BlockCode::Binary(BinaryReedMuller::new(old.order().min(variables), variables)?)
        }
        _ => problem.code.clone(),
    };
    let decoder =
        if code == problem.code { problem.decoder.clone() } else { problem.decoder.name.into() };
    let pasted = BlockProblem { code, word, lists: None, decoder, sent: None };
    pasted.check()?;
    Ok(LabState {
        problem: state.lab.admit(&pasted.into())?,
        cursor: Default::default(),
        ..state.clone()
    })
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Session,
    pub problem: Arc<BlockProblem>,
}

#[component]
pub fn PasteChip(Props { session, problem }: &Props) -> Html {
    let (is_open, text, error) =
        (use_state_eq(|| false), use_state(|| Rc::<str>::from("")), use_state_eq(|| None));
    let set_open = use_callback(is_open.setter(), |open, is_open| is_open.set(open));
    let apply = Callback::from({
        let (session, problem, text, error, set_open) =
            (session.clone(), problem.clone(), text.setter(), error.setter(), set_open.clone());
        move |source: Result<Rc<str>>| {
            let state = source
                .inspect(|source| text.set(source.clone()))
                .and_then(|source| read(&session.state, &problem, &source));
            set_open.emit(state.is_err());
            error.set(
                state
                    .map(|state| session.dispatch.emit(Action::Open(state)))
                    .err()
                    .map(|error| error.to_string()),
            );
        }
    });
    use_paste(session, apply.reform(|text: String| Ok(text.into())));
    let onsubmit = apply.reform({
        let text = (*text).clone();
        move |event: SubmitEvent| {
            event.prevent_default();
            Ok(text.clone())
        }
    });
    let (shown, set_text) =
        (if text.len() > SHOWN_BYTES { "".into() } else { (*text).clone() }, text.setter());
    let hint = format!(
        "{} symbols, in rows of {} or any other; ? is an erasure",
        problem.code.length(),
        problem.code.row_length()
    );
    html! {
        <div class="anchor end">
            {chip("Paste a word, or open a file", "Paste", *is_open, &set_open)}
            <Popover title="Your own word" is_open={*is_open} on_close={set_open.reform(|()| false)}>
                <form class="form" {onsubmit}>
                    <div class="field">
                        <label>
                            <span>{if problem.code.unit() > 1 { "The word, one column after another, or a saved problem" } else { "The bits, or a saved problem" }}</span>
                            <textarea name="table" rows="6" spellcheck="false" value={shown} aria-invalid={error.is_some().to_string()}
                                oninput={move |event: InputEvent| set_text.set(event.target_unchecked_into::<HtmlTextAreaElement>().value().into())} />
                        </label>
                        {remark(error.as_deref(), Some(&hint))}
                    </div>
                    <div class="actions">
                        <button class="primary">{"Use this word"}</button>
                        <label class="button">{"Open a file"}<input class="unseen" type="file" onchange={on_file(apply)} /></label>
                    </div>
                </form>
            </Popover>
        </div>
    }
}
