//! Berlekamp–Welch: any solution of the key equation is right, and so is any usual layout of its system.

mod elimination;
mod hidden;
mod layout;
mod rows;
mod solutions;

use crate::algebra::field::{AnyField, Field};
use crate::algebra::rational::Rational;
use crate::check::call::Call;
use crate::check::common;
use crate::check::datum::Shape;
use crate::check::judge::{Claim, Explain, Judge, Kind, Rules, Verdict};
use crate::error::Error;
use crate::limits;
use elimination::System;
use solutions::Solutions;
use std::cell::OnceCell;

pub const RULES: Rules = Rules {
    algorithm: "berlekamp-welch",
    kinds: &[
        Kind::new("start", &[], &[]),
        Kind::new("unknowns", &[], &["max_errors", "unknowns"]),
        Kind::new("equations", &[], &["matrix"]),
        Kind::new("collect", &[], &["matrix"]),
        Kind::new("matrix", &[], &["matrix"]),
        Kind::new("pivot", &["column"], &["row", "from_row", "pivot", "matrix"]),
        Kind::new("free", &["column"], &[]),
        Kind::new("solution", &[], &["locator", "numerator"]),
        Kind::new("divide", &[], &["quotient", "remainder"]),
        Kind::new("term", &["power"], &["coefficient"]),
        common::RESULT,
    ],
    shapes: &[
        ("max_errors", Shape::Count),
        ("matrix", Shape::Matrix),
        ("column", Shape::Count),
        ("row", Shape::Count),
        ("from_row", Shape::Count),
        ("pivot", Shape::Element),
        ("locator", Shape::Poly),
        ("numerator", Shape::Poly),
        ("quotient", Shape::Poly),
        ("remainder", Shape::Poly),
        ("power", Shape::Count),
        ("coefficient", Shape::Element),
    ],
    running: &[],
    judge: |call| {
        let (system, solutions) = Default::default();
        Ok(Box::new(BerlekampWelch { equation: KeyEquation::of(call), system, solutions }))
    },
};

/// N(x) = y·E(x) at each place that is not erased.
struct KeyEquation {
    field: AnyField,
    places: Vec<usize>,
    points: Vec<Rational>,
    values: Vec<Rational>,
    degree: usize,
    /// The largest degree of E.
    errors: usize,
}

impl KeyEquation {
    /// `None` where too few symbols are left.
    fn of(call: &Call) -> Option<Self> {
        let (start, field) = (call.start(), &call.field);
        let (all, word) = (start.ours("points").numbers()?, start.ours("word").cells()?);
        let (multipliers, degree) =
            (start.ours("multipliers").numbers(), start.ours("degree").count()?);
        let (mut places, mut points, mut values) = (Vec::new(), Vec::new(), Vec::new());
        for (place, (point, symbol)) in all.into_iter().zip(word).enumerate() {
            let Some(symbol) = symbol else { continue };
            let inverse = multipliers.as_ref().and_then(|all| field.inv(all.get(place)?));
            places.push(place);
            points.push(point);
            values.push(field.mul(&symbol, &inverse.unwrap_or(Rational::ONE)));
        }
        let errors = places.len().checked_sub(degree + 1)? / 2;
        Some(Self { field: field.clone(), places, points, values, degree, errors })
    }
}

struct BerlekampWelch {
    equation: Option<KeyEquation>,
    system: OnceCell<System>,
    solutions: OnceCell<Solutions>,
}

impl Judge for BerlekampWelch {
    fn judge(&self, claim: &Claim) -> Verdict {
        let equation = match (claim.kind(), &self.equation) {
            ("start", _) => return claim.same(),
            ("result", _) => return common::unique_result(claim),
            (_, None) => return claim.same().because(|| common::TOO_MANY_ERASURES.to_owned()),
            (_, Some(equation)) => equation,
        };
        match (claim.kind(), claim.name) {
            (_, "unknowns") => layout::judge_names(equation, claim),
            ("unknowns", _) => claim.same().because(|| {
                let (kept, degree) = (equation.places.len(), equation.degree);
                format!("It is ⌊(n − degree − 1)/2⌋, where n = {kept} and the degree is {degree}.")
            }),
            ("solution" | "divide" | "term", _) => {
                self.solutions.get_or_init(|| Solutions::of(equation)).judge(equation, claim)
            }
            _ if equation.places.len() > limits::CHECKED_EQUATIONS => {
                let most = limits::CHECKED_EQUATIONS;
                let message = format!(
                    "A system may have {most} equations at most to be checked. Give its locator and numerator."
                );
                Err(Error::over_budget(message).into())
            }
            _ => {
                self.system.get_or_init(|| System::of(equation, claim.call)).judge(equation, claim)
            }
        }
    }
}
