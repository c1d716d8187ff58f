//! The theme's colours, for canvases, which style sheets do not reach.

use super::geometry::Rect;
use gloo_events::EventListener;
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

pub struct Palette(Option<web_sys::CssStyleDeclaration>);

impl Palette {
    /// A colour that static/styles/theme.css defines as `#rrggbb`.
    pub fn colour(&self, name: &str) -> [u8; 3] {
        let value = self
            .0
            .as_ref()
            .and_then(|style| style.get_property_value(&format!("--{name}")).ok())
            .unwrap_or_default();
        let [_, red, green, blue] = u32::from_str_radix(value.trim().trim_start_matches('#'), 16)
            .unwrap_or(0x808080)
            .to_be_bytes();
        [red, green, blue]
    }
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
    let theme_changes = use_state(|| 0u32);
    use_effect_with(*theme_changes, {
        let theme_changes = theme_changes.clone();
        move |&count| {
            let query = web_sys::window()
                .and_then(|window| window.match_media("(prefers-color-scheme: dark)").ok()?);
            let listener = query.map(|query| {
                EventListener::new(&query, "change", move |_| theme_changes.set(count + 1))
            });
            move || drop(listener)
        }
    });
    use_effect_with((area, data, *theme_changes), {
        let canvas = canvas.clone();
        move |(area, data, _)| {
            area.place(&canvas);
            let Some((window, canvas)) = web_sys::window().zip(canvas.cast::<HtmlCanvasElement>())
            else {
                return;
            };
            let ratio = window.device_pixel_ratio().max(least_ratio);
            canvas.set_width((area.width * ratio).round().max(1.0) as u32);
            canvas.set_height((area.height * ratio).round().max(1.0) as u32);
            paint(
                data,
                &canvas,
                &Palette(window.get_computed_style(&canvas).ok().flatten()),
                ratio,
            );
        }
    });
    canvas
}
