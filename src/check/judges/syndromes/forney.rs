//! Forney's formula. Its two polynomials share a scale, which the error values do not feel.

use super::{Syndromes, mine, ours};
use crate::algebra::{field::Field, poly::Poly, rational::Rational};
use crate::check::call::{Call, Line};
use crate::check::datum::{Datum, ratio};
use crate::check::difference::short;
use crate::check::judge::{Claim, Explain, Verdict};
use crate::check::slips::Slip;
use crate::error::counted;

type Polynomial = Poly<Rational>;

impl Syndromes {
    /// The student's, or else the product of their locator and the erasures'.
    fn errata_locator(&self, call: &Call) -> Polynomial {
        let theirs = mine(call, "evaluator", "errata_locator").and_then(|it| it.poly(&self.field));
        theirs.unwrap_or_else(|| {
            let erasures =
                mine(call, "erasures", "erasure_locator").and_then(|it| it.poly(&self.field));
            self.last_locator(call)
                .0
                .times(&self.field, erasures.as_ref().unwrap_or(&self.erasure_locator))
        })
    }

    fn evaluator(&self, call: &Call, errata_locator: &Polynomial) -> Polynomial {
        let field = &self.field;
        let series = Poly::new(field, self.syndromes.clone().unwrap_or_default());
        let product = series.scaled(field, &self.syndrome_scale(call)).times(field, errata_locator);
        let terms = 0..self.length() + self.erased.len();
        Poly::new(field, terms.map(|power| product.coefficient(field, power)).collect())
    }

    /// A program may work these out before it counts the roots, so they are judged even where the decoder fails.
    pub(super) fn judge_evaluator(&self, claim: &Claim) -> Verdict {
        let (field, call) = (&self.field, claim.call);
        if claim.given.is_null() && !claim.line.is_ours() {
            return Ok(());
        }
        let (errata_locator, has_locator) = (self.errata_locator(call), self.last_locator(call).1);
        if claim.name == "errata_locator" {
            let is_of_another_register = |given: Polynomial| {
                let (register, rest) = given.div_rem(field, &self.erasure_locator);
                rest.is_zero() && self.fault(claim, &register, self.sequence.len()).is_none()
            };
            if !has_locator
                && !self.is_unique()
                && claim.given.poly(field).is_some_and(is_of_another_register)
            {
                return Ok(());
            }
            let why = "It is the locator times the product of 1 − X·z over any erased places.";
            return claim.multiple_of(errata_locator).because(|| why.to_owned());
        }
        let is_fixed = has_locator || claim.line.mine("errata_locator").is_some();
        let evaluator = self.evaluator(call, &errata_locator);
        let judge = |claim: &Claim| match is_fixed {
            true => claim.equals(evaluator.clone()),
            false => claim.multiple_of(evaluator.clone()),
        };
        // Books that count the syndromes from 1 have z·Ω, or Ψ + z·Ω, in the place of Ω.
        let from_one = || {
            let given = claim.given.poly(field)?;
            let is_shifted = |shifted: &Polynomial| match shifted.coefficients() {
                [constant, rest @ ..] if constant.is_zero() => {
                    judge(&Claim { given: &rest.to_vec().into(), ..*claim }).is_ok()
                }
                _ => false,
            };
            let advice = "It would be right if the first syndrome went with z. Here it is the constant term of S(z).";
            [given.minus(field, &errata_locator), given]
                .iter()
                .any(is_shifted)
                .then(|| Slip::new("from-one", advice))
        };
        let (terms, whose) =
            (self.length() + self.erased.len(), if is_fixed { "your" } else { "the" });
        let why = || {
            format!(
                "It is the part of S(z)·Ψ(z) below degree {terms}, where Ψ is {whose} locator of errors and erasures."
            )
        };
        let hidden = || {
            let is_short = claim.given.poly(field)?.coefficients().len() <= terms;
            let register = (!is_fixed && !self.is_unique() && is_short).then_some(r#""locator""#);
            register.or_else(|| self.hidden_scale(claim, &evaluator.clone().into()))
        };
        judge(claim).unless_missing(hidden).because(why).slip(from_one)
    }

    pub(super) fn judge_error(&self, claim: &Claim) -> Verdict {
        let line = claim.line;
        if !line.is_ours() {
            return self.judge_other_place(claim);
        }
        match claim.name {
            "place" => Ok(()),
            "error" => {
                let given = |line: &Line| {
                    Some((
                        line.which("place").count()?,
                        line.unjudged("error")?.clone(),
                        line.ours("error"),
                    ))
                };
                let errors =
                    || claim.call.of_kind("error").filter(|it| it.is_ours()).filter_map(given);
                let why = "It is the word’s symbol less the codeword’s, where an erased symbol counts as 0.";
                claim
                    .same()
                    .because(|| why.to_owned())
                    .slip(|| self.slip_in_values(&errors().collect::<Vec<_>>()))
            }
            _ => self.judge_part(claim),
        }
    }

    /// Ω(1/X) or Ψ′(1/X), in the scale that the student's earlier values show.
    fn judge_part(&self, claim: &Claim) -> Verdict {
        let (field, call, line) = (&self.field, claim.call, claim.line);
        let syndromes = self.syndrome_scale(call);
        let of = |given: Option<Datum>, ours: Datum| {
            let is_zero = ours.scaled(field, &Rational::ZERO) == ours;
            ratio(field, &given?, &ours).filter(|_| !is_zero)
        };
        let less_syndromes = |scale: Rational| Some(field.mul(&scale, &field.inv(&syndromes)?));
        let of_evaluator = |kind, name| {
            of(mine(call, kind, name), ours(call, kind, name)).and_then(less_syndromes)
        };
        let of_parts = |line: &Line| {
            of(line.mine("derivative_value"), line.ours("derivative_value")).or_else(|| {
                of(line.mine("evaluator_value"), line.ours("evaluator_value"))
                    .and_then(less_syndromes)
            })
        };
        let has_locator =
            self.last_locator(call).1 || mine(call, "evaluator", "errata_locator").is_some();
        let of_locator = has_locator.then(|| self.errata_locator(call).into());
        let scale = of(of_locator, ours(call, "evaluator", "errata_locator"))
            .or_else(|| of_evaluator("evaluator", "evaluator"))
            .or_else(|| [line].into_iter().chain(call.before(line)).find_map(of_parts));
        let (why, factor) = match claim.name {
            "evaluator_value" => ("It is the evaluator’s value at 1/X.", &syndromes),
            _ => (
                "It is the value at 1/X of the derivative of the locator of errors and erasures.",
                &Rational::ONE,
            ),
        };
        let verdict = match scale {
            Some(scale) => claim.equals(claim.ours().scaled(field, &field.mul(&scale, factor))),
            None => claim.multiple_of(claim.ours()),
        };
        let hidden = || self.hidden_scale(claim, &claim.ours());
        verdict.unless_missing(hidden).because(|| why.to_owned())
    }

    /// A place that is neither wrong nor erased has the error 0.
    fn judge_other_place(&self, claim: &Claim) -> Verdict {
        let (call, line) = (claim.call, claim.line);
        let found = ours(call, "roots", "error_places").counts().unwrap_or_default();
        let (length, read) = (self.length(), counted(self.sequence.len(), "syndrome"));
        let is_in_word = line.which("place").count().is_some_and(|place| place < self.points.len());
        let is_zero = line.unjudged("error").and_then(Datum::number).is_some_and(Rational::is_zero);
        let why = if !self.is_unique() {
            format!(
                "The register has length {length}, which is more than half of its {read}. So the decoder fails before it finds any error."
            )
        } else if found.len() != length {
            let found = counted(found.len(), "place");
            format!(
                "The register has length {length}, but it locates {found}. So the decoder fails before it finds any error."
            )
        } else if is_in_word && is_zero && ["place", "error"].contains(&claim.name) {
            return Ok(());
        } else {
            let mut places = [found, self.erased.clone()].concat();
            places.sort_unstable();
            format!(
                "Forney’s formula is used only at the wrong or erased places, which are {}.",
                short(&Datum::from(places))
            )
        };
        if claim.given.is_null() && claim.name != "place" {
            Ok(())
        } else {
            claim.wrong(Datum::Null, why)
        }
    }

    pub(super) fn slip_in_errors(&self, claim: &Claim) -> Option<Slip> {
        let (all, given) = (claim.ours(), claim.given.list().filter(|_| claim.name == "errors")?);
        let all = all.list()?;
        let places = match given.len() == all.len() {
            true => (0..all.len()).collect(),
            false => {
                claim.line.value("error_places").counts().filter(|it| it.len() == given.len())?
            }
        };
        let error =
            |(place, given): (usize, &Datum)| Some((place, given.clone(), all.get(place)?.clone()));
        self.slip_in_values(&places.into_iter().zip(given).map(error).collect::<Option<Vec<_>>>()?)
    }

    /// A slip that explains all of the student's error values: each is a place, theirs and ours.
    fn slip_in_values(&self, errors: &[(usize, Datum, Datum)]) -> Option<Slip> {
        let field = &self.field;
        let explains = |factor: &dyn Fn(&Rational) -> Option<Rational>| {
            errors.iter().all(|(place, given, ours)| {
                self.points
                    .get(*place)
                    .and_then(factor)
                    .is_some_and(|it| *given == ours.scaled(field, &it))
            })
        };
        if explains(&|_| Some(field.neg(&Rational::ONE))) {
            let advice =
                "It would be right with the opposite sign. Forney’s formula begins with a minus.";
            return Some(Slip::new("sign", advice));
        }
        let (_, first) = self.roots.as_ref()?;
        // Any one value is some power of X times the right one, so only the usual first roots are tried.
        let used =
            (0..2).find(|&used| {
                explains(&|point| {
                    Some(field.mul(
                        &field.pow(point, *first as u64),
                        &field.inv(&field.pow(point, used))?,
                    ))
                })
            })?;
        let advice = format!(
            "It would be right if the first root were α^{used}. Forney’s formula has the factor X^(1 − b), and here b = {first}."
        );
        Some(Slip::new("first-root", advice))
    }
}
