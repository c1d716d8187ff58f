//! A word too large for numbers, as a heat map: the darker the cell, the larger its symbol.

use super::Table;
use super::layout::Layout;
use crate::ui::cell::Marks;
use crate::ui::geometry::{Rect, Size};
use crate::ui::palette::{Palette, use_canvas};
use crate::ui::raster::put_pixels;
use decodelab::Field;
use std::rc::Rc;
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub table: Rc<Table>,
    pub layout: Layout,
}

#[component]
pub fn HeatMap(Props { table, layout }: &Props) -> Html {
    let last = layout.slices.clone().map(|slice| layout.slice_area(slice));
    let Size { width, height } = last.fold(Size::default(), |size, area| Size {
        width: size.width.max(area.right()),
        height: size.height.max(area.bottom()),
    });
    let area = Rect::new(0.0, 0.0, width.ceil(), height.ceil());
    let canvas = use_canvas(
        area,
        1.0,
        (table.clone(), layout.clone()),
        |(table, layout), canvas, palette, ratio| {
            paint(table, layout, canvas, palette, ratio);
        },
    );
    html! { <canvas class="heat-map" ref={canvas} aria-hidden="true" /> }
}

/// Fills pixels directly: a call into the canvas for each of 250,000 cells would stall the page.
fn paint(
    table: &Table,
    layout: &Layout,
    canvas: &HtmlCanvasElement,
    palette: &Palette,
    ratio: f64,
) -> Option<()> {
    let (width, height) = (canvas.width() as usize, canvas.height() as usize);
    let mut pixels = vec![[0u8; 4]; width * height];
    let mut fill = |area: Rect, [red, green, blue]: [u8; 3]| {
        let span = |from: f64, to: f64, end: usize| {
            let first = ((from * ratio).round() as usize).min(end - 1);
            first..((to * ratio).round() as usize).clamp(first + 1, end)
        };
        let across = span(area.x, area.right(), width);
        for line in span(area.y, area.bottom(), height) {
            pixels[line * width..][across.clone()].fill([red, green, blue, 255]);
        }
    };

    let [tile, shade, wrong, proposal, settled, card, muted] =
        ["tile", "shade", "wrong", "proposal", "settled", "card", "muted"]
            .map(|name| palette.colour(name));
    let symbols = &table.word.symbols;
    let largest = table.field.size().map_or_else(
        || symbols.iter().map(|symbol| symbol.to_f64().abs()).fold(1.0, f64::max),
        |size| size as f64,
    );
    let pitch = layout.pitch.width.min(layout.pitch.height);
    let gap = if pitch >= 7.0 { 0.5 } else { 0.0 };
    for row in layout.shown_rows() {
        let line = layout.row_area(row)?;
        for (order, column) in layout.columns.clone().enumerate() {
            let cell = row * layout.shape.side + column;
            let area = Rect {
                x: line.x + order as f64 * layout.pitch.width,
                width: layout.pitch.width,
                ..line
            }
            .inset(gap);
            let marks = table.marks_at(cell);
            let share = (symbols[cell].to_f64().abs() / largest).min(1.0);
            let plain = [0, 1, 2].map(|part| {
                (f64::from(tile[part]) * (1.0 - share) + f64::from(shade[part]) * share) as u8
            });
            // The outer colour, and the one that shows in the middle of a cell that is large enough.
            let (outer, inner) = match marks {
                _ if marks.contains(Marks::CHANGED) => {
                    (proposal, Some(if marks.contains(Marks::WRONG) { wrong } else { card }))
                }
                _ if marks.contains(Marks::WRONG) => (wrong, None),
                _ if marks.contains(Marks::SETTLED) => (settled, None),
                _ if marks.contains(Marks::ERASED) => (muted, Some(card)),
                _ => (plain, None),
            };
            let faded = [0, 1, 2].map(|part| outer[part] / 4 + card[part] / 4 * 3);
            fill(area, if marks.contains(Marks::FADED) { faded } else { outer });
            if let Some(inner) = inner.filter(|_| pitch >= 5.0) {
                fill(area.inset((pitch / 6.0).max(1.0)), inner);
            }
        }
    }
    put_pixels(canvas, &pixels)
}
