//! The f with Q(x, f(x), f(γx), …) = 0, one coefficient at a time.
//!
//! Once x is divided out of Q, f(0) is a root of Q(0, y, …, y); if that is zero, it may be anything.
//! For each such a, the rest of f solves the same problem for Q(x, a + x·y₁, a + γx·y₂, …).

use super::run::{Folded, Step};
use super::surface::Surface;
use crate::algebra::field::{Field, FiniteField};
use crate::algebra::{multipoly::total_degree, poly::Poly};
use crate::limits;
use crate::trace::{Call, Label};

/// How many lengths get a step, and how many prefixes each shows.
const LENGTHS_SHOWN: usize = 8;
const PREFIXES_SHOWN: usize = 5;

/// With whether the work allowed was enough.
pub fn roots(
    field: &FiniteField,
    generator: u32,
    surface: Surface,
    degree: usize,
    mut work: u64,
    call: &mut Call<Folded>,
) -> (Vec<Poly<u32>>, bool) {
    let size = surface
        .iter()
        .map(|(exponents, row)| (row.len() + 30) * (1 + total_degree(exponents)) * exponents.len())
        .sum::<usize>() as u64;
    let lower = divisors(&surface);
    let mut open = vec![branch(field, surface)];
    let (mut prefix, mut found, mut seen) =
        (Vec::new(), Vec::new(), vec![(Vec::new(), 0); degree + 1]);
    while let Some((surface, choices)) = open.last_mut() {
        let Some(choice) = choices.next() else {
            open.pop();
            prefix.pop();
            continue;
        };
        let Some(left) = work
            .checked_sub(size)
            .filter(|_| found.len() * (degree + 1) <= limits::LIST_SYMBOLS / 16)
        else {
            break;
        };
        work = left;
        let moved = substituted(field, generator, surface.clone(), &lower, choice);
        prefix.push(choice);
        let is_whole = prefix.len() > degree;
        if !is_whole || moved[0].1.iter().all(|&value| value == 0) {
            let (some, count) = &mut seen[prefix.len() - 1];
            some.extend(
                (some.len() < PREFIXES_SHOWN && call.is_recorded()).then(|| prefix.clone()),
            );
            *count += 1;
            found.extend(is_whole.then(|| Poly::new(field, prefix.clone())));
        }
        if is_whole {
            prefix.pop();
        } else {
            open.push(branch(field, moved));
        }
    }
    for (length, (some, count)) in (1..).zip(seen) {
        if length < LENGTHS_SHOWN || length > degree || count == 0 {
            call.step(Label::numbered("coefficients", length), || Step::Prefixes {
                length,
                some,
                count,
            });
        }
        if count == 0 {
            break;
        }
    }
    (found, open.is_empty())
}

/// The surface without the power of x that divides it, and what f(0) can be.
fn branch(field: &FiniteField, mut surface: Surface) -> (Surface, Box<dyn Iterator<Item = u32>>) {
    let common = surface
        .iter()
        .filter_map(|(_, row)| row.iter().position(|&value| value != 0))
        .min()
        .unwrap_or(0);
    let mut diagonal =
        vec![
            0;
            surface.iter().map(|(exponents, _)| total_degree(exponents) + 1).max().unwrap_or(0)
        ];
    for (exponents, row) in &mut surface {
        row.drain(..common.min(row.len()));
        let sum = &mut diagonal[total_degree(exponents)];
        *sum = field.add(sum, row.first().unwrap_or(&0));
    }
    match Poly::new(field, diagonal) {
        zero if zero.is_zero() => (surface, Box::new(0..field.size().unwrap_or(0) as u32)),
        equation => (surface, Box::new(field.roots(&equation).into_iter())),
    }
}

/// For each monomial and variable, the index of the monomial with one power less.
fn divisors(surface: &Surface) -> Vec<Vec<usize>> {
    let index_without = |exponents: &Vec<u32>, variable: usize| {
        let mut lower = exponents.clone();
        lower[variable] = lower[variable].saturating_sub(1);
        surface.partition_point(|(other, _)| *other < lower)
    };
    surface
        .iter()
        .map(|(exponents, _)| {
            (0..exponents.len()).map(|variable| index_without(exponents, variable)).collect()
        })
        .collect()
}

fn substituted(
    field: &FiniteField,
    generator: u32,
    mut surface: Surface,
    lower: &[Vec<usize>],
    constant: u32,
) -> Surface {
    let height = surface.iter().map(|(exponents, _)| exponents[0]).max().unwrap_or(0);
    // Repeated synthetic division shifts one variable by the constant.
    for (variable, pass) in
        (0..surface[0].0.len()).flat_map(|variable| (0..height).map(move |pass| (variable, pass)))
    {
        for index in (0..surface.len()).rev() {
            let (before, rest) = surface.split_at_mut(index);
            let (exponents, source) = &rest[0];
            if exponents[variable] > pass {
                let target = &mut before[lower[index][variable]].1;
                target.resize(target.len().max(source.len()), 0);
                field.add_scaled(target, &constant, source);
            }
        }
    }
    for (exponents, row) in &mut surface {
        let turns =
            exponents.iter().zip(0..).map(|(&power, variable)| u64::from(power) * variable).sum();
        let mut scaled = vec![0; total_degree(exponents) + row.len()];
        field.add_scaled(
            &mut scaled[total_degree(exponents)..],
            &field.pow(&generator, turns),
            row,
        );
        *row = scaled;
    }
    surface
}
