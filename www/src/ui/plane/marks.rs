//! What stands over the canvas as SVG: the points, the ghosts and the names of the graphs.

use super::frame::{Frame, STRIP};
use super::{Graph, Layers, PlaneState};
use crate::ui::geometry::{Rect, px};
use crate::ui::numerals::Numerals;
use crate::ui::{markup, svg};
use yew::prelude::*;

/// With more points than this, the Tab key stops only at the chosen one.
const TAB_STOPS: usize = 40;
/// The room for a graph's mark before its name.
const KEY: f64 = 20.0;

pub fn points(plane: &PlaneState, layers: &Layers, numerals: &Numerals) -> Html {
    let (problem, frame) = (&plane.problem, &plane.frame);
    let cell = frame.unit();
    let radius = if frame.lattice.is_some() {
        (cell.width.min(cell.height) * 0.24).clamp(1.5, 6.0)
    } else {
        6.0
    };
    let heaviest = (0..problem.pairs.len())
        .map(|point| problem.weight(point).to_f64())
        .fold(f64::MIN_POSITIVE, f64::max);
    let draw = |(point, pair): (usize, _)| {
        let (x, y) = frame.pixel(pair);
        let circle = |class: &'static str, radius: f64| html! { <circle {class} cx={px(x)} cy={px(y)} r={px(radius)} /> };
        let weight = problem
            .weights
            .as_ref()
            .map(|weights| format!(", weight {}", weights[point]))
            .unwrap_or_default();
        let name =
            format!("Point ({}, {}){weight}", numerals.exact(&pair.0), numerals.exact(&pair.1));
        let is_stop = plane.brush.is_none()
            && (problem.pairs.len() <= TAB_STOPS || point == plane.selected.unwrap_or(0));
        let tag = layers.tags.get(point).filter(|tag| !tag.is_empty());
        let body = if plane.brush.is_some() {
            let share = (problem.weight(point).to_f64() / heaviest).sqrt().min(1.0);
            let (across, down) = (cell.width * 0.44 * share, cell.height * 0.4);
            let text = tag.filter(|_| cell.height >= 13.0 && cell.width >= 16.0).map(|tag| {
                svg::sized_text("middle halo", (x, y), (cell.height * 0.55).min(14.0), tag)
            });
            html! { <>{svg::rect("weight", Rect::new(x - across, y - down, 2.0 * across, 2.0 * down), 2.0)}{text}</> }
        } else {
            let dot = circle(if radius < 3.0 { "dot small" } else { "dot" }, radius.max(2.0));
            let text = tag
                .filter(|_| radius >= 5.0)
                .map(|tag| svg::text("note halo", (x + 10.0, y - 11.0), tag));
            html! { <>{circle("reach", radius.max(4.0) * 2.4)}{dot}{text}</> }
        };
        html! {
            <g key={point} class={classes!("point", (plane.selected == Some(point)).then_some("selected"))}
                role={if plane.brush.is_some() { "img" } else { "button" }}
                data-point={point.to_string()} aria-label={name} tabindex={plane.brush.is_none().then_some(if is_stop { "0" } else { "-1" })}>
                if layers.lit.contains(pair) && plane.brush.is_none() {
                    {circle("lit", radius * 2.2)}
                }
                {body}
            </g>
        }
    };
    problem.pairs.iter().enumerate().map(draw).collect()
}

pub fn ghosts(layers: &Layers, frame: &Frame) -> Html {
    let draw = |graph: &Graph| {
        let shape = match frame.lattice {
            Some(_) => graph
                .path
                .iter()
                .map(|&pixel| svg::polyline("", graph.outline(pixel, frame.mark_radius())))
                .collect(),
            None => svg::polyline("", graph.path.iter().copied()),
        };
        html! { <g class={classes!("ghost", graph.ink)}>{shape}</g> }
    };
    layers.graphs.iter().filter(|graph| graph.is_ghost).map(draw).collect()
}

/// Each name stands by its graph, clear of the points and the other names; over a lattice, in a row.
pub fn names(plane: &PlaneState, layers: &Layers) -> Html {
    let frame = &plane.frame;
    let (width, size) =
        (f64::from(frame.window.width), if frame.window.width < 500 { 14.0 } else { 18.0 });
    let around = |(x, y): (f64, f64)| Rect::new(x - 9.0, y - 9.0, 18.0, 18.0);
    let mut taken: Vec<Rect> =
        plane.problem.pairs.iter().take(64).map(|pair| around(frame.pixel(pair))).collect();
    let mut row_end = 0.0;
    let draw = |graph: &Graph| {
        let length = markup::width(&graph.name) * size;
        let place = if frame.lattice.is_some() {
            row_end += length + 2.0 * KEY;
            Some(Rect::new(row_end - length - KEY, 0.0, length, STRIP - 6.0))
                .filter(|place| place.x <= KEY + 0.5 || place.right() <= width)?
        } else {
            let ends_first = (0..graph.path.len())
                .map(|turn| if turn % 2 == 0 { graph.path.len() - 1 - turn / 2 } else { turn / 2 });
            let beside = ends_first.flat_map(|index| {
                let (x, y) = graph.path[index];
                [(10.0, 6.0), (10.0, -28.0), (-10.0 - length, 6.0), (-10.0 - length, -28.0)]
                    .map(|(right, down)| Rect::new(x + right, y + down, length, 22.0))
            });
            let fits = |place: &Rect| {
                frame.shows((place.x, place.y), 14.0)
                    && frame.shows((place.right(), place.bottom() + 6.0), 14.0)
            };
            let crosses = |place: &Rect| {
                layers
                    .graphs
                    .iter()
                    .flat_map(|other| &other.path)
                    .any(|&(x, y)| place.overlaps(Rect::new(x, y, 0.0, 0.0).inset(-2.0)))
            };
            let is_free = |place: &Rect| taken.iter().all(|other| !place.overlaps(*other));
            let spots: Vec<_> = beside.filter(fits).filter(is_free).collect();
            spots.iter().find(|place| !crosses(place)).or(spots.first()).copied()?
        };
        taken.push(place);
        let text = svg::sized_text("halo", (place.x, place.center().1), size, &graph.name);
        let key = frame.lattice.map(|_| {
            svg::polyline(
                "series",
                graph.outline((place.x - KEY / 2.0 - 2.0, place.center().1), 5.5),
            )
        });
        Some(
            html! { <g class={graph.ink} data-link={format!("{}-link", graph.ink)}>{key}{text}</g> },
        )
    };
    layers.graphs.iter().filter_map(draw).collect()
}
