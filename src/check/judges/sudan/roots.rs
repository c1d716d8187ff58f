//! Roots are judged by the student's own curve. Every right curve has the listed polynomials among its
//! roots, but each has stray ones of its own.

use super::curve::{Curve, dense};
use super::points::{Points, ours, stated};
use crate::algebra::{poly::Poly, rational::Rational};
use crate::check::call::Call;
use crate::check::datum::Datum;
use crate::check::difference::short;
use crate::check::judge::{Claim, Explain, Verdict};
use crate::check::slips::{Context, Slip};
use crate::codes::curve_fit::{factors, options::ListOptions};
use crate::error::{Error, Result};
use crate::trace::Probe;
use crate::with_field;

/// It may have been given in Sudan's call, or at the start of the search for its roots.
pub fn own_curve(call: &Call) -> Option<Curve> {
    let inside =
        || call.of_kind("roots").flat_map(|line| line.inside()).find_map(|line| line.mine("curve"));
    stated(call, "curve", "curve").or_else(inside)?.terms().cloned()
}

pub fn needs_curve() -> Verdict {
    let message = "This is not what our run’s curve gives, but other curves are right too. To have it judged, add your \"curve\".";
    Err(Error::input(message).into())
}

/// For a step that the student has named by its place in our run, which theirs need not share.
pub fn needs_name(name: &str) -> Verdict {
    Err(Error::input(format!(
        "Your steps need not come in the order of ours. Say which this is: add its \"{name}\"."
    ))
    .into())
}

/// The usual slips, in a value that says which step is meant.
pub fn naming_slip(claim: &Claim, is_right: impl Fn(&Datum) -> bool) -> Option<Slip> {
    let undone =
        Context { field: claim.field(), points: &[], length: 0 }.undo(claim.shape, claim.given);
    undone.into_iter().find(|(_, undone)| is_right(undone)).map(|(slip, _)| slip)
}

impl Points {
    pub fn padded(&self, polynomial: &Poly<Rational>) -> Vec<Rational> {
        (0..=self.degree).map(|power| polynomial.coefficient(&self.field, power)).collect()
    }

    pub fn listing(&self, polynomials: &[Poly<Rational>]) -> Datum {
        polynomials.iter().map(|polynomial| self.padded(polynomial)).collect::<Vec<_>>().into()
    }

    /// The polynomials with the agreement.
    pub fn list(&self, call: &Call) -> Vec<Poly<Rational>> {
        ours(call, "result", "list").polys(&self.field).unwrap_or_default()
    }

    pub fn roots_of(&self, curve: &Curve) -> Result<Vec<Poly<Rational>>> {
        with_field!(&self.field, |field| {
            let found = factors::find(
                field,
                &dense(field, curve)?,
                self.degree,
                &ListOptions::default(),
                Probe::off(),
            );
            Ok(found.iter().map(|root| root.to_symbols(field)).collect())
        })
    }

    /// `own` is those of the student's curve, if they gave one.
    pub fn judge_roots(
        &self,
        call: &Call,
        claim: &Claim,
        own: Option<&[Poly<Rational>]>,
    ) -> Verdict {
        let rule = || {
            format!(
                "A root is a polynomial f of degree at most {} with Q(x, f(x)) = 0",
                self.degree
            )
        };
        if let Some(own) = own {
            return claim
                .equals(self.listing(own))
                .because(|| format!("{}, for your own curve Q.", rule()));
        }
        let verdict = claim.equals(claim.ours());
        let Some(given) = claim.given.polys(&self.field).filter(|_| verdict.is_err()) else {
            return verdict;
        };
        if let Some(missing) = self.list(call).iter().find(|listed| !given.contains(listed)) {
            let (name, agreement) =
                (short(&Datum::from(self.padded(missing))), self.agreement_of(missing));
            return claim.wrong(claim.ours(), format!("{name} is missing from the list. It has agreement {agreement}, so it is a root of every right curve."));
        }
        if let Some(high) = given.iter().find(|root| root.degree() > Some(self.degree)) {
            return claim.wrong(
                claim.ours(),
                format!(
                    "{}. The degree of {} is higher.",
                    rule(),
                    short(&Datum::from(high.clone()))
                ),
            );
        }
        needs_curve()
    }

    /// One polynomial, which names a step and must be one of `those`. They are ours, unless `is_own`.
    pub fn judge_name(
        &self,
        claim: &Claim,
        those: &[Poly<Rational>],
        is_own: bool,
        why: &str,
    ) -> Verdict {
        let is_among =
            |given: &Datum| given.poly(&self.field).is_some_and(|given| those.contains(&given));
        if is_among(claim.given) {
            return Ok(());
        }
        let given = claim.given.poly(&self.field);
        let why = match given {
            Some(given) if given.degree() > Some(self.degree) => {
                format!("Its degree is above {}.", self.degree)
            }
            Some(_) if !is_own => return needs_curve(),
            Some(_) => why.to_owned(),
            None => "This step is about a polynomial, so it cannot be null.".to_owned(),
        };
        let shared = |other: &&Poly<Rational>| {
            let given = claim.given.numbers().unwrap_or_default();
            self.padded(other).iter().zip(&given).filter(|(other, given)| other == given).count()
        };
        let nearest = those.iter().max_by_key(shared).map(|nearest| self.padded(nearest));
        claim.wrong(nearest, why).slip(|| naming_slip(claim, is_among))
    }
}
