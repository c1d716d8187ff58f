//! The side panels: the attempts so far, and the weighted distance against its limit.

use super::averaging::Averaging;
use super::{Attempt, Moment};
use crate::ui::geometry::Rect;
use crate::ui::{format, markup, panel, svg};
use crate::views::Stage;
use crate::views::promise::{erasures_panel, promise_panel};
use yew::prelude::*;

const SHOWN_ATTEMPTS: usize = 4;

pub fn draw(moment: &Moment, stage: &Stage) -> Html {
    let setting = moment.setting();
    let weighed = moment
        .attempt()
        .filter(|attempt| attempt.is_accepted.is_some())
        .and_then(|attempt| attempt.candidate);
    let proof = match weighed {
        None if !moment.view.context.mends_errors => erasures_panel(setting),
        _ => promise_panel(
            setting,
            weighed.map(|found| ("The candidate, weighed", found)),
            moment.truth,
        ),
    };
    // A wide picture has this beside its chart.
    let averaging = moment
        .proof_codeword()
        .filter(|_| stage.size.is_narrow() && moment.view.context.mends_errors)
        .map(|codeword| {
            let drawing = Averaging::new(setting, codeword).draw(Rect::new(
                0.0,
                24.0,
                svg::PANEL_WIDTH,
                120.0,
            ));
            let title = "2·errors + erasures, at each threshold";
            panel("averaging", title, svg::in_panel(172.0, title, drawing))
        });
    html! { <>{attempts(moment)}{proof}{averaging}</> }
}

fn attempts(moment: &Moment) -> Html {
    let hidden = moment.attempts.len().saturating_sub(SHOWN_ATTEMPTS);
    let row = |(index, attempt): (usize, &Attempt)| {
        let candidate = attempt.candidate.map_or("[faint:none]".to_owned(), |found| {
            format!(
                "${}$",
                moment.numerals.polynomial(&found.message, &moment.view.context.names, 16)
            )
        });
        let cost = match attempt
            .candidate
            .map(|found| format::amount(&found.distance))
            .zip(attempt.is_accepted)
        {
            Some((cost, true)) => format!("[settled:**{cost} ✓**]"),
            Some((cost, false)) => format!("[wrong:{cost} ✗]"),
            None => String::new(),
        };
        html! {
            <tr key={index} aria-current={(index + 1 == moment.attempts.len() && moment.attempt().is_some()).then_some("step")}>
                <td>{format::amount(attempt.threshold)}</td><td>{attempt.erased}</td><td>{markup::html(&candidate)}</td><td>{markup::html(&cost)}</td>
            </tr>
        }
    };
    let body = html! {
        <table>
            <thead><tr><th data-link="threshold">{"threshold"}</th><th>{"erased"}</th>
                <th data-link="candidate">{"candidate"}</th><th data-link="cost">{"cost"}</th></tr></thead>
            <tbody>{for moment.attempts.iter().enumerate().skip(hidden).map(row)}</tbody>
        </table>
    };
    panel(
        "attempts",
        &if hidden > 0 {
            format!("Attempts, after {hidden} that failed")
        } else {
            "Attempts".to_owned()
        },
        body,
    )
}
