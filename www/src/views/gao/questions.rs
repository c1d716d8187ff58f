//! What a student is asked to predict of Gao's decoder.

use super::Moment;
use crate::views::quiz::Quiz;
use decodelab::internal::codes::rs::gao::Step;
use decodelab::internal::counted;

pub fn before(moment: &Moment) -> Option<Quiz> {
    let kept = moment.kept().count();
    Some(match moment.step {
        Step::Interpolate { .. } => Quiz::number(
            format!(
                "$R$ will pass through {}. How high may its degree have to be?",
                counted(kept, "point")
            ),
            kept.checked_sub(1)?,
            "Each point needs one coefficient.",
        )
        .slip(kept, format!("It has {}, and the degree is one less.", counted(kept, "coefficient")))
        .slip(
            moment.setting().degree,
            "That is enough for a codeword, but $R$ passes through the errors too.",
        ),
        Step::Reduce { locator, .. } => {
            let divisor = moment.pairs.iter().nth_back(1)?.remainder.degree()?;
            let prompt = format!(
                "Euclid’s algorithm began at degree {kept}, and now divides by an $R$ of degree {divisor}. What degree will $E$ have?"
            );
            Quiz::number(
                prompt,
                locator.degree()?,
                "The degree of $E$ grows by the degree of each quotient. That is how far the remainders’ degree has fallen so far.",
            )
        }
        Step::Divide { quotient, left_over } if left_over.is_zero() && moment.pairs.len() > 2 => {
            let (last, degree) = (moment.pairs.last()?, quotient.degree()?);
            let prompt = format!(
                "$R$ has degree {}, and $E$ degree {}. What degree will $R/E$ have?",
                last.remainder.degree()?,
                last.locator.degree()?
            );
            Quiz::number(prompt, degree, "In a quotient the degrees subtract.")
                .slip(degree + 1, "That is its number of coefficients, one more than its degree.")
        }
        _ => return None,
    })
}
