//! A block of symbols that is worked on one axis at a time, and what both algorithms report of it.

use crate::algebra::bits::Bits;
use crate::trace::{Algorithm, Call, Label, Probe};
use crate::work;
use serde::{Deserialize, Serialize};

/// How many lines of a pass get a step of their own.
const SHOWN: usize = 5;
/// Neighbouring lines are gathered together, so that a long stride does not miss the cache each time.
const TILE: usize = 64;

pub struct Tensor;

impl Algorithm for Tensor {
    const NAME: &'static str = "tensor";
    type Input = Input;
    type Step = Step;
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Input {
    /// Orders and numbers of variables.
    pub axes: Vec<(usize, usize)>,
    pub word: Bits,
    pub is_random: bool,
}

/// What is done to each line of a pass.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Treatment {
    Fill,
    Nearest,
    Ssv,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    /// The line through the cell `first`, as it is afterwards. `None` is an erasure.
    Line {
        axis: usize,
        treatment: Treatment,
        first: usize,
        line: Vec<Option<u32>>,
        has_failed: bool,
    },
    Pass {
        axis: usize,
        treatment: Treatment,
        cells: Vec<Option<u32>>,
        changed: usize,
        failed: usize,
    },
    /// Each sub-block on the axes so far is erased if it has an erasure, or has moved half its distance.
    Gate {
        axis: usize,
        cells: Vec<Option<u32>>,
        distance: usize,
        farthest: usize,
        erased: usize,
    },
    Finish(Option<Bits>),
}

pub(super) struct Block<'a, S> {
    pub lengths: Vec<usize>,
    pub cells: Vec<Option<S>>,
    pub call: Call<'a, Tensor>,
    passes: usize,
}

impl<'a, S: Copy + Eq + Into<u32>> Block<'a, S> {
    pub fn open(
        lengths: Vec<usize>,
        cells: Vec<Option<S>>,
        probe: Probe<'a>,
        input: impl FnOnce() -> Input,
    ) -> Self {
        let mut call = probe.open::<Tensor>(input);
        call.chapter(Label::named("start"));
        call.step(Label::named("word"), || Step::Start);
        Self { lengths, cells, call, passes: 0 }
    }

    pub fn unrecorded(lengths: Vec<usize>, cells: Vec<Option<S>>) -> Self {
        Self::open(lengths, cells, Probe::off(), Input::default)
    }

    pub fn close(mut self, found: Option<&Bits>) {
        self.call.chapter(Label::named("check"));
        self.call.step(Label::named("result"), || Step::Finish(found.cloned()));
    }

    pub fn stride(&self, axis: usize) -> usize {
        self.lengths[axis + 1..].iter().product()
    }

    /// Replaces each line along the axis by what `treat` makes of it. Where that is nothing, filling
    /// erases the line, and decoding leaves it.
    pub fn sweep(
        &mut self,
        axis: usize,
        treatment: Treatment,
        treat: impl Fn(&[Option<S>], Probe) -> Option<Vec<S>>,
    ) {
        let (length, stride) = (self.lengths[axis], self.stride(axis));
        self.passes += 1;
        self.call.chapter(Label::numbered("pass", self.passes));
        let (mut changed, mut failed, mut shown) = (0, 0, 0);
        let mut tile = vec![None; TILE.min(stride) * length];
        for slab in (0..self.cells.len()).step_by(length * stride) {
            for first in (slab..slab + stride).step_by(TILE) {
                self.call.progress(slab + (first - slab) * length, self.cells.len());
                let width = TILE.min(slab + stride - first);
                for place in 0..length {
                    let row = &self.cells[first + place * stride..][..width];
                    row.iter()
                        .enumerate()
                        .for_each(|(line, cell)| tile[line * length + place] = *cell);
                }
                for (first, before) in (first..first + width).zip(tile.chunks(length)) {
                    work::heed_stop();
                    let treated = treat(before, Probe::off());
                    let has_failed = treated.is_none();
                    let after: Vec<_> = match treated {
                        Some(line) => line.into_iter().map(Some).collect(),
                        None if treatment == Treatment::Fill => vec![None; length],
                        None => before.to_vec(),
                    };
                    let is_changed = after != before;
                    (changed, failed) =
                        (changed + usize::from(is_changed), failed + usize::from(has_failed));
                    if is_changed {
                        after
                            .iter()
                            .enumerate()
                            .for_each(|(place, cell)| self.cells[first + place * stride] = *cell);
                    }
                    if self.call.is_recorded()
                        && shown < SHOWN
                        && (is_changed || has_failed || first == 0)
                    {
                        shown += 1;
                        let label = Label::numbered("line", first);
                        treat(before, self.call.call(label.clone()));
                        self.call.step(label, || Step::Line {
                            axis,
                            treatment,
                            first,
                            line: plain(&after),
                            has_failed,
                        });
                    }
                }
            }
        }
        self.call.step(Label::named("all"), || Step::Pass {
            axis,
            treatment,
            cells: plain(&self.cells),
            changed,
            failed,
        });
    }
}

pub(super) fn plain<S: Copy + Into<u32>>(cells: &[Option<S>]) -> Vec<Option<u32>> {
    cells.iter().map(|cell| cell.map(Into::into)).collect()
}
