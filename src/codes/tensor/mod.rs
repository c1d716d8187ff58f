//! Tensor products of codes, after Abbe, Sandon and Sprumont.

mod adversarial;
mod components;
mod random;
pub mod sweep;

pub use components::{ErasureCode, decode_tensor};

use super::binary_rm::{BinaryDecoded, BinaryReedMuller, ssv, too_many_variables};
use super::check_length;
use crate::algebra::bits::Bits;
use crate::error::{Error, Result};
use crate::limits;
use crate::trace::Probe;

/// The blocks of bits whose lines along each axis are codewords of that axis's Reed–Muller code. A
/// word is flat, with the first axis slowest.
///
/// ```
/// let code = decodelab::TensorReedMuller::new(&[(1, 3), (1, 3)])?;
/// let mut word = decodelab::Bits::zeros(64);
/// word.flip(9);
/// assert_eq!(code.decode_adversarial(&word)?.expect("one error").distance, 1);
/// # Ok::<(), decodelab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TensorReedMuller {
    axes: Vec<BinaryReedMuller>,
}

impl TensorReedMuller {
    /// Each axis is an order and a number of variables.
    pub fn new(axes: &[(usize, usize)]) -> Result<Self> {
        if !(1..=limits::BINARY_VARIABLES).contains(&axes.len()) {
            let message = format!(
                "A tensor has from 1 to {} axes, each as [order, variables].",
                limits::BINARY_VARIABLES
            );
            return Err(Error::input(message).at("code.axes"));
        }
        let axis = |(index, &(order, variables)): (usize, &(usize, usize))| {
            let blame = |error: Error| {
                Error::new(error.kind(), error.message())
                    .within(format!("Axis {}", index + 1))
                    .at("code.axes")
            };
            BinaryReedMuller::new(order, variables).map_err(blame)
        };
        let code = Self { axes: axes.iter().enumerate().map(axis).collect::<Result<_>>()? };
        match code.variables() {
            ..=limits::BINARY_VARIABLES => Ok(code),
            variables => {
                Err(too_many_variables(variables, limits::BINARY_VARIABLES).at("code.axes"))
            }
        }
    }

    /// The code of each axis.
    pub fn axes(&self) -> &[BinaryReedMuller] {
        &self.axes
    }

    /// The variables of all the axes.
    pub fn variables(&self) -> usize {
        self.axes.iter().map(|axis| axis.variables()).sum()
    }

    /// The number of bits.
    pub fn length(&self) -> usize {
        1 << self.variables()
    }

    /// The product of the axes' dimensions.
    pub fn dimension(&self) -> usize {
        self.axes.iter().map(|axis| axis.dimension()).product()
    }

    /// The product of the axes' minimum distances.
    pub fn min_distance(&self) -> usize {
        self.axes.iter().map(|axis| axis.min_distance()).product()
    }

    /// The errors that [`Self::decode_adversarial`] is proved to correct.
    pub fn adversarial_radius(&self) -> usize {
        let largest = self.axes.iter().map(|axis| axis.min_distance()).max().unwrap_or(1);
        self.min_distance().div_ceil(2 * largest) - 1
    }

    /// Fewer errors than this spoil too few rows to defeat the decoder of any column.
    pub(crate) fn random_radius(&self) -> usize {
        self.axes[0].min_distance().div_ceil(2)
            * self.axes.get(1).map_or(1, |&columns| ssv::guarantee(columns) + 1)
            - 1
    }

    /// Whether a monomial has a low enough degree in the variables of each axis.
    #[doc(hidden)]
    pub fn allows(&self, mut monomial: usize) -> bool {
        self.axes.iter().rev().all(|axis| {
            let own = monomial % axis.length();
            monomial /= axis.length();
            own.count_ones() as usize <= axis.order()
        })
    }

    /// The truth table of an algebraic normal form in all the variables, the first axis's first.
    pub fn encode(&self, message: &Bits) -> Result<Bits> {
        check_length(message.len(), self.length())?;
        if !message.ones().all(|monomial| self.allows(monomial)) {
            return Err(Error::input(
                "That polynomial has too high a degree in the variables of some axis. Drop those terms, or raise that axis's order.",
            ));
        }
        message.truth_table()
    }

    /// Whether the word is a codeword.
    pub fn contains(&self, word: &Bits) -> bool {
        word.len() == self.length()
            && word.clone().moebius().ones().all(|monomial| self.allows(monomial))
    }

    /// The paper's Algorithm 2. A codeword that it returns is at less than half the minimum distance.
    pub fn decode_adversarial(&self, word: &Bits) -> Result<Option<BinaryDecoded>> {
        check_length(word.len(), self.length())?;
        Ok(self
            .decode_by(false, word, Probe::off())
            .map(|codeword| BinaryDecoded::measure(codeword, word)))
    }

    /// The paper's Algorithm 3, for random errors. Its codeword need not be the nearest. The first axis
    /// should be short, since each of its lines is decoded to a nearest codeword.
    pub fn decode_random(&self, word: &Bits) -> Result<Option<BinaryDecoded>> {
        check_length(word.len(), self.length())?;
        self.axes[0].check_memory()?;
        Ok(self
            .decode_by(true, word, Probe::off())
            .map(|codeword| BinaryDecoded::measure(codeword, word)))
    }

    #[doc(hidden)]
    pub fn decode_by(&self, is_random: bool, word: &Bits, probe: Probe) -> Option<Bits> {
        let axes = || self.axes.iter().map(|axis| (axis.order(), axis.variables())).collect();
        let lengths = self.axes.iter().map(|axis| axis.length()).collect();
        let mut block = sweep::Block::open(lengths, word.iter().map(Some).collect(), probe, || {
            sweep::Input { axes: axes(), word: word.clone(), is_random }
        });
        if is_random {
            random::run(&mut block, &self.axes);
        }
        if !is_random || self.axes.len() > 2 {
            adversarial::run(&mut block, &self.axes);
        }
        let found = block
            .cells
            .iter()
            .copied()
            .collect::<Option<Bits>>()
            .filter(|found| self.contains(found));
        block.close(found.as_ref());
        found
    }

    pub(crate) fn random_work(&self) -> f64 {
        /// Operations for each bit, in the sweeps along all the axes.
        const SWEEP_COST: f64 = 200.0;
        /// Bits of a row that one operation of the search covers.
        const BITS_AT_ONCE: f64 = 16.0;
        /// Keeps the estimate finite.
        const LARGEST_EXPONENT: f64 = 500.0;
        let (rows, n) = (self.axes[0], self.length() as f64);
        // A search for the nearest meets about the square root of the codewords, or of the cosets.
        let choices = if rows.order() <= 1 {
            0
        } else {
            rows.dimension().min(rows.length() - rows.dimension())
        };
        let columns =
            self.axes.get(1).map_or(0.0, |&columns| ssv::work(columns) / columns.length() as f64);
        let search = (choices as f64 / 2.0).min(LARGEST_EXPONENT).exp2() / BITS_AT_ONCE;
        n * (SWEEP_COST + search + columns)
    }
}
