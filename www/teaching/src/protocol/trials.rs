//! Seeded trials of a tensor code on a noisy channel, beside the plain Reed–Muller code nearest to it.

use decodelab::internal::Random;
use decodelab::internal::trace::Probe;
use decodelab::{BinaryReedMuller, Bits, Result, TensorReedMuller};
use serde::{Deserialize, Serialize};
use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Batch {
    pub axes: Vec<(usize, usize)>,
    pub is_random: bool,
    /// Each bit's chance of flipping, in thousandths.
    pub noises: Vec<u32>,
    /// One trial at each noise for each of these.
    pub seeds: Range<u64>,
}

/// At each noise: the tensor code's, and the plain code's under Reed's votes.
pub type Failures = Vec<[u32; 2]>;

/// Of the same length, and the nearest rate by ratio.
pub fn plain_rival(code: &TensorReedMuller) -> Result<BinaryReedMuller> {
    let codes = (0..=code.variables())
        .filter_map(|order| BinaryReedMuller::new(order, code.variables()).ok());
    let gap =
        |plain: &BinaryReedMuller| (plain.dimension() as f64 / code.dimension() as f64).ln().abs();
    codes.min_by(|a, b| gap(a).total_cmp(&gap(b))).map_or_else(|| BinaryReedMuller::new(0, 0), Ok)
}

pub fn run(batch: &Batch) -> Result<Failures> {
    let code = TensorReedMuller::new(&batch.axes)?;
    let plain = plain_rival(&code)?;
    let mut failures = vec![[0; 2]; batch.noises.len()];
    for (seed, index) in
        batch.seeds.clone().flat_map(|seed| (0..batch.noises.len()).map(move |index| (seed, index)))
    {
        let mut random = Random::new(seed << 10 | u64::from(batch.noises[index]));
        let errors: Bits =
            (0..code.length()).map(|_| random.below(1000) < batch.noises[index].into()).collect();
        // The zero word would flatter a decoder whose ties favour it.
        let mut codeword = |allows: &dyn Fn(usize) -> bool| {
            (0..code.length())
                .map(|monomial| allows(monomial) && random.below(2) == 1)
                .collect::<Bits>()
                .moebius()
        };
        let (ours, theirs) = (
            codeword(&|monomial| code.allows(monomial)),
            codeword(&|monomial| monomial.count_ones() as usize <= plain.order()),
        );
        failures[index][0] += u32::from(
            code.decode_by(batch.is_random, &(errors.clone() ^ &ours), Probe::off()) != Some(ours),
        );
        failures[index][1] += u32::from(
            decodelab::internal::codes::binary_rm::reed::decode(
                &plain.setting(&(errors ^ &theirs))?,
                Probe::off(),
            ) != theirs,
        );
    }
    Ok(failures)
}
