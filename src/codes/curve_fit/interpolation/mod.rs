//! The least curve that passes through each point with its multiplicity.

mod halving;
mod kotter;
mod linear_system;

pub use linear_system::equations;

use super::options::Interpolation;
use super::support::Support;
use crate::algebra::{bivariate::Bivariate, field::Field};

/// A point, with its multiplicity.
pub type Constraint<E> = (E, E, usize);

/// From this many points on, dividing and conquering is the quicker way.
pub const HALVING: usize = 32;

fn can_halve<F: Field>(field: &F, points: &[Constraint<F::Element>]) -> bool {
    field.is_finite()
        && points.len() >= HALVING
        && points.iter().all(|point| point.2 == points[0].2)
        && crate::sort::distinct(points.iter().map(|point| &point.0)).len() == points.len()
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
        Interpolation::Kotter if can_halve(field, points) => {
            halving::solve(field, points, support, progress)
        }
        Interpolation::Kotter if field.size().is_some() => {
            kotter::over_field(field, points, support, progress)
        }
        Interpolation::Kotter => kotter::over_integers(field, points, support, progress),
    };
    Bivariate::from_table(field, table).tidied(field, support.y_weight as usize)
}
