//! A lab's state as a link or a file. Released links and files must open in every later release.
//!
//! The library's `link` gives their form. An exercise has `task=<its whole route, sealed>` instead.

mod sealing;

pub use decodelab::internal::link::{
    Unpacking, pack, pack_text, read_pairs, unpack_text, write_pairs,
};
pub use sealing::{seal, unseal};

use crate::model::state::LabState;
use crate::model::{Lab, Labs};
use decodelab::internal::link::{self, SavedView, VERSION};
use decodelab::internal::{parse_lab_json, quote, to_json};
use decodelab::{Error, Problem, Result};
use serde::Serialize;
use std::collections::BTreeMap;
use std::rc::Rc;

/// The longest address that mail, chat and course pages reliably pass on.
pub const LONGEST: usize = 8_000;
/// Stands in for a problem that is too large, which the host must keep by itself.
pub const HELD: &str = "p=held";
/// Holds an exercise in a link or a file, so that no edit unlocks it or moves it on.
pub const TASK: &str = "task";

/// Keeps the last packed problem, since packing is slow and most changes leave the problem alone.
#[derive(Default)]
pub struct Packer(Option<(Problem, Rc<str>)>);

impl Packer {
    /// The part of a link that names the problem.
    pub fn problem_part(&mut self, state: &LabState) -> Rc<str> {
        if let Some(preset) = state.linkable_preset() {
            return format!("preset={}", preset.id).into();
        }
        self.0.take_if(|(problem, _)| *problem != state.problem);
        let packed = || (state.problem.clone(), format!("p={}", pack(&state.problem)).into());
        self.0.get_or_insert_with(packed).1.clone()
    }

    /// From `#` on, however long.
    pub fn route(&mut self, state: &LabState) -> String {
        write(state, &self.problem_part(state))
    }

    /// For a host's scripts, which tell one exercise from another by its keys.
    pub fn unsealed_route(&mut self, state: &LabState) -> String {
        write_unsealed(state, &self.problem_part(state))
    }
}

/// From `#` on.
pub fn write(state: &LabState, problem_part: &str) -> String {
    format!("#/lab/{}?{}", state.lab.id, query(state, problem_part))
}

fn write_unsealed(state: &LabState, problem_part: &str) -> String {
    format!("#/lab/{}?{}", state.lab.id, unsealed_query(state, problem_part))
}

pub fn query(state: &LabState, problem_part: &str) -> String {
    match state.is_on("exercise") {
        true => format!("v={VERSION}&{TASK}={}", seal(&write_unsealed(state, problem_part))),
        false => unsealed_query(state, problem_part),
    }
}

fn unsealed_query(state: &LabState, problem_part: &str) -> String {
    link::query(problem_part, &state.cursor.to_string(), &state.options)
}

/// The state that a whole link names.
pub fn open(labs: Labs, link: &str) -> Result<LabState> {
    let (_, route) = link.split_once("#/lab/").ok_or_else(|| {
        Error::input(format!("{} is no link to a lab, which has #/lab/ in it.", quote(link)))
    })?;
    let (id, query) = route.split_once('?').unwrap_or((route, ""));
    read(labs.find(id)?, query, None)
}

/// The state that a query names. `held` is the problem part that the host kept, if any.
pub fn read(lab: &'static Lab, query: &str, held: Option<&str>) -> Result<LabState> {
    let Some(task) = read_pairs(query).remove(TASK) else { return read_unsealed(lab, query, held) };
    let route = unseal(&task).ok_or_else(damaged_task)?;
    let query = route.strip_prefix(&format!("#/lab/{}?", lab.id)).ok_or_else(damaged_task)?;
    read_unsealed(lab, query, held)
}

fn damaged_task() -> Error {
    Error::input(
        "This exercise is damaged: it was cut short or altered. Copy all of it again, or ask for a new one.",
    )
}

fn read_unsealed(lab: &'static Lab, query: &str, held: Option<&str>) -> Result<LabState> {
    let mut keys = read_pairs(&held.map_or(query.to_owned(), |held| query.replacen(HELD, held, 1)));
    if let Some(version) = keys.remove("v").filter(|version| version != VERSION) {
        return Err(Error::input(format!(
            "This link has version {}, but this Decode Lab reads version {VERSION}. \
             Open it in a newer one, or ask for the link again.",
            quote(&version)
        )));
    }
    let mut state = match (keys.remove("preset"), keys.remove("p")) {
        (_, Some(packed)) => LabState {
            problem: lab.admit(&unpack(&packed)?)?,
            options: BTreeMap::new(),
            ..LabState::opening(lab)
        },
        (Some(id), None) => LabState::of_preset(lab, lab.preset(&id)?),
        (None, None) => LabState::opening(lab),
    };
    state.cursor = keys
        .remove("at")
        .unwrap_or_default()
        .parse()
        .map_err(|error: Error| error.within("This link is damaged"))?;
    state.options.extend(keys);
    Ok(state)
}

pub fn unpack(packed: &str) -> Result<Problem> {
    if HELD.strip_prefix("p=") == Some(packed) {
        return Err(Error::input(
            "The example at this address was too large for a link, so it stayed in the tab where it was made. \
             Save it there as a file, and open that here with Paste.",
        ));
    }
    link::unpack(packed)
}

/// A problem file that also says where the lab stood. `decodelab solve` reads it too, unless it is a sealed exercise.
pub fn write_file(state: &LabState) -> String {
    if state.is_on("exercise") {
        return to_json(&BTreeMap::from([(TASK, seal(&Packer::default().unsealed_route(state)))]));
    }
    #[derive(Serialize)]
    struct File<'a> {
        #[serde(flatten)]
        problem: &'a Problem,
        view: SavedView,
    }
    let view = SavedView {
        lab: Some(state.lab.id.to_owned()),
        at: state.cursor.to_string(),
        options: state.options.clone(),
    };
    to_json(&File { problem: &state.problem, view })
}

/// Whether a text is meant as a problem file, not as a table such as `{{1, 2}, {3, 4}}`.
pub fn is_file(text: &str) -> bool {
    let inside = text.trim_start_matches('\u{feff}').trim_start().strip_prefix('{');
    inside.is_some_and(|inside| {
        !matches!(inside.trim_start().as_bytes(), [b'{' | b'(' | b'-' | b'0'..=b'9', ..])
    })
}

/// A file that names no lab opens in `lab`.
pub fn read_file(labs: Labs, lab: &'static Lab, text: &str) -> Result<LabState> {
    let document = parse_lab_json(text)?;
    if let Some(task) = document[TASK].as_str() {
        let route = unseal(task).filter(|route| route.starts_with("#/lab/"));
        return open(labs, &route.ok_or_else(damaged_task)?);
    }
    let problem = Problem::from_value(&document)?;
    let view = SavedView::of(&document)?;
    let lab = view.lab.map_or(Ok(lab), |id| labs.find(&id))?;
    Ok(LabState {
        lab,
        problem: lab.admit(&problem)?,
        cursor: view.at.parse()?,
        options: view.options,
    })
}
