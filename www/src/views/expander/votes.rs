//! Lemma 5.1: symbols are copied along the edges, and come back as votes.

use super::graph_panel;
use super::picture::{Drawing, base_symbol};
use crate::ui::{cell::Marks, format::quantity, legend, listing::Line};
use crate::views::promise::promise;
use crate::views::units::ending;
use crate::views::{Call, Outcome, Stage, View, quiz::Quiz};
use decodelab::internal::codes::expander::votes::{Step, Votes};
use decodelab::internal::counted;
use decodelab::internal::trace::Position;
use yew::prelude::*;

const LISTING: [Line; 4] = [
    "each top node hears its neighbours",
    "it keeps the symbols with enough votes",
    "recover the base code from those lists",
    "check the answer against the word",
];

pub type VotesView = Call<Votes>;

impl VotesView {
    fn wrong(&self, stage: &Stage) -> Option<usize> {
        self.context.wrong_columns(&self.recording.input.0.lists, stage)
    }

    fn true_symbol(&self, node: usize, stage: &Stage) -> Option<u32> {
        Some(base_symbol(&self.recording.input.0, &self.context.shown_symbols(stage)?, node))
    }
}

impl View for VotesView {
    fn title(&self) -> &'static str {
        "Votes along a graph"
    }

    fn sentence(&self, at: Position, stage: &Stage) -> String {
        let (setting, design) = &self.recording.input;
        match self.recording.step(at) {
            Some(Step::Copy) => format!(
                "**Each symbol was copied along its {edges},** as node 0’s is here. \
                 To silence it, an attack must spoil {needed} of its neighbours; in an expander, few other nodes share those.",
                edges = counted(setting.graph.degree(), "edge"),
                needed = setting.graph.degree() - design.votes + 1
            ),
            Some(Step::Tally { node, tally }) => {
                let votes: Vec<_> = tally
                    .iter()
                    .take(3)
                    .map(|(element, votes)| {
                        format!("{votes} for {}", stage.numerals.numbered(*element))
                    })
                    .collect();
                let kept: Vec<_> = tally
                    .iter()
                    .filter(|(_, votes)| *votes >= design.votes)
                    .map(|(element, _)| *element)
                    .collect();
                let is_lost =
                    self.true_symbol(*node, stage).is_some_and(|truth| !kept.contains(&truth));
                let heard = if tally.is_empty() {
                    "neighbours send no vote".to_owned()
                } else {
                    format!(
                        "votes come back: {}{}",
                        votes.join(", "),
                        if tally.len() > 3 { ", and so on" } else { "" }
                    )
                };
                format!(
                    "**Node {node}’s {heard}.** A symbol needs {}, so it keeps {}.{}",
                    design.votes,
                    counted(kept.len(), "symbol"),
                    if is_lost { " [wrong:The true one is lost here.]" } else { "" }
                )
            }
            Some(Step::Lists(lists)) => {
                let lost = self.context.shown_symbols(stage).map(|truth| {
                    (0..lists.len())
                        .filter(|&node| !lists[node].contains(&base_symbol(setting, &truth, node)))
                        .count()
                });
                let count = lost
                    .map(|lost| {
                        format!(
                            " Here the true symbol is lost at [wrong:{}].",
                            counted(lost, "node")
                        )
                    })
                    .unwrap_or_default();
                format!(
                    "**Every node now has its list.** With {}, at most {} can be without the true symbol, and the base code survives {}.{count}",
                    quantity(design.radius, "wrong node"),
                    setting
                        .graph
                        .overloaded(design.radius, setting.graph.degree() - design.votes + 1),
                    design.tolerated
                )
            }
            Some(Step::Recover(found)) => format!(
                "**Sudan’s curve through the lists finds {}** of degree at most {} on {} or more of them.",
                counted(found.len(), "polynomial"),
                setting.degree,
                setting.graph.nodes - design.tolerated
            ),
            Some(Step::Finish(list)) => {
                ending(&self.context, stage, list, design.radius, "node", self.wrong(stage))
            }
            _ => format!(
                "A Reed–Solomon codeword of degree at most {degree} lies along the top, but it is not what was sent. \
                 **The word is the row of nodes below,** and an error spoils a whole node.",
                degree = setting.degree
            ),
        }
    }

    fn picture(&self, at: Position, stage: &Stage) -> Html {
        let ((setting, design), step) = (&self.recording.input, self.recording.step(at));
        let truth = self.context.shown_symbols(stage);
        let found = if let Some(Step::Recover(list) | Step::Finish(list)) = step {
            list.first().map(|hit| &hit.codeword[..])
        } else {
            None
        };
        let mut kept = vec![Vec::new(); setting.graph.nodes];
        for step in self.recording.steps_so_far(at) {
            match step {
                Step::Tally { node, tally } => {
                    kept[*node] = tally
                        .iter()
                        .filter(|(_, votes)| *votes >= design.votes)
                        .map(|(element, _)| *element)
                        .collect()
                }
                Step::Lists(lists) => kept = lists.clone(),
                _ => {}
            }
        }
        let top = |(node, kept): (usize, Vec<u32>)| {
            let [right, chosen] = [truth.as_deref(), found]
                .map(|codeword| codeword.map(|codeword| base_symbol(setting, codeword, node)));
            let marks = |element: u32| {
                if chosen == Some(element) {
                    Marks::SETTLED
                } else {
                    Marks::WRONG.when(right.is_some_and(|right| right != element))
                }
            };
            let held = match step {
                Some(Step::Start | Step::Copy) => Vec::from_iter(right),
                Some(Step::Finish(_)) if chosen.is_some() => Vec::from_iter(chosen),
                _ => kept,
            };
            held.into_iter().map(|element| (element, marks(element))).collect()
        };
        let focus = match step {
            Some(Step::Copy) => Some(0),
            Some(Step::Tally { node, .. }) => Some(*node),
            _ => None,
        };
        let title = if at.chapter == 0 { "The base codeword" } else { "What each node keeps" };
        Drawing {
            setting,
            tops: kept.into_iter().enumerate().map(top).collect(),
            title,
            focus,
            found,
        }
        .draw(&self.context, stage)
    }

    fn legend(&self, stage: &Stage) -> Vec<legend::Entry> {
        self.context.legend(stage, &[(Marks::CHANGED, "a vote")])
    }

    fn panels(&self, _: Position, stage: &Stage) -> Html {
        html! { <>{promise(self.wrong(stage), self.recording.input.1.radius, "node")}{graph_panel(&self.recording.input.0.graph)}</> }
    }

    fn listing(&self, at: Position, _: &Stage) -> Option<(Vec<Line>, usize)> {
        Some((
            LISTING.to_vec(),
            match self.recording.step(at)? {
                Step::Start | Step::Copy => 0,
                Step::Tally { .. } | Step::Lists(_) => 1,
                Step::Recover(_) => 2,
                Step::Finish(_) => 3,
            },
        ))
    }

    fn outcome(&self, at: Position, stage: &Stage) -> Option<Outcome> {
        let Step::Finish(list) = self.recording.step(at)? else { return None };
        Some(Outcome::of_hits(list, &self.context, stage))
    }

    fn is_surprise(&self, at: Position) -> bool {
        matches!(self.recording.step(at), Some(Step::Lists(_)))
    }

    fn quiz(&self, at: Position, _: &Stage) -> Option<Quiz> {
        let (setting, design) = &self.recording.input;
        match self.recording.step(at)? {
            Step::Tally { .. } if at.step == 0 => {
                let (edges, votes) = (setting.graph.degree(), design.votes);
                let prompt = format!(
                    "A node has {}, and a symbol needs {}. How many neighbours must be spoiled for it to lose the true one?",
                    counted(edges, "neighbour"),
                    counted(votes, "vote")
                );
                Some(
                    Quiz::number(
                        prompt,
                        edges - votes + 1,
                        "So many that fewer right ones are left than the votes needed.",
                    )
                    .slip(edges - votes, "That leaves exactly enough votes."),
                )
            }
            Step::Recover(found) => Some(Quiz::whether(
                "Will the base code be recovered from these lists?",
                !found.is_empty(),
                format!(
                    "It is, if its symbol is missing from at most {} of the lists.",
                    design.tolerated
                ),
            )),
            _ => None,
        }
    }
}
