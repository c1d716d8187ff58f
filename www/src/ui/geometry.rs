//! Pixels. Pictures are laid out at their real size, so type keeps its size at any width.

use web_sys::HtmlElement;
use yew::{AttrValue, NodeRef};

pub type Point = (f64, f64);

/// Below this width a picture uses its phone layout.
pub const NARROW: f64 = 600.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

impl Size {
    pub fn whole(self) -> Rect {
        Rect::new(0.0, 0.0, self.width, self.height)
    }

    pub fn is_narrow(self) -> bool {
        self.width < NARROW
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Rect {
    pub fn new(x: f64, y: f64, width: f64, height: f64) -> Self {
        Self { x, y, width: width.max(0.0), height: height.max(0.0) }
    }

    pub fn around((x, y): Point, reach: f64) -> Self {
        Self::new(x - reach, y - reach, 2.0 * reach, 2.0 * reach)
    }

    /// The least that holds all these points.
    pub fn holding(points: impl IntoIterator<Item = Point>) -> Self {
        let corners =
            points.into_iter().map(|point| (point, point)).reduce(|(low, high), (next, _)| {
                ((low.0.min(next.0), low.1.min(next.1)), (high.0.max(next.0), high.1.max(next.1)))
            });
        let (low, high) = corners.unwrap_or_default();
        Self::new(low.0, low.1, high.0 - low.0, high.1 - low.1)
    }

    pub fn size(self) -> Size {
        Size { width: self.width, height: self.height }
    }

    pub fn contains(self, (x, y): Point) -> bool {
        (self.x..=self.right()).contains(&x) && (self.y..=self.bottom()).contains(&y)
    }

    pub fn holds(self, other: Self) -> bool {
        self.contains((other.x, other.y)) && self.contains((other.right(), other.bottom()))
    }

    /// The least that holds both.
    pub fn joined(self, other: Self) -> Self {
        Self::holding(
            [self, other].iter().flat_map(|own| [(own.x, own.y), (own.right(), own.bottom())]),
        )
    }

    pub fn moved(self, (right, down): Point) -> Self {
        Self { x: self.x + right, y: self.y + down, ..self }
    }

    /// What is left when this much is taken from the top.
    pub fn below(self, taken: f64) -> Self {
        Self::new(self.x, self.y + taken, self.width, self.height - taken)
    }

    /// Inside margins at the left, the top, the right and the bottom.
    pub fn within(self, [left, top, right, bottom]: [f64; 4]) -> Self {
        Self::new(
            self.x + left,
            self.y + top,
            self.width - left - right,
            self.height - top - bottom,
        )
    }

    pub fn right(self) -> f64 {
        self.x + self.width
    }

    pub fn bottom(self) -> f64 {
        self.y + self.height
    }

    pub fn center(self) -> (f64, f64) {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.x < other.right()
            && other.x < self.right()
            && self.y < other.bottom()
            && other.y < self.bottom()
    }

    /// The first part, of this length, and the rest after a gap.
    pub fn cut_across(self, width: f64, gap: f64) -> (Self, Self) {
        (
            Self::new(self.x, self.y, width, self.height),
            Self::new(self.x + width + gap, self.y, self.width - width - gap, self.height),
        )
    }

    pub fn cut_down(self, height: f64, gap: f64) -> (Self, Self) {
        (
            Self::new(self.x, self.y, self.width, height),
            Self::new(self.x, self.y + height + gap, self.width, self.height - height - gap),
        )
    }

    pub fn inset(self, by: f64) -> Self {
        Self::new(self.x + by, self.y + by, self.width - 2.0 * by, self.height - 2.0 * by)
    }

    /// Positions an element over a picture. A Content-Security-Policy forbids the `style`
    /// attribute, but not the object model.
    pub fn place(self, element: &NodeRef) {
        let Some(element) = element.cast::<HtmlElement>() else { return };
        for (property, value) in
            [("left", self.x), ("top", self.y), ("width", self.width), ("height", self.height)]
        {
            element.style().set_property(property, &format!("{}px", px(value))).ok();
        }
    }
}

/// A coordinate, to a tenth of a pixel. Integers print much faster than floats.
pub fn px(value: f64) -> AttrValue {
    let tenths = (value * 10.0).round() as i64;
    let (sign, whole, tenth) =
        (if tenths < 0 { "-" } else { "" }, tenths.abs() / 10, tenths.abs() % 10);
    if tenth == 0 { format!("{sign}{whole}") } else { format!("{sign}{whole}.{tenth}") }.into()
}
