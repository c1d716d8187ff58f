//! Writes [markup](teaching::markup) as nodes, never as HTML text. The tags in `COLOURS` are colours,
//! and one that starts with `?` is a [`Why`](super::why::Why). Any other links the text to the same
//! thing elsewhere on the screen.

pub use teaching::markup::{literal, plain};

use super::math;
use teaching::markup::{Run, runs};
use yew::prelude::*;

const COLOURS: [&str; 11] = [
    "wrong", "proposal", "settled", "faint", "now", "graph-0", "graph-1", "graph-2", "graph-3",
    "graph-4", "graph-5",
];

pub fn html(markup: &str) -> Html {
    let draw = |run: Run| {
        let (class, mut tags) = (class(&run), run.tags.split(' '));
        let content = if run.is_math { math::mathml(&run.text) } else { run.text.into() };
        if !run.is_bold && run.tags.is_empty() {
            content
        } else if let Some(why) = run.tags.strip_prefix('?') {
            html! { <span {class} data-why={why.to_owned()} role="button" tabindex="0">{content}</span> }
        } else {
            let link = tags.find(|tag| !tag.is_empty() && !COLOURS.contains(tag));
            html! { <span {class} data-link={link.map(str::to_owned)}>{content}</span> }
        }
    };
    runs(markup).into_iter().map(draw).collect()
}

fn class(run: &Run) -> Classes {
    let colours =
        COLOURS.into_iter().filter(|colour| run.tags.split(' ').any(|tag| tag == *colour));
    colours.chain(run.is_bold.then_some("bold")).collect()
}
