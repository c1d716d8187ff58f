//! The side panels: the monomials, and then the factors, the price of multiplicity, or the scores.

use super::{Moment, staircase};
use crate::ui::geometry::Rect;
use crate::ui::plane::{Gesture, Topic};
use crate::ui::{format, markup, panel, svg};
use decodelab::internal::codes::curve_fit::sudan::Step;
use decodelab::internal::{Design, counted};
use decodelab::{Field, ListOptions, Poly, Rational};
use yew::prelude::*;

pub fn draw(moment: &Moment) -> Html {
    let around = moment
        .plane
        .selected
        .filter(|_| moment.input().design.multiplicity > 1)
        .and_then(|point| staircase::around(moment, point));
    let (first, second) = match moment.plane.topic {
        Topic::Curve => (around.unwrap_or_else(|| staircase::monomials(moment)), factored(moment)),
        Topic::Multiplicity => {
            (around.unwrap_or_else(|| staircase::monomials(moment)), multiplicities(moment))
        }
        Topic::Soft => (scores(moment), hard_decisions(moment)),
    };
    html! { <>{first}{second}</> }
}

fn factored(moment: &Moment) -> Html {
    let (view, field) = (moment.view, &moment.view.context.field);
    let names = ["x", "y"].map(str::to_owned);
    let bracket = |f: &Poly<Rational>, power: usize| {
        let mut factor = decodelab::MultiPoly::from_univariate(
            field,
            2,
            1,
            &Poly::new(field, vec![Rational::ZERO, Rational::ONE]),
        );
        factor.add_scaled(
            field,
            &field.neg(&Rational::ONE),
            &decodelab::MultiPoly::from_univariate(field, 2, 0, f),
        );
        let raised = if power > 1 { format!("^{power}") } else { String::new() };
        let now = if moment.current().is_some_and(|(_, current)| current.message == *f) {
            " now"
        } else {
            ""
        };
        format!(
            "[{0} {0}-link{now}:$({1}){raised}$] ",
            moment.ink(f),
            moment.numerals.polynomial(&factor, &names, 16)
        )
    };
    let shown = view
        .factors
        .iter()
        .take(4)
        .map(|factor| bracket(&factor.message, factor.power))
        .collect::<String>();
    let rest = match moment.numerals.polynomial(&view.rest.to_sparse(field), &names, 16) {
        _ if view.factors.len() > 4 => "$⋯$".to_owned(),
        one if one == "1" => String::new(),
        rest if rest.chars().count() > 22 => {
            format!("[faint:(a curve of degree {})]", view.rest.weighted_degree(1))
        }
        rest => format!("[faint:$({rest})$]"),
    };
    let whole = if moment.knows_curve() {
        moment.numerals.polynomial(&view.curve.to_sparse(field), &names, 30)
    } else {
        "?".to_owned()
    };
    let product = match (moment.knows_factors(), view.factors.is_empty()) {
        (false, _) => String::new(),
        (true, true) => "[faint:with no factor $y − f(x)$]".to_owned(),
        (true, false) => format!("$= $ {shown}{rest}"),
    };
    let body = html! { <ol><li data-link="curve">{markup::html(&format!("$Q = {whole}$"))}</li><li>{markup::html(&product)}</li></ol> };
    panel("formulas factored", "The curve, factored", body)
}

/// A button for each multiplicity, with what it gains and what it costs.
fn multiplicities(moment: &Moment) -> Html {
    let (input, now) = (moment.input(), moment.input().design.multiplicity);
    let Some((problem, designer)) = moment
        .view
        .context
        .points
        .as_ref()
        .and_then(|problem| Some((problem, problem.designer().ok()?)))
    else {
        return Html::default();
    };
    let options: ListOptions = problem.decoder.list_options();
    let first = now.saturating_sub(2).max(1);
    let designs: Vec<(usize, Option<Design>)> =
        (first..first + 4).map(|times| (times, designer.design(times, None, &options))).collect();
    let most = designs
        .iter()
        .filter_map(|(_, design)| design.as_ref())
        .map(|design| design.work)
        .max()
        .unwrap_or(1) as f64;
    let total: Rational = (0..problem.pairs.len()).map(|point| problem.weight(point)).sum();
    let least_work = designer.design(1, None, &options).map_or(1.0, |design| design.work as f64);

    let row = |(times, design): &(usize, Option<Design>)| {
        let times = *times;
        let bars = design.as_ref().map(|design| {
            let missed = (&total - &design.guarantee).max(Rational::ZERO);
            let is_enough = design.guarantee <= input.agreement;
            let label = format!("**{}**, needs {}{}", format::amount(&missed), format::amount(&design.guarantee), if is_enough { " ✓" } else { "" });
            html! {
                <>
                    {svg::rect(if is_enough { "works" } else { "blank" }, Rect::new(24.0, 1.0, 150.0 * missed.to_f64() / total.to_f64().max(1.0), 18.0), 2.0)}
                    {svg::text("note", (29.0, 10.0), &label)}
                    {svg::rect("offered", Rect::new(186.0, 4.0, (90.0 * design.work as f64 / most).max(1.0), 12.0), 2.0)}
                    {svg::text("note end", (330.0, 10.0), &format!("×{}", (design.work as f64 / least_work).round() as u64))}
                </>
            }
        });
        html! {
            <button aria-current={(times == now).then_some("true")} aria-label={format!("Multiplicity {times}")} disabled={design.is_none()}
                onclick={moment.plane.on_gesture.reform(move |_| Gesture::Multiplicity(times))}>
                <svg class="drawing bar" viewBox="0 0 330 20">
                    {svg::sized_text("middle bold", (9.0, 10.0), 14.0, &times.to_string())}
                    {bars.unwrap_or_else(|| svg::text("note", (29.0, 10.0), "too much work"))}
                </svg>
            </button>
        }
    };
    panel(
        "prices",
        "Multiplicity: points it may miss, against work",
        designs.iter().map(row).collect(),
    )
}

/// Each candidate's score against the degree that it must pass.
fn scores(moment: &Moment) -> Html {
    const WIDTH: f64 = 330.0;
    let (design, reach) = (&moment.input().design, moment.reach());
    let factors =
        moment.view.factors.iter().map(|factor| &factor.message).filter(|_| moment.knows_factors());
    let mut listed: Vec<_> = moment
        .sent()
        .into_iter()
        .chain(factors.filter(|f| Some(*f) != moment.sent()))
        .map(|f| (f, moment.score(f)))
        .collect();
    listed.truncate(3);
    let unit = WIDTH
        / (listed.iter().map(|(_, score)| *score).max().unwrap_or(0).max(reach + 1) as f64 * 1.1);
    let bars = (0..).zip(&listed).map(|(index, &(f, score))| {
        let (top, remark) =
            (44.0 + 32.0 * f64::from(index), if Some(f) == moment.sent() { ", sent" } else { "" });
        let label = format!("**{score}**   [{}:{}]{remark}", moment.ink(f), moment.equation(f, 20));
        let bar = Rect::new(0.0, top, score as f64 * unit, 26.0);
        html! { <>{svg::rect(if score > reach { "works" } else { "blank" }, bar, 2.0)}{svg::sized_text("halo", (6.0, top + 13.0), 15.0, &label)}</> }
    });
    let cost = format!(
        "cost {}, for {}",
        format::bold_quantity(design.conditions() as usize, "condition"),
        format::bold_quantity(design.support.count() as usize, "unknown")
    );
    let limit = reach as f64 * unit;
    let body = svg::in_panel(
        144.0,
        markup::plain(&cost),
        html! {
            <>
                {svg::linked("conditions", svg::text("note", (0.0, 8.0), &cost))}
                {svg::line("limit", (limit, 36.0), (limit, 144.0))}
                {for bars}
                {svg::text("note end", ((limit + 16.0).max(230.0), 27.0), &format!("a score above **{reach}** forces a factor"))}
            </>
        },
    );
    panel("staircase", "Scores: the multiplicities on a graph, added up", body)
}

fn hard_decisions(moment: &Moment) -> Html {
    let Some((hard, problem)) =
        moment.view.fitting.hard.as_ref().zip(moment.view.context.points.as_ref())
    else {
        let text = match moment.input().weights {
            None => "All the weights are equal, so this is list recovery. Paint to change that.",
            Some(_) => {
                "Guruswami–Sudan cannot run on the heaviest symbols alone, so there is nothing to compare."
            }
        };
        return panel("verdict", "Hard decisions", html! { <p>{text}</p> });
    };
    let word = problem.hard_decisions();
    let right = moment
        .sent()
        .map(|sent| word.iter().filter(|(x, y)| sent.evaluate(&problem.field, x) == *y).count());
    let found = match hard.list.as_slice() {
        [] => "finds nothing".to_owned(),
        [only] => format!("finds {}", moment.equation(only, 18)),
        many => format!("finds {}", counted(many.len(), "answer")),
    };
    let is_soft_win = moment.sent().is_some_and(|sent| !hard.list.contains(sent))
        && *moment.step == Step::Finish
        && moment.sent().is_some_and(|sent| {
            moment.view.factors.iter().any(|factor| factor.is_kept && factor.message == *sent)
        });
    let text = format!(
        "Keep only the heaviest symbol at each $x${}. Guruswami–Sudan needs {} of the {}, and {found}.{}",
        right
            .map(|right| format!(": **{right}** {} right", if right == 1 { "is" } else { "are" }))
            .unwrap_or_default(),
        format::amount(&hard.agreement),
        word.len(),
        if is_soft_win { " [settled:**Soft decisions win.**]" } else { "" }
    );
    panel("verdict", "Hard decisions, for contrast", html! { <p>{markup::html(&text)}</p> })
}
