//! The `guruswami-sudan` lab.

use super::{Lab, Parts};
use crate::forms::points;
use crate::player::PointsPlayer;
use crate::ui::plane::Flavour;
use crate::views;
use std::sync::OnceLock;
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "guruswami-sudan",
    title: "Crossing twice",
    name: "Multiplicities",
    summary: "A curve that crosses itself at every point finds what a plain one misses. See what that gains, and what it costs.",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit: |problem| points::admit(problem, Flavour::Multiplicity),
};

pub static PARTS: Parts = Parts {
    lab: &LAB,
    view: views::of_list_decoder,
    draw: |session| html! { <PointsPlayer session={session.clone()} flavour={Flavour::Multiplicity} /> },
};
