//! The judge of Sudan's and of Guruswami and Sudan's algorithm.

mod bounds;
pub mod curve;
mod multiplicities;
pub mod points;
pub mod roots;

use super::leeway;
use crate::algebra::{poly::Poly, rational::Rational};
use crate::check::call::{Call, Line};
use crate::check::datum::Shape;
use crate::check::judge::{Claim, Explain, Judge, Kind, Rules, Verdict};
use crate::check::slips::Slip;
use crate::error::{Error, Result};
use itertools::Itertools;
use points::{Points, ours, stated};
use roots::{needs_curve, needs_name, own_curve};
use std::cell::OnceCell;

pub const RULES: Rules = Rules {
    algorithm: "sudan",
    kinds: &[
        Kind::new("start", &[], &["pairs", "weights", "degree", "agreement"]),
        Kind::new("multiplicities", &[], &["multiplicity", "multiplicities"]),
        Kind::new(
            "count",
            &[],
            &["equations", "weighted_degree", "list_size", "x_degree", "unknowns"],
        ),
        Kind::new("system", &[], &["monomials"]),
        Kind::new("curve", &[], &["curve"]),
        Kind::new("degree", &[], &["curve_degree"]),
        Kind::new("roots", &[], &["roots"]),
        Kind::new("root", &["polynomial"], &["places"]).found_by_values(),
        Kind::new("keep", &["polynomial"], &["agreement", "kept"]).found_by_values(),
        Kind::new("result", &[], &["list"]),
    ],
    shapes: &[
        ("pairs", Shape::Matrix),
        ("weights", Shape::Numbers),
        ("agreement", Shape::Number),
        ("multiplicity", Shape::Count),
        ("multiplicities", Shape::Counts),
        ("equations", Shape::Count),
        ("weighted_degree", Shape::Count),
        ("list_size", Shape::Count),
        ("x_degree", Shape::Count),
        ("unknowns", Shape::Count),
        ("curve", Shape::Curve),
        ("curve_degree", Shape::Count),
        ("roots", Shape::Polys),
        ("places", Shape::Places),
        ("kept", Shape::Flag),
        ("list", Shape::Polys),
    ],
    running: &[],
    judge: |call| {
        let has_curve = call.of_kind("curve").any(Line::is_ours);
        Ok(Box::new(Sudan { points: Points::of(call)?, has_curve, own_roots: OnceCell::new() }))
    },
};

struct Sudan {
    points: Points,
    has_curve: bool,
    own_roots: OnceCell<Result<Vec<Poly<Rational>>>>,
}

impl Judge for Sudan {
    fn judge(&self, claim: &Claim) -> Verdict {
        let (points, call) = (&self.points, claim.call);
        match (claim.kind(), claim.name) {
            ("start", "weights") => leeway::number(claim, points.weights.clone()),
            ("start", "agreement") => leeway::number(claim, claim.ours()),
            ("start", _) => claim.same(),
            ("result", _) => self.list(claim),
            _ if !self.has_curve => {
                let message = "Here the degree is 0, and the decoder fits no curve. It only weighs each constant. Give the \"list\" alone.";
                Err(Error::input(message).into())
            }
            (_, "multiplicity") => points.judge_multiplicity(claim),
            (_, "multiplicities") => points.judge_multiplicities(claim),
            ("count", _) => points.judge_count(claim),
            ("system", _) => points.judge_monomials(claim),
            ("curve", _) => points.judge_written_curve(call, claim),
            ("degree", _) => self.curve_degree(claim),
            ("roots", _) => points.judge_roots(call, claim, self.own_roots(call)?),
            (_, "polynomial") => {
                let (own, usual) = (self.own_roots(call)?, self.our_roots(call));
                let why =
                    "This polynomial f is not a root of the curve, since Q(x, f(x)) is not 0.";
                points.judge_name(claim, own.unwrap_or(&usual), own.is_some(), why)
            }
            _ => self.of_root(claim),
        }
    }
}

fn strict() -> Slip {
    Slip::new(
        "strict",
        "A polynomial with exactly the agreement is kept. Compare with ≥, not with >.",
    )
}

impl Sudan {
    fn our_roots(&self, call: &Call) -> Vec<Poly<Rational>> {
        ours(call, "roots", "roots").polys(&self.points.field).unwrap_or_default()
    }

    /// Those of the student's curve, if they gave one. By the time that they are asked for, it has been judged.
    fn own_roots(&self, call: &Call) -> Result<Option<&[Poly<Rational>]>> {
        if self.own_roots.get().is_none()
            && let Some(curve) = own_curve(call)
        {
            self.own_roots.get_or_init(|| self.points.roots_of(&curve));
        }
        self.own_roots.get().map(|roots| roots.as_deref().map_err(Error::clone)).transpose()
    }

    fn curve_degree(&self, claim: &Claim) -> Verdict {
        let degree = self.points.degree;
        let Some(curve) = own_curve(claim.call) else {
            return claim
                .same()
                .or_else(|fault| claim.given.count().map_or(Err(fault), |_| needs_curve()));
        };
        let weight = curve::heaviest(&curve, degree).map(|(_, weight)| Rational::from(weight));
        claim.equals(weight).because(|| {
            format!("It is the largest i + {degree}·j among the terms x^i·y^j of your curve.")
        })
    }

    fn of_root(&self, claim: &Claim) -> Verdict {
        let (points, call) = (&self.points, claim.call);
        let is_named = claim.line.unjudged("polynomial").is_some();
        let is_in_our_order = || -> Result<bool> {
            let listed =
                stated(call, "roots", "roots").and_then(|roots| roots.polys(&points.field));
            let ours = self.our_roots(call);
            let is_same_set = |own: &[_]| own.iter().sorted().eq(ours.iter().sorted());
            Ok(listed.is_none_or(|listed| listed == ours)
                && self.own_roots(call)?.is_none_or(is_same_set))
        };
        let root = claim.line.which("polynomial").poly(&points.field);
        let is_known = is_named || is_in_our_order()?;
        let Some(root) = root.filter(|_| is_known) else { return needs_name("polynomial") };
        let (agreement, least) = (points.agreement_of(&root), &points.agreement);
        match claim.name {
            "places" => {
                let places = points.on_graph(&root);
                let weighty = places.iter().copied().filter(|&place| !points.weights[place].is_zero()).collect_vec();
                claim.equals(weighty).or_else(|_| claim.equals(places))
            }
            "agreement" => leeway::number(claim, agreement).because(|| match points.weights.iter().all(|it| *it == Rational::ONE) {
                true => "The agreement is the number of points on the polynomial’s graph.".to_owned(),
                false => "The agreement is the total weight of the points on the polynomial’s graph.".to_owned(),
            }),
            _ => claim
                .equals(agreement >= *least)
                .because(|| format!("This root has agreement {agreement}. A root is kept if it has at least {least}."))
                .slip(|| (agreement == *least && claim.given.flag() == Some(false)).then(strict)),
        }
    }

    fn list(&self, claim: &Claim) -> Verdict {
        let (points, call) = (&self.points, claim.call);
        let slip = || {
            let is =
                |polynomials: &[_]| claim.shape.equal(claim.given, &points.listing(polynomials));
            let above = points
                .list(call)
                .into_iter()
                .filter(|it| points.agreement_of(it) > points.agreement)
                .collect_vec();
            if is(&above) {
                return Some(strict());
            }
            let is_unfiltered = self.has_curve
                && self.own_roots(call).ok()?.map_or_else(|| is(&self.our_roots(call)), is);
            let advice =
                "It is the list of all the curve’s roots. Keep only those that have the agreement.";
            is_unfiltered.then(|| Slip::new("unfiltered", advice))
        };
        let rule = || {
            format!(
                "The list has each polynomial of degree at most {} whose agreement is at least {}.",
                points.degree, points.agreement
            )
        };
        claim.same().because(rule).slip(slip)
    }
}
