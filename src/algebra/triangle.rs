//! Interpolation on the cells of S^m whose indices sum to at most d. They are as many as the
//! monomials of degree at most d, and their values fix the polynomial.
//!
//! Newton's divided differences of the first k points use only those points, so they can be taken
//! along each axis in turn without leaving the triangle. So can the change back to powers.

use super::field::Field;
use super::grid::Shape;
use super::multipoly::MultiPoly;

/// The triangle's cells, in the order of the word.
pub fn cells(shape: Shape, degree: usize) -> Vec<usize> {
    (0..shape.cells()).filter(|&cell| height(shape, cell) <= degree).collect()
}

fn height(shape: Shape, cell: usize) -> usize {
    (0..shape.variables).map(|axis| cell / shape.stride(axis) % shape.side).sum()
}

/// `values` has one entry for each of [`cells`], and `degree` is below the number of points.
pub fn interpolate<F: Field>(
    field: &F,
    points: &[F::Element],
    variables: usize,
    degree: usize,
    values: &[F::Element],
) -> MultiPoly<F::Element> {
    let shape = Shape { side: degree + 1, variables };
    let triangle = cells(shape, degree);
    let mut table = vec![field.zero(); shape.cells()];
    triangle.iter().zip(values).for_each(|(&cell, value)| table[cell] = value.clone());

    let mut along_each_axis = |transform: &dyn Fn(&mut [F::Element])| {
        for line in (0..variables).flat_map(|axis| shape.lines(axis)) {
            let length = shape
                .side
                .saturating_sub(line.clone().next().map_or(0, |first| height(shape, first)));
            let mut part: Vec<_> =
                line.clone().take(length).map(|cell| table[cell].clone()).collect();
            transform(&mut part);
            line.zip(part).for_each(|(cell, value)| table[cell] = value);
        }
    };
    let reciprocal = |index: usize, gap: usize| {
        field
            .inv(&field.sub(&points[index], &points[index - gap]))
            .expect("the points are distinct")
    };
    // One line needs each reciprocal once, and a table of them could outgrow the word.
    let shared: Vec<Vec<_>> = (1..if variables > 1 { shape.side } else { 0 })
        .map(|gap| (gap..shape.side).map(|index| reciprocal(index, gap)).collect())
        .collect();
    along_each_axis(&|line| {
        for gap in 1..line.len() {
            for index in (gap..line.len()).rev() {
                let scale = shared
                    .get(gap - 1)
                    .map_or_else(|| reciprocal(index, gap), |row| row[index - gap].clone());
                line[index] = field.mul(&field.sub(&line[index], &line[index - 1]), &scale);
            }
        }
    });
    along_each_axis(&|line| {
        for node in (0..line.len().saturating_sub(1)).rev() {
            let higher = line[node + 1..].to_vec();
            field.add_scaled(&mut line[node..], &field.neg(&points[node]), &higher);
        }
    });

    let mut message = MultiPoly::zero(variables);
    for cell in triangle {
        let exponents = shape.coordinates(cell).into_iter().map(|index| index as u32).collect();
        message.add_term(field, exponents, &table[cell]);
    }
    message
}
