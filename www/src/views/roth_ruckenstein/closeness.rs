//! The curve, and the graph of each branch so far. Each coefficient makes it hug the curve more closely at x = 0.

use crate::figures::plane::PlaneState;
use crate::picture::{Dash, Ink, Picture, Rect};
use decodelab::internal::codes::curve_fit::factors::roth_ruckenstein::{RothRuckenstein, Step};
use decodelab::internal::trace::{Position, Recording};
use decodelab::{Poly, Rational};
use teaching::protocol::Fitting;

pub fn draw(
    picture: &mut Picture,
    recording: &Recording<RothRuckenstein>,
    at: Position,
    (state, fitting): (&PlaneState, &Fitting),
    area: Rect,
) {
    let area = picture.caption("curve's name", area, "Each branch follows the curve near $x = 0$");
    let (problem, plane) = (&state.problem, state.frame.plane(area.below(6.0), &state.problem));
    plane.draw_axes(picture);
    plane.draw_rest(picture, fitting, (Ink::Shade, Dash::Solid, 2.5), false);
    let Some(Step::Finish(factors)) = recording.chapters.iter().flatten().last() else { return };
    for (index, factor) in factors.iter().enumerate() {
        plane.draw_graph(
            picture,
            &plane.graph(("part of the curve", index), factor, problem),
            Ink::Shade,
            2.5,
            Dash::Solid,
        );
    }
    let poly = |coefficients: Vec<Rational>| Poly::new(&problem.field, coefficients);
    let (branches, ink, dash) = match recording.step(at) {
        Some(Step::Branch { prefix, roots, .. }) => {
            let longer = |root: &Rational| poly(prefix.iter().chain([root]).cloned().collect());
            match roots.is_empty() {
                true => (vec![poly(prefix.clone())], Ink::Wrong, Dash::Short),
                false => (roots.iter().map(longer).collect(), Ink::Proposal, Dash::Solid),
            }
        }
        Some(Step::Test { coefficients, is_factor: true }) => {
            (vec![poly(coefficients.clone())], Ink::Settled, Dash::Solid)
        }
        Some(Step::Test { coefficients, .. }) => {
            (vec![poly(coefficients.clone())], Ink::Wrong, Dash::Short)
        }
        Some(Step::Finish(found)) => (found.clone(), Ink::Settled, Dash::Solid),
        _ => (Vec::new(), Ink::Proposal, Dash::Solid),
    };
    let axis = plane.axes.clipped(&[(0.0, plane.axes.up.start), (0.0, plane.axes.up.end)]);
    picture.glow("where x is 0", axis);
    for (index, branch) in branches.iter().enumerate() {
        plane.draw_graph(
            picture,
            &plane.graph(("branch's graph", index), branch, problem),
            ink,
            2.5,
            dash,
        );
        let start = plane.pixel(&(Rational::ZERO, branch.coefficient(&problem.field, 0)));
        plane
            .axes
            .area
            .contains(start)
            .then(|| picture.dot(("start", index), start, 5.0, ink).outline(Ink::Card, 1.0));
    }
}
