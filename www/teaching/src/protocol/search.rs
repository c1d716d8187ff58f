//! Fourquet's long searches, a slice at a time. The worker keeps its place between slices, so the app
//! always holds what has been found, and cancels by asking no more.

use crate::shape::require;
use decodelab::internal::codes::binary_rm::Setting;
use decodelab::internal::codes::binary_rm::fourquet::{Nearest, Outcome, Search, sums_of};
use decodelab::internal::{BlockProblem, Instance};
use decodelab::{BinaryReedMuller, Bits, Error, Problem, Result};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;

/// About a tenth of a second.
const SLICE: i64 = 1 << 28;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum SearchTarget {
    /// A nearest function of each order to this truth table.
    Profile(Bits),
    /// The codewords within this problem's radius.
    List(Problem),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SearchResult {
    /// For a profile, from order 1 on.
    pub orders: Vec<OrderBounds>,
    /// For a list.
    pub count: u64,
    pub share: f64,
    pub is_done: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OrderBounds {
    /// No function of this order is nearer.
    pub least: usize,
    /// The nearest so far.
    pub table: Bits,
    pub distance: usize,
}

enum RunningSearch {
    Profile { table: Bits, orders: Vec<Nearest> },
    List { search: Search, budget: i32, count: u64 },
}

thread_local! {
    static RUNNING: RefCell<Option<(SearchTarget, RunningSearch)>> = const { RefCell::new(None) };
}

pub(super) fn go_on(target: SearchTarget, slice: u32) -> Result<SearchResult> {
    let kept = RUNNING.take().filter(|(old, _)| slice > 0 && *old == target);
    let mut running =
        kept.map_or_else(|| RunningSearch::new(&target), |(_, running)| Ok(running))?;
    let result = running.advance();
    RUNNING.set(Some((target, running)));
    Ok(result)
}

impl RunningSearch {
    fn new(target: &SearchTarget) -> Result<Self> {
        match target {
            SearchTarget::Profile(table) => {
                let variables = table.variables()?;
                let start = |order| {
                    let code = BinaryReedMuller::new(order, variables)?;
                    code.check_memory().and_then(|()| Ok(Nearest::new(&code.setting(table)?)))
                };
                Ok(Self::Profile {
                    orders: (1..variables).map(start).collect::<Result<_>>()?,
                    table: table.clone(),
                })
            }
            SearchTarget::List(problem) => {
                let problem = require::<BlockProblem>(problem)?;
                let Some(&code) = problem.code.get::<BinaryReedMuller>() else {
                    return Err(Error::input("This needs a problem of the family binary-rm."));
                };
                let word: Setting = problem.bits(code.order());
                let budget = (problem.search_halves(code) as i32 - word.erased.weight() as i32)
                    .div_euclid(2);
                problem.plan().map(|_| Self::List {
                    search: Search::new(&sums_of(&word), word.order),
                    budget,
                    count: 0,
                })
            }
        }
    }

    fn advance(&mut self) -> SearchResult {
        match self {
            Self::List { search, budget, count } => {
                let mut fuel = SLICE;
                while fuel >= 0 {
                    match search.next(*budget, &mut fuel) {
                        Outcome::Found(_) => *count += 1,
                        Outcome::Paused => {}
                        Outcome::Done => {
                            return SearchResult {
                                count: *count,
                                share: 1.0,
                                is_done: true,
                                orders: Vec::new(),
                            };
                        }
                    }
                }
                SearchResult { count: *count, share: search.share(), ..SearchResult::default() }
            }
            // The orders take turns, so that a hard one does not hold up the easy ones after it.
            Self::Profile { table, orders } => {
                let is_open = |order: &Nearest| order.least < order.distance;
                let each =
                    SLICE / orders.iter().filter(|order| is_open(order)).count().max(1) as i64;
                for index in 0..orders.len() {
                    if let [.., lower, own] = &mut orders[..=index] {
                        own.consider(&lower.codeword, table);
                    }
                    orders[index].advance(&mut { each });
                }
                let bounds = |order: &Nearest| OrderBounds {
                    least: order.least,
                    table: order.codeword.clone(),
                    distance: order.distance,
                };
                let done: f64 = orders
                    .iter()
                    .map(|order| {
                        if is_open(order) {
                            order.least as f64 / order.distance as f64
                        } else {
                            1.0
                        }
                    })
                    .sum();
                SearchResult {
                    orders: orders.iter().map(bounds).collect(),
                    count: 0,
                    share: done / orders.len().max(1) as f64,
                    is_done: !orders.iter().any(is_open),
                }
            }
        }
    }
}
