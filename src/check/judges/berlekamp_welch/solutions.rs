//! The solutions (E, N) of the key equation, and their division.
//!
//! Two solutions have N·E′ = N′·E, since both sides agree at more points than their degree. So all are
//! multiples g·(E₀, N₀) of the least one, which Euclid's algorithm finds, and all have one quotient.

use super::KeyEquation;
use crate::algebra::field::{AnyField, Field};
use crate::algebra::{domain::Domain, poly::Poly, rational::Rational};
use crate::check::datum::Datum;
use crate::check::difference::short;
use crate::check::judge::{Claim, Explain, Verdict};
use crate::{with_field, work};

type Polynomial = Poly<Rational>;

const NO_SOLUTION: &str = "You found that the system has no solution.";

#[derive(Clone)]
struct Pair {
    locator: Polynomial,
    numerator: Polynomial,
}

/// The least solution, if there is one.
pub struct Solutions(Option<Pair>);

impl Solutions {
    pub fn of(equation: &KeyEquation) -> Self {
        Self(with_field!(&equation.field, |field| least(field, equation)))
    }

    pub fn judge(&self, equation: &KeyEquation, claim: &Claim) -> Verdict {
        let Some(least) = &self.0 else {
            let why = "No E but 0 has an N that fits it, so the system has no solution.";
            return claim.same().because(|| why.to_owned());
        };
        let Some(line) = claim.call.of_kind("solution").next() else { return claim.same() };
        let family = Family { equation, field: &equation.field, least };
        let read = |datum: Option<Datum>| datum?.poly(&equation.field);
        let from_locator = || family.with(&least.locator, &read(line.mine("locator"))?);
        let from_numerator = |datum| family.with(&least.numerator, &read(datum)?);
        let ours = family
            .with(&least.locator, &read(Some(line.ours("locator"))).unwrap_or_else(Poly::zero));
        let has_failed =
            ["locator", "numerator"].iter().any(|it| line.mine(it) == Some(Datum::Null));

        if has_failed {
            return claim.equals(Datum::Null).because(|| NO_SOLUTION.to_owned());
        }
        let theirs = from_locator().or_else(|| from_numerator(line.mine("numerator")));
        if claim.given.is_null() && ours.is_none() && theirs.is_none() {
            return Ok(());
        }
        let fitting =
            theirs.clone().or_else(|| from_numerator(line.unjudged("numerator").cloned()));
        let pair = fitting.or(ours).unwrap_or_else(|| least.clone());
        match claim.name {
            "locator" => family.locator(claim, pair),
            "numerator" => family.numerator(claim, pair, theirs.is_some()),
            _ => family.division(claim, pair, theirs.is_some()),
        }
    }
}

/// The first remainder that is low enough to be an N, with its cofactor.
fn least<F: Field>(field: &F, equation: &KeyEquation) -> Option<Pair> {
    let domain = Domain::of_distinct(field.clone(), field.elements(&equation.points).ok()?);
    let mut previous = (domain.vanishing().clone(), Poly::zero());
    let interpolant = domain.interpolate(&field.elements(&equation.values).ok()?);
    let mut last = (interpolant, Poly::new(field, vec![field.one()]));
    while last.0.degree() > Some(equation.degree + equation.errors) {
        work::go_on()?;
        let (quotient, remainder) = previous.0.div_rem(field, &last.0);
        let locator = previous.1.minus_product(field, &quotient, &last.1);
        let scale = locator.leading_inverse(field)?;
        (previous, last) = (last, (remainder.scaled(field, &scale), locator.scaled(field, &scale)));
    }
    let pair = Pair { locator: last.1.to_symbols(field), numerator: last.0.to_symbols(field) };
    (pair.locator.degree()? <= equation.errors).then_some(pair)
}

struct Family<'a> {
    equation: &'a KeyEquation,
    field: &'a AnyField,
    least: &'a Pair,
}

impl Family<'_> {
    fn most(&self) -> usize {
        self.equation.degree + self.equation.errors
    }

    /// The solution in which `part` of the least one has become `given`, if there is one.
    fn with(&self, part: &Polynomial, given: &Polynomial) -> Option<Pair> {
        if part.is_zero() || given.degree() > Some(self.most()) {
            return given.is_zero().then(|| self.least.clone());
        }
        let (factor, rest) = given.clone().div_rem(self.field, part);
        let [locator, numerator] =
            [&self.least.locator, &self.least.numerator].map(|it| it.times(self.field, &factor));
        let fits =
            locator.degree()? <= self.equation.errors && numerator.degree() <= Some(self.most());
        (rest.is_zero() && fits).then_some(Pair { locator, numerator })
    }

    fn locator(&self, claim: &Claim, fitting: Pair) -> Verdict {
        let (field, errors) = (self.field, self.equation.errors);
        let Some(given) = claim.given.poly(field) else {
            return claim.wrong(fitting.locator, "The system has a solution.");
        };
        if self.with(&self.least.locator, &given).is_some() {
            return Ok(());
        }
        let missed_error = || {
            let (message, rest) = self.least.numerator.clone().div_rem(field, &self.least.locator);
            let KeyEquation { places, points, values, degree, .. } = self.equation;
            let is_decoded = rest.is_zero() && message.degree() <= Some(*degree);
            let is_missed = |&index: &usize| {
                message.evaluate(field, &points[index]) != values[index]
                    && !given.evaluate(field, &points[index]).is_zero()
            };
            let index = (0..places.len()).take_while(|_| is_decoded).find(is_missed)?;
            let (place, x, value) =
                (places[index], short(&points[index]), given.evaluate(field, &points[index]));
            Some(format!(
                "The symbol at place {place} is wrong, so E must be 0 at its point. Yours has E({x}) = {}.",
                short(&value)
            ))
        };
        let why = match given.degree() {
            None => "E must not be 0.".to_owned(),
            Some(degree) if degree > errors => {
                format!("E may have degree {errors} at most, and yours has degree {degree}.")
            }
            _ => missed_error().unwrap_or_else(|| {
                format!(
                    "With your E, no N of degree at most {} has N(x) = y·E(x) at every point.",
                    self.most()
                )
            }),
        };
        claim.wrong(fitting.locator, why)
    }

    fn numerator(&self, claim: &Claim, fitting: Pair, has_locator: bool) -> Verdict {
        let field = self.field;
        let Some(given) = claim.given.poly(field) else {
            return claim.wrong(fitting.numerator, "The system has a solution.");
        };
        if given == fitting.numerator
            || !has_locator && self.with(&self.least.numerator, &given).is_some()
        {
            return Ok(());
        }
        let mismatch = |(x, y): (&Rational, &Rational)| {
            let (left, right) =
                (given.evaluate(field, x), field.mul(y, &fitting.locator.evaluate(field, x)));
            (left != right).then(|| {
                let [x, left, right] = [x, &left, &right].map(short);
                format!("With your E, N(x) = y·E(x) fails at x = {x}. There N({x}) = {left}, but y·E({x}) = {right}.")
            })
        };
        let why = match given.degree() {
            Some(degree) if degree > self.most() => {
                format!("N may have degree {} at most, and yours has degree {degree}.", self.most())
            }
            _ => {
                let points = self.equation.points.iter().zip(&self.equation.values);
                points.take_while(|_| has_locator).find_map(mismatch).unwrap_or_else(|| {
                    format!(
                        "With your N, no E ≠ 0 of degree at most {} has N(x) = y·E(x) at every point.",
                        self.equation.errors
                    )
                })
            }
        };
        claim.wrong(fitting.numerator, why)
    }

    fn division(&self, claim: &Claim, pair: Pair, is_theirs: bool) -> Verdict {
        let field = self.field;
        let (quotient, remainder) = pair.numerator.div_rem(field, &pair.locator);
        let is_of_some_solution = || {
            let (_, least) = self.least.numerator.clone().div_rem(field, &self.least.locator);
            claim.given.poly(field).is_some_and(|given| self.with(&least, &given).is_some())
        };
        let whose = if is_theirs { "your" } else { "any right" };
        match (claim.name, claim.line.which("power").count()) {
            ("quotient", _) => claim
                .equals(quotient)
                .because(|| format!("This is not the quotient of {whose} N and E.")),
            ("remainder", _) if !is_theirs && is_of_some_solution() => Ok(()),
            ("remainder", _) => claim
                .equals(remainder)
                .because(|| format!("This is not the remainder of {whose} N and E.")),
            ("power", Some(_)) => Ok(()),
            (_, Some(power)) => claim.equals(quotient.coefficient(field, power)).because(|| {
                format!("This is the coefficient of degree {power} in the quotient of N and E.")
            }),
            (_, None) => {
                claim.wrong(Datum::Null, "A term needs its “power”: a whole number from 0 up.")
            }
        }
    }
}
