//! Γ_r in the paper's own terms, for a listener: prefixes, their sums, and scores against a threshold.
//!
//! A prefix scores Σ|F_i|, which bounds the correlation of every function that starts with it.

use super::{Outcome, Search, cheapest};
use crate::algebra::bits::Bits;
use crate::trace::{Algorithm, Call, Label, Probe};
use itertools::Itertools;
use serde::{Deserialize, Serialize};

/// The tree is followed this far. Past that, the quick form of the search gives the list.
const MOST_NODES: usize = 40;
/// The longest list that a step holds.
const LISTED: usize = 64;
const DEAD_SHOWN: usize = 2;
/// The work for one list: a fraction of a second.
const FUEL: i64 = 100_000_000;

pub struct Fourquet;

impl Algorithm for Fourquet {
    const NAME: &'static str = "fourquet";
    type Input = Input;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Input {
    pub sums: Vec<i32>,
    pub order: usize,
    /// The least correlation that is reported.
    pub threshold: i32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scored {
    pub table: Bits,
    pub score: i32,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Shortlist {
    /// The best of them.
    pub best: Vec<Scored>,
    pub count: usize,
    pub is_complete: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    /// The next variable's coefficients that keep the score up, and the best that do not. A
    /// coefficient scores `sure`, the paper's ΣS, plus its correlation with D.
    Branch {
        alive: Shortlist,
        dead: Vec<Scored>,
        sure: i32,
    },
    /// Follows a living coefficient of the prefix with this many variables.
    Fold {
        depth: usize,
        choice: usize,
        sums: Vec<i32>,
    },
    /// All that is left is the constant term.
    Test {
        sum: i32,
    },
    Finish {
        list: Shortlist,
        is_tree_cut: bool,
    },
}

struct Walk<'a> {
    call: Call<'a, Fourquet>,
    input: &'a Input,
    nodes: usize,
    found: Vec<Scored>,
    is_cut: bool,
}

pub(crate) fn decode<'a>(input: &'a Input, probe: Probe<'a>) -> Shortlist {
    let call = probe.open::<Fourquet>(|| input.clone());
    let mut walk = Walk { call, input, nodes: 0, found: Vec::new(), is_cut: false };
    walk.call.chapter(Label::named("start"));
    walk.call.step(Label::named("word"), || Step::Start);
    walk.call.chapter(Label::named("search"));
    walk.visit(&input.sums, &Bits::zeros(input.sums.len()));

    let Walk { mut call, found, is_cut, .. } = walk;
    let list = if is_cut {
        with_nearest(input, shortlist(input, i32::MAX, FUEL))
    } else {
        Shortlist { count: found.len(), best: ranked(found), is_complete: true }
    };
    call.chapter(Label::named("result"));
    call.step(Label::named("list"), || Step::Finish { list: list.clone(), is_tree_cut: is_cut });
    list
}

impl Walk<'_> {
    /// `prefix` is an algebraic normal form.
    fn visit(&mut self, sums: &[i32], prefix: &Bits) {
        let (node, &Input { order, threshold, .. }) = (self.nodes, self.input);
        if order == 0 || sums.len() == 1 {
            let sum = sums.iter().sum();
            self.call.step(Label::numbered("test", node), || Step::Test { sum });
            for (constant, score) in
                [(false, sum), (true, -sum)].into_iter().filter(|(_, score)| *score >= threshold)
            {
                self.found.push(Scored {
                    table: prefix.clone().moebius().iter().map(|bit| bit ^ constant).collect(),
                    score,
                });
            }
            return;
        }

        let (low, high) = sums.split_at(sums.len() / 2);
        let sure: i32 = low.iter().zip(high).map(|(a, b)| a.abs().max(b.abs())).sum();
        let differences =
            low.iter().zip(high).map(|(a, b)| ((a + b).abs() - (a - b).abs()) / 2).collect();
        let inner = Input { sums: differences, order: order - 1, threshold: threshold - sure };
        let label = Label::numbered("branch", node);
        let probe = self.call.call(label.clone());
        let mut alive = if probe.is_recording() {
            decode(&inner, probe)
        } else {
            shortlist(&inner, i32::MAX, FUEL / MOST_NODES as i64)
        };
        let mut dead = if alive.count < 8 { runners_up(&inner) } else { Vec::new() };
        alive.best.iter_mut().chain(&mut dead).for_each(|branch| branch.score += sure);
        self.is_cut |= !alive.is_complete || alive.count > alive.best.len();
        self.call.step(label, || Step::Branch { alive: alive.clone(), dead, sure });

        for (choice, Scored { table, .. }) in alive.best.iter().enumerate() {
            if self.nodes == MOST_NODES {
                self.is_cut = true;
                return;
            }
            self.nodes += 1;
            let folded: Vec<_> = low
                .iter()
                .zip(high)
                .zip(table.iter())
                .map(|((a, b), bit)| if bit { a - b } else { a + b })
                .collect();
            let depth = (prefix.len() / sums.len()).ilog2() as usize;
            self.call.step(Label::numbered("fold", self.nodes), || Step::Fold {
                depth,
                choice,
                sums: folded.clone(),
            });
            self.visit(&folded, &extended(prefix, table));
        }
    }
}

/// The normal form of a prefix plus the next variable times the function with this table.
pub fn extended(prefix: &Bits, table: &Bits) -> Bits {
    let mut longer = prefix.clone();
    table.clone().moebius().ones().for_each(|monomial| longer.flip(table.len() + monomial));
    longer
}

fn ranked(found: Vec<Scored>) -> Vec<Scored> {
    let mut best = found
        .into_iter()
        .sorted_by(|a, b| b.score.cmp(&a.score).then_with(|| a.table.cmp(&b.table)))
        .collect_vec();
    best.truncate(LISTED);
    best
}

/// Those that reach the threshold and stay below the ceiling.
fn shortlist(input: &Input, ceiling: i32, mut fuel: i64) -> Shortlist {
    let total: i32 = input.sums.iter().map(|sum| sum.abs()).sum();
    let (mut search, mut list) = (Search::new(&input.sums, input.order), Shortlist::default());
    while fuel >= 0 {
        match search.next((total - input.threshold).div_euclid(2), &mut fuel) {
            Outcome::Found(cost) if total - 2 * cost < ceiling => {
                list.count += 1;
                fuel -= 10 * input.sums.len() as i64;
                list.best.push(Scored { table: search.codeword(), score: total - 2 * cost });
                if list.best.len() > 4 * LISTED {
                    list.best = ranked(list.best);
                }
            }
            Outcome::Found(_) | Outcome::Paused => {}
            Outcome::Done => {
                return Shortlist { best: ranked(list.best), is_complete: true, ..list };
            }
        }
    }
    Shortlist { best: ranked(list.best), ..list }
}

/// A count that ran out of fuel may not have met the best, so they are looked for on their own.
fn with_nearest(input: &Input, list: Shortlist) -> Shortlist {
    if list.is_complete {
        return list;
    }
    let total: i32 = input.sums.iter().map(|sum| sum.abs()).sum();
    let budget = (total - input.threshold).div_euclid(2);
    let (nearest, _) = cheapest(&input.sums, input.order, budget, LISTED, FUEL as u64);
    let scored = |(cost, table)| Scored { table, score: total - 2 * cost };
    let best = ranked(nearest.into_iter().map(scored).collect());
    Shortlist { count: list.count.max(best.len()), best, is_complete: false }
}

/// The best that miss the threshold, as far as a short search can tell.
fn runners_up(input: &Input) -> Vec<Scored> {
    let total: i32 = input.sums.iter().map(|sum| sum.abs()).sum();
    let mut dead = Vec::new();
    for threshold in (-total..=total).rev().step_by(2).filter(|&lower| lower < input.threshold) {
        let found = shortlist(&Input { threshold, ..input.clone() }, input.threshold, FUEL / 400);
        dead = if found.is_complete { found.best } else { break };
        if dead.len() >= DEAD_SHOWN {
            break;
        }
    }
    dead.truncate(DEAD_SHOWN);
    dead
}
