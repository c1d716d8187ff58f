//! The least surface Q(x, y₁, …, y_s) through every window, with its multiplicity.

use super::run::Input;
use crate::algebra::field::{Field, FiniteField};
use crate::algebra::matrix::first_dependency;
use crate::algebra::multipoly::{monomials, total_degree};
use itertools::Itertools;

/// Exponents of the y's, each with its coefficients in x, constant first. With a monomial come all
/// that divide it, in the order of a dictionary.
pub type Surface = Vec<(Vec<u32>, Vec<u32>)>;

pub fn interpolate(field: &FiniteField, input: &Input, progress: &dyn Fn(usize, usize)) -> Surface {
    let (design, k) = (&input.design, input.degree);
    let in_y = monomials(design.s, design.reach / k);
    let weight = |&(index, power): &(usize, usize)| k * total_degree(&in_y[index]) + power;
    let all = (0..in_y.len()).flat_map(|index| {
        (0..=design.reach - weight(&(index, 0))).map(move |power| (index, power))
    });
    let unknowns = all.sorted_by_key(weight).take(design.conditions as usize + 1).collect_vec();

    let (orders, mut rows) = (monomials(design.s + 1, design.multiplicity - 1), Vec::new());
    for (x, ys) in input.windows().map(|window| input.point(window)) {
        let of_x = derivatives(field, x, design.multiplicity, design.reach);
        let of_ys: Vec<_> = ys
            .iter()
            .map(|&y| derivatives(field, y, design.multiplicity, design.reach / k))
            .collect();
        for order in &orders {
            let at_ys = |exponents: &Vec<u32>| {
                let factors = of_ys.iter().zip(&order[1..]).zip(exponents);
                factors.fold(1, |product, ((table, &order), &power)| {
                    field.mul(&product, &table[order as usize][power as usize])
                })
            };
            let (in_x, at_ys): (_, Vec<_>) =
                (&of_x[order[0] as usize], in_y.iter().map(at_ys).collect());
            rows.push(
                unknowns
                    .iter()
                    .map(|&(index, power)| field.mul(&at_ys[index], &in_x[power]))
                    .collect(),
            );
        }
    }

    let mut surface: Surface =
        in_y.iter().map(|exponents| (exponents.clone(), Vec::new())).collect();
    // Within one monomial in the y's, the powers of x come in order.
    for (&(index, _), value) in unknowns.iter().zip(first_dependency(field, rows, progress)) {
        surface[index].1.push(value);
    }
    surface
}

/// Entry (u, a) is the u-th Hasse derivative of z^a at the value.
fn derivatives(field: &FiniteField, value: u32, orders: usize, top: usize) -> Vec<Vec<u32>> {
    let mut table = vec![vec![0; top + 1]; orders];
    table[0][0] = 1;
    for (order, power) in (0..orders).flat_map(|order| (1..=top).map(move |power| (order, power))) {
        let carried = order.checked_sub(1).map_or(0, |lower| table[lower][power - 1]);
        table[order][power] = field.add(&field.mul(&table[order][power - 1], &value), &carried);
    }
    table
}
