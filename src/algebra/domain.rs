//! Evaluation and interpolation on a fixed set of points, with tables shared by every word.

use super::field::Field;
use super::poly::Poly;
use crate::error::{Error, Result};
use crate::limits;
use crate::sort::sorted_by;
use std::sync::OnceLock;

/// Up to this many points an n × n table is kept: 4 MB over a finite field.
const TABLE_POINTS: usize = 1024;

type Table<E> = OnceLock<Vec<Vec<E>>>;

/// Distinct points of a field. Tables are built when first needed, so making one is cheap.
#[derive(Debug)]
pub struct Domain<F: Field> {
    field: F,
    points: Vec<F::Element>,
    vanishing: OnceLock<Poly<F::Element>>,
    weights: OnceLock<Vec<F::Element>>,
    /// Row j is the polynomial that is 1 at point j and 0 at the others.
    lagrange: Table<F::Element>,
    /// Entry k is the k-th power of each point.
    powers: Vec<OnceLock<Vec<F::Element>>>,
}

impl<F: Field> Domain<F> {
    pub fn new(field: F, points: Vec<F::Element>) -> Result<Self> {
        check_points(&field, &points).map_err(|error| error.at("code.points"))?;
        let powers =
            vec![OnceLock::new(); if points.len() <= TABLE_POINTS { points.len() } else { 0 }];
        Ok(Self {
            field,
            points,
            vanishing: OnceLock::new(),
            weights: OnceLock::new(),
            lagrange: OnceLock::new(),
            powers,
        })
    }

    pub fn field(&self) -> &F {
        &self.field
    }

    pub fn points(&self) -> &[F::Element] {
        &self.points
    }

    /// The monic polynomial whose roots are the points.
    pub fn vanishing(&self) -> &Poly<F::Element> {
        self.vanishing.get_or_init(|| Poly::with_roots(&self.field, &self.points))
    }

    /// For each point, 1 over the product of its differences from the others. Weighted by these,
    /// the values of any polynomial of degree below n − 1 add up to 0.
    pub fn weights(&self) -> &[F::Element] {
        self.weights.get_or_init(|| {
            let slopes = self.evaluate(&self.vanishing().derivative(&self.field));
            slopes
                .iter()
                .map(|slope| self.field.inv(slope).expect("the points are distinct"))
                .collect()
        })
    }

    /// `values += factor · x^exponent`, at each point x.
    pub fn add_monomial(&self, values: &mut [F::Element], factor: &F::Element, exponent: usize) {
        match self.kept_powers(exponent) {
            Some(powers) => self.field.add_scaled(values, factor, powers),
            None => self.field.add_scaled(values, factor, &self.raised(exponent)),
        }
    }

    pub fn evaluate(&self, poly: &Poly<F::Element>) -> Vec<F::Element> {
        if poly.coefficients().len() > self.powers.len() {
            return self.points.iter().map(|point| poly.evaluate(&self.field, point)).collect();
        }
        let powers = (0..).map_while(|exponent| self.kept_powers(exponent));
        self.field.combination(self.points.len(), poly.coefficients().iter().zip(powers))
    }

    /// Σ value·point^j, for each j below `count`.
    pub fn power_sums(&self, values: &[F::Element], count: usize) -> Vec<F::Element> {
        let field = &self.field;
        let mut terms = values.to_vec();
        let next = |_| {
            let sum = terms.iter().fold(field.zero(), |sum, term| field.add(&sum, term));
            terms
                .iter_mut()
                .zip(&self.points)
                .for_each(|(term, point)| *term = field.mul(term, point));
            sum
        };
        (0..count).map(next).collect()
    }

    /// The polynomial of least degree that takes these values.
    pub fn interpolate(&self, values: &[F::Element]) -> Poly<F::Element> {
        let (field, n) = (&self.field, self.points.len());
        if n <= TABLE_POINTS {
            let table =
                self.lagrange.get_or_init(|| (0..n).map(|index| self.basis(index)).collect());
            return Poly::new(
                field,
                field.combination(n, values.iter().zip(table.iter().map(Vec::as_slice))),
            );
        }
        let mut sum = vec![field.zero(); n];
        values
            .iter()
            .enumerate()
            .for_each(|(index, value)| field.add_scaled(&mut sum, value, &self.basis(index)));
        Poly::new(field, sum)
    }

    fn kept_powers(&self, exponent: usize) -> Option<&[F::Element]> {
        Some(self.powers.get(exponent)?.get_or_init(|| self.raised(exponent)))
    }

    fn raised(&self, exponent: usize) -> Vec<F::Element> {
        self.points.iter().map(|point| self.field.pow(point, exponent as u64)).collect()
    }

    fn basis(&self, index: usize) -> Vec<F::Element> {
        let (field, point) = (&self.field, &self.points[index]);
        let others = self.vanishing().without_root(field, point);
        let mut basis = vec![field.zero(); self.points.len()];
        field.add_scaled(&mut basis, &self.weights()[index], others.coefficients());
        basis
    }
}

pub fn check_points<F: Field>(field: &F, points: &[F::Element]) -> Result<()> {
    if points.is_empty() {
        return Err(Error::input("There are no points. Give at least one, such as 0, 1, 2."));
    }
    if points.len() > limits::POINTS {
        return Err(too_many_points());
    }
    check_elements(field, points)?;
    let places = sorted_by(0..points.len(), |&a, &b| points[a].cmp(&points[b]));
    match places.windows(2).find(|pair| points[pair[0]] == points[pair[1]]) {
        Some(&[first, second]) => Err(Error::input(format!(
            "The point {} is repeated, in places {} and {}. The points must all differ: remove or change one.",
            points[first],
            first + 1,
            second + 1
        ))),
        _ => Ok(()),
    }
}

pub fn too_many_points() -> Error {
    Error::over_budget(format!(
        "That is too many points: a code may have {} at most.",
        limits::POINTS
    ))
}

/// Refuses values that a caller made up outside the field.
pub fn check_elements<F: Field>(field: &F, values: &[F::Element]) -> Result<()> {
    match values.iter().find(|value| !field.contains(value)) {
        Some(stray) => field.element(&field.symbol(stray)).map(drop),
        None => Ok(()),
    }
}
