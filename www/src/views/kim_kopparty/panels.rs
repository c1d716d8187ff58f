//! The side panels: the message filling in, and the inequality that the proof needs.

use super::moment::Moment;
use super::{rival, words};
use crate::ui::bar::{Bar, Part};
use crate::ui::{format, markup, panel};
use crate::views::promise::promise_panel;
use decodelab::internal::codes::product_rm::kim_kopparty::{Step, Verdict};
use decodelab::internal::text::print::ordered_monomials;
use yew::prelude::*;

/// The most coefficients, and the most terms of each, that the panel has room for.
const LINES: usize = 4;
const TERMS: usize = 4;

pub fn draw(moment: &Moment) -> Html {
    html! {
        <>
            {message(moment)}
            {proof(moment)}
            {moment.view.context.rival.as_ref().map(|rival| rival::draw(moment, rival))}
        </>
    }
}

fn message(moment: &Moment) -> Html {
    let (degree, context) = (moment.setting().degree, &moment.view.context);
    // The first coefficient that is not known.
    let open = match moment.step {
        Step::Coefficient(Some(_)) => moment.round_index() + 1,
        Step::Finish(Verdict::Stopped { round, .. }) => *round,
        Step::Finish(_) => degree + 1,
        _ => moment.round_index(),
    };
    let focus = moment.round.map_or(open, |round| round.index);
    let first = focus.saturating_sub(LINES - 2).min((degree + 1).saturating_sub(LINES));
    let sent = context
        .truth
        .as_ref()
        .and_then(|truth| truth.message.as_ref())
        .filter(|_| moment.shows_truth);

    let line = |round: usize| {
        let is_current = moment.round.is_some_and(|current| current.index == round);
        let found = match moment.coefficient().filter(|_| is_current) {
            Some(found) => Some(found.message.clone()),
            None => moment
                .known
                .filter(|_| round < open)
                .map(|known| known.coefficient_of_last(degree - round)),
        };
        let true_one = sent.map(|sent| sent.coefficient_of_last(degree - round));
        let exponents = ordered_monomials(moment.view.row_names().len(), round);
        let shown = if exponents.len() > TERMS { TERMS - 1 } else { TERMS };
        let term = |exponents: &Vec<u32>| {
            let value = found.as_ref().map(|found| found.coefficient(&context.field, exponents));
            let truth = true_one.as_ref().map(|truth| truth.coefficient(&context.field, exponents));
            let (class, text) = match &value {
                Some(value) if truth.is_some_and(|truth| truth != *value) => {
                    ("is-wrong", format::clip(moment.numerals.exact(value), 6))
                }
                Some(value) => ("is-settled", format::clip(moment.numerals.exact(value), 6)),
                None if is_current => ("is-current", "?".to_owned()),
                None => ("", String::new()),
            };
            let monomial = format::monomial(exponents, moment.view.row_names());
            html! {
                <span class={classes!("term", class)} title={value.as_ref().map(|value| moment.numerals.exact(value))}>
                    <b>{text}</b>{markup::html(&format!("${monomial}$"))}
                </span>
            }
        };
        html! {
            <li key={round} data-link={if is_current { Some("coefficient") } else { (round < open).then_some("known") }}>
                <span class="name">{markup::html(&format!("${}$", words::coefficient_name(moment, round)))}</span>
                <span class="terms">{for exponents.iter().take(shown).map(term)}{(exponents.len() > shown).then_some("…")}</span>
                <span class="power">{markup::html(&format!("$·{}$", format::power(context.last_name(), degree - round)))}</span>
            </li>
        }
    };
    let title = if context.is_outermost {
        "The message, one coefficient at a time"
    } else {
        "This call's answer, one coefficient at a time"
    };
    panel("message", title, html! { <ol>{for (first..=degree).take(LINES).map(line)}</ol> })
}

fn proof(moment: &Moment) -> Html {
    match moment.step {
        Step::Finish(Verdict::Accepted(found) | Verdict::TooFar(found)) => {
            promise_panel(moment.setting(), Some(("The last check", found)), None)
        }
        Step::Start | Step::Finish(_) => promise_panel(moment.setting(), None, moment.truth()),
        _ => round_proof(moment),
    }
}

fn round_proof(moment: &Moment) -> Html {
    let (limit, bound) = (moment.guess_limit(), moment.proof_bound());
    let against =
        moment.true_guesses().or(moment.coefficient().map(|found| found.codeword.as_slice()));
    let part = |row| Part {
        cost: moment.guess_cost(row, against),
        is_wrong: against.is_some_and(|values| moment.guess_differs(row, values)),
        link: format!("row-{row}"),
    };
    let title = match &bound {
        Some(bound) if *bound < limit => "Why this round must succeed",
        Some(_) => "[wrong:Why this round may fail]",
        None => "What this round needs",
    };
    let sum_name =
        if against.is_some() { "the guesses are off by" } else { "they are off by at least" };
    let bar = Bar {
        parts: (0..moment.rows.len()).map(part).collect(),
        sum_name,
        bound: bound.map(|bound| ("the proof allows", bound)),
        limit,
    };
    panel("proof", title, bar.draw())
}
