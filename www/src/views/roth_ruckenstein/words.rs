//! Everything that the view of Roth and Ruckenstein's search says.

use crate::picture::panel::Line;
use crate::ui::{format, numerals::Numerals};
use decodelab::internal::codes::curve_fit::factors::roth_ruckenstein::Step;
use decodelab::internal::counted;
use decodelab::{Poly, Rational, Rationals};

pub const LISTING: [Line; 5] = [
    "divide $Q$ by $x$ as many times as possible",
    "for each root $c$ of $Q(0, y)$",
    " continue with $Q(x, c + xy)$",
    "after $d + 1$ roots, test $Q(x, f(x)) = 0$",
    "return those that pass",
];

pub fn line_of(step: &Step) -> usize {
    match step {
        Step::Start(_) => 0,
        Step::Branch { prefix, .. } => 1 + usize::from(!prefix.is_empty()),
        Step::Test { .. } => 3,
        Step::Finish(_) => 4,
    }
}

/// The polynomial with these low coefficients.
pub fn partial(coefficients: &[Rational], room: usize, numerals: &Numerals) -> String {
    numerals.univariate(&Poly::new(&Rationals, coefficients.to_vec()), "x", room)
}

pub fn roots(roots: &[Rational], numerals: &Numerals) -> String {
    numerals.list(roots.iter().take(5)) + if roots.len() > 5 { ", …" } else { "" }
}

pub fn sentence(step: &Step, degree: usize, numerals: &Numerals) -> String {
    let outcome = |found: &[Rational]| match found {
        [] => "It has no root in the field, so [wrong:this branch is pruned].".to_owned(),
        [_] => format!("Its one root in the field is [proposal:${}$].", roots(found, numerals)),
        _ => format!(
            "Its roots in the field are [proposal:${}$], and each starts a branch.",
            roots(found, numerals)
        ),
    };
    match step {
        Step::Start(_) => format!(
            "**Which $f$ of degree ≤ {degree} make $Q(x, f(x))$ zero?** Setting $x = 0$ leaves an equation for $f(0)$ alone. \
             Substituting one of its roots into $Q$ leaves the same kind of question for the next coefficient."
        ),
        Step::Branch { prefix, roots, .. } if prefix.is_empty() => {
            format!(
                "**The constant term of $f$ must be a root of $Q(0, y)$,** since $Q(0, f(0))$ must be 0. \
                 These roots are where the curve meets the $y$ axis. {}",
                outcome(roots)
            )
        }
        Step::Branch { prefix, roots, .. } => format!(
            "**Suppose that $f$ is ${start}$ up to degree {known}.** Substitute that into $Q$. \
             The lowest remaining power of $x$ gives an equation for the coefficient of ${power}$. {outcome}",
            start = partial(prefix, 30, numerals),
            known = prefix.len() - 1,
            power = format::power("x", prefix.len()),
            outcome = outcome(roots)
        ),
        Step::Test { coefficients, is_factor: true } => {
            format!(
                "**[settled:$f = {}$] gives a factor $y − f(x)$ of $Q$.** All its coefficients are chosen, and substituting it into $Q$ gives exactly 0.",
                partial(coefficients, 36, numerals)
            )
        }
        Step::Test { coefficients, .. } => format!(
            "**$f = {}$ [wrong:does not give a factor].** Each coefficient cancelled the lowest term of $Q(x, f(x))$, but higher terms remain.",
            partial(coefficients, 36, numerals)
        ),
        Step::Finish(found) => format!(
            "**The search found {factors}.** The number of branches at each level is at most the degree of $Q$ in $y$. \
             So the tree stays narrow, however high the degree of $f$ is.",
            factors = counted(found.len(), "factor")
        ),
    }
}
