//! The judge of Reed's decoder. It holds the election again, and breaks each tie as the student did.

use super::leeway;
use crate::algebra::{bits::Bits, rational::Rational};
use crate::check::call::{Call, Line};
use crate::check::datum::{Datum, Shape};
use crate::check::judge::{Claim, Explain, Judge, Kind, Rules, Verdict};
use crate::check::slips::Slip;
use crate::codes::binary_rm::{Setting, monomials, reed::Poll};
use crate::error::{Error, counted};
use crate::text::boolean;
use crate::work;
use itertools::Itertools;
use std::collections::BTreeMap;

const VOTE_VALUES: &[&str] = &["residual", "votes", "ones", "zeros", "coefficient"];

pub const RULES: Rules = Rules {
    algorithm: "reed",
    kinds: &[
        Kind::new("start", &[], &[]),
        Kind::new("vote", &["monomial"], VOTE_VALUES),
        Kind::new("result", &[], &["terms", "codeword", "error_places", "errors", "distance"]),
    ],
    shapes: &[
        ("order", Shape::Count),
        ("monomial", Shape::Counts),
        ("residual", Shape::Elements),
        ("votes", Shape::Elements),
        ("ones", Shape::Count),
        ("zeros", Shape::Count),
        ("coefficient", Shape::Element),
    ],
    running: &[],
    judge: |call| Ok(Box::new(Reed::new(call))),
};

struct Reed {
    word: Setting,
    /// By degree: the word less the elected monomials above it.
    residuals: BTreeMap<u32, Bits>,
    /// The monomials that the student elected, or may have.
    electable: Vec<usize>,
    /// The first tie of which the student does not say how they broke it. It is taken as 0.
    open_tie: Option<usize>,
}

impl Judge for Reed {
    fn judge(&self, claim: &Claim) -> Verdict {
        if claim.kind() != "vote" {
            return leeway::start_or_result(claim);
        }
        let Some(monomial) = monomial_of(claim.line) else {
            let (variables, order) = (counted(self.word.variables(), "variable"), self.word.order);
            let why = format!(
                "A monomial is a list with a power of 0 or 1 for each of the {variables}. The votes are on those of degree at most {order}."
            );
            return claim.wrong(Datum::Null, why);
        };
        if claim.name == "monomial" {
            return claim.same();
        }
        let residual = &self.residuals[&monomial.count_ones()];
        let verdict = self.vote(claim, monomial, residual);
        match self.open_tie.filter(|tie| verdict.is_err() && tie.count_ones() > monomial.count_ones()) {
            Some(tie) => Err(Error::input(format!(
                "This depends on the vote on {}, which is a tie. Say how you broke it: give that vote’s \"coefficient\".",
                self.name(tie)
            ))
            .into()),
            None => verdict.slip(|| self.slip(claim, monomial.count_ones())),
        }
    }
}

/// Our run votes on every monomial that there is.
fn monomial_of(line: &Line) -> Option<usize> {
    let exponents = line.which("monomial").counts().filter(|_| line.is_ours())?;
    Some(exponents.iter().fold(0, |monomial, exponent| 2 * monomial + exponent))
}

fn bit(bit: bool) -> Rational {
    u32::from(bit).into()
}

fn cells(bits: &Bits, missing: &Bits, places: impl Iterator<Item = usize>) -> Datum {
    places.map(|place| (!missing.get(place)).then(|| bit(bits.get(place)))).collect_vec().into()
}

impl Reed {
    fn new(call: &Call) -> Self {
        let symbols = call.start().ours("word").cells().unwrap_or_default();
        let word = Setting {
            order: call.start().ours("order").count().unwrap_or(0),
            bits: symbols.iter().map(|symbol| *symbol == Some(Rational::ONE)).collect(),
            erased: symbols.iter().map(Option::is_none).collect(),
        };
        let stated =
            |line: &Line| Some((monomial_of(line)?, line.unjudged("coefficient")?.count()? == 1));
        let stated: BTreeMap<_, _> = call.of_kind("vote").filter_map(stated).collect();
        let (mut residuals, mut electable, mut open_tie) = (BTreeMap::new(), Vec::new(), None);
        let (all, mut rest) = (monomials(word.variables(), word.order), word.bits.clone());
        for level in all.chunk_by(|a, b| a.count_ones() == b.count_ones()).rev() {
            let mut elected = Bits::zeros(rest.len());
            for &monomial in level {
                let Poll { ayes, noes, .. } = Poll::of(&rest, &word.erased, monomial);
                let choice =
                    if ayes == noes { stated.get(&monomial).copied() } else { Some(ayes > noes) };
                match choice {
                    Some(true) => elected.flip(monomial),
                    Some(false) => continue,
                    None => open_tie = open_tie.or(Some(monomial)),
                }
                electable.push(monomial);
            }
            residuals.insert(level[0].count_ones(), rest.clone());
            rest = rest ^ &elected.moebius();
        }
        Self { word, residuals, electable, open_tie }
    }

    fn alone(&self, monomial: usize) -> Bits {
        let mut form = Bits::zeros(self.word.bits.len());
        form.flip(monomial);
        form
    }

    fn name(&self, monomial: usize) -> String {
        if monomial == 0 {
            "the constant term".to_owned()
        } else {
            boolean::print(&self.alone(monomial))
        }
    }

    fn vote(&self, claim: &Claim, monomial: usize, residual: &Bits) -> Verdict {
        let Poll { votes, abstains, ayes, noes } = Poll::of(residual, &self.word.erased, monomial);
        let tally = || {
            format!(
                "The subcubes give {} for 1, and {} for 0.",
                counted(ayes, "vote"),
                counted(noes, "vote")
            )
        };
        match claim.name {
            "residual" => self.residual(claim, monomial, residual),
            "votes" => {
                let given = claim.given.cells().unwrap_or_default();
                let count = |vote| given.iter().filter(|given| **given == Some(bit(vote))).count();
                let subcubes = residual.len() >> monomial.count_ones();
                if (count(true), count(false)) == (ayes, noes)
                    && [subcubes, ayes + noes].contains(&given.len())
                    && !claim.given.is_null()
                {
                    return Ok(());
                }
                let expected = cells(
                    &votes,
                    &abstains,
                    (0..residual.len()).filter(|place| place & monomial == 0),
                );
                let abstaining = if ayes + noes < subcubes {
                    " A subcube with an erasure has no vote."
                } else {
                    ""
                };
                let yours = format!(
                    "You have {} for 1, and {} for 0, in a list of {}.",
                    count(true),
                    count(false),
                    given.len()
                );
                claim.wrong(expected, format!("{}{abstaining} {yours}", tally()))
            }
            "ones" => claim.equals(ayes).because(tally),
            "zeros" => claim.equals(noes).because(tally),
            _ if ayes == noes && !claim.given.is_null() => Ok(()),
            _ => claim.equals(bit(ayes > noes)).because(tally),
        }
    }

    /// A program may subtract each monomial as soon as it is elected. That changes no other vote of the same degree.
    fn residual(&self, claim: &Claim, monomial: usize, residual: &Bits) -> Verdict {
        let erased = &self.word.erased;
        let against = |bits: &Bits| {
            claim.equals(leeway::filled(claim.given, &cells(bits, erased, 0..bits.len())))
        };
        let verdict = against(residual);
        let Some(given) =
            claim.given.cells().filter(|given| verdict.is_err() && given.len() == residual.len())
        else {
            return verdict;
        };
        let difference =
            given.iter().map(|symbol| *symbol == Some(Rational::ONE)).collect::<Bits>() ^ residual;
        let peers = self
            .electable
            .iter()
            .filter(|&&peer| peer != monomial && peer.count_ones() == monomial.count_ones());
        let mut subtracted = Bits::zeros(residual.len());
        for &peer in peers.take_while(|_| !work::is_spent()) {
            work::spend(residual.len() as u64);
            let Poll { ayes, noes, .. } = Poll::of(&difference, erased, peer);
            // Where every subcube has an erasure, only the student's word for it is left.
            let is_stated = || {
                claim
                    .call
                    .of_kind("vote")
                    .any(|it| monomial_of(it) == Some(peer) && it.unjudged("coefficient").is_some())
            };
            if ayes > 0 || noes == 0 && is_stated() {
                subtracted.flip(peer);
            }
        }
        against(&(subtracted.moebius() ^ residual)).or(verdict)
    }

    /// One value can fit a slip by chance, so all that the student gives for this degree must.
    fn slip(&self, claim: &Claim, degree: u32) -> Option<Slip> {
        let all_fit = |residual: &Bits, rename: &dyn Fn(usize) -> usize| {
            claim.call.of_kind("vote").all(|line| {
                let Some(monomial) = monomial_of(line).filter(|it| it.count_ones() == degree)
                else {
                    return true;
                };
                VOTE_VALUES.iter().all(|&name| {
                    let claim =
                        |given| Claim { line, name, shape: line.shape(name), given, ..*claim };
                    line.unjudged(name).is_none_or(|given| {
                        self.vote(&claim(given), rename(monomial), residual).is_ok()
                    })
                })
            })
        };
        // Any wrong bit is the other bit, so one alone shows no slip.
        let level = claim
            .call
            .of_kind("vote")
            .filter(|line| monomial_of(line).is_some_and(|it| it.count_ones() == degree));
        if claim.name == "coefficient"
            && level
                .flat_map(|line| VOTE_VALUES.iter().filter_map(|name| line.unjudged(name)))
                .count()
                == 1
        {
            return None;
        }
        if all_fit(&self.word.bits, &|monomial| monomial) {
            let advice = "It is what the word itself gives. Subtract the elected monomials of higher degree first.";
            return Some(Slip::new("unsubtracted", advice));
        }
        let mirrored = |monomial: usize| {
            (0..self.word.variables()).fold(0, |sum, bit| 2 * sum + (monomial >> bit & 1))
        };
        let advice = "It would be right with the variables numbered from the other end. The first variable is the highest bit of a place.";
        all_fit(&self.residuals[&degree], &mirrored).then(|| Slip::new("swapped", advice))
    }
}
