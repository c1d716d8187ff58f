//! A polynomial coming apart into its linear factors, and the rest.

use crate::picture::{Ink, Marks, Picture, Rect};

const HEIGHT: f64 = 90.0;
const LEAST_WIDTH: f64 = 58.0;

/// At the top of `area`. `whole` is markup, and `factor` gives that of each factor, counted from 0.
/// Returns the room under it.
pub fn draw(
    picture: &mut Picture,
    area: Rect,
    whole: &str,
    count: usize,
    factor: impl Fn(usize) -> (String, Marks),
) -> Rect {
    let room = ((area.width / LEAST_WIDTH) as usize).max(3) - 1;
    let shown = if count <= room { count } else { room - 1 };
    let more = (shown < count).then(|| (format!("{} more", count - shown), Marks::empty()));
    let rest = ("the rest".to_owned(), Marks::empty());
    let parts: Vec<_> = (0..shown).map(factor).chain(more).chain([rest]).collect();

    let width = (area.width / parts.len() as f64).min(90.0);
    let middle = area.x + parts.len() as f64 * width / 2.0;
    let top = Rect::new(middle - 45.0, area.y, 90.0, 30.0).inset(1.0);
    picture.tile("unfactored", top, whole, Marks::SHADED);
    for (order, (label, marks)) in parts.into_iter().enumerate() {
        let part = Rect::new(area.x + order as f64 * width, area.y + 52.0, width, 30.0).inset(1.5);
        let ends = ((middle, top.bottom()), (part.center().0, part.y));
        picture.swoop(("split", order), ends, true, Ink::Neutral).traced();
        picture.tile(("factor", order), part, label, marks).comes_from("unfactored");
    }
    area.below(HEIGHT)
}
