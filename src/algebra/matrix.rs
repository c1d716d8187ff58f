//! Linear systems, by Gaussian elimination.

use super::field::Field;

/// One solution of a system, with its free variables 0. Each row holds the coefficients of the
/// `unknowns`, then the right-hand side.
pub fn solve<F: Field>(
    field: &F,
    mut rows: Vec<Vec<F::Element>>,
    unknowns: usize,
) -> Option<Vec<F::Element>> {
    let mut pivots = Vec::new();
    for column in 0..unknowns {
        let rank = pivots.len();
        let pivot = (rank..rows.len()).find_map(|row| Some((row, field.inv(&rows[row][column])?)));
        let Some((row, inverse)) = pivot else { continue };
        rows.swap(rank, row);
        let (done, below) = rows.split_at_mut(rank + 1);
        let pivot_row = &mut done[rank][column..];
        pivot_row.iter_mut().for_each(|entry| *entry = field.mul(entry, &inverse));
        for row in below {
            let factor = field.neg(&row[column]);
            field.add_scaled(&mut row[column..], &factor, pivot_row);
        }
        pivots.push(column);
    }
    if rows[pivots.len()..].iter().any(|row| !field.is_zero(&row[unknowns])) {
        return None;
    }
    let mut solution = vec![field.zero(); unknowns];
    for (row, &column) in rows.iter().zip(&pivots).rev() {
        solution[column] = (column + 1..unknowns).fold(row[unknowns].clone(), |rest, later| {
            field.sub(&rest, &field.mul(&row[later], &solution[later]))
        });
    }
    Some(solution)
}
