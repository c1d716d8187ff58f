//! The ways to add a mark to a picture. Each returns the mark, to be styled further.

use super::mark::{Text, Tile};
use super::{
    Form, Gesture, Handle, Id, Ink, Mark, Marks, Picture, Point, Raster, Rect, Shape, Texel, Touch,
    tile, typeset,
};
use std::rc::Rc;
use yew::Callback;

/// From one line of a paragraph to the next, in type sizes.
const LEADING: f64 = 1.38;
pub const BUTTON: &str = "button";
const NOTE_TYPE: f64 = 13.0;

impl Picture {
    fn add(&mut self, id: impl Into<Id>, shape: Shape, ink: Ink) -> &mut Mark {
        let index = self.marks.len();
        self.marks.push(Mark::new(id.into(), shape, ink));
        &mut self.marks[index]
    }

    pub fn text(&mut self, id: impl Into<Id>, at: Point, markup: impl Into<String>) -> &mut Mark {
        let markup = markup.into();
        let text = Text { at, markup, size: 15.0, anchor: 0.0, is_bold: false, has_halo: false };
        self.add(id, Shape::Text(text), Ink::Text)
    }

    /// A small, quiet text.
    pub fn note(&mut self, id: impl Into<Id>, at: Point, markup: impl Into<String>) -> &mut Mark {
        self.text(id, at, markup).size(NOTE_TYPE).ink(Ink::Muted)
    }

    /// Wraps a text from the top of an area, and returns what is left under it.
    pub fn paragraph(
        &mut self,
        id: impl Into<Id>,
        area: Rect,
        markup: &str,
        style: impl Fn(&mut Mark) -> &mut Mark,
    ) -> Rect {
        let mut model = Self::default();
        let mark = style(model.text(id, (0.0, 0.0), "")).clone();
        let Shape::Text(text) = &mark.shape else { return area };
        let lines = typeset::wrap(markup, text.size, text.is_bold, area.width);
        let (pitch, count) = (text.size * LEADING, lines.len());
        self.marks.extend(lines.into_iter().enumerate().map(|(line, markup)| {
            let at = (area.x + text.anchor * area.width, area.y + (line as f64 + 0.5) * pitch);
            Mark { shape: Shape::Text(Text { at, markup, ..text.clone() }), ..mark.clone() }
        }));
        area.below(count as f64 * pitch)
    }

    /// A heading at the top of an area, and what is left under it.
    pub fn caption(&mut self, id: impl Into<Id>, area: Rect, markup: &str) -> Rect {
        self.paragraph(id, area, markup, |line| line.size(NOTE_TYPE).ink(Ink::Muted).bold())
            .below(4.0)
    }

    /// Quiet lines at the top of an area, and what is left under them.
    pub fn remark(&mut self, id: impl Into<Id>, area: Rect, markup: &str) -> Rect {
        self.paragraph(id, area, markup, |line| line.size(NOTE_TYPE).ink(Ink::Muted))
    }

    /// Quiet lines at the foot of an area, and what is left over them.
    pub fn footnote(&mut self, id: impl Into<Id>, area: Rect, markup: &str) -> Rect {
        let lines = typeset::wrap(markup, NOTE_TYPE, false, area.width).len();
        let (rest, foot) = area.cut_down(area.height - lines as f64 * NOTE_TYPE * LEADING, 0.0);
        self.remark(id, foot, markup);
        rest
    }

    pub fn tile(
        &mut self,
        id: impl Into<Id>,
        area: Rect,
        label: impl Into<String>,
        marks: Marks,
    ) -> &mut Mark {
        let size = tile::largest_type(area);
        let tile = Tile { area, label: label.into(), marks, size, uncertainty: 0.0 };
        self.add(id, Shape::Tile(tile), Ink::Tile)
    }

    pub fn rect(&mut self, id: impl Into<Id>, area: Rect, ink: Ink) -> &mut Mark {
        self.add(id, Shape::Box { area, radius: 2.0 }, ink)
    }

    /// The pale ground of what this step is about.
    pub fn band(&mut self, id: impl Into<Id>, area: Rect) -> &mut Mark {
        self.rect(id, area, Ink::Step).rounded(6.0)
    }

    /// The same, as a frame over what would hide a ground.
    pub fn ring(&mut self, id: impl Into<Id>, area: Rect) -> &mut Mark {
        self.rect(id, area, Ink::StepEdge).hollow(3.0).rounded(5.0).in_front()
    }

    /// A frame round what has failed.
    pub fn failure(&mut self, area: Rect) -> &mut Mark {
        self.ring("failure", area).outline(Ink::Wrong, 2.5)
    }

    /// The place of something that a later step finds.
    pub fn vacancy(&mut self, id: impl Into<Id>, area: Rect) -> &mut Mark {
        self.rect(id, area, Ink::Line).hollow(1.0).rounded(4.0)
    }

    /// A box that stands for an amount of uncertainty.
    pub fn uncertain(&mut self, id: impl Into<Id>, area: Rect) -> &mut Mark {
        if area.width.min(area.height) < 5.0 {
            return self.rect(id, area, Ink::Neutral).rounded(0.0);
        }
        self.rect(id, area, Ink::Card).outline(Ink::Neutral, 1.0).hatched()
    }

    /// A place that can be touched, and shows nothing.
    pub fn target(&mut self, id: impl Into<Id>, area: Rect) -> &mut Mark {
        self.rect(id, area, Ink::Card).opacity(0.0).in_front()
    }

    /// A button at the right end of a strip, which exports leave out.
    pub fn button(&mut self, strip: Rect, name: &str, on_press: Callback<()>) {
        let width = typeset::width(name, NOTE_TYPE, false) + 18.0;
        let area = Rect { x: strip.right() - width, width, ..strip };
        let handle = Handle::ground(move |Gesture { touch, .. }| {
            matches!(touch, Touch::Click(_) | Touch::Activate).then(|| on_press.emit(()));
        });
        self.rect(BUTTON, area, Ink::Card)
            .outline(Ink::Border, 1.0)
            .rounded(6.0)
            .handle(handle)
            .says(name);
        self.note(BUTTON, area.center(), name).ink(Ink::Text).middle();
    }

    pub fn dot(&mut self, id: impl Into<Id>, at: Point, radius: f64, ink: Ink) -> &mut Mark {
        self.add(id, Shape::Dot { at, radius, form: Form::Round }, ink)
    }

    /// A symbol as a point. A wrong one is a triangle, so that colour is not its only sign.
    pub fn point(
        &mut self,
        id: impl Into<Id>,
        at: Point,
        radius: f64,
        is_wrong: bool,
    ) -> &mut Mark {
        let dot = match is_wrong {
            true => self.dot(id, at, radius * 1.15, Ink::Wrong).form(Form::Triangle),
            false => self.dot(id, at, radius, Ink::Text),
        };
        if radius >= 3.5 { dot.outline(Ink::Card, 1.0) } else { dot }
    }

    pub fn line(&mut self, id: impl Into<Id>, from: Point, to: Point, ink: Ink) -> &mut Mark {
        self.path(id, [from, to], ink)
    }

    pub fn path(
        &mut self,
        id: impl Into<Id>,
        points: impl IntoIterator<Item = Point>,
        ink: Ink,
    ) -> &mut Mark {
        self.curve(id, vec![points.into_iter().collect()], ink)
    }

    pub fn curve(&mut self, id: impl Into<Id>, pieces: Vec<Vec<Point>>, ink: Ink) -> &mut Mark {
        self.add(id, Shape::Path { pieces, has_arrow: false }, ink)
    }

    /// The broad, pale stroke behind a curve that this step is about.
    pub fn glow(&mut self, id: impl Into<Id>, pieces: Vec<Vec<Point>>) -> &mut Mark {
        self.curve(id, pieces, Ink::StepEdge).width(11.0).opacity(0.35)
    }

    /// An S-shaped line that leaves and arrives level, or else upright.
    pub fn swoop(
        &mut self,
        id: impl Into<Id>,
        (from, to): (Point, Point),
        is_upright: bool,
        ink: Ink,
    ) -> &mut Mark {
        let point = |step: u32| {
            let share = f64::from(step) / 20.0;
            let eased = share * share * (3.0 - 2.0 * share);
            let (across, down) = if is_upright { (eased, share) } else { (share, eased) };
            (from.0 + across * (to.0 - from.0), from.1 + down * (to.1 - from.1))
        };
        self.path(id, (0..=20).map(point), ink)
    }

    pub fn polygon(
        &mut self,
        id: impl Into<Id>,
        corners: impl IntoIterator<Item = Point>,
        ink: Ink,
    ) -> &mut Mark {
        self.add(id, Shape::Polygon(corners.into_iter().collect()), ink)
    }

    pub fn raster(
        &mut self,
        id: impl Into<Id>,
        area: Rect,
        columns: usize,
        texels: impl Into<Rc<[Texel]>>,
    ) -> &mut Mark {
        let raster = Raster { area, columns: columns.max(1), texels: texels.into() };
        self.add(id, Shape::Raster(raster), Ink::Card)
    }
}
