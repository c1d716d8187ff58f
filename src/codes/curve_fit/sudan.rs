//! Sudan's algorithm, with Guruswami and Sudan's multiplicities.
//!
//! Fit a curve Q(x, y) = 0 through the points. For a polynomial f, Q(x, f(x)) has a zero of order r
//! at each point of multiplicity r on f's graph. If those outnumber its degree, y − f(x) divides Q.

use super::design::Design;
use super::interpolation::interpolate;
use super::options::ListOptions;
use super::{Fitted, PointSet, factors};
use crate::algebra::{bivariate::Bivariate, field::Field, poly::Poly, rational::Rational};
use crate::trace::{Algorithm, Label, Probe};
use crate::work;
use serde::{Deserialize, Serialize};

pub struct Sudan;

impl Algorithm for Sudan {
    const NAME: &'static str = "sudan";
    type Input = Input;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Input {
    pub pairs: Vec<(Rational, Rational)>,
    pub weights: Option<Vec<Rational>>,
    pub degree: usize,
    pub agreement: Rational,
    pub design: Design,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start,
    /// Only where some multiplicity is not 1.
    Assign,
    Count,
    System,
    Curve(Bivariate<Rational>),
    /// Along any message, the curve is a polynomial in x of no more than its weighted degree.
    Degree,
    /// The curve is the product of each y − f(x) to its power, and the rest.
    Factor {
        factors: Vec<(Poly<Rational>, usize)>,
        rest: Bivariate<Rational>,
    },
    /// A factor, with the points on its graph.
    Lift {
        factor: usize,
        on: Vec<usize>,
    },
    Keep {
        factor: usize,
        agreement: Rational,
        is_kept: bool,
    },
    Finish,
}

pub(crate) fn decode<F: Field>(
    points: &PointSet<F>,
    design: &Design,
    agreement: &Rational,
    options: &ListOptions,
    probe: Probe,
) -> Vec<Fitted<F::Element>> {
    let field = &points.field;
    let mut call = probe.open::<Sudan>(|| Input {
        pairs: points.symbols(),
        weights: points.weights.clone(),
        degree: points.degree,
        agreement: agreement.clone(),
        design: design.clone(),
    });
    call.chapter(Label::named("count"));
    call.step(Label::named("points"), || Step::Start);
    if points.weights.is_some() || design.multiplicity > 1 {
        call.step(Label::named("multiplicities"), || Step::Assign);
    }
    call.step(Label::named("monomials"), || Step::Count);

    call.chapter(Label::named("interpolate"));
    call.step(Label::named("system"), || Step::System);
    let constraints =
        points.pairs.iter().zip(&design.multiplicities).filter(|(_, times)| **times > 0);
    let constraints: Vec<_> =
        constraints.map(|((x, y), &times)| (x.clone(), y.clone(), times)).collect();
    let curve =
        interpolate(field, &constraints, design.support, options.interpolation, &|done, total| {
            call.progress(done, total)
        });
    if work::is_spent() {
        return Vec::new();
    }
    call.step(Label::named("curve"), || Step::Curve(curve.to_symbols(field)));

    call.step(Label::named("degree"), || Step::Degree);

    call.chapter(Label::named("factor"));
    // Only the usual root finder has steps to show.
    let (usual, detour) = (ListOptions::default(), call.detour());
    let options = if call.is_recorded() { &usual } else { options };
    let found =
        factors::find(field, &curve, points.degree, options, call.call(Label::named("roots")));
    drop(detour);
    call.step(Label::named("roots"), || factored(field, &curve, &found));
    for (factor, f) in found.iter().enumerate() {
        call.step(Label::numbered("factor", factor), || Step::Lift {
            factor,
            on: points.on_graph(f).collect(),
        });
    }

    call.chapter(Label::named("check"));
    let mut list = Vec::new();
    for (factor, message) in found.into_iter().enumerate() {
        let fitted = points.measure(message);
        let is_kept = fitted.agreement >= *agreement;
        call.step(Label::numbered("factor", factor), || Step::Keep {
            factor,
            agreement: fitted.agreement.clone(),
            is_kept,
        });
        list.extend(is_kept.then_some(fitted));
    }
    call.step(Label::named("result"), || Step::Finish);
    list
}

fn factored<F: Field>(
    field: &F,
    curve: &Bivariate<F::Element>,
    found: &[Poly<F::Element>],
) -> Step {
    let mut rest = curve.clone();
    let with_power = |f: &Poly<F::Element>| {
        let divide = |curve: &Bivariate<F::Element>| {
            Some(curve.divide_by_graph(field, f)).filter(|(_, left)| left.is_zero())
        };
        let mut power = 0;
        while let Some((quotient, _)) = divide(&rest).filter(|_| !work::is_spent()) {
            (rest, power) = (quotient, power + 1);
        }
        (f.to_symbols(field), power)
    };
    Step::Factor { factors: found.iter().map(with_power).collect(), rest: rest.to_symbols(field) }
}
