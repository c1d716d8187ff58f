//! The matrix of syndromes, with one entry traced back to the bits that it adds up.

use super::LARGEST_BIT;
use crate::figures::symbols::{Rows, Symbol};
use crate::picture::{Ink, Marks, Picture, Rect};
use crate::ui::numerals::INTEGERS;
use crate::views::Context;
use decodelab::Bits;
use decodelab::internal::codes::binary_rm::{Setting, monomials};
use itertools::Itertools;

/// A larger matrix is not drawn.
const MOST_ENTRIES: usize = 2_500;
/// More bits than this are not framed one by one.
const MOST_FRAMES: usize = 256;
const NAMES: f64 = 30.0;
const HEADS: f64 = 20.0;

/// `table` is where the word's bits stand.
pub fn draw(
    picture: &mut Picture,
    area: Rect,
    word: &Setting,
    rows: &[Bits],
    table: Rows,
    context: &Context,
) {
    let columns = monomials(word.variables(), (word.variables() - word.order) / 2);
    let area = picture.caption(
        "syndromes",
        area,
        "The syndromes, one for each row’s monomial times each column’s",
    );
    if rows.is_empty() || rows.len() * columns.len() > MOST_ENTRIES {
        let size = format!("The matrix has {} by {} entries.", rows.len(), columns.len());
        picture.remark("size", area, &size);
        return;
    }
    let name = |monomial: usize| format!("${}$", context.monomial(monomial, word.bits.len()));
    // In the last row, so that an arrow can reach it. The product of the highest degree adds up the fewest bits.
    let last = rows.len() - 1;
    let traced =
        columns.iter().position_max_by_key(|&own| (own | columns[last]).count_ones()).unwrap_or(0);
    let monomial = columns[last] | columns[traced];
    let area = picture.footnote(
        "key",
        area,
        &format!("The framed entry adds up the bits where {} is 1.", name(monomial)),
    );

    let area = area.within([NAMES, HEADS, 0.0, area.height / 6.0]);
    let width = (area.width / columns.len() as f64).min(LARGEST_BIT);
    let height = (area.height / rows.len() as f64).min(2.2 * width).min(LARGEST_BIT);
    let grid = Rows { first: Rect { width, height, ..area }, per_row: columns.len() };
    for (index, bit) in rows.iter().flat_map(Bits::iter).enumerate() {
        Symbol::bit(grid.cell(index), Some(bit), Marks::empty()).draw(
            picture,
            ("syndrome", index),
            &INTEGERS,
        );
    }
    let entry = grid.cell(last * columns.len() + traced);
    picture.ring("traced entry", entry);
    picture
        .text("column's monomial", (entry.center().0, area.y - HEADS / 2.0), name(columns[traced]))
        .size(14.0)
        .middle()
        .optional();
    for (row, &own) in columns[..rows.len()].iter().enumerate() {
        let at = (area.x - 3.0, grid.cell(row * columns.len()).center().1);
        picture.text(("row's monomial", row), at, name(own)).size(13.0).end().optional();
    }

    let places = (0..word.bits.len()).filter(|place| place & monomial == monomial).collect_vec();
    for &place in places.iter().filter(|_| places.len() <= MOST_FRAMES) {
        let cell = table.cell(place);
        picture.ring(("added bit", place), cell.inset(1.0)).width((cell.width / 8.0).min(3.0));
    }
    // Every monomial is 1 at the last place.
    let corner = table.cell(word.bits.len() - 1);
    let (x, y) = (entry.center().0, corner.center().1);
    if corner.right() < x && y > entry.bottom() + 12.0 {
        let way = [(corner.right(), y), (x, y), (x, entry.bottom())];
        picture.path("adding up", way, Ink::StepEdge).width(2.5).arrow().traced();
    }
}
