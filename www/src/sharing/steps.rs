//! The part of the Export dialog that saves the steps of the call on screen.

use super::exporter::Exporter;
use crate::forms::field::remark;
use crate::model::engine::Failure;
use crate::model::state::LabState;
use crate::player::tour::Tour;
use crate::shell::screen::Report;
use decodelab::internal::trace::Cursor;
use teaching::protocol::Request;
use yew::prelude::*;

/// The place that `decodelab trace --at` takes for the call on screen: the step that makes it.
/// `None` where the steps are not published, or would answer an exercise.
pub fn call_on_screen(state: &LabState, tour: &Tour) -> Option<String> {
    // That lab studies lines, and does not run the problem's decoder.
    let is_offered =
        state.lab.id != "local" && !state.is_on("exercise") && state.run().is_published();
    is_offered.then(|| Cursor(tour.scene.path[..tour.depth].to_vec()).to_string())
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub report: Report,
    pub exporter: Exporter,
}

#[component]
pub fn StepsRow(Props { report, exporter }: &Props) -> Html {
    let (is_busy, failure) = (use_state_eq(|| false), use_state_eq(|| None::<String>));
    let tour = report.tour.as_ref().filter(|_| report.failure.is_none());
    let Some(at) = tour.and_then(|tour| call_on_screen(&report.state, tour)) else {
        return Html::default();
    };
    let (id, engine) = (report.state.lab.id, report.engine.clone());
    let command =
        format!("decodelab trace {id}.json{}{at}", if at.is_empty() { "" } else { " --at " });
    let request = Request::Steps { run: report.state.run(), at };
    let save = {
        let (engine, exporter) = (engine.clone(), exporter.clone());
        let (is_busy, failure) = (is_busy.clone(), failure.setter());
        move |_| {
            if *is_busy {
                return engine.cancel();
            }
            is_busy.set(true);
            failure.set(None);
            let (engine, exporter, request) = (engine.clone(), exporter.clone(), request.clone());
            let (is_busy, failure) = (is_busy.setter(), failure.clone());
            wasm_bindgen_futures::spawn_local(async move {
                match engine.ask::<String>(&request, Callback::noop()).await {
                    Ok(lines) => exporter.save_text(&format!("{id}-steps.jsonl"), &lines),
                    Err(Failure::Refused(error)) => failure.set(Some(error.to_string())),
                    Err(Failure::Cancelled) => {}
                }
                is_busy.set(false);
            });
        }
    };
    html! {
        <>
            <h3>{"This call, for a program"}</h3>
            <div class="actions">
                <button onclick={save}>{if *is_busy { "Cancel" } else { "Steps (JSON lines)" }}</button>
            </div>
            <p class="hint">{"Every value of every step. From the saved problem, this prints the same: "}<code>{command}</code></p>
            {remark(failure.as_deref(), None)}
        </>
    }
}
