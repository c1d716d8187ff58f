//! Fourquet's Γ_r as a search that can be paused, in memory linear in the length.
//!
//! A codeword costs the sum of |F| where its sign is not that of F. With halves F⁰ and F¹, the
//! codeword (u, u + v) costs what v does on D = sign(F⁰F¹)·min(|F⁰|, |F¹|), plus what u does on
//! F⁰ + (−1)^v·F¹. The first is the paper's call of order r − 1, and the second its next variable.
//! Each call keeps its place in a node, so that no list is stored and the stack stays m deep.

use super::lane::{Lane, by_length, walsh};
use crate::algebra::bits::Bits;
use crate::work;

/// Up to this length, order 1 is read off a Walsh transform.
const LONGEST_BY_WALSH: usize = 64;

pub enum Outcome {
    /// With its cost.
    Found(i32),
    Done,
    /// The fuel ran out.
    Paused,
}

/// The codewords that cost at most a budget, which may shrink on the way.
pub struct Search {
    root: Root,
    is_done: bool,
}

/// Short sums fit twice as many to a vector register.
enum Root {
    Short(Node<i16>),
    Long(Node<i32>),
}

macro_rules! with_root {
    ($root:expr, |$node:ident| $body:expr) => {
        match $root {
            Root::Short($node) => $body,
            Root::Long($node) => $body,
        }
    };
}

impl Search {
    pub fn new(sums: &[i32], order: usize) -> Self {
        let is_short = sums.iter().map(|sum| sum.abs()).sum::<i32>() <= i16::MAX.into();
        let root = if is_short {
            Root::Short(Node::of(sums, order))
        } else {
            Root::Long(Node::of(sums, order))
        };
        Self { root, is_done: false }
    }

    pub fn restart(&mut self) {
        with_root!(&mut self.root, |node| node.start());
        self.is_done = false;
    }

    pub fn next(&mut self, budget: i32, fuel: &mut i64) -> Outcome {
        let outcome = if self.is_done {
            Outcome::Done
        } else {
            with_root!(&mut self.root, |node| node.next(budget, fuel))
        };
        self.is_done = matches!(outcome, Outcome::Done);
        outcome
    }

    /// The one just found.
    pub fn codeword(&self) -> Bits {
        with_root!(&self.root, |node| node.signs.iter().map(|&sign| sign != 0).collect())
    }

    /// How far through the code it is. Equal shares need not take equal times.
    pub fn share(&self) -> f64 {
        with_root!(&self.root, |node| node.place().0)
    }
}

/// The search has a meter of its own, so it looks at the stop signal itself: each time the fuel passes a round number.
#[inline]
fn burn(fuel: &mut i64, cost: i64) {
    const BETWEEN_LOOKS: i64 = 1 << 24;
    if *fuel & (BETWEEN_LOOKS - 1) < cost {
        work::heed_stop();
    }
    *fuel -= cost;
}

struct Node<T> {
    sums: Vec<T>,
    /// The codeword last found, as 0 and −1.
    signs: Vec<T>,
    rule: Rule<T>,
}

enum Rule<T> {
    /// Order 1, or with a spectrum of one entry, order 0.
    Affine {
        spectrum: Vec<T>,
        total: i32,
        peak: i32,
        tried: usize,
    },
    Flips(Flips),
    /// The searches for v and for u, and the cost of the v that is being continued.
    Split {
        children: Box<[Node<T>; 2]>,
        spent: Option<i32>,
    },
}

/// All words, or all of even weight: the signs of F, with each set of flips in turn.
#[derive(Default)]
struct Flips {
    needs_even: bool,
    is_odd: bool,
    has_begun: bool,
    flipped: Vec<usize>,
    cost: i32,
    cheapest: i32,
}

impl<T: Lane> Node<T> {
    fn of(sums: &[i32], order: usize) -> Self {
        let mut node = Self::blank(sums.len(), order);
        node.sums = sums.iter().map(|&sum| T::narrowed(sum)).collect();
        node.start();
        node
    }

    fn blank(length: usize, order: usize) -> Self {
        let (variables, zeros) = (length.ilog2() as usize, |count| vec![T::default(); count]);
        let affine = |count| Rule::Affine { spectrum: zeros(count), total: 0, peak: 0, tried: 0 };
        let rule = match order {
            0 => affine(1),
            _ if order + 1 >= variables => {
                Rule::Flips(Flips { needs_even: order < variables, ..Flips::default() })
            }
            1 if length <= LONGEST_BY_WALSH => affine(length),
            _ => Rule::Split {
                children: Box::new([order - 1, order].map(|order| Self::blank(length / 2, order))),
                spent: None,
            },
        };
        Self { sums: zeros(length), signs: zeros(length), rule }
    }

    /// Begins afresh on the present sums.
    fn start(&mut self) {
        let Self { sums, signs, rule } = self;
        match rule {
            Rule::Affine { spectrum, total, peak, tried } => {
                (*total, *peak) = walsh(sums, spectrum);
                *tried = 0;
            }
            Rule::Flips(flips) => flips.start(sums, signs),
            Rule::Split { children, spent } => {
                by_length!(sums.len() / 2, |half| {
                    let pairs = sums[..half].iter().zip(&sums[half..2 * half]);
                    for (product, (&low, &high)) in children[0].sums[..half].iter_mut().zip(pairs) {
                        *product = low.size().min(high.size()).signed((low ^ high).sign());
                    }
                });
                children[0].start();
                *spent = None;
            }
        }
    }

    fn next(&mut self, budget: i32, fuel: &mut i64) -> Outcome {
        let Self { sums, signs, rule } = self;
        burn(fuel, sums.len() as i64 + 32);
        let (children, spent) = match rule {
            Rule::Affine { total, peak, .. } if *total - *peak > 2 * budget => {
                return Outcome::Done;
            }
            Rule::Affine { spectrum, total, tried, .. } => {
                return next_affine(spectrum, *total, tried, budget, signs);
            }
            Rule::Flips(flips) => return flips.next(sums, signs, budget, fuel),
            Rule::Split { children, spent } => (children, spent),
        };
        let [difference, rest] = &mut **children;
        loop {
            if let Some(first) = *spent {
                match rest.next(budget - first, fuel) {
                    Outcome::Done => *spent = None,
                    Outcome::Paused => return Outcome::Paused,
                    Outcome::Found(second) => {
                        by_length!(rest.signs.len(), |half| {
                            let (low, high) = signs.split_at_mut(half);
                            low.copy_from_slice(&rest.signs[..half]);
                            for (sign, (&u, &v)) in high[..half]
                                .iter_mut()
                                .zip(low.iter().zip(&difference.signs[..half]))
                            {
                                *sign = u ^ v;
                            }
                        });
                        return Outcome::Found(first + second);
                    }
                }
            }
            match difference.next(budget, fuel) {
                Outcome::Found(cost) => *spent = Some(cost),
                stop => return stop,
            }
            by_length!(rest.sums.len(), |half| {
                let terms =
                    sums[..half].iter().zip(&sums[half..2 * half]).zip(&difference.signs[..half]);
                for (folded, ((&low, &high), &sign)) in rest.sums[..half].iter_mut().zip(terms) {
                    *folded = low + high.signed(sign);
                }
            });
            rest.start();
            // Only after a step forward, so that any amount of fuel makes progress.
            if *fuel < 0 {
                return Outcome::Paused;
            }
        }
    }

    /// Where the present codeword's share of the code starts, and how wide it is.
    fn place(&self) -> (f64, f64) {
        match &self.rule {
            Rule::Affine { spectrum, tried, .. } => {
                let width = 0.5 / spectrum.len() as f64;
                (tried.saturating_sub(1) as f64 * width, width)
            }
            Rule::Flips(flips) => (
                flips.flipped.first().map_or(0.0, |&first| first as f64 / self.sums.len() as f64),
                0.0,
            ),
            Rule::Split { children, spent: None } => children[0].place(),
            Rule::Split { children, .. } => {
                let [(start, width), (inner_start, inner_width)] =
                    children.each_ref().map(Self::place);
                (start + width * inner_start, width * inner_width)
            }
        }
    }
}

/// Candidate 2a + c is the function a·x + c.
fn next_affine<T: Lane>(
    spectrum: &[T],
    total: i32,
    tried: &mut usize,
    budget: i32,
    signs: &mut [T],
) -> Outcome {
    let needed = total - 2 * budget;
    while let Some(skipped) =
        spectrum[*tried / 2..].iter().position(|entry| entry.size().into() >= needed)
    {
        let candidate = (*tried).max((*tried / 2 + skipped) * 2);
        *tried = candidate + 1;
        let sign_of = |bit: u32| T::narrowed(-(candidate as i32 >> bit & 1));
        let score: i32 = spectrum[candidate / 2].signed(sign_of(0)).into();
        if score >= needed {
            signs[0] = sign_of(0);
            for bit in 0..signs.len().ilog2() {
                let ((known, next), sign) = (signs.split_at_mut(1 << bit), sign_of(bit + 1));
                next.iter_mut().zip(known).for_each(|(next, known)| *next = *known ^ sign);
            }
            return Outcome::Found((total - score) / 2);
        }
    }
    Outcome::Done
}

impl Flips {
    fn start<T: Lane>(&mut self, sums: &[T], signs: &mut [T]) {
        by_length!(sums.len(), |length| {
            let sums = &sums[..length];
            signs[..length].iter_mut().zip(sums).for_each(|(sign, sum)| *sign = sum.sign());
            self.is_odd =
                sums.iter().fold(T::default(), |product, &sum| product ^ sum) < T::default();
            self.cheapest =
                sums.iter().fold(sums[0].size(), |least, sum| least.min(sum.size())).into();
        });
        self.flipped.clear();
        (self.cost, self.has_begun) = (0, false);
    }

    fn next<T: Lane>(
        &mut self,
        sums: &[T],
        signs: &mut [T],
        budget: i32,
        fuel: &mut i64,
    ) -> Outcome {
        loop {
            if std::mem::replace(&mut self.has_begun, true) && !self.advance(sums, signs, budget) {
                return Outcome::Done;
            }
            if self.cost <= budget && !(self.needs_even && self.is_odd) {
                return Outcome::Found(self.cost);
            }
            burn(fuel, sums.len() as i64);
            if *fuel < 0 {
                return Outcome::Paused;
            }
        }
    }

    /// On to the next set within the budget, in the order of a dictionary.
    fn advance<T: Lane>(&mut self, sums: &[T], signs: &mut [T], budget: i32) -> bool {
        let mut from = self.flipped.last().map_or(0, |last| last + 1);
        loop {
            let room = budget - self.cost;
            let added = (room >= self.cheapest)
                .then(|| (from..sums.len()).find(|&place| sums[place].size().into() <= room))
                .flatten();
            let Some(place) = added.or_else(|| self.flipped.pop()) else { return false };
            (signs[place], self.is_odd) = (signs[place] ^ T::narrowed(-1), !self.is_odd);
            if added.is_some() {
                self.flipped.push(place);
                self.cost += sums[place].size().into();
                return true;
            }
            self.cost -= sums[place].size().into();
            from = place + 1;
        }
    }
}
