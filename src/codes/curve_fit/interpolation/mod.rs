//! The least curve that passes through each point with its multiplicity.

mod halving;
mod kotter;
mod linear_system;

pub use linear_system::equations;

use super::options::Interpolation;
use super::support::Support;
use crate::algebra::{bivariate::Bivariate, field::Field};
use itertools::Itertools;

/// A point, with its multiplicity.
pub type Constraint<E> = (E, E, usize);

/// From this many points on, dividing and conquering is the quicker way.
pub const HALVING: usize = 32;

/// It keeps a series for each pair of candidates, which a very long list has no room for.
pub fn has_room_to_halve(support: Support) -> bool {
    2.0 * support.count() as f64 * (support.max_y as f64 + 1.0).powi(2)
        <= crate::limits::MATRIX_ENTRIES as f64
}

fn can_halve<F: Field>(field: &F, points: &[Constraint<F::Element>]) -> bool {
    field.is_finite()
        && points.len() >= HALVING
        && points.iter().all(|point| point.2 == points[0].2)
        && points.iter().map(|point| &point.0).sorted().dedup().count() == points.len()
}

/// The support has more monomials than the points have conditions, so there is such a curve.
pub fn interpolate<F: Field>(
    field: &F,
    points: &[Constraint<F::Element>],
    support: Support,
    method: Interpolation,
    progress: &dyn Fn(usize, usize),
) -> Bivariate<F::Element> {
    let table = match method {
        Interpolation::LinearSystem => linear_system::solve(field, points, support, progress),
        Interpolation::Kotter if can_halve(field, points) && has_room_to_halve(support) => {
            halving::solve(field, points, support, progress)
        }
        Interpolation::Kotter if field.size().is_some() => {
            kotter::over_field(field, points, support, progress)
        }
        Interpolation::Kotter => kotter::over_integers(field, points, support, progress),
    };
    Bivariate::from_table(field, table).tidied(field, support.y_weight as usize)
}
