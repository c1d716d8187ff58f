//! Ways to spoil a codeword. Each is fixed by its seed.

mod adversary;
pub mod soft;

use crate::algebra::field::Field;
use crate::codes::{product_rm::ProductReedMuller, rs::ReedSolomon, word::Word};
use crate::error::{Error, Result};
use crate::random::Random;
use serde::{Deserialize, Serialize};

/// What happens to a codeword on its way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Noise {
    /// This many errors, in random places.
    Errors(usize),
    /// This many erasures, in random places.
    Erasures(usize),
    /// This many errors, one after another.
    Burst(usize),
    /// This many whole rows, wrong in every place.
    Rows(usize),
    /// This many errors, placed so that as many rows as possible decode to a wrong polynomial,
    /// all with the same leading coefficient.
    Adversary(usize),
}

impl<F: Field> ProductReedMuller<F> {
    /// The word that arrives when `codeword` meets the noise.
    pub fn corrupt(
        &self,
        codeword: &[F::Element],
        noise: Noise,
        seed: u64,
    ) -> Result<Word<F::Element>> {
        corrupt(&self.line_code(self.degree()), self.length(), codeword, noise, seed)
    }
}

impl<F: Field> ReedSolomon<F> {
    /// The word that arrives when `codeword`, which counts as one row, meets the noise.
    pub fn corrupt(
        &self,
        codeword: &[F::Element],
        noise: Noise,
        seed: u64,
    ) -> Result<Word<F::Element>> {
        corrupt(self, self.length(), codeword, noise, seed)
    }
}

fn corrupt<F: Field>(
    row_code: &ReedSolomon<F>,
    length: usize,
    codeword: &[F::Element],
    noise: Noise,
    seed: u64,
) -> Result<Word<F::Element>> {
    let (field, side) = (row_code.field(), row_code.length());
    let mut word = Word::new(codeword.to_vec());
    word.check(field, length)?;
    check_amount(noise, length, length / side)?;

    let mut random = Random::new(seed);
    let places = match noise {
        Noise::Errors(count) => random.sample(length, count),
        Noise::Burst(count) => (random.index(length - count + 1)..).take(count).collect(),
        Noise::Rows(count) => random
            .sample(length / side, count)
            .into_iter()
            .flat_map(|row| row * side..(row + 1) * side)
            .collect(),
        Noise::Erasures(count) => {
            random.sample(length, count).into_iter().for_each(|place| word.erase(place));
            return Ok(word);
        }
        Noise::Adversary(budget) => {
            for (place, offset) in adversary::errors(row_code, length / side, budget, &mut random)?
            {
                word.set(place, field.add(&codeword[place], &offset));
            }
            return Ok(word);
        }
    };
    for place in places {
        word.set(place, field.add(&codeword[place], &field.random_nonzero(&mut random)));
    }
    Ok(word)
}

fn check_amount(noise: Noise, cells: usize, rows: usize) -> Result<()> {
    let (count, most, things) = match noise {
        Noise::Rows(count) => (count, rows, "rows"),
        Noise::Errors(count)
        | Noise::Erasures(count)
        | Noise::Burst(count)
        | Noise::Adversary(count) => (count, cells, "cells"),
    };
    if count <= most {
        return Ok(());
    }
    Err(Error::input(format!(
        "Noise cannot spoil {count} {things} of {most}. Ask for {most} or fewer."
    )))
}
