//! What the near-linear view says.

use super::{NearLinearView, Round};
use crate::picture::panel::Line;
use crate::ui::format;
use crate::views::{Stage, verdict};
use decodelab::internal::codes::product_rm::near_linear::{Method, Step, list_radius};
use decodelab::internal::counted;

pub const LISTING: [Line; 5] = [
    "for each power, from the top:",
    " once in $e + 1$ rounds, decode the rows",
    " each row guesses by its nearest candidate",
    " decode the guesses; drop what disagrees",
    "check the answer against the word",
];

pub fn reason(method: Method) -> &'static str {
    match method {
        Method::Lists => {
            "A row’s radius grows by half an error in each round. A list from that much further out holds all that the row could decode to until then."
        }
        Method::Slack(_) => {
            "A row that is this well inside its radius has one candidate, and no later round could find a nearer one."
        }
    }
}

pub fn trade(view: &NearLinearView) -> [String; 2] {
    let (setting, period) = (view.setting(), view.period());
    let (rows, rounds) = (setting.word.symbols.len() / setting.points.len(), setting.degree + 1);
    let against = |own: String, printed: String| {
        if own == printed {
            format!("**{own}**, as printed")
        } else {
            format!("**{own}** instead of {printed}")
        }
    };
    [
        format!(
            "Row decodings: {}",
            against((rows * rounds.div_ceil(period)).to_string(), (rows * rounds).to_string())
        ),
        format!(
            "Distance below {}",
            against(format::amount(&view.limit()), format::amount(&setting.limit()))
        ),
    ]
}

pub fn sentence(
    view: &NearLinearView,
    step: &Step,
    round: Option<&Round>,
    stage: &Stage,
) -> Option<String> {
    let (setting, context) = (view.setting(), &view.context);
    Some(match step {
        Step::Start => start(view),
        Step::Rows { .. } => rows(view, round?, stage),
        Step::Guesses { uncertainty, .. } => {
            let silent = uncertainty.iter().filter(|doubt| **doubt == decodelab::Rational::ONE).count();
            format!(
                "Each row guesses the coefficient of ${}$ from its nearest candidate, and is the less sure the further off that is. {}",
                format::power(context.last_name(), round?.degree),
                if silent == 0 { "Every row has a guess.".to_owned() } else { format!("For {}, nothing is near enough to guess by.", counted(silent, "row")) }
            )
        }
        Step::Coefficient(Some(found)) => format!(
            "**The coefficient of ${}$ is [settled:${}$].** {}",
            format::power(context.last_name(), round?.degree),
            stage.numerals.polynomial(&found.message, view.row_names(), 32),
            match round?.dropped() {
                0 => "Every candidate agrees with it in its own row, so all stay.".to_owned(),
                dropped => format!("A candidate whose top coefficient disagrees with it is of no more use, which drops {}.", counted(dropped, "candidate")),
            }
        ),
        Step::Coefficient(None) => "**The guesses do not decode.** Too many rows are unsure or wrong, so the decoder stops.".to_owned(),
        Step::Finish(Some(found)) => verdict::accepted(setting, context, stage, found),
        Step::Finish(None) if view.method().slack() > 0 => format!(
            "**No codeword is near enough for this slack.** It promises distances below {promised} only. \
             With less slack there are more row decodings, and the promise grows to {most}.",
            promised = format::amount(&view.limit()),
            most = format::amount(&setting.limit())
        ),
        Step::Finish(None) => verdict::nothing_near(setting, context, stage, "The rounds gave no message that passes the check."),
    })
}

fn start(view: &NearLinearView) -> String {
    let (period, opening) =
        (view.period(), "The printed decoder decodes every row afresh in every round.");
    match view.method() {
        Method::Lists if period == 1 => format!(
            "{opening} On a grid this small for its degree, a list lasts one round too: $e = 0$. Lower the degree to see lists last."
        ),
        Method::Slack(0) => format!(
            "{opening} With a slack of $e = 0$, so does this one. Choose more slack to skip rounds."
        ),
        Method::Lists => format!(
            "{opening} **Here each row keeps a list,** which serves for $e + 1 = {period}$ rounds and only needs thinning."
        ),
        Method::Slack(slack) => format!(
            "{opening} **Here a row gives up $e = {slack}$ of its distance,** and in return one decoding serves for {period} rounds."
        ),
    }
}

fn rows(view: &NearLinearView, round: &Round, stage: &Stage) -> String {
    let (side, degree) = (view.setting().points.len(), round.degree);
    let count = counted(round.lists.iter().map(Vec::len).sum(), "candidate");
    match view.method() {
        _ if !round.is_fresh => format!(
            "**No row is decoded in round {}.** Subtracting ${}$ takes the top term off each candidate, and leaves its distance as it was. That makes {count}.",
            round.index,
            stage.numerals.polynomial(round.known, &view.context.names, 28)
        ),
        Method::Lists if !view.setting().word.is_plain() => format!(
            "**Each row is list decoded,** at degree ≤ {degree}, and keeps every candidate that a later round could need. The rows find {count} in all."
        ),
        Method::Lists => format!(
            "**Each row is list decoded,** at degree ≤ {degree}, up to {}. Alone it is sure of {}. The rows find {count} in all.",
            format::quantity(list_radius(side, degree, view.period() - 1), "error"),
            (side - degree - 1) / 2
        ),
        Method::Slack(_) => format!(
            "**Each row is decoded,** at degree ≤ {degree}, and keeps its one candidate if it has any. The rows find {count} in all."
        ),
    }
}
