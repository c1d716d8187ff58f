//! What the view of random erasures says.

use super::GmdRandomView;
use crate::picture::panel::Line;
use crate::ui::format;
use crate::views::{Stage, verdict};
use decodelab::internal::codes::rs::gmd_random::{Step, TRIES};
use decodelab::internal::counted;

pub const LISTING: [Line; 4] = [
    "try a few times:",
    " erase each symbol with chance $u$",
    " decode the rest; stop if that is near",
    "failing that, sweep every threshold",
];
pub const REASON: &str = "Over the draws, the mean of 2·errors + erasures is twice the word’s distance. Well below the limit, nearly every try works.";

pub fn sentence(view: &GmdRandomView, step: &Step, stage: &Stage) -> String {
    let (setting, context) = (&view.recording.input, &view.context);
    let limit = format::amount(&setting.limit());
    match step {
        Step::Start => "GMD may decode once for every threshold. \
         **Here chance picks the erasures,** so one decoding is usually enough: the less sure a symbol, \
         the likelier it goes.".to_owned(),
        Step::Draw { erased, .. } => {
            let tally = context.shown_truth(stage).map(|truth| {
                let wrong = (0..truth.len()).filter(|place| !erased.contains(place) && setting.word.differs(*place, truth)).count();
                let (sum, distance) = (2 * wrong + erased.len(), setting.min_distance());
                format!(
                    " That leaves [wrong:{errors}], and 2·{wrong} + {erased} = {sum} is {not}below {distance}.",
                    errors = counted(wrong, "error"),
                    erased = erased.len(),
                    not = if sum < distance { "" } else { "not " }
                )
            });
            format!("Each symbol draws a number from 0 to 1. The draws erase **{}**.{}", counted(erased.len(), "symbol"), tally.unwrap_or_default())
        }
        Step::Decode { candidate: None, .. } => "**What is left does not decode.** A failed try costs time, and never gives a wrong answer.".to_owned(),
        Step::Decode { candidate: Some(found), is_accepted } => format!(
            "What is left decodes to [proposal:${}$]. Weighed against the whole word it is {} away, {}",
            stage.numerals.polynomial(&found.message, &context.names, 32),
            format::amount(&found.distance),
            if *is_accepted { format!("below {limit}, so **it is accepted.**") } else { format!("not below {limit}, so **it is refused.**") }
        ),
        Step::Sweep(found) => format!(
            "**After {TRIES} tries, every threshold is run,** which leaves nothing to chance. {}",
            if found.is_some() { "One of them works." } else { "None of them works." }
        ),
        Step::Finish(Some(found)) => verdict::accepted(setting, context, stage, found),
        Step::Finish(None) => verdict::nothing_near(setting, context, stage, "No choice of erasures gave one."),
    }
}
