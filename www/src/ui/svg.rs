//! SVG shapes. Their colours come from classes in static/styles/pictures.css.

use super::geometry::{Rect, px};
use super::markup;
use itertools::Itertools;
use std::fmt::Write;
use yew::prelude::*;

/// The units across a drawing in a side panel.
pub const PANEL_WIDTH: f64 = 342.0;

pub fn in_panel(height: f64, description: impl Into<AttrValue>, content: Html) -> Html {
    let view_box = format!("0 0 {PANEL_WIDTH} {height}");
    html! { <svg class="drawing bar" viewBox={view_box} role="img" aria-label={description.into()}>{content}</svg> }
}

pub fn rect(class: &'static str, rect: Rect, radius: f64) -> Html {
    html! { <rect {class} x={px(rect.x)} y={px(rect.y)} width={px(rect.width)} height={px(rect.height)} rx={px(radius)} /> }
}

pub fn line(class: &'static str, from: (f64, f64), to: (f64, f64)) -> Html {
    html! { <line {class} x1={px(from.0)} y1={px(from.1)} x2={px(to.0)} y2={px(to.1)} /> }
}

pub fn polyline(class: impl Into<Classes>, points: impl IntoIterator<Item = (f64, f64)>) -> Html {
    html! { <polyline class={class.into()} points={point_list(points)} /> }
}

pub fn point_list(points: impl IntoIterator<Item = (f64, f64)>) -> String {
    points.into_iter().map(|(x, y)| format!("{},{}", px(x), px(y))).join(" ")
}

/// Marked-up text, centred on `y`. The classes `middle` and `end` move its anchor.
pub fn text(class: &'static str, at: (f64, f64), content: &str) -> Html {
    html! { <text {class} x={px(at.0)} y={px(at.1 + 4.6)}>{markup::svg(content)}</text> }
}

/// As [`text`], at a size of its own.
pub fn sized_text(class: &'static str, at: (f64, f64), size: f64, content: &str) -> Html {
    html! { <text {class} x={px(at.0)} y={px(at.1 + 0.35 * size)} font-size={px(size)}>{markup::svg(content)}</text> }
}

/// As [`sized_text`], but smaller where it would be wider than `room`.
pub fn fitted_text(
    class: &'static str,
    at: (f64, f64),
    size: f64,
    room: f64,
    content: &str,
) -> Html {
    sized_text(class, at, size.min(room / markup::width(content)).max(1.0), content)
}

/// Diagonal lines. A `<pattern>` would need an id that is unique on the host's page.
pub fn hatching(area: Rect) -> Html {
    let mut path = String::new();
    for offset in (1..)
        .map(|count| f64::from(count) * 6.0)
        .take_while(|offset| *offset < area.width + area.height)
    {
        let (down, across) = (offset.min(area.height), offset.min(area.width));
        let (from, to) =
            ((area.x + offset - down, area.y + down), (area.x + across, area.y + offset - across));
        write!(path, "M{} {}L{} {}", px(from.0), px(from.1), px(to.0), px(to.1)).ok();
    }
    html! { <path class="hatching" d={path} /> }
}

/// A hatched box: an amount of uncertainty.
pub fn hatched(area: Rect) -> Html {
    html! { <>{rect("hatched", area, 0.0)}{hatching(area)}</> }
}

/// A gauge, hatched for the share `filled` of its width.
pub fn gauge(area: Rect, filled: f64) -> Html {
    let part = Rect { width: area.width * filled, ..area };
    if area.height < 7.0 {
        return rect("neutral", part, 0.0);
    }
    html! { <>{rect("gauge", area, 2.0)}{hatching(part)}</> }
}

/// Things that light up together with all others of these names.
pub fn linked(names: impl Into<AttrValue>, content: Html) -> Html {
    html! { <g data-link={names.into()}>{content}</g> }
}

/// Content that glides when its offset changes.
pub fn gliding(offset: (f64, f64), content: Html) -> Html {
    html! { <g class="gliding" transform={format!("translate({} {})", px(offset.0), px(offset.1))}>{content}</g> }
}
