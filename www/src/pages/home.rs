//! The home page: what this is, a decoding to touch, three ways on, and a card for each lab.

use super::thumbnails::{SIDE, thumbnail};
use crate::labs::LABS;
use crate::model::Lab;
use crate::ui::geometry::px;
use yew::prelude::*;

const WAYS: [(&str, &str, &str); 3] = [
    ("Learn", "#/course", "Lessons from finite fields to folded codes, with exercises."),
    ("Teach", "#/lectures", "Lecture plans that a clicker walks through, or your own."),
    ("Embed", "#/teach", "Any example, live in your course page or your slides."),
];

#[component]
pub fn Home() -> Html {
    let way = |(title, href, text): (&'static str, &'static str, &'static str)| {
        html! { <li><a class="card" {href}><strong>{title}</strong><span>{text}</span></a></li> }
    };
    html! {
        <div class="home">
            <div class="opening">
                <div>
                    <h1>{"See how errors get corrected"}</h1>
                    <p class="lead">
                        {"A message becomes the table of a polynomial, and noise spoils some of it. Step through the algorithm that \
                          brings it back: the real decoder, in exact arithmetic, on any word you give it."}
                    </p>
                    <a class="button primary" href="#/lab/kim-kopparty">{"Decode a grid"}</a>
                    <ul class="onward">{for WAYS.map(way)}</ul>
                </div>
                <figure>
                    <decode-lab lab="sudan" panels="sentence controls" height="570" />
                    <figcaption>{"Drag a point. Sudan’s decoder finds the curve again as you move."}</figcaption>
                </figure>
            </div>
            for (heading, labs) in LABS.by_heading() {
                <h2>{heading}</h2>
                <ul class="cards">{for labs.iter().copied().map(card)}</ul>
            }
        </div>
    }
}

fn card(lab: &'static Lab) -> Html {
    html! {
        <li>
            <a class="card" href={format!("#/lab/{}", lab.id)}>
                <svg class="drawing" viewBox={format!("0 0 {0} {0}", px(SIDE))} aria-hidden="true">
                    {thumbnail(lab)}
                </svg>
                <h3>{lab.title}</h3>
                <p>{lab.summary}</p>
            </a>
        </li>
    }
}
