//! The axes, the curve and the graphs, drawn by plotters.

use super::frame::{Frame, STRIP};
use super::{Graph, Layers};
use crate::ui::geometry::Rect;
use crate::ui::painting::{Ink, Painting, use_painting};
use crate::ui::ticks::{tick_label, ticks};
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub frame: Frame,
    pub layers: Rc<Layers>,
    pub class: Classes,
}

#[component]
pub fn Curves(Props { frame, layers, class }: &Props) -> Html {
    let area = Rect::new(0.0, 0.0, frame.window.width.into(), frame.window.height.into());
    let canvas = use_painting(area, (frame.clone(), layers.clone()));
    html! { <canvas class={classes!("plot", class.clone())} ref={canvas} role="img" aria-label={layers.description.clone()} /> }
}

impl Painting for (Frame, Rc<Layers>) {
    fn paint<B: DrawingBackend>(
        &self,
        area: DrawingArea<B, Shift>,
        colour: &dyn Fn(Ink) -> RGBColor,
        ratio: f64,
    ) -> Option<()> {
        let (frame, layers) = self;
        Painter { area, colour, ratio, frame }.paint(layers);
        Some(())
    }
}

struct Painter<'a, B: DrawingBackend> {
    area: DrawingArea<B, Shift>,
    colour: &'a dyn Fn(Ink) -> RGBColor,
    ratio: f64,
    frame: &'a Frame,
}

impl<B: DrawingBackend> Painter<'_, B> {
    fn paint(&self, layers: &Layers) {
        self.axes();
        let (window, unit) = (self.frame.window, self.frame.unit());
        let (ink, width) = if layers.is_on_curve { ("proposal", 3.0) } else { ("neutral", 2.0) };
        let colour = (self.colour)(ink);
        for path in &layers.fitting.sketch.paths {
            let pixels: Vec<_> = path.iter().map(|&point| window.to_pixel(point)).collect();
            match pixels.as_slice() {
                [dot] => self.circle(*dot, width / 2.0, colour.filled()),
                _ => self.stroke(&pixels, colour.into(), width),
            }
        }
        // A data point would hide an isolated point beneath it, so that gets a ring too.
        for pixel in layers.fitting.sketch.isolated.iter().map(|&point| window.to_pixel(point)) {
            self.circle(pixel, 2.0, colour.filled());
            self.circle(pixel, 10.0, colour.stroke_width(self.length(1.5)));
        }
        let tint = (self.colour)(if layers.is_on_curve { "proposal" } else { "neutral" }).mix(0.3);
        let zeros = layers.fitting.zeros.iter().filter(|_| layers.has_zeros);
        for (x, y) in zeros.map(|&(x, y)| window.to_pixel((x.into(), y.into()))) {
            let (across, down) = ((unit.width * 0.46).max(0.8), (unit.height * 0.46).max(0.8));
            self.area
                .draw(&Rectangle::new(
                    [self.at((x - across, y - down)), self.at((x + across, y + down))],
                    tint.filled(),
                ))
                .ok();
        }
        layers.graphs.iter().filter(|graph| !graph.is_ghost).for_each(|graph| self.graph(graph));
    }

    fn graph(&self, graph: &Graph) {
        let colour = (self.colour)(graph.ink);
        if self.frame.lattice.is_none() {
            let width = if graph.is_current { 5.0 } else { 3.0 };
            let pieces = clipped(&graph.path, self.frame.window.height.into());
            return pieces.iter().for_each(|piece| self.stroke(piece, colour.into(), width));
        }
        let radius = self.frame.mark_radius();
        if graph.is_current && radius > 4.0 {
            self.stroke(&graph.path, colour.mix(0.3), 1.5);
        }
        let width = if graph.is_current { 3.0 } else { 1.8f64 }.min(radius / 2.0);
        for &pixel in &graph.path {
            self.stroke(&graph.outline(pixel, radius), colour.into(), width);
        }
    }

    fn axes(&self) {
        let (window, is_lattice) = (self.frame.window, self.frame.lattice.is_some());
        let (width, height) = (f64::from(window.width), f64::from(window.height));
        let font =
            ("Decode Lab Text", 14.0 * self.ratio).into_font().color(&(self.colour)("muted"));
        let label = |value: f64, pixel, anchor: Pos| {
            self.area.draw_text(&tick_label(value), &font.pos(anchor), self.at(pixel)).ok()
        };
        let ink = |value: f64| {
            (self.colour)(if value == 0.0 && !is_lattice { "border" } else { "tile" }).into()
        };
        let exists =
            |value: &f64| self.frame.lattice.is_none_or(|size| (0.0..size as f64).contains(value));
        let (left, top) = if is_lattice { (STRIP, STRIP) } else { (0.0, 0.0) };
        let gap = if is_lattice { 22 } else { 64 };
        for value in
            ticks(&(window.left..window.right), window.width / (gap + 4), is_lattice).filter(exists)
        {
            let x = window.to_pixel((value, 0.0)).0;
            self.stroke(&[(x, top), (x, height - top)], ink(value), 1.0);
            (x > 24.0 && x < width - 14.0)
                .then(|| label(value, (x, height - 9.0), Pos::new(HPos::Center, VPos::Center)));
        }
        for value in
            ticks(&(window.bottom..window.top), window.height / gap, is_lattice).filter(exists)
        {
            let y = window.to_pixel((0.0, value)).1;
            self.stroke(&[(left, y), (width, y)], ink(value), 1.0);
            (y > 8.0 && y < height - 20.0)
                .then(|| label(value, (1.0, y), Pos::new(HPos::Left, VPos::Center)));
        }
    }

    fn at(&self, (x, y): (f64, f64)) -> (i32, i32) {
        ((x * self.ratio).round() as i32, (y * self.ratio).round() as i32)
    }

    fn length(&self, pixels: f64) -> u32 {
        (pixels * self.ratio).round().max(1.0) as u32
    }

    fn stroke(&self, pixels: &[(f64, f64)], colour: RGBAColor, width: f64) {
        let points: Vec<_> = pixels.iter().map(|&pixel| self.at(pixel)).collect();
        self.area.draw(&PathElement::new(points, colour.stroke_width(self.length(width)))).ok();
    }

    fn circle(&self, pixel: (f64, f64), radius: f64, style: ShapeStyle) {
        self.area.draw(&Circle::new(self.at(pixel), self.length(radius), style)).ok();
    }
}

/// The parts of a path between the top and the bottom. Plotters would lay the rest along the edge.
fn clipped(path: &[(f64, f64)], height: f64) -> Vec<Vec<(f64, f64)>> {
    let mut pieces: Vec<Vec<(f64, f64)>> = Vec::new();
    for (&from, &to) in path.iter().zip(path.iter().skip(1)) {
        if from.1.max(to.1) < 0.0 || from.1.min(to.1) > height {
            continue;
        }
        let held = |end: (f64, f64)| match end.1.clamp(0.0, height) {
            y if y == end.1 => end,
            y => (from.0 + (to.0 - from.0) * (y - from.1) / (to.1 - from.1), y),
        };
        match pieces.last_mut().filter(|piece| piece.last() == Some(&from)) {
            Some(piece) => piece.push(held(to)),
            None => pieces.push(vec![held(from), held(to)]),
        }
    }
    pieces
}
