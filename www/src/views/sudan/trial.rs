//! A message that the student drags, and Q along it. The option `handles` holds the points that fix it.

use super::{Moment, SudanView};
use crate::figures::plane::Plane;
use crate::model::state::{Action, Patch};
use crate::picture::{Gesture, Handle, Touch};
use crate::picture::{Ink, Picture, Point, Rect};
use decodelab::internal::{AnyField, Pair, text};
use decodelab::{Poly, Rational};
use itertools::Itertools;

/// With more handles than this, nobody could steer it.
const MOST_DEGREE: usize = 6;
/// How many ways to choose the opening handles are tried.
const TRIED: usize = 120;
/// A handle this near a point, in pixels, lands on it.
const PULL: f64 = 16.0;

/// A polynomial f, and Q(x, f(x)).
pub struct Trial {
    /// None for a factor, which is not dragged.
    pub handles: Vec<Pair>,
    pub message: Poly<Rational>,
    pub along: Poly<Rational>,
    /// The points on its graph that the curve must pass through, from the left, each with its multiplicity.
    pub agreements: Vec<(usize, usize)>,
}

fn through(field: &AnyField, handles: &[Pair]) -> Poly<Rational> {
    let places = handles.iter().map(|(x, _)| x.clone()).collect_vec();
    let term = |(index, (_, y)): (usize, &Pair)| {
        Poly::lagrange_basis(field, &places, index).scaled(field, y)
    };
    handles.iter().enumerate().map(term).fold(Poly::zero(), |sum, term| sum.plus(field, &term))
}

fn are_apart(handles: &[Pair]) -> bool {
    handles.iter().map(|(x, _)| x).all_unique()
}

/// Whether it is no factor, the points that it meets, and how far apart its handles are.
pub(super) type Rank = (bool, usize, u64);

impl SudanView {
    /// Choices of points for the handles. In the last, their polynomial meets as many as it can without being a factor.
    pub(super) fn ranked_handles(&self) -> &[(Rank, Vec<Pair>)] {
        self.handles.get_or_init(|| self.rank_handles())
    }

    fn rank_handles(&self) -> Vec<(Rank, Vec<Pair>)> {
        let (input, field) = (&self.recording.input, &self.context.field);
        let choices =
            input.pairs.iter().take(24).cloned().combinations(input.degree + 1).take(20 * TRIED);
        let choices = choices.filter(|handles| are_apart(handles)).take(TRIED);
        let rank = |handles: &[Pair]| {
            let message = through(field, handles);
            let met = input
                .pairs
                .iter()
                .take(64)
                .filter(|(x, y)| message.evaluate(field, x) == *y)
                .count();
            let spread = Rect::holding(handles.iter().map(|(x, _)| (x.to_f64(), 0.0))).width;
            (self.factors.iter().all(|factor| factor.message != message), met, spread.to_bits())
        };
        choices.map(|handles| (rank(&handles), handles)).sorted_by_key(|(rank, _)| *rank).collect()
    }
}

impl Trial {
    pub(super) fn of(moment: &Moment, message: Poly<Rational>, handles: Vec<Pair>) -> Self {
        let (input, field) = (moment.input(), &moment.view.context.field);
        let is_met = |&(point, times): &(usize, usize)| {
            times > 0 && message.evaluate(field, &input.pairs[point].0) == input.pairs[point].1
        };
        let met = input.design.multiplicities.iter().copied().enumerate().filter(is_met);
        let agreements = met.sorted_by_key(|&(point, _)| &input.pairs[point].0).collect();
        let along = if handles.is_empty() {
            Poly::zero()
        } else {
            moment.view.curve.divide_by_graph(field, &message).1
        };
        Self { handles, message, along, agreements }
    }

    /// `None` where the degree is too high, or the points are too few.
    pub(super) fn chosen(moment: &Moment) -> Option<Self> {
        let (degree, field) = (moment.input().degree, &moment.view.context.field);
        (degree <= MOST_DEGREE).then_some(())?;
        let read = |text: &str| {
            let (x, y) = text.split_once('_').filter(|_| text.len() <= 64)?;
            Some((text::element(field, x).ok()?, text::element(field, y).ok()?))
        };
        let written = moment
            .stage
            .state
            .option("handles")
            .and_then(|all| all.split(';').map(read).collect::<Option<Vec<_>>>());
        let handles = written.filter(|handles| handles.len() == degree + 1 && are_apart(handles));
        let handles = handles.or_else(|| Some(moment.view.ranked_handles().last()?.1.clone()))?;
        Some(Self::through(moment, handles))
    }

    pub(super) fn through(moment: &Moment, handles: Vec<Pair>) -> Self {
        Self::of(moment, through(&moment.view.context.field, &handles), handles)
    }

    pub(super) fn patch(handles: &[Pair]) -> Patch {
        Patch::option("handles", handles.iter().map(|(x, y)| format!("{x}_{y}")).join(";"))
    }

    /// The roots that its agreements give Q(x, f(x)), counted with multiplicity.
    pub fn roots(&self) -> usize {
        self.agreements.iter().map(|(_, times)| times).sum()
    }

    pub(super) fn draw_handles(&self, picture: &mut Picture, moment: &Moment, plane: &Plane) {
        let handle = self.handle(moment, plane);
        for (index, pair) in self.handles.iter().enumerate() {
            let (x, y) = plane.pixel(pair);
            for (right, down) in [(1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (0.0, -1.0)] {
                let at = |reach: f64| (x + reach * right, y + reach * down);
                picture.line(("handle's arrow", index), at(20.0), at(23.0), Ink::Text).arrow();
            }
            let [across, up] = [&pair.0, &pair.1].map(|value| moment.numerals.exact(value));
            picture.dot(("handle's rim", index), (x, y), 13.0, Ink::Text).hollow(2.0);
            let grip = picture
                .dot(("handle", index), (x, y), 20.0, Ink::Card)
                .opacity(0.0)
                .handle(handle.clone());
            grip.says(format!("Handle {} of the trial message, at ({across}, {up})", index + 1));
        }
    }

    fn handle(&self, moment: &Moment, plane: &Plane) -> Handle {
        let (plane, problem, handles) =
            (plane.clone(), moment.plane.problem.clone(), self.handles.clone());
        let dispatch = moment.stage.dispatch.clone();
        Handle::grip(move |Gesture { target, touch }| {
            let nearest = |(x, y): Point| {
                let gap = |pair: &Pair| (plane.pixel(pair).0 - x).hypot(plane.pixel(pair).1 - y);
                let near = problem
                    .pairs
                    .iter()
                    .filter(|pair| plane.lattice.is_none() && gap(pair) <= PULL);
                near.min_by(|a, b| gap(a).total_cmp(&gap(b)))
                    .cloned()
                    .or_else(|| plane.snap((x, y), &[]))
            };
            let moved = |place: Option<Pair>| {
                let mut handles = handles.clone();
                handles[target.index] = place?;
                are_apart(&handles).then(|| Self::patch(&handles))
            };
            let action = match touch {
                Touch::Drag { to, .. } => moved(nearest(to)).map(|patch| Action::Drag(Some(patch))),
                Touch::Drop { to, .. } => {
                    Some(Action::Drop(moved(nearest(to)).unwrap_or_default()))
                }
                Touch::Nudge(right, up) => {
                    // It steps over the place of another handle.
                    let stepped = |far: f64| {
                        moved(plane.step(&handles[target.index], (far * right, far * up)))
                    };
                    stepped(1.0).or_else(|| stepped(2.0)).map(Action::Drop)
                }
                Touch::Cancel => Some(Action::Drag(None)),
                _ => None,
            };
            action.into_iter().for_each(|action| dispatch.emit(action));
        })
    }
}
