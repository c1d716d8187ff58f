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
