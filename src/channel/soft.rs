//! A channel that says how unsure it is, for examples of GMD.

use crate::algebra::field::Field;
use crate::codes::word::Word;
use crate::random::Random;
use dashu_int::UBig;

/// Uncertainties are in tenths, so a whole error costs 20 of the word's units.
const SCALE: usize = 10;

/// A word strictly within half of `min_distance`, whose wrong symbols tend to be the unsure ones.
pub fn doubtful<F: Field>(
    field: &F,
    codeword: &[F::Element],
    min_distance: usize,
    random: &mut Random,
) -> Word<F::Element> {
    let mut symbols = codeword.to_vec();
    let mut doubts = vec![UBig::ZERO; codeword.len()];
    let mut budget = min_distance * SCALE - 1;
    let kept_for_right_symbols = budget / 5;
    for place in random.sample(codeword.len(), codeword.len()) {
        let high = SCALE / 2 + 1 + random.index(SCALE / 2 - 1);
        let (doubt, cost) = if budget >= kept_for_right_symbols + 2 * SCALE - high {
            symbols[place] = field.add(&symbols[place], &field.random_nonzero(random));
            (high, 2 * SCALE - high)
        } else {
            let low = random.index(SCALE / 2).min(budget);
            (low, low)
        };
        doubts[place] = doubt.into();
        budget -= cost;
    }
    Word::from_doubts(symbols, doubts, SCALE.into())
}

/// Sends a symbol as a level on a ring of `size` levels, with a bell-shaped shift of about `noise`
/// tenths of a level. Returns the likely symbols, each with its chance in tenths.
pub fn reliabilities(symbol: i64, size: i64, noise: i64, random: &mut Random) -> Vec<(i64, i64)> {
    // Three uniform shifts add up to a bell whose height at a distance is piecewise quadratic.
    let shift: i64 = (0..3).map(|_| random.below(2 * noise as u64 + 1) as i64 - noise).sum();
    let (heard, ring, width) = (10 * symbol + shift, 10 * size, noise.max(2));
    let likelihood = |level: i64| {
        let gap = (heard - 10 * level).rem_euclid(ring);
        match gap.min(ring - gap) {
            near if near <= width => 6 * width * width - 2 * near * near,
            far => (3 * width - far).max(0).pow(2),
        }
    };
    let total: i64 = (0..size).map(likelihood).sum();
    let tenths = |level| (level, (20 * likelihood(level) + total) / (2 * total));
    (0..size).map(tenths).filter(|&(_, tenths)| tenths > 0).collect()
}
