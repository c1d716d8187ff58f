//! The `guruswami-sudan` lab.

use crate::figures::plane::Topic;
use crate::forms::points;
use crate::model::Lab;
use crate::shell::players::points_player;
use std::sync::OnceLock;

pub static LAB: Lab = Lab {
    id: "guruswami-sudan",
    title: "Guruswami–Sudan decoder",
    summary: "A curve that crosses itself at every point finds what a plain one misses. See what that gains, and what it costs.",
    lesson: "multiplicities",
    showcase: "star",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit: |problem| points::admit(problem, Topic::Multiplicity),
    draw: |session| points_player(session, Topic::Multiplicity),
};
