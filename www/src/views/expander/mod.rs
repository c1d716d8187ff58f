//! The views of the codes from graphs.

mod picture;
mod recovery;
mod votes;

use crate::ui::facts;
pub use recovery::RecoveryView;
pub use votes::VotesView;

use crate::ui::format::bold_quantity;
use decodelab::internal::Graph;
use yew::Html;

fn graph_panel(graph: &Graph) -> Html {
    facts(
        "facts",
        "The graph, as computed",
        &[
            format!(
                "{} a side, with {} each",
                bold_quantity(graph.nodes, "node"),
                bold_quantity(graph.degree(), "edge")
            ),
            format!("Two nodes share {} at most", bold_quantity(graph.overlap, "neighbour")),
            format!(
                "$λ^2$ is at most **{}**; the worst is {}",
                graph.lambda_squared,
                graph.degree().pow(2)
            ),
        ],
    )
}
