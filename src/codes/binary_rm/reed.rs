//! Reed's majority decoder.
//!
//! Summing a function over a subcube in the variables of a monomial of top degree leaves that
//! monomial's coefficient. Those subcubes are disjoint, so each error spoils one vote at most.

use super::{Setting, monomials};
use crate::algebra::bits::Bits;
use crate::trace::{Algorithm, Label, Probe};
use crate::work;
use serde::{Deserialize, Serialize};

pub struct Reed;

impl Algorithm for Reed {
    const NAME: &'static str = "reed";
    type Input = Setting;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    /// Each place holds its subcube's vote on what is left of the word. One with an erasure abstains.
    Vote {
        monomial: usize,
        rest: Bits,
        votes: Bits,
        abstains: Bits,
        ayes: usize,
        noes: usize,
    },
    /// The codeword that the votes elect, however far it is.
    Finish(Bits),
}

/// The votes on one monomial, as in [`Step::Vote`].
pub struct Poll {
    pub votes: Bits,
    pub abstains: Bits,
    pub ayes: usize,
    pub noes: usize,
}

impl Poll {
    pub fn of(rest: &Bits, erased: &Bits, monomial: usize) -> Self {
        let (mut votes, mut abstains) = (rest.clone(), erased.clone());
        for bit in (0..usize::BITS).filter(|bit| monomial >> bit & 1 == 1) {
            votes.mix(bit, |low, high| (low ^ high, low ^ high));
            abstains.mix(bit, |low, high| (low | high, low | high));
        }
        let votes = votes.merged(&abstains, |vote, abstains| vote & !abstains);
        let ayes = votes.weight() >> monomial.count_ones();
        let noes = ((rest.len() - abstains.weight()) >> monomial.count_ones()) - ayes;
        Self { votes, abstains, ayes, noes }
    }
}

pub fn decode(word: &Setting, probe: Probe) -> Bits {
    let mut call = probe.open::<Reed>(|| word.clone());
    call.chapter(Label::named("start"));
    call.step(Label::named("word"), || Step::Start);

    let (all, mut rest) = (monomials(word.variables(), word.order), word.bits.clone());
    let mut done = 0;
    for level in all.chunk_by(|a, b| a.count_ones() == b.count_ones()).rev() {
        let (degree, mut elected) = (level[0].count_ones(), Bits::zeros(rest.len()));
        call.chapter(Label::numbered("degree", degree as usize));
        for &monomial in level {
            if call.is_spent() {
                return rest;
            }
            work::heed_stop();
            let Poll { votes, abstains, ayes, noes } = Poll::of(&rest, &word.erased, monomial);
            if ayes > noes {
                elected.flip(monomial);
            }
            call.step(Label::numbered("monomial", monomial), || Step::Vote {
                monomial,
                rest: rest.clone(),
                votes,
                abstains,
                ayes,
                noes,
            });
            done += 1;
            call.progress(done, all.len());
        }
        rest = rest ^ &elected.moebius();
    }

    let codeword = rest ^ &word.bits;
    call.chapter(Label::named("check"));
    call.step(Label::named("result"), || Step::Finish(codeword.clone()));
    codeword
}
