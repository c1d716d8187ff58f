//! The long division of N by E, laid out as on paper.

use super::moment::Moment;
use crate::ui::geometry::Rect;
use crate::ui::why::Why;
use crate::ui::{markup, svg};
use decodelab::{Poly, Rational};
use yew::prelude::*;

/// One round: a term of the quotient, its multiple of E, and what that leaves.
pub struct Round {
    pub power: usize,
    pub coefficient: Rational,
    pub before: Poly<Rational>,
    pub taken: Poly<Rational>,
    pub left: Poly<Rational>,
}

/// From the highest power down to `last`.
pub fn rounds(moment: &Moment, last: usize) -> Vec<Round> {
    let (field, Some(solved), Some(quotient)) = (moment.field(), &moment.solved, moment.quotient)
    else {
        return Vec::new();
    };
    let mut left = solved.product.clone();
    let round = |power: usize| {
        let coefficient = quotient.coefficient(field, power);
        let term =
            Poly::new(field, [vec![Rational::ZERO; power], vec![coefficient.clone()]].concat());
        let next = left.clone().minus_product(field, &term, &solved.locator);
        Round {
            power,
            coefficient,
            taken: term.times(field, &solved.locator),
            before: std::mem::replace(&mut left, next),
            left: left.clone(),
        }
    };
    (last..=moment.setting().degree).rev().map(round).collect()
}

pub fn draw(moment: &Moment, last: usize, area: Rect) -> Html {
    let (field, rounds, Some(solved)) = (moment.field(), rounds(moment, last), &moment.solved)
    else {
        return Html::default();
    };
    let (terms, errors) = (moment.product_terms(), moment.errors);
    let divisor =
        format!("${}$", moment.numerals.univariate(&solved.locator, moment.variable(), 22));
    let margin = (markup::width(&divisor) * 19.0 + 22.0).min(area.width * 0.3);
    let across = ((area.width - margin - 6.0) / terms as f64).clamp(1.0, 84.0);
    let down = (area.height / (2 * moment.setting().degree + 4) as f64).clamp(22.0, 38.0);
    // Where they do not all fit, the earliest rounds give way.
    let hidden =
        rounds.len().saturating_sub((((area.height / down) as usize).saturating_sub(2) / 2).max(1));
    let place = |line: usize, power: usize| {
        Rect::new(
            area.x + margin + (terms - 1 - power) as f64 * across,
            area.y + line as f64 * down,
            across,
            down,
        )
    };
    let size = (down * 0.72).min(20.0);

    let term = |class: &'static str,
                line: usize,
                column: usize,
                (value, power): (&Rational, usize),
                is_first: bool,
                why: Why| {
        let written = moment.numerals.term(value, moment.variable(), power);
        let text = match written.strip_prefix('−') {
            _ if is_first => written,
            Some(size) => format!("− {size}"),
            None => format!("+ {written}"),
        };
        let cell = place(line, column);
        let text = svg::fitted_text(
            class,
            (cell.right() - 4.0, cell.center().1),
            size,
            across - 4.0,
            &format!("${text}$"),
        );
        why.around(html! { <>{svg::rect("hover", cell, 4.0)}{text}</> })
    };
    let polynomial = |class,
                      line: usize,
                      poly: &Poly<Rational>,
                      powers: std::ops::Range<usize>,
                      why: &dyn Fn(usize) -> Why|
     -> Html {
        let top = powers.end.saturating_sub(1);
        powers
            .rev()
            .map(|power| {
                term(
                    class,
                    line,
                    power,
                    (&poly.coefficient(field, power), power),
                    power == top,
                    why(power),
                )
            })
            .collect()
    };
    let round = |(index, round): (usize, &Round)| {
        let (line, top) = (2 + 2 * index, round.power + errors);
        let (from, to) = (place(line, top), place(line, round.power));
        let product = |power: usize| {
            Why::of(&[
                (&round.coefficient, 1),
                (&solved.locator.coefficient(field, power - round.power), 1),
            ])
        };
        let difference = |power: usize| {
            Why::of(&[(&round.before.coefficient(field, power), 1)])
                .minus(&[(&round.taken.coefficient(field, power), 1)])
        };
        let class = if round.power > 0 {
            "end"
        } else if round.left.is_zero() {
            "end settled"
        } else {
            "end wrong"
        };
        html! {
            <>
                {(round.power == last).then(|| svg::rect("band", Rect::new(from.x - 30.0, from.y, to.right() - from.x + 30.0, down), 5.0))}
                {svg::sized_text("muted end", (from.x - 2.0, from.center().1), 12.0, "less")}
                {polynomial("end", line, &round.taken, round.power..top + 1, &product)}
                {svg::line("edge", (from.x, from.bottom()), (to.right(), from.bottom()))}
                {polynomial(class, line + 1, &round.left, round.power.saturating_sub(1)..top, &difference)}
            </>
        }
    };
    let quotient = |(index, round): (usize, &Round)| {
        term(
            "end proposal",
            0,
            round.power + errors,
            (&round.coefficient, round.power),
            index == 0,
            Why::default(),
        )
    };
    let corner = place(1, terms - 1);
    let dividend = rounds.get(hidden).map_or(&solved.product, |round| &round.before);
    html! {
        <>
            {svg::rect("band", place(0, last + errors).inset(1.0), 5.0)}
            {svg::linked("quotient", rounds.iter().enumerate().map(quotient).collect())}
            {svg::linked("locator", svg::fitted_text("end", (corner.x - 14.0, corner.center().1), size, margin - 16.0, &divisor))}
            {svg::polyline("edge", [(corner.x - 6.0, corner.bottom()), (corner.x - 6.0, corner.y), (place(1, 0).right(), corner.y)])}
            {svg::linked("product", polynomial("end", 1, dividend, 0..terms - hidden, &|_| Why::default()))}
            {for rounds[hidden.min(rounds.len())..].iter().enumerate().map(round)}
        </>
    }
}
