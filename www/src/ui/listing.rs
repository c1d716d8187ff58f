//! Pseudocode, with the present line picked out.

use super::{markup, panel};
use yew::prelude::*;

/// Markup. A leading space puts the line inside the loop above it.
pub type Line = &'static str;

pub fn draw(lines: &[Line], current: usize) -> Html {
    let line = |(index, text): (usize, &Line)| {
        html! {
            <li class={classes!(text.starts_with(' ').then_some("inner"))} aria-current={(index == current).then_some("step")}>
                {markup::html(text.trim_start())}
            </li>
        }
    };
    panel("listing", "Algorithm", html! { <ol>{for lines.iter().enumerate().map(line)}</ol> })
}
