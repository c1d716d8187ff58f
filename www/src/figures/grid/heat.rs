//! A word too large for numbers, as a heat map: the darker the cell, the larger its symbol.

use super::Table;
use super::layout::Layout;
use crate::picture::{Ink, Mark, Marks, Picture, Rect, Texel};
use decodelab::Field;

/// One raster, since a mark for each of 250,000 cells would stall the page.
pub fn draw<'a>(picture: &'a mut Picture, table: &Table, layout: &Layout) -> &'a mut Mark {
    let slices = layout.slices.clone().map(|slice| layout.slice_area(slice));
    let whole = slices.reduce(Rect::joined).unwrap_or_default();
    let (width, height) =
        (whole.width.ceil().max(1.0) as usize, whole.height.ceil().max(1.0) as usize);
    let mut texels = vec![Texel::Clear; width * height];
    let mut fill = |area: Rect, texel: Texel| {
        let span = |from: f64, to: f64, end: usize| {
            let first = (from.round() as usize).min(end - 1);
            first..(to.round() as usize).clamp(first + 1, end)
        };
        let across = span(area.x - whole.x, area.right() - whole.x, width);
        for line in span(area.y - whole.y, area.bottom() - whole.y, height) {
            texels[line * width..][across.clone()].fill(texel);
        }
    };
    let [tile, shade, wrong, proposal, settled, card, muted] =
        [Ink::Tile, Ink::Shade, Ink::Wrong, Ink::Proposal, Ink::Settled, Ink::Card, Ink::Muted]
            .map(|ink| ink.index() as u8);
    let symbols = &table.word.symbols;
    let largest = (table.field.size()).map_or_else(
        || symbols.iter().map(|symbol| symbol.to_f64().abs()).fold(1.0, f64::max),
        |size| size as f64,
    );
    let pitch = layout.pitch.width.min(layout.pitch.height);
    let gap = if pitch >= 7.0 { 0.5 } else { 0.0 };
    for (row, line) in layout.shown_rows().filter_map(|row| Some((row, layout.row_area(row)?))) {
        for (order, column) in layout.columns.clone().enumerate() {
            let cell = row * layout.shape.side + column;
            let area = Rect {
                x: line.x + order as f64 * layout.pitch.width,
                width: layout.pitch.width,
                ..line
            }
            .inset(gap);
            let marks = table.marks_at(cell);
            // The outer ink, and the one that shows in the middle of a cell that is large enough.
            let (outer, inner) = match marks {
                _ if marks.contains(Marks::CHANGED) => {
                    (Some(proposal), Some(if marks.contains(Marks::WRONG) { wrong } else { card }))
                }
                _ if marks.contains(Marks::WRONG) => (Some(wrong), None),
                _ if marks.contains(Marks::SETTLED) => (Some(settled), None),
                _ if marks.contains(Marks::ERASED) => (Some(muted), Some(card)),
                _ => (None, None),
            };
            let face = match outer {
                _ if marks.contains(Marks::FADED) => Texel::Blend(outer.unwrap_or(tile), card, 190),
                Some(ink) => Texel::Blend(ink, ink, 0),
                None => Texel::Blend(
                    tile,
                    shade,
                    (255.0 * symbols[cell].to_f64().abs() / largest) as u8,
                ),
            };
            fill(area, face);
            if let Some(ink) = inner.filter(|_| pitch >= 5.0) {
                fill(area.inset((pitch / 6.0).max(1.0)), Texel::Blend(ink, ink, 0));
            }
        }
    }
    picture.raster(
        "heat map",
        Rect { width: width as f64, height: height as f64, ..whole },
        width,
        texels,
    )
}
