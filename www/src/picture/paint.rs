//! Paints marks onto a canvas, through plotters.

use super::mark::Text;
use super::primitive::{Figure, Outline, Primitive};
use super::typeset::{self, Font};
use super::{Dash, Ink, Mark, Point, Raster, Rect, Texel};
use plotters::prelude::{Color, DrawingBackend, RGBColor};
use plotters_canvas::CanvasBackend;
use std::cell::RefCell;
use std::collections::VecDeque;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, ImageData};

/// Plotters takes whole coordinates, so it is given this many to a pixel.
const FINE: f64 = 8.0;
/// A text's baseline lies this share of its size below its middle.
pub const BASELINE: f64 = 0.35;
pub const HALO: f64 = 4.0;

/// The colour of each ink in the theme.
#[derive(Clone, PartialEq)]
pub struct Palette(Vec<[u8; 3]>);

impl Palette {
    /// static/styles/theme.css defines each as `#rrggbb`.
    pub fn of(element: &Element) -> Self {
        let style = web_sys::window().and_then(|window| window.get_computed_style(element).ok()?);
        Self::from_fn(|ink| {
            let value = style.as_ref()?.get_property_value(&format!("--{}", ink.name())).ok()?;
            u32::from_str_radix(value.split_once('#')?.1.get(..6)?, 16).ok()
        })
    }

    pub fn from_fn(colour: impl Fn(Ink) -> Option<u32>) -> Self {
        let parts = |ink| colour(ink).unwrap_or(0x808080).to_be_bytes();
        Self(Ink::all().map(parts).map(|[_, red, green, blue]| [red, green, blue]).collect())
    }

    pub fn css(&self, ink: Ink) -> String {
        let [red, green, blue] = self.0[ink.index()];
        format!("#{red:02x}{green:02x}{blue:02x}")
    }

    pub(super) fn pixel(&self, texel: Texel) -> [u8; 4] {
        match texel {
            Texel::Clear => [0; 4],
            Texel::Colour([red, green, blue]) => [red, green, blue, 255],
            Texel::Blend(from, to, share) => {
                let (from, to) = (self.0[usize::from(from)], self.0[usize::from(to)]);
                let part = |part: usize| {
                    let (from, to) = (u16::from(from[part]), u16::from(to[part]));
                    ((from * u16::from(255 - share) + to * u16::from(share)) / 255) as u8
                };
                [part(0), part(1), part(2), 255]
            }
        }
    }
}

pub fn new_canvas() -> Option<HtmlCanvasElement> {
    web_sys::window()?.document()?.create_element("canvas").ok()?.dyn_into().ok()
}

fn pen_of(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    canvas.get_context("2d").ok()??.dyn_into().ok()
}

/// A canvas with one pixel for each texel.
pub fn raster_canvas(raster: &Raster, palette: &Palette) -> Option<HtmlCanvasElement> {
    let (canvas, width) = (new_canvas()?, raster.columns as u32);
    canvas.set_width(width);
    canvas.set_height((raster.texels.len() / raster.columns) as u32);
    let mut pixels = Vec::with_capacity(raster.texels.len());
    for run in raster.texels.chunk_by(Texel::eq) {
        pixels.resize(pixels.len() + run.len(), palette.pixel(run[0]));
    }
    let image = ImageData::new_with_u8_clamped_array(Clamped(pixels.as_flattened()), width).ok()?;
    pen_of(&canvas)?.put_image_data(&image, 0.0, 0.0).ok()?;
    Some(canvas)
}

/// The canvases of the latest rasters, since a movement paints them again in each frame.
#[derive(Default)]
pub struct RasterCache(RefCell<VecDeque<(Raster, HtmlCanvasElement)>>);

impl RasterCache {
    const SIZE: usize = 4;

    fn canvas(&self, raster: &Raster, palette: &Palette) -> Option<HtmlCanvasElement> {
        let mut kept = self.0.borrow_mut();
        let is_same =
            |other: &Raster| other.columns == raster.columns && other.texels == raster.texels;
        let known =
            kept.iter().position(|(other, _)| is_same(other)).and_then(|place| kept.remove(place));
        let canvas = known.map(|(_, canvas)| canvas).or_else(|| raster_canvas(raster, palette))?;
        kept.push_front((raster.clone(), canvas.clone()));
        kept.truncate(Self::SIZE);
        Some(canvas)
    }
}

pub struct Painter<'a> {
    backend: CanvasBackend,
    pen: CanvasRenderingContext2d,
    palette: &'a Palette,
    rasters: &'a RasterCache,
    /// The pen's, once it is set. Most figures share it, and each change is a call to the browser.
    dash: Option<Dash>,
}

impl<'a> Painter<'a> {
    /// Clears the canvas, and makes it show `area` with `ratio` pixels for each of the picture's.
    pub fn new(
        canvas: &HtmlCanvasElement,
        area: Rect,
        ratio: f64,
        (palette, rasters): (&'a Palette, &'a RasterCache),
    ) -> Option<Self> {
        let [width, height] = [area.width, area.height].map(|side| (side * ratio).round().max(1.0));
        if (canvas.width(), canvas.height()) != (width as u32, height as u32) {
            canvas.set_width(width as u32);
            canvas.set_height(height as u32);
        }
        let (pen, scale) = (pen_of(canvas)?, ratio / FINE);
        pen.reset_transform().ok()?;
        pen.clear_rect(0.0, 0.0, width, height);
        pen.set_transform(scale, 0.0, 0.0, scale, -area.x * ratio, -area.y * ratio).ok()?;
        pen.set_line_join("round");
        Some(Self {
            backend: CanvasBackend::with_canvas_object(canvas.clone())?,
            pen,
            palette,
            rasters,
            dash: None,
        })
    }

    pub fn paint(&mut self, mark: &Mark) {
        for primitive in mark.primitives().iter().filter(|_| mark.opacity > 0.0) {
            match primitive {
                Primitive::Figure(figure) => self.figure(figure),
                Primitive::Text(text, ink, opacity) => self.text(text, *ink, *opacity),
                Primitive::Raster(raster) => self.raster(raster),
            };
        }
    }

    fn set_dash(&mut self, dash: Dash) -> Option<()> {
        if self.dash.replace(dash) == Some(dash) {
            return Some(());
        }
        let lengths =
            dash.pattern().iter().map(|length| wasm_bindgen::JsValue::from(length * FINE));
        self.pen.set_line_dash(&lengths.collect::<js_sys::Array>()).ok()
    }

    fn figure(&mut self, figure: &Figure) -> Option<()> {
        self.set_dash(figure.dash)?;
        if let (Outline::Lines(pieces), Some(ink)) = (&figure.outline, figure.stroke)
            && pieces.len() > 1
            && pieces.iter().all(|piece| piece.len() == 2)
        {
            self.segments(pieces, ink, figure);
            return Some(());
        }
        let colour = |ink: Ink| {
            let [red, green, blue] = self.palette.0[ink.index()];
            RGBColor(red, green, blue).mix(figure.opacity)
        };
        let fill = figure.fill.map(|ink| colour(ink).filled());
        let stroke =
            figure.stroke.map(|ink| colour(ink).stroke_width((figure.width * FINE) as u32));
        let fine = |&(x, y): &Point| ((x * FINE).round() as i32, (y * FINE).round() as i32);
        for line in figure.outline.polylines() {
            if let Some(style) = &fill {
                self.backend.fill_polygon(line.iter().map(fine), style).ok()?;
            }
            if let Some(style) = &stroke {
                self.backend.draw_path(line.iter().map(fine), style).ok()?;
            }
        }
        Some(())
    }

    /// Hatching and the edges of a graph, in one stroke. Plotters would set the style again for each.
    fn segments(&self, segments: &[Vec<Point>], ink: Ink, figure: &Figure) {
        self.pen.set_global_alpha(figure.opacity);
        self.pen.set_stroke_style_str(&self.palette.css(ink));
        self.pen.set_line_width(figure.width * FINE);
        self.pen.begin_path();
        for ends in segments {
            self.pen.move_to(ends[0].0 * FINE, ends[0].1 * FINE);
            self.pen.line_to(ends[1].0 * FINE, ends[1].1 * FINE);
        }
        self.pen.stroke();
        self.pen.set_global_alpha(1.0);
    }

    fn text(&mut self, text: &Text, ink: Ink, opacity: f64) -> Option<()> {
        let pieces = typeset::pieces(&text.markup, text.size, text.is_bold);
        let width: f64 = pieces.iter().map(typeset::Piece::width).sum();
        let (mut x, baseline) = (text.at.0 - text.anchor * width, text.at.1 + BASELINE * text.size);
        self.set_dash(Dash::Solid)?;
        self.pen.set_global_alpha(opacity);
        self.pen.set_stroke_style_str(&self.palette.css(Ink::Card));
        self.pen.set_line_width(HALO * FINE);
        for piece in pieces {
            let (weight, family) = match piece.font {
                Font::Text => (400, "Text"),
                Font::Bold => (600, "Text"),
                Font::Math => (400, "Math"),
            };
            self.pen.set_font(&format!("{weight} {}px 'Decode Lab {family}'", piece.size * FINE));
            self.pen.set_fill_style_str(&self.palette.css(piece.ink.unwrap_or(ink)));
            let (left, line) = (x * FINE, (baseline - piece.rise) * FINE);
            text.has_halo.then(|| self.pen.stroke_text(&piece.text, left, line));
            self.pen.fill_text(&piece.text, left, line).ok();
            x += piece.width();
        }
        self.pen.set_global_alpha(1.0);
        Some(())
    }

    fn raster(&mut self, raster: &Raster) -> Option<()> {
        let (source, area) = (self.rasters.canvas(raster, self.palette)?, raster.area);
        let [x, y, width, height] =
            [area.x, area.y, area.width, area.height].map(|side| side * FINE);
        self.pen.set_image_smoothing_enabled(area.width < raster.columns as f64);
        self.pen
            .draw_image_with_html_canvas_element_and_dw_and_dh(&source, x, y, width, height)
            .ok()
    }
}
