//! What the marks in a picture mean.

use super::cell::{self, Marks};
use super::geometry::Rect;
use super::{markup, svg};
use yew::prelude::*;

#[derive(Clone, Copy)]
pub enum Sign {
    Cell(Marks),
    /// With the class of its colour.
    Stroke(&'static str),
    Ring(&'static str),
    Dashes,
    Vertical,
    Tile,
}

impl From<Marks> for Sign {
    fn from(marks: Marks) -> Self {
        Self::Cell(marks)
    }
}

pub type Entry = (Sign, &'static str);

pub fn draw(entries: &[Entry]) -> Html {
    let entry = |&(sign, text): &Entry| {
        let square = Rect::new(1.0, 1.0, 18.0, 18.0);
        let shape = match sign {
            Sign::Cell(marks) => cell::draw(square, "", marks, 9.0),
            Sign::Stroke(ink) => {
                html! { <polyline class={classes!("series", "thick", ink)} points="0,10 20,10" /> }
            }
            Sign::Dashes => {
                html! { <polyline class="series dashed graph-0" points="0,10 20,10" /> }
            }
            Sign::Ring(ink) => {
                html! { <circle class={classes!("series", ink)} cx="10" cy="10" r="7" /> }
            }
            Sign::Vertical => svg::rect("offered", Rect::new(7.5, 0.0, 5.0, 20.0), 0.0),
            Sign::Tile => svg::rect("zero", square, 2.0),
        };
        html! { <li><svg class="drawing" width="20" height="20" aria-hidden="true">{shape}</svg><span>{markup::html(text)}</span></li> }
    };
    html! { <ul class="legend">{for entries.iter().map(entry)}</ul> }
}
