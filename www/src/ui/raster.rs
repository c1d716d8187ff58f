//! A square of coloured cells.

use super::geometry::Rect;
use std::rc::Rc;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Row by row, with opacity.
    pub pixels: Rc<[[u8; 4]]>,
    pub area: Rect,
    pub label: &'static str,
}

#[component]
pub fn Raster(Props { pixels, area, label }: &Props) -> Html {
    let canvas = use_node_ref();
    use_effect_with((pixels.clone(), *area), {
        let canvas = canvas.clone();
        move |(pixels, area)| {
            area.place(&canvas);
            canvas.cast().and_then(|canvas| paint(&canvas, pixels));
        }
    });
    html! { <canvas class="raster" ref={canvas} role="img" aria-label={*label} /> }
}

fn paint(canvas: &HtmlCanvasElement, pixels: &[[u8; 4]]) -> Option<()> {
    let side = pixels.len().isqrt() as u32;
    canvas.set_width(side);
    canvas.set_height(side);
    put_pixels(canvas, pixels)
}

/// Fills the whole canvas.
pub fn put_pixels(canvas: &HtmlCanvasElement, pixels: &[[u8; 4]]) -> Option<()> {
    let image =
        ImageData::new_with_u8_clamped_array(Clamped(pixels.as_flattened()), canvas.width())
            .ok()?;
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.dyn_into().ok()?;
    context.put_image_data(&image, 0.0, 0.0).ok()
}
