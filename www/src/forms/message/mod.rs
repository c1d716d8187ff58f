//! The editor that encodes a message of numbers or letters, in the letters of the class.

mod texts;

pub use texts::{degree_for, usual_points};

use super::{Chips, sheet::use_sheet};
use crate::model::Session;
use crate::model::state::{Action, LabState};
use crate::model::wording::field_name;
use crate::ui::choice::segmented;
use crate::views::notation::{self, Notation};
use decodelab::internal::WordProblem;
use std::sync::Arc;
use texts::{encoded, reread, symbols_of, texts_of};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Session,
    pub problem: Arc<WordProblem>,
    #[prop_or_default]
    pub on_done: Callback<()>,
}

#[component]
pub fn MessageChips(Props { session, problem, .. }: &Props) -> Html {
    let (code, state) = (&problem.code, &session.state);
    let message = symbols_of(problem, state).filter(|_| state.shows_truth());
    let parameters = Notation::of(state).parameters(code.points.len(), code.degree);
    let chips = vec![
        (
            "Change the message",
            message.map_or("Message".to_owned(), |symbols| notation::spelled(state, &symbols, 12)),
            "message",
        ),
        ("Change the code", format!("{} · {parameters}", field_name(&code.field)), "field"),
    ];
    let (session, problem) = (session.clone(), problem.clone());
    let editor = move |on_done| html! { <MessageForm session={session.clone()} problem={problem.clone()} {on_done} /> };
    html! { <Chips title="The message and its code" {chips} {editor} /> }
}

#[component]
fn MessageForm(Props { session, problem, on_done }: &Props) -> Html {
    let (mut state, dispatch) = (session.state.clone(), session.dispatch.clone());
    let problem = problem.clone();
    let is_cs70 = Notation::of(&state) == Notation::Cs70;
    let sheet =
        use_sheet(["message", "field", "length", "points", "degree"], texts_of(&problem, &state));
    let is_own = state.holds_own_word();
    let hint = if is_own {
        "Leave it empty to keep your word, or type a message to replace it"
    } else {
        "Numbers, as in 3 0 6, or a few letters"
    };
    let chosen_form = use_state(|| None);

    if let Some(is_systematic) = *chosen_form {
        state.options.insert(
            "message".to_owned(),
            if is_systematic { "values" } else { "coefficients" }.to_owned(),
        );
    }
    let is_systematic = notation::is_systematic(&state);
    let set_form = Callback::from({
        let chosen_form = chosen_form.setter();
        move |is_systematic| chosen_form.set(Some(is_systematic))
    });
    let fields = html! {
        <>
            {sheet.field("message", if is_cs70 { "Message: P(1), …, P(n)" } else { "Message" }, hint)}
            if !is_cs70 {
                {segmented("The message gives", &[(true, "First values"), (false, "Coefficients, constant first")], is_systematic, &set_form)}
            }
            <div class="compact">
                {sheet.field("field", "Field", "")}
                {sheet.field("length", if is_cs70 { "Errors k" } else { "Length n" }, "")}
                if is_own && !is_cs70 {
                    {sheet.field("degree", "Degree", "")}
                }
            </div>
            {sheet.field("points", "Points", "Leave it empty for 1, 2, 3, …; a list here sets the length")}
        </>
    };
    sheet.form(if is_own { "Apply" } else { "Encode" }, fields, on_done, move |texts, _| {
        if is_own && texts[0].trim().is_empty() {
            return reread(&problem, &state, texts)
                .map(|problem| dispatch.emit(Action::Edit(problem.into())));
        }
        let (problem, is_text) = encoded(&problem, &state, texts)?;
        let mut next = LabState { cursor: Default::default(), ..state.replaced(problem.into()) };
        next.options.remove("free");
        next.options.insert("text".to_owned(), if is_text { "letters" } else { "off" }.to_owned());
        next.options.insert(
            "message".to_owned(),
            if is_systematic { "values" } else { "coefficients" }.to_owned(),
        );
        chosen_form.set(None);
        dispatch.emit(Action::Open(next));
        Ok(())
    })
}
