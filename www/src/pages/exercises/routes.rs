//! The addresses of exercises and problem sets. Released ones must open in every later release.

use crate::model::link::{pack, write_pairs};
use decodelab::Result;
use std::collections::BTreeMap;
use teaching::exercise::{LabLink, ProblemSet, read_seed};

pub type Keys = BTreeMap<String, String>;

pub const FIRST_SEED: u32 = 1;

pub fn exercise(kind: &str, seed: u32) -> String {
    format!("#/exercise/{kind}?seed={seed}")
}

pub fn with_key(route: &str, key: &str, value: &String) -> String {
    format!("{route}&{}", write_pairs([(key, value)].into_iter()))
}

pub fn lab(LabLink { lab, problem, query }: &LabLink) -> String {
    format!("#/lab/{lab}?v=1&p={}&{query}", pack(problem)).trim_end_matches('&').to_owned()
}

pub fn seed_in(keys: &Keys) -> Result<Option<u32>> {
    keys.get("seed").map(|seed| read_seed(seed)).transpose()
}

#[derive(Clone, Debug, PartialEq)]
pub struct SetLink {
    pub title: String,
    pub set: ProblemSet,
    pub student: String,
}

impl SetLink {
    pub fn read(keys: &Keys) -> Result<Self> {
        let text = |key| keys.get(key).cloned().unwrap_or_default();
        let seed = seed_in(keys)?.unwrap_or(FIRST_SEED);
        let set = ProblemSet { kinds: kinds_in(keys), seed, students: Vec::new() };
        set.check().map_err(|error| error.within("This problem set’s link is damaged"))?;
        Ok(Self { title: text("title"), set, student: text("student") })
    }

    pub fn heading(&self) -> &str {
        Some(self.title.trim()).filter(|title| !title.is_empty()).unwrap_or("Problem set")
    }

    pub fn query(&self, student: &str) -> String {
        let start = format!("set={}&seed={}", self.set.kinds.join(","), self.set.seed);
        let named = [("title", self.title.trim()), ("student", student.trim())];
        let given = named.into_iter().filter(|(_, value)| !value.is_empty());
        given.fold(start, |query, (key, value)| with_key(&query, key, &value.to_owned()))
    }

    pub fn route(&self, student: &str) -> String {
        format!("#/exercises?{}", self.query(student))
    }

    /// One of the student's problems, with the way back to the set.
    pub fn problem_route(&self, student: &str, (kind, seed): (&str, u32)) -> String {
        with_key(&exercise(kind, seed), "from", &self.query(student))
    }
}

pub fn kinds_in(keys: &Keys) -> Vec<String> {
    let kinds = keys.get("set").into_iter().flat_map(|kinds| kinds.split(','));
    kinds.filter(|kind| !kind.is_empty()).map(str::to_owned).collect()
}
