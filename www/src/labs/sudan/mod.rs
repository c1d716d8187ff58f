//! The `sudan` lab.

use super::{Lab, Parts};
use crate::forms::points;
use crate::player::PointsPlayer;
use crate::ui::plane::Flavour;
use crate::views;
use std::sync::OnceLock;
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "sudan",
    title: "Sudan’s curve",
    name: "Sudan",
    summary: "Drag a point and watch one curve bend through them all. The messages fall out of it as factors.",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit: |problem| points::admit(problem, Flavour::Curve),
};

pub static PARTS: Parts = Parts {
    lab: &LAB,
    view: views::of_list_decoder,
    draw: |session| html! { <PointsPlayer session={session.clone()} flavour={Flavour::Curve} /> },
};
