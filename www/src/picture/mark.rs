//! One mark of a picture: what it stands for, its shape and its ink.

use super::typeset::{self, SMALLEST_TYPE};
use super::{Dash, Handle, Ink, Marks, Point, Rect};
use crate::ui::why::Why;
use std::fmt;
use std::rc::Rc;

/// Names the mathematics, as in `("guess", 3)`. A mark moves from one step to the next by its id.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Id {
    pub name: &'static str,
    pub index: usize,
    pub part: usize,
}

impl From<&'static str> for Id {
    fn from(name: &'static str) -> Self {
        Self { name, index: 0, part: 0 }
    }
}

impl From<(&'static str, usize)> for Id {
    fn from((name, index): (&'static str, usize)) -> Self {
        Self { name, index, part: 0 }
    }
}

impl From<(&'static str, usize, usize)> for Id {
    fn from((name, index, part): (&'static str, usize, usize)) -> Self {
        Self { name, index, part }
    }
}

impl fmt::Display for Id {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {} {}", self.name, self.index, self.part)
    }
}

#[derive(Clone, PartialEq)]
pub enum Shape {
    Text(Text),
    Tile(Tile),
    Box {
        area: Rect,
        radius: f64,
    },
    Dot {
        at: Point,
        radius: f64,
        form: Form,
    },
    /// One line, in as many pieces as clipping has left.
    Path {
        pieces: Vec<Vec<Point>>,
        has_arrow: bool,
    },
    Polygon(Vec<Point>),
    Raster(Raster),
}

/// One line, centred on the height of `at`.
#[derive(Clone, PartialEq)]
pub struct Text {
    pub at: Point,
    pub markup: String,
    pub size: f64,
    /// The share of its width that lies left of `at`.
    pub anchor: f64,
    pub is_bold: bool,
    /// Whether a rim of the background keeps it clear of the lines behind it.
    pub has_halo: bool,
}

/// One symbol of a word.
#[derive(Clone, PartialEq)]
pub struct Tile {
    pub area: Rect,
    pub label: String,
    pub marks: Marks,
    /// The largest type that it may use.
    pub size: f64,
    /// The share of its foot that is hatched.
    pub uncertainty: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Round,
    Triangle,
    Square,
    Diamond,
}

#[derive(Clone, PartialEq)]
pub struct Raster {
    pub area: Rect,
    pub columns: usize,
    /// Row by row.
    pub texels: Rc<[Texel]>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Texel {
    Clear,
    /// A colour that is data, and so the same in every theme.
    Colour([u8; 3]),
    /// Two places in [`Ink::all`], and how many 255ths are of the second.
    Blend(u8, u8, u8),
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Role {
    #[default]
    Plain,
    /// A cell of the picture's word, which the tools edit.
    Cell(usize),
    /// Where that cell's uncertainty is typed.
    Uncertainty(usize),
}

#[derive(Clone, PartialEq)]
pub struct Mark {
    pub id: Id,
    pub shape: Shape,
    pub fill: Option<Ink>,
    pub stroke: Option<Ink>,
    pub width: f64,
    pub dash: Dash,
    pub is_hatched: bool,
    pub opacity: f64,
    /// In the SVG, and not on the canvas beneath it.
    pub is_in_front: bool,
    /// A text that is left out where it would touch another.
    pub is_optional: bool,
    /// Where it moves in from when it is new. A path that comes from itself is traced from its start.
    pub comes_from: Option<Id>,
    /// Whether it drops out of the picture when it goes.
    pub falls: bool,
    pub role: Role,
    pub handle: Option<Handle>,
    /// What it shows, for those who cannot see it.
    pub says: Option<String>,
    /// It lights up together with all else of this name.
    pub link: Option<String>,
    pub why: Option<String>,
}

impl Shape {
    pub fn bounds(&self) -> Rect {
        match self {
            Self::Text(text) => {
                let width = typeset::width(&text.markup, text.size, text.is_bold);
                let (x, y) = text.at;
                Rect::new(x - text.anchor * width, y - text.size / 2.0, width, text.size)
            }
            Self::Tile(Tile { area, .. })
            | Self::Box { area, .. }
            | Self::Raster(Raster { area, .. }) => *area,
            Self::Dot { at, radius, .. } => Rect::around(*at, *radius),
            Self::Path { pieces, .. } => Rect::holding(pieces.iter().flatten().copied()),
            Self::Polygon(corners) => Rect::holding(corners.iter().copied()),
        }
    }
}

impl Mark {
    pub(super) fn new(id: Id, shape: Shape, ink: Ink) -> Self {
        let is_line = matches!(shape, Shape::Path { .. });
        Self {
            id,
            is_in_front: matches!(shape, Shape::Text(_) | Shape::Tile(_) | Shape::Dot { .. }),
            shape,
            fill: (!is_line).then_some(ink),
            stroke: is_line.then_some(ink),
            width: 1.5,
            dash: Dash::Solid,
            is_hatched: false,
            opacity: 1.0,
            is_optional: false,
            comes_from: None,
            falls: false,
            role: Role::Plain,
            handle: None,
            says: None,
            link: None,
            why: None,
        }
    }

    pub(super) fn moved(mut self, (right, down): Point) -> Self {
        let shift = |(x, y): &mut Point| (*x, *y) = (*x + right, *y + down);
        match &mut self.shape {
            Shape::Text(Text { at, .. }) | Shape::Dot { at, .. } => shift(at),
            Shape::Tile(Tile { area, .. })
            | Shape::Box { area, .. }
            | Shape::Raster(Raster { area, .. }) => *area = area.moved((right, down)),
            Shape::Path { pieces, .. } => pieces.iter_mut().flatten().for_each(shift),
            Shape::Polygon(corners) => corners.iter_mut().for_each(shift),
        }
        self
    }

    /// With only what decides its look.
    pub(super) fn bare(&self) -> Self {
        let Self { fill, stroke, width, dash, is_hatched, opacity, .. } = *self;
        Self {
            fill,
            stroke,
            width,
            dash,
            is_hatched,
            opacity,
            ..Self::new(self.id, self.shape.clone(), Ink::Text)
        }
    }

    pub fn looks_like(&self, other: &Self) -> bool {
        let paint = |mark: &Self| {
            (mark.fill, mark.stroke, mark.width, mark.dash, mark.is_hatched, mark.opacity)
        };
        self.shape == other.shape && paint(self) == paint(other)
    }

    fn set(&mut self, change: impl FnOnce(&mut Self)) -> &mut Self {
        change(self);
        self
    }

    fn set_text(&mut self, change: impl FnOnce(&mut Text)) -> &mut Self {
        if let Shape::Text(text) = &mut self.shape {
            change(text);
        }
        self
    }

    /// Of the type of a text or a tile.
    pub fn size(&mut self, wanted: f64) -> &mut Self {
        if let Shape::Text(Text { size, .. }) | Shape::Tile(Tile { size, .. }) = &mut self.shape {
            *size = wanted.max(SMALLEST_TYPE);
        }
        self
    }

    /// Makes a text smaller to fit a width, as far as it can still be read.
    pub fn within(&mut self, room: f64) -> &mut Self {
        self.set_text(|text| {
            let width = typeset::width(&text.markup, text.size, text.is_bold);
            text.size = (text.size * (room / width).min(1.0)).floor().max(SMALLEST_TYPE);
        })
    }

    pub fn middle(&mut self) -> &mut Self {
        self.set_text(|text| text.anchor = 0.5)
    }

    pub fn end(&mut self) -> &mut Self {
        self.set_text(|text| text.anchor = 1.0)
    }

    pub fn bold(&mut self) -> &mut Self {
        self.set_text(|text| text.is_bold = true)
    }

    pub fn halo(&mut self) -> &mut Self {
        self.set_text(|text| text.has_halo = true)
    }

    pub fn optional(&mut self) -> &mut Self {
        self.set(|mark| mark.is_optional = true)
    }

    pub fn ink(&mut self, ink: Ink) -> &mut Self {
        self.set(|mark| mark.fill = Some(ink))
    }

    pub fn outline(&mut self, ink: Ink, width: f64) -> &mut Self {
        self.set(|mark| (mark.stroke, mark.width) = (Some(ink), width))
    }

    /// Draws only its edge, in its own ink.
    pub fn hollow(&mut self, width: f64) -> &mut Self {
        self.set(|mark| (mark.stroke, mark.width) = (mark.fill.take(), width))
    }

    pub fn width(&mut self, width: f64) -> &mut Self {
        self.set(|mark| mark.width = width)
    }

    pub fn dash(&mut self, dash: Dash) -> &mut Self {
        self.set(|mark| mark.dash = dash)
    }

    pub fn hatched(&mut self) -> &mut Self {
        self.set(|mark| mark.is_hatched = true)
    }

    pub fn opacity(&mut self, opacity: f64) -> &mut Self {
        self.set(|mark| mark.opacity = opacity)
    }

    pub fn rounded(&mut self, wanted: f64) -> &mut Self {
        if let Shape::Box { radius, .. } = &mut self.shape {
            *radius = wanted;
        }
        self
    }

    pub fn form(&mut self, wanted: Form) -> &mut Self {
        if let Shape::Dot { form, .. } = &mut self.shape {
            *form = wanted;
        }
        self
    }

    pub fn arrow(&mut self) -> &mut Self {
        if let Shape::Path { has_arrow, .. } = &mut self.shape {
            *has_arrow = true;
        }
        self
    }

    pub fn uncertainty(&mut self, share: f64) -> &mut Self {
        if let Shape::Tile(tile) = &mut self.shape {
            tile.uncertainty = share;
        }
        self
    }

    pub fn in_front(&mut self) -> &mut Self {
        self.set(|mark| mark.is_in_front = true)
    }

    pub fn behind(&mut self) -> &mut Self {
        self.set(|mark| mark.is_in_front = false)
    }

    pub fn comes_from(&mut self, origin: impl Into<Id>) -> &mut Self {
        self.set(|mark| mark.comes_from = Some(origin.into()))
    }

    pub fn traced(&mut self) -> &mut Self {
        self.set(|mark| mark.comes_from = Some(mark.id))
    }

    pub fn falls(&mut self) -> &mut Self {
        self.set(|mark| mark.falls = true)
    }

    pub fn role(&mut self, role: Role) -> &mut Self {
        self.set(|mark| mark.role = role).in_front()
    }

    pub fn handle(&mut self, handle: impl Into<Option<Handle>>) -> &mut Self {
        self.set(|mark| mark.handle = handle.into()).in_front()
    }

    pub fn says(&mut self, words: impl Into<String>) -> &mut Self {
        self.set(|mark| mark.says = Some(words.into()))
    }

    pub fn link(&mut self, name: impl Into<String>) -> &mut Self {
        self.set(|mark| mark.link = Some(name.into())).in_front()
    }

    pub fn why(&mut self, why: &Why) -> &mut Self {
        self.set(|mark| mark.why = why.offered())
    }
}
