//! The points along a table's edges, and the names of its axes and slices.

use super::Table;
use super::layout::Layout;
use crate::picture::{Picture, typeset};
use crate::ui::format;

pub fn draw(picture: &mut Picture, table: &Table, layout: &Layout) {
    if layout.is_heat_map() && !layout.is_lone() {
        return;
    }
    let point = |index: usize| table.numerals.fitted(&table.points[index], 8);
    let widest = layout
        .columns
        .clone()
        .map(|index| typeset::width(&point(index), 13.0, false))
        .fold(0.0, f64::max);
    // Where they would collide, only every so many are written.
    let every =
        |needed: f64, pitch: f64| ((needed / pitch).ceil() as usize).max(1).next_power_of_two();
    let across = every(widest + if layout.is_heat_map() { 12.0 } else { 3.0 }, layout.pitch.width);
    let (down, variables) = (every(16.0, layout.pitch.height), layout.shape.variables);
    let names = &table.names[variables.saturating_sub(2)..];
    let names: Vec<_> = names.iter().map(|name| format::variable(name)).collect();
    for slice in layout.slices.clone() {
        let area = layout.slice_area(slice);
        picture
            .note(("axes", slice), (area.x - 3.0, area.y - 10.0), format!("${}$", names.join("\\")))
            .end();
        if variables > 2 {
            let above = if layout.is_lone() {
                (area.right(), area.y - 30.0)
            } else {
                (area.right(), area.y - 27.0)
            };
            picture
                .text(("slice", slice), above, table.slice_name(slice))
                .size(13.0)
                .end()
                .optional();
        }
        for (order, index) in
            layout.columns.clone().enumerate().filter(|(_, index)| index % across == 0)
        {
            let x = area.x + (order as f64 + 0.5) * layout.pitch.width;
            picture
                .note(("column", slice, index), (x, area.y - 10.0), point(index))
                .middle()
                .optional();
        }
        for (order, index) in
            layout.rows.clone().enumerate().filter(|(_, index)| variables > 1 && index % down == 0)
        {
            let y = area.y + (order as f64 + 0.5) * layout.pitch.height;
            picture.note(("row", slice, index), (area.x - 6.0, y), point(index)).end().optional();
        }
    }
}
