//! The chips of a lab and the small editors that they open.

mod code;
pub mod field;
mod noise;
pub mod paste;
pub mod points;
pub mod word;

use crate::ui::markup;
use yew::prelude::*;

/// A chip that opens an editor, or closes it again.
fn chip(title: &'static str, text: &str, is_open: bool, set_open: &Callback<bool>) -> Html {
    html! {
        <button class="chip" {title} aria-expanded={is_open.to_string()} onclick={set_open.reform(move |_| !is_open)}>
            <span>{markup::html(text)}</span>
        </button>
    }
}
