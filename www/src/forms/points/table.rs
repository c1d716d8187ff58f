//! The editor that takes the points as text, or a saved problem.

use super::Apply;
use crate::forms::field::remark;
use crate::forms::paste::{Reading, Receipt, SHOWN_BYTES, TOO_LONG, on_file};
use crate::link;
use crate::shell::{Session, input::use_paste};
use crate::state::Action;
use decodelab::Result;
use decodelab::internal::{PointsProblem, text};
use std::rc::Rc;
use std::sync::Arc;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct TableProps {
    pub session: Session,
    pub problem: Arc<PointsProblem>,
    pub apply: Apply,
    pub on_refused: Callback<()>,
}

#[component]
pub fn TableForm(TableProps { session, problem, apply, on_refused }: &TableProps) -> Html {
    // Until the user types, the box follows the points.
    let typed = use_state(|| None::<Rc<str>>);
    let error = use_state_eq(|| None::<String>);
    let reading = use_state(|| None::<Reading>);
    let table = use_memo(problem.clone(), |problem| Rc::<str>::from(problem.to_table()));
    let text = (*typed).clone().unwrap_or_else(|| (*table).clone());

    let take = Callback::from({
        let (session, problem, apply, on_refused) =
            (session.clone(), problem.clone(), apply.clone(), on_refused.clone());
        let (typed, error, reading) = (typed.setter(), error.setter(), reading.setter());
        move |source: Result<Rc<str>>| {
            reading.set(None);
            let outcome = source.clone().and_then(|source| {
                if link::is_file(&source) {
                    return link::read_file(session.state.lab, &source)
                        .map(|state| session.dispatch.emit(Action::Open(state)));
                }
                text::table::check_lab_size(&source)?;
                let table = text::table::read_pairs(&problem.field, &source)?;
                let how = Reading::new(table.reading.clone());
                let mut changed = problem.with_pairs(table)?;
                changed.decoder.agreement.take_if(|_| {
                    changed.pairs.len() != problem.pairs.len() || changed.weights != problem.weights
                });
                apply.emit((changed, true)).map(|()| reading.set(Some(how)))
            });
            typed.set(source.ok().filter(|_| outcome.is_err()));
            error.set(
                outcome.inspect_err(|_| on_refused.emit(())).err().map(|error| error.to_string()),
            );
        }
    });
    use_paste(session, take.reform(|text: String| Ok(text.into())));
    let onsubmit = take.reform({
        let text = text.clone();
        move |event: SubmitEvent| {
            event.prevent_default();
            Ok(text.clone())
        }
    });
    let oninput = move |event: InputEvent| {
        typed.set(Some(event.target_unchecked_into::<HtmlTextAreaElement>().value().into()))
    };
    let is_long = text.len() > SHOWN_BYTES;
    html! {
        <form class="form" {onsubmit}>
            <div class="field">
                <label>
                    <span>{"One point a line, or a saved problem"}</span>
                    <textarea name="table" rows="10" wrap="off" spellcheck="false" {oninput}
                        value={if is_long { "".into() } else { text }} placeholder={is_long.then_some(TOO_LONG)} aria-invalid={error.is_some().to_string()} />
                </label>
                {remark(error.as_deref(), Some("x, y and perhaps a weight. Fractions such as 5/13 stay exact"))}
            </div>
            <Receipt reading={(*reading).clone()} />
            <div class="actions">
                <button class="primary">{"Use these points"}</button>
                <label class="button">{"Open a file"}<input class="unseen" type="file" onchange={on_file(take)} /></label>
            </div>
        </form>
    }
}
