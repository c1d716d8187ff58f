//! List recovery from two candidates a node and no errors (section 5.2).
//!
//! A left node can only hold a symbol that all its neighbours offer. Where two are left, choosing one
//! chooses a candidate at each neighbour, and so a symbol at each of theirs. In an expander one choice
//! spreads so far that the base code can fill in the rest.

use super::{ExpanderCode, Setting};
use crate::codes::columns::{Hit, Lists};
use crate::codes::{rs::lagrange, word::Word};
use crate::trace::{Algorithm, Label, Probe};
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

const SHOWN: usize = 4;

pub struct Recovery;

impl Algorithm for Recovery {
    const NAME: &'static str = "expander-recovery";
    type Input = Setting;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    /// What all its neighbours offer each left node.
    Intersect(Vec<Vec<u32>>),
    /// The symbols that one choice forces, with those that were certain, and the codeword that has them.
    Spread {
        start: Option<(usize, u32)>,
        known: Vec<Option<u32>>,
        /// How each forced symbol was reached, nearest first.
        links: Vec<Link>,
        found: Option<Hit>,
    },
    Finish {
        list: Vec<Hit>,
        is_complete: bool,
    },
}

/// A left node's symbol picks a candidate at a right node, which gives another left node its symbol.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Link {
    pub from: usize,
    pub through: usize,
    pub candidate: usize,
    pub to: usize,
}

impl ExpanderCode {
    /// With whether some choice spread far enough to prove the list complete.
    pub(crate) fn propagate(&self, lists: &Lists, probe: Probe) -> (Vec<Hit>, bool) {
        let setting = self.setting(lists);
        let mut call = probe.open::<Recovery>(|| setting.clone());
        call.chapter(Label::named("start"));
        call.step(Label::named("word"), || Step::Start);

        let offered_by_all = |left: usize, symbol: &u32| {
            (0..self.graph.degree())
                .all(|edge| setting.heard(left, edge).any(|heard| heard == *symbol))
        };
        let common = |left: usize| {
            setting
                .heard(left, 0)
                .filter(|symbol| offered_by_all(left, symbol))
                .sorted()
                .dedup()
                .collect_vec()
        };
        let options: Vec<_> = (0..self.graph.nodes).map(common).collect();
        call.chapter(Label::named("intersect"));
        call.step(Label::named("sets"), || Step::Intersect(options.clone()));

        let certain: Vec<_> = options
            .iter()
            .map(|symbols| symbols.first().copied().filter(|_| symbols.len() == 1))
            .collect();
        let count = |known: &[Option<u32>]| known.iter().flatten().count();
        let (mut list, mut is_complete) = (Vec::new(), true);
        if options.iter().all(|symbols| !symbols.is_empty()) {
            let starts = if count(&certain) > setting.degree {
                vec![None]
            } else {
                widest(&setting, &options).into_iter().map(Some).collect()
            };
            call.chapter(Label::named("spread"));
            for (index, start) in starts.into_iter().enumerate() {
                let mut known = certain.clone();
                let links = start
                    .map(|(left, symbol)| spread(&setting, &options, left, symbol, &mut known))
                    .unwrap_or_default();
                is_complete &= count(&known) > setting.degree;
                let fit = lagrange::decode(
                    &self.base,
                    &Word::with_erasures(known.iter().copied()),
                    Probe::off(),
                );
                let found = fit
                    .map(|fit| self.measure(&fit.message, lists))
                    .filter(|hit| hit.distance == 0);
                if index < SHOWN {
                    call.step(Label::numbered("choice", index), || Step::Spread {
                        start,
                        known,
                        links,
                        found: found.clone(),
                    });
                }
                list.extend(found);
            }
        }
        let list = list.into_iter().sorted().dedup().collect_vec();
        call.chapter(Label::named("check"));
        call.step(Label::named("result"), || Step::Finish { list: list.clone(), is_complete });
        (list, is_complete)
    }
}

/// Both choices at a node of the largest component.
fn widest(setting: &Setting, options: &[Vec<u32>]) -> Vec<(usize, u32)> {
    let (mut reached, mut best) = (vec![None; options.len()], (0, 0));
    for left in (0..options.len()).filter(|&left| options[left].len() == 2) {
        let before = reached.iter().flatten().count();
        spread(setting, options, left, options[left][0], &mut reached);
        best = best.max((reached.iter().flatten().count() - before, options.len() - left));
    }
    let left = options.len() - best.1;
    options[left].iter().map(|&symbol| (left, symbol)).collect()
}

/// Breadth first. A contradiction on the way is left for the final check to find.
fn spread(
    setting: &Setting,
    options: &[Vec<u32>],
    left: usize,
    symbol: u32,
    known: &mut [Option<u32>],
) -> Vec<Link> {
    let (graph, mut open) = (&setting.graph, VecDeque::from([(left, symbol, None)]));
    let (mut is_chosen, mut links) = (vec![false; graph.nodes], Vec::new());
    while let Some((left, symbol, link)) = open.pop_front() {
        if options[left].len() < 2 || known[left].is_some() {
            continue;
        }
        known[left] = Some(symbol);
        links.extend(link);
        for (edge, right) in (0..graph.degree()).map(|edge| (edge, graph.right(left, edge))) {
            let picked = setting.lists[right].iter().find_position(|column| column[edge] == symbol);
            if let Some((candidate, column)) =
                picked.filter(|_| !std::mem::replace(&mut is_chosen[right], true))
            {
                open.extend(column.iter().enumerate().map(|(other, &symbol)| {
                    let to = graph.left(right, other);
                    (to, symbol, Some(Link { from: left, through: right, candidate, to }))
                }));
            }
        }
    }
    links
}
