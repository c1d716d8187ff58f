//! The points of a plane, or their weights, and what touching them does.

use super::{Plane, PlaneState, Request};
use crate::figures::Stage;
use crate::picture::{Dash, Gesture, Handle, Ink, Picture, Point, Rect, Touch};
use decodelab::Rational;
use decodelab::internal::{Pair, PointEdit};
use std::cell::RefCell;

/// With more points than this, the Tab key stops only at the chosen one.
const TAB_STOPS: usize = 40;

impl Plane {
    pub fn point_radius(&self) -> f64 {
        let cell = self.cell();
        if self.lattice.is_some() {
            (cell.width.min(cell.height) * 0.24).clamp(2.0, 5.5)
        } else {
            5.5
        }
    }

    /// `tags` has a short text for each point, or none.
    pub fn draw_points(
        &self,
        picture: &mut Picture,
        state: &PlaneState,
        tags: &[String],
        stage: &Stage,
    ) {
        let (problem, radius, cell) = (&state.problem, self.point_radius(), self.cell());
        let heaviest = (0..problem.pairs.len())
            .map(|point| problem.weight(point).to_f64())
            .fold(f64::MIN_POSITIVE, f64::max);
        match &state.brush {
            Some(weight) => self.draw_brush(picture, state, weight, stage),
            None => {
                picture.target("plane", self.axes.area).handle(self.adding(state));
            }
        }
        let moving = self.moving(state);
        for (point, pair) in problem.pairs.iter().enumerate() {
            let (at, tag) = (self.pixel(pair), tags.get(point));
            let weight =
                problem.weights.as_ref().map(|weights| format!(", weight {}", weights[point]));
            let [x, y] = [&pair.0, &pair.1].map(|value| stage.numerals.exact(value));
            let name = format!("Point ({x}, {y}){}", weight.unwrap_or_default());
            if state.brush.is_some() {
                let share = (problem.weight(point).to_f64() / heaviest).sqrt().min(1.0);
                let (across, down) = (cell.width * 0.44 * share, cell.height * 0.4);
                let area = Rect::new(at.0 - across, at.1 - down, 2.0 * across, 2.0 * down);
                picture.rect(("point", point), area, Ink::Proposal).opacity(0.24).says(name);
                tag.map(|tag| {
                    picture.text(("tag", point), at, tag).size(12.0).middle().halo().optional()
                });
                continue;
            }
            picture.point(("point", point), at, radius, false);
            tag.map(|tag| {
                picture.note(("tag", point), (at.0 + 10.0, at.1 - 11.0), tag).halo().optional()
            });
            let reach = radius.max(4.0) * 2.4;
            if state.selected == Some(point) {
                picture.dot("chosen point", at, reach, Ink::Text).hollow(1.5).dash(Dash::Dotted);
            }
            let is_tab_stop =
                problem.pairs.len() <= TAB_STOPS || point == state.selected.unwrap_or(0);
            let grip = picture.dot(("grip", point), at, reach, Ink::Card).opacity(0.0);
            grip.handle(Handle { is_tab_stop, ..moving.clone() }).says(name);
        }
    }

    fn adding(&self, state: &PlaneState) -> Handle {
        let (plane, state) = (self.clone(), state.clone());
        Handle::ground(move |Gesture { touch, .. }| {
            if let Touch::Click(at) = touch
                && let Some(place) = plane.snap(at, &state.seen)
            {
                state.on_request.emit(Request::Edit(PointEdit::Add(place)))
            }
        })
    }

    fn moving(&self, state: &PlaneState) -> Handle {
        let (plane, state) = (self.clone(), state.clone());
        Handle::grip(move |Gesture { target, touch }| {
            let point = target.index;
            let moved = |place: Option<Pair>| place.map(|place| PointEdit::Move(point, place));
            let request = match touch {
                Touch::Focus | Touch::Click(_) => Some(Request::Select(point)),
                Touch::Drag { to, .. } => moved(plane.snap(to, &state.seen)).map(Request::Drag),
                Touch::Drop { to, .. } => {
                    Some(moved(plane.snap(to, &state.seen)).map_or(Request::Cancel, Request::Edit))
                }
                Touch::Nudge(right, up) => {
                    moved(plane.step(&state.problem.pairs[point], (right, up))).map(Request::Edit)
                }
                Touch::Remove => Some(Request::Edit(PointEdit::Remove(point))),
                Touch::Cancel => Some(Request::Cancel),
                Touch::Press(_) | Touch::Activate => None,
            };
            request.into_iter().for_each(|request| state.on_request.emit(request));
        })
    }

    /// The option `brush` is the cell that the keys have moved it to.
    fn draw_brush(
        &self,
        picture: &mut Picture,
        state: &PlaneState,
        weight: &Rational,
        stage: &Stage,
    ) {
        let chosen = stage.state.option("brush").and_then(|text| {
            let (x, y) = text.split_once('_')?;
            self.snap(self.pixel(&(x.parse().ok()?, y.parse().ok()?)), &[])
        });
        if let Some((x, y)) = chosen.as_ref().map(|place| self.pixel(place)) {
            let cell = self.cell();
            picture.ring(
                "brush",
                Rect::new(x - cell.width / 2.0, y - cell.height / 2.0, cell.width, cell.height),
            );
        }
        let (plane, on_request, weight) = (self.clone(), state.on_request.clone(), weight.clone());
        let (place, move_brush) = (chosen.unwrap_or_default(), stage.set_option("brush"));
        let stroke = RefCell::new(((0.0, 0.0), Vec::new()));
        let handle = Handle::grip(move |Gesture { touch, .. }| {
            let paint = |to: Point| {
                PointEdit::Weigh(plane.extend_stroke(&mut stroke.borrow_mut(), to), weight.clone())
            };
            match touch {
                Touch::Press(at) => {
                    stroke.replace((at, Vec::new()));
                    on_request.emit(Request::Drag(paint(at)));
                }
                Touch::Drag { to, .. } => on_request.emit(Request::Drag(paint(to))),
                Touch::Click(to) | Touch::Drop { to, .. } => {
                    on_request.emit(Request::Edit(paint(to)))
                }
                Touch::Cancel => on_request.emit(Request::Cancel),
                Touch::Activate => on_request
                    .emit(Request::Edit(PointEdit::Weigh(vec![place.clone()], weight.clone()))),
                Touch::Nudge(right, up) => plane
                    .step(&place, (right, up))
                    .into_iter()
                    .for_each(|(x, y)| move_brush.emit(format!("{x}_{y}"))),
                Touch::Remove | Touch::Focus => {}
            }
        });
        picture
            .target("plane", self.axes.area)
            .handle(handle)
            .says("The weights. Arrow keys move the brush, and Space paints");
    }

    /// Takes in every cell on the way to a pixel, since a quick stroke sends few events.
    fn extend_stroke(&self, (last, cells): &mut (Point, Vec<Pair>), to: Point) -> Vec<Pair> {
        let from = std::mem::replace(last, to);
        let steps = (to.0 - from.0).hypot(to.1 - from.1).ceil().max(1.0) as u32;
        for share in (0..=steps).map(|step| f64::from(step) / f64::from(steps)) {
            let cell = self
                .snap((from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1)), &[]);
            cells.extend(cell.filter(|cell| !cells.contains(cell)));
        }
        cells.clone()
    }
}
