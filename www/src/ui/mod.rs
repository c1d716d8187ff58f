//! Pieces that any view can use. None knows an algorithm.

pub mod bar;
pub mod board;
pub mod cell;
pub mod choice;
pub mod editing;
pub mod format;
pub mod geometry;
pub mod grid;
pub mod icons;
pub mod input;
pub mod legend;
pub mod listing;
pub mod markup;
mod math;
pub mod measure;
pub mod modal;
pub mod numerals;
pub mod painting;
mod palette;
mod panel;
pub mod plane;
pub mod plot;
mod polynomials;
pub mod popover;
pub mod raster;
pub mod svg;
pub mod tape;
pub mod ticks;
pub mod why;
pub mod working;

pub use panel::{facts, hint, panel};

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, SvgElement};

/// Focuses an HTML or SVG element.
pub fn focus(element: &Element) {
    element
        .dyn_ref::<HtmlElement>()
        .map(HtmlElement::focus)
        .or_else(|| element.dyn_ref().map(SvgElement::focus));
}
