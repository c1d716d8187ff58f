//! Fourquet's list decoder, and the nearest codeword by it.

mod cheapest;
mod lane;
pub mod narrated;
mod nearest;
mod search;

pub use nearest::Nearest;
pub use search::{Outcome, Search};

use super::{BinaryDecoded, BinaryReedMuller, Setting};
use crate::algebra::bits::Bits;
use crate::error::{Error, Result};
use crate::limits;
use cheapest::cheapest;
use std::ops::ControlFlow;

/// The work between two reports of progress: a few milliseconds.
const SLICE: i64 = 1 << 24;

/// What a search has to report.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum SearchEvent {
    /// A codeword within the radius.
    Found(BinaryDecoded),
    /// The share of the code that has been searched. It comes every few milliseconds.
    Progress(f64),
}

impl BinaryReedMuller {
    /// Fourquet's decoder: reports every codeword within the radius, in no order and in memory linear
    /// in the length, until the listener breaks off. Returns whether it got to the end.
    pub fn search_list(
        self,
        word: &Bits,
        radius: usize,
        mut listener: impl FnMut(SearchEvent) -> ControlFlow<()>,
    ) -> Result<bool> {
        self.check_memory()?;
        let (mut search, mut fuel) =
            (Search::new(&sums_of(&self.setting(word)?), self.order), SLICE);
        loop {
            let event = match search.next(radius.min(self.length()) as i32, &mut fuel) {
                Outcome::Done => return Ok(true),
                Outcome::Found(_) => {
                    SearchEvent::Found(BinaryDecoded::measure(search.codeword(), word))
                }
                Outcome::Paused => {
                    fuel = SLICE;
                    SearchEvent::Progress(search.share())
                }
            };
            if listener(event).is_break() {
                return Ok(false);
            }
        }
    }

    /// Every codeword within the radius, the nearest first. A list that is too long to hold, or takes
    /// more than about a minute, is refused; [`Self::search_list`] has no such limits.
    pub fn decode_list(self, word: &Bits, radius: usize) -> Result<Vec<BinaryDecoded>> {
        self.check_list(radius)?;
        let (found, is_complete) = collect(&self.setting(word)?, radius, limits::WORK);
        if !is_complete {
            return Err(Error::over_budget(
                "That search is too large to finish. Use a smaller radius, or search_list.",
            ));
        }
        Ok(found.into_iter().map(|codeword| BinaryDecoded::measure(codeword, word)).collect())
    }

    /// A nearest codeword. Its distance is the word's nonlinearity of this order. The time can be
    /// exponential, so `goes_on` is asked every few milliseconds, with the least and the most that the
    /// distance can still be; `None` if it says no.
    pub fn nearest(
        self,
        word: &Bits,
        mut goes_on: impl FnMut(usize, usize) -> bool,
    ) -> Result<Option<BinaryDecoded>> {
        self.check_memory()?;
        let mut nearest = Nearest::new(&self.setting(word)?);
        while !nearest.advance(&mut { SLICE }) {
            if !goes_on(nearest.least, nearest.distance) {
                return Ok(None);
            }
        }
        Ok(Some(BinaryDecoded::measure(nearest.codeword, word)))
    }

    /// A nearest function of each order from 1 to m − 1, whose distances are the word's nonlinearity
    /// profile. `goes_on` hears the order too; if it says no, the orders before that are returned.
    ///
    /// ```
    /// let bent = "0001000100011110".parse()?;
    /// let profile = decodelab::BinaryReedMuller::profile(&bent, |_, _, _| true)?;
    /// assert_eq!(profile.iter().map(|nearest| nearest.distance).collect::<Vec<_>>(), [6, 0, 0]);
    /// # Ok::<(), decodelab::Error>(())
    /// ```
    pub fn profile(
        word: &Bits,
        mut goes_on: impl FnMut(usize, usize, usize) -> bool,
    ) -> Result<Vec<BinaryDecoded>> {
        let variables = word.variables()?;
        let nearest = |order| {
            Self::new(order, variables)
                .and_then(|code| code.nearest(word, |least, most| goes_on(order, least, most)))
        };
        (1..variables).map(nearest).map_while(Result::transpose).collect()
    }

    /// The search keeps sums for each order below its own, or above it if those are fewer.
    #[doc(hidden)]
    pub fn check_memory(self) -> Result<()> {
        let layers = self.order.min(self.variables - self.order) + 1;
        if 4 * layers as u64 * self.length() as u64 <= limits::MATRIX_ENTRIES as u64 {
            return Ok(());
        }
        let message = "A search of this order and length needs too much memory. Use fewer variables, a lower order, or reed.";
        Err(Error::over_budget(message).at("code.order"))
    }

    /// Refuses a radius whose list is too long, as far as counting can tell beforehand.
    pub(crate) fn check_list(self, radius: usize) -> Result<()> {
        self.check_memory()?;
        let (n, most) = (self.length(), longest_list(self.length()));
        let (mut shell, mut ball) = (0.0f64, 0.0f64);
        for errors in 0..=radius.min(n) {
            if errors > 0 {
                shell += ((n - errors + 1) as f64 / errors as f64).log2();
                ball = ball.max(shell) + (1.0 + (-(ball - shell).abs()).exp2()).log2();
            }
            let mean = ball + self.dimension() as f64 - n as f64;
            // From n/2 on, a codeword or its complement is always in. Below, a word may be far from the mean.
            let spare_bits = if 2 * errors >= n { 1.0 } else { 10.0 };
            if errors >= self.min_distance().min(n / 2) && mean > (most as f64).log2() + spare_bits
            {
                let message = format!(
                    "From radius {errors} on, a word has about 2^{mean:.0} codewords in its list, and a result holds {most} at most. \
                     Use a smaller radius; the Johnson bound is at {}.",
                    self.johnson_radius()
                );
                return Err(Error::over_budget(message).at("decoder.radius"));
            }
        }
        Ok(())
    }
}

fn longest_list(length: usize) -> usize {
    (limits::LIST_SYMBOLS / length).max(2)
}

/// The paper's F₀, with 0 at an erasure.
pub fn sums_of(word: &Setting) -> Vec<i32> {
    word.bits
        .iter()
        .zip(word.erased.iter())
        .map(|(bit, is_erased)| if is_erased { 0 } else { 1 - 2 * i32::from(bit) })
        .collect()
}

/// The codewords with at most this many errors, the nearest first, and whether the limits let it find
/// them all.
pub(crate) fn collect(word: &Setting, errors: usize, work: u64) -> (Vec<Bits>, bool) {
    let length = word.bits.len();
    let (found, is_complete) =
        cheapest(&sums_of(word), word.order, errors.min(length) as i32, longest_list(length), work);
    (found.into_iter().map(|(_, codeword)| codeword).collect(), is_complete)
}
