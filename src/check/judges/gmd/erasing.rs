//! Which symbols a threshold or a count erases.

use super::Gmd;
use crate::algebra::rational::Rational;
use crate::check::judges::leeway::is_nearest_float;
use itertools::Itertools;
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

/// Up to this many ways to break a tie between equal uncertainties are each tried.
pub const TIE_BREAKS: usize = 32;

impl Gmd {
    /// How many symbols have more than this uncertainty, up to how many have at least as much.
    /// An erasure counts in both.
    pub fn counts_at(&self, threshold: &Rational) -> RangeInclusive<usize> {
        let above = self.ranked.partition_point(|(_, level)| level > threshold);
        let neighbours =
            self.ranked.iter().skip(above.saturating_sub(1)).take(2).map(|(_, level)| level);
        let is_meant = |level: &&Rational| is_nearest_float(threshold, level);
        let is_exact = neighbours.clone().contains(threshold);
        let threshold =
            neighbours.clone().find(is_meant).filter(|_| !is_exact).unwrap_or(threshold);
        self.ranked.partition_point(|(_, level)| level > threshold || *level == Rational::ONE)
            ..=self.ranked.partition_point(|(_, level)| level >= threshold)
    }

    pub fn least_certain(&self, count: usize) -> Vec<usize> {
        self.ranked.iter().take(count).map(|(place, _)| *place).sorted().collect()
    }

    /// Whether these places are in order, and none is more certain than one that is left.
    pub fn are_least_certain(&self, places: &[usize]) -> bool {
        let levels =
            places.iter().map(|&place| self.setting.word.uncertainty(place)).sorted().rev();
        places.is_sorted_by(|a, b| a < b)
            && places.last().is_none_or(|&last| last < self.ranked.len())
            && levels.zip(&self.ranked).all(|(level, (_, least))| level == *least)
    }

    /// The first of our thresholds whose attempt these leave out, whichever way they are read.
    pub fn left_out(&self, thresholds: &[Rational], ours: &[Rational]) -> Option<Rational> {
        let limit = self.setting.min_distance();
        let (more, at_least): (BTreeSet<_>, BTreeSet<_>) =
            thresholds.iter().map(|threshold| self.counts_at(threshold).into_inner()).unzip();
        // Where the minimum distance less the erasures is even, one more erasure costs no error.
        let is_covered = |tried: &BTreeSet<usize>, count: usize| {
            count >= limit
                || tried.contains(&count)
                || (limit - count).is_multiple_of(2) && tried.contains(&(count + 1))
        };
        let missing =
            |tried| ours.iter().find(|ours| !is_covered(tried, *self.counts_at(ours).end()));
        missing(&more).and(missing(&at_least)).cloned()
    }

    /// The ways to erase this many of the least certain symbols. Too many to decode are all alike.
    pub fn tie_breaks(&self, count: usize) -> Vec<Vec<usize>> {
        let next = self.ranked.get(count).filter(|_| count < self.setting.min_distance());
        let Some(tied) = next.map(|(_, level)| self.counts_at(level)) else {
            return vec![self.least_certain(count)];
        };
        let (before, end) = ((*tied.start()).min(count), *tied.end());
        let chosen =
            self.ranked[before..end].iter().map(|(place, _)| *place).combinations(count - before);
        let whole =
            |chosen| self.least_certain(before).into_iter().chain(chosen).sorted().collect();
        chosen.take(TIE_BREAKS + 1).map(whole).collect()
    }
}
