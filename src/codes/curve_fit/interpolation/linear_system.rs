//! Interpolation as a class writes it down: one unknown for each monomial, one equation for each
//! condition.

use super::Constraint;
use crate::algebra::{field::Field, matrix};
use crate::codes::curve_fit::support::{Support, conditions};

/// The term that must vanish, and the coefficient of each unknown in it.
type Equation<E> = ((usize, usize), Vec<E>);

pub fn solve<F: Field>(
    field: &F,
    points: &[Constraint<F::Element>],
    support: Support,
    progress: &dyn Fn(usize, usize),
) -> Vec<Vec<F::Element>> {
    let count: u64 = points.iter().map(|point| conditions(point.2)).sum();
    let monomials: Vec<_> = support.monomials().take(count as usize + 1).collect();
    let rows =
        points.iter().flat_map(|point| equations(field, point, &monomials)).map(|(_, row)| row);
    let solution = matrix::first_dependency(field, rows.collect(), progress);

    let mut table: Vec<_> =
        (0..=support.max_y as usize).map(|j| vec![field.zero(); support.width(j)]).collect();
    monomials.into_iter().zip(solution).for_each(|((i, j), value)| table[j][i] = value);
    table
}

/// One point's equations. That of (u, v) says that Q(x + a, y + b) has no term in x^u·y^v.
pub fn equations<F: Field>(
    field: &F,
    (a, b, multiplicity): &Constraint<F::Element>,
    monomials: &[(usize, usize)],
) -> Vec<Equation<F::Element>> {
    // Entry [i][u] is the coefficient of x^u in (x + a)^i, by Pascal's rule in the field itself.
    let powers = |at: &F::Element, highest: Option<usize>| {
        let first =
            (0..*multiplicity).map(|u| if u == 0 { field.one() } else { field.zero() }).collect();
        let next = |row: &Vec<F::Element>| {
            let mut next: Vec<_> =
                [field.zero()].iter().chain(row).take(row.len()).cloned().collect();
            field.add_scaled(&mut next, at, row);
            Some(next)
        };
        std::iter::successors(Some(first), next).take(highest.unwrap_or(0) + 1).collect::<Vec<_>>()
    };
    let (in_x, in_y) = (
        powers(a, monomials.iter().map(|term| term.0).max()),
        powers(b, monomials.iter().map(|term| term.1).max()),
    );
    let orders = (0..*multiplicity).flat_map(|total| (0..=total).map(move |v| (total - v, v)));
    orders
        .map(|(u, v)| {
            ((u, v), monomials.iter().map(|&(i, j)| field.mul(&in_x[i][u], &in_y[j][v])).collect())
        })
        .collect()
}
