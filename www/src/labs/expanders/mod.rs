//! The `expanders` lab.

use crate::forms::blocks;
use crate::model::Lab;
use crate::model::Session;
use crate::shell::players::BlockPlayer;
use decodelab::FiniteField;
use decodelab::internal::{BlockCode, GraphKind};
use std::sync::OnceLock;
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "expanders",
    title: "Votes on a graph",
    name: "Expanders",
    summary: "Symbols are copied along edges and voted back. Swap in a poor expander, and the same attack wins.",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit: |problem| blocks::admit(problem, &["expander"], 2048),
    draw,
};

fn draw(session: &Session) -> Html {
    let Some(mut other) = session.state.problem.as_blocks().map(|problem| problem.code.clone())
    else {
        return Html::default();
    };
    let BlockCode::Expander { graph, .. } = &mut other else { return Html::default() };
    let (is_on, order) = (graph.kind == GraphKind::Ring, graph.edges - 1);
    let has_plane =
        graph.nodes == order * order + order + 1 && FiniteField::new(order as u64).is_ok();
    graph.kind = match (is_on, has_plane) {
        (false, _) => GraphKind::Ring,
        (_, true) => GraphKind::Plane,
        _ => GraphKind::Random,
    };
    html! { <BlockPlayer session={session.clone()} chips={html! { <blocks::Swap session={session.clone()} label="Poor expander" {is_on} {other} /> }} /> }
}
