//! The views of the codes from graphs.

mod picture;
mod recovery;
mod votes;

use crate::ui::facts;
pub use recovery::RecoveryView;
pub use votes::VotesView;

use decodelab::internal::{Graph, counted};
use yew::Html;

fn graph_panel(graph: &Graph) -> Html {
    facts(
        "facts",
        "The graph, as computed",
        &[
            format!("**{}** nodes a side, with **{}** edges each", graph.nodes, graph.degree()),
            format!("Two nodes share **{}** at most", counted(graph.overlap, "neighbour")),
            format!(
                "$λ^2$ is at most **{}**; the worst is {}",
                graph.lambda_squared,
                graph.degree().pow(2)
            ),
        ],
    )
}
