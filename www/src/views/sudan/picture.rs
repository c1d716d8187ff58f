//! The main picture: the points, the curve, and its factors as they lift out.

use super::{Moment, system};
use crate::ui::format;
use crate::ui::plane::{Graph, Layers, Plane};
use decodelab::internal::codes::curve_fit::sudan::Step;
use decodelab::internal::counted;
use decodelab::{Poly, Rational};
use std::rc::Rc;
use yew::prelude::*;

pub fn draw(moment: &Moment) -> Html {
    if *moment.step == Step::System {
        return system::draw(moment);
    }
    let (view, input, plane) = (moment.view, moment.input(), moment.plane);
    let graph = |f: &Poly<Rational>, remark: String, is_current, is_ghost| Graph {
        ink: moment.ink(f),
        name: moment.equation(f, 18) + &remark,
        path: plane.path_of(f),
        is_current,
        is_ghost,
    };
    let current = moment.current();
    let mut graphs = Vec::new();
    for (index, factor) in view.factors.iter().enumerate() {
        let (is_shown, is_judged) = match moment.step {
            Step::Lift { factor, .. } => (index <= *factor, false),
            Step::Keep { factor, .. } => (true, index <= *factor),
            step => (*step == Step::Finish && factor.is_kept, true),
        };
        let verdict = if !is_judged {
            ""
        } else if factor.is_kept {
            " ✓"
        } else {
            " ✗"
        };
        graphs.extend(is_shown.then(|| {
            graph(
                &factor.message,
                verdict.to_owned(),
                current.is_some_and(|(current, _)| current == index),
                false,
            )
        }));
    }

    // Counted on the points as they are now, so that a ghost answers to the drag at once.
    let needed = format::decimal_or_fraction(&input.agreement);
    let is_found = |f: &Poly<Rational>| {
        view.factors.iter().any(|factor| factor.is_kept && factor.message == *f)
    };
    for lost in plane.seen.iter().filter(|f| !is_found(f) && Some(*f) != moment.sent()) {
        let has = plane.problem.agreement_of(lost);
        let remark = if has < input.agreement {
            format!(": {} of the {needed} needed", format::decimal_or_fraction(&has))
        } else {
            ": missed".to_owned()
        };
        graphs.retain(|shown: &Graph| shown.ink != moment.ink(lost));
        graphs.push(graph(lost, remark, false, true));
    }
    if let Some(sent) =
        moment.sent().filter(|sent| graphs.iter().all(|shown| shown.ink != moment.ink(sent)))
    {
        graphs.push(graph(sent, " was sent".to_owned(), false, true));
    }

    let are_assigned =
        *moment.step != Step::Start && plane.problem.pairs.len() == input.pairs.len();
    let tags = match &plane.problem.weights {
        Some(_) if are_assigned => {
            input.design.multiplicities.iter().map(|times| format!("**{times}**")).collect()
        }
        Some(weights) => weights
            .iter()
            .map(|weight| format::decimal_or_fraction(weight).replace("0.", "."))
            .collect(),
        None if *moment.step == Step::Assign => {
            input.design.multiplicities.iter().map(|times| format!("×{times}")).collect()
        }
        None => Vec::new(),
    };
    let layers = Layers {
        fitting: view.fitting.clone(),
        is_on_curve: matches!(moment.step, Step::Curve(_) | Step::Factor { .. }),
        // Under a matrix of weights, the zeros would only be clutter until they matter.
        has_zeros: plane.brush.is_none()
            || matches!(moment.step, Step::Curve(_) | Step::Factor { .. } | Step::Lift { .. }),
        lit: current
            .iter()
            .flat_map(|(_, factor)| &factor.on)
            .filter_map(|&point| input.pairs.get(point).cloned())
            .collect(),
        description: format!(
            "The curve Q = 0 through {}, with {} drawn",
            counted(input.pairs.len(), "point"),
            counted(graphs.len(), "graph")
        ),
        graphs,
        tags,
    };
    html! { <Plane plane={plane.clone()} layers={Rc::new(layers)} numerals={moment.numerals.clone()} /> }
}
