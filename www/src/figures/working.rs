//! Lines of a calculation, aligned at their signs and as large as they fit.

use crate::picture::typeset::{SMALLEST_TYPE, width};
use crate::picture::{Ink, Picture, Rect};

const LARGEST_TYPE: f64 = 22.0;
const SIGN: &str = "$ = $";

/// Markup: what the line is about, then the two sides of an equation.
pub type Line = [String; 3];

pub fn equation(remark: &str, left: &str, right: &str) -> Line {
    [remark.to_owned(), format!("${left}$"), format!("${right}$")]
}

fn remark_size(size: f64) -> f64 {
    (size * 0.8).max(SMALLEST_TYPE)
}

/// The widths of the remarks, the left sides, the sign and the right sides, if they fit `room` together.
fn columns(lines: &[Line], size: f64, room: f64) -> Option<[f64; 4]> {
    let widest = |column: usize, size| {
        lines.iter().map(|line| width(&line[column], size, false)).fold(0.0, f64::max)
    };
    let widths = [
        widest(0, remark_size(size)) + size,
        widest(1, size),
        width(SIGN, size, false),
        widest(2, size),
    ];
    (widths.iter().sum::<f64>() + 3.0 <= room).then_some(widths)
}

pub fn fits_in_columns(lines: &[Line], room: f64) -> bool {
    columns(lines, SMALLEST_TYPE, room).is_some()
}

/// Where the columns cannot stand side by side, each line runs on and wraps. Returns the place of each line.
pub fn draw(picture: &mut Picture, area: Rect, title: &str, lines: &[Line]) -> Vec<Rect> {
    let mut rest = picture.caption("working", area, title);
    let tallest =
        (rest.height / (1.75 * lines.len() as f64)).clamp(SMALLEST_TYPE + 1.0, LARGEST_TYPE);
    let mut sizes = (SMALLEST_TYPE as u32..=tallest as u32).rev().map(f64::from);
    let fitting = sizes.find_map(|size| Some((size, columns(lines, size, area.width)?)));
    let mut places = Vec::new();
    for (index, [remark, left, right]) in lines.iter().enumerate() {
        let Some((size, [before, own, sign, other])) = fitting else {
            let opening =
                if remark.is_empty() { String::new() } else { format!("[faint:{remark}:] ") };
            let line = format!("{opening}{left}{SIGN}{right}");
            let next = picture
                .paragraph(("equation", index), rest, &line, |line| line.size(13.0))
                .below(4.0);
            places.push(Rect { height: next.y - rest.y, ..rest });
            rest = next;
            continue;
        };
        let pitch = (rest.height / lines.len() as f64).clamp(1.45 * size, 1.9 * size);
        let (x, y) = (area.x + before + own, rest.y + (index as f64 + 0.5) * pitch);
        places.push(Rect { y: y - pitch / 2.0, height: pitch, ..area });
        for (side, (left, width, ink)) in
            [(x - own, own, Ink::Tile), (x + sign, other, Ink::Step)].into_iter().enumerate()
        {
            let plate = Rect::new(left - 3.0, y - pitch / 2.0 + 1.5, width + 6.0, pitch - 3.0);
            picture
                .rect(("side", index, side), plate, ink)
                .rounded(5.0)
                .comes_from(("cell", index));
        }
        picture
            .text(("remark", index), (area.x, y), remark)
            .size(remark_size(size))
            .ink(Ink::Muted);
        picture
            .text(("equation", index), (x, y), left)
            .size(size)
            .end()
            .comes_from(("cell", index));
        picture
            .text(("equation", index, 1), (x, y), format!("{SIGN}{right}"))
            .size(size)
            .comes_from(("cell", index));
    }
    places
}
