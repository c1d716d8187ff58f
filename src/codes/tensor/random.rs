//! The two decoding passes of Algorithm 3.
//!
//! Each short line of the first axis goes to a nearest codeword, which leaves few errors, and those
//! independent along the second axis. That suits Saptharishi, Shpilka and Volk's decoder.

use super::sweep::{Block, Treatment};
use crate::algebra::bits::Bits;
use crate::codes::binary_rm::fourquet::{Nearest, narrated, sums_of};
use crate::codes::binary_rm::{BinaryReedMuller, Setting, ssv};

pub(super) fn run(block: &mut Block<bool>, axes: &[BinaryReedMuller]) {
    let setting = |axis: usize, line: &[Option<bool>]| Setting {
        order: axes[axis].order(),
        bits: line.iter().map(|bit| *bit == Some(true)).collect(),
        erased: Bits::zeros(line.len()),
    };
    block.sweep(0, Treatment::Nearest, |line, probe| {
        let word = setting(0, line);
        let mut nearest = Nearest::new(&word);
        nearest.advance(&mut { i64::MAX });
        if probe.is_recording() {
            let threshold = line.len() as i32 - 2 * nearest.distance as i32;
            narrated::decode(
                &narrated::Input { sums: sums_of(&word), order: word.order, threshold },
                probe,
            );
        }
        Some(nearest.codeword.iter().collect())
    });
    if let Some(columns) = axes.get(1) {
        block.sweep(1, Treatment::Ssv, |line, probe| {
            let word = setting(1, line);
            let is_clean = !probe.is_recording() && columns.contains(&word.bits);
            Some(if is_clean { word.bits } else { ssv::decode(&word, probe)? }.iter().collect())
        });
    }
}
