use crate::algebra::{bits::Bits, rational::Rational};
use crate::codes::binary_rm::fourquet::{self, narrated, sums_of};
use crate::codes::binary_rm::{BinaryReedMuller, Setting, erasure, reed, ssv};
use crate::codes::columns::Hit;
use crate::error::Result;
use crate::problem::blocks::BlockProblem;
use crate::problem::blocks::decoder::{Beyond, BlockDecoder, Found, Input, Reach};
use crate::trace::Probe;

pub const DECODERS: &[BlockDecoder<BinaryReedMuller>] = &[
    BlockDecoder { name: "fourquet", keys: &[], input: Input::Word, reach: list_reach, run: list },
    BlockDecoder { name: "reed", keys: &[], input: Input::Word, reach: vote_reach, run: vote },
    BlockDecoder {
        name: "erasure",
        keys: &[],
        input: Input::Erasures,
        reach: |code, problem| {
            erasure::check(&problem.bits(code.order()))?;
            Ok(Reach::new(0, TRY_FOURQUET, code.length() as f64 * code.variables() as f64))
        },
        run: |code, problem, probe| {
            Ok((hits(erasure::decode(&problem.bits(code.order()), probe)), true))
        },
    },
    BlockDecoder {
        name: "ssv",
        keys: &[],
        input: Input::Whole,
        reach: |code, _| Ok(Reach::new(ssv::guarantee(*code), Beyond::Reports, ssv::work(*code))),
        run: |code, problem, probe| {
            Ok((hits(ssv::decode(&problem.bits(code.order()), probe)), true))
        },
    },
];

const TRY_FOURQUET: Beyond = Beyond::Refuses(", or fourquet");
/// The bits of a truth table that one operation handles.
const BITS_PER_OPERATION: f64 = 32.0;
/// Setting up one pass over a truth table.
const PER_PASS: f64 = 20.0;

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

/// The caller measures them.
pub fn hits(codewords: impl IntoIterator<Item = Bits>) -> Vec<Hit> {
    let hit = |codeword: Bits| Hit {
        distance: 0,
        codeword: codeword.symbols(),
        message: codeword.moebius().symbols(),
    };
    codewords.into_iter().map(hit).collect()
}

fn list_reach(code: &BinaryReedMuller, problem: &BlockProblem) -> Result<Reach> {
    let halves = problem.search_halves(*code);
    code.check_list(halves.saturating_sub(problem.bits(0).erased.weight()) / 2)?;
    Ok(Reach { halves, ..Reach::new(0, Beyond::Refuses(""), 0.0) })
}

fn list(code: &BinaryReedMuller, problem: &BlockProblem, probe: Probe) -> Result<Found> {
    let (word, halves) = (problem.bits(code.order()), problem.search_halves(*code));
    if probe.is_recording() {
        let threshold = code.length() as i32 - halves as i32;
        let input = narrated::Input { sums: sums_of(&word), order: word.order, threshold };
        let list = narrated::decode(&input, probe);
        let is_complete = list.is_complete && list.count == list.best.len();
        return Ok((hits(list.best.into_iter().map(|found| found.table)), is_complete));
    }
    let Some(spare) = halves.checked_sub(word.erased.weight()) else {
        return Ok((Vec::new(), true));
    };
    let (found, is_complete) = fourquet::collect(&word, spare / 2, problem.decoder.work_limit());
    Ok((hits(found), is_complete))
}

fn vote_reach(code: &BinaryReedMuller, _: &BlockProblem) -> Result<Reach> {
    let pass = code.length() as f64 / BITS_PER_OPERATION + PER_PASS;
    let work = code.dimension() as f64 * pass * (code.order() + 2) as f64;
    Ok(Reach { halves: code.min_distance() - 1, ..Reach::new(0, TRY_FOURQUET, work) })
}

/// The votes always end at some codeword. Only one within half the minimum distance is an answer.
fn vote(code: &BinaryReedMuller, problem: &BlockProblem, probe: Probe) -> Result<Found> {
    let mut found = hits([reed::decode(&problem.bits(code.order()), probe)]);
    found
        .retain(|hit| problem.distance(&hit.codeword) < Rational::from(code.min_distance()).half());
    Ok((found, true))
}
