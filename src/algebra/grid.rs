//! Tables of values on a product set S^m, flat, with the last coordinate fastest.

use super::domain::Domain;
use super::field::Field;
use super::multipoly::MultiPoly;
use super::poly::Poly;
use crate::work;
use std::iter::StepBy;
use std::ops::Range;

/// The index arithmetic of a table with `side`^`variables` cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub side: usize,
    pub variables: usize,
}

impl Shape {
    pub fn cells(self) -> usize {
        self.side.pow(self.variables as u32)
    }

    /// The minimum distance of the polynomials of total degree at most `degree`.
    pub fn min_distance(self, degree: usize) -> usize {
        (self.side - degree) * self.stride(0)
    }

    /// How far apart two neighbours along `axis` are stored.
    pub fn stride(self, axis: usize) -> usize {
        self.side.pow((self.variables - 1 - axis) as u32)
    }

    /// The index into S of each coordinate of a cell.
    pub fn coordinates(self, cell: usize) -> Vec<usize> {
        (0..self.variables).map(|axis| cell / self.stride(axis) % self.side).collect()
    }

    /// The cells of the line through `cell` along `axis`.
    pub fn line(self, axis: usize, cell: usize) -> StepBy<Range<usize>> {
        let stride = self.stride(axis);
        let first = cell - cell / stride % self.side * stride;
        (first..first + stride * self.side).step_by(stride)
    }

    /// Every line along `axis`.
    pub fn lines(self, axis: usize) -> impl Iterator<Item = StepBy<Range<usize>>> {
        let stride = self.stride(axis);
        let firsts =
            (0..self.cells()).filter(move |cell| (cell / stride).is_multiple_of(self.side));
        firsts.map(move |first| self.line(axis, first))
    }
}

/// The values of `poly` on the product set.
pub fn tabulate<F: Field>(domain: &Domain<F>, poly: &MultiPoly<F::Element>) -> Vec<F::Element> {
    let (field, side) = (domain.field(), domain.points().len());
    if poly.variables() == 1 {
        return domain.evaluate(&poly.along(field, 0, &[]));
    }
    let mut table = vec![field.zero(); Shape { side, variables: poly.variables() }.cells()];
    for power in 0..poly.degree().map_or(0, |degree| degree + 1) {
        let coefficient = poly.coefficient_of_last(power);
        if coefficient.terms().len() > 0 {
            for (row, factor) in table.chunks_mut(side).zip(tabulate(domain, &coefficient)) {
                domain.add_monomial(row, &factor, power);
            }
        }
    }
    table
}

/// The one polynomial with this table that has degree below |S| in each variable.
pub fn interpolate<F: Field>(
    domain: &Domain<F>,
    variables: usize,
    table: &[F::Element],
) -> MultiPoly<F::Element> {
    let (field, shape) = (domain.field(), Shape { side: domain.points().len(), variables });
    let mut table = table.to_vec();
    for axis in 0..variables {
        for line in shape.lines(axis).take_while(|_| !work::is_spent()) {
            let values: Vec<_> = line.clone().map(|cell| table[cell].clone()).collect();
            let poly: Poly<_> = domain.interpolate(&values);
            for (power, cell) in line.enumerate() {
                table[cell] = poly.coefficient(field, power);
            }
        }
    }
    let mut poly = MultiPoly::zero(variables);
    for (cell, coefficient) in table.iter().enumerate().filter(|(_, value)| !field.is_zero(value)) {
        let exponents = shape.coordinates(cell).into_iter().map(|power| power as u32);
        poly.add_term(field, exponents.collect(), coefficient);
    }
    poly
}
