//! The registry of labs. A lab is mostly data: a title, presets, and which parts it is made of.

mod bounds;
mod concatenation;
mod expanders;
mod fields;
mod folded_rs;
mod fourquet;
mod gmd;
mod grid;
mod guruswami_sudan;
mod kim_kopparty;
pub mod local;
mod near_linear;
pub mod picture;
mod reed_solomon;
mod soft_decoding;
mod sudan;
mod sudan_multivariate;
mod syndromes;
mod tensor_rm;

use crate::shell::Session;
use crate::views::{Context, View};
use decodelab::internal::{trace::Frame, unknown};
use decodelab::{Problem, Result};
use serde::Deserialize;
use std::collections::BTreeMap;
use std::fmt;
use std::sync::OnceLock;
use yew::Html;

/// The labs, under the headings of the menu.
pub static FAMILIES: [(&str, &[&Lab]); 5] = [
    ("Reed–Solomon", &[&fields::LAB, &reed_solomon::LAB, &syndromes::LAB, &gmd::LAB]),
    ("Grids", &[&grid::LAB, &local::LAB, &kim_kopparty::LAB, &near_linear::LAB, &picture::LAB]),
    (
        "Lists",
        &[
            &sudan::LAB,
            &guruswami_sudan::LAB,
            &soft_decoding::LAB,
            &sudan_multivariate::LAB,
            &bounds::LAB,
        ],
    ),
    ("Binary", &[&fourquet::LAB, &tensor_rm::LAB]),
    ("Folded", &[&folded_rs::LAB, &concatenation::LAB, &expanders::LAB]),
];

pub fn all() -> impl Iterator<Item = &'static Lab> {
    FAMILIES.iter().flat_map(|(_, labs)| labs.iter().copied())
}

pub struct Lab {
    /// Links and embedding pages rely on it.
    pub id: &'static str,
    pub title: &'static str,
    /// For the menu.
    pub name: &'static str,
    pub summary: &'static str,
    /// The first is the opening example. A released id keeps its problem for good.
    pub presets_json: &'static str,
    presets: OnceLock<Vec<Preset>>,
    /// Makes a problem one of this lab's, or says why it cannot be.
    admit: fn(&Problem) -> Result<Problem>,
}

/// The code that draws a lab. It is apart from the data, so that a bundle links only its own.
pub struct Parts {
    pub lab: &'static Lab,
    /// The view of each call that its decoder makes.
    pub view: fn(&Frame, Context) -> Option<Box<dyn View>>,
    pub draw: fn(&Session) -> Html,
}

/// The bundles; static/loader.js knows which to load for a lab. `bounds` opens words in `gmd`.
pub static GRIDS: [&Parts; 3] = [&grid::PARTS, &kim_kopparty::PARTS, &gmd::PARTS];
pub static CLASSICS: [&Parts; 4] =
    [&fields::PARTS, &reed_solomon::PARTS, &syndromes::PARTS, &local::PARTS];
pub static BLOCKS: [&Parts; 5] = [
    &fourquet::PARTS,
    &tensor_rm::PARTS,
    &folded_rs::PARTS,
    &concatenation::PARTS,
    &expanders::PARTS,
];
pub static SPEED: [&Parts; 2] = [&near_linear::PARTS, &picture::PARTS];
pub static CURVES: [&Parts; 6] = [
    &sudan::PARTS,
    &guruswami_sudan::PARTS,
    &soft_decoding::PARTS,
    &sudan_multivariate::PARTS,
    &bounds::PARTS,
    &gmd::PARTS,
];

pub static BUNDLE: OnceLock<&[&Parts]> = OnceLock::new();

impl PartialEq for Parts {
    fn eq(&self, other: &Self) -> bool {
        self.lab == other.lab
    }
}

#[derive(Deserialize)]
pub struct Preset {
    pub id: String,
    pub title: String,
    pub caption: String,
    #[serde(default)]
    pub options: BTreeMap<String, String>,
    pub problem: Problem,
}

impl Lab {
    pub fn find(id: &str) -> Result<&'static Self> {
        all()
            .find(|lab| lab.id == id)
            .ok_or_else(|| unknown("lab", id, &all().map(|lab| lab.id).collect::<Vec<_>>()))
    }

    /// `None` where the lab is in another bundle than the one that is running.
    pub fn parts(&self) -> Option<&'static Parts> {
        BUNDLE.get()?.iter().copied().find(|parts| parts.lab == self)
    }

    pub fn presets(&self) -> &[Preset] {
        self.presets.get_or_init(|| {
            serde_json::from_str(self.presets_json).expect("a test reads every preset")
        })
    }

    pub fn preset(&self, id: &str) -> Result<&Preset> {
        self.presets().iter().find(|preset| preset.id == id).ok_or_else(|| {
            let ids: Vec<_> = self.presets().iter().map(|preset| preset.id.as_str()).collect();
            unknown(&format!("preset of the lab {}", self.id), id, &ids)
        })
    }

    pub fn admit(&self, problem: &Problem) -> Result<Problem> {
        (self.admit)(problem)
    }
}

impl PartialEq for Lab {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl fmt::Debug for Lab {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.id)
    }
}
