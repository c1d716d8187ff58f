//! All that can be found: the labs and the exercises, which the app knows, and the course's pages.

use super::words::{Name, words};
use crate::labs::LABS;
use decodelab::{Error, ErrorKind, Result};
use serde::Deserialize;
use std::collections::BTreeMap;
use teaching::exercise::KINDS;

/// Of two equal matches, the earlier kind comes first.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Lab,
    Lesson,
    Term,
    Exercise,
    Page,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Lab => "Lab",
            Self::Lesson => "Lesson",
            Self::Term => "Glossary",
            Self::Exercise => "Exercise",
            Self::Page => "Page",
        }
    }
}

pub struct Entry {
    pub kind: Kind,
    pub title: String,
    pub href: String,
    /// The title is the first.
    pub names: Vec<Name>,
    pub text: Vec<String>,
}

/// `search.json`, from scripts/site/course/search.js.
#[derive(Deserialize)]
struct Course {
    pages: Vec<Page>,
    /// Other names, by route.
    names: BTreeMap<String, Vec<String>>,
}

#[derive(Deserialize)]
struct Page {
    kind: Kind,
    title: String,
    href: String,
    names: Vec<String>,
    text: String,
}

pub struct Index(pub Vec<Entry>);

impl Index {
    pub fn read(json: &str) -> Result<Self> {
        let Course { pages, names: other_names } = serde_json::from_str(json)
            .map_err(|error| Error::new(ErrorKind::Internal, error.to_string()))?;
        let names_of = |route: String| other_names.get(&route).cloned().unwrap_or_default();
        let labs = LABS.all().map(|lab| Page {
            kind: Kind::Lab,
            title: lab.title.to_owned(),
            href: lab.href(),
            names: names_of(format!("lab/{}", lab.id)),
            text: lab.summary.to_owned(),
        });
        let exercises = KINDS.iter().map(|kind| Page {
            kind: Kind::Exercise,
            title: kind.title.to_owned(),
            href: format!("#/exercise/{}", kind.id),
            names: names_of(format!("exercise/{}", kind.id)),
            text: format!("{} {}", kind.skill, kind.topic),
        });
        let entry = |Page { kind, title, href, names, text }| Entry {
            names: [&title].into_iter().chain(&names).map(|name| Name::new(name)).collect(),
            text: words(&format!("{} {text}", kind.name())),
            kind,
            title,
            href,
        };
        Ok(Self(labs.chain(exercises).chain(pages).map(entry).collect()))
    }
}
