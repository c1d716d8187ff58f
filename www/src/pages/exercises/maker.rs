//! Where an instructor makes a problem set.

use super::routes::{self, FIRST_SEED, Keys, SetLink};
use super::sheets::Sheets;
use super::snippet::{home, local_warning};
use crate::model::engine::Loader;
use crate::pages::browsing::mirror;
use crate::sharing::copy::Copyable;
use crate::sharing::exporter::Exporter;
use crate::ui::input::typed;
use decodelab::Result;
use itertools::Itertools;
use teaching::exercise::{KINDS, Kind, ProblemSet, TOPICS, read_seed};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub keys: Keys,
    pub loader: Loader,
    pub exporter: Exporter,
}

/// As typed.
#[derive(Clone, PartialEq)]
struct Form {
    title: String,
    seed: String,
    kinds: Vec<String>,
    roster: String,
}

impl Form {
    fn link(&self) -> Result<SetLink> {
        let names = self.roster.lines().map(str::trim).filter(|name| !name.is_empty());
        let students = names.map(str::to_owned).collect();
        let set = ProblemSet { kinds: self.kinds.clone(), seed: read_seed(&self.seed)?, students };
        set.check().map(|()| SetLink { title: self.title.clone(), set, student: String::new() })
    }
}

/// A row for each student, with a link of their own.
pub fn links_csv(link: &SetLink, home: &str) -> String {
    // The byte-order mark makes Excel read accents.
    let header = "\u{feff}student,link\n".as_bytes().to_vec();
    let mut rows =
        csv::WriterBuilder::new().quote_style(csv::QuoteStyle::Always).from_writer(header);
    for name in &link.set.students {
        // A spreadsheet would run such a name as a formula.
        let guard = if name.starts_with(['=', '+', '-', '@']) { "'" } else { "" };
        rows.write_record([format!("{guard}{name}"), format!("{home}{}", link.route(name))])
            .expect("memory takes it");
    }
    String::from_utf8_lossy(&rows.into_inner().expect("memory takes it")).into_owned()
}

#[component]
pub fn Maker(Props { keys, loader, exporter }: &Props) -> Html {
    let form = use_state(|| Form {
        title: keys.get("title").cloned().unwrap_or_default(),
        seed: keys.get("seed").cloned().unwrap_or_else(|| FIRST_SEED.to_string()),
        kinds: routes::kinds_in(keys).into_iter().filter(|kind| Kind::find(kind).is_ok()).collect(),
        roster: String::new(),
    });
    let link = form.link();
    // The roster stays out of the address, which gets shared.
    use_effect_with(link.as_ref().ok().map(|link| link.query("")), |query| {
        query.iter().for_each(|query| mirror(&format!("#/exercises?make&{query}")));
    });
    let edit = |change: fn(&mut Form, String)| {
        let form = form.clone();
        Callback::from(move |text| {
            let mut changed = (*form).clone();
            change(&mut changed, text);
            form.set(changed);
        })
    };
    let toggle = edit(|form, id| match form.kinds.contains(&id) {
        true => form.kinds.retain(|kind| *kind != id),
        false => form.kinds.push(id),
    });
    let choice = |kind: &'static Kind| {
        let places = (1..).zip(&form.kinds).filter(|(_, id)| *id == kind.id);
        let places = places.map(|(place, _): (usize, _)| place).join(", ");
        let onchange = toggle.reform(|_| kind.id.to_owned());
        html! {
            <label class="choice" title={kind.skill}>
                <input type="checkbox" checked={!places.is_empty()} {onchange} />{kind.title}
                <b class="proposal" aria-hidden="true">{places}</b>
            </label>
        }
    };
    let topic = |topic: &'static str| {
        html! { <fieldset><legend>{topic}</legend>{for KINDS.iter().filter(|kind| kind.topic == topic).map(choice)}</fieldset> }
    };
    let on_title = edit(|form, text| form.title = text).reform(typed);
    let on_seed = edit(|form, text| form.seed = text).reform(typed);
    let on_roster = edit(|form, text| form.roster = text).reform(typed);
    let fault = link.as_ref().err().map(ToString::to_string).unwrap_or_default();
    let field = |name: &str, input: Html| html! { <div class="field"><label><span>{name}</span>{input}</label></div> };
    html! {
        <>
            <div class="maker">
                <p class="trail"><a href="#/exercises">{"← Exercises"}</a></p>
                <h1>{"Make a problem set"}</h1>
                <p class="faint">
                    {"Tick the problems in the order that you want. A seed and a name always give the same numbers. \
                      Anyone with the link can open the solutions, so a set suits practice, not exams."}
                </p>
                <div class="topics">{for TOPICS.map(topic)}</div>
                <div class="particulars">
                    {field("Title", html! { <input value={form.title.clone()} placeholder="Problem set" oninput={on_title} /> })}
                    {field("Seed", html! { <input value={form.seed.clone()} inputmode="numeric" oninput={on_seed} /> })}
                    {field("Students, one a line (optional)", html! { <textarea rows="2" value={form.roster.clone()} oninput={on_roster} /> })}
                </div>
                <p role="status" class={if form.kinds.is_empty() { "faint" } else { "error" }}>{fault}</p>
                {link.as_ref().ok().map(|link| sharing(link, exporter))}
            </div>
            if let Ok(link) = link {
                <Sheets {link} loader={loader.clone()} exporter={exporter.clone()} />
            }
        </>
    }
}

fn sharing(link: &SetLink, exporter: &Exporter) -> Html {
    let home = home(exporter);
    let save = {
        let (exporter, link, page) = (exporter.clone(), link.clone(), home.address.clone());
        move |_| exporter.save_text("links.csv", &links_csv(&link, &page))
    };
    html! {
        <>
            <h2>{"On screen"}</h2>
            <div class="form">
                <p class="faint">{"One link serves the class: each student types their name, and gets their own numbers."}</p>
                <Copyable label="Link for the class" text={format!("{}{}", home.address, link.route(""))} rows={2}>
                    <a class="button" href={link.route("")} target="_blank">{"Open it"}</a>
                    <button disabled={link.set.students.is_empty()} onclick={save}>{"A link each (CSV)"}</button>
                </Copyable>
                {local_warning(&home)}
            </div>
            <h2>{"On paper"}</h2>
        </>
    }
}
