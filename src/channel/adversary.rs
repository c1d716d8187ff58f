//! The adversary of a row decoder.
//!
//! A row of minimum distance Δ is fooled by ⌊Δ/2⌋ + 1 errors and no fewer: copy that many symbols
//! from a codeword at distance Δ. Each decoy is the row plus a monic polynomial with d roots in S,
//! times one constant, so that the fooled rows all vote for the same wrong leading coefficient.

use crate::algebra::{field::Field, poly::Poly};
use crate::codes::rs::ReedSolomon;
use crate::error::Result;
use crate::random::Random;

/// Exactly `budget` places of a table of `rows` rows, each with what to add there.
pub fn errors<F: Field>(
    row_code: &ReedSolomon<F>,
    rows: usize,
    budget: usize,
    random: &mut Random,
) -> Result<Vec<(usize, F::Element)>> {
    let (field, side, distance) = (row_code.field(), row_code.length(), row_code.min_distance());
    let shift = field.random_nonzero(random);

    // What is left when every row is fooled makes the rows surer, and then goes anywhere.
    let mut shares = vec![0; rows];
    let mut left = budget;
    for level in [distance / 2 + 1, distance, side] {
        for share in &mut shares {
            let more = left.min(level - *share);
            (*share, left) = (*share + more, left - more);
        }
    }

    let mut errors = Vec::with_capacity(budget);
    for (row, share) in
        random.sample(rows, rows).into_iter().zip(shares).filter(|(_, share)| *share > 0)
    {
        let columns = random.sample(side, side);
        let roots = columns[distance..].iter().map(|&column| &row_code.points()[column]);
        let decoy = row_code.encode(&Poly::with_roots(field, roots).scaled(field, &shift))?;
        for &column in &columns[..share] {
            let offset = if field.is_zero(&decoy[column]) { &shift } else { &decoy[column] };
            errors.push((row * side + column, offset.clone()));
        }
    }
    Ok(errors)
}
