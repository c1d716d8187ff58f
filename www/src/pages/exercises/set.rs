//! A problem set, as a student opens it.

use super::catalogue::{Status, card};
use super::routes::SetLink;
use super::storage;
use crate::pages::browsing::mirror;
use crate::ui::input::typed;
use teaching::exercise::Kind;
use yew::prelude::*;

const STUDENT: &str = "student";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: SetLink,
}

#[component]
pub fn StudentSet(Props { link }: &Props) -> Html {
    let student = use_state(|| {
        Some(link.student.clone())
            .filter(|name| !name.is_empty())
            .or_else(|| storage::recall(STUDENT))
            .unwrap_or_default()
    });
    let oninput = {
        let (student, link) = (student.setter(), link.clone());
        move |event| {
            let name = typed(event);
            mirror(&link.route(&name));
            storage::remember(STUDENT, &name);
            student.set(name);
        }
    };
    let (progress, problems) = (storage::load(), link.set.variant(&student));
    let is_solved = |kind, seed| progress.find(kind, seed).map(|attempt| attempt.solved);
    let solved =
        problems.iter().filter(|&&(kind, seed)| is_solved(kind, seed) == Some(true)).count();
    let cards = problems.iter().filter_map(|&(kind, seed)| {
        let status = match is_solved(kind, seed) {
            None => Status::Untried,
            Some(false) => Status::Started,
            Some(true) => Status::Solved(1),
        };
        Some(card(Kind::find(kind).ok()?, link.problem_route(&student, (kind, seed)), status))
    });
    html! {
        <>
            <p class="trail"><a href="#/exercises">{"← Exercises"}</a></p>
            <h1>{link.heading()}</h1>
            <p>{"Your name chooses your numbers, so type it as your instructor has it. It is kept in this browser, and sent nowhere."}</p>
            <div class="field student">
                <label><span>{"Your name or student number"}</span><input value={(*student).clone()} autocomplete="off" {oninput} /></label>
            </div>
            <h2>{format!("{solved} of {} solved", problems.len())}</h2>
            <ol class="kinds">{for cards}</ol>
        </>
    }
}
