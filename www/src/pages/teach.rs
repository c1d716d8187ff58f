//! The page for instructors: ways to publish, and live widgets with the line that makes each.

use crate::forms::field::remark;
use crate::sharing::embed::{snippets, widget};
use crate::sharing::exporter::Exporter;
use yew::prelude::*;

struct Example {
    title: &'static str,
    text: &'static str,
    attributes: &'static [(&'static str, &'static str)],
}

const EXAMPLES: [Example; 3] = [
    Example {
        title: "A whole lab",
        text: "Students drag the points, step through, and try their own.",
        attributes: &[("lab", "sudan")],
    },
    Example {
        title: "One idea, between two paragraphs",
        text: "A single round, with only the proof beside it. The word cannot be changed, so your text about it stays true.",
        attributes: &[
            ("lab", "kim-kopparty"),
            ("from", "round=1"),
            ("to", "round=1"),
            ("panels", "legend proof sentence controls"),
            ("readonly", ""),
        ],
    },
    Example {
        title: "Your own problem",
        text: "Any problem file will do, in either theme.",
        attributes: &[
            ("lab", "gmd"),
            ("theme", "dark"),
            ("panels", "legend working sentence controls"),
            (
                "problem",
                concat!(
                    r#"{"code": {"family": "rs", "field": "GF(7)", "points": [1, 2, 3, 4, 5], "degree": 1}, "word": [3, 5, 1, 6, 4], "#,
                    r#""uncertainty": [0, 0, "3/4", "3/4", 0], "decoder": {"name": "gmd"}}"#,
                ),
            ),
        ],
    },
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exporter: Exporter,
}

#[component]
pub fn Teach(Props { exporter }: &Props) -> Html {
    let failure = use_state(|| None::<String>);
    let save = {
        let (exporter, failure) = (exporter.clone(), failure.setter());
        move |_| {
            let (exporter, failure) = (exporter.clone(), failure.clone());
            wasm_bindgen_futures::spawn_local(async move {
                failure.set(
                    exporter
                        .save_site("#/")
                        .await
                        .err()
                        .map(|error| js_sys::Error::from(error).message().into()),
                );
            });
        }
    };
    let way = |title: &'static str, text: &'static str| html! { <li class="card"><h3>{title}</h3><p>{text}</p></li> };
    let link = |title: &'static str, href: &'static str, text: &'static str| html! { <li class="card"><h3><a {href}>{title}</a></h3><p>{text}</p></li> };
    html! {
        <article class="page">
            <h1>{"For instructors"}</h1>
            <p class="lead">{"Set up an example in any lab. Present and Share, above it, take it to your class."}</p>
            <ul class="ways">
                {way("Present", "Full screen and large type, for a clicker. It has a pen, a pointer, a zoom, and a key that hides the sentence.")}
                {way("Embed", "Under Share: a snippet for a course page, Canvas, reveal.js, Quarto or MkDocs. \
                    You choose the steps, the panels, and whether students may edit.")}
                {way("Export", "Under Share: the step as SVG or PNG, a word as LaTeX, CSV or SageMath, \
                    some steps as a looping clip for slides, and the walk-through as a handout to print.")}
            </ul>
            <h2>{"Ready to use"}</h2>
            <ul class="ways">
                {link("Lectures", "#/lectures", "A plan of 50 minutes for each lesson, with notes. \
                    Change one or make your own, and share it as a link or a file.")}
                {link("Problem sets", "#/exercises", "Exercises that mark themselves, with a variant for each student and a sheet to print.")}
                {link("Homework", "#/lab/reed-solomon?v=1&preset=one-error&check=on", "With Check my run, a student types their own working, \
                    or pastes their program’s output, and sees the first value that is wrong.")}
                {link("Reading", "#/course", "Lessons with full proofs, in paths for a lecture, a month or a term. They also print as a book.")}
            </ul>
            <h2>{"Publishing"}</h2>
            <p>{"Students need an address that they can reach. A copy of your own stays as it is for as long as you keep it."}</p>
            <ul class="ways">
                <li class="card">
                    <h3>{"One file, anywhere"}</h3>
                    <p>{"It holds the whole site, and runs from a memory stick with no network. Put it on any web server, and give its address in Embed."}</p>
                    <p>{"Canvas cannot serve a page this large. Publish it elsewhere, and paste the iframe snippet into Canvas."}</p>
                    <button class="primary" onclick={save}>{"Download decode-lab.html"}</button>
                    {remark(failure.as_deref(), None)}
                </li>
                {way("GitHub Pages", "Fork the repository. Under Settings, Pages, choose GitHub Actions as the source; under Actions, run Publish. \
                    Nothing needs installing.")}
                {way("Your department’s server", "Copy the built folder dist to it. \
                    For widgets on pages of another origin, it must send Access-Control-Allow-Origin: *.")}
            </ul>
            {for EXAMPLES.iter().map(example)}
        </article>
    }
}

fn example(Example { title, text, attributes }: &Example) -> Html {
    let settings = attributes.iter().map(|(name, value)| (*name, (*value).to_owned())).collect();
    html! {
        <>
            <h2>{*title}</h2>
            <p>{*text}</p>
            <pre class="code">{snippets::opening_tag(&settings)}{"</decode-lab>"}</pre>
            {widget(&settings)}
        </>
    }
}
