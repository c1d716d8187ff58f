//! The reduction of Lemma 5.1. Each left node keeps the symbols that enough of its neighbours vote for.
//! However the errors are placed, an expander leaves few nodes without the true one, and list recovery
//! of the base code survives those.

use super::{ExpanderCode, Setting};
use crate::codes::columns::{Hit, Lists};
use crate::codes::curve_fit::options::{DegreeBound, ListOptions};
use crate::codes::curve_fit::{PointSet, support::Support};
use crate::error::{Error, ErrorKind, Result};
use crate::trace::{Algorithm, Label, Probe};
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;

const SHOWN: usize = 3;

pub struct Votes;

impl Algorithm for Votes {
    const NAME: &'static str = "expander-votes";
    type Input = (Setting, Design);
    type Step = Step;
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Design {
    /// The least that keep a symbol.
    pub votes: usize,
    /// The lists that may lack the true symbol.
    pub tolerated: usize,
    pub radius: usize,
    pub work: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    Copy,
    /// Symbols with their votes, the most first.
    Tally {
        node: usize,
        tally: Vec<(u32, usize)>,
    },
    Lists(Vec<Vec<u32>>),
    Recover(Vec<Hit>),
    Finish(Vec<Hit>),
}

impl ExpanderCode {
    /// With no number of votes given, the one that reaches farthest.
    pub(crate) fn design(&self, votes: Option<usize>) -> Result<Design> {
        let (nodes, edges, degree) = (self.graph.nodes, self.graph.degree(), self.base.degree());
        if votes.is_some_and(|votes| !(1..=edges).contains(&votes)) {
            return Err(Error::input(format!(
                "A node has {edges} neighbours. Ask for 1 to {edges} votes."
            ))
            .at("decoder.votes"));
        }
        let design = |votes: usize| {
            let points = (edges / votes * nodes) as u64;
            let support =
                (degree > 0).then(|| Support::least(DegreeBound::Weighted, degree, points));
            let tolerated =
                nodes.checked_sub(support.map_or(0, |support| support.max_weight as usize) + 1)?;
            let work = points * points * support.map_or(0, |support| support.max_y + 1);
            Some(Design {
                votes,
                tolerated,
                radius: self.graph.radius(edges - votes + 1, tolerated),
                work,
            })
        };
        let tried = votes.map_or(edges.div_ceil(8)..=edges, |votes| votes..=votes);
        tried.filter_map(design).max_by_key(|design| (design.radius, design.votes)).ok_or_else(|| {
            let message = format!("So few votes make lists too long for the base code to recover from. Ask for {} or more.", edges / 2 + 1);
            Error::new(ErrorKind::OutOfReach, message).at("decoder.votes")
        })
    }

    /// Each list has one candidate at most. What it returns may be beyond the radius.
    pub(crate) fn vote(&self, lists: &Lists, design: Design, probe: Probe) -> Result<Vec<Hit>> {
        let setting = self.setting(lists);
        let mut call = probe.open::<Votes>(|| (setting.clone(), design));
        call.chapter(Label::named("start"));
        call.step(Label::named("word"), || Step::Start);
        call.step(Label::named("copy"), || Step::Copy);

        let tally = |node: usize| {
            let heard = (0..self.graph.degree()).flat_map(|edge| setting.heard(node, edge));
            let tally = heard.sorted().dedup_with_count().map(|(votes, symbol)| (symbol, votes));
            tally.sorted_by_key(|&(_, votes)| Reverse(votes)).collect_vec()
        };
        let tallies: Vec<_> = (0..self.graph.nodes).map(tally).collect();
        call.chapter(Label::named("vote"));
        // The clearest, a middling one and the closest.
        let lead = |&node: &usize| Reverse(tallies[node].first().map(|&(_, votes)| votes));
        let by_lead = (0..tallies.len()).sorted_by_key(lead).collect_vec();
        let mut shown: Vec<_> =
            (0..SHOWN).map(|rank| by_lead[rank * (by_lead.len() - 1) / (SHOWN - 1)]).collect();
        shown.dedup();
        for node in shown {
            call.step(Label::numbered("node", node), || Step::Tally {
                node,
                tally: tallies[node].clone(),
            });
        }
        let kept: Vec<Vec<u32>> = tallies
            .iter()
            .map(|tally| {
                tally
                    .iter()
                    .filter(|(_, votes)| *votes >= design.votes)
                    .map(|(symbol, _)| *symbol)
                    .collect()
            })
            .collect();
        call.step(Label::named("lists"), || Step::Lists(kept.clone()));

        let pairs: Vec<_> = (0..)
            .zip(&kept)
            .flat_map(|(x, symbols)| symbols.iter().map(move |&y| (x, y)))
            .collect();
        let (agreement, options) = (
            self.graph.nodes - design.tolerated,
            ListOptions { multiplicity: Some(1), budget: Some(u64::MAX), ..ListOptions::default() },
        );
        let fitted = match pairs.len() < agreement {
            true => Vec::new(),
            false => PointSet::new(self.base.field().clone(), pairs, self.base.degree())?
                .decode(&agreement.into(), &options)?,
        };
        let found =
            fitted.iter().map(|fit| self.measure(&fit.message, lists)).sorted().collect_vec();
        call.chapter(Label::named("recover"));
        call.step(Label::named("base"), || Step::Recover(found.clone()));
        call.chapter(Label::named("check"));
        call.step(Label::named("result"), || Step::Finish(found.clone()));
        Ok(found)
    }
}
