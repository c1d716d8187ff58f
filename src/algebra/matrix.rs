//! Linear systems, by Gaussian elimination.

use super::field::Field;
use crate::work;

type Rows<F> = Vec<Vec<<F as Field>::Element>>;

/// One solution of a system, with its free variables 0. Each row holds the coefficients of the
/// `unknowns`, then the right-hand side.
pub fn solve<F: Field>(field: &F, mut rows: Rows<F>, unknowns: usize) -> Option<Vec<F::Element>> {
    let mut pivots = Vec::new();
    for column in 0..unknowns {
        work::go_on()?;
        if eliminate(field, &mut rows[pivots.len()..], column) {
            pivots.push(column);
        }
    }
    let is_consistent = rows[pivots.len()..].iter().all(|row| field.is_zero(&row[unknowns]));
    is_consistent.then(|| substitute_back(field, &rows, &pivots, unknowns))
}

/// What one column of Gauss–Jordan elimination did.
pub struct Pivot<E> {
    /// The row that was moved up into the pivot's place.
    pub found_in: usize,
    pub value: E,
}

/// As by hand: makes the column 1 in row `rank` and 0 in all the others, unless it is free.
pub fn clear_column<F: Field>(
    field: &F,
    rows: &mut Rows<F>,
    rank: usize,
    column: usize,
) -> Option<Pivot<F::Element>> {
    let found_in = (rank..rows.len()).find(|&row| !field.is_zero(&rows[row][column]))?;
    let value = rows[found_in][column].clone();
    let (above, rest) = rows.split_at_mut(rank);
    eliminate(field, rest, column);
    for row in above {
        let factor = field.neg(&row[column]);
        field.add_scaled(row, &factor, &rest[0]);
    }
    Some(Pivot { found_in, value })
}

/// The shortest combination of leading columns that is zero. There are more columns than rows.
pub fn first_dependency<F: Field>(
    field: &F,
    mut rows: Rows<F>,
    progress: &dyn Fn(usize, usize),
) -> Vec<F::Element> {
    let mut rank = 0;
    while eliminate(field, &mut rows[rank..], rank) {
        rank += 1;
        progress(rank, rows.len());
    }
    let mut combination = substitute_back(field, &rows, &(0..rank).collect::<Vec<_>>(), rank);
    combination.push(field.neg(&field.one()));
    combination
}

/// Brings a 1 to the top of the column and clears the rest, unless the column is all zero.
fn eliminate<F: Field>(field: &F, rows: &mut [Vec<F::Element>], column: usize) -> bool {
    let pivot = (0..rows.len()).find_map(|row| Some((row, field.inv(&rows[row][column])?)));
    let Some((row, inverse)) = pivot.filter(|_| !work::is_spent()) else { return false };
    rows.swap(0, row);
    let (top, below) = rows.split_at_mut(1);
    let pivot_row = &mut top[0][column..];
    pivot_row.iter_mut().for_each(|entry| *entry = field.mul(entry, &inverse));
    for row in below {
        let factor = field.neg(&row[column]);
        field.add_scaled(&mut row[column..], &factor, pivot_row);
    }
    true
}

/// Column `unknowns` is the right-hand side.
fn substitute_back<F: Field>(
    field: &F,
    rows: &Rows<F>,
    pivots: &[usize],
    unknowns: usize,
) -> Vec<F::Element> {
    let mut solution = vec![field.zero(); unknowns];
    for (row, &column) in rows.iter().zip(pivots).rev() {
        let known = field.dot(&row[column + 1..unknowns], &solution[column + 1..]);
        solution[column] = field.sub(&row[unknowns], &known);
    }
    solution
}
