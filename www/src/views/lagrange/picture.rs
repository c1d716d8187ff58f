//! Basis curves that add up, as a table of values and as graphs.

use crate::ui::cell::{self, Marks};
use crate::ui::geometry::Rect;
use crate::ui::plane::GRAPH_INKS;
use crate::ui::why::Why;
use crate::ui::{format, svg};
use crate::views::row::Row;
use decodelab::{Field, Poly, Rational};
use yew::prelude::*;

/// A table with more places or terms than these is left to the graph.
const PLACES: usize = 12;
const TERMS: usize = 8;

/// A place, and the polynomial that is 1 there and 0 at the other places chosen.
pub type Term = (usize, Poly<Rational>);

pub fn sum(row: &Row, terms: &[Term]) -> Poly<Rational> {
    terms.iter().fold(Poly::zero(), |sum, (place, basis)| {
        sum.plus(row.field, &basis.scaled(row.field, &row.values[*place]))
    })
}

/// `terms` are those added so far, of `count` in all. The last is picked out while the sum is being built.
pub fn draw(mut row: Row, terms: &[Term], count: usize, is_building: bool, variable: &str) -> Html {
    let (field, total) = (row.field, sum(&row, terms));
    for (order, (place, basis)) in terms.iter().enumerate().rev().take(TERMS) {
        row.graph(
            GRAPH_INKS[(order + 1) % GRAPH_INKS.len()],
            &basis.scaled(field, &row.values[*place]),
        );
        row.figure.fade_last_graph();
    }
    if !terms.is_empty() {
        row.graph(if terms.len() == count { "settled" } else { "proposal" }, &total);
    }
    row.strip.notes.take_if(|notes| notes.is_empty());
    row.strip.current = terms.last().filter(|_| is_building).map(|(place, _)| *place);

    let (rest, caption) = (
        row.rest(),
        if terms.is_empty() { "The symbols, as points" } else { "Each term, thin, and their sum" },
    );
    let (area, beside) = match row.split(false) {
        _ if row.setting.points.len() > PLACES || count > TERMS || terms.is_empty() => {
            return row.draw(Html::default(), Html::default(), Some((rest, caption)));
        }
        (area, Some(beside)) => (
            Rect { width: area.width - 70.0, ..area },
            Rect { x: beside.x - 70.0, width: beside.width + 70.0, ..beside },
        ),
        (area, None) => {
            let table =
                Rect { height: (area.height * 0.5).min(20.0 + 22.0 * (count + 1) as f64), ..area };
            (
                table,
                Rect::new(
                    area.x,
                    table.bottom() + 2.0,
                    area.width,
                    area.height - table.height - 2.0,
                ),
            )
        }
    };
    let shapes = table(&row, terms, count, is_building, variable, area);
    row.draw(shapes, Html::default(), Some((beside, caption)))
}

fn table(
    row: &Row,
    terms: &[Term],
    count: usize,
    is_building: bool,
    variable: &str,
    area: Rect,
) -> Html {
    const NAMES: f64 = 74.0;
    let (field, points, numerals) = (row.field, &row.setting.points, &row.stage.numerals);
    let (across, down) = (
        ((area.width - NAMES) / points.len() as f64).clamp(1.0, 64.0),
        ((area.height - 22.0) / (count + 1) as f64).clamp(1.0, 46.0),
    );
    let place = |line: usize, column: usize| {
        Rect::new(
            area.x + NAMES + column as f64 * across,
            area.y + 18.0 + line as f64 * down + if line == count { 4.0 } else { 0.0 },
            across,
            down,
        )
    };
    let name = |line: usize, text: &str| {
        svg::fitted_text(
            "end",
            (area.x + NAMES - 8.0, place(line, 0).center().1),
            (down * 0.75).min(17.0),
            NAMES - 10.0,
            text,
        )
    };
    let entry = |line, column, value: &Rational, marks, why: Why| {
        why.around(cell::fitted(
            place(line, column).inset(1.5),
            &numerals.fitted(value, (across / 6.0).max(4.0) as usize),
            marks,
        ))
    };
    let scaled: Vec<_> =
        terms.iter().map(|(own, basis)| basis.scaled(field, &row.values[*own])).collect();

    let line = |(line, ((own, _), poly)): (usize, (&Term, &Poly<Rational>))| {
        let value = |(column, point): (usize, &Rational)| {
            let value = poly.evaluate(field, point);
            entry(
                line,
                column,
                &value,
                Marks::PROPOSED.when(column == *own)
                    | Marks::FADED.when(column != *own && value.is_zero()),
                Why::evaluation(poly, point),
            )
        };
        let label = format!(
            "[{}:${}·L_({})$]",
            GRAPH_INKS[(line + 1) % GRAPH_INKS.len()],
            numerals.power(&row.values[*own], 1),
            points[*own]
        );
        html! { <g key={line} class="arriving">{name(line, &label)}{for points.iter().enumerate().map(value)}</g> }
    };
    let total = |(column, point): (usize, &Rational)| {
        let parts: Vec<_> = scaled.iter().map(|poly| poly.evaluate(field, point)).collect();
        let why = parts.iter().fold(Why::default(), |why, part| why.plus(&[(part, 1)]));
        entry(
            count,
            column,
            &parts.iter().fold(Rational::ZERO, |sum, part| field.add(&sum, part)),
            Marks::SETTLED.when(terms.len() == count),
            why,
        )
    };
    let head = |(column, point): (usize, &Rational)| {
        svg::fitted_text(
            "muted middle",
            (place(0, column).center().0, area.y + 8.0),
            13.0,
            across,
            &numerals.symbol(point),
        )
    };
    let (rule, right) = (place(count, 0).y - 2.0, place(0, points.len() - 1).right());
    html! {
        <>
            <g>{is_building.then(|| svg::rect("band", Rect { x: area.x, width: right - area.x + 3.0, ..place(terms.len() - 1, 0) }, 5.0))}</g>
            {svg::sized_text("muted end", (area.x + NAMES - 8.0, area.y + 7.0), 15.0, &format!("${}$", format::variable(variable)))}
            {for points.iter().enumerate().map(head)}
            <g>{for terms.iter().zip(&scaled).enumerate().map(line)}</g>
            {svg::line("edge", (area.x + 8.0, rule), (right, rule))}
            {name(count, "sum")}
            {for points.iter().enumerate().map(total)}
        </>
    }
}
