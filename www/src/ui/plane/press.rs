//! A press on the plane, from the pointer's events to gestures.

use super::{Gesture, PlaneState};
use decodelab::internal::{Pair, PointEdit};
use itertools::Itertools;

/// A press that has not ended.
pub struct Press {
    point: Option<usize>,
    start: (f64, f64),
    /// Where it has been dragged.
    place: Option<Pair>,
    /// The cells that it has painted, and where the brush was last.
    painted: Vec<Pair>,
    last: (f64, f64),
}

impl Press {
    /// On a point, or on none.
    pub fn new(point: Option<usize>, start: (f64, f64)) -> Self {
        Self { point, start, place: None, painted: Vec::new(), last: start }
    }
}

/// What a pointer event of this kind does to the press, if there is one.
pub fn follow(
    plane: &PlaneState,
    held: &mut Option<Press>,
    kind: &str,
    pixel: (f64, f64),
) -> Option<Gesture> {
    let press = held.as_mut()?;
    let has_moved =
        press.place.is_some() || (pixel.0 - press.start.0).hypot(pixel.1 - press.start.1) > 4.0;
    let place = plane.frame.snap(pixel, &plane.seen);
    let is_new = place != press.place;
    match (kind, &plane.brush, press.point) {
        ("pointercancel", None, _) => held.take().map(|_| Gesture::Cancel),
        ("pointercancel" | "pointerup", Some(weight), _) => {
            Some(Gesture::Edit(PointEdit::Weigh(held.take()?.painted, weight.clone())))
        }
        ("pointerup", _, Some(point)) => {
            Some(held.take()?.place.map_or(Gesture::Select(point), |place| {
                Gesture::Edit(PointEdit::Move(point, place))
            }))
        }
        ("pointerup", _, None) => held
            .take()
            .and(place)
            .filter(|_| !has_moved)
            .map(|place| Gesture::Edit(PointEdit::Add(place))),
        (_, Some(weight), _) => paint(plane, press, pixel)
            .then(|| Gesture::Drag(PointEdit::Weigh(press.painted.clone(), weight.clone()))),
        (_, None, Some(point)) if is_new && has_moved => {
            Some(Gesture::Drag(PointEdit::Move(point, press.place.insert(place?).clone())))
        }
        _ => None,
    }
}

/// Paints every cell on the way to the pixel, since a quick stroke sends few events. Says whether any was new.
fn paint(plane: &PlaneState, press: &mut Press, to: (f64, f64)) -> bool {
    let (from, count) = (std::mem::replace(&mut press.last, to), press.painted.len());
    let steps = (to.0 - from.0).hypot(to.1 - from.1).ceil().max(1.0) as u32;
    let on_the_way = (0..=steps).map(|step| f64::from(step) / f64::from(steps));
    let cells = on_the_way.filter_map(|share| {
        plane.frame.snap((from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1)), &[])
    });
    for cell in cells.dedup() {
        if !press.painted.contains(&cell) {
            press.painted.push(cell);
        }
    }
    press.painted.len() > count
}
