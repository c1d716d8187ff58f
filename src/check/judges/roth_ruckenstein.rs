//! The judge of Roth and Ruckenstein's search. It searches the student's own curve, and finds each of their
//! steps in that tree by its coefficients, so their order does not matter.

use super::sudan::curve::{Curve, dense};
use super::sudan::points::{Points, stated};
use super::sudan::roots::{naming_slip, needs_curve, needs_name};
use crate::algebra::{field::Field, poly::Poly, rational::Rational};
use crate::check::call::Call;
use crate::check::datum::{Datum, Shape, ratio};
use crate::check::difference::short;
use crate::check::judge::{Claim, Explain, Judge, Kind, Rules, Verdict};
use crate::codes::curve_fit::factors::roth_ruckenstein::{self, RothRuckenstein, Step};
use crate::error::{Error, Result};
use crate::trace::{Cursor, Probe};
use crate::with_field;
use std::cell::OnceCell;
use std::collections::BTreeMap;

pub const RULES: Rules = Rules {
    algorithm: "roth-ruckenstein",
    kinds: &[
        Kind::new("start", &[], &["curve", "degree"]),
        Kind::new("branch", &["prefix"], &["equation", "roots"]).found_by_values(),
        Kind::new("test", &["polynomial"], &["is_root"]).found_by_values(),
        Kind::new("result", &[], &["roots"]),
    ],
    shapes: &[
        ("curve", Shape::Curve),
        ("prefix", Shape::Elements),
        ("equation", Shape::Poly),
        ("branch.roots", Shape::ElementSet),
        ("is_root", Shape::Flag),
        ("result.roots", Shape::Polys),
    ],
    running: &[],
    judge: |call| Ok(Box::new(Search { points: Points::of(sudan(call))?, tree: OnceCell::new() })),
};

/// The search is always a sub-call of Sudan's algorithm.
fn sudan<'a>(call: &'a Call<'a>) -> &'a Call<'a> {
    call.outer.unwrap_or(call)
}

struct Search {
    points: Points,
    /// Made after the start has been judged, since the curve may be given there.
    tree: OnceCell<Result<Tree>>,
}

#[derive(Default)]
struct Tree {
    /// The equation and its roots, by prefix.
    branches: BTreeMap<Vec<Rational>, (Poly<Rational>, Vec<Rational>)>,
    /// Whether each polynomial that is reached is a root.
    leaves: BTreeMap<Poly<Rational>, bool>,
    /// Whether it is of a curve that the student gave.
    is_own: bool,
    /// Whether it is that of our curve, so that our order of steps means something.
    is_ours: bool,
}

impl Judge for Search {
    fn judge(&self, claim: &Claim) -> Verdict {
        let (points, outer) = (&self.points, sudan(claim.call));
        match (claim.kind(), claim.name, stated(outer, "curve", "curve")) {
            ("start", "curve", None) => return points.judge_written_curve(outer, claim),
            ("start", "curve", Some(own)) => {
                return claim
                    .multiple_of(own)
                    .because(|| "The search begins with the curve that you found.".to_owned());
            }
            ("start", ..) => return claim.same(),
            _ => {}
        }
        let tree =
            self.tree.get_or_init(|| self.grow(claim.call)).as_ref().map_err(Error::clone)?;
        let is_named = |name| tree.is_ours || claim.line.unjudged(name).is_some();
        match (claim.kind(), claim.name) {
            ("branch", "prefix") => self.prefix(claim, tree),
            ("branch", _) => {
                let prefix = claim.line.which("prefix").numbers().filter(|_| is_named("prefix"));
                let branch = prefix.as_ref().and_then(|prefix| tree.branches.get_key_value(prefix));
                branch.map_or_else(
                    || needs_name("prefix"),
                    |(prefix, branch)| self.branch(claim, tree, prefix, branch),
                )
            }
            ("test", "polynomial") => {
                let leaves: Vec<_> = tree.leaves.keys().cloned().collect();
                let why = "The search does not reach this polynomial. Each of its coefficients must be a root of that branch’s equation.";
                points.judge_name(claim, &leaves, tree.is_own, why)
            }
            ("test", _) => {
                let polynomial = claim
                    .line
                    .which("polynomial")
                    .poly(&points.field)
                    .filter(|_| is_named("polynomial"));
                let Some((polynomial, &is_root)) =
                    polynomial.and_then(|it| tree.leaves.get_key_value(&it))
                else {
                    return needs_name("polynomial");
                };
                let value = if is_root { "is 0" } else { "is not 0" };
                let verdict = claim
                    .equals(is_root)
                    .because(|| format!("For this polynomial f, Q(x, f(x)) {value}."));
                let is_certain =
                    tree.is_own || claim.given.is_null() || points.list(outer).contains(polynomial);
                if verdict.is_ok() || is_certain { verdict } else { needs_curve() }
            }
            _ => {
                let roots: Vec<_> =
                    tree.leaves.iter().filter(|leaf| *leaf.1).map(|leaf| leaf.0.clone()).collect();
                points.judge_roots(outer, claim, tree.is_own.then_some(&roots))
            }
        }
    }
}

impl Search {
    fn grow(&self, call: &Call) -> Result<Tree> {
        let (field, ours) = (&self.points.field, call.start().ours("curve"));
        let own = call.start().mine("curve").or_else(|| stated(sudan(call), "curve", "curve"));
        let is_ours = own.as_ref().is_none_or(|own| ratio(field, own, &ours).is_some());
        let mut tree = Tree { is_own: own.is_some(), is_ours, ..Tree::default() };
        for step in own.unwrap_or(ours).terms().map_or(Ok(Vec::new()), |curve| self.steps(curve))? {
            match step {
                Step::Branch { prefix, equation, roots } => {
                    drop(tree.branches.insert(prefix, (equation, roots)))
                }
                Step::Test { coefficients, is_factor } => {
                    tree.leaves.extend([(Poly::new(field, coefficients), is_factor)])
                }
                _ => {}
            }
        }
        Ok(tree)
    }

    fn steps(&self, curve: &Curve) -> Result<Vec<Step>> {
        let (mut frames, cursor) = (Vec::new(), Cursor::default());
        with_field!(&self.points.field, |field| {
            roth_ruckenstein::find(
                field,
                &dense(field, curve)?,
                self.points.degree,
                Probe::recording(&mut frames, &cursor, 0),
            );
        });
        let recording = frames.first().and_then(|frame| frame.read::<RothRuckenstein>());
        Ok(recording.into_iter().flat_map(|recording| recording.chapters).flatten().collect())
    }

    fn prefix(&self, claim: &Claim, tree: &Tree) -> Verdict {
        let is_branch = |prefix: &Datum| {
            prefix.numbers().is_some_and(|prefix| tree.branches.contains_key(&prefix))
        };
        if is_branch(claim.given) {
            return Ok(());
        }
        let degree = self.points.degree;
        let Some(prefix) = claim.given.numbers().filter(|prefix| prefix.len() <= degree) else {
            let why = format!(
                "A prefix lists the coefficients that are chosen before this branch. It has from 0 to {degree} of them."
            );
            return claim.wrong(Datum::Null, why);
        };
        if !tree.is_own {
            return needs_curve();
        }
        let reached = (0..prefix.len())
            .rev()
            .find(|&length| tree.branches.contains_key(&prefix[..length]))
            .unwrap_or(0);
        let why = format!(
            "The search does not reach this prefix. Its coefficient of degree {reached} is not a root of the equation after {}.",
            short(&Datum::from(prefix[..reached].to_vec()))
        );
        let is_alike = |other: &&Vec<Rational>| {
            other.len() == prefix.len() && other.starts_with(&prefix[..reached])
        };
        claim
            .wrong(tree.branches.keys().find(is_alike).cloned(), why)
            .slip(|| naming_slip(claim, is_branch))
    }

    fn branch(
        &self,
        claim: &Claim,
        tree: &Tree,
        prefix: &[Rational],
        (equation, roots): &(Poly<Rational>, Vec<Rational>),
    ) -> Verdict {
        let field = &self.points.field;
        let verdict = match claim.name {
            "equation" => claim.multiple_of(equation.clone()).because(|| {
                let inner = match prefix.len() {
                    0 => "y".to_owned(),
1 => "prefix(x) + x·y".to_owned(),
                    chosen => format!("prefix(x) + x^{chosen}·y"),
                };
                format!("The equation is the polynomial in y that goes with the lowest power of x in Q(x, {inner}).")
            }),
            _ => claim.equals(roots.clone()).because(|| format!("They are the roots in {field} of this branch’s equation.")),
        };
        if verdict.is_ok()
            || tree.is_own
            || claim.given.is_null()
            || claim.line.mine("equation").is_some()
        {
            return verdict;
        }
        // Whatever the curve, the search must go on along each listed polynomial.
        let listed = self.points.list(sudan(claim.call));
        let next =
            listed.iter().map(|it| self.points.padded(it)).filter(|it| it.starts_with(prefix));
        let is_lost = |next: &Rational| match claim.name {
            "equation" => claim.given.poly(field).is_none_or(|given| {
                given.is_zero() || !field.is_zero(&given.evaluate(field, next))
            }),
            _ => claim.given.numbers().is_none_or(|given| !given.contains(next)),
        };
        if next.filter_map(|it| it.get(prefix.len()).cloned()).any(|next| is_lost(&next)) {
            verdict
        } else {
            needs_curve()
        }
    }
}
