//! List decoding as curve fitting: every polynomial whose graph passes through enough points.

pub mod constants;
pub mod design;
pub mod factors;
pub mod interpolation;
pub mod options;
pub mod refusal;
pub mod sudan;
pub mod support;

use super::word::common_denominator;
use crate::algebra::domain::{check_elements, evaluate, too_many_points};
use crate::algebra::{field::Field, poly::Poly, rational::Rational, tree::Tree};
use crate::error::{Error, Result, counted};
use crate::trace::Probe;
use crate::{limits, work};
use design::{Design, Designer};
use itertools::Itertools;
use options::{ListOptions, RootFinding};
use refusal::Terms;
use std::cell::OnceCell;

/// Points in the plane, to be fitted by polynomials of bounded degree. An x may repeat, which is
/// list recovery, and the points may have weights, which is soft decoding.
///
/// ```
/// use decodelab::{ListOptions, PointSet, Rational, Rationals};
/// // Nine points on y = x and y = −x, and one on neither.
/// let pairs = [(-2, -2), (-1, -1), (0, 0), (1, 1), (2, 2), (-2, 2), (-1, 1), (1, -1), (2, -2), (3, 7)];
/// let points = PointSet::new(Rationals, pairs.map(|(x, y)| (x.into(), y.into())).to_vec(), 1)?;
/// let list = points.decode(&Rational::from(5), &ListOptions::default())?;
/// assert_eq!(list.len(), 2);
/// # Ok::<(), decodelab::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct PointSet<F: Field> {
    field: F,
    pairs: Vec<(F::Element, F::Element)>,
    weights: Option<Vec<Rational>>,
    degree: usize,
}

/// A polynomial that a list decoder found, and has checked against the points.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fitted<E> {
    /// The polynomial.
    pub message: Poly<E>,
    /// The number of points on its graph, or their total weight.
    pub agreement: Rational,
}

/// What is to be run. Constants need no curve, so they have no design.
pub struct Run {
    pub design: Option<Design>,
    pub agreement: Rational,
}

impl<F: Field> PointSet<F> {
    /// Distinct points, to be fitted by polynomials of degree at most `degree`.
    pub fn new(field: F, pairs: Vec<(F::Element, F::Element)>, degree: usize) -> Result<Self> {
        check_pairs(&field, &pairs).map_err(|error| error.at("pairs"))?;
        if degree >= limits::POINTS {
            return Err(Error::over_budget(format!(
                "The degree may be {} at most.",
                limits::POINTS - 1
            ))
            .at("code.degree"));
        }
        Ok(Self { field, pairs, weights: None, degree })
    }

    /// Gives each point a weight of 0 or more.
    pub fn with_weights(self, weights: Vec<Rational>) -> Result<Self> {
        check_weights(&weights, self.pairs.len()).map_err(|error| error.at("weights"))?;
        Ok(Self { weights: Some(weights), ..self })
    }

    /// Kötter and Vardy's input: `reliability[i][s]` says how likely the symbol `s` is at `xs[i]`.
    pub fn from_reliability(
        field: F,
        xs: &[F::Element],
        reliability: &[Vec<Rational>],
        degree: usize,
    ) -> Result<Self> {
        super::check_length(reliability.len(), xs.len())?;
        let (mut pairs, mut weights) = (Vec::new(), Vec::new());
        for (x, column) in xs.iter().zip(reliability) {
            for (symbol, weight) in
                column.iter().enumerate().filter(|(_, weight)| !weight.is_zero())
            {
                pairs.push((x.clone(), field.element(&symbol.into())?));
                weights.push(weight.clone());
            }
        }
        Self::new(field, pairs, degree)?.with_weights(weights)
    }

    /// Every polynomial with at least this agreement, the best first. An agreement that cannot be
    /// guaranteed is refused, with the one that can.
    pub fn decode(
        &self,
        agreement: &Rational,
        options: &ListOptions,
    ) -> Result<Vec<Fitted<F::Element>>> {
        self.run(&self.prepare(Some(agreement), options, &Terms::Agreement)?, options, Probe::off())
    }

    pub(crate) fn designer(&self) -> Result<Designer> {
        let weights = self.weights.clone().unwrap_or_else(|| vec![Rational::ONE; self.pairs.len()]);
        let scale = common_denominator(&weights, "weights")?;
        Ok(Designer::new(self.field.to_any(), &self.symbols(), &weights, scale, self.degree))
    }

    pub(crate) fn prepare(
        &self,
        agreement: Option<&Rational>,
        options: &ListOptions,
        terms: &Terms,
    ) -> Result<Run> {
        refusal::check_options(&self.field.to_any(), options)?;
        let designer = self.designer()?;
        if self.degree == 0 {
            let agreement = agreement.cloned().unwrap_or_else(|| designer.least_agreement());
            refusal::check_constants(&agreement, &designer, terms)?;
            return Ok(Run { design: None, agreement });
        }
        let design = designer
            .choose(agreement, options)
            .map_err(|short| refusal::explain(&designer, &short, agreement, options, terms))?;
        terms.check_reach(&design.guarantee)?;
        Ok(Run { agreement: agreement.unwrap_or(&design.guarantee).clone(), design: Some(design) })
    }

    #[doc(hidden)]
    pub fn run(
        &self,
        run: &Run,
        options: &ListOptions,
        probe: Probe,
    ) -> Result<Vec<Fitted<F::Element>>> {
        let advice = "Use fewer points or a lower multiplicity";
        let list = work::within(options.work_limit(), advice, || match &run.design {
            Some(design) => sudan::decode(self, design, &run.agreement, options, probe),
            None if probe.is_streaming() => constants::show(self, &run.agreement, options, probe),
            None => self.constants(&run.agreement),
        })?;
        Ok(list.into_iter().sorted_by(|a, b| b.agreement.cmp(&a.agreement)).collect_vec())
    }

    /// Degree 0 leaves the degree in y unbounded, but there the values can simply be weighed.
    pub(crate) fn constants(&self, least: &Rational) -> Vec<Fitted<F::Element>> {
        let by_y = (0..self.pairs.len()).sorted_by_key(|&point| &self.pairs[point].1).collect_vec();
        let weigh = |level: &[usize]| Fitted {
            message: Poly::new(&self.field, vec![self.pairs[level[0]].1.clone()]),
            agreement: level.iter().map(|&point| self.weight(point)).sum(),
        };
        by_y.chunk_by(|&a, &b| self.pairs[a].1 == self.pairs[b].1)
            .map(weigh)
            .filter(|found| found.agreement >= *least)
            .collect()
    }

    pub(crate) fn weight(&self, point: usize) -> Rational {
        self.weights.as_ref().map_or(Rational::ONE, |weights| weights[point].clone())
    }

    fn on_graph(&self, f: &Poly<F::Element>) -> impl Iterator<Item = usize> {
        let (xs, tree): (Vec<_>, _) =
            (self.pairs.iter().map(|(x, _)| x.clone()).collect(), OnceCell::new());
        let values =
            evaluate(&self.field, &xs, f, || tree.get_or_init(|| Tree::new(&self.field, &xs)));
        (0..xs.len()).filter(move |&point| values[point] == self.pairs[point].1)
    }

    fn measure(&self, message: Poly<F::Element>) -> Fitted<F::Element> {
        Fitted { agreement: self.on_graph(&message).map(|point| self.weight(point)).sum(), message }
    }

    pub(crate) fn symbols(&self) -> Vec<(Rational, Rational)> {
        self.pairs.iter().map(|(x, y)| (self.field.symbol(x), self.field.symbol(y))).collect()
    }
}

impl Run {
    pub fn is_complete(&self, options: &ListOptions) -> bool {
        self.design.is_none() || options.roots != RootFinding::RandomSubstitution
    }
}

fn check_pairs<F: Field>(field: &F, pairs: &[(F::Element, F::Element)]) -> Result<()> {
    if pairs.len() > limits::WORD_LENGTH {
        return Err(too_many_points());
    }
    pairs.iter().try_for_each(|(x, y)| check_elements(field, &[x.clone(), y.clone()]))?;
    let order = (0..pairs.len()).sorted_by_key(|&point| &pairs[point]).collect_vec();
    match order.windows(2).find(|two| pairs[two[0]] == pairs[two[1]]) {
        Some(&[first, second]) => Err(Error::input(format!(
            "Points {} and {} are both ({}, {}), which would count twice. An x may repeat, but not a whole point: move or remove one.",
            first + 1,
            second + 1,
            pairs[first].0,
            pairs[first].1
        ))),
        _ => Ok(()),
    }
}

fn check_weights(weights: &[Rational], points: usize) -> Result<()> {
    if weights.len() != points {
        let (points, weights) = (counted(points, "point"), counted(weights.len(), "weight"));
        return Err(Error::input(format!(
            "The problem has {points} but {weights}. Give one weight for each point."
        )));
    }
    match weights.iter().position(|weight| *weight < Rational::ZERO) {
        Some(index) => {
            Err(Error::input(format!("Weight {} is negative. Use 0 or more.", index + 1)))
        }
        None => common_denominator(weights, "weights").map(drop),
    }
}
