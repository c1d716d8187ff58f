//! The long division of N by E, laid out as on paper.

use super::moment::Moment;
use crate::picture::typeset;
use crate::picture::{Id, Ink, Picture, Rect};
use crate::ui::why::Why;
use decodelab::{Poly, Rational};
use std::ops::Range;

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

pub fn draw(picture: &mut Picture, moment: &Moment, last: usize, area: Rect) {
    let (field, rounds, Some(solved)) = (moment.field(), rounds(moment, last), &moment.solved)
    else {
        return;
    };
    let (terms, errors) = (moment.product_terms(), moment.errors);
    let divisor =
        format!("${}$", moment.numerals.univariate(&solved.locator, moment.variable(), 22));
    // A narrow picture has the divisor on a line of its own.
    let is_beside = !area.size().is_narrow() || picture.size.width > area.width;
    let margin = if is_beside {
        (typeset::width(&divisor, 16.0, false) + 22.0).min(area.width * 0.34)
    } else {
        30.0
    };
    let area = if is_beside {
        area
    } else {
        picture.remark("divisor", area, &format!("Divided by {divisor}"))
    };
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
    let term = |picture: &mut Picture,
                (id, ink): (Id, Ink),
                cell: Rect,
                (value, power): (&Rational, usize),
                is_first: bool,
                why: Why| {
        let written = moment.numerals.term(value, moment.variable(), power);
        let text = match written.strip_prefix('−') {
            _ if is_first => written,
            Some(size) => format!("− {size}"),
            None => format!("+ {written}"),
        };
        let own = picture
            .text(id, (cell.right() - 4.0, cell.center().1), format!("${text}$"))
            .size((down * 0.62).min(18.0));
        own.within(across - 6.0).end().ink(ink).why(&why).optional();
    };
    let polynomial = |picture: &mut Picture,
                      ink,
                      line: usize,
                      poly: &Poly<Rational>,
                      powers: Range<usize>,
                      why: &dyn Fn(usize) -> Why| {
        for power in powers.clone().rev() {
            let (id, value) = (("term", line, power).into(), poly.coefficient(field, power));
            term(
                picture,
                (id, ink),
                place(line, power),
                (&value, power),
                power + 1 == powers.end,
                why(power),
            );
        }
    };

    let corner = place(1, terms - 1);
    picture.band("present term", place(0, last + errors).inset(1.0));
    for (index, round) in rounds.iter().enumerate() {
        let (id, cell) = (("quotient", round.power).into(), place(0, round.power + errors));
        term(
            picture,
            (id, Ink::Proposal),
            cell,
            (&round.coefficient, round.power),
            index == 0,
            Why::default(),
        );
    }
    is_beside.then(|| {
        picture
            .text("divisor", (corner.x - 14.0, corner.center().1), divisor)
            .size(16.0)
            .within(margin - 16.0)
            .end()
            .link("locator")
    });
    picture.path(
        "bracket",
        [
            (corner.x - 6.0, corner.bottom()),
            (corner.x - 6.0, corner.y),
            (place(1, 0).right(), corner.y),
        ],
        Ink::Neutral,
    );
    let dividend = rounds.get(hidden).map_or(&solved.product, |round| &round.before);
    polynomial(picture, Ink::Text, 1, dividend, 0..terms - hidden, &|_| Why::default());
    for (index, round) in rounds.iter().skip(hidden).enumerate() {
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
        let ink = match round.power {
            0 if round.left.is_zero() => Ink::Settled,
            0 => Ink::Wrong,
            _ => Ink::Text,
        };
        (round.power == last)
            .then(|| picture.band("present line", from.joined(to).within([-30.0, 0.0, 0.0, 0.0])));
        picture.note(("less", line), (from.x - 2.0, from.center().1), "less").size(12.0).end();
        polynomial(picture, Ink::Text, line, &round.taken, round.power..top + 1, &product);
        picture
            .line(
                ("rule", line),
                (from.x, from.bottom()),
                (to.right(), from.bottom()),
                Ink::Neutral,
            )
            .traced();
        polynomial(
            picture,
            ink,
            line + 1,
            &round.left,
            round.power.saturating_sub(1)..top,
            &difference,
        );
    }
}
