//! The player of a set of points. Its options are `window`, `seen` and `point`.

use super::{PlayerScreen, ghosts};
use crate::forms::points::{PointsChips, RarerChips};
use crate::model::Session;
use crate::model::job::use_job;
use crate::model::state::Action;
use crate::player::scene::Visit;
use crate::player::tour::Tour;
use crate::shell::header::Header;
use crate::ui::plane::{Gesture, PlaneState, Topic, frame::Frame};
use crate::ui::{choice::segmented, measure::use_size};
use crate::views::Stage;
use decodelab::internal::{PointEdit, PointsProblem};
use decodelab::{Problem, Rational};
use gloo_events::EventListener;
use std::sync::Arc;
use teaching::protocol::Extras;
use web_sys::Element;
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
    // A drag is shown as it goes, but enters the history and the address only when it ends.
    let dragged = use_state_eq(|| None::<Arc<PointsProblem>>);
    let refusal = use_state_eq(|| None::<(Problem, String)>);
    let brush = use_state(|| 6);
    let settled = use_mut_ref(|| None);
    let area = use_node_ref();
    let size = use_size(&area);
    // A step may replace the plane in mid-drag, which then never hears the release.
    use_effect_with(dragged.is_some(), {
        let (area, dragged) = (area.clone(), dragged.setter());
        move |&is_dragging| {
            let area = area.cast::<Element>().filter(|_| is_dragging);
            let listeners = area.and_then(|area| area.owner_document()).map(|document| {
                ["pointerup", "pointercancel"].map(|kind| {
                    let dragged = dragged.clone();
                    EventListener::new(&document, kind, move |_| dragged.set(None))
                })
            });
            move || drop(listeners)
        }
    });

    let live = dragged.as_ref().unwrap_or(problem);
    let frame = Frame::new(problem, state.option("window"), size);
    let window = (frame.lattice.is_none() && size.width > 0.0).then_some(frame.window);
    let visit = Visit::of(session, Extras { window, ..Extras::default() });
    let job = use_job(&session.engine, Visit { problem: live.clone().into(), ..visit });

    // An answer counts as seen once it has stood still, not for flashing by in a drag.
    let is_settled = job.answer.as_ref().filter(|scene| scene.problem == state.problem);
    if let Some(scene) = is_settled {
        settled.replace(Some((
            scene.problem.clone(),
            scene.calls.first().map(|call| call.view.answers()).unwrap_or_default(),
        )));
    }
    let answers = settled
        .borrow()
        .clone()
        .filter(|(of, _)| *of == state.problem)
        .map(|(_, answers)| answers)
        .unwrap_or_default();
    let seen = ghosts::joined(ghosts::read(state, problem), &answers);

    let on_gesture = Callback::from({
        let (state, dispatch, problem) = (state.clone(), session.dispatch.clone(), problem.clone());
        let (dragged, refusal) = (dragged.setter(), refusal.setter());
        let pinned = [("seen", ghosts::write(&problem, &seen)), ("window", frame.to_option())];
        let is_readonly = session.policy.is_readonly;
        move |gesture| {
            let commit = |changed: PointsProblem| {
                let mut next = state.edited(changed.into());
                if next.problem != state.problem {
                    next.options.extend(pinned.clone().map(|(key, value)| (key.to_owned(), value)));
                    dispatch.emit(Action::Open(next));
                }
            };
            let edited = |edit: PointEdit| {
                let changed = (*problem).clone().edited(edit);
                refusal.set(
                    changed.as_ref().err().map(|error| (state.problem.clone(), error.to_string())),
                );
                changed.ok()
            };
            match gesture {
                Gesture::Select(point) => {
                    dispatch.emit(Action::SetOption("point", point.to_string()))
                }
                _ if is_readonly => {}
                Gesture::Drag(edit) => edited(edit)
                    .into_iter()
                    .for_each(|changed| dragged.set(Some(Arc::new(changed)))),
                Gesture::Cancel => dragged.set(None),
                Gesture::Edit(edit) => {
                    dragged.set(None);
                    edited(edit).into_iter().for_each(commit);
                }
                Gesture::Multiplicity(multiplicity) => {
                    let mut changed = (*problem).clone();
                    changed.decoder.list.multiplicity = Some(multiplicity);
                    if changed.decoder.name == "sudan" {
                        changed.decoder.name = "guruswami-sudan";
                    }
                    commit(changed);
                }
            }
        }
    });

    let selected = state
        .option("point")
        .and_then(|point| point.parse().ok())
        .filter(|&point| point < live.pairs.len());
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
        let vacant = frame.vacant_place(problem);
        html! {
            <div class="tools">
                <span class="wide-only">{"Drag a point, or click to add one"}</span>
                <button disabled={vacant.is_none()}
                    onclick={on_gesture.reform(move |_| vacant.clone().map_or(Gesture::Cancel, |pair| Gesture::Edit(PointEdit::Add(pair))))}>
                    {"Add"}
                </button>
                <button disabled={selected.is_none()}
                    onclick={on_gesture.reform(move |_| Gesture::Edit(PointEdit::Remove(selected.unwrap_or(usize::MAX))))}>
                    {"Delete"}
                </button>
            </div>
        }
    };
    let plane = PlaneState {
        problem: live.clone(),
        frame,
        topic: *topic,
        seen,
        selected,
        brush: Rational::new(*brush, 10).filter(|_| paints),
        is_dragging: dragged.is_some(),
        stale_since: (!job.is_fresh).then_some(job.answers),
        refusal: refusal
            .as_ref()
            .filter(|(of, _)| *of == state.problem)
            .map(|(_, message)| message.clone()),
        on_gesture,
    };
    let tour =
        job.answer.clone().and_then(|scene| Tour::new(scene, &state.cursor, &session.policy.range));
    let stage = Stage { plane: Some(plane), ..Stage::of(session, size) };
    html! {
        <>
            <Header session={session.clone()} switch={if *topic == Topic::Soft { super::word::eyes(session) } else { Html::default() }}
                more={html! { <RarerChips session={session.clone()} problem={problem.clone()} topic={*topic} /> }}>
                <PointsChips session={session.clone()} problem={problem.clone()} />
            </Header>
            {PlayerScreen { session, job: &job, tour, stage, area, tools, aside: None, extra: Html::default(), variants: Html::default() }.draw()}
        </>
    }
}
