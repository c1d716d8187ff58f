//! A word on a grid as heights over it, with codewords as sheets. With more than two variables, it
//! shows one slice. The option `view` chooses it in place of the table.

pub mod camera;
mod points;

use super::Stage;
use super::curve::{Curve, interpolant};
use super::grid::Table;
use crate::model::state::LabState;
use crate::picture::{Dash, Handle, Id, Ink, Picture, Point, Rect};
use crate::ui::format;
use camera::Camera;
use decodelab::internal::Shape;
use decodelab::{Field, Poly, Rational};
use itertools::Itertools;
use std::ops::Range;

/// On a larger grid, the points could not be told apart.
const MOST_SIDE: usize = 40;
const USUAL: Camera = Camera { turn: 16.0, tilt: 42.0 };
/// The heights' span, against 2 for a side of the grid.
const RELIEF: f64 = 2.1;
/// The strips of a sheet, and the corners along each.
const STRIPS: usize = 18;
const CORNERS: usize = 24;

pub fn can_show(shape: Shape) -> bool {
    shape.variables >= 2 && (2..=MOST_SIDE).contains(&shape.side)
}

pub fn is_chosen(state: &LabState, shape: Shape) -> bool {
    state.option("view") == Some("surface") && can_show(shape)
}

/// From a place in the box to the picture. A dragged point holds it still, in the option `held`.
#[derive(Clone, Copy)]
struct Fit {
    /// The heights' middle, and how much of the box one unit of them takes.
    heights: Point,
    origin: Point,
    scale: Point,
}

impl Fit {
    fn write(self) -> String {
        [self.heights, self.origin, self.scale].iter().map(|(a, b)| format!("{a}_{b}")).join("_")
    }

    fn read(text: &str) -> Option<Self> {
        let numbers = text
            .split('_')
            .map(|number| number.parse().ok().filter(|number: &f64| number.is_finite()));
        let (heights, origin, scale) =
            numbers.collect::<Option<Vec<f64>>>()?.into_iter().tuples().collect_tuple()?;
        Some(Self { heights, origin, scale })
    }
}

#[derive(Clone)]
pub struct Surface<'a> {
    table: &'a Table,
    /// The first row on show.
    first_row: usize,
    points: Vec<f64>,
    span: Range<f64>,
    floor: f64,
    camera: Camera,
    fit: Fit,
    area: Rect,
}

fn drawable(value: &Rational) -> f64 {
    value.to_f64().clamp(-1e100, 1e100)
}

impl<'a> Surface<'a> {
    /// The slice that holds `row`, seen so that the table and each of `others` fit in the area.
    pub fn new(
        table: &'a Table,
        row: usize,
        others: &[&[Rational]],
        area: Rect,
        stage: &Stage,
    ) -> Self {
        let (side, points) = (table.points.len(), table.points.iter().map(drawable).collect_vec());
        let span = Rect::holding(points.iter().map(|&point| (point, 0.0)));
        let mut surface = Self {
            table,
            first_row: row / side * side,
            span: span.x..span.right(),
            points,
            floor: 0.0,
            camera: USUAL.or_chosen(stage),
            fit: Fit { heights: (0.0, 1.0), origin: (0.0, 0.0), scale: (1.0, 1.0) },
            area,
        };
        let words = || others.iter().copied().chain([&table.word.symbols[..]]);
        let heights = words().flat_map(|word| surface.cells().map(|cell| drawable(&word[cell])));
        let heights = match table.field.size() {
            Some(size) => Rect::new(0.0, 0.0, size as f64 - 1.0, 0.0),
            None => Rect::holding(heights.map(|height| (height, 0.0))),
        };
        surface.floor = 0f64.clamp(heights.x, heights.right());
        // Over a finite field each row needs a lane of its own, since there is no sheet to join them.
        let relief = if table.field.size().is_some() { RELIEF / 3.0 } else { RELIEF };
        surface.fit.heights =
            (heights.center().0, relief / heights.width.max(1e-9 * heights.x.abs()).max(1.0));
        let places =
            words().flat_map(|word| surface.cells().map(|cell| surface.cell_at(cell, &word[cell])));
        let bounds = Rect::holding(places.chain(surface.corners()).collect_vec());
        let scale = (area.width / bounds.width.max(0.5), area.height / bounds.height.max(1.0));
        let origin = (
            area.center().0 - scale.0 * bounds.center().0,
            area.center().1 - scale.1 * bounds.center().1,
        );
        surface.fit = Fit { origin, scale, ..surface.fit };
        surface
    }

    /// Keeps the scale that it had when a drag began.
    pub fn held(self, stage: &Stage) -> Self {
        Self { fit: stage.state.option("held").and_then(Fit::read).unwrap_or(self.fit), ..self }
    }

    fn side(&self) -> usize {
        self.points.len()
    }

    pub fn rows(&self) -> Range<usize> {
        self.first_row..self.first_row + self.side()
    }

    pub fn cells(&self) -> Range<usize> {
        self.first_row * self.side()..(self.first_row + self.side()) * self.side()
    }

    /// Where a row's coordinate, a column's and a height are in the picture.
    fn at(&self, row: f64, column: f64, height: f64) -> Point {
        let Fit { heights, origin, scale } = self.fit;
        let share = |value: f64| {
            2.0 * (value - self.span.start) / (self.span.end - self.span.start).max(1e-300) - 1.0
        };
        let up = ((height - heights.0) * heights.1).clamp(-2.0 * RELIEF, 2.0 * RELIEF);
        let (x, y) = self.camera.project([share(column), share(row), up]);
        (origin.0 + scale.0 * x, origin.1 + scale.1 * y)
    }

    pub fn cell_at(&self, cell: usize, height: &Rational) -> Point {
        self.at(
            self.points[cell / self.side() % self.side()],
            self.points[cell % self.side()],
            drawable(height),
        )
    }

    fn corners(&self) -> [Point; 4] {
        let Range { start, end } = self.span;
        [(start, start), (start, end), (end, end), (end, start)]
            .map(|(row, column)| self.at(row, column, self.floor))
    }

    /// The graph of a polynomial along a row. Over a finite field it may be wrapped, or not there at all.
    pub fn row_curve(&self, row: usize, poly: &Poly<Rational>) -> Vec<Vec<Point>> {
        let field = &self.table.field;
        let value = |(point, x): (&Rational, &f64)| (*x, drawable(&poly.evaluate(field, point)));
        let values = self.table.points.iter().zip(&self.points).map(value).collect_vec();
        let curve = Curve::of(field, poly, &values, &self.span, self.area.width / 2.0);
        let place = |(column, height)| self.at(self.points[row % self.side()], column, height);
        curve.strands().into_iter().map(|strand| strand.into_iter().map(place).collect()).collect()
    }

    /// A codeword of at most this degree. Over a finite field, where nothing lies between its values, just those.
    pub fn draw_sheet(
        &self,
        picture: &mut Picture,
        key: usize,
        codeword: &[Rational],
        degree: usize,
        ink: Ink,
    ) {
        if self.table.field.size().is_some() {
            let radius = (self.area.width / self.side() as f64 / 14.0).clamp(1.0, 2.5);
            for cell in self.cells() {
                picture
                    .dot(("sheet", key, cell), self.cell_at(cell, &codeword[cell]), radius, ink)
                    .behind();
            }
            return;
        }
        let between = |step: usize, steps: usize| {
            self.span.start + (self.span.end - self.span.start) * step as f64 / steps as f64
        };
        let through = |values: Vec<f64>| {
            interpolant(&self.points.iter().copied().zip(values).collect_vec(), degree)
        };
        let rows = self.rows().map(|row| {
            through(codeword[row * self.side()..][..self.side()].iter().map(drawable).collect())
        });
        let rows = rows.collect_vec();
        let columns = (0..=CORNERS).map(|step| between(step, CORNERS));
        let columns = columns
            .map(|column| (column, through(rows.iter().map(|row| row(column)).collect())))
            .collect_vec();
        let line = |row: f64| {
            columns.iter().map(move |(column, height)| self.at(row, *column, height(row)))
        };
        for strip in 0..STRIPS {
            let outline =
                line(between(strip, STRIPS)).chain(line(between(strip + 1, STRIPS)).rev());
            picture
                .polygon(("sheet", key, strip), outline, ink)
                .opacity(0.08 + 0.1 * strip as f64 / STRIPS as f64);
        }
        for (index, &row) in self.points.iter().enumerate() {
            let stroke =
                picture.path(("true row", key, index), line(row), ink).width(1.0).opacity(0.8);
            (self.area.width > 200.0).then(|| stroke.dash(Dash::Short));
        }
    }

    /// The grid at height 0, and a line down to it from each point, for a word with no sheet to be read against.
    pub fn draw_floor(&self, picture: &mut Picture) {
        let Range { start, end } = self.span;
        picture.polygon("floor", self.corners(), Ink::Tile).opacity(0.6);
        for (index, &row) in self.points.iter().enumerate() {
            let [from, to] = [start, end].map(|column| self.at(row, column, self.floor));
            picture.line(("floor row", index), from, to, Ink::Border).width(1.0);
        }
        for cell in
            self.cells().filter(|&cell| !self.table.word.is_erased(cell) && self.side() <= 16)
        {
            let foot = self.at(
                self.points[cell / self.side() % self.side()],
                self.points[cell % self.side()],
                self.floor,
            );
            picture
                .line(
                    ("height", cell),
                    foot,
                    self.cell_at(cell, &self.table.word.symbols[cell]),
                    Ink::Shade,
                )
                .width(1.0);
        }
    }

    /// The rows' names, and the points of the nearest row. They stand at `level`, or else on the floor.
    pub fn draw_labels(
        &self,
        picture: &mut Picture,
        level: Option<&[Rational]>,
        current_row: Option<usize>,
    ) {
        let (table, side) = (self.table, self.side());
        let place = |cell: usize| match level.filter(|_| table.field.size().is_none()) {
            Some(level) => self.cell_at(cell, &level[cell]),
            None => self.at(self.points[cell / side % side], self.points[cell % side], self.floor),
        };
        let name = |axis: usize, index: usize| {
            let variable = format::variable(&table.names[table.names.len() - 2 + axis]);
            format!("${variable} = {}$", table.numerals.fitted(&table.points[index], 6))
        };
        for row in self.rows() {
            let ends = (row * side..(row + 1) * side).map(place);
            let (x, y) = ends.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
            let label =
                picture.note(("row name", row), (x - 12.0, y), name(0, row % side)).end().halo();
            if current_row != Some(row) {
                label.optional();
                continue;
            }
            let bounds = label.ink(Ink::Text).shape.bounds();
            picture.band("present row's name", bounds.inset(-5.0));
        }
        let depth = |row: &usize| self.at(self.points[row % side], self.span.start, self.floor).1;
        let nearest =
            self.rows().max_by(|a, b| depth(a).total_cmp(&depth(b))).unwrap_or(self.first_row);
        for column in 0..side {
            let cell = nearest * side + column;
            let (x, y) = place(cell);
            let lowest = y.max(self.cell_at(cell, &table.word.symbols[cell]).1);
            let text = if column == 0 {
                name(1, 0)
            } else {
                table.numerals.fitted(&table.points[column], 6)
            };
            picture.note(("column name", column), (x, lowest + 18.0), text).middle().optional();
        }
    }

    /// Lets the whole be turned: by a mouse from anywhere in `area`, and by a finger or the keys from its middle.
    pub fn draw_ground(&self, picture: &mut Picture, area: Rect, stage: &Stage) {
        let handle = self.camera.handle(stage);
        picture.target("ground", area).handle(Handle { is_grip: false, ..handle.clone() });
        let middle = self.area.within(
            [0.12, 0.15, 0.12, 0.15].map(|share| share * self.area.width.min(self.area.height)),
        );
        picture
            .target(Id::from("sheet"), middle)
            .handle(handle)
            .says("The sheet. Arrow keys turn it");
    }
}
