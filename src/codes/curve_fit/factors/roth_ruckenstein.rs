//! Roth and Ruckenstein's search, one coefficient at a time.
//!
//! If Q(x, f(x)) = 0 and x does not divide Q, then f(0) is a root of Q(0, y). For each such root c,
//! the rest of f solves the same problem for Q(x, c + xy). No level has more branches than Q has
//! degree in y.

use crate::algebra::{bivariate::Bivariate, field::Field, poly::Poly, rational::Rational};
use crate::trace::{Algorithm, Label, Probe};
use crate::work;
use serde::{Deserialize, Serialize};

pub struct RothRuckenstein;

impl Algorithm for RothRuckenstein {
    const NAME: &'static str = "roth-ruckenstein";
    /// The largest degree of a factor.
    type Input = usize;
    type Step = Step;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Start(Bivariate<Rational>),
    /// The next coefficient after `prefix` is a root of the equation.
    Branch {
        prefix: Vec<Rational>,
        equation: Poly<Rational>,
        roots: Vec<Rational>,
    },
    /// All the coefficients are chosen, and the polynomial is tested.
    Test {
        coefficients: Vec<Rational>,
        is_factor: bool,
    },
    Finish(Vec<Poly<Rational>>),
}

pub(crate) fn find<F: Field>(
    field: &F,
    curve: &Bivariate<F::Element>,
    degree: usize,
    probe: Probe,
) -> Vec<Poly<F::Element>> {
    let mut call = probe.open::<RothRuckenstein>(|| degree);
    call.chapter(Label::named("start"));
    call.step(Label::named("curve"), || Step::Start(curve.to_symbols(field)));

    call.chapter(Label::named("search"));
    let (mut open, mut found) = (vec![(Vec::new(), curve.clone())], Vec::new());
    for visited in 0.. {
        let Some((prefix, curve)) = open.pop().filter(|_| !work::is_spent()) else { break };
        let label = Label::numbered("node", visited);
        if prefix.len() > degree {
            let is_factor = curve.rows().first().is_none_or(Poly::is_zero);
            call.step(label, || Step::Test { coefficients: field.symbols(&prefix), is_factor });
            found.extend(is_factor.then(|| Poly::new(field, prefix)));
            continue;
        }
        // Before any coefficient is chosen, y stands for f itself; later, for (f − prefix)/x.
        let curve = stretched(field, &curve, usize::from(!prefix.is_empty()));
        let equation =
            Poly::new(field, curve.rows().iter().map(|row| row.coefficient(field, 0)).collect())
                .tidied(field);
        let roots = field.roots(&equation);
        call.step(label, || Step::Branch {
            prefix: field.symbols(&prefix),
            equation: equation.to_symbols(field),
            roots: field.symbols(&roots),
        });
        for root in roots.into_iter().rev() {
            let shifted = curve.shifted_in_y(field, &root);
            open.push(([prefix.as_slice(), &[root]].concat(), shifted));
        }
    }

    call.chapter(Label::named("result"));
    call.step(Label::named("factors"), || {
        Step::Finish(found.iter().map(|f| f.to_symbols(field)).collect())
    });
    found
}

/// Q(x, x^power·y), without the power of x that divides it.
fn stretched<F: Field>(
    field: &F,
    curve: &Bivariate<F::Element>,
    power: usize,
) -> Bivariate<F::Element> {
    let lowest =
        |row: &Poly<F::Element>| row.coefficients().iter().position(|value| !field.is_zero(value));
    let common = curve
        .rows()
        .iter()
        .enumerate()
        .filter_map(|(j, row)| Some(lowest(row)? + j * power))
        .min()
        .unwrap_or(0);
    let moved = |(j, row): (usize, &Poly<F::Element>)| {
        std::iter::repeat_n(field.zero(), j * power)
            .chain(row.coefficients().iter().cloned())
            .skip(common)
            .collect()
    };
    Bivariate::from_table(field, curve.rows().iter().enumerate().map(moved).collect())
}
