//! The linear-algebraic decoder: Q = A₀(x) + A₁(x)·y₁ + … + A_s(x)·y_s.
//!
//! The equation A₀ + Σ A_j·f(γ^(j−1)x) = 0 is linear and triangular in f's coefficients. Its diagonal
//! holds the values of a polynomial of degree below s at different powers of γ, so fewer than s of
//! the coefficients are free.

use super::run::{Encoder, Folded, Input, Step};
use super::{space::Space, surface::Surface};
use crate::algebra::field::{Field, FiniteField};
use crate::algebra::poly::Poly;
use crate::trace::{Call, Label};

const CUTS_SHOWN: usize = 6;

struct Candidate {
    /// Its degree once a message is put in.
    weight: usize,
    /// Its values at the windows.
    values: Vec<u32>,
    parts: Vec<Vec<u32>>,
}

/// Kötter's way: at each window, the least candidate that misses it cancels the others' faults, and is
/// then multiplied by x − a.
pub fn interpolate(field: &FiniteField, input: &Input, progress: &dyn Fn(usize, usize)) -> Surface {
    let (s, windows): (_, Vec<_>) =
        (input.design.s, input.windows().map(|window| input.point(window)).collect());
    let xs: Vec<_> = windows.iter().map(|(x, _)| *x).collect();
    let unit = |part: usize| Candidate {
        weight: if part == 0 { 0 } else { input.degree },
        values: windows.iter().map(|(_, ys)| if part == 0 { 1 } else { ys[part - 1] }).collect(),
        parts: (0..=s).map(|other| if other == part { vec![1] } else { Vec::new() }).collect(),
    };
    let mut basis: Vec<_> = (0..=s).map(unit).collect();
    for (index, x) in xs.iter().enumerate() {
        progress(index, xs.len());
        let faulty = (0..basis.len()).filter(|&which| basis[which].values[index] != 0);
        let Some(least) = faulty.min_by_key(|&which| basis[which].weight) else { continue };
        let mut pivot = basis.swap_remove(least);
        let scale = field.neg(&field.inv(&pivot.values[index]).expect("a fault is not zero"));
        for other in basis.iter_mut().filter(|other| other.values[index] != 0) {
            let factor = field.mul(&other.values[index], &scale);
            field.add_scaled(&mut other.values[index..], &factor, &pivot.values[index..]);
            for (part, source) in other.parts.iter_mut().zip(&pivot.parts) {
                part.resize(part.len().max(source.len()), 0);
                field.add_scaled(part, &factor, source);
            }
        }
        field.scale_by_gaps(&mut pivot.values[index..], &xs[index..], x);
        for part in pivot.parts.iter_mut().filter(|part| !part.is_empty()) {
            let mut raised = [&[0], &part[..]].concat();
            field.add_scaled(&mut raised, &field.neg(x), part);
            *part = raised;
        }
        pivot.weight += 1;
        basis.push(pivot);
    }
    let least =
        basis.into_iter().min_by_key(|candidate| candidate.weight).expect("there are s + 1");
    let exponents = |part: usize| (1..=s).map(|variable| u32::from(variable == part)).collect();
    least.parts.into_iter().enumerate().map(|(part, row)| (exponents(part), row)).collect()
}

/// The solutions that agree with enough columns to be pinned down. The space itself is never listed.
pub fn solve(
    field: &FiniteField,
    generator: u32,
    equation: &Surface,
    input: &Input,
    encode: Encoder,
    call: &mut Call<Folded>,
) -> Vec<Poly<u32>> {
    let space = solutions(field, generator, equation, input.degree);
    call.step(Label::named("space"), || {
        Step::Space(space.clone().map(|space| (space.base, space.directions)))
    });
    let mut cuts = 0;
    let report = |column, from, to| {
        cuts += 1;
        if cuts <= CUTS_SHOWN {
            call.step(Label::numbered("cut", cuts), || Step::Cut { column, from, to });
        }
    };
    space.map_or(Vec::new(), |space| pin_down(field, &space, input, encode, report))
}

/// The members of a space of messages that enough columns agree with to leave no other. Every member
/// within the radius is among them. `report` hears each cut: its column, and the dimensions around it.
pub fn pin_down(
    field: &FiniteField,
    space: &Space,
    input: &Input,
    encode: Encoder,
    mut report: impl FnMut(usize, usize, Option<usize>),
) -> Vec<Poly<u32>> {
    let with_codeword =
        |message: &[u32]| [message, &encode(&Poly::new(field, message.to_vec()))].concat();
    let (mut open, mut found) = (vec![(space.mapped(with_codeword), 0, 0)], Vec::new());
    // A near codeword has a first column on which it agrees and the space still varies.
    while let Some((space, first_column, mut missed)) = open.pop() {
        if space.directions.is_empty() {
            found.push(Poly::new(field, space.base[..=input.degree].to_vec()));
        }
        for (column, list) in input.lists.iter().enumerate().skip(first_column) {
            let first = input.degree + 1 + column * input.folding;
            if missed > input.design.radius || !space.varies_on(first..first + input.folding) {
                continue;
            }
            for option in list {
                let cut = space.clone().holding(field, first, option.iter().copied());
                report(
                    column,
                    space.directions.len(),
                    cut.as_ref().map(|cut| cut.directions.len()),
                );
                open.extend(cut.map(|cut| (cut, column + 1, missed)));
            }
            missed += 1;
        }
    }
    found
}

/// A vector here is f's coefficients, and then what they leave of the equation.
pub fn solutions(
    field: &FiniteField,
    generator: u32,
    equation: &Surface,
    degree: usize,
) -> Option<Space> {
    let ((_, constant), factors) = equation.split_first()?;
    let lowest =
        factors.iter().filter_map(|(_, row)| row.iter().position(|&value| value != 0)).min()?;
    let (count, width) = (degree + 1, factors.iter().map(|(_, row)| row.len()).max()?);
    let mut base = [&vec![0; count][..], constant].concat();
    base.resize(base.len().max(count + degree + width), 0);

    let (mut space, mut point) = (Space { base, directions: Vec::new() }, 1);
    for power in 0..count {
        // What x^power in f adds to the equation, from that power on.
        let turns: Vec<_> = std::iter::successors(Some(1), |turn| Some(field.mul(turn, &point)))
            .take(factors.len())
            .collect();
        let added =
            field.combination(width, turns.iter().zip(factors.iter().map(|(_, row)| &row[..])));
        let set = |vector: &mut Vec<u32>, value: u32| {
            vector[power] = value;
            field.add_scaled(&mut vector[count + power..], &value, &added);
        };
        if let Some(inverse) = field.inv(&added[lowest]) {
            for vector in space.directions.iter_mut().chain([&mut space.base]) {
                set(vector, field.neg(&field.mul(&vector[count + power + lowest], &inverse)));
            }
        } else {
            let mut direction = vec![0; space.base.len()];
            set(&mut direction, 1);
            space.directions.push(direction);
        }
        point = field.mul(&point, &generator);
    }
    let left_over = std::iter::repeat_n(0, space.base.len() - count);
    Some(space.holding(field, count, left_over)?.mapped(|vector| vector[..count].to_vec()))
}
