//! The row above a lab: title, lesson, presets, parameters, and the lab's own switches.

use crate::model::Session;
use crate::model::look::Panels;
use crate::model::state::{Action, LabState};
use crate::ui::choice::dropdown_chip;
use crate::ui::icons;
use crate::ui::popover::{More, Popover};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Session,
    /// The chips.
    pub children: Html,
    /// The rarer chips.
    #[prop_or_default]
    pub more: Option<Html>,
    /// What stands at the far end.
    pub switch: Html,
}

#[component]
pub fn Header(Props { session, children, more, switch }: &Props) -> Html {
    let level = if session.owns_page { "h1" } else { "h2" };
    // A chip that changed its length could move the picture under the pointer.
    let before_drag = use_mut_ref(Html::default);
    if session.is_dragging {
        return before_drag.borrow().clone();
    }
    let header = html! {
        <div class="lab-header" hidden={session.is_presenting || session.policy.look.hidden.contains(Panels::HEADER)}>
            <div class="lab-name">
                <@{level} class="lab-title">{session.state.lab.title}</@>
                // A widget's page has no such route.
                if session.owns_page {
                    <a href={format!("#/lesson/{}", session.state.lesson())}>{"Lesson"}</a>
                }
            </div>
            <fieldset class="chips" disabled={session.policy.is_readonly}>
                // Its name would tell a student where to watch the same run.
                if !session.state.is_on("exercise") {
                    <Presets session={session.clone()} />
                }
                {children.clone()}
                if let Some(more) = more.clone().filter(|_| !session.policy.is_readonly) {
                    <More title="Your own input, and other settings">{more}</More>
                }
            </fieldset>
            <div class="switch" hidden={session.state.is_on("exercise")}>{switch.clone()}</div>
        </div>
    };
    *before_drag.borrow_mut() = header.clone();
    header
}

#[derive(PartialEq, Properties)]
struct PresetsProps {
    session: Session,
}

#[component]
fn Presets(PresetsProps { session }: &PresetsProps) -> Html {
    let is_open = use_state(|| false);
    let set_open = use_callback(is_open.setter(), |open, is_open| is_open.set(open));
    let (lab, current, was_open) = (session.state.lab, session.state.preset(), *is_open);

    let entries = lab.presets().iter().map(|preset| {
        let (session, set_open) = (session.clone(), set_open.clone());
        let choose = move |_| {
            let mut state = LabState::of_preset(lab, preset);
            // A lecturer who has hidden the truth, or chosen the letters, wants that in the next example too.
            for key in ["truth", "notation", "elements", "predict", "check"] {
                if let Some(value) =
                    session.state.option(key).filter(|_| !preset.options.contains_key(key))
                {
                    state.options.insert(key.to_owned(), value.to_owned());
                }
            }
            session.dispatch.emit(Action::Open(state));
            set_open.emit(false);
        };
        let is_current = current.is_some_and(|current| current.id == preset.id);
        html! {
            <li>
                <button aria-current={is_current.then_some("true")} onclick={choose}>
                    <strong>{&preset.title}</strong><span>{&preset.caption}</span>
                </button>
            </li>
        }
    });
    html! {
        <div class="anchor presets">
            <button class="chip" title="Examples" aria-expanded={was_open.to_string()} onclick={set_open.reform(move |_| !was_open)}>
                <span>{"Example: "}{current.map_or("Your own", |preset| preset.title.as_str())}</span>
            </button>
            <Popover title="Examples" is_open={was_open} on_close={set_open.reform(|()| false)}>
                <ul class="menu">{for entries}</ul>
            </Popover>
        </div>
    }
}

/// Chooses an option's value among these, each with its name. The first is the default.
pub fn option_chip(
    session: &Session,
    key: &'static str,
    label: &'static str,
    values: &[(&'static str, &str)],
) -> Html {
    let current = session
        .state
        .choice(key, &values.iter().map(|(value, _)| (*value, *value)).collect::<Vec<_>>());
    let choices = values.iter().map(|(value, name)| (*value, (*name).to_owned())).collect();
    dropdown_chip(
        label,
        choices,
        &current,
        session.dispatch.reform(move |value: &str| Action::SetOption(key, value.to_owned())),
    )
}

pub fn undo_buttons(session: &Session) -> Html {
    html! {
        <div class="undo">
            <button class="icon" aria-label="Undo" title="Undo (Ctrl+Z)" disabled={!session.can_undo}
                onclick={session.dispatch.reform(|_| Action::Undo)}>{icons::UNDO.draw()}</button>
            <button class="icon" aria-label="Redo" title="Redo (Ctrl+Y)" disabled={!session.can_redo}
                onclick={session.dispatch.reform(|_| Action::Redo)}>{icons::REDO.draw()}</button>
        </div>
    }
}
