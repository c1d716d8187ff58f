//! The last pass over a picture, after which all its text can be read.

use super::{Picture, Rect, Shape};

/// The least gap between an optional text and another.
const CLEARANCE: f64 = 2.0;
/// A mark may stand this far outside, where the card still has room.
const OVERHANG: f64 = 3.0;

impl Picture {
    /// Moves texts in from the edges, drops the optional ones that would touch another, and grows to
    /// hold the rest.
    pub fn settled(mut self) -> Self {
        let mut placed = Vec::with_capacity(self.marks.len());
        for mark in &mut self.marks {
            let mut bounds =
                matches!(mark.shape, Shape::Text(_) | Shape::Tile(_)).then(|| mark.shape.bounds());
            if let (Shape::Text(text), Some(bounds)) = (&mut mark.shape, &mut bounds) {
                let left = bounds.x.min(self.size.width - bounds.width).max(0.0);
                (text.at.0, bounds.x) = (text.at.0 + left - bounds.x, left);
            }
            placed.push(bounds);
        }
        let required = self.marks.iter().zip(&placed).filter(|(mark, _)| !mark.is_optional);
        let mut taken: Vec<Rect> = required.filter_map(|(_, bounds)| *bounds).collect();
        let needed = Rect::holding(taken.iter().map(|area| (area.right(), area.bottom())));
        for (side, needed) in
            [(&mut self.size.width, needed.right()), (&mut self.size.height, needed.bottom())]
        {
            if needed > *side + OVERHANG {
                *side = needed.ceil() + OVERHANG;
            }
        }

        let (whole, mut placed) = (self.whole().inset(-OVERHANG), placed.into_iter());
        self.marks.retain(|mark| {
            let Some(bounds) = placed.next().flatten().filter(|_| mark.is_optional) else {
                return true;
            };
            let spaced = bounds.inset(-CLEARANCE);
            let is_free = whole.holds(bounds) && taken.iter().all(|other| !other.overlaps(spaced));
            taken.extend(is_free.then_some(bounds));
            is_free
        });
        self
    }

    /// Each text that lies over another or outside the picture.
    #[cfg(test)]
    pub fn collisions(&self) -> Vec<String> {
        let parts = self.marks.iter().flat_map(|mark| match &mark.shape {
            Shape::Tile(tile) => tile.parts(mark),
            _ => vec![mark.clone()],
        });
        let texts: Vec<_> = parts
            .filter_map(|mark| match &mark.shape {
                Shape::Text(text) if !text.markup.trim().is_empty() => {
                    Some((format!("{} “{}”", mark.id, text.markup), mark.shape.bounds().inset(0.5)))
                }
                _ => None,
            })
            .collect();
        let fault = |(index, (name, bounds)): (usize, &(String, Rect))| match texts[..index]
            .iter()
            .find(|(_, other)| other.overlaps(*bounds))
        {
            Some((other, _)) => Some(format!("{name} lies over {other}")),
            None if self.whole().inset(-OVERHANG).holds(*bounds) => None,
            None => Some(format!("{name} is outside")),
        };
        texts.iter().enumerate().filter_map(fault).collect()
    }

    /// The tiles that are too small for their labels.
    #[cfg(test)]
    pub fn unreadable_tiles(&self) -> impl Iterator<Item = &super::Mark> {
        self.marks.iter().filter(|mark| {
            matches!(&mark.shape, Shape::Tile(tile) if !tile.label.is_empty() && tile.lines().is_none())
        })
    }
}
