//! What the marks in a picture mean.

use super::display::still;
use super::{Dash, Form, Ink, Marks, Picture, Size};
use crate::ui::markup;
use yew::prelude::*;

pub const SIGN: Size = Size { width: 20.0, height: 20.0 };

#[derive(Clone, Copy, PartialEq)]
pub enum Sign {
    Cell(Marks),
    Stroke(Ink, Dash),
    Ring(Ink),
    Dot(Ink, Form),
    Patch(Ink),
}

impl From<Marks> for Sign {
    fn from(marks: Marks) -> Self {
        Self::Cell(marks)
    }
}

pub type Entry = (Sign, &'static str);

impl Sign {
    pub const WRONG_POINT: Self = Self::Dot(Ink::Wrong, Form::Triangle);

    pub fn picture(self) -> Picture {
        let mut picture = Picture::new(SIGN, "");
        let (square, middle) = (SIGN.whole().inset(1.0), SIGN.whole().center());
        match self {
            Self::Cell(marks) => picture.tile("sign", square, "", marks),
            Self::Stroke(ink, dash) => picture
                .line("sign", (0.0, middle.1), (SIGN.width, middle.1), ink)
                .width(2.5)
                .dash(dash),
            Self::Ring(ink) => picture.dot("sign", middle, 6.5, ink).hollow(2.0),
            Self::Dot(ink, form) => picture.dot("sign", middle, 5.0, ink).form(form),
            Self::Patch(ink) => picture.rect("sign", square, ink),
        };
        picture
    }
}

pub fn draw(entries: &[Entry]) -> Html {
    let entry = |&(sign, text): &Entry| {
        html! { <li>{still(&sign.picture(), "sign")}<span>{markup::html(text)}</span></li> }
    };
    html! { <ul class="legend">{for entries.iter().map(entry)}</ul> }
}
