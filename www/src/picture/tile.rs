//! What a tile is made of. No state of a symbol rests on colour alone.

use super::mark::{Text, Tile};
use super::typeset::{self, SMALLEST_TYPE};
use super::{Form, Ink, Mark, Marks, Rect, Shape};

pub fn largest_type(area: Rect) -> f64 {
    (area.height * 0.42).max((area.height * 0.7).min(14.0)).clamp(SMALLEST_TYPE, 19.0)
}

impl Tile {
    fn is_bold(&self) -> bool {
        self.marks.intersects(Marks::SETTLED | Marks::PROPOSED | Marks::WRONG)
    }

    /// The label's lines and their type size, if it can be read. A sum breaks at its signs.
    pub(super) fn lines(&self) -> Option<(Vec<String>, f64)> {
        let room = self.area.width - 1.0;
        let size_of = |line: &str, is_bold| 100.0 * room / typeset::width(line, 100.0, is_bold);
        let size = (size_of(&self.label, self.is_bold()) * 0.92).min(self.size).floor();
        let fits = |line: &str| size_of(line, false) >= SMALLEST_TYPE;
        if self.area.height < SMALLEST_TYPE - 1.0 {
            return None;
        }
        if fits(&self.label) {
            return Some((vec![self.label.clone()], size.max(SMALLEST_TYPE)));
        }
        let mut lines: Vec<String> = Vec::new();
        for (index, term) in self.label.split('+').enumerate() {
            let term = if index == 0 { term.to_owned() } else { format!("+{term}") };
            match lines.last_mut().filter(|line| fits(&format!("{line}{term}"))) {
                Some(line) => *line += &term,
                None => lines.push(term),
            }
        }
        let is_readable = !self.label.contains('$')
            && lines.len() as f64 * SMALLEST_TYPE <= self.area.height
            && lines.iter().all(|line| fits(line));
        is_readable.then_some((lines, SMALLEST_TYPE))
    }

    /// As simpler marks.
    pub(super) fn parts(&self, whole: &Mark) -> Vec<Mark> {
        let (area, has) = (self.area, |mark| self.marks.contains(mark));
        let side = area.width.min(area.height);
        let (face, ink) = match self.marks {
            _ if has(Marks::WRONG) => (Ink::WrongTint, Ink::Wrong),
            _ if has(Marks::SETTLED) => (Ink::SettledTint, Ink::Settled),
            _ if has(Marks::PROPOSED) => (Ink::ProposalTint, Ink::Text),
            _ if has(Marks::SHADED) => (Ink::Shade, Ink::Text),
            _ => (Ink::Tile, Ink::Text),
        };
        let part = |shape, ink| Mark::new(whole.id, shape, ink);
        let outline = Shape::Box { area, radius: (side / 9.0).min(5.0) };
        let mut parts =
            vec![Mark { is_hatched: has(Marks::ERASED), ..part(outline.clone(), face) }];
        if self.uncertainty > 0.0 && self.uncertainty < 1.0 {
            let height = (area.height * 0.2).min(8.0);
            let area =
                Rect::new(area.x, area.bottom() - height, area.width * self.uncertainty, height);
            let strip = part(Shape::Box { area, radius: 0.0 }, Ink::Card);
            parts.push(Mark { is_hatched: true, stroke: Some(Ink::Neutral), width: 1.0, ..strip });
        }
        if has(Marks::WRONG) {
            let corner = (side * 0.28).max(5.0).min(side);
            let (x, y) = (area.right(), area.y);
            parts.push(part(Shape::Polygon(vec![(x - corner, y), (x, y), (x, y + corner)]), ink));
        }
        if has(Marks::CHANGED) {
            let width = (side / 6.0).min(2.2);
            parts.push(Mark {
                fill: None,
                stroke: Some(Ink::Proposal),
                width,
                ..part(outline, ink)
            });
        }
        let (x, middle) = area.center();
        match self.lines().filter(|_| !self.label.is_empty()) {
            Some((lines, size)) => {
                let top = middle - size * (lines.len() as f64 - 1.0) / 2.0;
                parts.extend(lines.into_iter().enumerate().map(|(line, markup)| {
                    let is_bold =
                        self.is_bold() && typeset::width(&markup, size, true) < area.width;
                    let (at, has_halo) = ((x, top + line as f64 * size), has(Marks::ERASED));
                    part(
                        Shape::Text(Text { at, markup, size, anchor: 0.5, is_bold, has_halo }),
                        ink,
                    )
                }));
            }
            // A dot says that there is a value, and pointing at the tile gives it.
            None if side >= SMALLEST_TYPE && !self.label.is_empty() => parts
                .push(part(Shape::Dot { at: (x, middle), radius: 2.0, form: Form::Round }, ink)),
            None => {}
        }
        let opacity = whole.opacity * if has(Marks::FADED) { 0.35 } else { 1.0 };
        parts.into_iter().map(|part| Mark { opacity, ..part }).collect()
    }
}
