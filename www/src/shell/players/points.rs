//! The player of a set of points. Its options are `window`, `seen`, `point` and `trial`.

use super::{PlayerScreen, ghosts};
use crate::figures::plane::{PlaneState, Request, Topic, frame::Frame};
use crate::forms::points::{PointsChips, RarerChips};
use crate::model::Session;
use crate::model::job::use_job;
use crate::model::state::{Action, Patch};
use crate::player::scene::Visit;
use crate::player::tour::Tour;
use crate::shell::header::Header;
use crate::ui::{choice::segmented, measure::use_size};
use crate::views::Stage;
use decodelab::internal::{PointEdit, PointsProblem};
use decodelab::{Problem, Rational};
use std::sync::Arc;
use teaching::protocol::Extras;
use yew::prelude::*;

const BRUSHES: [(i64, &str); 5] = [(0, "0"), (2, "0.2"), (4, "0.4"), (6, "0.6"), (10, "1")];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Session,
    pub problem: Arc<PointsProblem>,
    pub topic: Topic,
}

pub fn points_player(session: &Session, topic: Topic) -> Html {
    session.with(|session, problem| {
        html! { <PointsPlayer session={session.clone()} {problem} {topic} /> }
    })
}

#[component]
fn PointsPlayer(Props { session, problem, topic }: &Props) -> Html {
    let state = &session.state;
    let refusal = use_state_eq(|| None::<(Problem, String)>);
    let brush = use_state(|| 6);
    let settled = use_mut_ref(|| None);
    let area = use_node_ref();
    let size = use_size(&area);
    let frame = Frame::new(problem, state.option("window"), size);
    let window = (frame.lattice.is_none() && size.width > 0.0).then_some(frame.window);
    let visit = Visit::of(session, Extras { window, ..Extras::default() });
    let job = use_job(&session.engine, visit);

    // An answer counts as seen once it has stood still, not for flashing by in a drag.
    if let Some(scene) =
        job.answer.as_ref().filter(|scene| scene.problem == state.problem && !session.is_dragging)
    {
        let answers = scene.calls.first().map(|call| call.view.answers()).unwrap_or_default();
        settled.replace(Some((scene.problem.clone(), answers)));
    }
    let answers =
        settled.borrow().clone().filter(|(of, _)| *of == state.problem).map(|(_, answers)| answers);
    let seen = ghosts::joined(ghosts::read(state, problem), &answers.unwrap_or_default());

    let on_request = Callback::from({
        let (state, dispatch, problem) = (state.clone(), session.dispatch.clone(), problem.clone());
        let (refusal, is_readonly) = (refusal.setter(), session.policy.is_readonly);
        let pinned = vec![("seen", ghosts::write(&problem, &seen)), ("window", frame.to_option())];
        move |request| {
            let patch = |changed: PointsProblem| match changed == *problem {
                true => Patch::default(),
                false => Patch { problem: Some(changed.into()), options: pinned.clone() },
            };
            let edited = |edit: PointEdit| {
                let changed = (*problem).clone().edited(edit);
                refusal.set(
                    changed.as_ref().err().map(|error| (state.problem.clone(), error.to_string())),
                );
                changed.ok().map(patch)
            };
            let action = match request {
                Request::Select(point) => Some(Action::SetOption("point", point.to_string())),
                _ if is_readonly => None,
                Request::Drag(edit) => edited(edit).map(|patch| Action::Drag(Some(patch))),
                Request::Cancel => Some(Action::Drag(None)),
                Request::Edit(edit) => Some(Action::Drop(edited(edit).unwrap_or_default())),
                Request::Multiplicity(multiplicity) => {
                    let mut changed = (*problem).clone();
                    changed.decoder.list.multiplicity = Some(multiplicity);
                    if changed.decoder.name == "sudan" {
                        changed.decoder.name = "guruswami-sudan";
                    }
                    Some(Action::Drop(patch(changed)))
                }
            };
            action.into_iter().for_each(|action| dispatch.emit(action));
        }
    });

    let selected = state
        .option("point")
        .and_then(|point| point.parse().ok())
        .filter(|&point| point < problem.pairs.len());
    let paints = *topic == Topic::Soft && frame.lattice.is_some();
    let tools = if paints {
        let set_brush = brush.setter();
        html! {
            <div class="tools">
                <span>{"Paint with"}</span>
                {segmented("Weight", &BRUSHES, *brush, &Callback::from(move |weight| set_brush.set(weight)))}
            </div>
        }
    } else {
        let vacant = frame.plane(size.whole(), problem).vacant_place(problem);
        html! {
            <div class="tools">
                <span class="wide-only">{"Drag a point, or click to add one"}</span>
                <button disabled={vacant.is_none()}
                    onclick={on_request.reform(move |_| vacant.clone().map_or(Request::Cancel, |pair| Request::Edit(PointEdit::Add(pair))))}>
                    {"Add"}
                </button>
                <button disabled={selected.is_none()}
                    onclick={on_request.reform(move |_| Request::Edit(PointEdit::Remove(selected.unwrap_or(usize::MAX))))}>
                    {"Delete"}
                </button>
            </div>
        }
    };
    let plane = PlaneState {
        problem: problem.clone(),
        frame,
        topic: *topic,
        seen,
        selected,
        brush: Rational::new(*brush, 10).filter(|_| paints),
        refusal: refusal
            .as_ref()
            .filter(|(of, _)| *of == state.problem)
            .map(|(_, message)| message.clone()),
        on_request,
    };
    let tour =
        job.answer.clone().and_then(|scene| Tour::new(scene, &state.cursor, &session.policy.range));
    let stage = Stage { plane: Some(plane), ..Stage::of(session, size) };
    html! {
        <>
            <Header session={session.clone()} switch={if *topic == Topic::Soft { super::word::eyes(session) } else { trial_switch(session) }}
                more={html! { <RarerChips session={session.clone()} problem={problem.clone()} topic={*topic} /> }}>
                <PointsChips session={session.clone()} problem={problem.clone()} />
            </Header>
            {PlayerScreen { session, job: &job, tour, stage, area, tools, aside: None, extra: Html::default(), variants: Html::default() }.draw()}
        </>
    }
}

/// The trial message has a step of its own. This keeps it at the later steps too.
fn trial_switch(session: &Session) -> Html {
    let set_trial = session.dispatch.reform(|is_on| Action::switch("trial", is_on));
    crate::ui::choice::toggle("Keep the trial message", session.state.is_on("trial"), &set_trial)
}
