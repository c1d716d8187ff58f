//! Points in the real plane or on a lattice, with a curve through them, that can be moved by
//! mouse, touch or keyboard.

mod canvas;
pub mod frame;
mod marks;
mod press;

use super::editing::{number_of, offset_in};
use super::geometry::{Rect, px};
use super::numerals::Numerals;
use super::painting::Ink;
use super::svg;
use crate::model::wording::for_students;
use canvas::Curves;
use decodelab::internal::{Pair, PointEdit, PointsProblem};
use decodelab::{Poly, Rational};
use frame::Frame;
use gloo_events::{EventListener, EventListenerOptions};
use itertools::Itertools;
use press::{Press, follow};
use std::rc::Rc;
use std::sync::Arc;
use teaching::protocol::Fitting;
use web_sys::Element;
use yew::prelude::*;

/// The colours of the answers, in turn.
pub const GRAPH_INKS: [Ink; 6] = ["graph-0", "graph-1", "graph-2", "graph-3", "graph-4", "graph-5"];

/// What a lab of points is about, which decides its side panels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Topic {
    Curve,
    Multiplicity,
    Soft,
}

pub enum Gesture {
    Select(usize),
    /// An edit that is still going on.
    Drag(PointEdit),
    Cancel,
    Edit(PointEdit),
    Multiplicity(usize),
}

/// The points as they are this instant, which a curve may still be catching up with.
#[derive(Clone, PartialEq)]
pub struct PlaneState {
    pub problem: Arc<PointsProblem>,
    pub frame: Frame,
    pub topic: Topic,
    /// Answers past and present. Points snap onto them, and each keeps its colour.
    pub seen: Vec<Poly<Rational>>,
    pub selected: Option<usize>,
    /// The weight that a click paints, where it paints.
    pub brush: Option<Rational>,
    pub is_dragging: bool,
    /// While the curve is out of date: how many curves have arrived so far.
    pub stale_since: Option<u32>,
    /// Why the last edit could not be made.
    pub refusal: Option<String>,
    pub on_gesture: Callback<Gesture>,
}

#[derive(PartialEq)]
pub struct Graph {
    pub ink: Ink,
    /// Markup.
    pub name: String,
    /// In pixels: a curve, or on a lattice one point for each x.
    pub path: Vec<(f64, f64)>,
    pub is_current: bool,
    pub is_ghost: bool,
}

impl Graph {
    /// The outline around one of its cells on a lattice. Colours that follow each other have
    /// different shapes: a ring, a square, a diamond.
    fn outline(&self, (x, y): (f64, f64), radius: f64) -> Vec<(f64, f64)> {
        let order = GRAPH_INKS.iter().position(|ink| *ink == self.ink).unwrap_or(0);
        let (corners, turn, reach) = [(24, 0.0, 1.0), (4, 0.125, 1.3), (4, 0.0, 1.3)][order % 3];
        let corner = |index: u32| {
            (std::f64::consts::TAU * (turn + f64::from(index) / f64::from(corners))).sin_cos()
        };
        (0..corners + 2)
            .map(corner)
            .map(|(up, across)| (x + across * radius * reach, y + up * radius * reach))
            .collect()
    }
}

/// What one step draws.
#[derive(PartialEq)]
pub struct Layers {
    pub fitting: Rc<Fitting>,
    /// Whether the step is about the curve itself.
    pub is_on_curve: bool,
    /// Whether a lattice shows where the curve is.
    pub has_zeros: bool,
    pub graphs: Vec<Graph>,
    pub lit: Vec<Pair>,
    /// A short text for each point, or none.
    pub tags: Vec<String>,
    pub description: String,
}

impl PlaneState {
    pub fn path_of(&self, f: &Poly<Rational>) -> Vec<(f64, f64)> {
        let (window, field) = (self.frame.window, &self.problem.field);
        if self.frame.lattice.is_some() {
            let xs = self.problem.pairs.iter().map(|(x, _)| x).sorted().dedup();
            return xs.map(|x| self.frame.pixel(&(x.clone(), f.evaluate(field, x)))).collect();
        }
        let (coefficients, height): (Vec<_>, _) =
            (f.coefficients().iter().map(Rational::to_f64).collect(), f64::from(window.height));
        let at = |across: u32| {
            let x = window.to_plane((across.into(), 0.0)).0;
            let down = window
                .to_pixel((x, coefficients.iter().rev().fold(0.0, |sum, term| sum * x + term)))
                .1;
            (f64::from(across), down.max(-20.0 * height).min(20.0 * height))
        };
        (0..=window.width + 3).step_by(4).map(at).collect()
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub plane: PlaneState,
    pub layers: Rc<Layers>,
    pub numerals: Numerals,
}

#[component]
pub fn Plane(Props { plane, layers, numerals }: &Props) -> Html {
    let root = use_node_ref();
    let press = use_mut_ref(|| None::<Press>);
    // After a click, the arrow keys still step the player; after Tab, they move the point.
    let was_clicked = use_mut_ref(|| false);
    let brush_at = use_state(|| (Rational::ZERO, Rational::ZERO));

    // A finger on a point drags it, and anywhere else scrolls the page. `touch-action` cannot say
    // so, since it holds only for a whole `<svg>`.
    use_effect_with(root.clone(), |root| {
        let hold =
            |event: &Event| point_of(event).into_iter().for_each(|_| event.prevent_default());
        let options = EventListenerOptions::enable_prevent_default();
        let listener = root
            .cast::<Element>()
            .map(|root| EventListener::new_with_options(&root, "touchstart", options, hold));
        move || drop(listener)
    });
    let on_pointer = Callback::from({
        let (plane, root, press, was_clicked) =
            (plane.clone(), root.clone(), press.clone(), was_clicked.clone());
        move |event: PointerEvent| {
            let Some(pixel) = offset_in(&root, &event).filter(|_| event.is_primary()) else {
                return;
            };
            if event.type_() == "pointerdown" && event.button() == 0 {
                was_clicked.replace(true);
                press.replace(Some(Press::new(
                    point_of(&event).filter(|_| plane.brush.is_none()),
                    pixel,
                )));
                event
                    .target_dyn_into::<Element>()
                    .map(|target| target.set_pointer_capture(event.pointer_id()));
            }
            let has_missed_release = event.type_() == "pointermove" && event.buttons() == 0;
            let kind = if has_missed_release { "pointercancel".to_owned() } else { event.type_() };
            let gesture = follow(&plane, &mut press.borrow_mut(), &kind, pixel);
            gesture.into_iter().for_each(|gesture| plane.on_gesture.emit(gesture));
        }
    });
    let onkeydown = {
        let (plane, was_clicked, brush_at) = (plane.clone(), was_clicked.clone(), brush_at.clone());
        move |event: KeyboardEvent| {
            let point = point_of(&event).filter(|&point| point < plane.problem.pairs.len());
            let arrow = arrow(&event).filter(|_| !*was_clicked.borrow());
            let edit = match (&plane.brush, point, arrow, event.key().as_str()) {
                (Some(_), _, Some(arrow), _) => {
                    plane.frame.step(&brush_at, arrow).map(|place| brush_at.set(place)).and(None)
                }
                (Some(weight), _, _, " " | "Enter") => {
                    Some(PointEdit::Weigh(vec![(*brush_at).clone()], weight.clone()))
                }
                (None, Some(point), Some(arrow), _) => plane
                    .frame
                    .step(&plane.problem.pairs[point], arrow)
                    .map(|place| PointEdit::Move(point, place)),
                (None, Some(point), _, "Delete" | "Backspace") => Some(PointEdit::Remove(point)),
                _ => return,
            };
            event.prevent_default();
            edit.into_iter().for_each(|edit| plane.on_gesture.emit(Gesture::Edit(edit)));
        }
    };
    let onkeyup = move |event: KeyboardEvent| *was_clicked.borrow_mut() &= event.key() != "Tab";
    let on_point = |gesture: fn(usize) -> Gesture| {
        let on_gesture = plane.on_gesture.clone();
        move |event: &Event| {
            point_of(event).into_iter().for_each(|point| on_gesture.emit(gesture(point)))
        }
    };
    let (select, remove) =
        (on_point(Gesture::Select), on_point(|point| Gesture::Edit(PointEdit::Remove(point))));

    let (frame, paints) = (&plane.frame, plane.brush.is_some());
    let ((x, y), cell) = (frame.pixel(&brush_at), frame.unit());
    // Two names for one animation: each new curve starts the wait before dimming afresh.
    let dimming = classes!(plane.stale_since.map(|count| if count % 2 == 0 {
        "late-even"
    } else {
        "late-odd"
    }));
    let label = if paints {
        "The weights. Arrow keys move the brush, and Space paints"
    } else {
        "The points. Arrow keys move one, and Delete removes it"
    };
    html! {
        <div class="board">
            <Curves frame={frame.clone()} layers={layers.clone()} class={dimming} />
            <svg class={classes!("drawing", "plane", paints.then_some("paints"))} ref={root}
                width={px(frame.window.width.into())} height={px(frame.window.height.into())}
                role="group" aria-label={label}
                tabindex={paints.then_some("0")} onpointerdown={&on_pointer} onpointermove={&on_pointer} onpointerup={&on_pointer} onpointercancel={&on_pointer}
                {onkeydown} {onkeyup} onfocusin={move |event: FocusEvent| select(&event)} ondblclick={move |event: MouseEvent| if !paints { remove(&event) }}>
                <g>{marks::ghosts(layers, frame)}</g>
                <g>{marks::points(plane, layers, numerals)}</g>
                <g>{marks::names(plane, layers)}</g>
                if paints {
                    {svg::rect("brush", Rect::new(x - cell.width / 2.0, y - cell.height / 2.0, cell.width, cell.height), 3.0)}
                }
            </svg>
            if let Some(message) = plane.refusal.clone().or(layers.fitting.shortfall.as_ref().map(|error| for_students(error).to_string())) {
                <p class="cell-error passing" role="alert">{message}</p>
            }
        </div>
    }
}

fn point_of(event: &Event) -> Option<usize> {
    number_of(event, "data-point")
}

fn arrow(event: &KeyboardEvent) -> Option<(f64, f64)> {
    let arrows = [
        ("ArrowLeft", (-1.0, 0.0)),
        ("ArrowRight", (1.0, 0.0)),
        ("ArrowUp", (0.0, 1.0)),
        ("ArrowDown", (0.0, -1.0)),
    ];
    arrows
        .into_iter()
        .find(|(key, _)| *key == event.key() && !event.alt_key())
        .map(|(_, arrow)| arrow)
}
