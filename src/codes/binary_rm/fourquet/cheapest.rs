//! A list under limits on its length and on work. However it is cut short, the nearest codewords stay.

use super::{Outcome, Search};
use crate::algebra::bits::Bits;
use std::collections::BTreeMap;

/// Each codeword with its cost, the cheapest first.
type List = Vec<(i32, Bits)>;

/// The share of its work that a search gets again, once that has run out, to look close to the word.
const SECOND_LOOK: u64 = 4;

/// At most `room` of the codewords that cost at most `budget`, and whether those are all.
pub fn cheapest(sums: &[i32], order: usize, budget: i32, room: usize, work: u64) -> (List, bool) {
    let fuel_of = |work: u64| work.min(i64::MAX as u64) as i64;
    let whole = Pass::run(sums, order, budget, room, &mut fuel_of(work));
    if whole.is_finished {
        return (whole.list, !whole.is_cut);
    }
    // The search meets codewords in no order of distance, so the nearest may be among those left.
    let (mut fuel, mut near, mut searched) = (fuel_of(work / SECOND_LOOK), List::new(), -1);
    while searched < budget && near.len() < room {
        let radius = budget.min(searched + 1 + (budget - searched) / 8);
        let pass = Pass::run(sums, order, radius, room, &mut fuel);
        if !pass.is_finished {
            near.extend(pass.list.into_iter().filter(|(cost, _)| *cost > searched));
            break;
        }
        (near, searched) = (pass.list, radius);
    }
    near.extend(whole.list);
    near.sort();
    near.dedup();
    near.truncate(room);
    (near, false)
}

struct Pass {
    list: List,
    /// Whether some codeword had to make room for a nearer one.
    is_cut: bool,
    is_finished: bool,
}

impl Pass {
    fn run(sums: &[i32], order: usize, mut budget: i32, room: usize, fuel: &mut i64) -> Self {
        // By cost, and then in the order of finding.
        let mut kept = BTreeMap::new();
        let (mut search, mut found, mut is_finished) = (Search::new(sums, order), 0, false);
        while *fuel >= 0 && !is_finished {
            match search.next(budget, fuel) {
                Outcome::Found(cost) => {
                    kept.insert((cost, found), search.codeword());
                    found += 1;
                    if found > room {
                        kept.pop_last();
                        budget = kept.last_key_value().map_or(-1, |((dearest, _), _)| dearest - 1);
                    }
                }
                Outcome::Done => is_finished = true,
                Outcome::Paused => {}
            }
        }
        let list = kept.into_iter().map(|((cost, _), codeword)| (cost, codeword)).collect();
        Self { list, is_cut: found > room, is_finished }
    }
}
