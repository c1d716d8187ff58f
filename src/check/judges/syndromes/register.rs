//! The shift register, and the search for its roots. A shortest register of n terms is unique, up to its
//! scale, only while twice its length is at most n.

use super::{Syndromes, mine, ours};
use crate::algebra::{field::Field, poly::Poly, product::reversed, rational::Rational};
use crate::check::call::{Call, Line};
use crate::check::datum::{Datum, ratio};
use crate::check::difference::short;
use crate::check::judge::{Claim, Explain, Verdict};
use crate::check::slips::{self, Slip};
use crate::error::counted;
use crate::work;

type Polynomial = Poly<Rational>;

impl Syndromes {
    pub(super) fn length(&self) -> usize {
        self.lengths.last().copied().unwrap_or(0)
    }

    /// Σ Λᵢ·S(index − i).
    fn discrepancy(&self, locator: &Polynomial, index: usize) -> Rational {
        let read = self.sequence.get(..=index).unwrap_or_default();
        let near = &read[read.len().saturating_sub(locator.coefficients().len())..];
        self.field.dot(locator.coefficients(), &reversed(near))
    }

    /// Why this is not a shortest register of the first `count` terms.
    pub(super) fn fault(
        &self,
        claim: &Claim,
        locator: &Polynomial,
        count: usize,
    ) -> Option<String> {
        let (field, length) = (&self.field, self.lengths.get(count).copied().unwrap_or(0));
        if locator.coefficient(field, 0).is_zero() {
            return Some("A locator’s constant term must not be 0.".to_owned());
        }
        if let Some(degree) = locator.degree().filter(|&degree| degree > length) {
            return Some(format!(
                "The shortest register here has length {length}, but your locator has degree {degree}."
            ));
        }
        let sums = (length..count)
            .take_while(|_| !work::is_spent())
            .map(|index| (index, self.discrepancy(locator, index)));
        let (index, sum) = sums.into_iter().find(|(_, sum)| !sum.is_zero())?;
        Some(format!(
            "The shortest register here has length {length}. So the sum of Λ_i·S_({index} − i) must be 0, but with your locator it is {}.",
            short(&field.mul(&sum, &self.sequence_scale(claim)))
        ))
    }

    fn judge_locator(&self, claim: &Claim, count: usize, expected: Datum) -> Verdict {
        let Some(given) = claim.given.poly(&self.field) else { return claim.equals(expected) };
        // Most locators are the usual one, which is far quicker to see.
        let is_usual = ratio(&self.field, claim.given, &expected).is_some();
        let Some(why) = (!is_usual).then(|| self.fault(claim, &given, count)).flatten() else {
            return Ok(());
        };
        let is_reciprocal = || {
            let undone = [false, true]
                .map(|is_trimmed| slips::reversed(claim.given, is_trimmed).poly(&self.field));
            undone.into_iter().flatten().any(|undone| self.fault(claim, &undone, count).is_none())
        };
        let advice = "It would be right with its coefficients in the opposite order. The constant comes first. \
                      The locator is the product of 1 − X·z, not of x − X.";
        claim.wrong(expected, why).slip(|| is_reciprocal().then(|| Slip::new("reversed", advice)))
    }

    pub(super) fn judge_shift(&self, claim: &Claim) -> Verdict {
        let Some(index) = claim.line.which("index").count().filter(|_| claim.line.is_ours()) else {
            let read = counted(self.sequence.len(), "syndrome");
            let why = format!(
                "The register reads {read}, and counts them from 0. So it has no such step."
            );
            return claim.same().or_else(|_| claim.wrong(Datum::Null, why));
        };
        match claim.name {
            "discrepancy" => self.judge_discrepancy(claim, index),
            "length" => claim.same().because(|| {
                format!("It is the length of the shortest register that puts out the syndromes up to index {index}.")
            }),
            "locator" => {
                let constant = |line: &Line| line.mine("locator")?.numbers()?.into_iter().next();
                let scale = claim.call.before(claim.line).find_map(constant).unwrap_or(Rational::ONE);
                self.judge_locator(claim, index + 1, claim.ours().scaled(&self.field, &scale))
            }
            _ => claim.same(),
        }
    }

    fn judge_discrepancy(&self, claim: &Claim, index: usize) -> Verdict {
        let (field, scale) = (&self.field, self.sequence_scale(claim));
        let previous =
            claim.call.before(claim.line).find(|line| line.kind == "shift" && line.is_ours());
        let rule = format!("It is the sum of Λ_i·S_({index} − i)");
        let theirs = previous.and_then(|line| line.mine("locator")?.poly(field));
        let (own, whose) = match &theirs {
            Some(theirs) => (self.discrepancy(theirs, index).into(), "your"),
            None => (claim.ours(), "the usual"),
        };
        let expected = own.scaled(field, &scale);
        let hidden_register =
            || self.hidden_register(claim, index, &expected).filter(|_| theirs.is_none());
        let hidden_scale = || {
            let is_shown = mine(claim.call, "erasures", "modified_syndromes").is_some();
            self.hidden_scale(claim, &expected).filter(|_| !is_shown)
        };
        claim
            .equals(expected.clone())
            .because(|| format!("{rule}, with {whose} locator from before this step."))
            .unless_missing(|| hidden_register().or_else(hidden_scale))
    }

    /// The last locator that the student gave for the whole sequence, or else ours.
    pub(super) fn last_locator(&self, call: &Call) -> (Polynomial, bool) {
        let of_shift = || call.of_kind("shift").rfind(|line| line.is_ours())?.mine("locator");
        let theirs = mine(call, "roots", "locator").or_else(of_shift);
        let is_theirs = theirs.is_some();
        let locator = theirs.unwrap_or_else(|| ours(call, "roots", "locator")).poly(&self.field);
        (locator.unwrap_or_else(Poly::zero), is_theirs)
    }

    pub(super) fn is_unique(&self) -> bool {
        2 * self.length() <= self.sequence.len()
    }

    pub(super) fn judge_roots(&self, claim: &Claim) -> Verdict {
        let field = &self.field;
        let (locator, is_theirs) = self.last_locator(claim.call);
        if claim.name == "locator" {
            return self.judge_locator(claim, self.sequence.len(), locator.into());
        }
        let at = |point: &Rational| match field.inv(point) {
            Some(inverse) => locator.evaluate(field, &inverse),
            None => locator.coefficient(field, self.length()),
        };
        let values: Vec<_> = self.points.iter().take_while(|_| !work::is_spent()).map(at).collect();
        let note = match is_theirs || self.is_unique() {
            true => "",
            false => " Several locators are right here, and none of them gives yours.",
        };
        let hidden = || {
            (!is_theirs && !self.is_unique() && self.has_register_for(claim))
                .then_some(r#""locator""#)
        };
        if claim.name == "values" {
            let is_fixed = claim.line.mine("locator").is_some();
            let verdict = if is_fixed { claim.equals(values) } else { claim.multiple_of(values) };
            return verdict.unless_missing(hidden).because(|| {
                format!(
                    "They are the locator’s values at 1/X, for the point X of each place.{note}"
                )
            });
        }
        let is_wrong =
            |place: &usize| values[*place].is_zero() && self.erased.binary_search(place).is_err();
        let places: Vec<_> = (0..values.len()).filter(is_wrong).collect();
        let inverted = || {
            let place_of = |&place: &usize| {
                let inverse = field.inv(self.points.get(place)?)?;
                self.points.iter().position(|point| *point == inverse)
            };
            let given = claim.given.counts().filter(|given| given.len() == places.len())?;
            let undone: Vec<_> = given.iter().map(place_of).collect::<Option<_>>()?;
            let advice = "Yours are the places whose points are the roots. A wrong place’s point is the inverse of a root.";
            claim
                .shape
                .equal(&undone.into(), &places.clone().into())
                .then(|| Slip::new("inverse", advice))
        };
        let verdict = claim.equals(places.clone()).unless_missing(hidden);
        let verdict = verdict.because(|| {
            format!("They are the places, not erased, where the locator is 0 at 1/X.{note}")
        });
        verdict.slip(|| slips::of_places(claim, &places).or_else(inverted))
    }
}
