//! A short binary code, found by a seeded search and checked word by word.

use crate::algebra::multipoly::binomial;
use crate::limits;
use crate::random::Random;
use crate::work;
use itertools::Itertools;
use std::sync::OnceLock;

/// Stored problems rely on the search giving the same code for ever, so these must not change.
const SEARCH_WORDS: usize = 1 << 24;
const MOST_TRIES: usize = 20_000;

/// Systematic: a codeword's low bits are its message.
#[derive(Clone, Debug)]
pub struct InnerCode {
    pub length: usize,
    pub dimension: usize,
    pub distance: usize,
    /// By message.
    codewords: Vec<u64>,
    /// By radius.
    list_bounds: Vec<OnceLock<Option<usize>>>,
}

impl InnerCode {
    /// The first of the largest minimum distance among random tries.
    pub fn search(dimension: usize, length: usize, seed: u64) -> Self {
        let mut random = Random::new(seed);
        let (mut best, mut distance) = (Vec::new(), 0);
        for _ in 0..(SEARCH_WORDS >> dimension).min(MOST_TRIES) {
            let rows: Vec<u64> = (0..dimension)
                .map(|row| 1 << row | random.below(1 << (length - dimension)) << dimension)
                .collect();
            // Gray's order changes one row at a time.
            let words = (1..1u32 << dimension).scan(0, |word, step| {
                *word ^= rows[step.trailing_zeros() as usize];
                Some(*word)
            });
            let mut weights = words.map(|word| word.count_ones() as usize);
            if let Some(least) = weights
                .try_fold(length, |least, weight| (weight > distance).then_some(least.min(weight)))
            {
                (best, distance) = (rows, least);
            }
        }
        let codewords = best.iter().fold(vec![0], |known, row| {
            [known.clone(), known.iter().map(|word| word ^ row).collect()].concat()
        });
        Self {
            length,
            dimension,
            distance,
            codewords,
            list_bounds: vec![OnceLock::new(); length + 1],
        }
    }

    pub fn encode(&self, message: u32) -> u64 {
        self.codewords[message as usize]
    }

    pub fn lightest(&self) -> u64 {
        self.codewords[1..].iter().copied().min_by_key(|word| word.count_ones()).unwrap_or(0)
    }

    /// Every message with its distance from the block.
    pub fn distances(&self, block: u64) -> impl Iterator<Item = (u32, usize)> {
        work::heed_stop();
        (0..).zip(self.codewords.iter().map(move |word| (word ^ block).count_ones() as usize))
    }

    /// The longest list that any block has at this radius: the most words of that weight or less in
    /// one coset. `None` if there are too many to count.
    pub fn list_bound(&self, radius: usize) -> Option<usize> {
        let radius = radius.min(self.length);
        *self.list_bounds[radius].get_or_init(|| self.fullest_coset(radius))
    }

    fn fullest_coset(&self, radius: usize) -> Option<usize> {
        if 2 * radius < self.distance {
            return Some(1);
        }
        if (0..=radius).map(|weight| binomial(self.length, weight)).fold(0, u64::saturating_add)
            > limits::INNER_PATTERNS
        {
            return None;
        }
        let mut patterns = vec![0u64];
        for place in 0..self.length {
            let heavier: Vec<_> = patterns
                .iter()
                .filter(|pattern| (pattern.count_ones() as usize) < radius)
                .map(|pattern| pattern | 1 << place)
                .collect();
            patterns.extend(heavier);
        }
        let syndrome =
            |pattern: u64| pattern ^ self.codewords[(pattern % (1 << self.dimension)) as usize];
        let cosets = patterns.into_iter().map(syndrome).sorted().dedup_with_count();
        cosets.map(|(size, _)| size).max()
    }
}
