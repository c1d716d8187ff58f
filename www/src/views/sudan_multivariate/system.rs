//! The linear system in outline: a row for each point, times the coefficients of Q, is 0.

use crate::figures::grid::Table;
use crate::picture::{Ink, Marks, Picture, Rect};
use crate::ui::format::quantity;
use itertools::Itertools;

/// The widths of the column of coefficients, of its names, and of the column of zeros with its sign.
const VECTOR: f64 = 18.0;
const NAMES: f64 = 74.0;
const ZEROS: f64 = 46.0;

/// `terms` counts Q's terms with each power of v.
pub fn draw(picture: &mut Picture, table: &Table, terms: &[usize], area: Rect) {
    let cells =
        (0..table.word.symbols.len()).filter(|&cell| !table.word.is_erased(cell)).collect_vec();
    let caption =
        format!("{}, one for each point, times $Q$’s coefficients", quantity(cells.len(), "row"));
    let area = picture.caption("system", area, &caption).within([6.0, 6.0, 0.0, 6.0]);
    let (matrix, rest) = area.cut_across(area.width - VECTOR - NAMES - ZEROS - 22.0, 22.0);

    picture.rect("matrix", matrix, Ink::Tile);
    let pitch = matrix.height / cells.len().max(1) as f64;
    for (row, &cell) in cells.iter().enumerate().filter(|_| pitch >= 1.0) {
        let is_wrong = table.marks_at(cell).contains(Marks::WRONG);
        let line = Rect { y: matrix.y + row as f64 * pitch, height: 0.6 * pitch, ..matrix };
        picture
            .rect(("equation", cell), line, if is_wrong { Ink::Wrong } else { Ink::Neutral })
            .opacity(0.55)
            .comes_from(("cell", cell));
    }
    draw_brackets(picture, 0, matrix);
    picture.dot("times", (matrix.right() + 11.0, matrix.center().1), 2.0, Ink::Text);

    let (vector, total) = (Rect { width: VECTOR, ..rest }, terms.iter().sum::<usize>().max(1));
    let mut top = vector.y;
    for (power, &count) in terms.iter().enumerate().filter(|(_, count)| **count > 0) {
        let height = vector.height * count as f64 / total as f64;
        let block = Rect { y: top, height: (height - 2.0).max(height / 2.0), ..vector };
        picture.rect(("bar", power), block, Ink::Proposal);
        picture
            .note(
                ("terms", power),
                (block.right() + 8.0, block.center().1),
                format!("{count} with $v^{power}$"),
            )
            .optional();
        top += height;
    }
    draw_brackets(picture, 1, vector);

    let zeros = Rect { x: area.right() - VECTOR - 4.0, ..vector };
    picture.text("equals", (zeros.x - 13.0, zeros.center().1), "$=$").middle();
    let count = (zeros.height / 26.0) as usize;
    for order in 0..count {
        let y = zeros.y + (order as f64 + 0.5) * zeros.height / count as f64;
        let text = if order + 2 == count { "$⋮$" } else { "$0$" };
        picture.text(("zero", order), (zeros.center().0, y), text).middle();
    }
    draw_brackets(picture, 2, zeros);
}

fn draw_brackets(picture: &mut Picture, key: usize, inside: Rect) {
    let area = inside.inset(-3.0);
    let bracket = |x: f64, tip: f64| {
        vec![(x + tip, area.y), (x, area.y), (x, area.bottom()), (x + tip, area.bottom())]
    };
    picture.curve(
        ("brackets", key),
        vec![bracket(area.x, 5.0), bracket(area.right(), -5.0)],
        Ink::Text,
    );
}
