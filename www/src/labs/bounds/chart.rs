//! Radius against rate: each bound as a curve for long codes, and as a number for this one.

use crate::ui::geometry::{Rect, Size, px};
use crate::ui::{markup, panel, svg};
use decodelab::bounds::{Parameters, asymptotic};
use yew::prelude::*;

pub struct Bound {
    id: &'static str,
    name: &'static str,
    /// Colour, and the pattern that tells it apart without colour.
    style: &'static str,
    /// The rate at which its name stands.
    label_at: f64,
    /// Of the alphabet's size and the rate.
    curve: fn(f64, f64) -> f64,
    exact: fn(Parameters, u32) -> usize,
}

const fn errors_within(distance: usize) -> usize {
    distance.saturating_sub(1) / 2
}

const BOUNDS: [Bound; 9] = [
    Bound {
        id: "singleton",
        name: "Singleton: the distance",
        style: "muted",
        label_at: 0.3,
        curve: |_, rate| asymptotic::singleton(rate),
        exact: |code, _| code.singleton(),
    },
    Bound {
        id: "capacity",
        name: "List capacity",
        style: "graph-3",
        label_at: 0.42,
        curve: asymptotic::capacity,
        exact: Parameters::capacity,
    },
    Bound {
        id: "q-ary",
        name: "Johnson, $q$-ary",
        style: "graph-1 dashed",
        label_at: 0.0,
        curve: |q, rate| asymptotic::johnson_q_ary(q, 1.0 - rate),
        exact: Parameters::johnson_q_ary,
    },
    Bound {
        id: "johnson",
        name: "Johnson",
        style: "graph-1 thick",
        label_at: 0.14,
        curve: |_, rate| asymptotic::johnson(1.0 - rate),
        exact: |code, _| code.johnson(),
    },
    Bound {
        id: "sudan",
        name: "Sudan",
        style: "graph-0 thick",
        label_at: 0.06,
        curve: |_, rate| asymptotic::sudan(rate).0,
        exact: |code, _| code.sudan().radius,
    },
    Bound {
        id: "half",
        name: "Half the distance",
        style: "settled thick",
        label_at: 0.02,
        curve: |_, rate| asymptotic::half_distance(rate),
        exact: |code, _| code.half_distance(),
    },
    Bound {
        id: "hamming",
        name: "Hamming, halved",
        style: "graph-4 dotted",
        label_at: 0.0,
        curve: |q, rate| asymptotic::hamming(q, rate) / 2.0,
        exact: |code, q| code.hamming(q).min(errors_within(code.length())),
    },
    Bound {
        id: "plotkin",
        name: "Plotkin, halved",
        style: "graph-2 dashed",
        label_at: 0.0,
        curve: |q, rate| asymptotic::plotkin(q, rate) / 2.0,
        exact: |code, q| errors_within(code.plotkin(q)),
    },
    Bound {
        id: "gv",
        name: "Gilbert–Varshamov, halved",
        style: "muted dotted",
        label_at: 0.0,
        curve: |q, rate| asymptotic::gilbert_varshamov(q, rate) / 2.0,
        exact: |code, q| errors_within(code.gilbert_varshamov(q)),
    },
];

pub fn plot_area(size: Size) -> Rect {
    Rect::new(38.0, 28.0, size.width - 50.0, size.height - 66.0)
}

pub fn at(plot: Rect, rate: f64, radius: f64) -> (f64, f64) {
    (plot.x + rate * plot.width, plot.bottom() - radius * plot.height)
}

/// It is the same wherever the pointer is, so callers keep it.
pub fn curves(size: Size, q: u32) -> Html {
    let plot = plot_area(size);
    // Closer together near rate 0, where the curves are steep.
    let points = |bound: &Bound| {
        let rates = (0..=120).map(|step| (f64::from(step) / 120.0).powi(2));
        svg::point_list(rates.map(|rate| at(plot, rate, (bound.curve)(q.into(), rate))))
    };
    let regions = BOUNDS.iter().filter(|bound| bound.style.ends_with("thick")).map(|bound| {
        html! { <polygon class={classes!("region", bound.style)} points={format!("{},{} {}", px(plot.x), px(plot.bottom()), points(bound))} /> }
    });
    let lines = BOUNDS.iter().map(|bound| {
        svg::linked(
            bound.id,
            html! { <polyline class={classes!("series", bound.style)} points={points(bound)} /> },
        )
    });
    let names = BOUNDS.iter().filter(|bound| bound.label_at > 0.0).map(|bound| {
        let (x, y) = at(plot, bound.label_at, (bound.curve)(q.into(), bound.label_at));
        let place = match bound.id {
            "half" => (x, y + 0.2 * plot.height),
            "sudan" => (x - 0.05 * plot.width, y + 0.08 * plot.height),
            _ => (x + 8.0, y - 8.0),
        };
        html! { <g class={bound.style} data-link={bound.id}>{svg::sized_text("halo bold", place, if size.is_narrow() { 12.0 } else { 15.0 }, bound.name)}</g> }
    });
    html! { <g>{axes(plot)}{for regions}{for lines}{for names}</g> }
}

pub fn axes(plot: Rect) -> Html {
    let ticks = [(0.0, "0"), (0.25, "1/4"), (0.5, "1/2"), (0.75, "3/4"), (1.0, "1")].map(
        |(share, name)| {
            html! {
                <>
                    {svg::line("rule", at(plot, share, 0.0), at(plot, share, 1.0))}
                    {svg::line("rule", at(plot, 0.0, share), at(plot, 1.0, share))}
                    {svg::text("axis middle", (at(plot, share, 0.0).0, plot.bottom() + 12.0), name)}
                    {svg::text("axis end", (plot.x - 6.0, at(plot, 0.0, share).1), name)}
                </>
            }
        },
    );
    html! {
        <>
            {svg::text("heading", (0.0, 9.0), "The share of errors, for long codes")}
            {svg::text("heading end", (plot.right(), plot.bottom() + 30.0), "Rate")}
            {for ticks}
        </>
    }
}

/// The chosen place, and the exact radii of the three decoders on its line.
pub fn marker(size: Size, code: Parameters, errors: usize) -> Html {
    let (length, degree) = (code.length(), code.degree());
    let (plot, rate) = (plot_area(size), (degree + 1) as f64 / length as f64);
    let dot = |class: Classes, errors: usize, radius: f64| {
        let (x, y) = at(plot, rate, errors as f64 / length as f64);
        html! { <circle {class} cx={px(x)} cy={px(y)} r={px(radius)} /> }
    };
    let exact = BOUNDS
        .iter()
        .filter(|bound| bound.style.ends_with("thick"))
        .map(|bound| dot(classes!("exact", bound.style), (bound.exact)(code, 2), 3.5));
    html! { <g>{svg::line("bound", at(plot, rate, 0.0), at(plot, rate, 1.0))}{dot(classes!("place"), errors, 9.0)}{for exact}</g> }
}

pub fn table(code: Parameters, q: u32) -> Html {
    let (length, degree) = (code.length(), code.degree());
    let row = |bound: &Bound| {
        let remark = if bound.id == "sudan" {
            format!(", list ≤ {}", code.sudan().list_size)
        } else {
            String::new()
        };
        html! {
            <li data-link={bound.id}>
                <svg class="drawing" width="28" height="10" aria-hidden="true"><polyline class={classes!("series", bound.style)} points="0,5 28,5" /></svg>
                <span>{markup::html(bound.name)}{remark}</span><b>{(bound.exact)(code, q)}</b>
            </li>
        }
    };
    let body = html! {
        <>
            <ul>{for BOUNDS.iter().map(row)}</ul>
            <p class="hint">
                {"The thick lines are decoders of Reed–Solomon codes. \
                  Hamming and Plotkin cap the distance of any code over this alphabet, \
                  and Gilbert–Varshamov is a distance that some code has."}
            </p>
            if (q as usize) < length {
                <p class="hint">{"No Reed–Solomon code is this long over so few symbols, so those decoders use a larger field."}</p>
            }
        </>
    };
    panel("radii", &format!("Errors at length {length} and degree {degree}, exactly"), body)
}
