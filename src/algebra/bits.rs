//! Bits packed 64 to a word, and the transforms of truth tables.

use crate::error::{Error, Result, quote};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use std::{fmt, ops, str::FromStr};

/// Entry v marks the places in a word whose index has bit v clear.
const LOW: [u64; 6] = [
    0x5555_5555_5555_5555,
    0x3333_3333_3333_3333,
    0x0f0f_0f0f_0f0f_0f0f,
    0x00ff_00ff_00ff_00ff,
    0x0000_ffff_0000_ffff,
    0x0000_0000_ffff_ffff,
];

/// A string of bits. With a length of 2^m it is a truth table, in which x₁ is the highest bit of the
/// index, or an algebraic normal form, in which an index holds the variables of its monomial.
///
/// ```
/// let or: decodelab::Bits = "0111".parse()?;
/// assert_eq!(or.normal_form()?.to_string(), "0111"); // x₂ + x₁ + x₁x₂
/// assert_eq!(or.walsh()?, [-2, 2, 2, 2]);
/// # Ok::<(), decodelab::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bits {
    /// The places past the length are 0.
    words: Vec<u64>,
    length: usize,
}

impl Bits {
    /// This many zeros.
    pub fn zeros(length: usize) -> Self {
        Self { words: vec![0; length.div_ceil(64)], length }
    }

    /// The number of bits.
    pub fn len(&self) -> usize {
        self.length
    }

    /// Whether there are no bits.
    pub fn is_empty(&self) -> bool {
        self.length == 0
    }

    /// The bit at `index`; 0 past the end.
    pub fn get(&self, index: usize) -> bool {
        self.words.get(index / 64).is_some_and(|word| word >> (index % 64) & 1 == 1)
    }

    /// Flips the bit at `index`, unless that is past the end.
    pub fn flip(&mut self, index: usize) {
        if index < self.length {
            self.words[index / 64] ^= 1 << (index % 64);
        }
    }

    /// The bits in order.
    pub fn iter(&self) -> impl Iterator<Item = bool> {
        (0..self.length).map(|index| self.get(index))
    }

    /// The indices of the ones, in order.
    pub fn ones(&self) -> impl Iterator<Item = usize> {
        self.words.iter().enumerate().flat_map(|(index, &word)| {
            let rests = std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
            rests
                .take_while(|&rest| rest != 0)
                .map(move |rest| index * 64 + rest.trailing_zeros() as usize)
        })
    }

    /// The number of ones.
    pub fn weight(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The algebraic normal form of a truth table.
    pub fn normal_form(&self) -> Result<Self> {
        self.variables().map(|_| self.clone().moebius())
    }

    /// The truth table of an algebraic normal form. The transform is its own inverse.
    pub fn truth_table(&self) -> Result<Self> {
        self.normal_form()
    }

    /// For each a, the sum over x of (−1)^(f(x) + a·x).
    pub fn walsh(&self) -> Result<Vec<i64>> {
        let mut sums: Vec<i64> = self.iter().map(|bit| 1 - 2 * i64::from(bit)).collect();
        for half in (0..self.variables()?).map(|bit| 1 << bit) {
            for (low, high) in sums.chunks_mut(2 * half).map(|block| block.split_at_mut(half)) {
                low.iter_mut()
                    .zip(high)
                    .for_each(|(low, high)| (*low, *high) = (*low + *high, *low - *high));
            }
        }
        Ok(sums)
    }

    /// m, for a length of 2^m.
    pub fn variables(&self) -> Result<usize> {
        if self.length.is_power_of_two() {
            return Ok(self.length.ilog2() as usize);
        }
        let above = self.length.next_power_of_two().max(2);
        Err(Error::input(format!(
            "A truth table's length is a power of 2, but this one has {}. Give {} or {above} values.",
            self.length,
            above / 2
        )))
    }

    #[doc(hidden)]
    pub fn moebius(mut self) -> Self {
        (0..self.length.max(1).ilog2())
            .for_each(|bit| self.mix(bit, |low, high| (low, low ^ high)));
        self
    }

    /// Replaces each pair of places whose indices differ in just this bit. The rule must keep (0, 0).
    pub(crate) fn mix(&mut self, bit: u32, rule: impl Fn(u64, u64) -> (u64, u64)) {
        if let Some(mask) = LOW.get(bit as usize) {
            for word in &mut self.words {
                let (low, high) = rule(*word & mask, *word >> (1 << bit) & mask);
                *word = low | high << (1 << bit);
            }
            return;
        }
        let half = 1 << (bit - 6);
        for (low, high) in self.words.chunks_mut(2 * half).map(|block| block.split_at_mut(half)) {
            low.iter_mut().zip(high).for_each(|(low, high)| (*low, *high) = rule(*low, *high));
        }
    }

    /// Word by word, with as many bits. The rule must keep zeros.
    pub(crate) fn merged(mut self, other: &Self, rule: impl Fn(u64, u64) -> u64) -> Self {
        self.words.iter_mut().zip(&other.words).for_each(|(own, other)| *own = rule(*own, *other));
        self
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    /// Of a length that is a power of 2.
    pub(crate) fn halves(&self) -> [Self; 2] {
        let length = self.length / 2;
        let words = match self.words[..] {
            [word] => [vec![word & ((1 << length) - 1)], vec![word >> length]],
            _ => [self.words[..length / 64].to_vec(), self.words[length / 64..].to_vec()],
        };
        words.map(|words| Self { words, length })
    }

    /// Undoes [`Self::halves`].
    pub(crate) fn joined([mut low, high]: [Self; 2]) -> Self {
        match low.length {
            ..64 => low.words[0] |= high.words[0] << low.length,
            _ => low.words.extend(high.words),
        }
        Self { length: 2 * low.length, ..low }
    }

    #[doc(hidden)]
    pub fn of_symbols(symbols: &[u32]) -> Self {
        symbols.iter().map(|&symbol| symbol == 1).collect()
    }

    #[doc(hidden)]
    pub fn symbols(&self) -> Vec<u32> {
        self.iter().map(u32::from).collect()
    }
}

impl FromIterator<bool> for Bits {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let (mut words, mut word, mut length) = (Vec::new(), 0, 0usize);
        for bit in bits {
            word |= u64::from(bit) << (length % 64);
            length += 1;
            if length.is_multiple_of(64) {
                words.push(std::mem::take(&mut word));
            }
        }
        words.extend((!length.is_multiple_of(64)).then_some(word));
        Self { words, length }
    }
}

/// The sum modulo 2, as long as the left side.
impl ops::BitXor<&Bits> for Bits {
    type Output = Self;

    fn bitxor(self, other: &Self) -> Self {
        if other.length > self.length {
            return self.iter().zip(other.iter()).map(|(a, b)| a ^ b).collect();
        }
        self.merged(other, |a, b| a ^ b)
    }
}

impl fmt::Display for Bits {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().try_for_each(|bit| formatter.write_str(if bit { "1" } else { "0" }))
    }
}

impl fmt::Debug for Bits {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

/// Reads zeros and ones, with any spaces between them.
impl FromStr for Bits {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let bit = |letter: char| match letter {
            '0' | '1' => Ok(letter == '1'),
            _ => Err(Error::input(format!(
                "{} is not a bit. Write 0 or 1.",
                quote(&letter.to_string())
            ))),
        };
        text.chars().filter(|letter| !letter.is_whitespace()).map(bit).collect()
    }
}

impl Serialize for Bits {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Bits {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
    }
}
