//! The syndromes in a row, with the shift register sliding beneath them.

use super::moment::Moment;
use crate::ui::cell::{self, Marks};
use crate::ui::geometry::{NARROW, Rect, px};
use crate::ui::why::Why;
use crate::ui::{numerals::Numerals, svg};
use decodelab::internal::codes::rs::berlekamp_massey::Step;
use decodelab::{Field, Rational};
use std::ops::Range;
use yew::prelude::*;

/// The lines, from the top.
#[derive(Clone, Copy)]
enum Line {
    Terms,
    Taps,
    Discrepancy,
    Length,
}

struct Layout<'a> {
    numerals: &'a Numerals,
    area: Rect,
    shown: Range<usize>,
    names: f64,
    across: f64,
    down: f64,
}

impl Layout<'_> {
    fn cell(&self, line: Line, index: usize) -> Rect {
        let (top, height) = [(0.55, 1.0), (2.0, 1.0), (3.9, 0.85), (4.8, 0.7)][line as usize];
        Rect::new(
            self.area.x + self.names + (index as f64 - self.shown.start as f64) * self.across,
            self.area.y + top * self.down,
            self.across,
            height * self.down,
        )
    }

    fn name(&self, line: Line, long: &str, short: &str) -> Html {
        let text = if self.names < 80.0 { short } else { long };
        svg::fitted_text(
            "muted end",
            (self.area.x + self.names - 8.0, self.cell(line, 0).center().1),
            13.5,
            self.names - 8.0,
            text,
        )
    }

    fn value(&self, line: Line, index: usize, value: &Rational, marks: Marks, why: &Why) -> Html {
        why.around(cell::fitted(
            self.cell(line, index).inset(2.0),
            &self.numerals.symbol(value),
            marks,
        ))
    }
}

pub fn draw(moment: &Moment, area: Rect) -> Html {
    let (count, current) = (
        moment.sequence.len(),
        if let Step::Shift { index, .. } = moment.step { Some(*index) } else { None },
    );
    let names = if area.width < NARROW { 44.0 } else { 100.0 };
    let fitting = (((area.width - names) / 30.0) as usize).clamp(1, count.max(1));
    let first = (moment.shifts.len()).saturating_sub(fitting).min(count.saturating_sub(fitting));
    let layout = Layout {
        numerals: moment.numerals,
        area,
        shown: first..count.min(first + fitting),
        names,
        across: ((area.width - names) / fitting as f64).clamp(1.0, 76.0),
        down: (area.height / 5.6).clamp(1.0, 50.0),
    };

    let term = |index: usize| {
        let is_ahead = current.is_some_and(|current| index > current);
        let place = layout.cell(Line::Terms, index);
        let name = format!("${}$", moment.term_name(index));
        html! {
            <g key={index}>
                {svg::fitted_text("middle", (place.center().0, place.y - layout.down * 0.3), (layout.down * 0.45).min(17.0), layout.across, &name)}
                {layout.value(Line::Terms, index, &moment.sequence[index], Marks::FADED.when(is_ahead), &moment.term_origin(index))}
            </g>
        }
    };
    let record = |index: usize| {
        let (discrepancy, taps) = *moment.shifts.get(index)?;
        let why =
            Why::of(&[(&moment.sequence[index], 1)]).minus(&[(&moment.prediction(index).0, 1)]);
        let has_grown = taps.len() > moment.taps_before(index).len();
        let length = if has_grown {
            format!("[proposal:**{}**]", taps.len() - 1)
        } else {
            format!("[faint:{}]", taps.len() - 1)
        };
        Some(html! {
            <g key={index} class="arriving">
                {layout.value(Line::Discrepancy, index, discrepancy, if discrepancy.is_zero() { Marks::SETTLED } else { Marks::empty() }, &why)}
                {svg::linked("length", svg::sized_text("middle", layout.cell(Line::Length, index).center(), (layout.down * 0.5).min(18.0), &length))}
            </g>
        })
    };
    let band = current.map(|index| {
        let column = layout.cell(Line::Terms, index);
        svg::gliding(
            (column.x, area.y),
            svg::rect(
                "band",
                Rect::new(
                    0.0,
                    0.0,
                    column.width,
                    layout.cell(Line::Length, index).bottom() - area.y,
                ),
                6.0,
            ),
        )
    });
    html! {
        <>
            <g>{band}</g>
            {layout.name(Line::Terms, "syndromes", "")}
            <g>{for layout.shown.clone().map(term)}</g>
            <g>{moment.shifts.len().checked_sub(1).map(|index| register(moment, &layout, index))}</g>
            if !moment.shifts.is_empty() {
                {layout.name(Line::Discrepancy, "discrepancy", "off by")}
                {layout.name(Line::Length, "length after", "length")}
                <g>{for layout.shown.clone().filter_map(record)}</g>
            }
        </>
    }
}

/// Each tap multiplies the term above it, and the products run along the wire to be added.
fn register(moment: &Moment, layout: &Layout, index: usize) -> Html {
    let taps = moment.taps_before(index);
    let (prediction, why) = moment.prediction(index);
    let held = index.saturating_sub(taps.len() - 1).max(layout.shown.start)..index;
    let (output, wire) = (
        layout.cell(Line::Taps, index),
        layout.cell(Line::Taps, index).bottom() + layout.down * 0.42,
    );
    let radius = (layout.down * 0.19).min(layout.across * 0.3);
    let tap = |place: usize| {
        let (above, own) = (layout.cell(Line::Terms, place), layout.cell(Line::Taps, place));
        let (x, value) = (own.center().0, &taps[index - place]);
        let factor = format!("×{}", moment.numerals.power(&moment.field().neg(value), 1));
        html! {
            <>
                {svg::line("edge", (x, above.bottom()), (x, wire))}
                <circle class="joint" cx={px(x)} cy={px(wire)} r={px(radius)} />
                {svg::sized_text("middle", (x, wire - 0.5), 1.8 * radius, "+")}
                {Why::default().minus(&[(value, 1)]).around(cell::fitted(own.inset(2.0), &factor, Marks::PROPOSED))}
            </>
        }
    };
    let (left, x) = (layout.cell(Line::Terms, held.start), output.center().0);
    html! {
        <>
            {layout.name(Line::Taps, "taps $−Λ$", "taps")}
            if !held.is_empty() {
                {svg::rect("casing", Rect { width: held.len() as f64 * layout.across, ..left }.inset(-1.0), 7.0)}
                {svg::polyline("edge", [(left.center().0, wire), (x, wire), (x, output.bottom())])}
                {svg::polyline("edge", [(x - 4.0, output.bottom() + 5.0), (x, output.bottom() - 1.0), (x + 4.0, output.bottom() + 5.0)])}
            }
            {svg::linked("locator", held.map(tap).collect())}
            {svg::fitted_text("muted middle", (x, output.y - layout.down * 0.2), 12.0, layout.across + 8.0, "predicts")}
            {layout.value(Line::Taps, index, &prediction, Marks::CHANGED, &why)}
        </>
    }
}
