//! What a student is asked to predict of syndrome decoding.

use super::moment::Moment;
use crate::views::quiz::Quiz;
use decodelab::Field;
use decodelab::internal::codes::rs::berlekamp_massey::Step;

/// A longer register is too much to work out by hand.
const MOST_TAPS: usize = 2;

pub fn before(moment: &Moment) -> Option<Quiz> {
    let field = moment.field();
    Some(match moment.step {
        Step::Shift { index, taps, .. } => {
            let (before, after, name) =
                (moment.taps_before(*index).len() - 1, taps.len() - 1, moment.term_name(*index));
            if after > before {
                let prompt = format!(
                    "The register has length {before}, and will miss ${name}$, after {index} that it fits. How long must it grow?"
                );
                Quiz::number(prompt, after, "Two registers that agree on as many terms as their lengths add up to agree for ever. \
                 So the lengths must add up to the number of terms, this one included.")
                    .slip(after - 1, format!("Count ${name}$ too: that makes {} terms.", index + 1))
            } else {
                let (prediction, _) =
                    (1..=MOST_TAPS).contains(&before).then(|| moment.prediction(*index))?;
                let taps = moment.numerals.rising(moment.taps_before(*index), "z", 30);
                let prompt = format!(
                    "The taps are $Λ = {taps}$. What does the register predict for ${name}$?"
                );
                let reason = "Multiply the tap of $z$ by the last term, that of $z^2$ by the one before, add, and change the sign.";
                Quiz::element(prompt, prediction.clone(), reason).slip(
                    field.neg(&prediction),
                    "Mind the sign: the taps times the terms, the new one included, add up to 0.",
                )
            }
        }
        Step::Roots { places, .. }
            if places.len() == moment.length() && 2 * places.len() <= moment.sequence.len() =>
        {
            let reason = "Each error adds one geometric sequence, and each sequence needs one cell of the register.";
            Quiz::number(
                "The register is complete. How many errors will it find?",
                places.len(),
                reason,
            )
            .slip(places.len() + 1, "That counts the coefficients of $Λ$. Its roots are one fewer.")
            .slip(
                moment.sequence.len() / 2,
                "That is the most that it could find. Look at its length.",
            )
        }
        Step::Value { place, error, .. } if moment.errors.len() == 1 => {
            let symbol = moment.symbol(*place);
            let [read, off] = [&symbol, error].map(|value| moment.numerals.symbol(value));
            let prompt = format!(
                "Symbol {} reads {read}, and its error comes out as {off}. What was sent?",
                place + 1
            );
            let how = if field.size().is_some_and(u64::is_power_of_two) {
                " In this field that is an exclusive or of their bits."
            } else {
                ""
            };
            Quiz::element(
                prompt,
                field.sub(&symbol, error),
                format!("Take the error from the symbol, in the field.{how}"),
            )
            .slip(field.add(&symbol, error), "The channel added the error, so take it away.")
        }
        _ => return None,
    })
}
