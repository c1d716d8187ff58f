//! The codes that Algorithm 2 can take as the axes of a tensor.

use super::{adversarial, sweep::Block};
use crate::algebra::{bits::Bits, field::FiniteField};
use crate::codes::binary_rm::{BinaryReedMuller, Setting, erasure};
use crate::codes::rs::{ReedSolomon, lagrange};
use crate::codes::{check_length, word::Word};
use crate::error::Result;
use crate::trace::Probe;

/// A linear code that can test a word and fill its erasures.
pub trait ErasureCode {
    /// One symbol.
    type Symbol: Copy + Eq + Into<u32>;

    /// The number of symbols in a word.
    fn length(&self) -> usize;
    /// The minimum distance.
    fn min_distance(&self) -> usize;
    /// The codeword that fits a word of this length with fewer erasures than the minimum distance.
    /// `None` if none fits, or if there are more.
    fn fill(&self, word: &[Option<Self::Symbol>]) -> Option<Vec<Self::Symbol>>;

    #[doc(hidden)]
    fn fill_for(&self, word: &[Option<Self::Symbol>], _probe: Probe) -> Option<Vec<Self::Symbol>> {
        self.fill(word)
    }
}

/// Abbe, Sandon and Sprumont's Algorithm 2, on the tensor product of any codes over one field. The
/// word is flat, with the first axis slowest. With Δ the product of the axes' minimum distances, it
/// corrects fewer than Δ/(2·the largest of them) errors.
pub fn decode_tensor<C: ErasureCode>(
    axes: &[C],
    word: &[C::Symbol],
) -> Result<Option<Vec<C::Symbol>>> {
    let lengths: Vec<_> = axes.iter().map(C::length).collect();
    check_length(
        word.len(),
        lengths.iter().fold(1, |product: usize, &length| product.saturating_mul(length)),
    )?;
    let mut block = Block::unrecorded(lengths, word.iter().copied().map(Some).collect());
    adversarial::run(&mut block, axes);
    Ok(block.cells.into_iter().collect())
}

impl ErasureCode for BinaryReedMuller {
    type Symbol = bool;

    fn length(&self) -> usize {
        Self::length(*self)
    }

    fn min_distance(&self) -> usize {
        Self::min_distance(*self)
    }

    fn fill(&self, word: &[Option<bool>]) -> Option<Vec<bool>> {
        self.fill_for(word, Probe::off())
    }

    fn fill_for(&self, word: &[Option<bool>], probe: Probe) -> Option<Vec<bool>> {
        let bits: Bits = word.iter().map(|bit| *bit == Some(true)).collect();
        let setting = Setting {
            erased: word.iter().map(Option::is_none).collect(),
            ..self.setting(&bits).ok()?
        };
        Some(erasure::decode(&setting, probe)?.iter().collect())
    }
}

impl ErasureCode for ReedSolomon<FiniteField> {
    type Symbol = u32;

    fn length(&self) -> usize {
        Self::length(self)
    }

    fn min_distance(&self) -> usize {
        Self::min_distance(self)
    }

    fn fill(&self, word: &[Option<u32>]) -> Option<Vec<u32>> {
        let word = Word::with_erasures(word.iter().copied());
        word.check(self.field(), Self::length(self)).ok()?;
        Some(lagrange::decode(self, &word, Probe::off())?.codeword)
    }
}
