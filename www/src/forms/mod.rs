//! The chips of a lab and the small editors that they open.

pub mod blocks;
pub mod check;
mod code;
pub mod crt;
pub mod cyclic;
pub mod field;
pub mod message;
mod noise;
pub mod own;
pub mod paste;
pub mod points;
mod sheet;
pub mod word;

use crate::ui::{markup, popover::Popover};
use yew::prelude::*;

/// A chip that opens an editor, or closes it again.
fn chip(title: &'static str, text: &str, is_open: bool, set_open: &Callback<bool>) -> Html {
    html! {
        <button class="chip" {title} aria-expanded={is_open.to_string()} onclick={set_open.reform(move |_| !is_open)}>
            <span>{markup::html(text)}</span>
        </button>
    }
}

#[derive(PartialEq, Properties)]
pub struct ChipsProps {
    pub title: &'static str,
    /// Each has its tooltip, its markup, and the name of the field that it focuses.
    pub chips: Vec<(&'static str, String, &'static str)>,
    /// Draws the editor, given the way to close it.
    pub editor: Callback<Callback<()>, Html>,
}

/// Chips that open one editor.
#[component]
pub fn Chips(ChipsProps { title, chips, editor }: &ChipsProps) -> Html {
    let focus = use_state(|| None);
    let set_focus = use_callback(focus.setter(), |name, focus| focus.set(name));
    let close = set_focus.reform(|()| None);
    let draw = |&(title, ref text, name): &(&'static str, String, &'static str)| {
        chip(
            title,
            text,
            *focus == Some(name),
            &set_focus.reform(move |is_open: bool| is_open.then_some(name)),
        )
    };
    html! {
        <div class="anchor">
            {for chips.iter().map(draw)}
            <Popover title={*title} is_open={focus.is_some()} focus={*focus} on_close={&close}>{editor.emit(close.clone())}</Popover>
        </div>
    }
}
