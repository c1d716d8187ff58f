//! The student's own multiplicities. They are right if some choice of monomials gives the guarantee with them.

use super::bounds::Bounds;
use super::points::Points;
use crate::algebra::rational::Rational;
use crate::check::datum::Datum;
use crate::check::judge::{Claim, Explain, Verdict};
use crate::check::slips::Slip;
use crate::error::counted;
use crate::limits;
use itertools::Itertools;

pub fn too_low() -> Slip {
    Slip::new("multiplicity", "Your multiplicity is too low for this agreement. Raise it.")
}

impl Points {
    fn listed(&self, list: &Datum) -> Option<Vec<usize>> {
        list.counts().filter(|list| {
            list.len() == self.pairs.len() && list.iter().all(|&each| each <= limits::MULTIPLICITY)
        })
    }

    fn heaviest(&self) -> Vec<usize> {
        self.weights
            .iter()
            .positions({
                let most = self.weights.iter().max().filter(|most| **most > Rational::ZERO);
                move |weight| Some(weight) == most
            })
            .collect()
    }

    pub fn judge_multiplicity(&self, claim: &Claim) -> Verdict {
        let ours = self.multiplicity;
        let Some(given) =
            claim.given.count().filter(|given| (1..=limits::MULTIPLICITY).contains(given))
        else {
            return claim.wrong(
                ours,
                format!("A multiplicity is a whole number from 1 to {}.", limits::MULTIPLICITY),
            );
        };
        if self.is_fixed {
            let why = match claim.call.problem.instance().decoder().name {
                "sudan" => {
                    "Sudan’s algorithm has multiplicity 1. For another, name the decoder guruswami-sudan."
                }
                _ => "The problem’s decoder fixes the multiplicity.",
            };
            return claim.equals(ours).because(|| why.to_owned());
        }
        let shares = self.designer.multiplicities(given);
        let own = claim.line.unjudged("multiplicities").and_then(|list| self.listed(list));
        let own = own.filter(|own| self.heaviest().iter().all(|&point| own[point] == given));
        if [Some(&shares), own.as_ref()]
            .into_iter()
            .flatten()
            .any(|list| self.works(list, Bounds::default()))
        {
            return Ok(());
        }
        claim
            .wrong(ours, self.shortfall(&shares, Bounds::default()))
            .slip(|| (given < ours).then(too_low))
    }

    pub fn judge_multiplicities(&self, claim: &Claim) -> Verdict {
        let heaviest = claim
            .line
            .mine("multiplicity")
            .and_then(|it| it.count())
            .or(self.is_fixed.then_some(self.multiplicity));
        let expected = self.designer.multiplicities(heaviest.unwrap_or(self.multiplicity));
        let Some(given) = self.listed(claim.given) else {
            let why = format!(
                "There is one multiplicity for each of the {}. Each is a whole number from 0 to {}.",
                counted(self.pairs.len(), "point"),
                limits::MULTIPLICITY
            );
            return claim.wrong(expected, why);
        };
        if let Some(heaviest) = heaviest
            && let Some(point) = self.heaviest().into_iter().find(|&point| given[point] != heaviest)
        {
            let why = format!(
                "Counting from 0, point {point} has multiplicity {}. No point is heavier, so it should have {heaviest}.",
                given[point]
            );
            return claim.wrong(expected, why);
        }
        if self.works(&given, Bounds::default()) {
            return Ok(());
        }
        let is_low = given.iter().max() < expected.iter().max();
        claim
            .wrong(expected, self.shortfall(&given, Bounds::default()))
            .slip(|| is_low.then(too_low))
    }
}
