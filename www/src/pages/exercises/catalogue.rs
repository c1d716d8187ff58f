//! The page of all the kinds, with the student's progress.

use super::{progress::Progress, storage};
use crate::sharing::exporter::Exporter;
use decodelab::internal::counted;
use decodelab::{Error, Result};
use teaching::exercise::{KINDS, Kind, TOPICS};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

/// More than a browser would store.
const LARGEST_FILE: f64 = 5e6;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exporter: Exporter,
}

#[component]
pub fn Catalogue(Props { exporter }: &Props) -> Html {
    let imported = use_state(|| None::<Result<usize>>);
    let progress = storage::load();
    let export = {
        let exporter = exporter.clone();
        move |_| exporter.save_text("decode-lab-progress.json", &storage::load().write())
    };
    let onchange = {
        let imported = imported.setter();
        move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
            // The same file can then be chosen again.
            input.set_value("");
            let imported = imported.clone();
            spawn_local(async move { imported.set(Some(import(file).await)) });
        }
    };
    let topic = |topic: &'static str| {
        let cards = KINDS.iter().filter(|kind| kind.topic == topic).map(|kind| {
            let status = match (progress.solved(kind.id), progress.latest(kind.id)) {
                (0, None) => Status::Untried,
                (0, Some(_)) => Status::Started,
                (count, _) => Status::Solved(count),
            };
            card(kind, format!("#/exercise/{}", kind.id), status)
        });
        html! { <><h2>{topic}</h2><ul class="kinds">{for cards}</ul></> }
    };
    let solved = KINDS.iter().filter(|kind| progress.solved(kind.id) > 0).count();
    let news = match &*imported {
        None => Html::default(),
        Some(Ok(0)) => "That file has nothing that is not here already.".into(),
        Some(Ok(count)) => format!("Imported the work on {}.", counted(*count, "problem")).into(),
        Some(Err(error)) => html! { <span class="error">{error.message()}</span> },
    };
    html! {
        <>
            <h1>{"Exercises"}</h1>
            <p>{"Each is small enough for pencil and paper, says why an answer is wrong, and comes again with new numbers."}</p>
            <div class="actions tally">
                <b>{format!("{solved} of {} kinds solved", KINDS.len())}</b>
                <button onclick={export}>{"Export progress"}</button>
                <label class="button">{"Import progress"}<input class="unseen" type="file" accept=".json,application/json" {onchange} /></label>
                <a class="button" href="#/exercises?make">{"Make a problem set"}</a>
            </div>
            <p role="status">{news}</p>
            if !storage::is_lasting() {
                <p class="notice calm">{"This browser’s storage cannot be used, so your progress lasts only until you close or reload the page. Export it to keep it."}</p>
            }
            {for TOPICS.map(topic)}
        </>
    }
}

async fn import(file: File) -> Result<usize> {
    if file.size() > LARGEST_FILE {
        return Err(Error::input(
            "This file is too large to be progress. Choose one that Export progress saved.",
        ));
    }
    let text = JsFuture::from(file.text()).await.ok().and_then(|text| text.as_string());
    let other = Progress::read(&text.ok_or_else(|| Error::input("The file could not be read."))?)?;
    Ok(storage::change(|progress| progress.merge(other)))
}

pub enum Status {
    Untried,
    Started,
    /// With so many seeds.
    Solved(usize),
}

pub fn card(kind: &Kind, href: String, status: Status) -> Html {
    let (is_solved, status) = match status {
        Status::Untried => (false, None),
        Status::Started => (false, Some("Started".to_owned())),
        Status::Solved(1) => (true, Some("✓ Solved".to_owned())),
        Status::Solved(count) => (true, Some(format!("✓ Solved {count} times"))),
    };
    html! {
        <li>
            <a class={classes!("kind", is_solved.then_some("done"))} {href}>
                <b>{kind.title}</b>
                <span class="faint">{kind.skill}</span>
                <span class="badges">
                    if kind.turns_tables {
                        <span class="wrong">{"You attack"}</span>
                    }
                    {status.map(|status| html! { <span class={if is_solved { "settled bold" } else { "faint" }}>{status}</span> })}
                </span>
            </a>
        </li>
    }
}
