//! The error values, by Forney's formula.

use super::{Report, Step};
use crate::algebra::{field::Field, poly::Poly};
use crate::codes::rs::ReedSolomon;
use crate::trace::Label;
use crate::work;

/// With Ω = S·Λ cut below the number of places, u·e = −X·Ω(1/X)/Λ′(1/X). The point 0 takes what the
/// others leave of S_0.
pub(super) fn values<F: Field>(
    code: &ReedSolomon<F>,
    places: &[usize],
    (series, locator): (&Poly<F::Element>, &Poly<F::Element>),
    weights: &[F::Element],
    call: &mut Report,
) -> Option<Vec<(usize, F::Element)>> {
    let (field, points) = (code.field(), code.points());
    if places.is_empty() {
        return Some(Vec::new());
    }
    let product = series.times(field, locator);
    let evaluator = Poly::new(
        field,
        (0..places.len()).map(|power| product.coefficient(field, power)).collect(),
    );
    call.chapter(Label::named("values"));
    call.step(Label::named("evaluator"), || Step::Evaluator {
        locator: locator.to_symbols(field),
        evaluator: evaluator.to_symbols(field),
    });

    let (slope, mut left) = (locator.derivative(field), series.coefficient(field, 0));
    let (at_zero, others): (Vec<_>, Vec<_>) =
        places.iter().partition(|&&place| field.is_zero(&points[place]));
    let value = |place: usize| {
        work::go_on()?;
        let quotient = field
            .inv(&points[place])
            .map(|z| (evaluator.evaluate(field, &z), slope.evaluate(field, &z)));
        let weighted = match &quotient {
            Some((top, bottom)) => {
                field.neg(&field.mul(&field.mul(&points[place], top), &field.inv(bottom)?))
            }
            None => left.clone(),
        };
        left = field.sub(&left, &weighted);
        let error = field.mul(&weighted, &field.inv(&weights[place])?);
        call.step(Label::numbered("place", place), || Step::Value {
            place,
            quotient: quotient.map(|(top, bottom)| (field.symbol(&top), field.symbol(&bottom))),
            error: field.symbol(&error),
        });
        Some((place, error))
    };
    others.into_iter().chain(at_zero).map(value).collect()
}
