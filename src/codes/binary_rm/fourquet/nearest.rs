//! A nearest codeword: list decoding at a growing radius, which shrinks again at each find.

use super::{Outcome, Search, sums_of};
use crate::algebra::bits::Bits;
use crate::codes::binary_rm::{BinaryReedMuller, Setting};

pub struct Nearest {
    search: Search,
    radius: usize,
    pace: Pace,
    /// No codeword is nearer than this.
    pub least: usize,
    /// The best so far.
    pub codeword: Bits,
    pub distance: usize,
}

/// Lets the radius grow quickly while that is cheap, so that the last search is most of the work.
#[derive(Default)]
struct Pace {
    doublings: u32,
    work: i64,
    last_work: i64,
}

impl Pace {
    /// After a search that found nothing.
    fn stride(&mut self, length: usize) -> usize {
        self.doublings = match self.work.checked_div(self.last_work) {
            Some(..4) => (self.doublings + 1).min(3),
            Some(16..) => self.doublings.saturating_sub(1),
            _ => self.doublings,
        };
        self.last_work = std::mem::take(&mut self.work);
        (2 * (length / 512).max(1)) << self.doublings
    }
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
            pace: Pace::default(),
            least: distance.min(weight % 2),
            codeword,
            distance,
        }
    }

    /// Returns whether the best is now proved nearest.
    pub fn advance(&mut self, fuel: &mut i64) -> bool {
        while self.least < self.distance {
            let budget = self.radius.min(self.distance - 2);
            let before = *fuel;
            let outcome = self.search.next(budget as i32, fuel);
            self.pace.work += before - *fuel;
            match outcome {
                Outcome::Paused => return false,
                Outcome::Found(cost) => {
                    (self.codeword, self.distance) = (self.search.codeword(), cost as usize)
                }
                Outcome::Done => {
                    self.least = budget + 2;
                    self.radius += self.pace.stride(self.codeword.len());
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
