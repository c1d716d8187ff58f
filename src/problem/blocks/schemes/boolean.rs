//! The families whose messages are Boolean polynomials.

use super::{Beyond, Reach, Scheme};
use crate::algebra::bits::Bits;
use crate::codes::binary_rm::fourquet::{self, narrated, sums_of};
use crate::codes::binary_rm::{BinaryReedMuller, Setting, erasure, reed, ssv};
use crate::codes::{columns::Hit, tensor::TensorReedMuller};
use crate::error::Result;
use crate::problem::blocks::BlockProblem;
use crate::problem::decoder::Decoder;
use crate::trace::Probe;

impl BlockProblem {
    pub fn bits(&self, order: usize) -> Setting {
        let bits = self.word.iter().map(|bit| *bit == Some(1)).collect();
        Setting { order, bits, erased: self.word.iter().map(Option::is_none).collect() }
    }

    /// Twice the radius of Fourquet's search. With none given, the Johnson radius.
    pub fn search_halves(&self, code: BinaryReedMuller) -> usize {
        self.asked_halves().unwrap_or(2 * code.johnson_radius())
    }
}

/// The caller measures it.
fn hit(codeword: Bits) -> Hit {
    Hit { distance: 0, message: codeword.clone().moebius().symbols(), codeword: codeword.symbols() }
}

fn table_of(message: &[u32]) -> Vec<u32> {
    Bits::of_symbols(message).moebius().symbols()
}

/// The codeword plus a monomial: a neighbour at the minimum distance.
fn neighbour(codeword: &[u32], monomial: usize) -> Vec<u32> {
    codeword
        .iter()
        .enumerate()
        .map(|(place, bit)| bit ^ u32::from(place & monomial == monomial))
        .collect()
}

impl Scheme for BinaryReedMuller {
    fn encode(&self, message: &[u32]) -> Vec<u32> {
        table_of(message)
    }

    fn reach(&self, problem: &BlockProblem) -> Result<Reach> {
        let (n, m) = (self.length() as f64, self.variables() as f64);
        Ok(match problem.decoder.name {
            Decoder::Fourquet => {
                let halves = problem.search_halves(*self);
                self.check_list(halves.saturating_sub(problem.bits(0).erased.weight()) / 2)?;
                Reach { halves, ..Reach::new(0, Beyond::Refuses, 0.0) }
            }
            Decoder::Reed => {
                let work = self.dimension() as f64 * (n / 32.0 + 20.0) * (self.order() + 2) as f64;
                Reach { halves: self.min_distance() - 1, ..Reach::new(0, Beyond::Refuses, work) }
            }
            Decoder::Erasure => erasure::check(&problem.bits(self.order()))
                .map(|()| Reach::new(0, Beyond::Refuses, n * m))?,
            _ => problem
                .whole_word()
                .map(|_| Reach::new(ssv::guarantee(*self), Beyond::Reports, ssv::work(*self)))?,
        })
    }

    fn run(&self, problem: &BlockProblem, probe: Probe) -> Result<(Vec<Hit>, bool)> {
        let (word, halves) = (problem.bits(self.order()), problem.search_halves(*self));
        let (found, is_complete) =
            match (problem.decoder.name, halves.checked_sub(word.erased.weight())) {
                (Decoder::Reed, _) => (vec![reed::decode(&word, probe)], true),
                (Decoder::Erasure, _) => (Vec::from_iter(erasure::decode(&word, probe)), true),
                (Decoder::Ssv, _) => (Vec::from_iter(ssv::decode(&word, probe)), true),
                _ if probe.is_recording() => {
                    let input = narrated::Input {
                        sums: sums_of(&word),
                        order: word.order,
                        threshold: self.length() as i32 - halves as i32,
                    };
                    let list = narrated::decode(&input, probe);
                    let is_complete = list.is_complete && list.count == list.best.len();
                    (list.best.into_iter().map(|found| found.table).collect(), is_complete)
                }
                (_, Some(spare)) => fourquet::collect(&word, spare / 2, problem.budget(), &|_| {}),
                (_, None) => (Vec::new(), true),
            };
        Ok((found.into_iter().map(hit).collect(), is_complete))
    }

    fn lure(&self, codeword: &[u32]) -> Option<Vec<u32>> {
        Some(neighbour(codeword, (1 << self.order()) - 1))
    }
}

impl Scheme for TensorReedMuller {
    fn encode(&self, message: &[u32]) -> Vec<u32> {
        table_of(message)
    }

    fn reach(&self, problem: &BlockProblem) -> Result<Reach> {
        problem.whole_word()?;
        if problem.decoder.name == Decoder::TensorRandom {
            self.axes()[0].check_memory()?;
            return Ok(Reach::new(self.random_radius(), Beyond::Reports, self.random_work()));
        }
        Ok(Reach::new(
            self.adversarial_radius(),
            Beyond::Refuses,
            (self.length() * self.axes().len()) as f64 * 50.0,
        ))
    }

    fn run(&self, problem: &BlockProblem, probe: Probe) -> Result<(Vec<Hit>, bool)> {
        let found = self.decode_by(
            problem.decoder.name == Decoder::TensorRandom,
            &problem.bits(0).bits,
            probe,
        );
        Ok((found.into_iter().map(hit).collect(), true))
    }

    fn lure(&self, codeword: &[u32]) -> Option<Vec<u32>> {
        Some(neighbour(
            codeword,
            self.axes()
                .iter()
                .fold(0, |monomial, axis| monomial * axis.length() + (1 << axis.order()) - 1),
        ))
    }
}
