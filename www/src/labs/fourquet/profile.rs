//! The workbench's picture: the distance to each order, and where the chosen order's nearest function differs.

use crate::ui::board::{Rows, Tile, captioned};
use crate::ui::geometry::{Rect, Size, px};
use crate::ui::{cell::Marks, svg};
use decodelab::Bits;
use teaching::protocol::search::OrderBounds;
use yew::prelude::*;

pub fn draw(size: Size, table: &Bits, orders: &[OrderBounds], chosen: usize) -> Html {
    let whole = size.whole();
    let (chart, grid) = if size.is_narrow() {
        whole.cut_down(whole.height * 0.44, 6.0)
    } else {
        whole.cut_across(whole.width * 0.48, 28.0)
    };
    let ((heading, chart), (caption, grid)) = (
        captioned(chart, "The distance to the nearest function of each order"),
        captioned(grid, "The truth table"),
    );
    let (pitch, tallest) = (
        (chart.width / orders.len().max(1) as f64).min(80.0),
        orders.first().map_or(1, |first| first.distance.max(1)),
    );
    let column = |(index, bounds): (usize, &OrderBounds)| {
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
        html! {
            <>
                {(index == chosen).then(|| svg::rect("band chosen", Rect { x, width: pitch, ..chart }, 5.0))}
                {svg::hatched(bar(bounds.distance))}
                {svg::rect("neutral", bar(bounds.least), 0.0)}
                {svg::fitted_text("middle", (x + pitch / 2.0, bar(bounds.distance).y - 11.0), 16.0, pitch, &label)}
                {svg::text("axis middle", (x + pitch / 2.0, foot + 12.0), &(index + 1).to_string())}
            </>
        }
    };
    let rows = Rows::of_squares(grid, table.len(), 44.0);
    let differs = |place: usize| {
        orders.get(chosen).is_some_and(|nearest| nearest.table.get(place) != table.get(place))
    };
    html! {
        <svg class="drawing" width={px(size.width)} height={px(size.height)} role="img"
            aria-label="The profile as bars, which the sentence gives in numbers, and the truth table">
            {heading}{caption}
            {for orders.iter().enumerate().map(column)}
            {for table.iter().enumerate().map(|(place, bit)| Tile::bit(rows.cell(place), Some(bit), Marks::WRONG.when(differs(place))).draw())}
        </svg>
    }
}
