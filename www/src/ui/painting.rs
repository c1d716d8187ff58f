//! A picture that plotters draws: onto a canvas for the screen, and as SVG for an export.

use super::geometry::Rect;
use super::palette::{Palette, use_canvas};
use gloo_events::EventListener;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters_canvas::CanvasBackend;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{CustomEvent, Element};
use yew::prelude::*;

/// A colour of the theme.
pub type Ink = &'static str;

/// Plotters rounds to whole device pixels, so curves wobble with fewer than this to a CSS pixel.
const SMOOTH: f64 = 2.0;
/// The units of an exported picture in a CSS pixel.
const FINE: f64 = 10.0;
/// static/export/shapes.js sends this to a canvas, with a function that takes its SVG.
const ASKED_FOR_SVG: &str = "decode-lab-vectors";

pub trait Painting: PartialEq + 'static {
    /// Every length is in CSS pixels times `ratio`, since plotters rounds to whole units.
    fn paint<B: DrawingBackend>(
        &self,
        area: DrawingArea<B, Shift>,
        colour: &dyn Fn(Ink) -> RGBColor,
        ratio: f64,
    ) -> Option<()>;
}

fn inks(palette: &Palette) -> impl Fn(Ink) -> RGBColor {
    |ink| {
        let [red, green, blue] = palette.colour(ink);
        RGBColor(red, green, blue)
    }
}

/// A canvas that covers `area` and keeps showing the painting.
#[hook]
pub fn use_painting<P: Painting>(area: Rect, painting: P) -> NodeRef {
    let painting = Rc::new(painting);
    let canvas = use_canvas(area, SMOOTH, painting.clone(), |painting, canvas, palette, ratio| {
        CanvasBackend::with_canvas_object(canvas.clone())
            .and_then(|backend| painting.paint(backend.into_drawing_area(), &inks(palette), ratio));
    });
    use_effect({
        let canvas = canvas.clone();
        move || {
            let listener = canvas.cast::<Element>().map(|canvas| {
                EventListener::new(&canvas.clone(), ASKED_FOR_SVG, move |event| {
                    let svg = as_svg(&*painting, area, &Palette::of(&canvas));
                    let take: js_sys::Function =
                        event.unchecked_ref::<CustomEvent>().detail().into();
                    take.call1(&canvas, &svg.into()).ok();
                })
            });
            move || drop(listener)
        }
    });
    canvas
}

fn as_svg(painting: &impl Painting, area: Rect, palette: &Palette) -> String {
    let mut svg = String::new();
    let size = ((area.width * FINE) as u32, (area.height * FINE) as u32);
    painting.paint(
        SVGBackend::with_string(&mut svg, size).into_drawing_area(),
        &inks(palette),
        FINE,
    );
    svg
}
