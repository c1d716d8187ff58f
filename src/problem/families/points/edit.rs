//! Changes to a set of points, and new sets.

use super::PointsProblem;
use crate::algebra::field::{AnyField, Field};
use crate::algebra::{poly::Poly, rational::Rational};
use crate::channel::soft;
use crate::error::{Error, Result};
use crate::problem::decoder::DecoderChoice;
use crate::problem::word::WordProblem;
use crate::random::Random;
use crate::text::table::Pairs;
use itertools::Itertools;

pub type Pair = (Rational, Rational);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PointEdit {
    Move(usize, Pair),
    Add(Pair),
    Remove(usize),
    /// Weight 0 removes the points, and any other adds them if need be.
    Weigh(Vec<Pair>, Rational),
}

impl PointsProblem {
    pub fn edited(mut self, edit: PointEdit) -> Result<Self> {
        match edit {
            PointEdit::Move(point, pair) => {
                self.pairs.get_mut(point).into_iter().for_each(|old| *old = pair.clone())
            }
            PointEdit::Add(pair) => _ = self.add(pair),
            PointEdit::Remove(point) if point < self.pairs.len() => self.remove(point),
            PointEdit::Remove(_) => {}
            PointEdit::Weigh(pairs, weight) => {
                pairs.into_iter().for_each(|pair| self.weigh(pair, &weight))
            }
        }
        self.check().map(|()| self)
    }

    fn weigh(&mut self, pair: Pair, weight: &Rational) {
        let point = self.pairs.iter().position(|old| *old == pair);
        if point.is_none() && weight.is_zero() {
            return;
        }
        let point = point.unwrap_or_else(|| self.add(pair));
        if weight.is_zero() {
            return self.remove(point);
        }
        self.weights.get_or_insert_with(|| vec![Rational::ONE; self.pairs.len()])[point] =
            weight.clone();
    }

    /// Returns the new point's index.
    fn add(&mut self, pair: Pair) -> usize {
        self.pairs.push(pair);
        self.weights.iter_mut().for_each(|weights| weights.push(Rational::ONE));
        self.pairs.len() - 1
    }

    fn remove(&mut self, point: usize) {
        self.pairs.remove(point);
        self.weights.iter_mut().for_each(|weights| drop(weights.remove(point)));
    }

    /// With the points that were read from a table.
    pub fn with_pairs(&self, Pairs { pairs, weights, .. }: Pairs) -> Result<Self> {
        let problem = Self { pairs, weights, sent: None, ..self.clone() };
        problem.check().map(|()| problem)
    }

    pub fn to_table(&self) -> String {
        let weight = |point: usize| {
            self.weights.as_ref().map(|weights| format!(", {}", weights[point])).unwrap_or_default()
        };
        self.pairs
            .iter()
            .enumerate()
            .map(|(point, (x, y))| format!("{x}, {y}{}\n", weight(point)))
            .collect()
    }

    /// The sure symbols of a word in one variable, as points.
    pub fn of_word(problem: &WordProblem, decoder: DecoderChoice) -> Self {
        let WordProblem { code, word, sent, .. } = problem;
        let pairs = code
            .points
            .iter()
            .zip(word)
            .filter_map(|(x, y)| Some((x.clone(), y.clone()?)))
            .collect();
        let sent = sent.as_ref().map(|sent| sent.along(&code.field, 0, &[]));
        Self { field: code.field.clone(), degree: code.degree, pairs, weights: None, decoder, sent }
    }

    /// The heaviest point at each x: what is left after hard decisions.
    pub fn hard_decisions(&self) -> Vec<Pair> {
        let by_x = (0..self.pairs.len()).sorted_by(|&a, &b| {
            self.pairs[a].0.cmp(&self.pairs[b].0).then_with(|| self.weight(b).cmp(&self.weight(a)))
        });
        by_x.as_slice()
            .chunk_by(|&a, &b| self.pairs[a].0 == self.pairs[b].0)
            .map(|column| self.pairs[column[0]].clone())
            .collect()
    }

    /// A random message at every element of a small finite field, as a noisy channel reports it.
    /// `noise` is in tenths of the gap between two symbols.
    pub fn through_channel(&self, noise: u32, seed: u64) -> Result<Self> {
        let Some(size) = self.field.size().filter(|&size| size <= 256) else {
            return Err(Error::input("The channel needs a finite field of at most 256 elements.")
                .at("code.field"));
        };
        let mut random = Random::new(seed);
        let sent = random_message(&self.field, self.degree, &mut random);
        let (mut pairs, mut weights) = (Vec::new(), Vec::new());
        for x in (0..size).map(Rational::from) {
            let symbol = sent.evaluate(&self.field, &x).to_i64().unwrap_or(0);
            for (y, tenths) in soft::reliabilities(symbol, size as i64, noise.into(), &mut random) {
                pairs.push((x.clone(), y.into()));
                weights.extend(Rational::new(tenths, 10));
            }
        }
        let decoder = DecoderChoice { agreement: None, ..self.decoder.clone() };
        Ok(Self { pairs, weights: Some(weights), decoder, sent: Some(sent), ..self.clone() })
    }

    /// An example in another field: two random messages share the points, with some noise.
    pub fn example(&self, seed: u64) -> Self {
        let (field, mut random) = (&self.field, Random::new(seed));
        let count = field.size().unwrap_or(u64::MAX).min(8 * self.degree as u64 + 8).min(64) as i64;
        let messages = [(); 2].map(|()| random_message(field, self.degree, &mut random));
        let first = if field.size().is_some() { 0 } else { -count / 2 };
        let pair = |index: i64| {
            let x = Rational::from(first + index);
            let y = if index % 7 == 5 {
                field.random(&mut random)
            } else {
                messages[usize::from(index % 2 == 1)].evaluate(field, &x)
            };
            (x, y)
        };
        let decoder = DecoderChoice { agreement: None, ..self.decoder.clone() };
        Self {
            pairs: (0..count).map(pair).collect(),
            weights: None,
            decoder,
            sent: None,
            ..self.clone()
        }
    }
}

fn random_message(field: &AnyField, degree: usize, random: &mut Random) -> Poly<Rational> {
    Poly::new(field, (0..=degree).map(|_| field.random_nonzero(random)).collect())
}
