//! The frame of every lab: its state, its worker, and its input. It does not know its host.

pub mod aids;
mod explaining;
pub mod header;
mod linking;
pub mod players;
pub mod present;
pub mod screen;
mod side;
pub mod waiting;

use crate::forms::check::Drafts;
use crate::model::engine::Loader;
use crate::model::history::History;
use crate::model::policy::Policy;
use crate::model::state::{Action, LabState};
use crate::model::{Labs, Session};
use crate::ui::input::{undo_or_redo, use_keys};
use crate::ui::numerals::Numerals;
use explaining::Explanation;
use screen::Report;
use web_sys::EventTarget;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub opening: LabState,
    pub labs: Labs,
    pub loader: Loader,
    pub input_from: EventTarget,
    #[prop_or_default]
    pub owns_page: bool,
    #[prop_or_default]
    pub policy: Policy,
    pub on_report: Callback<Report>,
    /// Hears each state after the opening one.
    #[prop_or_default]
    pub on_change: Callback<LabState>,
}

#[component]
pub fn Shell(props: &Props) -> Html {
    let history = use_reducer(|| History::new(props.opening.clone()));
    let dispatch = use_callback(
        (history.dispatcher(), props.policy.is_readonly),
        |action: Action, (dispatcher, is_readonly)| {
            if !is_readonly || action.only_looks() {
                dispatcher.dispatch(action);
            }
        },
    );
    let root = use_node_ref();
    let presenting = present::use_presenting(&root, &props.input_from, &history.present.cursor);

    let engine = use_memo((), |()| props.loader.new_engine());
    use_effect_with(engine.clone(), |engine| {
        let engine = engine.clone();
        move || engine.dispose()
    });

    let drafts =
        use_memo(
            props.owns_page,
            |&owns_page| if owns_page { Drafts::of_page() } else { Drafts::default() },
        );

    let has_opened = use_mut_ref(|| false);
    use_effect_with(history.present.clone(), {
        let on_change = props.on_change.clone();
        move |state| {
            if has_opened.replace(true) {
                on_change.emit(state.clone());
            }
        }
    });

    use_keys(&props.input_from, {
        let dispatch = dispatch.clone();
        move |event| undo_or_redo(event).map(|action| dispatch.emit(action)).is_some()
    });

    let asked = use_state_eq(|| None);
    use_effect_with((history.present.clone(), presenting.is_on), {
        let asked = asked.setter();
        move |_| asked.set(None)
    });
    let ask = Callback::from({
        let (root, asked) = (root.clone(), asked.setter());
        move |target| asked.set(explaining::asked(&root, target))
    });
    let ask_by_key = ask.filter_reform(|event: KeyboardEvent| match event.key().as_str() {
        "Enter" => Some(event.target()),
        "Escape" => Some(None),
        _ => None,
    });

    let mut policy = props.policy.under(&history.present);
    policy.look.aids = presenting.aids;
    let session = Session {
        state: history.shown(),
        is_dragging: history.drag.is_some(),
        dispatch,
        engine: (*engine).clone(),
        input_from: props.input_from.clone(),
        owns_page: props.owns_page,
        policy,
        is_presenting: presenting.is_on,
        set_presenting: presenting.set,
        labs: props.labs,
        can_undo: !history.past.is_empty(),
        can_redo: !history.future.is_empty(),
    };
    let field = session.state.field();
    let numerals = Numerals::of(&session.state);
    let light = Callback::from({
        let root = root.clone();
        move |target| linking::light(&root, target)
    });
    html! {
        <div
            class={classes!(
                "lab",
                presenting.is_on.then_some("presenting"),
                presenting.is_blank.then_some("blanked"),
                session.policy.is_readonly.then_some("readonly"),
            )}
            ref={root}
            tabindex="-1"
            onpointerover={light.reform(|event: PointerEvent| event.target())}
            onpointerout={light.reform(|event: PointerEvent| event.related_target())}
            onfocusin={light.reform(|event: FocusEvent| event.target())}
            onclick={ask.reform(|event: MouseEvent| event.target())}
            onkeydown={move |event| { ask_by_key.emit(event); }}
        >
            <ContextProvider<Callback<Report>> context={props.on_report.clone()}>
                <ContextProvider<Drafts> context={(*drafts).clone()}>
                    <div class="lab-body zoomable" key={session.state.lab.id}>{(session.state.lab.draw)(&session)}</div>
                </ContextProvider<Drafts>>
            </ContextProvider<Callback<Report>>>
            <Explanation asked={(*asked).clone()} {field} {numerals} />
            {presenting.overlay}
        </div>
    }
}
