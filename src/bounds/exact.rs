//! Bounds for one length, degree and alphabet, in integers.

use crate::codes::check_degree;
use crate::codes::curve_fit::options::DegreeBound;
use crate::codes::curve_fit::support::{Support, conditions, least};
use crate::error::{Error, Result};
use crate::limits;
use dashu_int::UBig;

/// A length, and a dimension of `degree + 1`.
///
/// ```
/// let code = decodelab::bounds::Parameters::new(250, 69)?;
/// assert_eq!((code.half_distance(), code.sudan().radius, code.johnson()), (90, 97, 118));
/// # Ok::<(), decodelab::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Parameters {
    length: usize,
    degree: usize,
}

/// What interpolation reaches at one multiplicity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ListRadius {
    /// The most errors.
    pub radius: usize,
    /// The least degree in y that reaches it, which bounds the list.
    pub list_size: usize,
}

impl Parameters {
    /// The degree is below the length, which is at most 2¹⁶.
    pub fn new(length: usize, degree: usize) -> Result<Self> {
        if length > limits::POINTS {
            return Err(Error::over_budget(format!(
                "The length may be {} at most.",
                limits::POINTS
            ))
            .at("code.points"));
        }
        check_degree(degree, length).map(|()| Self { length, degree })
    }

    /// The length.
    pub fn length(self) -> usize {
        self.length
    }

    /// The largest degree of a message.
    pub fn degree(self) -> usize {
        self.degree
    }

    /// The largest minimum distance of any code, which Reed–Solomon codes have.
    pub fn singleton(self) -> usize {
        self.length - self.degree
    }

    /// The radius of unique decoding of a Reed–Solomon code.
    pub fn half_distance(self) -> usize {
        (self.singleton() - 1) / 2
    }

    /// What Sudan's algorithm reaches.
    pub fn sudan(self) -> ListRadius {
        self.guruswami_sudan(1)
    }

    /// What Guruswami and Sudan's algorithm reaches at a multiplicity, which is held to 1 … 1000.
    pub fn guruswami_sudan(self, multiplicity: usize) -> ListRadius {
        let multiplicity = multiplicity.clamp(1, limits::MULTIPLICITY);
        let (conditions, r) = (self.length as u64 * conditions(multiplicity), multiplicity as u64);
        let support = |agreement: u64| {
            Support::within(
                DegreeBound::Weighted,
                self.degree,
                conditions,
                (r * agreement).checked_sub(1)?,
            )
        };
        let agreement = least(self.length as u64, |agreement| support(agreement).is_some());
        ListRadius {
            radius: self.length - agreement as usize,
            list_size: support(agreement).map_or(1, |support| support.max_y as usize),
        }
    }

    /// The most errors inside the Johnson bound of a Reed–Solomon code: (n − e)² > d·n.
    pub fn johnson(self) -> usize {
        self.length - 1 - (self.length as u64 * self.degree as u64).isqrt() as usize
    }

    /// The same for a code of that distance over `q` symbols. Where no code over so few has that
    /// distance, it is the most errors below n(1 − 1/q).
    pub fn johnson_q_ary(self, q: u32) -> usize {
        let q = i128::from(q.max(2));
        let (random, distance) = ((q - 1) * self.length as i128, q * self.singleton() as i128);
        self.last(|errors| {
            let slack = random - q * errors as i128;
            slack > 0 && slack * slack > random * (random - distance)
        })
    }

    /// The most errors that any code over `q` symbols corrects uniquely: the balls must fit.
    pub fn hamming(self, q: u32) -> usize {
        let room = self.redundancy(q);
        ball_sizes(self.length, q).take_while(|size| *size <= room).count() - 1
    }

    /// The largest minimum distance that Plotkin's bound allows, after the best shortening.
    pub fn plotkin(self, q: u32) -> usize {
        let q = u128::from(q.max(2));
        // Keeping more than a few message symbols only adds length.
        let kept = (1..=self.degree + 1).map_while(|kept| {
            Some((kept, q.checked_pow(kept as u32).filter(|words| *words < 1 << 100)?))
        });
        let bound = |(kept, words): (usize, u128)| {
            (self.singleton() - 1 + kept) as u128 * (words - words / q) / (words - 1)
        };
        kept.map(bound).min().map_or(self.singleton(), |bound| bound as usize)
    }

    /// A minimum distance that some linear code over `q` symbols has, by Varshamov's argument.
    pub fn gilbert_varshamov(self, q: u32) -> usize {
        let room = self.redundancy(q);
        ball_sizes(self.length - 1, q).take_while(|size| *size < room).count() + 1
    }

    /// The list-decoding capacity over `q` symbols, as a number of errors.
    pub fn capacity(self, q: u32) -> usize {
        let rate = (self.degree + 1) as f64 / self.length as f64;
        (super::asymptotic::capacity(q.max(2).into(), rate) * self.length as f64) as usize
    }

    fn redundancy(self, q: u32) -> UBig {
        UBig::from(q.max(2)).pow(self.singleton() - 1)
    }

    /// The last number of errors that passes a test which, once failed, stays failed.
    fn last(self, passes: impl Fn(usize) -> bool) -> usize {
        (least(self.length as u64 + 1, |errors| !passes(errors as usize)) as usize)
            .saturating_sub(1)
    }
}

/// The number of words within distance 0, 1, …, `length`.
fn ball_sizes(length: usize, q: u32) -> impl Iterator<Item = UBig> {
    (0..=length).scan((UBig::ZERO, UBig::ONE), move |(ball, shell), radius| {
        *ball += &*shell;
        *shell = &*shell * (length - radius) * (q.max(2) - 1) / (radius + 1);
        Some(ball.clone())
    })
}
