//! Everything that the view of syndrome decoding says.

use super::{moment::Moment, qr};
use crate::picture::panel::Line;
use crate::ui::format;
use crate::views::{row, verdict};
use decodelab::internal::codes::rs::berlekamp_massey::Step;
use decodelab::internal::{Candidate, counted, text};
use decodelab::{Field, Rational};

pub const LISTING: [Line; 5] = [
    "compute the syndromes $S_j = Σ u·r·X^j$",
    "find their shortest [locator:register $Λ$]",
    "try each point: is $Λ(1/X) = 0$?",
    "get each error's value from [evaluator:$Ω$]",
    "subtract, and check the distance",
];

pub fn line_of(step: &Step) -> usize {
    match step {
        Step::Start | Step::Syndromes { .. } | Step::Erasures { .. } => 0,
        Step::Shift { .. } => 1,
        Step::Roots { .. } => 2,
        Step::Evaluator { .. } | Step::Value { .. } => 3,
        Step::Finish(_) => 4,
    }
}

pub fn sentence(moment: &Moment) -> String {
    let (setting, context, stage) = (moment.setting(), &moment.view.context, moment.stage);
    let (length, checks) = (setting.points.len(), setting.min_distance() - 1);
    let erased = length - row::kept(setting).count();
    match moment.step {
        Step::Start => {
            let reading = qr::data(moment, &setting.word.symbols).map(|data| {
                format!(" As it stands, it reads {}.", qr::quoted(&text::qr::read(&data)))
            });
            format!(
                "**A codeword of {} passes {}.** This decoder looks only at how the word fails them, {}{}",
                counted(length, "symbol"),
                counted(checks, "check"),
                if erased == 0 {
                    "which depends on the errors and not on the message."
                } else {
                    "with 0 in place of each erased symbol."
                },
                reading.unwrap_or_default()
            )
        }
        Step::Syndromes { syndromes, .. } if syndromes.iter().all(Rational::is_zero) => {
            format!(
                "**No syndrome differs from 0, so {}the word passes every check.** \
                 Each is a sum over the word, $S_j = Σ u·r·X^j$, weighted so that every codeword gives 0.",
                if erased == 0 { "" } else { "with 0 in each erased place " }
            )
        }
        Step::Syndromes { weights, .. } => format!(
            "**The syndromes are $S_j = Σ {weight}r·X^j$, over the symbols $r$.** \
             A codeword gives 0, so only the {causes} count. Each adds a geometric sequence, whose ratio is its point $X$. \
             Find the ratios, and we know where the errors are.",
            causes = if erased == 0 { "errors" } else { "errors and erasures" },
            weight = if weights.iter().all(|weight| *weight == Rational::ONE) { "" } else { "u·" }
        ),
        Step::Erasures { syndromes, .. } => format!(
            "**The ratio of an erasure is known, so {erasures} can be cancelled.** \
             Multiplying by $1 − Xz$ removes the sequence with ratio $X$, and costs one term. \
             That leaves {left} $T$, for the errors.",
            erasures = if erased == 1 { "it".to_owned() } else { format!("all {erased}") },
            left = counted(syndromes.len(), "syndrome")
        ),
        Step::Shift { index, discrepancy, taps } => {
            shift(moment, *index, discrepancy, taps.len() - 1)
        }
        Step::Roots { places, .. } => roots(moment, places),
        Step::Evaluator { .. } => format!(
            "**The places are known; now the values.** \
         The series $S(z)$ is a sum of fractions $u·e/(1 − Xz)$, one for each error $e$.{} \
         Times ${locator}$ it becomes a polynomial [evaluator:$Ω$], and at $z = 1/X$ only that error's term is left.",
            if erased == 0 { "" } else { " An erased place has one too: its value is missing." },
            locator = moment.full_locator_name()
        ),
        Step::Value { place, quotient, error } => {
            let (symbol, point) =
                (moment.symbol(*place), moment.numerals.symbol(&setting.points[*place]));
            let how = match quotient {
                Some(_) => "Forney's formula gives",
                None => {
                    "The point 0 has no inverse, but it adds only to $S_0$. What the other errors leave of that gives"
                }
            };
            let was = if setting.word.is_erased(*place) {
                "the 0 that stood in for the erasure".to_owned()
            } else {
                moment.numerals.symbol(&symbol)
            };
            format!(
                "**Symbol {}, at $X = {point}$, should be [proposal:{}].** {how} the {} {}, which is taken from {was}.",
                place + 1,
                moment.numerals.symbol(&moment.field().sub(&symbol, error)),
                if setting.word.is_erased(*place) { "difference" } else { "error" },
                moment.numerals.symbol(error)
            )
        }
        Step::Finish(Some(found)) => finish(moment, found),
        Step::Finish(None) if moment.roots.is_none() => verdict::nothing_near(
            setting,
            context,
            stage,
            "More symbols are erased than there are checks.",
        ),
        Step::Finish(None) => {
            verdict::nothing_near(setting, context, stage, "No few errors explain these syndromes.")
        }
    }
}

fn shift(moment: &Moment, index: usize, discrepancy: &Rational, length: usize) -> String {
    let (prediction, why) = moment.prediction(index);
    let (before, name) = (moment.taps_before(index).len() - 1, moment.term_name(index));
    let (predicted, found) = (
        why.mark(&moment.numerals.symbol(&prediction)),
        moment.numerals.symbol(&moment.sequence[index]),
    );
    if discrepancy.is_zero() {
        return format!(
            "**The register predicts ${name} = {found}$, and is [settled:right].** It stays as it is. \
             With $L$ errors, a register of length $L$ predicts every syndrome, and $2L$ of them are enough to find it."
        );
    }
    let opening = if before == 0 {
        "An empty register predicts".to_owned()
    } else {
        "The register predicts".to_owned()
    };
    let mend = match length > before {
        true if before == 0 => {
            format!("Only a register of length {length} can start like this, so it grows to that.")
        }
        true => format!(
            "No register of length {before} fits all {terms} so far, \
             so it grows to [length:{index} + 1 − {before} = {length}], and an earlier, shorter one corrects its taps.",
            terms = index + 1
        ),
        false => format!(
            "Length {length} is still enough. \
             An earlier register that missed in just one place is scaled and subtracted, \
             which mends this term and keeps the rest."
        ),
    };
    format!(
        "**{opening}** {predicted}**, but ${name}$ is {found}:** a discrepancy of {}. {mend}",
        moment.numerals.symbol(discrepancy)
    )
}

fn roots(moment: &Moment, places: &[usize]) -> String {
    let (length, count) = (moment.length(), moment.sequence.len());
    if 2 * length > count {
        return format!(
            "**The register has length {length}, more than half of the {syndromes} it was fitted to.** \
             Other registers fit them as well, so its roots prove nothing: there are too many errors.",
            syndromes = format::quantity(count, "syndrome")
        );
    }
    if places.len() != length {
        return format!(
            "**$Λ$ has {roots} among the points that arrived, but the register has length {length}.** \
             With {errors} it would have one for each. So there are more errors than the checks can find.",
            roots = counted(places.len(), "root"),
            errors = counted(length, "error")
        );
    }
    let at_zero = places.iter().any(|&place| moment.setting().points[place].is_zero());
    match length {
        0 => "**The register is empty, so $Λ = 1$ has no root:** no symbol that arrived is found to be wrong.".to_owned(),
        _ => format!(
            "**[locator:$Λ(1/X)$] is 0 at {points}, as many as the register is long. The decoder takes {those} for wrong.** \
             A register puts out the sequence with ratio $X$ exactly when $1 − Xz$ divides its taps.{remark}",
            points = counted(length, "point"),
            those = format::agreeing(length, "that symbol", "those symbols"),
            remark = if at_zero { " At the point 0, the sign is a last tap of 0." } else { "" }
        ),
    }
}

fn finish(moment: &Moment, found: &Candidate) -> String {
    let (setting, context, stage) = (moment.setting(), &moment.view.context, moment.stage);
    if setting.multipliers.is_none()
        || context.shown_truth(stage).is_some_and(|truth| truth != found.codeword)
    {
        return verdict::accepted(setting, context, stage, found);
    }
    let message = match qr::data(moment, &found.codeword) {
        Some(data) => format!("[settled:{}]", qr::quoted(&text::qr::read(&data))),
        None => "mended".to_owned(),
    };
    let erased = setting.points.len() - row::kept(setting).count();
    let filled = if erased == 0 {
        String::new()
    } else {
        format!(" and {} filled", counted(erased, "erasure"))
    };
    format!(
        "**The message is {message}.** With {errors} taken away{filled}, the block passes every check. \
         It is at distance {distance} from the word, below {limit}, so no other codeword can be as near.",
        errors = counted(moment.errors.len().saturating_sub(erased), "error"),
        distance = format::amount(&found.distance),
        limit = format::amount(&setting.limit())
    )
}
