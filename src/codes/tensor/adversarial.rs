//! Algorithm 2, which never corrects an error in a line: it tests lines, and fills erasures.
//!
//! The paper recurses on the slices of the last axis. Those calls are independent, so here all those of
//! one depth are made in one pass.

use super::ErasureCode;
use super::sweep::{Block, Step, Treatment, plain};
use crate::trace::Label;

pub(super) fn run<C: ErasureCode>(block: &mut Block<C::Symbol>, axes: &[C]) {
    let (received, mut distance) = (block.cells.clone(), 1);
    for (axis, code) in axes.iter().enumerate() {
        block.sweep(axis, Treatment::Fill, |line, probe| code.fill_for(line, probe));
        distance *= code.min_distance();
        if axis > 0 {
            erase_doubtful(block, &received, axis, distance);
        }
    }
}

/// A sub-block on the axes so far is the cells whose later indices agree: every stride-th one.
fn erase_doubtful<S: Copy + Eq + Into<u32>>(
    block: &mut Block<S>,
    received: &[Option<S>],
    axis: usize,
    distance: usize,
) {
    let stride = block.stride(axis);
    let (mut moved, mut is_holed) = (vec![0; stride], vec![false; stride]);
    for (now, before) in block.cells.chunks(stride).zip(received.chunks(stride)) {
        for (index, (now, before)) in now.iter().zip(before).enumerate() {
            moved[index] += usize::from(now != before);
            is_holed[index] |= now.is_none();
        }
    }
    let is_doubtful: Vec<_> =
        (0..stride).map(|index| is_holed[index] || 2 * moved[index] >= distance).collect();
    let erased = is_doubtful.iter().filter(|&&is_doubtful| is_doubtful).count();
    if erased > 0 {
        block
            .cells
            .iter_mut()
            .zip(is_doubtful.iter().cycle())
            .filter(|(_, is_doubtful)| **is_doubtful)
            .for_each(|(cell, _)| *cell = None);
    }
    block.call.step(Label::named("gate"), || {
        let farthest = (0..stride)
            .filter(|&index| !is_holed[index])
            .map(|index| moved[index])
            .max()
            .unwrap_or(0);
        Step::Gate { axis, cells: plain(&block.cells), distance, farthest, erased }
    });
}
