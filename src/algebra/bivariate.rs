//! Dense polynomials in x and y, as polynomials in y whose coefficients are polynomials in x.

use super::{field::Field, multipoly::MultiPoly, poly::Poly, rational::Rational};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Bivariate<E> {
    /// Row j is the coefficient of y^j. The last is not zero.
    rows: Vec<Poly<E>>,
}

impl<E: Clone> Bivariate<E> {
    pub fn new(mut rows: Vec<Poly<E>>) -> Self {
        while rows.last().is_some_and(Poly::is_zero) {
            rows.pop();
        }
        Self { rows }
    }

    pub fn from_table<F: Field<Element = E>>(field: &F, table: Vec<Vec<E>>) -> Self {
        Self::new(table.into_iter().map(|row| Poly::new(field, row)).collect())
    }

    pub fn rows(&self) -> &[Poly<E>] {
        &self.rows
    }

    /// The coefficient of x^i·y^j.
    pub fn coefficient<F: Field<Element = E>>(&self, field: &F, i: usize, j: usize) -> E {
        self.rows.get(j).map_or_else(|| field.zero(), |row| row.coefficient(field, i))
    }

    /// The largest i + j·`y_weight` of a term x^i·y^j.
    pub fn weighted_degree(&self, y_weight: usize) -> usize {
        self.rows
            .iter()
            .enumerate()
            .filter_map(|(j, row)| Some(row.degree()? + j * y_weight))
            .max()
            .unwrap_or(0)
    }

    /// The polynomial in y at a value of x.
    pub fn at_x<F: Field<Element = E>>(&self, field: &F, x: &E) -> Poly<E> {
        Poly::new(field, self.rows.iter().map(|row| row.evaluate(field, x)).collect())
    }

    /// The quotient by y − f(x), and the remainder, which is Q(x, f(x)).
    pub fn divide_by_graph<F: Field<Element = E>>(
        &self,
        field: &F,
        f: &Poly<E>,
    ) -> (Self, Poly<E>) {
        let negated = f.scaled(field, &field.neg(&field.one()));
        let mut rows = self.rows.clone();
        for j in (1..rows.len()).rev() {
            rows[j - 1] = rows[j - 1].clone().minus_product(field, &negated, &rows[j]);
        }
        let remainder = if rows.is_empty() { Poly::zero() } else { rows.remove(0) };
        (Self::new(rows), remainder)
    }

    /// The product with y − f(x).
    pub fn times_graph<F: Field<Element = E>>(&self, field: &F, f: &Poly<E>) -> Self {
        let mut rows = [&[Poly::zero()], self.rows.as_slice()].concat();
        for (row, old) in rows.iter_mut().zip(&self.rows) {
            *row = row.clone().minus_product(field, f, old);
        }
        Self::new(rows)
    }

    /// Q(x, y + b), by repeated synthetic division.
    pub fn shifted_in_y<F: Field<Element = E>>(&self, field: &F, b: &E) -> Self {
        let width = self.rows.iter().map(|row| row.coefficients().len()).max().unwrap_or(0);
        let padded = |row: &Poly<E>| (0..width).map(|i| row.coefficient(field, i)).collect();
        let mut table: Vec<Vec<E>> = self.rows.iter().map(padded).collect();
        for settled in 0..table.len() {
            for j in (settled + 1..table.len()).rev() {
                let (lower, upper) = table.split_at_mut(j);
                field.add_scaled(&mut lower[j - 1], b, &upper[0]);
            }
        }
        Self::from_table(field, table)
    }

    /// The terms of Q(x + a, y + b) of total degree below `order`: entry [j][i] is that of x^i·y^j.
    /// These are Hasse derivatives, which unlike ordinary ones survive a small characteristic.
    pub fn expansion<F: Field<Element = E>>(
        &self,
        field: &F,
        (a, b): (&E, &E),
        order: usize,
    ) -> Vec<Vec<E>> {
        let step = |sum: &E, at: &E, higher: &E| field.add(sum, &field.mul(at, higher));
        expansion(self.rows.iter().map(Poly::coefficients), (a, b), order, &field.zero(), step)
    }

    /// The same curve, in the scale that keeps its numbers short; see [`Field::tidy_scale`].
    pub fn tidied<F: Field<Element = E>>(self, field: &F, y_weight: usize) -> Self {
        let rank = |(j, row): &(usize, &Poly<E>)| row.degree().map(|i| (i + j * y_weight, *j));
        let leading = self
            .rows
            .iter()
            .enumerate()
            .max_by_key(rank)
            .and_then(|(_, row)| row.coefficients().last());
        let Some(leading) = leading else { return self };
        let scale = field.tidy_scale(leading, &mut self.rows.iter().flat_map(Poly::coefficients));
        Self { rows: self.rows.iter().map(|row| row.scaled(field, &scale)).collect() }
    }

    pub fn to_symbols<F: Field<Element = E>>(&self, field: &F) -> Bivariate<Rational> {
        Bivariate { rows: self.rows.iter().map(|row| row.to_symbols(field)).collect() }
    }

    pub fn to_sparse<F: Field<Element = E>>(&self, field: &F) -> MultiPoly<E> {
        let mut sparse = MultiPoly::zero(2);
        for (j, row) in self.rows.iter().enumerate() {
            sparse.set_coefficient_of_last(j, &MultiPoly::from_univariate(field, 1, 0, row));
        }
        sparse
    }
}

/// [`Bivariate::expansion`] in any ring, where `step(s, a, h)` is s + a·h.
pub fn expansion<'a, E: Clone + 'a>(
    rows: impl Iterator<Item = &'a [E]>,
    (a, b): (&E, &E),
    order: usize,
    zero: &E,
    step: impl Fn(&E, &E, &E) -> E,
) -> Vec<Vec<E>> {
    let taylor = |mut coefficients: Vec<E>, at: &E, terms: usize| {
        for settled in 0..terms {
            for power in (settled + 1..coefficients.len()).rev() {
                coefficients[power - 1] = step(&coefficients[power - 1], at, &coefficients[power]);
            }
        }
        coefficients.resize(terms, zero.clone());
        coefficients
    };
    let in_x: Vec<Vec<E>> = rows.map(|row| taylor(row.to_vec(), a, order)).collect();
    let in_y: Vec<Vec<E>> = (0..order)
        .map(|i| taylor(in_x.iter().map(|row| row[i].clone()).collect(), b, order - i))
        .collect();
    (0..order).map(|j| in_y[..order - j].iter().map(|column| column[j].clone()).collect()).collect()
}
