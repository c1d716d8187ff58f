//! One symbol of a word, with what is known about it. No state rests on colour alone.

use super::geometry::{Rect, px};
use super::{format, svg};
use yew::prelude::*;

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Marks: u8 {
        /// Not what was sent: a corner mark.
        const WRONG = 1;
        /// Overruled by a decoder: an outline.
        const CHANGED = 1 << 1;
        /// Decided: bold.
        const SETTLED = 1 << 2;
        /// Hatched.
        const ERASED = 1 << 3;
        /// A value that a decoder puts forward.
        const PROPOSED = 1 << 4;
        /// Not looked at in this step.
        const FADED = 1 << 5;
    }
}

impl Marks {
    pub fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::empty() }
    }

    /// For those who cannot see them.
    pub fn describe(self) -> String {
        let words = [
            (Self::WRONG, ", wrong"),
            (Self::CHANGED, ", changed"),
            (Self::SETTLED, ", settled"),
            (Self::ERASED, ", erased"),
        ];
        words.into_iter().filter(|(mark, _)| self.contains(*mark)).map(|(_, word)| word).collect()
    }
}

/// The width of a digit, as a share of the type size.
const DIGIT: f64 = 0.62;
const SMALLEST_TYPE: f64 = 9.0;

/// The type size for cells of this size whose longest label has `characters`.
pub fn type_size(cell: Rect, characters: usize) -> f64 {
    let by_height = (cell.height * 0.4).max((cell.height * 0.68).min(13.0)).min(20.0);
    by_height.min((cell.width - 3.0) / (characters.max(1) as f64 * DIGIT)).max(SMALLEST_TYPE)
}

pub fn draw(area: Rect, label: &str, marks: Marks, type_size: f64) -> Html {
    let fills = [
        (Marks::WRONG, "is-wrong"),
        (Marks::SETTLED, "is-settled"),
        (Marks::PROPOSED, "is-proposed"),
    ];
    let fill = fills.into_iter().find(|(mark, _)| marks.contains(*mark)).map(|(_, class)| class);
    let radius = (area.height.min(area.width) / 9.0).min(5.0);
    let corner = (area.height.min(area.width) * 0.28).max(5.0).min(area.width);
    let room = ((area.width - 1.0) / (type_size * DIGIT)) as usize;
    html! {
        <g class={classes!("cell", fill, marks.contains(Marks::FADED).then_some("is-faded"))}>
            {svg::rect("face", area, radius)}
            if marks.contains(Marks::ERASED) {
                {svg::hatching(area.inset(1.0))}
            }
            if marks.contains(Marks::WRONG) {
                <path class="corner" d={format!("M{} {}h{2}v{2}z", px(area.right() - corner), px(area.y), px(corner))} />
            }
            if marks.contains(Marks::CHANGED) {
                {svg::rect("outline", area, radius)}
            }
            if room > 0 && !label.is_empty() {
                {lines(area, label, type_size, room)}
            }
        </g>
    }
}

/// A polynomial that is too long for one line breaks at its signs.
fn lines(area: Rect, label: &str, type_size: f64, room: usize) -> Html {
    // Its exponents are narrow.
    let room = if label.contains('α') { room + room / 4 } else { room };
    if label.chars().count() <= room || !label.contains('+') {
        return svg::sized_text(
            "middle",
            area.center(),
            type_size,
            &format::clip(label.to_owned(), room),
        );
    }
    let most = ((area.height / type_size) as usize).max(1);
    let mut lines: Vec<String> = Vec::new();
    for term in label.split_inclusive('+') {
        let is_full = lines.len() == most;
        match lines
            .last_mut()
            .filter(|line| is_full || line.chars().count() + term.chars().count() <= room)
        {
            Some(line) => line.push_str(term),
            None => lines.push(term.to_owned()),
        }
    }
    let (x, middle) = area.center();
    let top = middle - type_size * (lines.len() as f64 - 1.0) / 2.0;
    let line = |(index, text): (usize, String)| {
        svg::sized_text(
            "middle",
            (x, top + index as f64 * type_size),
            type_size,
            &format::clip(text, room),
        )
    };
    lines.into_iter().enumerate().map(line).collect()
}

/// With the type size that suits its own label.
pub fn fitted(area: Rect, label: &str, marks: Marks) -> Html {
    let is_readable = area.width >= 13.0 && area.height >= 11.0;
    draw(
        area,
        if is_readable { label } else { "" },
        marks,
        type_size(area, label.chars().count().max(2)).min(18.0),
    )
}

/// A strip along the foot of a cell, as long as its uncertainty.
pub fn doubt_strip(area: Rect, uncertainty: f64) -> Html {
    let height = (area.height * 0.2).min(8.0);
    let strip = Rect::new(area.x, area.bottom() - height, area.width * uncertainty, height);
    html! { if uncertainty > 0.0 && uncertainty < 1.0 { {svg::hatched(strip)} } }
}
