//! The chips of the labs that hold a set of points.

mod channel;
mod kind;
mod settings;
mod table;

pub use kind::KindSwitch;

use crate::model::Session;
use crate::model::state::{Action, LabState};
use crate::ui::plane::Topic;
use crate::ui::{format, popover::Popover};
use channel::ChannelForm;
use decodelab::internal::{AnyField, DecoderChoice, PointsProblem, WordProblem, counted};
use decodelab::{DegreeBound, Error, Field, Problem, Result, plan};
use settings::SettingsForm;
use std::sync::Arc;
use table::TableForm;
use yew::prelude::*;

const MOST_POINTS: usize = 2048;
const HIGHEST_DEGREE: usize = 255;

/// The same points as a problem of a lab on this topic. A plain word in one variable has points too.
pub fn admit(problem: &Problem, topic: Topic) -> Result<Problem> {
    let is_plain = |word: &Arc<WordProblem>| {
        word.code.variables == 1 && word.code.multipliers.is_none() && word.uncertainty.is_none()
    };
    let of_word = || {
        problem
            .get()
            .filter(is_plain)
            .map(|word| PointsProblem::of_word(&word, "guruswami-sudan".into()))
    };
    let Some(mut points) = problem.get().map(Arc::unwrap_or_clone).or_else(of_word) else {
        return Err(Error::input(
            "This lab needs points in the plane, or a plain word in one variable.",
        ));
    };
    if points.pairs.len() > MOST_POINTS || points.degree > HIGHEST_DEGREE {
        let message = format!(
            "A lab shows {MOST_POINTS} points and degree {HIGHEST_DEGREE} at most. The command line takes more."
        );
        return Err(Error::over_budget(message));
    }
    if topic == Topic::Soft {
        points.decoder =
            DecoderChoice { name: "soft", list: points.decoder.list_options(), ..points.decoder };
    }
    Ok(points.into())
}

/// The example that a change of field makes has no message either, but it is nobody's work.
fn are_own(state: &LabState, problem: &PointsProblem) -> bool {
    state.holds_own_word() && problem.pairs != problem.example(0).pairs
}

/// Refuses a field that lacks one of the points.
fn check_field(problem: &PointsProblem, field: &AnyField) -> Result<()> {
    let stranger = problem.pairs.iter().find(|(x, y)| !field.contains(x) || !field.contains(y));
    stranger.map_or(Ok(()), |(x, y)| {
        let point = format::clip(format::signed(format!("({x}, {y})")), 30);
        Err(super::own::refusal(&format!("Your point {point} is not in {field}.")))
    })
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Session,
    pub problem: Arc<PointsProblem>,
    pub topic: Topic,
}

#[derive(Clone, Copy, PartialEq)]
enum Open {
    /// With the name of the field to focus.
    Settings(&'static str),
    Table,
    Channel,
}

#[component]
pub fn PointsChips(Props { session, problem, topic }: &Props) -> Html {
    let open = use_state(|| None::<Open>);
    let set_open = use_callback(open.setter(), |next, open| open.set(next));
    let planned = use_memo(session.state.problem.clone(), |problem| plan(problem).ok());

    // Another set of points starts afresh; other settings keep the ghosts and the window.
    let apply = Callback::from({
        let (session, set_open) = (session.clone(), set_open.clone());
        move |(changed, is_new): (PointsProblem, bool)| {
            let mut next = session.state.edited(session.state.lab.admit(&changed.into())?);
            next.options.retain(|key, _| !is_new || key == "truth");
            session.dispatch.emit(Action::Open(next));
            set_open.emit(None);
            Ok(())
        }
    });
    let chip = |target: Open, title: &'static str, text: String| {
        super::chip(
            title,
            &text,
            *open == Some(target),
            &set_open.reform(move |open: bool| open.then_some(target)),
        )
    };
    let (close, planned) = (set_open.reform(|()| None), planned.as_ref().as_ref());
    let least = problem
        .decoder
        .agreement
        .as_ref()
        .or(planned.and_then(|plan| plan.agreement.as_ref()))
        .map_or("?".to_owned(), format::decimal_or_fraction);
    let agreement = if problem.weights.is_some() {
        format!("weight ≥ {least}")
    } else {
        format!("through ≥ {least} of {}", counted(problem.pairs.len(), "point"))
    };
    let multiplicity = problem
        .decoder
        .list_options()
        .multiplicity
        .or(planned.and_then(|plan| plan.multiplicity))
        .unwrap_or(1);
    let focus = if let Some(Open::Settings(name)) = *open { Some(name) } else { None };
    html! {
        <>
            <div class="anchor">
                {chip(Open::Settings("field"), "Change the field", problem.field.to_string())}
                {chip(Open::Settings("degree"), "Change the degree", format!("degree ≤ {}", problem.degree))}
                {chip(Open::Settings("agreement"), "Change the agreement", if planned.is_some() { agreement } else { format!("[wrong:{agreement}]") })}
                {chip(Open::Settings("multiplicity"), "Change the multiplicity and the shape of the curve",
                    format!("multiplicity {multiplicity}{}", if problem.decoder.list.degrees == DegreeBound::Individual { ", in a box" } else { "" }))}
                <Popover title="Settings" is_open={focus.is_some()} {focus} on_close={&close}>
                    <SettingsForm problem={problem.clone()} apply={&apply} is_own={focus.is_some() && are_own(&session.state, problem)} />
                </Popover>
            </div>
            <div class="anchor">
                {chip(Open::Table, "Type or paste the points, or open a file", "Paste".to_owned())}
                <Popover title="The points" is_open={*open == Some(Open::Table)} on_close={&close}>
                    <TableForm session={session.clone()} problem={problem.clone()} apply={&apply} on_refused={set_open.reform(|()| Some(Open::Table))} />
                </Popover>
            </div>
            if *topic == Topic::Soft {
                <div class="anchor">
                    {chip(Open::Channel, "Send a message through a noisy channel", "Channel".to_owned())}
                    <Popover title="A noisy channel" is_open={*open == Some(Open::Channel)} on_close={&close}>
                        <ChannelForm problem={problem.clone()} apply={&apply} />
                    </Popover>
                </div>
            }
        </>
    }
}

/// Takes the changed problem, and whether its points are new.
type Apply = Callback<(PointsProblem, bool), Result<()>>;

#[derive(PartialEq, Properties)]
pub struct FormProps {
    problem: Arc<PointsProblem>,
    apply: Apply,
    #[prop_or_default]
    is_own: bool,
}
