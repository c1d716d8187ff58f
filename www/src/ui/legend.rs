//! What the marks in a picture mean.

use super::cell::{self, Marks};
use super::geometry::Rect;
use super::markup;
use yew::prelude::*;

pub type Entry = (Marks, &'static str);

pub fn draw(entries: &[Entry]) -> Html {
    let entry = |&(marks, text): &Entry| {
        html! {
            <li>
                <svg class="drawing" width="20" height="20" aria-hidden="true">{cell::draw(Rect::new(1.0, 1.0, 18.0, 18.0), "", marks, 9.0)}</svg>
                <span>{markup::html(text)}</span>
            </li>
        }
    };
    html! { <ul class="legend">{for entries.iter().map(entry)}</ul> }
}
