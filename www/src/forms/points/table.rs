//! The editor that takes the points as text, or a saved problem.

use super::Apply;
use crate::forms::paste::{Reading, Receipt, TableBox, actions};
use crate::model::Session;
use crate::model::link;
use crate::model::state::Action;
use crate::ui::input::use_paste;
use decodelab::Result;
use decodelab::internal::{PointsProblem, text};
use std::rc::Rc;
use std::sync::Arc;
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
                    return link::read_file(session.labs, session.state.lab, &source)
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
    let table = TableBox {
        label: "One point a line, or a saved problem",
        text: &text,
        rows: 10,
        example: "0, 3\n1, 5/2",
        hint: "x, y and perhaps a weight. Fractions such as 5/13 stay exact",
        error: error.as_deref(),
        on_input: Callback::from(move |text| typed.set(Some(text))),
    };
    html! {
        <form class="form" {onsubmit}>
            {table.draw()}
            <Receipt reading={(*reading).clone()} />
            {actions("Use these points", take)}
        </form>
    }
}
