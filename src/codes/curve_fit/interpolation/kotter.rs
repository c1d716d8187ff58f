//! Kötter's interpolation.
//!
//! Keep, for each j, the least polynomial that leads with a term in y^j and meets the conditions
//! so far. At a new condition, the least one that breaks it cancels the fault in the others, and
//! is then multiplied by x − a, which mends its own. Taking a point's conditions with the power of
//! x rising means that this last step breaks none of the earlier ones.

use super::Constraint;
use crate::algebra::bivariate::expansion;
use crate::algebra::field::{Field, cost};
use crate::algebra::rational::Rational;
use crate::codes::curve_fit::support::Support;
use crate::work;
use dashu_base::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

type Table<E> = Vec<Vec<E>>;

/// The arithmetic that it needs, which includes no division.
trait Scalars {
    type Value: Clone + PartialEq;
    fn integer(&self, is_one: bool) -> Self::Value;
    /// `sum + factor · term`.
    fn step(&self, sum: &Self::Value, factor: &Self::Value, term: &Self::Value) -> Self::Value;
    fn negated(&self, value: &Self::Value) -> Self::Value;
    /// Replaces `target` by a combination with `pivot` in which their faults cancel.
    fn cancel(
        &self,
        target: &mut Candidate<Self::Value>,
        fault: &Self::Value,
        pivot: &Candidate<Self::Value>,
        pivot_fault: &Self::Value,
    );
    fn add_scaled(&self, target: &mut [Self::Value], factor: &Self::Value, source: &[Self::Value]);
}

struct Candidate<E> {
    /// The weight of its leading monomial, and that monomial's power of y.
    rank: (u64, u64),
    rows: Table<E>,
    /// Its low terms around the present point, kept in step so that they are expanded only once.
    low: Table<E>,
}

impl<E: Clone> Candidate<E> {
    fn add_scaled<S: Scalars<Value = E>>(&mut self, scalars: &S, factor: &E, other: &Self) {
        for (row, source) in
            self.rows.iter_mut().zip(&other.rows).chain(self.low.iter_mut().zip(&other.low))
        {
            row.resize(row.len().max(source.len()), scalars.integer(false));
            scalars.add_scaled(row, factor, source);
        }
    }

    fn multiply_by_x_minus<S: Scalars<Value = E>>(&mut self, scalars: &S, a: &E) {
        let (zero, factor) = (scalars.integer(false), scalars.negated(a));
        for row in self.rows.iter_mut().filter(|row| !row.is_empty()) {
            let old = row.clone();
            row.insert(0, zero.clone());
            scalars.add_scaled(row, &factor, &old);
        }
        for row in &mut self.low {
            row.insert(0, zero.clone());
            row.pop();
        }
        self.rank.0 += 1;
    }
}

fn run<S: Scalars>(
    scalars: &S,
    points: &[Constraint<S::Value>],
    support: Support,
    progress: &dyn Fn(usize, usize),
) -> Table<S::Value> {
    let zero = scalars.integer(false);
    let power_of_y = |j: u64| {
        let rows = (0..=support.max_y)
            .map(|row| if row == j { vec![scalars.integer(true)] } else { Vec::new() });
        Candidate { rank: (j * support.y_weight, j), rows: rows.collect(), low: Vec::new() }
    };
    let mut basis: Vec<_> = (0..=support.max_y).map(power_of_y).collect();
    for (done, (a, b, multiplicity)) in points.iter().enumerate().take_while(|_| !work::is_spent())
    {
        progress(done, points.len());
        for candidate in &mut basis {
            let rows = candidate.rows.iter().map(Vec::as_slice);
            candidate.low = expansion(rows, (a, b), *multiplicity, &zero, |sum, at, term| {
                scalars.step(sum, at, term)
            });
        }
        for (u, v) in (0..*multiplicity).flat_map(|v| (0..multiplicity - v).map(move |u| (u, v))) {
            if work::is_spent() {
                break;
            }
            let faulty = (0..basis.len()).filter(|&index| basis[index].low[v][u] != zero);
            let Some(least) = faulty.min_by_key(|&index| basis[index].rank) else { continue };
            let mut pivot = basis.swap_remove(least);
            for other in basis.iter_mut().filter(|other| other.low[v][u] != zero) {
                scalars.cancel(other, &other.low[v][u].clone(), &pivot, &pivot.low[v][u]);
            }
            // One that outgrows the support can never again be the least, nor change a lesser one.
            if pivot.rank.0 < support.max_weight {
                pivot.multiply_by_x_minus(scalars, a);
                basis.push(pivot);
            }
        }
    }
    basis
        .into_iter()
        .min_by_key(|candidate| candidate.rank)
        .expect("there are more unknowns than conditions")
        .rows
}

struct InField<'a, F> {
    field: &'a F,
}

impl<F: Field> Scalars for InField<'_, F> {
    type Value = F::Element;

    fn integer(&self, is_one: bool) -> F::Element {
        if is_one { self.field.one() } else { self.field.zero() }
    }

    fn step(&self, sum: &F::Element, factor: &F::Element, term: &F::Element) -> F::Element {
        self.field.add(sum, &self.field.mul(factor, term))
    }

    fn negated(&self, value: &F::Element) -> F::Element {
        self.field.neg(value)
    }

    fn cancel(
        &self,
        target: &mut Candidate<F::Element>,
        fault: &F::Element,
        pivot: &Candidate<F::Element>,
        pivot_fault: &F::Element,
    ) {
        let ratio =
            self.field.mul(fault, &self.field.inv(pivot_fault).expect("a fault is not zero"));
        target.add_scaled(self, &self.field.neg(&ratio), pivot);
    }

    fn add_scaled(&self, target: &mut [F::Element], factor: &F::Element, source: &[F::Element]) {
        self.field.add_scaled(target, factor, source);
    }
}

pub fn over_field<F: Field>(
    field: &F,
    points: &[Constraint<F::Element>],
    support: Support,
    progress: &dyn Fn(usize, usize),
) -> Table<F::Element> {
    run(&InField { field }, points, support, progress)
}

/// Fractions would need a gcd at every operation; integers need one for each polynomial.
struct Integers;

impl Scalars for Integers {
    type Value = IBig;

    fn integer(&self, is_one: bool) -> IBig {
        u8::from(is_one).into()
    }

    fn step(&self, sum: &IBig, factor: &IBig, term: &IBig) -> IBig {
        spend_on_product(factor, term);
        factor * term + sum
    }

    fn negated(&self, value: &IBig) -> IBig {
        -value
    }

    fn cancel(
        &self,
        target: &mut Candidate<IBig>,
        fault: &IBig,
        pivot: &Candidate<IBig>,
        pivot_fault: &IBig,
    ) {
        work::spend(cost::of_divisor(fault.bit_len(), pivot_fault.bit_len()));
        let common = IBig::from(fault.gcd(pivot_fault));
        let scale = pivot_fault / &common;
        target.rows.iter_mut().chain(&mut target.low).flatten().for_each(|value| {
            spend_on_product(value, &scale);
            *value *= &scale;
        });
        target.add_scaled(self, &-(fault / common), pivot);

        let mut content = UBig::ZERO;
        for value in target.rows.iter().flatten().filter(|value| !value.is_zero()) {
            // Most are multiples of it already, which one division shows.
            spend_on_product(value, &content);
            content = (&content).gcd(&value.unsigned_abs());
            if content.is_one() {
                return;
            }
        }
        let content = IBig::from(content);
        target.rows.iter_mut().chain(&mut target.low).flatten().for_each(|value| {
            spend_on_product(value, &content);
            *value /= &content;
        });
    }

    fn add_scaled(&self, target: &mut [IBig], factor: &IBig, source: &[IBig]) {
        for (sum, term) in target.iter_mut().zip(source) {
            spend_on_product(factor, term);
            *sum += factor * term;
        }
    }
}

fn spend_on_product(a: &impl BitTest, b: &impl BitTest) {
    work::spend(cost::of_integer_product(a.bit_len(), b.bit_len()));
}

/// For Q: stretches both axes until the points are integers, and shrinks the curve back.
pub fn over_integers<F: Field>(
    field: &F,
    points: &[Constraint<F::Element>],
    support: Support,
    progress: &dyn Fn(usize, usize),
) -> Table<F::Element> {
    let (xs, ys): (Vec<_>, Vec<_>) =
        points.iter().map(|(x, y, _)| (field.symbol(x), field.symbol(y))).unzip();
    let (across, up) = (Rational::common_denominator(&xs), Rational::common_denominator(&ys));
    let stretched = |value: &Rational, by: &UBig| value.numerator() * (by / value.denominator());
    let whole: Vec<_> = (0..points.len())
        .map(|index| (stretched(&xs[index], &across), stretched(&ys[index], &up), points[index].2))
        .collect();

    let shrink = |(j, row): (usize, Vec<IBig>)| {
        let term = |(i, value): (usize, IBig)| {
            Rational::from_parts(value * across.pow(i) * up.pow(j), UBig::ONE)
        };
        field
            .elements(&row.into_iter().enumerate().map(term).collect::<Vec<_>>())
            .expect("the field is Q")
    };
    run(&Integers, &whole, support, progress).into_iter().enumerate().map(shrink).collect()
}
