//! Past the Johnson bound: correlated and folded codes, and binary concatenation. Its options are `s`,
//! `folding` and `rate`.

use super::chart::{at, axes, plot_area};
use crate::model::Session;
use crate::model::state::Action;
use crate::shell::header::{Header, option_chip};
use crate::shell::screen::Screen;
use crate::ui::{choice::slider, geometry::px, measure::use_size, panel, svg};
use decodelab::bounds::asymptotic;
use yew::prelude::*;

/// Its name, its classes, and its radius at each rate.
type Curve = (&'static str, &'static str, Box<dyn Fn(f64) -> f64>);

pub fn switch(session: &Session) -> Html {
    option_chip(
        session,
        "chart",
        "Codes",
        &[("plain", "Reed–Solomon"), ("folded", "Folded codes"), ("binary", "Binary codes")],
    )
}

fn curves(is_binary: bool, s: usize, folding: usize) -> Vec<Curve> {
    if is_binary {
        return vec![
            ("Capacity", "graph-3", Box::new(|rate| asymptotic::capacity(2.0, rate))),
            ("Zyablov: concatenated lists", "graph-0 thick", Box::new(asymptotic::zyablov)),
            (
                "Half of that: GMD",
                "settled dashed",
                Box::new(|rate| asymptotic::zyablov(rate) / 2.0),
            ),
        ];
    }
    vec![
        ("Capacity", "graph-3", Box::new(asymptotic::singleton)),
        ("Folded", "graph-0 thick", Box::new(move |rate| asymptotic::folded(s, folding, rate))),
        ("Johnson", "graph-1 dashed", Box::new(|rate| asymptotic::johnson(1.0 - rate))),
        (
            "Parvaresh–Vardy",
            "graph-2 dotted",
            Box::new(move |rate| asymptotic::parvaresh_vardy(s, rate)),
        ),
    ]
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Session,
}

#[component]
pub fn Outlook(Props { session }: &Props) -> Html {
    let (state, area) = (&session.state, use_node_ref());
    let (size, is_binary) = (use_size(&area), state.option("chart") == Some("binary"));
    let number = |key, usual, most| state.number(key).unwrap_or(usual).clamp(1, most);
    let (s, folding, percent) =
        (number("s", 3, 30), number("folding", 32, 256), number("rate", 25, 99));
    let (curves, plot, rate) =
        (curves(is_binary, s, folding), plot_area(size), percent as f64 / 100.0);
    let line = |(_, class, radius): &Curve| {
        let (rates, (x, y)) =
            ((0..=80).map(|step| (f64::from(step) / 80.0).powi(2)), at(plot, rate, radius(rate)));
        html! {
            <>
                {svg::polyline(classes!("series", *class), rates.map(|rate| at(plot, rate, radius(rate))))}
                <circle class={classes!("exact", *class)} cx={px(x)} cy={px(y)} r="4" />
            </>
        }
    };
    let share = |index: usize| format!("{:.1}%", 100.0 * curves[index].2(rate));
    let row = |(index, (name, class, _)): (usize, &Curve)| {
        html! {
            <li>
                <svg class="drawing" width="28" height="10" aria-hidden="true">
                    <polyline class={classes!("series", *class)} points="0,5 28,5" />
                </svg>
                <span>{*name}</span>
                <b>{share(index)}</b>
            </li>
        }
    };
    let dial = |key: &'static str, name: &str, value: usize, most: i64| {
        slider(
            name.to_owned(),
            &format!("{name} **{value}**"),
            1..=most,
            value as i64,
            session.dispatch.reform(move |value: i64| Action::SetOption(key, value.to_string())),
        )
    };
    let sentence = match is_binary {
        true => format!(
            "At rate {rate}, **a folded code over a binary inner code reaches {} of the bits,** \
             twice what GMD does. Some binary code reaches {}, \
             but none that is known can be decoded quickly.",
            share(1),
            share(0)
        ),
        false => format!(
            "At rate {rate}, **windows of {s} on columns of {folding} reach {},** against Johnson’s {}. \
             A taller window gains only if the column is taller still; as both grow, \
             the curve rises to capacity.",
            share(1),
            share(2)
        ),
    };
    let screen = Screen {
        picture: html! {
            if size.width > 0.0 {
                <div class="sheet">
                    <svg class="drawing" width={px(size.width)} height={px(size.height)} role="img"
                        aria-label="Radius against rate. The table beside it has the numbers.">
                        {axes(plot)}{svg::line("bound", at(plot, rate, 0.0), at(plot, rate, 1.0))}{for curves.iter().map(line)}
                    </svg>
                </div>
            }
        },
        side: panel(
            "radii",
            &format!("The share of errors at rate {rate}"),
            html! { <ul>{for curves.iter().enumerate().map(row)}</ul> },
        ),
        leading_panel: "radii",
        sentence,
        controls: html! {
            <div class="controls sliders">
                {dial("rate", "Rate %", percent, 99)}
                if !is_binary { {dial("s", "Window", s, 30)}{dial("folding", "Folding", folding, 256)} }
            </div>
        },
        ..Screen::blank(session, area)
    };
    html! { <><Header session={session.clone()} switch={switch(session)}><></></Header>{screen.draw()}</> }
}
