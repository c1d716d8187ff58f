//! From where a box in three dimensions is seen. The option `camera` holds it, as `turn_tilt` in degrees.

use crate::figures::Stage;
use crate::model::state::{Action, Patch};
use crate::picture::{Gesture, Handle, Point, Touch};

const DEGREES_A_PIXEL: f64 = 0.4;
const DEGREES_A_KEY: f64 = 6.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub turn: f64,
    /// From level at 0, to straight down at 90.
    pub tilt: f64,
}

impl Camera {
    /// The one that the user has chosen, or else this.
    pub fn or_chosen(self, stage: &Stage) -> Self {
        let chosen = stage.state.option("camera").and_then(|text| {
            let (turn, tilt) = text.split_once('_')?;
            Some(Self {
                turn: turn.parse::<i16>().ok()?.into(),
                tilt: tilt.parse::<i16>().ok()?.into(),
            })
        });
        chosen.unwrap_or(self).moved((0.0, 0.0))
    }

    fn moved(self, (turn, tilt): (f64, f64)) -> Self {
        Self {
            turn: (self.turn + turn).rem_euclid(360.0),
            tilt: (self.tilt + tilt).clamp(0.0, 85.0),
        }
    }

    /// Right and down on the screen, of a place given as right, towards the viewer, and up.
    pub fn project(self, [right, near, up]: [f64; 3]) -> Point {
        let ((sine, cosine), (above, level)) =
            (self.turn.to_radians().sin_cos(), self.tilt.to_radians().sin_cos());
        (right * cosine - near * sine, (right * sine + near * cosine) * above - up * level)
    }

    /// A drag or an arrow key turns it.
    pub fn handle(self, stage: &Stage) -> Handle {
        let dispatch = stage.dispatch.clone();
        let patch = move |by: (f64, f64)| {
            let Self { turn, tilt } = self.moved(by);
            Patch::option("camera", format!("{turn:.0}_{tilt:.0}"))
        };
        let pulled = |from: Point, to: Point| {
            ((from.0 - to.0) * DEGREES_A_PIXEL, (to.1 - from.1) * DEGREES_A_PIXEL)
        };
        Handle::grip(move |Gesture { touch, .. }| {
            dispatch.emit(match touch {
                Touch::Drag { from, to } => Action::Drag(Some(patch(pulled(from, to)))),
                Touch::Drop { from, to } => Action::Drop(patch(pulled(from, to))),
                Touch::Nudge(right, up) => {
                    Action::Drop(patch((-right * DEGREES_A_KEY, -up * DEGREES_A_KEY)))
                }
                Touch::Cancel => Action::Drag(None),
                _ => return,
            })
        })
    }
}
