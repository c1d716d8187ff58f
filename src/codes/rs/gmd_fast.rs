//! All of Forney's thresholds in one pass, by Welch and Berlekamp's rational interpolation.
//!
//! Take the points in, surest first, keeping the two least pairs (N, E) with N = E·word at those so
//! far: one that leads in N, and one in E. Where a threshold would decode, the second is (P·E, E)
//! for the locator E of the errors taken in. The pairs are kept as values, so that a candidate's
//! errors can be read off, and weighed, without dividing.

use super::{LineFit, ReedSolomon};
use crate::algebra::{field::Field, poly::Poly, tree::Tree};
use crate::codes::word::Word;
use crate::work;
use itertools::Itertools;

struct Pair<E> {
    /// The degree of N, or that of E plus d.
    rank: usize,
    /// N − E·word, and E, at each point in the order of taking.
    gaps: Vec<E>,
    locator: Vec<E>,
}

pub(crate) fn decode<F: Field>(
    code: &ReedSolomon<F>,
    word: &Word<F::Element>,
) -> Option<LineFit<F>> {
    work::start_call(word.len())?;
    let (field, values) = (code.field(), code.unscaled(word));
    let mended = |wrong: &[usize]| {
        let points: Vec<_> = wrong.iter().map(|&place| code.points()[place].clone()).collect();
        let (locator, mut product) = (Tree::new(field, &points).product, values.clone());
        field.scale_by_gaps(&mut product, &code.domain.evaluate(&locator), &field.zero());
        let (quotient, remainder) = code.domain.interpolate(&product).div_rem(field, &locator);
        code.accept(quotient, &remainder, word)
    };
    // Often every symbol is right, however unsure.
    code.accept(code.domain.interpolate(&values), &Poly::zero(), word)
        .or_else(|| mended(&wrong_places(code, word, &values)?))
}

/// Where the near codeword differs from the symbols, erased or not.
fn wrong_places<F: Field>(
    code: &ReedSolomon<F>,
    word: &Word<F::Element>,
    values: &[F::Element],
) -> Option<Vec<usize>> {
    let (field, doubts, n) = (code.field(), word.doubts(), word.len());
    let order = (0..n).sorted_by_key(|&place| &doubts[place]).collect_vec();
    let points: Vec<_> = order.iter().map(|&place| code.points()[place].clone()).collect();
    let mut pairs = [
        Pair { rank: 0, gaps: vec![field.one(); n], locator: vec![field.zero(); n] },
        Pair {
            rank: code.degree,
            gaps: order.iter().map(|&place| field.neg(&values[place])).collect(),
            locator: vec![field.one(); n],
        },
    ];
    let mut is_weighed = false;
    for next in (0..n).take_while(|&next| !word.is_erased(order[next])) {
        work::go_on()?;
        let faulty = [0, 1].into_iter().filter(|&index| !field.is_zero(&pairs[index].gaps[next]));
        let least = faulty.min_by_key(|&index| pairs[index].rank)?;
        is_weighed &= field.is_zero(&pairs[1].gaps[next]);
        let [first, second] = &mut pairs;
        let (pivot, other) = if least == 0 { (first, second) } else { (second, first) };
        let factor = field.neg(&field.mul(&other.gaps[next], &field.inv(&pivot.gaps[next])?));
        field.add_scaled(&mut other.gaps[next..], &factor, &pivot.gaps[next..]);
        field.scale_by_gaps(&mut pivot.gaps[next..], &points[next..], &points[next]);
        // Until the first d + 1 points are in, the one E stays 0 and the other 1.
        if least == 1 || pivot.rank > code.degree {
            field.add_scaled(&mut other.locator, &factor, &pivot.locator);
            field.scale_by_gaps(&mut pivot.locator, &points, &points[next]);
        }
        pivot.rank += 1;

        let [Pair { rank: other_rank, .. }, Pair { rank, gaps, locator }] = &pairs;
        let is_threshold =
            order.get(next + 1).is_none_or(|&after| doubts[after] != doubts[order[next]]);
        if is_weighed || !is_threshold || rank >= other_rank {
            continue;
        }
        let mut wrong: Vec<_> =
            (0..=next).filter(|&index| field.is_zero(&locator[index])).collect();
        if wrong.len() == rank - code.degree {
            wrong.extend((next + 1..n).filter(|&index| !field.is_zero(&gaps[index])));
            let places: Vec<_> = wrong.into_iter().map(|index| order[index]).collect();
            if word.cost_if_wrong_at(&places) < word.scale() * code.min_distance() {
                return Some(places);
            }
            is_weighed = true;
        }
    }
    None
}
