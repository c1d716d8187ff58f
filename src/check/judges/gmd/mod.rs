//! The judge of GMD. An attempt is the set of places that it erases, so any attempt can be judged,
//! in any order, whether or not our run made it.

mod erasing;

use super::leeway;
use crate::algebra::rational::Rational;
use crate::check::call::{Call, Line};
use crate::check::datum::{Datum, Shape};
use crate::check::judge::{Claim, Explain, Fault, Judge, Kind, Rules, Verdict};
use crate::check::{common, slips::Slip};
use crate::codes::snapshot::Setting;
use crate::error::{Error, Result, counted};
use crate::work;
use erasing::TIE_BREAKS;
use itertools::Itertools;
use std::cmp::Reverse;

const WHICH: &[&str] = &["threshold", "erased"];

pub const RULES: Rules = Rules {
    algorithm: "gmd",
    kinds: &[
        Kind::new("start", &[], &[]),
        Kind::new("thresholds", &[], &["thresholds"]),
        Kind::new("attempt", WHICH, &["erased_places", "polynomial", "codeword"]).found_by_values(),
        Kind::new("weigh", WHICH, &["distance", "accepted"]).found_by_values(),
        common::RESULT,
    ],
    shapes: &[
        ("thresholds", Shape::Numbers),
        ("threshold", Shape::Number),
        ("erased", Shape::Count),
        ("accepted", Shape::Flag),
    ],
    running: &[],
    judge: |call| Ok(Box::new(Gmd::new(call))),
};

struct Gmd {
    setting: Setting,
    /// Each place with its uncertainty, the least certain first.
    ranked: Vec<(usize, Rational)>,
}

impl Judge for Gmd {
    fn judge(&self, claim: &Claim) -> Verdict {
        match (claim.kind(), claim.name) {
            ("thresholds", _) => self.thresholds(claim),
            ("attempt" | "weigh", "threshold") => self.threshold(claim),
            ("attempt" | "weigh", _) => {
                let (threshold, erased) = naming(claim.line);
                let reliable = threshold.as_ref().map(|threshold| &Rational::ONE - threshold);
                let is_reliable =
                    || reliable.is_some() && self.attempt(claim, reliable.as_ref(), erased).is_ok();
                self.attempt(claim, threshold.as_ref(), erased)
                    .slip(|| is_reliable().then(leeway::reliability))
            }
            ("result", "polynomial" | "codeword") => {
                leeway::start_or_result(claim).slip(|| self.is_rejected(claim).then(too_far))
            }
            _ => leeway::start_or_result(claim),
        }
    }
}

/// The threshold and the number erased, as far as the student has said. A step of ours that was
/// found by one of them says nothing of the other, which depends on “at least” or “more than”.
fn naming(line: &Line) -> (Option<Rational>, Option<usize>) {
    let is_named = WHICH.iter().any(|name| line.unjudged(name).is_some());
    let value = |name| match line.is_ours() && is_named {
        true => line.unjudged(name).cloned().unwrap_or(Datum::Null),
        false => line.which(name),
    };
    (value("threshold").number().cloned(), value("erased").count())
}

fn too_far() -> Slip {
    let advice = "An attempt can decode to a wrong codeword. \
                  Accept one only if twice its distance from the whole word is below the minimum distance.";
    Slip::new("too-far", advice)
}

fn is_uncertainty(number: &Rational) -> bool {
    (Rational::ZERO..=Rational::ONE).contains(number)
}

impl Gmd {
    fn new(call: &Call) -> Self {
        let setting = leeway::setting(call.start());
        let places =
            (0..setting.points.len()).map(|place| (place, setting.word.uncertainty(place)));
        Self {
            ranked: places.sorted_by_key(|(_, level)| Reverse(level.clone())).collect(),
            setting,
        }
    }

    fn thresholds(&self, claim: &Claim) -> Verdict {
        let ours = claim.ours().numbers().unwrap_or_default();
        let Some(given) = claim.given.numbers().filter(|given| given.iter().all(is_uncertainty))
        else {
            return claim
                .wrong(ours, "Each threshold is an uncertainty, so it is a number from 0 to 1.");
        };
        let Some(missing) = self.left_out(&given, &ours) else { return Ok(()) };
        let why = format!(
            "GMD needs an attempt that erases just the symbols of uncertainty {missing} or more. This word has {}. \
             No threshold of yours gives that attempt, if it erases the symbols with at least that uncertainty.",
            counted(*self.counts_at(&missing).end(), "such symbol")
        );
        let reliable = given.iter().map(|threshold| &Rational::ONE - threshold).collect_vec();
        let is_reliable = self.left_out(&reliable, &ours).is_none();
        claim.wrong(ours, why).slip(|| is_reliable.then(leeway::reliability))
    }

    fn threshold(&self, claim: &Claim) -> Verdict {
        let erased = naming(claim.line).1;
        let last_erased = erased.and_then(|erased| self.ranked.get(erased.checked_sub(1)?));
        let expected = last_erased.map_or(Rational::ONE, |(_, level)| level.clone());
        let Some(threshold) = claim.given.number().filter(|number| is_uncertainty(number)) else {
            return claim
                .wrong(expected, "A threshold is an uncertainty, so it is a number from 0 to 1.");
        };
        // A count that the student wrote is judged next. Any other comes from their “at”.
        match erased.filter(|_| claim.line.unjudged("erased").is_none()) {
            Some(erased) if !self.counts_at(threshold).contains(&erased) => {
                let why = format!(
                    "This step erases {}, and your threshold does not.",
                    counted(erased, "symbol")
                );
                claim.wrong(expected, why)
            }
            _ => Ok(()),
        }
    }

    fn attempt(
        &self,
        claim: &Claim,
        threshold: Option<&Rational>,
        erased: Option<usize>,
    ) -> Verdict {
        let erasures = *self.counts_at(&Rational::ONE).end();
        let counts =
            threshold.map_or(erasures..=self.ranked.len(), |threshold| self.counts_at(threshold));
        let rule = || match threshold {
            Some(threshold) => format!(
                "The word has {} of uncertainty {threshold} or more.",
                counted(*counts.end(), "symbol")
            ),
            None => {
                "An attempt erases the least certain symbols, and always those of uncertainty 1."
                    .to_owned()
            }
        };
        match claim.name {
            "erased" if erased.is_some_and(|erased| counts.contains(&erased)) => Ok(()),
            "erased" => {
                let nearest = erased.unwrap_or(0).clamp(*counts.start(), *counts.end());
                claim
                    .equals(if threshold.is_some() { *counts.end() } else { nearest })
                    .because(rule)
            }
            "erased_places" => {
                let counts = erased.map_or(counts.clone(), |erased| erased..=erased);
                let given =
                    claim.given.counts().map(|places| places.into_iter().sorted().collect_vec());
                let length = claim.given.list().map_or(0, <[_]>::len);
                if counts.contains(&length)
                    && given.as_ref().is_some_and(|given| self.are_least_certain(given))
                {
                    return Ok(());
                }
                let count = if threshold.is_some() {
                    *counts.end()
                } else {
                    length.clamp(*counts.start(), *counts.end())
                };
                let surest = self
                    .ranked
                    .iter()
                    .rev()
                    .take(length)
                    .map(|(place, _)| *place)
                    .sorted()
                    .collect_vec();
                let is_reliable = counts.contains(&length) && given == Some(surest);
                claim
                    .equals(self.least_certain(count))
                    .because(rule)
                    .slip(|| is_reliable.then(leeway::reliability))
            }
            _ => {
                let counts = match (erased, threshold) {
                    (Some(erased), _) => vec![erased],
                    (None, Some(_)) => {
                        [*counts.end(), *counts.start()].into_iter().dedup().collect()
                    }
                    (None, None) => Vec::new(),
                };
                self.outcome(claim, &self.erasable(claim, &counts)?)
            }
        }
    }

    /// Each set of places that the student's attempt may have erased. There is at least one.
    fn erasable(&self, claim: &Claim, counts: &[usize]) -> Result<Vec<Vec<usize>>> {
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
    fn outcome(&self, claim: &Claim, sets: &[Vec<usize>]) -> Verdict {
        let mut first: Option<Fault> = None;
        for erased in sets.iter().take_while(|_| !work::is_spent()) {
            let (polynomial, codeword) = self.candidate(claim.call, erased)?;
            let distance = codeword.numbers().map(|codeword| self.setting.word.distance(&codeword));
            let fits = claim
                .line
                .mine("polynomial")
                .is_none_or(|mine| Shape::Poly.equal(claim.field(), &mine, &polynomial))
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
    fn is_rejected(&self, claim: &Claim) -> bool {
        let (field, setting, limit) = (claim.field(), &self.setting, self.setting.min_distance());
        let is_far = |codeword: Datum| {
            codeword.numbers().is_some_and(|it| setting.word.distance(&it) >= setting.limit())
        };
        let is_it = |(polynomial, codeword): (Datum, Datum)| {
            let value = if claim.name == "polynomial" { &polynomial } else { &codeword };
            claim.shape.equal(field, claim.given, value) && is_far(codeword)
        };
        let mut tried =
            claim.call.of_kind("attempt").filter_map(|line| line.value("erased").count());
        tried.any(|count| {
            count < limit && self.candidate(claim.call, &self.least_certain(count)).is_ok_and(is_it)
        })
    }
}
