//! The workbench's picture: the distance to each order, and where the chosen order's nearest function differs.

use crate::figures::symbols::Rows;
use crate::figures::symbols::Symbol;
use crate::picture::{Ink, Marks, Picture, Rect, Size};
use decodelab::Bits;
use teaching::protocol::search::OrderBounds;

pub fn draw(size: Size, table: &Bits, orders: &[OrderBounds], chosen: usize) -> Picture {
    // On a phone the table stands under the chart, as wide as the picture.
    let size = if size.is_narrow() { Size { height: size.width + 200.0, ..size } } else { size };
    let whole = size.whole();
    let (chart, grid) = if size.is_narrow() {
        whole.cut_down(170.0, 6.0)
    } else {
        whole.cut_across(whole.width * 0.48, 28.0)
    };
    let mut picture = Picture::new(size, "The distance to each order as bars, and the truth table");
    let chart =
        picture.caption("profile", chart, "The distance to the nearest function of each order");
    let grid = picture.caption("table", grid, "The truth table");
    let (pitch, tallest) = (
        (chart.width / orders.len().max(1) as f64).min(80.0),
        orders.first().map_or(1, |first| first.distance.max(1)),
    );
    for (index, bounds) in orders.iter().enumerate() {
        let (x, foot) = (chart.x + index as f64 * pitch, chart.bottom() - 22.0);
        let bar = |distance: usize| {
            let height = (chart.height - 44.0).max(0.0) * distance as f64 / tallest as f64;
            Rect::new(x + pitch * 0.14, foot - height, pitch * 0.72, height)
        };
        let label = if bounds.least == bounds.distance {
            format!("**{}**", bounds.distance)
        } else {
            format!("{}–{}", bounds.least, bounds.distance)
        };
        (index == chosen).then(|| {
            picture
                .band("chosen order", Rect { x, width: pitch, ..chart })
                .outline(Ink::StepEdge, 1.5)
        });
        picture.uncertain(("not ruled out", index), bar(bounds.distance));
        picture.rect(("at least", index), bar(bounds.least), Ink::Neutral);
        picture
            .text(("distance", index), (x + pitch / 2.0, bar(bounds.distance).y - 11.0), label)
            .within(pitch - 4.0)
            .middle()
            .optional();
        picture
            .note(("order", index), (x + pitch / 2.0, foot + 12.0), (index + 1).to_string())
            .middle();
    }
    let rows = Rows::of_squares(grid, table.len(), 44.0);
    let differs = |place: usize| {
        orders.get(chosen).is_some_and(|nearest| nearest.table.get(place) != table.get(place))
    };
    for (place, bit) in table.iter().enumerate() {
        Symbol::bit(rows.cell(place), Some(bit), Marks::WRONG.when(differs(place))).draw(
            &mut picture,
            ("bit", place),
            &crate::ui::numerals::INTEGERS,
        );
    }
    picture
}
