//! The snippet that puts an exercise into an instructor's page.

use super::routes;
use crate::sharing::copy::Copyable;
use crate::sharing::embed::snippets::{Home, Host, Snippet};
use crate::sharing::exporter::Exporter;
use crate::sharing::page_address;
use crate::ui::choice::{checkbox, segmented};
use teaching::exercise::Kind;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub kind: &'static Kind,
    pub seed: u32,
    pub exporter: Exporter,
}

#[component]
pub fn EmbedExercise(Props { kind, seed, exporter }: &Props) -> Html {
    let (host, keeps_seed) = (use_state(|| Host::Html), use_state(|| true));
    let (set_host, set_keeps_seed) = (host.setter(), keeps_seed.setter());
    let home = home(exporter);
    let mut settings = vec![("exercise", kind.id.to_owned())];
    settings.extend(keeps_seed.then(|| ("seed", seed.to_string())));
    let route = routes::exercise(kind.id, *seed);
    let snippet = Snippet { home: &home, settings: &settings, title: kind.title, route: &route };
    html! {
        <details class="for-instructors">
            <summary>{"Put this exercise in your own page"}</summary>
            <div class="form">
                <div class="actions">
                    {segmented("Where it goes", &Host::NAMED[..2], *host, &Callback::from(move |host| set_host.set(host)))}
                    {checkbox("Only these numbers", *keeps_seed, Callback::from(move |keeps| set_keeps_seed.set(keeps)))}
                </div>
                <Copyable label="Snippet" text={snippet.write(*host)} rows={5}>
                    <p class="hint">{"It reports each score to your page. Scores made in a browser suit practice, not exams."}</p>
                </Copyable>
                {local_warning(&home)}
            </div>
        </details>
    }
}

pub fn home(exporter: &Exporter) -> Home {
    Home { address: page_address(), is_one_file: exporter.is_one_file() }
}

pub fn local_warning(home: &Home) -> Option<Html> {
    home.is_local().then(|| {
        html! {
            <p class="notice calm">
                {"This address is on your own computer, where students cannot reach it. "}
                <a href="#/teach">{"Publish Decode Lab"}</a>{", and copy this from there."}
            </p>
        }
    })
}
