//! A nearest codeword: list decoding at a growing radius, which shrinks again at each find.

use super::{Outcome, Search, sums_of};
use crate::algebra::bits::Bits;
use crate::codes::binary_rm::{BinaryReedMuller, Setting};

pub struct Nearest {
    search: Search,
    radius: usize,
    /// No codeword is nearer than this.
    pub least: usize,
    /// The best so far.
    pub codeword: Bits,
    pub distance: usize,
}

impl Nearest {
    /// The word has no erasures.
    pub fn new(word: &Setting) -> Self {
        let (length, weight) = (word.bits.len(), word.bits.weight());
        let code = BinaryReedMuller { order: word.order, variables: word.variables() };
        let codeword = if code.order == code.variables {
            word.bits.clone()
        } else {
            (0..length).map(|_| 2 * weight > length).collect()
        };
        // Every other code has only words of even weight, so all distances have one parity.
        let (distance, radius) =
            (word.faults(&codeword).weight(), code.johnson_radius() / 2 * 2 + weight % 2);
        Self {
            search: Search::new(&sums_of(word), word.order),
            radius,
            least: distance.min(weight % 2),
            codeword,
            distance,
        }
    }

    /// Returns whether the best is now proved nearest.
    pub fn advance(&mut self, fuel: &mut i64) -> bool {
        while self.least < self.distance {
            let budget = self.radius.min(self.distance - 2);
            match self.search.next(budget as i32, fuel) {
                Outcome::Paused => return false,
                Outcome::Found(cost) => {
                    (self.codeword, self.distance) = (self.search.codeword(), cost as usize)
                }
                Outcome::Done => {
                    self.least = budget + 2;
                    self.radius += 2 * (self.codeword.len() / 512).max(1);
                    self.search.restart();
                }
            }
        }
        true
    }

    /// Takes a codeword from elsewhere, if that is nearer to the word.
    pub fn consider(&mut self, codeword: &Bits, word: &Bits) {
        let distance = (codeword.clone() ^ word).weight();
        if distance < self.distance {
            (self.codeword, self.distance) = (codeword.clone(), distance);
        }
    }
}
