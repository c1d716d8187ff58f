//! Saptharishi, Shpilka and Volk's decoder for random errors.
//!
//! Let t = ⌊(m − r)/2⌋. A codeword times a monomial of degree below 2t sums to 0, so those sums of the
//! word, its syndromes, depend only on the errors. A polynomial of degree t that vanishes on the
//! errors is in the kernel of the matrix of syndromes of products. Where the errors' monomials of
//! degree below t are independent, the kernel holds nothing else, and its common zeros are the errors.

use super::{BinaryReedMuller, Setting, degree, monomials};
use crate::algebra::{bits::Bits, multipoly::binomial};
use crate::trace::{Algorithm, Label, Probe};
use crate::work;
use serde::{Deserialize, Serialize};

/// How many of the kernel's polynomials get a step of their own.
const SHOWN: usize = 3;

pub struct Ssv;

impl Algorithm for Ssv {
    const NAME: &'static str = "ssv";
    type Input = Setting;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    Syndromes {
        matrix: Vec<Bits>,
        columns: usize,
        rank: usize,
    },
    /// A polynomial of the kernel, and the places that it and those before it have cleared.
    Locator {
        normal_form: Bits,
        cleared: Bits,
    },
    Zeros(Bits),
    Finish(Option<Bits>),
}

fn half_gap(code: BinaryReedMuller) -> usize {
    (code.variables - code.order) / 2
}

/// The errors that are corrected wherever they are.
pub fn guarantee(code: BinaryReedMuller) -> usize {
    (1 << half_gap(code)) - 1
}

pub fn work(code: BinaryReedMuller) -> f64 {
    /// Operations to make one entry of the linear system.
    const ENTRY_COST: f64 = 4.0;
    /// Elimination and transforms take this many bits in one operation.
    const PACKED: f64 = u64::BITS as f64;
    let below =
        |end: usize| (0..end).map(|degree| binomial(code.variables, degree) as f64).sum::<f64>();
    let (rows, columns) = (below(half_gap(code)), below(half_gap(code) + 1));
    let transform = (code.length() * code.variables) as f64 / PACKED;
    columns * (rows * (ENTRY_COST + rows / PACKED) + transform)
}

pub(crate) fn decode(word: &Setting, probe: Probe) -> Option<Bits> {
    let mut call = probe.open::<Ssv>(|| word.clone());
    call.chapter(Label::named("start"));
    call.step(Label::named("word"), || Step::Start);

    let (variables, length) = (word.variables(), word.bits.len());
    let t = (variables - word.order) / 2;
    let columns = monomials(variables, t);
    let rows = &columns[..columns.partition_point(|monomial| (monomial.count_ones() as usize) < t)];
    let mut syndromes = word.bits.clone();
    (0..variables as u32).for_each(|bit| syndromes.mix(bit, |low, high| (low ^ high, high)));
    let row = |monomial: &usize| -> Bits {
        columns.iter().map(|other| syndromes.get(monomial | other)).collect()
    };
    let echelon = reduce(rows.iter().enumerate().map(|(done, monomial)| {
        call.progress(done, rows.len());
        row(monomial)
    }));
    call.chapter(Label::named("syndromes"));
    call.step(Label::named("matrix"), || Step::Syndromes {
        matrix: rows.iter().map(row).collect(),
        columns: columns.len(),
        rank: echelon.len(),
    });

    call.chapter(Label::named("locate"));
    let (mut cleared, mut shown) = (Bits::zeros(length), 0);
    for free in (0..columns.len()).filter(|column| echelon.iter().all(|(pivot, _)| pivot != column))
    {
        work::heed_stop();
        let mut normal_form = Bits::zeros(length);
        let needed = echelon.iter().filter(|(_, row)| row.get(free)).map(|(pivot, _)| *pivot);
        needed.chain([free]).for_each(|column| normal_form.flip(columns[column]));
        cleared = cleared.merged(&normal_form.clone().moebius(), |cleared, value| cleared | value);
        if shown < SHOWN {
            shown += 1;
            call.step(Label::numbered("locator", shown), || Step::Locator {
                normal_form,
                cleared: cleared.clone(),
            });
        }
    }
    let errors: Bits = cleared.iter().map(|is_cleared| !is_cleared).collect();
    call.step(Label::named("zeros"), || Step::Zeros(errors.clone()));

    let found = Some(errors ^ &word.bits)
        .filter(|mended| degree(&mended.clone().moebius()) <= Some(word.order));
    call.chapter(Label::named("check"));
    call.step(Label::named("result"), || Step::Finish(found.clone()));
    found
}

/// The reduced echelon form's rows that are not zero, each with its pivot.
fn reduce(rows: impl Iterator<Item = Bits>) -> Vec<(usize, Bits)> {
    let mut echelon: Vec<(usize, Bits)> = Vec::new();
    for row in rows {
        work::heed_stop();
        let row = echelon
            .iter()
            .fold(row, |row, (pivot, other)| if row.get(*pivot) { row ^ other } else { row });
        let Some(pivot) = row.ones().next() else { continue };
        for (_, other) in echelon.iter_mut().filter(|(_, other)| other.get(pivot)) {
            *other = std::mem::take(other) ^ &row;
        }
        echelon.push((pivot, row));
    }
    echelon
}
