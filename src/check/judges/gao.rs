//! Gao: each remainder and its locator may share any scale, and the quotients follow from those scales.

use crate::algebra::{field::Field, rational::Rational};
use crate::check::call::Line;
use crate::check::common;
use crate::check::datum::{Datum, Shape, ratio};
use crate::check::judge::{Claim, Explain, Judge, Kind, Rules, Verdict};
use crate::check::slips::Slip;
use crate::error::counted;

pub const RULES: Rules = Rules {
    algorithm: "gao",
    kinds: &[
        Kind::new("start", &[], &[]),
        Kind::new("interpolate", &[], &["vanishing", "interpolant"]),
        Kind::new("euclid", &["index"], &["quotient", "remainder", "locator", "scale"]),
        Kind::new("divide", &[], &["candidate", "leftover"]),
        common::RESULT,
    ],
    shapes: &[
        ("vanishing", Shape::Poly),
        ("interpolant", Shape::Poly),
        ("index", Shape::Count),
        ("quotient", Shape::Poly),
        ("remainder", Shape::Poly),
        ("locator", Shape::Poly),
        ("scale", Shape::Element),
        ("candidate", Shape::Poly),
        ("leftover", Shape::Poly),
    ],
    running: &["remainder", "locator"],
    judge: |_| Ok(Box::new(Gao)),
};

struct Gao;

impl Judge for Gao {
    fn judge(&self, claim: &Claim) -> Verdict {
        let interpolate = claim.call.of_kind("interpolate").find(|line| line.is_ours());
        let euclid = match (claim.kind(), interpolate) {
            ("start", _) => return claim.same(),
            ("result", _) => return common::unique_result(claim),
            (_, None) => return claim.same().because(|| common::TOO_MANY_ERASURES.to_owned()),
            (_, Some(interpolate)) => {
                let divisions =
                    claim.call.of_kind("euclid").filter(|line| line.is_ours()).collect();
                Euclid { claim, interpolate, divisions }
            }
        };
        match (claim.kind(), claim.name) {
            (_, "vanishing") => claim.multiple_of(claim.ours()).because(|| {
                "It is the product of x − point over the places that are not erased.".to_owned()
            }),
            (_, "interpolant") => claim.same().because(|| {
                "It is the polynomial of least degree through the word’s values.".to_owned()
            }),
            ("euclid", _) => euclid.division(),
            (_, "leftover") => {
                euclid.scaled(claim.ours(), euclid.scale(euclid.divisions.len() + 1))
            }
            _ => claim
                .same()
                .because(|| "It is the last remainder divided by the last locator.".to_owned()),
        }
    }
}

/// Its rows are the vanishing polynomial, the interpolant, and then one a division.
struct Euclid<'a> {
    claim: &'a Claim<'a>,
    interpolate: &'a Line,
    divisions: Vec<&'a Line>,
}

impl Euclid<'_> {
    /// The student's row over ours, if their values so far tell.
    fn scale(&self, row: usize) -> Option<Rational> {
        let of = |line: &Line, name| {
            let ours = Some(line.ours(name))
                .filter(|ours| ours.list().is_some_and(|it| !it.is_empty()))?;
            ratio(self.claim.field(), &line.mine(name)?, &ours)
        };
        let division = row.checked_sub(2).and_then(|division| self.divisions.get(division));
        match (row, division) {
            (0, _) => of(self.interpolate, "vanishing").or(Some(Rational::ONE)),
            (_, Some(line)) => of(line, "remainder").or_else(|| of(line, "locator")),
            _ => {
                let first = self.claim.call.of_kind("euclid").find(|line| !line.is_ours());
                let remainder = || {
                    ratio(
                        self.claim.field(),
                        &first?.mine("remainder")?,
                        &self.interpolate.ours("interpolant"),
                    )
                };
                let locator = || first?.mine("locator")?.numbers()?.into_iter().next();
                locator().or_else(remainder).or(Some(Rational::ONE))
            }
        }
    }

    fn scale_over(&self, top: usize, bottom: usize) -> Option<Rational> {
        let field = self.claim.field();
        Some(field.mul(&self.scale(top)?, &field.inv(&self.scale(bottom)?)?))
    }

    fn scaled(&self, ours: Datum, scale: Option<Rational>) -> Verdict {
        match scale {
            Some(scale) => self.claim.equals(ours.scaled(self.claim.field(), &scale)),
            None => self.claim.multiple_of(ours),
        }
    }

    fn division(&self) -> Verdict {
        let (claim, line) = (self.claim, self.claim.line);
        let Some(index) = line.which("index").count().filter(|_| line.is_ours()) else {
            return self.beyond();
        };
        let row = index + 1;
        match claim.name {
            "quotient" => self
                .scaled(claim.ours(), self.scale_over(row.saturating_sub(2), row - 1))
                .because(|| "It is the quotient of the two remainders before this one.".to_owned()),
            "remainder" => {
                let expected = self.fitted("remainder", "locator");
                let other = match claim.line.unjudged("index") {
                    Some(_) => "",
                    None => " That of the final division, by the locator, is called “leftover”.",
                };
                claim.multiple_of(expected).because(|| {
                    format!("It is the remainder of the two remainders before it.{other}")
                })
            }
            "locator" => self.locator(claim.ours(), self.scale(row)),
            "scale" => self
                .scaled(claim.ours(), self.scale_over(row, row.saturating_sub(2)))
                .because(|| {
                    "It is what this step’s remainder and locator were multiplied by.".to_owned()
                }),
            _ => claim.same(),
        }
    }

    /// Our value, in the scale of a later one of the student's on this line.
    fn fitted(&self, name: &str, later: &str) -> Datum {
        let (field, line) = (self.claim.field(), self.claim.line);
        let scale = line.unjudged(later).and_then(|given| ratio(field, given, &line.ours(later)));
        line.ours(name).scaled(field, &scale.unwrap_or(Rational::ONE))
    }

    fn locator(&self, ours: Datum, scale: Option<Rational>) -> Verdict {
        let (claim, field) = (self.claim, self.claim.field());
        let own = ratio(field, claim.given, &ours);
        let is_negated = own.is_some() && own == scale.as_ref().map(|scale| field.neg(scale));
        let advice = "It would be right with the opposite sign. Each locator is the one before last, less the quotient times the last.";
        let why = match own {
            Some(_) => {
                "A remainder and its locator must share their scale, so that R(x) = y·E(x) at every point."
            }
            None => "It is the locator before last, less the quotient times the last.",
        };
        self.scaled(ours, scale)
            .because(|| why.to_owned())
            .slip(|| is_negated.then(|| Slip::new("sign", advice)))
    }

    /// A step that our run lacks is right only as the pair that Euclid's algorithm starts from.
    fn beyond(&self) -> Verdict {
        let (claim, index) = (self.claim, self.claim.line.which("index"));
        let is_first = index.count() == Some(0) || index.is_null() && self.divisions.is_empty();
        let interpolant = self.interpolate.ours("interpolant");
        let has_remainder =
            claim.line.mine("remainder").is_some() && interpolant != Datum::List(Vec::new());
        match claim.name {
            "index" if is_first => Ok(()),
            "remainder" if is_first => claim.multiple_of(interpolant),
            "locator" if is_first => self.locator(vec![Rational::ONE].into(), self.scale(1).filter(|_| has_remainder)),
            _ if claim.given.is_null() => Ok(()),
            _ => claim.wrong(
                Datum::Null,
                format!(
                    "Here Euclid’s algorithm makes {}, and this is no such step. It counts them from 1. \
                     It stops at the first remainder R with 2·deg R ≤ n + degree, where n symbols are not erased.",
                    counted(self.divisions.len(), "division")
                ),
            ),
        }
    }
}
