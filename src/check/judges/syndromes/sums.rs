//! The syndromes themselves, and the erasures' part in them.

use super::{Syndromes, mine};
use crate::algebra::field::{AnyField, Field, FiniteField};
use crate::algebra::{poly::Poly, product::reversed, rational::Rational};
use crate::check::datum::Datum;
use crate::check::judge::{Claim, Explain, Verdict};
use crate::check::slips::Slip;
use std::iter::successors;

/// Other first roots are tried until this many symbols have been summed.
const SEARCHED_SYMBOLS: usize = 1 << 22;

impl Syndromes {
    pub(super) fn first_root(&self, claim: &Claim) -> Verdict {
        let given = claim.given.number().and_then(Rational::to_i64);
        let (Some((alpha, first)), Some(given)) = (&self.roots, given) else { return claim.same() };
        let field = &self.field;
        if field.pow(alpha, given.abs_diff(*first as i64)) == Rational::ONE {
            return Ok(());
        }
        let advice = format!("Start from α^{first}, or change the problem’s first_root.");
        claim.slipped(
            *first,
            format!("This code’s first root is α^{first}, and yours is α^{given}."),
            Slip::new("first-root", advice),
        )
    }

    pub(super) fn judge_syndromes(&self, claim: &Claim) -> Verdict {
        let is_fixed =
            self.roots.is_some() || mine(claim.call, "syndromes", "check_weights").is_some();
        let verdict = match is_fixed {
            true => {
                claim.equals(claim.ours().scaled(&self.field, &self.syndrome_scale(claim.call)))
            }
            false => claim.multiple_of(claim.ours()),
        };
        if claim.name != "syndromes" {
            return verdict;
        }
        let why = || match self.roots {
            Some((_, first)) => format!("Syndrome j is the word’s value at α^({first} + j)."),
            None => {
                "Syndrome j is the sum of check weight · symbol · X^j over the places.".to_owned()
            }
        };
        verdict.because(why).slip(|| self.slip_in_syndromes(claim))
    }

    fn slip_in_syndromes(&self, claim: &Claim) -> Option<Slip> {
        let (AnyField::Finite(field), Some((alpha, first))) = (&self.field, &self.roots) else {
            return None;
        };
        let (alpha, given) =
            (field.element(alpha).ok()?, field.elements(&claim.given.numbers()?).ok()?);
        let word = claim.call.start().ours("word").cells()?;
        let word = field
            .elements(&word.into_iter().map(Option::unwrap_or_default).collect::<Vec<_>>())
            .ok()?;
        if Some(given.len()) != self.syndromes.as_ref().map(Vec::len) {
            return None;
        }
        // The point of the constant term is 1.
        let is_constant_first = self.points.first() == Some(&Rational::ONE);
        let [forwards, backwards] = [is_constant_first, !is_constant_first].map(|is_as_listed| {
            Poly::new(field, if is_as_listed { word.clone() } else { reversed(&word) })
        });
        let starts_at = |word: &Poly<u32>, root: u32| {
            powers(field, root, alpha)
                .zip(&given)
                .all(|(root, given)| word.evaluate(field, &root) == *given)
        };
        if starts_at(&backwards, field.pow(&alpha, *first as u64)) {
            let end = if is_constant_first {
                "constant term"
            } else {
                "coefficient of the highest power"
            };
            let advice = format!(
                "Yours are the syndromes of the word read backwards. Here its first symbol is the {end}."
            );
            return Some(Slip::new("reversed-word", advice));
        }
        let roots = powers(field, 1, alpha)
            .enumerate()
            .take_while(|&(exponent, root)| exponent == 0 || root != 1);
        let (used, _) = roots
            .take(2 + SEARCHED_SYMBOLS / word.len())
            .find(|&(_, root)| starts_at(&forwards, root))?;
        let advice = format!(
            "Yours start at α^{used}, but this code’s first root is α^{first}. Start there."
        );
        Some(Slip::new("first-root", advice))
    }

    pub(super) fn judge_erasures(&self, claim: &Claim) -> Verdict {
        let field = &self.field;
        if claim.name == "erasure_locator" {
            let why = "It is the product of 1 − X·z over the erased places.";
            return claim.multiple_of(self.erasure_locator.clone()).because(|| why.to_owned());
        }
        // Some books keep the whole product, though the register skips its first terms.
        let all = self.syndromes.clone().unwrap_or_default();
        let expected = if claim.given.list().map(<[_]>::len) == Some(all.len()) {
            let product = Poly::new(field, all.clone()).times(field, &self.erasure_locator);
            (0..all.len()).map(|power| product.coefficient(field, power)).collect()
        } else {
            self.sequence.clone()
        };
        let is_fixed =
            self.erased.is_empty() || mine(claim.call, "erasures", "erasure_locator").is_some();
        let verdict = match is_fixed {
            true => claim.equals(Datum::from(expected).scaled(field, &self.sequence_scale(claim))),
            false => claim.multiple_of(expected),
        };
        verdict.because(|| {
            format!("They are the coefficients of S(z)·Γ(z), from degree {} up.", self.erased.len())
        })
    }

    /// What the student's register reads, over what ours does.
    pub(super) fn sequence_scale(&self, claim: &Claim) -> Rational {
        let call = claim.call;
        let tail = |given: Datum| {
            let list = given.list()?;
            Some(Datum::List(list[list.len().saturating_sub(self.sequence.len())..].to_vec()))
        };
        let modified = mine(call, "erasures", "modified_syndromes").and_then(tail);
        self.scale_of(modified, self.sequence.clone()).unwrap_or_else(|| {
            let erasures = self
                .scale_of(mine(call, "erasures", "erasure_locator"), self.erasure_locator.clone());
            self.field.mul(&self.syndrome_scale(call), &erasures.unwrap_or(Rational::ONE))
        })
    }
}

fn powers(field: &FiniteField, first: u32, ratio: u32) -> impl Iterator<Item = u32> {
    successors(Some(first), move |power| Some(field.mul(power, &ratio)))
}
