//! Everything that the GMD view says.

use super::averaging::Averaging;
use super::{Attempt, Moment};
use crate::picture::panel::Line;
use crate::ui::format;
use crate::views::{Stage, verdict};
use decodelab::Rational;
use decodelab::internal::codes::rs::gmd::Step;
use decodelab::internal::{Candidate, counted};

pub const LISTING: [Line; 5] = [
    "order the symbols by [uncertainty:uncertainty]",
    "for each [threshold:threshold $t$], highest first",
    " erase from $t$ up, and [candidate:decode the rest]",
    " [cost:weigh the result] against every symbol",
    "return the one below the limit",
];

pub fn line_of(step: &Step) -> usize {
    match step {
        Step::Start => 0,
        Step::Order { .. } => 1,
        Step::Attempt { .. } => 2,
        Step::Weigh { .. } => 3,
        Step::Finish(_) => 4,
    }
}

pub fn sentence(moment: &Moment, stage: &Stage) -> String {
    let (setting, context) = (moment.setting(), &moment.view.context);
    match (moment.step, moment.attempts.last()) {
        (Step::Order { thresholds }, _) => order(moment, thresholds.len()),
        (Step::Attempt { .. }, Some(attempt)) => tried(moment, attempt),
        (Step::Weigh { is_accepted }, Some(Attempt { candidate: Some(found), threshold, .. })) => {
            weighed(moment, found, threshold, *is_accepted)
        }
        (Step::Finish(Some(found)), _) => verdict::accepted(setting, context, stage, found),
        (Step::Finish(None), _) => verdict::nothing_near(
            setting,
            context,
            stage,
            "Every threshold that could work has been tried.",
        ),
        _ => start(moment),
    }
}

fn start(moment: &Moment) -> String {
    let setting = moment.setting();
    format!(
        "**{}, each with an [uncertainty:uncertainty] $u$ from 0 (sure) to 1 (erased).** They should lie on a {} (degree ≤ {}). A codeword \
         pays $u/2$ where it agrees and $1 − u/2$ where it does not; at most one pays less than {} in all.",
        counted(setting.points.len(), "symbol"),
        format::curve_noun(setting.degree),
        setting.degree,
        format::amount(&setting.limit())
    )
}

fn order(moment: &Moment, thresholds: usize) -> String {
    let opening = format!(
        "**Line them up, surest first: that leaves {} to try.**",
        counted(thresholds, "[threshold:threshold]").replace("]s", "s]")
    );
    if !moment.view.context.mends_errors {
        return format!(
            "{opening} Interpolation mends no error, so a threshold works only if it erases every wrong symbol. There may be no such threshold."
        );
    }
    let needed = moment.setting().min_distance();
    let Some(truth) = moment.truth else {
        return format!(
            "{opening} Erasing a symbol removes a possible error at half the price. The decoder cannot know how many to erase, so it will \
             try each level, until $2·e + f < {needed}$ for $e$ errors and $f$ erasures."
        );
    };
    let mean = Averaging::new(moment.setting(), truth).mean;
    let outlook = if mean < needed.into() {
        "so at least one threshold must work"
    } else {
        "[wrong:so no threshold is sure to work]"
    };
    format!(
        "{opening} One works if 2·errors + erasures is below {needed}. Averaged over all thresholds, that count is {}, which is twice the \
         weighted distance, {outlook}.",
        format::amount(&mean)
    )
}

fn tried(moment: &Moment, attempt: &Attempt) -> String {
    let (setting, word) = (moment.setting(), &moment.setting().word);
    let (kept, curve) = (setting.points.len() - attempt.erased, format::curve_name(setting.degree));
    let erases =
        if attempt.erased == 0 { "nothing".to_owned() } else { counted(attempt.erased, "symbol") };
    let opening =
        format!("**[threshold:Threshold {}] erases {erases}.**", format::amount(attempt.threshold));
    if kept <= setting.degree {
        return format!(
            "{opening} That leaves {kept}, and it takes {} to fix a {curve}. Erasing more cannot help.",
            setting.degree + 1
        );
    }
    let spare = if moment.view.context.mends_errors { kept - setting.degree - 1 } else { 0 };
    let reach = counted(spare / 2, "error");
    let is_kept_error =
        |truth, place| word.uncertainty(place) < *attempt.threshold && word.differs(place, truth);
    let errors = moment.truth.map(|truth| {
        (0..setting.points.len()).filter(|&place| is_kept_error(truth, place)).count()
    });
    let left = match errors {
        Some(0) => format!("The {kept} kept can fix {reach}, and none of them is wrong."),
        Some(errors) => format!("The {kept} kept can fix {reach}, and they hold [wrong:{errors}]."),
        None => format!("The {kept} kept can fix {reach}."),
    };
    match attempt.candidate {
        Some(found) => format!(
            "{opening} {left} They decode to [proposal candidate:${}$], but that is only a candidate: it has ignored every uncertainty.",
            moment.numerals.polynomial(&found.message, &moment.view.context.names, 36)
        ),
        None => format!(
            "{opening} {left} No {curve} is that near to them, so this threshold gives no candidate."
        ),
    }
}

fn weighed(moment: &Moment, found: &Candidate, threshold: &Rational, is_accepted: bool) -> String {
    let setting = moment.setting();
    let candidate = moment.numerals.polynomial(&found.message, &moment.view.context.names, 30);
    let [distance, limit] = format::amounts([&found.distance, &setting.limit()]);
    let against = (0..setting.points.len())
        .filter(|&place| setting.word.differs(place, &found.codeword))
        .count();
    let contradicts = if against == 0 {
        "contradicts no symbol".to_owned()
    } else {
        format!("contradicts {}", counted(against, "symbol"))
    };
    if is_accepted {
        return format!(
            "**Weighed against every symbol, [settled candidate:${candidate}$] [cost:costs] {distance}: below {limit}.** It {contradicts}, and the \
             sum says that it can afford to. No other codeword can cost so little, so the sweep stops at {}.",
            format::amount(threshold)
        );
    }
    let mut steps = moment.view.recording.chapters.iter().flatten();
    let goes_on = steps
        .any(|step| matches!(step, Step::Attempt { threshold: later, .. } if later < threshold));
    let doubts =
        if setting.word.is_plain() { "" } else { ", and each unsure symbol adds to the cost too" };
    let outlook = if goes_on { "so the sweep goes on" } else { "and no other is left to try" };
    format!(
        "**Weighed against every symbol, [proposal candidate:${candidate}$] [cost:costs] [wrong:{distance}]: not below {limit}.** It {contradicts}{doubts}. \
         A threshold that decodes need not be right, {outlook}."
    )
}
