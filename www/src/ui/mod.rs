//! Pieces that any view can use. None knows an algorithm.

pub mod bar;
pub mod cell;
pub mod editing;
pub mod format;
pub mod geometry;
pub mod grid;
pub mod icons;
pub mod legend;
pub mod listing;
pub mod markup;
mod math;
pub mod measure;
mod palette;
pub mod plane;
pub mod plot;
pub mod popover;
pub mod segmented;
pub mod svg;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, SvgElement};
use yew::prelude::*;

/// Focuses an HTML or SVG element.
pub fn focus(element: &Element) {
    element
        .dyn_ref::<HtmlElement>()
        .map(HtmlElement::focus)
        .or_else(|| element.dyn_ref().map(SvgElement::focus));
}

/// A card of the side column.
pub fn panel(class: &'static str, title: &str, body: Html) -> Html {
    html! {
        <section class={classes!("card", "panel", class)}>
            <p class="panel-title">{markup::html(title)}</p>
            {body}
        </section>
    }
}
