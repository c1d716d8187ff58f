//! Everything that the view of Roth and Ruckenstein's search says.

use crate::picture::panel::Line;
use crate::ui::{format, numerals::Numerals};
use decodelab::internal::codes::curve_fit::factors::roth_ruckenstein::Step;
use decodelab::internal::counted;
use decodelab::{Poly, Rational, Rationals};

pub const LISTING: [Line; 5] = [
    "divide $Q$ by $x$ as often as it goes",
    "for each root $c$ of $Q(0, y)$",
    " go on with $Q(x, c + xy)$",
    "after $d + 1$ roots, test $Q(x, f(x)) = 0$",
    "return those that pass",
];

pub fn line_of(step: &Step) -> usize {
    match step {
        Step::Start => 0,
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
        [] => "It has no root in the field, so [wrong:this branch dies].".to_owned(),
        [_] => format!("Its one root in the field is [proposal:${}$].", roots(found, numerals)),
        _ => format!(
            "Its roots in the field are [proposal:${}$], and each starts a branch.",
            roots(found, numerals)
        ),
    };
    match step {
        Step::Start => format!(
            "**Which $f$ of degree ≤ {degree} make $Q(x, f(x))$ zero?** Setting $x = 0$ leaves an equation for $f(0)$ alone. Each of its roots \
             can be taken out of $Q$, which leaves the same question for the next coefficient."
        ),
        Step::Branch { prefix, roots, .. } if prefix.is_empty() => {
            format!(
                "**The constant term of $f$ must be a root of $Q(0, y)$:** a place where the curve meets the $y$ axis. {}",
                outcome(roots)
            )
        }
        Step::Branch { prefix, roots, .. } => format!(
            "**Suppose that $f$ is ${start}$ up to degree {known}.** \
             Put that into $Q$, and the lowest power of $x$ left gives an equation for the coefficient of ${power}$. \
             {outcome}",
            start = partial(prefix, 30, numerals),
            known = prefix.len() - 1,
            power = format::power("x", prefix.len()),
            outcome = outcome(roots)
        ),
        Step::Test { coefficients, is_factor: true } => {
            format!(
                "**[settled:$f = {}$] is a factor.** All its coefficients are chosen, and putting it into $Q$ leaves exactly 0.",
                partial(coefficients, 36, numerals)
            )
        }
        Step::Test { coefficients, .. } => format!(
            "**$f = {}$ is [wrong:no factor].** Each coefficient cancelled the lowest term of $Q(x, f(x))$, but higher terms are left.",
            partial(coefficients, 36, numerals)
        ),
        Step::Finish(found) => format!(
            "**The search found {factors}.** No level of the tree can have more branches than $Q$ has degree in $y$, \
             so it stays small however high the degree of $f$.",
            factors = counted(found.len(), "factor")
        ),
    }
}
