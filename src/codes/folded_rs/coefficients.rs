//! The f with Q(x, f(x), f(γx), …) = 0, one coefficient at a time.
//!
//! Once x is divided out of Q, f(0) is a root of Q(0, y, …, y); if that is zero, it may be anything.
//! For each such a, the rest of f solves the same problem for Q(x, a + x·y₁, a + γx·y₂, …).

use super::run::{Encoder, Folded, Input, Step};
use super::{linear, space::Space, surface::Surface};
use crate::algebra::field::{Field, FiniteField};
use crate::algebra::multipoly::{binomial, total_degree};
use crate::algebra::poly::Poly;
use crate::codes::columns::Hit;
use crate::limits;
use crate::trace::{Call, Label};

/// How many lengths get a step, and how many prefixes each shows.
const LENGTHS_SHOWN: usize = 8;
const PREFIXES_SHOWN: usize = 5;
/// In a field of up to this size, a free coefficient simply takes each value in turn.
const TRIED_IN_TURN: u64 = 256;

pub struct Search<'a> {
    pub field: &'a FiniteField,
    pub generator: u32,
    pub input: &'a Input,
    pub encode: Encoder<'a>,
}

impl Search<'_> {
    /// They include every root within the radius, if the work allowed was enough, which comes with them.
    pub fn roots(
        &self,
        equation: &Surface,
        mut work: u64,
        call: &mut Call<Folded>,
    ) -> (Vec<Poly<u32>>, bool) {
        let (field, degree) = (self.field, self.input.degree);
        let size = equation
            .iter()
            .map(|(exponents, row)| {
                (row.len() + 30) * (1 + total_degree(exponents)) * exponents.len()
            })
            .sum::<usize>() as u64;
        let (lower, mut prefix) = (divisors(equation), Vec::new());
        let (mut found, mut seen) = (Vec::new(), vec![(Vec::new(), 0); degree + 1]);
        let (mut open, mut next) = (Vec::new(), Some(equation.clone()));
        // The first coefficient that the word had to settle.
        let mut settled: Option<usize> = None;
        loop {
            if let Some((surface, roots)) = next.take().map(|surface| branch(field, surface)) {
                let choices: Box<dyn Iterator<Item = u32>> = match roots {
                    Some(roots) => Box::new(roots.into_iter()),
                    None => match self.by_columns(equation, &prefix, &mut work) {
                        Some(messages) => {
                            settled = Some(settled.unwrap_or(degree).min(prefix.len()));
                            found.extend(messages);
                            Box::new(std::iter::empty())
                        }
                        None => Box::new(0..field.size().unwrap_or(0) as u32),
                    },
                };
                open.push((surface, choices));
            }
            let Some((surface, choices)) = open.last_mut() else { break };
            let Some(choice) = choices.next() else {
                open.pop();
                prefix.pop();
                continue;
            };
            let Some(left) = work.checked_sub(size) else { break };
            work = left;
            let moved = substituted(field, self.generator, surface.clone(), &lower, choice);
            prefix.push(choice);
            let is_whole = prefix.len() > degree;
            if !is_whole || moved[0].1.iter().all(|&value| value == 0) {
                let (some, count) = &mut seen[prefix.len() - 1];
                some.extend(
                    (some.len() < PREFIXES_SHOWN && call.is_recorded()).then(|| prefix.clone()),
                );
                *count += 1;
                let root = is_whole.then(|| Poly::new(field, prefix.clone()));
                // Past the room for all the roots, only the near ones are kept.
                let has_room = found.len() * (degree + 1) <= limits::LIST_SYMBOLS / 16;
                found.extend(root.filter(|root| has_room || self.is_near(root, &mut work)));
            }
            if is_whole {
                prefix.pop();
            } else {
                next = Some(moved);
            }
        }
        report(seen, settled, call);
        (found, open.is_empty())
    }

    fn is_near(&self, message: &Poly<u32>, work: &mut u64) -> bool {
        let Input { points, degree, lists, design, .. } = self.input;
        *work = work.saturating_sub((points.len() * (degree + 1)) as u64);
        Hit::measure(Vec::new(), (self.encode)(message), lists).distance <= design.radius
    }

    /// Where the equation leaves the coefficient after `prefix` free, the word's own columns can settle
    /// it. Returns nothing where that would be slower than trying each value.
    fn by_columns(
        &self,
        equation: &Surface,
        prefix: &[u32],
        work: &mut u64,
    ) -> Option<Vec<Poly<u32>>> {
        let (field, input) = (self.field, self.input);
        let size = field.size().filter(|&size| size > TRIED_IN_TURN)?;
        let is_linear = equation.iter().all(|(exponents, row)| {
            total_degree(exponents) <= 1 || row.iter().all(|&value| value == 0)
        });
        let space = if is_linear {
            // By their exponents, the constant comes first and then y_s, …, y₁.
            let mut parts: Surface = equation
                .iter()
                .filter(|(exponents, _)| total_degree(exponents) <= 1)
                .cloned()
                .collect();
            parts[1..].reverse();
            linear::solutions(field, self.generator, &parts, input.degree)
        } else {
            Some(Space::whole(input.degree + 1))
        };
        let Some(space) = space.and_then(|space| space.holding(field, 0, prefix.iter().copied()))
        else {
            return Some(Vec::new());
        };
        if !is_linear {
            let (dimension, longest) =
                (space.directions.len(), input.lists.iter().map(Vec::len).max()?);
            let depth = dimension.div_ceil(input.folding);
            let cuts = binomial(input.design.radius + depth + 1, depth)
                .saturating_mul((longest as u64).saturating_pow(depth as u32));
            let cost = cuts.saturating_mul((dimension * input.folding * input.points.len()) as u64);
            *work =
                work.checked_sub(cost).filter(|_| cuts <= size.min(limits::LIST_SYMBOLS as u64))?;
        }
        let mut messages = linear::pin_down(field, &space, input, self.encode, |_, _, _| {});
        messages.retain(|message| self.is_near(message, work));
        Some(messages)
    }
}

fn report(seen: Vec<(Vec<Vec<u32>>, usize)>, settled: Option<usize>, call: &mut Call<Folded>) {
    let longest = seen.len();
    for (length, (some, count)) in (1..).zip(seen) {
        let label = Label::numbered("coefficients", length);
        if settled == Some(length - 1) {
            return call.step(label, || Step::Free { power: length - 1 });
        }
        if length < LENGTHS_SHOWN || length == longest || count == 0 {
            call.step(label, || Step::Prefixes { length, some, count });
        }
        if count == 0 {
            break;
        }
    }
}

/// The surface without the power of x that divides it, and what f(0) can be, unless it can be anything.
fn branch(field: &FiniteField, mut surface: Surface) -> (Surface, Option<Vec<u32>>) {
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
    let equation = Poly::new(field, diagonal);
    (surface, (!equation.is_zero()).then(|| field.roots(&equation)))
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
