//! The judge of GMD. An attempt is the set of places that it erases, so any attempt can be judged,
//! in any order, whether or not our run made it.

mod erasing;
mod outcome;

use super::leeway;
use crate::algebra::rational::Rational;
use crate::check::call::{Call, Line};
use crate::check::common;
use crate::check::datum::{Datum, Shape};
use crate::check::judge::{Claim, Explain, Judge, Kind, Rules, Verdict};
use crate::codes::snapshot::Setting;
use crate::error::counted;
use itertools::Itertools;
use outcome::too_far;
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
}
