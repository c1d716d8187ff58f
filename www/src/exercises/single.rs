//! The site's page for one exercise.

use super::routes::{self, FIRST_SEED, Keys, SetLink};
use super::{storage, task::Task};
use crate::client::Loader;
use crate::link::read_pairs;
use decodelab::Result;
use decodelab::internal::exercise::Kind;
use yew::prelude::*;

/// With no seed, it opens where the student left off.
pub fn page(kind: &str, keys: &Keys, loader: Loader) -> Result<Html> {
    let kind = Kind::find(kind)?;
    let latest = || storage::load().latest(kind.id).map_or(FIRST_SEED, |attempt| attempt.seed);
    let seed = routes::seed_in(keys)?.unwrap_or_else(latest);
    let set = keys.get("from").and_then(|query| SetLink::read(&read_pairs(query)).ok());
    let (back, parent) = match &set {
        Some(link) => (link.route(&link.student), link.heading()),
        None => ("#/exercises".to_owned(), "Exercises"),
    };
    Ok(html! {
        <>
            <p class="trail"><a href={back}>{"← "}{parent}</a></p>
            <h1>{kind.title}</h1>
            <p>{kind.skill}{format!(" Seed {seed}.")}</p>
            <Task opening={storage::attempt(kind.id, seed)} {loader}>
                if set.is_none() {
                    <a class="button" href={routes::exercise(kind.id, seed.wrapping_add(1))}>{"New numbers"}</a>
                }
            </Task>
        </>
    })
}
