//! The lessons, the reference pages and the lectures. The build makes their text from course/, and
//! it is fetched when opened, so that a changed lesson needs no compiler.

mod place;
mod reading;

use super::lectures::{self, Plan, Tools};
use super::parts::fetch;
use decodelab::{Error, ErrorKind, Result};
use serde::Deserialize;
use serde_json::value::RawValue;
use std::collections::BTreeMap;
use wasm_bindgen_futures::spawn_local;
use web_sys::Element;
use yew::prelude::*;

/// How much of an unknown address is repeated in the message.
const QUOTED_CHARACTERS: usize = 60;

/// `course.json`, from scripts/site/course/pages.js.
#[derive(Deserialize)]
struct Contents {
    /// The part that holds each path's HTML.
    pages: BTreeMap<String, String>,
    lectures: Vec<(String, Box<RawValue>)>,
}

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub path: String,
    pub query: String,
    pub tools: Tools,
}

/// It opens one address, so another needs another key.
#[component]
pub fn CoursePage(props: &Props) -> Html {
    let (article, content) = (use_node_ref(), use_state(|| None));
    use_effect_with((), {
        let (props, content) = (props.clone(), content.setter());
        move |()| {
            spawn_local(async move { content.set(Some(open(props).await.unwrap_or_else(failure))) })
        }
    });
    use_effect_with(content.is_some(), {
        let (article, query) = (article.clone(), props.query.clone());
        move |_| {
            let article = article.cast::<Element>();
            let listening = article.map(|it| (reading::equip(&it), place::keep(&it, &query)));
            move || drop(listening)
        }
    });
    let section = props.path.split('/').next().map(str::to_owned);
    html! {
        if let Some(content) = (*content).clone() {
            <article class="reading" data-page={section} ref={article}>{content}</article>
        }
    }
}

async fn open(Props { path, query, tools }: Props) -> Result<Html> {
    if path == lectures::OWN_PATH {
        return lectures::own(&query, tools);
    }
    let Contents { pages, lectures } =
        serde_json::from_str(&fetch(&tools.loader, "course.json").await?)
            .map_err(|error| Error::new(ErrorKind::Internal, error.to_string()))?;
    if let Some(part) = pages.get(&path) {
        // This is our own HTML. No user's text comes this way.
        return Ok(reading::parse(&fetch(&tools.loader, part).await?).unwrap_or_default());
    }
    if path == "lectures" {
        let plans = lectures.into_iter().map(|(id, json)| Ok((id, Plan::read(json.get())?)));
        return Ok(html! { <lectures::List plans={plans.collect::<Result<Vec<_>>>()?} /> });
    }
    let Some((_, json)) = lectures.iter().find(|(id, _)| path == format!("lecture/{id}")) else {
        return Err(Error::input(format!("There is no page at “#/{path:.QUOTED_CHARACTERS$}”.")));
    };
    Ok(lectures::outline(Plan::read(json.get())?, tools))
}

fn failure(error: Error) -> Html {
    html! {
        <>
            <h1>{"This page cannot be shown"}</h1>
            <p class="fault" role="alert">{error.message()}</p>
            <p>{"Go to the "}<a href="#/course">{"lessons"}</a>{" or the "}<a href="#/lectures">{"lectures"}</a>{"."}</p>
        </>
    }
}
