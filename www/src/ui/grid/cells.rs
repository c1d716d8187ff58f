//! The cells of a word as SVG, and the labels around them.

use super::Table;
use super::layout::Layout;
use crate::ui::cell::{self, Marks};
use crate::ui::geometry::Rect;
use crate::ui::{format, svg};
use itertools::Itertools;
use yew::prelude::*;

/// `tab_stop` is the one cell that the Tab key lands on.
pub fn cells(table: &Table, layout: &Layout, symbol_length: usize, tab_stop: usize) -> Html {
    let type_size = cell::type_size(
        Rect::new(0.0, 0.0, layout.pitch.width, layout.pitch.height).inset(layout.gap()),
        symbol_length,
    );
    let draw = |index: usize| {
        let area = layout.cell_area(index)?.inset(layout.gap());
        let (marks, symbol) = (table.marks_at(index), &table.word.symbols[index]);
        let (label, value) = if marks.contains(Marks::ERASED) {
            ("?".to_owned(), "?".to_owned())
        } else {
            (table.numerals.symbol(symbol), table.numerals.exact(symbol))
        };
        let name = format!("{}: {value}{}", table.place_name(index), marks.describe());
        Some(html! {
            <g key={index} role="gridcell" data-cell={index.to_string()} aria-label={name} tabindex={if index == tab_stop { "0" } else { "-1" }}>
                {cell::draw(area, &label, marks, type_size)}
                {cell::doubt_strip(area, table.word.uncertainty(index).to_f64())}
            </g>
        })
    };
    let row = |row: usize| {
        let cells =
            layout.columns.clone().filter_map(|column| draw(row * layout.shape.side + column));
        html! { <g key={row} role="row">{for cells}</g> }
    };
    layout.shown_rows().map(row).collect()
}

pub fn labels(table: &Table, layout: &Layout) -> Html {
    if layout.is_heat_map() && !layout.is_lone() {
        return Html::default();
    }
    let point = |index: usize| format::clip(table.numerals.exact(&table.points[index]), 6);
    let longest =
        layout.columns.clone().map(|index| point(index).chars().count()).max().unwrap_or(1);
    // Where they would collide, only every so many are written.
    let every =
        |needed: f64, pitch: f64| ((needed / pitch).ceil() as usize).max(1).next_power_of_two();
    let (across, down) = (
        every(
            if layout.is_heat_map() { 12.0 } else { 1.0 } + 7.5 * longest as f64,
            layout.pitch.width,
        ),
        every(15.0, layout.pitch.height),
    );
    let variables = layout.shape.variables;

    let slice = |slice: usize| {
        let area = layout.slice_area(slice);
        let columns =
            layout.columns.clone().enumerate().filter(|(_, index)| index % across == 0).map(
                |(order, index)| {
                    svg::text(
                        "axis middle",
                        (area.x + (order as f64 + 0.5) * layout.pitch.width, area.y - 10.0),
                        &point(index),
                    )
                },
            );
        let rows = layout
            .rows
            .clone()
            .enumerate()
            .filter(|(_, index)| variables > 1 && index % down == 0)
            .map(|(order, index)| {
                let x = area.x - if layout.is_lone() && area.x >= 40.0 { 12.0 } else { 5.0 };
                svg::text(
                    "axis end",
                    (x, area.y + (order as f64 + 0.5) * layout.pitch.height),
                    &point(index),
                )
            });
        let title = (!layout.is_lone()).then(|| {
            svg::sized_text("", (area.x + 2.0, area.y - 27.0), 14.0, &table.slice_name(slice))
        });
        html! { <>{title}{for columns}{for rows}</> }
    };
    let first = layout.slice_area(layout.slices.start);
    let has_corner = layout.is_lone() && (first.x >= 40.0 || variables == 1);
    let corner = table.names[variables.saturating_sub(2)..]
        .iter()
        .map(|name| format::variable(name))
        .join("\\");
    html! {
        <>
            {for layout.slices.clone().map(slice)}
            {has_corner.then(|| svg::sized_text("muted end", (first.x - 7.0, first.y - 11.0), 15.0, &format!("${corner}$")))}
        </>
    }
}

/// A thumbnail with no numbers, in which only wrong and erased cells stand out.
pub fn thumbnail(layout: &Layout, marks: impl Fn(usize) -> Marks) -> Html {
    let cells = (0..layout.shape.cells()).filter_map(|cell| {
        let class = match marks(cell) {
            marks if marks.contains(Marks::WRONG) => "alarm",
            marks if marks.contains(Marks::ERASED) => "neutral",
            _ => "blank",
        };
        Some(svg::rect(
            class,
            layout.cell_area(cell)?.inset(layout.pitch.height / 14.0),
            layout.pitch.height / 8.0,
        ))
    });
    cells.collect()
}
