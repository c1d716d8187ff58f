//! The `sudan` lab.

use crate::figures::plane::Topic;
use crate::forms::points;
use crate::model::Lab;
use crate::shell::players::points_player;
use std::sync::OnceLock;

pub static LAB: Lab = Lab {
    id: "sudan",
    title: "Sudan decoder",
    summary: "Drag a point and watch one curve bend through them all. The messages fall out of it as factors.",
    lesson: "sudan",
    showcase: "ellipse",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit: |problem| points::admit(problem, Topic::Curve),
    draw: |session| points_player(session, Topic::Curve),
};
