//! The `sudan-multivariate` lab.

use super::Lab;
use crate::forms::word;
use crate::player::WordPlayer;
use crate::views;
use decodelab::internal::{Decoder, Family};
use std::sync::OnceLock;
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "sudan-multivariate",
    title: "Sudan on a grid",
    name: "Sudan on grids",
    summary: "One surface through every cell. It loses to Kim–Kopparty on small grids, and overtakes it on large ones.",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit: |problem| word::admit(problem, Family::ProductRm, Decoder::SudanMultivariate),
    view: views::of_list_decoder,
    draw: |session| html! { <WordPlayer session={session.clone()} /> },
};
