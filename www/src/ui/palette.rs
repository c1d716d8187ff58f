//! The theme's colours, for canvases, which style sheets do not reach.

use super::geometry::Rect;
use crate::model::look::Look;
use gloo_events::EventListener;
use web_sys::{Element, HtmlCanvasElement, MediaQueryList};
use yew::prelude::*;

pub struct Palette {
    style: Option<web_sys::CssStyleDeclaration>,
}

impl Palette {
    pub fn of(element: &Element) -> Self {
        Self {
            style: web_sys::window().and_then(|window| window.get_computed_style(element).ok()?),
        }
    }

    /// A colour that static/styles/theme.css defines as `#rrggbb`.
    pub fn colour(&self, name: &str) -> [u8; 3] {
        let value = self
            .style
            .as_ref()
            .and_then(|style| style.get_property_value(&format!("--{name}")).ok());
        let digits = value.as_ref().and_then(|value| value.split_once('#')?.1.get(..6));
        let [_, red, green, blue] = digits
            .and_then(|digits| u32::from_str_radix(digits, 16).ok())
            .unwrap_or(0x808080)
            .to_be_bytes();
        [red, green, blue]
    }
}

fn dark_query() -> Option<MediaQueryList> {
    web_sys::window()?.match_media("(prefers-color-scheme: dark)").ok()?
}

/// A canvas that covers `area` in device pixels, painted again when the data, the area or the theme
/// changes. The painter gets the number of device pixels in a CSS pixel, which is at least `least_ratio`.
#[hook]
pub fn use_canvas<T: PartialEq + 'static>(
    area: Rect,
    least_ratio: f64,
    data: T,
    paint: fn(&T, &HtmlCanvasElement, &Palette, f64),
) -> NodeRef {
    let canvas = use_node_ref();
    let theme = use_context::<Look>().unwrap_or_default().theme;
    let theme_changes = use_state(|| 0u32);
    use_effect_with(*theme_changes, {
        let theme_changes = theme_changes.clone();
        move |&count| {
            let listener = dark_query().map(|query| {
                EventListener::new(&query, "change", move |_| theme_changes.set(count + 1))
            });
            move || drop(listener)
        }
    });
    use_effect_with((area, data, theme, *theme_changes), {
        let canvas = canvas.clone();
        move |(area, data, ..)| {
            area.place(&canvas);
            let Some((window, canvas)) = web_sys::window().zip(canvas.cast::<HtmlCanvasElement>())
            else {
                return;
            };
            let ratio = window.device_pixel_ratio().max(least_ratio);
            canvas.set_width((area.width * ratio).round().max(1.0) as u32);
            canvas.set_height((area.height * ratio).round().max(1.0) as u32);
            paint(data, &canvas, &Palette::of(&canvas), ratio);
        }
    });
    canvas
}
