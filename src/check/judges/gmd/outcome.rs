//! What an attempt decodes to, how far that is from the word, and whether it is accepted.

use super::erasing::TIE_BREAKS;
use super::{Gmd, WHICH};
use crate::algebra::rational::Rational;
use crate::check::call::{Call, Line};
use crate::check::datum::{Datum, Shape};
use crate::check::judge::{Claim, Explain, Fault, Verdict};
use crate::check::{judges::leeway, slips::Slip};
use crate::error::{Error, Result, counted};
use crate::work;
use itertools::Itertools;

pub fn too_far() -> Slip {
    let advice = "An attempt can decode to a wrong codeword. \
                  Accept one only if twice its distance from the whole word is below the minimum distance.";
    Slip::new("too-far", advice)
}

impl Gmd {
    /// Each set of places that the student's attempt may have erased. There is at least one.
    pub fn erasable(&self, claim: &Claim, counts: &[usize]) -> Result<Vec<Vec<usize>>> {
        let line = claim.line;
        let is_same = |other: &&Line| {
            let both = |name: &&str| line.unjudged(name).zip(other.unjudged(name));
            let mut shared = WHICH.iter().filter_map(both).peekable();
            line.kind == "weigh"
                && shared.peek().is_some()
                && shared.all(|(own, other)| own == other)
        };
        let attempt = claim.call.of_kind("attempt").filter(is_same).exactly_one().unwrap_or(line);
        let listed = attempt
            .unjudged("erased_places")
            .and_then(Datum::counts)
            .map(|it| it.into_iter().sorted().collect_vec());
        let is_own = line.kind == "attempt";
        if let Some(places) =
            listed.filter(|it| self.are_least_certain(it) && (is_own || counts.contains(&it.len())))
        {
            return Ok(vec![places]);
        }
        let stated = attempt
            .unjudged("erased")
            .and_then(Datum::count)
            .filter(|count| counts.contains(count));
        let counts = counts.iter().filter(|&&count| stated.is_none_or(|stated| stated == count));
        let sets =
            counts.flat_map(|&count| self.tie_breaks(count)).take(TIE_BREAKS + 1).collect_vec();
        match sets.len() {
            0 => Err(Error::input(
                "This cannot be judged without the attempt. Add its \"threshold\", or its number \"erased\".",
            )),
            1..=TIE_BREAKS => Ok(sets),
            _ => Err(Error::input(
                "This attempt erases only some of the symbols that share an uncertainty. Say which, in the \"erased_places\" of its \"attempt\".",
            )),
        }
    }

    /// The polynomial and the codeword that are found with these places erased, or null twice.
    fn candidate(&self, call: &Call, erased: &[usize]) -> Result<(Datum, Datum)> {
        let is_it =
            |line: &&Line| line.is_ours() && line.which("erased").count() == Some(erased.len());
        if let Some(line) = call.of_kind("attempt").find(is_it) {
            return Ok((line.ours("polynomial"), line.ours("codeword")));
        }
        let (setting, mut uncertainty) = (&self.setting, vec![Rational::ZERO; self.ranked.len()]);
        erased.iter().for_each(|&place| uncertainty[place] = Rational::ONE);
        let found = leeway::decode(
            &call.field,
            setting,
            setting.degree,
            &setting.word.symbols,
            &uncertainty,
        )?;
        Ok(found.map_or((Datum::Null, Datum::Null), |found| {
            (found.message.into(), found.codeword.into())
        }))
    }

    /// Right if one of these sets gives it, and gives the step's earlier value too.
    pub fn outcome(&self, claim: &Claim, sets: &[Vec<usize>]) -> Verdict {
        let mut first: Option<Fault> = None;
        for erased in sets.iter().take_while(|_| !work::is_spent()) {
            let (polynomial, codeword) = self.candidate(claim.call, erased)?;
            let distance = codeword.numbers().map(|codeword| self.setting.word.distance(&codeword));
            let fits = claim
                .line
                .mine("polynomial")
                .is_none_or(|mine| Shape::Poly.equal(&mine, &polynomial))
                && claim
                    .line
                    .mine("distance")
                    .is_none_or(|mine| leeway::is_number(&mine, &distance.clone().into()));
            let found = || {
                let what = if codeword.is_null() { "no codeword" } else { "a codeword" };
                format!(
                    "With {} erased, the rest of the word decodes to {what}.",
                    counted(erased.len(), "symbol")
                )
            };
            let verdict = match claim.name {
                _ if !fits => continue,
                "polynomial" => claim.equals(polynomial).because(found),
                "codeword" => claim.equals(codeword.clone()).because(found),
                "distance" if distance.is_none() => claim.equals(Datum::Null).because(found),
                "distance" => self
                    .distance(claim, &codeword, distance)
                    .because(|| "The distance is from this codeword to the whole word.".to_owned()),
                _ => self.acceptance(claim, distance),
            };
            let Err(fault) = verdict else { return Ok(()) };
            first.get_or_insert(fault);
        }
        first.map_or_else(|| claim.same(), Err)
    }

    fn distance(&self, claim: &Claim, codeword: &Datum, distance: Option<Rational>) -> Verdict {
        let unweighted = || {
            let codeword = codeword.numbers()?;
            let errors = (0..codeword.len())
                .filter(|&place| self.setting.word.differs(place, &codeword))
                .count();
            let advice = "It is the number of errors. A symbol of uncertainty u costs u/2 if it agrees, and 1 − u/2 if not.";
            (claim.given.count() == Some(errors)).then(|| Slip::new("unweighted", advice))
        };
        leeway::distance(claim, distance.into()).slip(unweighted)
    }

    fn acceptance(&self, claim: &Claim, distance: Option<Rational>) -> Verdict {
        let limit = self.setting.limit();
        let Some(distance) = distance else {
            return match claim.given.flag() {
                Some(true) => claim
                    .wrong(false, "This attempt finds no codeword, so there is none to accept."),
                _ => Ok(()),
            };
        };
        let is_near = distance < limit;
        if claim.given.flag() == Some(is_near) {
            return Ok(());
        }
        let why = format!(
            "The codeword’s distance is {distance}. It is accepted only below half the minimum distance, which is {limit}."
        );
        let slip = || match distance == limit {
            true => Slip::new(
                "strict",
                "At exactly half, two codewords can be equally near. Compare with <, not with ≤.",
            ),
            false => too_far(),
        };
        claim.wrong(is_near, why).slip(|| (claim.given.flag() == Some(true)).then(slip))
    }

    /// Whether the student's result is what an attempt decodes to, though it is too far from the word.
    pub fn is_rejected(&self, claim: &Claim) -> bool {
        let (setting, limit) = (&self.setting, self.setting.min_distance());
        let is_far = |codeword: Datum| {
            codeword.numbers().is_some_and(|it| setting.word.distance(&it) >= setting.limit())
        };
        let is_it = |(polynomial, codeword): (Datum, Datum)| {
            let value = if claim.name == "polynomial" { &polynomial } else { &codeword };
            claim.shape.equal(claim.given, value) && is_far(codeword)
        };
        let mut tried =
            claim.call.of_kind("attempt").filter_map(|line| line.value("erased").count());
        tried.any(|count| {
            count < limit && self.candidate(claim.call, &self.least_certain(count)).is_ok_and(is_it)
        })
    }
}
