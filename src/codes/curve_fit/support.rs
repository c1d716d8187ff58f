//! Which monomials the curve may use. Everything here counts them exactly: the papers' closed
//! forms ask for more agreement than the algorithm needs.

use super::options::DegreeBound;
use serde::{Deserialize, Serialize};

/// The monomials x^i·y^j with i + j·`y_weight` ≤ `max_weight` and j ≤ `max_y`. They are ordered by
/// that weight, and then by j.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Support {
    pub y_weight: u64,
    pub max_weight: u64,
    /// Also the longest that the list can be.
    pub max_y: u64,
}

/// A point of multiplicity r imposes r(r + 1)/2 linear conditions.
pub fn conditions(multiplicity: usize) -> u64 {
    multiplicity as u64 * (multiplicity as u64 + 1) / 2
}

impl Support {
    /// More monomials than `conditions`, with the least [`Self::reach`], and then the shortest list.
    pub fn least(bound: DegreeBound, degree: usize, conditions: u64) -> Self {
        let reach =
            least(conditions, |reach| Self::within(bound, degree, conditions, reach).is_some());
        Self::within(bound, degree, conditions, reach).expect("the powers of x alone will do")
    }

    /// More monomials than `conditions` within this reach, with the shortest list.
    pub fn within(bound: DegreeBound, degree: usize, conditions: u64, reach: u64) -> Option<Self> {
        let degree = degree as u64;
        let tallest = reach.checked_div(degree).unwrap_or(conditions);
        let (of_height, fullest): (&dyn Fn(u64) -> Self, _) = match bound {
            DegreeBound::Weighted => {
                (&|max_y| Self { y_weight: degree, max_weight: reach, max_y }, tallest)
            }
            // A box that grows taller gets narrower, and is fullest about half way.
            DegreeBound::Individual => {
                let turn =
                    (reach + 1).checked_div(2 * degree).map_or(tallest, |turn| turn.min(tallest));
                (&|max_y| Self { y_weight: 0, max_weight: reach - max_y * degree, max_y }, turn)
            }
        };
        let is_enough = |max_y| of_height(max_y).count() > conditions;
        is_enough(fullest).then(|| of_height(least(fullest, is_enough)))
    }

    pub fn count(self) -> u64 {
        let (rows, top) = (u128::from(self.max_y) + 1, u128::from(self.max_y));
        let count =
            rows * (u128::from(self.max_weight) + 1) - u128::from(self.y_weight) * rows * top / 2;
        count.try_into().unwrap_or(u64::MAX)
    }

    /// The largest degree of Q(x, f(x)) for an f of this degree. An f that meets the curve more
    /// often than this, with multiplicity, is a factor.
    pub fn reach(self, degree: usize) -> u64 {
        self.max_weight + self.max_y * (degree as u64 - self.y_weight)
    }

    /// How many powers of x go with y^j.
    pub fn width(self, j: usize) -> usize {
        (self.max_weight + 1).saturating_sub(j as u64 * self.y_weight) as usize
    }

    /// Each (i, j), in order.
    pub fn monomials(self) -> impl Iterator<Item = (usize, usize)> {
        let of_weight = move |weight: u64| {
            (0..=self.max_y).map_while(move |j| {
                Some((weight.checked_sub(j * self.y_weight)? as usize, j as usize))
            })
        };
        (0..=self.max_weight).flat_map(of_weight)
    }
}

/// The least number up to `most` that passes a test which, once passed, stays passed.
pub fn least(most: u64, passes: impl Fn(u64) -> bool) -> u64 {
    let (mut low, mut high) = (0, most);
    while low < high {
        let middle = low + (high - low) / 2;
        if passes(middle) { high = middle } else { low = middle + 1 }
    }
    low
}
