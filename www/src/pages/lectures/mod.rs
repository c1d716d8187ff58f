//! Lecture plans: their list, a plan's outline, its editor, and the show that a clicker walks through.

mod actions;
mod editor;
mod list;
mod outline;
mod plan;
mod show;
mod stop_lab;

pub use list::List;
pub use outline::outline;
pub use plan::{OWN_PATH, Plan};

use crate::model::engine::Loader;
use crate::model::link::read_pairs;
use crate::sharing::exporter::Exporter;
use decodelab::Result;
use std::rc::Rc;
use yew::prelude::*;

/// What the site lends to a lecture.
#[derive(Clone, PartialEq)]
pub struct Tools {
    pub loader: Loader,
    pub exporter: Exporter,
}

#[derive(PartialEq, Properties)]
struct PlanProps {
    plan: Rc<Plan>,
    tools: Tools,
}

/// The page of an instructor's plan, which the query holds.
pub fn own(query: &str, tools: Tools) -> Result<Html> {
    let keys = read_pairs(query);
    let plan = match keys.get("plan") {
        None => Plan { title: "My lecture".to_owned(), stops: Vec::new() },
        Some(packed) if keys.contains_key("edit") => Plan::unpack(packed)?,
        Some(packed) => return Ok(outline(Plan::unpack(packed)?, tools)),
    };
    Ok(html! { <editor::Editor plan={Rc::new(plan)} {tools} /> })
}

fn heading(title: &str) -> Html {
    html! { <><p class="place"><a href="#/lectures">{"Lectures"}</a></p><h1>{title}</h1></> }
}

/// A place for what went wrong. It takes no room while empty, which an empty text would spoil.
fn fault_line(fault: Option<&decodelab::Error>) -> Html {
    html! { <p class="fault" role="alert">{for fault.map(decodelab::Error::message)}</p> }
}
