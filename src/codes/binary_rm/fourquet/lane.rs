//! The search's arithmetic, in forms that compile to vector instructions.

use std::ops::{Add, BitXor, Sub};

/// An integer that holds the sum of the sizes of all the word's entries.
pub trait Lane:
    Copy + Default + Ord + Into<i32> + Add<Output = Self> + Sub<Output = Self> + BitXor<Output = Self>
{
    fn narrowed(value: i32) -> Self;
    /// −1 if negative, and else 0.
    fn sign(self) -> Self;

    /// Negated where `sign` is −1.
    fn signed(self, sign: Self) -> Self {
        (self ^ sign) - sign
    }

    fn size(self) -> Self {
        self.max(Self::default() - self)
    }
}

impl Lane for i16 {
    fn narrowed(value: i32) -> Self {
        value as Self
    }

    fn sign(self) -> Self {
        self >> 15
    }
}

impl Lane for i32 {
    fn narrowed(value: i32) -> Self {
        value
    }

    fn sign(self) -> Self {
        self >> 31
    }
}

/// Compiles the block apart for the short lengths at which a search spends its time.
macro_rules! by_length {
    ($length:expr, |$name:ident| $body:block) => {
        match $length {
            8 => {
                let $name = 8;
                $body
            }
            16 => {
                let $name = 16;
                $body
            }
            32 => {
                let $name = 32;
                $body
            }
            $name => $body,
        }
    };
}
pub(super) use by_length;

/// Fills the spectrum, of one entry or of 8 to 64. Returns Σ|sum|, and the largest size in the spectrum.
pub fn walsh<T: Lane>(sums: &[T], spectrum: &mut [T]) -> (i32, i32) {
    match spectrum.len() {
        8 => transform::<T, 8>(sums, spectrum),
        16 => transform::<T, 16>(sums, spectrum),
        32 => transform::<T, 32>(sums, spectrum),
        64 => transform::<T, 64>(sums, spectrum),
        _ => {
            spectrum[0] = sums.iter().fold(T::default(), |total, &sum| total + sum);
            (total_size(sums), spectrum[0].size().into())
        }
    }
}

#[inline(always)]
fn total_size<T: Lane>(sums: &[T]) -> i32 {
    sums.iter().fold(T::default(), |total, sum| total + sum.size()).into()
}

/// Pease's form, in which every pass is the same shuffle.
fn transform<T: Lane, const N: usize>(sums: &[T], spectrum: &mut [T]) -> (i32, i32) {
    let (sums, spectrum) = (&sums[..N], &mut spectrum[..N]);
    let mut values = [T::default(); N];
    values.copy_from_slice(sums);
    for _ in 0..N.ilog2() {
        let old = values;
        for index in 0..N / 2 {
            values[2 * index] = old[index] + old[index + N / 2];
            values[2 * index + 1] = old[index] - old[index + N / 2];
        }
    }
    spectrum.copy_from_slice(&values);
    (
        total_size(sums),
        values.iter().fold(T::default(), |peak, value| peak.max(value.size())).into(),
    )
}
