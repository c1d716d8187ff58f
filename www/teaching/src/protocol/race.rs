//! One decoder on one size of grid, against the clock.

use decodelab::internal::Random;
use decodelab::internal::codes::product_rm::near_linear;
use decodelab::internal::codes::product_rm::near_linear::Method;
use decodelab::internal::codes::product_rm::{fast, kim_kopparty};
use decodelab::internal::trace::Probe;
use decodelab::{Error, ErrorKind, Field, FiniteField, Noise, ProductReedMuller, Result};
use serde::{Deserialize, Serialize};
use std::cell::Cell;

/// A browser's clock is coarse, so a quick run is repeated until this much has passed.
const LEAST_MILLISECONDS: f64 = 25.0;
const MOST_REPEATS: u32 = 2_000;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Runner {
    Printed,
    Lists,
    Fast,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lap {
    /// How many times the decoding of a row was started.
    pub calls: u64,
    pub milliseconds: f64,
}

/// Over GF(257), at degree n/4, with every error that can be corrected.
pub fn lap(side: usize, runner: Runner, clock: &dyn Fn() -> f64) -> Result<Lap> {
    let (field, mut random) = (FiniteField::new(257)?, Random::new(side as u64));
    let code = ProductReedMuller::new(field.clone(), (0..side as u32).collect(), 2, side / 4)?;
    let values: Vec<_> =
        code.systematic_cells().iter().map(|_| field.random(&mut random)).collect();
    let codeword = code.encode(&code.message_from_values(&values)?)?;
    let word = code.corrupt(&codeword, Noise::Errors((code.min_distance() - 1) / 2), 1)?;

    let (start, calls, mut repeats) = (clock(), Cell::new(0), 0);
    while repeats == 0 || repeats < MOST_REPEATS && clock() - start < LEAST_MILLISECONDS {
        calls.set(0);
        let fit = match runner {
            Runner::Printed => kim_kopparty::decode(&code, &word, Probe::counting(&calls)),
            Runner::Lists => near_linear::decode(
                &code,
                &word,
                Method::Lists,
                &mut random,
                Probe::counting(&calls),
            ),
            // One register for each row serves all the rounds.
            Runner::Fast => {
                fast::decode(&code, &word, &mut |guesses, _| calls.set(guesses.len() as u64))
            }
        };
        if fit.is_none_or(|fit| fit.codeword != codeword) {
            return Err(Error::new(
                ErrorKind::Internal,
                "A decoder in the race missed its codeword.",
            ));
        }
        repeats += 1;
    }
    Ok(Lap { calls: calls.get(), milliseconds: (clock() - start) / f64::from(repeats) })
}
