//! Filling erasures in near-linear time (Abbe, Sandon and Sprumont, Algorithm 1).
//!
//! A codeword is (u, u + v), where v has a lower order. The sum of the halves is v, with no more
//! erasures than the word and the same minimum distance. Then the half with fewer erasures gives u.

use super::{Setting, degree};
use crate::algebra::bits::Bits;
use crate::error::{Error, ErrorKind, Result, counted};
use crate::trace::{Algorithm, Call, Label, Probe};
use crate::work;
use serde::{Deserialize, Serialize};

pub struct Erasure;

impl Algorithm for Erasure {
    const NAME: &'static str = "erasure";
    type Input = Setting;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    /// With no erasure left, the word is a codeword exactly when this has a low degree.
    Test {
        normal_form: Bits,
    },
    Sum {
        sum: Setting,
        filled: Option<Bits>,
    },
    Half {
        is_second: bool,
        filled: Option<Bits>,
    },
    Finish(Option<Bits>),
}

pub(crate) fn check(word: &Setting) -> Result<()> {
    let (erasures, distance) = (word.erased.weight(), word.min_distance());
    if erasures < distance {
        return Ok(());
    }
    let message = format!(
        "The word has {}, and the minimum distance is {distance}, so two codewords could fit. Erase {} at most, or use fourquet.",
        counted(erasures, "erasure"),
        distance - 1
    );
    Err(Error::new(ErrorKind::OutOfReach, message).at("word"))
}

pub(crate) fn decode(word: &Setting, probe: Probe) -> Option<Bits> {
    let mut call = probe.open::<Erasure>(|| word.clone());
    call.chapter(Label::named("start"));
    call.step(Label::named("word"), || Step::Start);
    let filled = fill(word, &mut call).filter(|codeword| word.faults(codeword).is_zero());
    call.chapter(Label::named("check"));
    call.step(Label::named("result"), || Step::Finish(filled.clone()));
    filled
}

fn fill(word: &Setting, call: &mut Call<Erasure>) -> Option<Bits> {
    let Setting { order, bits, erased } = word;
    if erased.weight() >= word.min_distance() {
        return None;
    }
    if erased.is_zero() {
        let normal_form = bits.clone().moebius();
        let is_codeword = degree(&normal_form) <= Some(*order);
        call.chapter(Label::named("test"));
        call.step(Label::named("degree"), || Step::Test { normal_form });
        return is_codeword.then(|| bits.clone());
    }
    if *order == 0 {
        let constant = bits.get((0..bits.len()).find(|&place| !erased.get(place))?);
        return Some((0..bits.len()).map(|_| constant).collect());
    }

    work::heed_stop();
    let (halves, gaps) = (bits.halves(), erased.halves());
    let sum = Setting {
        order: order - 1,
        bits: halves[0].clone() ^ &halves[1],
        erased: gaps[0].clone().merged(&gaps[1], |low, high| low | high),
    };
    call.chapter(Label::named("halves"));
    let difference = decode(&sum, call.call(Label::named("sum")));
    call.step(Label::named("sum"), || Step::Sum { sum, filled: difference.clone() });
    let difference = difference?;

    let is_second = gaps[1].weight() <= gaps[0].weight();
    let side = usize::from(is_second);
    let better = Setting { order: *order, bits: halves[side].clone(), erased: gaps[side].clone() };
    let known = decode(&better, call.call(Label::named("half")));
    call.step(Label::named("half"), || Step::Half { is_second, filled: known.clone() });
    let mut both = [difference ^ known.as_ref()?, known?];
    both.swap(1, side);
    Some(Bits::joined(both))
}
