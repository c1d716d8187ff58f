//! The chips of the labs that hold a set of points.

mod channel;
mod kind;
mod settings;
mod table;

use super::{Chips, chip};
use crate::figures::plane::Topic;
use crate::model::Session;
use crate::model::state::{Action, LabState};
use crate::model::wording::field_name;
use crate::ui::{format, popover::Popover};
use channel::ChannelForm;
use decodelab::internal::limits::{LAB_DEGREE, LAB_PAIRS};
use decodelab::internal::{AnyField, DecoderChoice, PointsProblem, WordProblem, counted};
use decodelab::{DegreeBound, Error, Field, Problem, Result, plan};
use kind::KindSwitch;
use settings::SettingsForm;
use std::sync::Arc;
use table::TableForm;
use yew::prelude::*;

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
    if points.pairs.len() > LAB_PAIRS || points.degree > LAB_DEGREE {
        let message = format!(
            "A lab shows {LAB_PAIRS} points and degree {LAB_DEGREE} at most. The command line takes more."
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
}

/// Another set of points starts afresh; other settings keep the ghosts and the window.
fn apply_then(session: &Session, on_done: Callback<()>) -> Apply {
    let session = session.clone();
    Callback::from(move |(changed, is_new): (PointsProblem, bool)| {
        let mut next = session.state.edited(session.state.lab.admit(&changed.into())?);
        next.options.retain(|key, _| !is_new || key == "truth" || key == "check");
        session.dispatch.emit(Action::Open(next));
        on_done.emit(());
        Ok(())
    })
}

#[component]
pub fn PointsChips(Props { session, problem }: &Props) -> Html {
    let planned = use_memo(session.state.problem.clone(), |problem| plan(problem).ok());
    let is_own = *use_memo((problem.clone(), session.state.holds_own_word()), |_| {
        are_own(&session.state, problem)
    });
    let planned = planned.as_ref().as_ref();
    let least = problem
        .decoder
        .agreement
        .as_ref()
        .or(planned.and_then(|plan| plan.agreement.as_ref()))
        .map_or("?".to_owned(), format::decimal_or_fraction);
    let mut demand = if problem.weights.is_some() {
        format!("weight ≥ {least}")
    } else {
        format!("through ≥ {least} points")
    };
    let multiplicity =
        problem.decoder.list_options().multiplicity.or(planned.and_then(|plan| plan.multiplicity));
    if let Some(multiplicity) = multiplicity.filter(|&multiplicity| multiplicity > 1) {
        demand += &format!(" · multiplicity {multiplicity}");
    }
    if problem.decoder.list.degrees == DegreeBound::Individual {
        demand += " · individual degrees";
    }
    let code = format!(
        "{} · {} · degree ≤ {}",
        field_name(&problem.field),
        counted(problem.pairs.len(), "point"),
        problem.degree
    );
    let chips = vec![
        ("Change the code", code, "field"),
        (
            "Change the agreement and the multiplicity",
            if planned.is_some() { demand } else { format!("[wrong:{demand}]") },
            "agreement",
        ),
    ];
    let (session, problem) = (session.clone(), problem.clone());
    let editor = move |on_done| html! { <SettingsForm problem={problem.clone()} apply={apply_then(&session, on_done)} {is_own} /> };
    html! { <Chips title="Settings" {chips} {editor} /> }
}

#[derive(PartialEq, Properties)]
pub struct RarerProps {
    pub session: Session,
    pub problem: Arc<PointsProblem>,
    pub topic: Topic,
}

#[component]
pub fn RarerChips(RarerProps { session, problem, topic }: &RarerProps) -> Html {
    let is_open = use_state_eq(|| false);
    let set_open = use_callback(is_open.setter(), |open, is_open| is_open.set(open));
    let close = set_open.reform(|()| false);
    let channel_form = {
        let (session, problem) = (session.clone(), problem.clone());
        move |on_done| html! { <ChannelForm problem={problem.clone()} apply={apply_then(&session, on_done)} /> }
    };
    html! {
        <>
            <div class="anchor">
                {chip("Type or paste the points, or open a file", "Paste", *is_open, &set_open)}
                <Popover title="The points" is_open={*is_open} on_close={&close}>
                    <TableForm session={session.clone()} problem={problem.clone()} apply={apply_then(session, close.clone())}
                        on_refused={set_open.reform(|()| true)} />
                </Popover>
            </div>
            if *topic == Topic::Soft {
                <Chips title="A noisy channel" chips={vec![("Send a message through a noisy channel", "Channel".to_owned(), "noise")]} editor={channel_form} />
            } else {
                <KindSwitch session={session.clone()} problem={problem.clone()} />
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
