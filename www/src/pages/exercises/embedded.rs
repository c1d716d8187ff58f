//! An exercise in a widget.

use super::progress::Attempt;
use super::task::{Event, Task};
use super::{routes, storage};
use crate::model::engine::Loader;
use crate::model::link::read_pairs;
use decodelab::Result;
use decodelab::internal::to_json;
use serde::Serialize;
use teaching::exercise::Kind;
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct Embedded {
    /// What follows `#/exercise/`.
    pub route: String,
    pub offers_other_seeds: bool,
    pub loader: Loader,
    pub on_report: Callback<std::result::Result<ExerciseReport, String>>,
    /// Hears a route that should take this exercise's place.
    pub on_open: Callback<String>,
}

#[derive(Clone, PartialEq)]
pub struct ExerciseReport {
    /// With the student's work.
    pub route: String,
    pub step: String,
    pub title: &'static str,
    pub score: Option<Score>,
}

/// `LabScore` of static/types/embed.d.ts.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Score {
    pub right: usize,
    pub total: usize,
    pub exercise: Option<String>,
    pub seed: Option<u32>,
    pub hints: usize,
    pub saw_solution: bool,
}

impl Score {
    /// From a lab's option, such as `3/4`.
    pub fn read(option: &str) -> Option<Self> {
        let (right, total) = option.split_once('/')?;
        let (right, total) = (right.parse().ok()?, total.parse().ok()?);
        (total > 0 && right <= total).then(|| Self { right, total, ..Self::default() })
    }
}

pub fn draw(props: Embedded) -> Html {
    let key = props.route.clone();
    html! { <><Guest {key} ..props /></> }
}

/// Under which the seed that New numbers last gave is remembered.
fn seed_name(kind: &Kind) -> String {
    format!("seed-{}", kind.id)
}

fn opening(route: &str) -> Result<(&'static Kind, Attempt)> {
    let (kind, query) = route.split_once('?').unwrap_or((route, ""));
    let (kind, keys) = (Kind::find(kind)?, read_pairs(query));
    let seed = routes::seed_in(&keys)?
        .or_else(|| storage::recall(&seed_name(kind))?.parse().ok())
        .unwrap_or(routes::FIRST_SEED);
    let carried = keys.get("work").and_then(|work| serde_json::from_str::<Attempt>(work).ok());
    let carried = carried.filter(|attempt| attempt.kind == kind.id && attempt.seed == seed);
    Ok((kind, carried.unwrap_or_else(|| storage::attempt(kind.id, seed))))
}

fn report(kind: &Kind, attempt: &Attempt, marks: Option<(usize, usize)>) -> ExerciseReport {
    let &Attempt { seed, hints, saw_solution, .. } = attempt;
    let exercise = Some(kind.id.to_owned());
    ExerciseReport {
        route: routes::with_key(&routes::exercise(kind.id, seed), "work", &to_json(attempt)),
        step: match (saw_solution, hints) {
            (false, 0) => String::new(),
            (false, _) => format!("hint={hints}"),
            (true, _) => format!("hint={hints}/solution"),
        },
        title: kind.title,
        score: marks.map(|(right, total)| Score {
            right,
            total,
            exercise,
            seed: Some(seed),
            hints,
            saw_solution,
        }),
    }
}

#[component]
fn Guest(Embedded { route, offers_other_seeds, loader, on_report, on_open }: &Embedded) -> Html {
    let opened = use_memo((), |()| opening(route));
    use_effect_with((), {
        let (opened, on_report) = (opened.clone(), on_report.clone());
        move |()| {
            if let Err(error) = &*opened {
                on_report.emit(Err(error.message().to_owned()));
            }
        }
    });
    let (kind, opening) = match (*opened).clone() {
        Ok(opened) => opened,
        Err(error) => return html! { <p class="notice" role="alert">{error.message()}</p> },
    };
    let on_event = on_report.reform(move |event| match event {
        Event::Failed(message) => Err(message),
        Event::Shown(attempt) => Ok(report(kind, &attempt, None)),
        Event::Marked { attempt, right, total } => Ok(report(kind, &attempt, Some((right, total)))),
    });
    let open = on_open.clone();
    let next = opening.seed.wrapping_add(1);
    let renew = open.reform(move |_| {
        storage::remember(&seed_name(kind), &next.to_string());
        routes::exercise(kind.id, next)
    });
    html! {
        <div class="exercises">
            <p class="task-title"><b>{kind.title}</b><span class="faint">{format!("Exercise, seed {}", opening.seed)}</span></p>
            <Task {opening} loader={loader.clone()} {on_event} {open}>
                if *offers_other_seeds {
                    <button type="button" onclick={renew}>{"New numbers"}</button>
                }
            </Task>
        </div>
    }
}
