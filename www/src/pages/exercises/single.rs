//! The site's page for one exercise.

use super::routes::{self, FIRST_SEED, Keys, SetLink};
use super::{snippet::EmbedExercise, storage, task::Task};
use crate::model::engine::Loader;
use crate::model::link::read_pairs;
use crate::pages::browsing::mirror;
use crate::sharing::exporter::Exporter;
use decodelab::Result;
use teaching::exercise::Kind;
use yew::prelude::*;

/// With no seed, it opens where the student left off.
pub fn page(kind: &str, keys: &Keys, loader: Loader, exporter: Exporter) -> Result<Html> {
    let kind = Kind::find(kind)?;
    let seed = routes::seed_in(keys)?.unwrap_or_else(|| {
        let seed = storage::load().latest(kind.id).map_or(FIRST_SEED, |attempt| attempt.seed);
        // A copied address should give this problem, not the reader's own latest.
        mirror(&routes::exercise(kind.id, seed));
        seed
    });
    let set = keys.get("from").and_then(|query| SetLink::read(&read_pairs(query)).ok());
    let (back, parent) = match &set {
        Some(link) => (link.route(&link.student), link.heading()),
        None => ("#/exercises".to_owned(), "Exercises"),
    };
    let (onward, name) = match set.as_ref().map(|link| following(link, (kind.id, seed))) {
        None => (routes::exercise(kind.id, seed.wrapping_add(1)), "New numbers"),
        Some(Some(route)) => (route, "Next problem"),
        Some(None) => (back.clone(), "Back to the set"),
    };
    Ok(html! {
        <>
            <p class="trail"><a href={back}>{"← "}{parent}</a></p>
            <h1>{kind.title}</h1>
            <p>{kind.skill}{format!(" Seed {seed}.")}</p>
            <>
                <Task key={seed} opening={storage::attempt(kind.id, seed)} {loader}>
                    <a class="button" href={onward}>{name}</a>
                </Task>
            </>
            if set.is_none() {
                <EmbedExercise {kind} {seed} {exporter} />
            }
        </>
    })
}

fn following(link: &SetLink, problem: (&str, u32)) -> Option<String> {
    let problems = link.set.variant(&link.student);
    let next = problems.into_iter().skip_while(|other| *other != problem).nth(1)?;
    Some(link.problem_route(&link.student, next))
}
