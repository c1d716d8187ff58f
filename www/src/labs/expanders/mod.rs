//! The `expanders` lab.

use crate::forms::blocks;
use crate::model::Lab;
use crate::model::Session;
use crate::shell::players::BlockPlayer;
use decodelab::FiniteField;
use decodelab::internal::BlockProblem;
use decodelab::{GraphKind, internal::ExpanderParameters};
use std::sync::Arc;
use std::sync::OnceLock;
use yew::prelude::*;

pub static LAB: Lab = Lab {
    id: "expanders",
    title: "Codes from expander graphs",
    summary: "Symbols are copied along the edges of a graph, and recovered by voting. On a poor expander, the same errors defeat the decoder.",
    lesson: "concatenation",
    showcase: "three-liars",
    presets_json: include_str!("presets.json"),
    presets: OnceLock::new(),
    admit: |problem| blocks::admit(problem, &["expander"]),
    draw: |session| session.with(draw),
};

const DECODERS: &[(&str, &str)] = &[
    ("expander-votes", "Votes"),
    ("expander-recovery", "Recovery with no errors"),
    ("expander-spectral", "Spectral split"),
];

fn draw(session: &Session, problem: Arc<BlockProblem>) -> Html {
    let Some(ExpanderParameters { graph, .. }) = problem.code.get() else { return Html::default() };
    let (is_on, order) = (graph.kind == GraphKind::Ring, graph.edges - 1);
    let has_plane =
        graph.nodes == order * order + order + 1 && FiniteField::new(order as u64).is_ok();
    let other = match (is_on, has_plane) {
        (false, _) => "ring",
        (_, true) => "plane",
        _ => "random",
    };
    let chips = html! {
        <>
            <blocks::DecoderSwap session={session.clone()} problem={problem.clone()} choices={DECODERS} />
            <blocks::Swap session={session.clone()} problem={problem.clone()} label="Poor expander" {is_on} change={("graph", other.into())} />
        </>
    };
    let hint =
        (problem.decoder.name == "expander-spectral").then_some("Click a word node to corrupt it");
    html! { <BlockPlayer session={session.clone()} problem={problem.clone()} {chips} {hint} /> }
}
