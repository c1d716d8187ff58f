//! A run on a set of points, with what its picture needs.

use crate::curve::{self, LATTICE, Sketch, Window};
use decodelab::internal::codes::curve_fit::Run;
use decodelab::internal::codes::curve_fit::sudan::{Step, Sudan};
use decodelab::internal::trace::{Frame, Probe, Recording};
use decodelab::internal::{AnyField, Bivariate, Pair, PointsProblem};
use decodelab::{
    Error, ErrorKind, Field, Poly, Problem, Rational, Rationals, Result, solve, with_field,
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Fitting {
    /// Why the agreement is out of reach. The run then shows the curve that there is.
    pub shortfall: Option<Error>,
    /// Over Q: the curve without its factors y − f(x).
    pub sketch: Sketch,
    /// Over a small finite field.
    pub zeros: Vec<(u32, u32)>,
    pub hard: Option<HardDecisions>,
}

/// Guruswami–Sudan on the heaviest symbol of each position alone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HardDecisions {
    pub agreement: Rational,
    pub list: Vec<Poly<Rational>>,
}

/// Records the run.
pub fn run(problem: &PointsProblem, probe: Probe) -> Result<Option<Error>> {
    let (asked, options) = (problem.decoder.agreement.as_ref(), problem.decoder.list_options());
    let (planned, shortfall) = match problem.prepare() {
        Ok(run) => (run.design, None),
        Err(error) if error.kind() == ErrorKind::BadInput => return Err(error),
        Err(error) => (None, Some(error)),
    };
    let fallback =
        || problem.designer().ok()?.design(options.multiplicity.unwrap_or(1), asked, &options);
    let Some(design) = planned.or_else(fallback) else {
        return Err(shortfall.unwrap_or_else(|| {
            Error::over_budget("That curve is too large to show. Use fewer points.")
        }));
    };
    let run = Run { agreement: asked.unwrap_or(&design.guarantee).clone(), design: Some(design) };
    with_field!(&problem.field, |field| drop(
        problem.point_set(field)?.run(&run, &options, probe)?
    ));
    Ok(shortfall)
}

pub fn illustrate(problem: &PointsProblem, frame: &Frame, window: Option<&Window>) -> Fitting {
    let Some(recording) = frame.read::<Sudan>() else { return Fitting::default() };
    let curve = recording
        .chapters
        .iter()
        .flatten()
        .find_map(|step| if let Step::Curve(curve) = step { Some(curve) } else { None });
    let mut fitting = Fitting {
        hard: problem.weights.as_ref().and_then(|_| hard_decisions(problem)),
        ..Fitting::default()
    };
    match (curve, &problem.field, window) {
        (Some(curve), AnyField::Rationals, Some(window)) => {
            // The app draws the graphs by itself, each in its own colour.
            let (graphs, rest) = factored(&recording).unwrap_or((&[], curve));
            let is_on_rest = |((x, y), times): &(&Pair, &usize)| {
                **times > 0 && graphs.iter().all(|(f, _)| f.evaluate(&Rationals, x) != *y)
            };
            let on_rest =
                problem.pairs.iter().zip(&recording.input.design.multiplicities).filter(is_on_rest);
            let known: Vec<_> = on_rest.map(|((x, y), _)| (x.to_f64(), y.to_f64())).collect();
            fitting.sketch = curve::sketch(rest, &known, window);
        }
        (Some(curve), AnyField::Finite(field), _) => {
            fitting.zeros = zeros(field, curve).unwrap_or_default()
        }
        _ => {}
    }
    fitting
}

type Graphs = [(Poly<Rational>, usize)];

fn factored(recording: &Recording<Sudan>) -> Option<(&Graphs, &Bivariate<Rational>)> {
    recording.chapters.iter().flatten().find_map(|step| match step {
        Step::Factor { factors, rest } => Some((&factors[..], rest)),
        _ => None,
    })
}

fn zeros(field: &decodelab::FiniteField, curve: &Bivariate<Rational>) -> Option<Vec<(u32, u32)>> {
    let size = field.size().filter(|&size| size <= LATTICE)? as u32;
    let table = curve
        .rows()
        .iter()
        .map(|row| field.elements(row.coefficients()))
        .collect::<Result<_>>()
        .ok()?;
    let curve = Bivariate::from_table(field, table);
    let column = |x: u32| {
        let section = curve.at_x(field, &x);
        (0..size).filter(move |y| section.evaluate(field, y) == 0).map(move |y| (x, y))
    };
    Some((0..size).flat_map(column).collect())
}

fn hard_decisions(problem: &PointsProblem) -> Option<HardDecisions> {
    let hard = PointsProblem {
        pairs: problem.hard_decisions(),
        weights: None,
        decoder: "guruswami-sudan".into(),
        ..problem.clone()
    };
    let solution = solve(&Problem::from(hard)).ok()?;
    let list = solution
        .list
        .into_iter()
        .filter_map(|answer| Some(Poly::new(&problem.field, answer.polynomial?)));
    Some(HardDecisions { agreement: solution.agreement?, list: list.collect() })
}
