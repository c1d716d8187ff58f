//! The usual slips. One is named only where undoing it makes the value right.

use super::call::Line;
use super::datum::{Datum, Shape, trimmed};
use super::judge::{Claim, Judge};
use crate::algebra::field::{AnyField, Field};
use crate::algebra::{multipoly::MultiPoly, rational::Rational};
use crate::limits;
use std::collections::BTreeMap;

#[derive(Clone, Debug)]
pub struct Slip {
    pub name: &'static str,
    /// Whole sentences that say what to change.
    pub advice: String,
}

impl Slip {
    pub fn new(name: &'static str, advice: impl Into<String>) -> Self {
        Self { name, advice: advice.into() }
    }
}

/// The first slip whose undoing satisfies the judge.
pub fn find(judge: &dyn Judge, claim: &Claim) -> Option<Slip> {
    // Each slip takes a copy of the value.
    if claim.given.list().is_some_and(|items| items.len() > limits::POINTS) {
        return None;
    }
    let (points, length) = points_and_length(claim.call.start());
    let context = Context { field: claim.field(), points: &points, length };
    let is_right =
        |given: &Datum| given != claim.given && judge.judge(&Claim { given, ..*claim }).is_ok();
    let undone = context.undo(claim.shape, claim.given).into_iter();
    undone.filter(|(_, undone)| is_right(undone)).map(|(slip, _)| slip).next()
}

pub fn points_and_length(start: &Line) -> (Vec<Rational>, usize) {
    let points = start.ours("points").numbers().unwrap_or_default();
    let length = start.ours("word").list().map_or(points.len(), <[_]>::len);
    (points, length)
}

pub struct Context<'a> {
    pub field: &'a AnyField,
    pub points: &'a [Rational],
    /// Of the word.
    pub length: usize,
}

impl Context<'_> {
    /// Each slip that a value of this shape may show, with the value as it would be without it.
    pub fn undo(&self, shape: Shape, given: &Datum) -> Vec<(Slip, Datum)> {
        use Shape::*;
        let field = self.field;
        let mut undone = match shape {
            Poly | Polys => self.of_polynomials(shape, given),
            Place | Places => self.of_places(given),
            Elements | Numbers => {
                let advice = "It would be right in the opposite order. Reverse the list.";
                vec![(Slip::new("reversed", advice), reversed(given, false))]
            }
            Terms | Slice | Curve => {
                let advice = "It would be right with its variables in the opposite order. The first exponent is that of x.";
                Vec::from_iter(swapped(field, given).map(|it| (Slip::new("swapped", advice), it)))
            }
            _ => Vec::new(),
        };
        if matches!(shape, Element | Elements | ElementSet | Terms | Slice | Curve) {
            undone.push(self.negated(given));
        }
        if matches!(shape, Number | Numbers) || field.size().is_none() {
            let advice = "It looks like the right value, rounded. Compute with exact fractions, and write them as \"1/3\".";
            undone.push((Slip::new("rounded", advice), given.map(field, &unrounded)));
        }
        undone
    }

    fn negated(&self, given: &Datum) -> (Slip, Datum) {
        let advice = "It would be right with the opposite sign. Look for a minus that is missing, or a subtraction the wrong way round.";
        (Slip::new("sign", advice), given.map(self.field, &|number| self.field.neg(number)))
    }

    fn of_polynomials(&self, shape: Shape, given: &Datum) -> Vec<(Slip, Datum)> {
        let each = |change: &dyn Fn(&Datum) -> Datum| match (shape, given) {
            (Shape::Polys, Datum::List(polys)) => Datum::List(polys.iter().map(change).collect()),
            _ => change(given),
        };
        let mirrored = Slip::new(
            "sign",
            "It would be right with the sign of every other coefficient changed. The factor with the root a is (x − a), not (x + a).",
        );
        let mut undone = vec![
            (backwards(), each(&|poly| reversed(poly, false))),
            (backwards(), each(&|poly| reversed(poly, true))),
            self.negated(given),
        ];
        // A list holds messages, which nobody builds from their roots.
        undone.extend((shape == Shape::Poly).then(|| (mirrored, self.with_roots_negated(given))));
        undone
    }

    /// The leading coefficient stays.
    fn with_roots_negated(&self, poly: &Datum) -> Datum {
        let Some(mut coefficients) = poly.list().map(|list| trimmed(list).to_vec()) else {
            return Datum::Null;
        };
        for coefficient in coefficients.iter_mut().rev().skip(1).step_by(2) {
            *coefficient = self.negated(coefficient).1;
        }
        Datum::List(coefficients)
    }

    fn of_places(&self, given: &Datum) -> Vec<(Slip, Datum)> {
        let (length, one) = (Rational::from(self.length), Rational::ONE);
        let each = |change: &dyn Fn(&Rational) -> Rational| given.map(self.field, change);
        let places: BTreeMap<_, _> = self.points.iter().zip(0usize..).collect();
        let from_the_end = Slip::new(
            "from-the-end",
            "It would be right if counted from the other end of the word. Place 0 is the first symbol in the list, whichever power of x that is.",
        );
        let mut undone = vec![
            (from_one(), each(&|place| place - &one)),
            (from_the_end, each(&|place| &(&length - &one) - place)),
        ];
        if places.len() == self.length {
            let advice = "It would be right as the code’s points. Give the place of each point in the list, counted from 0.";
            let place_of =
                |point: &Rational| places.get(point).map_or(-Rational::ONE, |&it| it.into());
            undone.push((Slip::new("points", advice), each(&place_of)));
        }
        undone
    }
}

pub fn backwards() -> Slip {
    Slip::new(
        "reversed",
        "It would be right with its coefficients in the opposite order. The constant comes first.",
    )
}

pub fn from_one() -> Slip {
    Slip::new("from-one", "It would be right if counting began at 1. Count from 0.")
}

/// `is_trimmed` drops the trailing zeros first, so that they do not become leading ones.
pub fn reversed(list: &Datum, is_trimmed: bool) -> Datum {
    let items = list.list().map(|items| if is_trimmed { trimmed(items) } else { items });
    items.map(|items| items.iter().rev().cloned().collect::<Vec<_>>()).into()
}

fn swapped(field: &AnyField, given: &Datum) -> Option<Datum> {
    let given = given.terms()?;
    let terms = given.terms().map(|(exponents, coefficient)| {
        (exponents.iter().rev().copied().collect(), coefficient.clone())
    });
    MultiPoly::from_terms(field, given.variables(), terms).ok().map(Datum::Terms)
}

/// The simple fraction that a float was probably rounded from, by its continued fraction.
fn unrounded(number: &Rational) -> Rational {
    const CLOSE: f64 = 1e-11;
    const LARGEST: f64 = 1e9;
    let (value, mut rest) = (number.to_f64(), number.to_f64());
    let (mut last, mut now) = ((0.0, 1.0), (1.0, 0.0));
    while rest.abs() < LARGEST && now.1 < LARGEST {
        let whole = rest.floor();
        (last, now) = (now, (whole * now.0 + last.0, whole * now.1 + last.1));
        if (now.0 / now.1 - value).abs() <= CLOSE * value.abs().max(1.0) {
            return Rational::new(now.0 as i64, now.1 as i64).unwrap_or_else(|| number.clone());
        }
        rest = 1.0 / (rest - whole);
    }
    number.clone()
}

/// A usual slip that turns the student's places into these, for a judge that has rarer ones to try next.
pub fn of_places(claim: &Claim, right: &[usize]) -> Option<Slip> {
    let (points, length) = points_and_length(claim.call.start());
    let (field, right) = (claim.field(), Datum::from(right.to_vec()));
    let mut undone = Context { field, points: &points, length }.of_places(claim.given).into_iter();
    undone.find(|(_, undone)| claim.shape.equal(undone, &right)).map(|(slip, _)| slip)
}
