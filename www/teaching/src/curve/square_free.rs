//! A curve over Q with each repeated factor taken once, so that it changes sign across each branch.

use decodelab::internal::Bivariate;
use decodelab::internal::algebra::roots::rational::{is_square_free, modulo, primes, square_free};
use decodelab::{Poly, Rational, Rationals};

type Curve = Bivariate<Rational>;

const Q: &Rationals = &Rationals;

/// With integer coefficients.
pub fn part(curve: &Curve) -> Curve {
    let curve = curve.clone().tidied(Q, 0);
    if is_plainly_square_free(&curve) {
        return curve;
    }
    // The factors in x alone are the vertical lines.
    let (verticals, rest) = split_content(&curve);
    let slope = Bivariate::new(
        rest.rows().iter().enumerate().skip(1).map(|(j, row)| row.scaled(Q, &j.into())).collect(),
    );
    let simple = if is_plainly_square_free(&rest) {
        rest
    } else {
        split_content(&pseudo_divide(&rest, &gcd(rest.clone(), slope)).0).1
    };
    let verticals = square_free(&verticals);
    Bivariate::new(simple.rows().iter().map(|row| row.times(Q, &verticals)).collect()).tidied(Q, 0)
}

/// A repeated factor stays repeated on any line that keeps the degree, and modulo any prime. One
/// line each way is a quick proof, and it nearly always succeeds.
fn is_plainly_square_free(curve: &Curve) -> bool {
    let Some(field) = primes().next() else { return false };
    let Some(rows) = curve.rows().iter().map(|row| modulo(row, &field)).collect::<Option<Vec<_>>>()
    else {
        return false;
    };
    let image = Bivariate::new(rows);
    let (along_y, along_x) = (
        image.at_x(&field, &271_828),
        image.divide_by_graph(&field, &Poly::new(&field, vec![314_159])).1,
    );
    let keeps_degrees = along_y.coefficients().len() == curve.rows().len()
        && along_x.degree() == Some(curve.weighted_degree(0));
    keeps_degrees && is_square_free(&field, &along_y) && is_square_free(&field, &along_x)
}

/// The common factor of the rows, and the curve without it.
fn split_content(curve: &Curve) -> (Poly<Rational>, Curve) {
    // The highest rows are the shortest, and usually settle it.
    let content = curve.rows().iter().rev().fold(Poly::zero(), |content, row| {
        if content.degree() == Some(0) { content } else { row.gcd(Q, &content) }
    });
    let rows = curve.rows().iter().map(|row| row.clone().div_rem(Q, &content).0).collect();
    (content, Bivariate::new(rows).tidied(Q, 0))
}

/// Up to a factor in x.
fn gcd(mut larger: Curve, mut smaller: Curve) -> Curve {
    while !smaller.rows().is_empty() {
        let remainder = split_content(&pseudo_divide(&larger, &smaller).1).1;
        (larger, smaller) = (smaller, remainder);
    }
    larger
}

/// Division in y, after multiplying by enough of the divisor's top row.
fn pseudo_divide(curve: &Curve, divisor: &Curve) -> (Curve, Curve) {
    let Some((top, lower)) = divisor.rows().split_last() else {
        return (divisor.clone(), curve.clone());
    };
    let (mut remainder, mut quotient) = (curve.rows().to_vec(), Vec::new());
    while let Some(leading) = (remainder.len() > lower.len()).then(|| remainder.pop()).flatten() {
        remainder.iter_mut().chain(&mut quotient).for_each(|row| *row = row.times(Q, top));
        let shift = remainder.len() - lower.len();
        for (row, term) in remainder[shift..].iter_mut().zip(lower) {
            *row = row.clone().minus_product(Q, &leading, term);
        }
        quotient.insert(0, leading);
    }
    (Bivariate::new(quotient), Bivariate::new(remainder))
}
