//! The main picture: the points, then the curve through them, then that curve in its factors.

use super::trial::Trial;
use super::{Factor, Moment, branches, cases, roots, staircase, system, words};
use crate::figures::curve::Lift;
use crate::figures::plane::{Graph, Plane};
use crate::figures::unwrapping;
use crate::picture::{Dash, Form, Id, Ink, Marks, Picture, Rect};
use crate::picture::{legend, typeset};
use crate::ui::format;
use decodelab::internal::codes::curve_fit::sudan::Step;
use decodelab::internal::counted;
use decodelab::{Poly, Rational};

/// On a phone, what stands beside the plane goes under it, and is this high.
const STACKED: f64 = 250.0;

pub fn draw(moment: &Moment) -> Picture {
    let state = moment.plane;
    let points = counted(state.problem.pairs.len(), "point");
    let description = if moment.knows_curve() {
        format!("The curve $Q = 0$, and {points}")
    } else {
        format!("A plane with {points}")
    };
    let mut picture = Picture::new(moment.stage.size, description);
    picture.alert = state.refusal.clone();

    let whole = picture.whole();
    let rest = if moment.knows_factors() {
        draw_product(&mut picture, moment)
    } else {
        picture.caption("title", whole, &words::caption(moment)).below(6.0)
    };
    let trial = moment.trial();
    let has_cases = *moment.step == Step::Degree
        && trial.is_some()
        && whole.width > 700.0
        && cases::of(moment).len() > 1;
    let (rest, strip) =
        rest.cut_across(rest.width - if has_cases { cases::WIDTH + 10.0 } else { 0.0 }, 10.0);
    let shows_branches = moment.input().design.multiplicity > 1
        && matches!(moment.step, Step::Assign | Step::Curve(_));
    let share = match moment.step {
        Step::System => Some(0.36),
        Step::Count => Some(0.54),
        _ => shows_branches.then_some(0.68),
    };
    let (area, other) = match share {
        _ if trial.is_some() => rest.cut_down(rest.height * 0.72, -16.0),
        None => (rest, rest),
        Some(_) if whole.size().is_narrow() => {
            let (top, bottom) = rest.cut_down(rest.height * 0.56, 6.0);
            picture.size.height = picture.size.height.max(bottom.y + STACKED);
            (top, Rect { height: STACKED, ..bottom })
        }
        Some(share) => rest.cut_across(rest.width * share, 20.0),
    };
    let (plane, unwrapped) = plane_in(&mut picture, moment, area);
    match &trial {
        Some(_) => plane.draw_upper_axes(&mut picture),
        None => plane.draw_axes(&mut picture),
    }

    let mut graphs = graphs(moment, &plane, trial.as_ref());
    match unwrapped {
        Some(factor) => graphs.retain(|shown| shown.graph.id == ("factor", factor).into()),
        None => draw_rest(&mut picture, moment, &plane),
    }
    for shown in &graphs {
        shown.is_current.then(|| {
            picture.glow(Id { name: "glow", ..shown.graph.id }, shown.graph.pieces.clone())
        });
        plane.draw_graph(&mut picture, &shown.graph, shown.ink, shown.width, shown.dash);
    }
    for &point in
        moment.current().iter().flat_map(|(_, factor)| &factor.on).filter(|_| trial.is_none())
    {
        let at = plane.pixel(&moment.input().pairs[point]);
        picture
            .dot(("agreement", point), at, plane.point_radius() + 5.0, Ink::Step)
            .outline(Ink::StepEdge, 2.0)
            .behind();
    }
    // On a lattice the curve has no branches of its own to show.
    let has_crossings = match moment.step {
        Step::Assign => state.brush.is_none(),
        _ => shows_branches && plane.lattice.is_some(),
    };
    has_crossings.then(|| branches::draw_crossings(&mut picture, moment, &plane));
    let tags = if unwrapped.is_some() { Vec::new() } else { tags(moment) };
    plane.draw_points(&mut picture, state, &tags, moment.stage);

    match (&trial, moment.step) {
        (Some(trial), _) => {
            trial.draw_handles(&mut picture, moment, &plane);
            roots::draw(&mut picture, moment, trial, &plane, other);
            has_cases.then(|| cases::draw(&mut picture, moment, trial, &plane, strip));
        }
        (_, Step::Count) => staircase::draw_counting(&mut picture, moment, other),
        (_, Step::System) => system::draw(&mut picture, moment, other),
        _ if shows_branches => branches::draw_close_up(&mut picture, moment, &plane, other),
        _ => {}
    }
    let obstacles: Vec<_> = graphs.iter().flat_map(|shown| shown.graph.pieces.concat()).collect();
    for shown in graphs.iter().rev().filter(|shown| !shown.name.is_empty()) {
        plane.name_graph(&mut picture, &shown.graph, &shown.name, shown.ink, &obstacles);
    }
    picture
}

/// Over a prime field, the factor that the step is about can be unwrapped. Returns its index while it is.
fn plane_in(picture: &mut Picture, moment: &Moment, area: Rect) -> (Plane, Option<usize>) {
    let state = moment.plane;
    let whole = state.frame.plane(area, &state.problem);
    let mut factors = moment.view.factors.iter().enumerate();
    let subject = match moment.step {
        _ if moment.stage.state.is_on("trial") => None,
        Step::Factor { .. } => factors.next(),
        Step::Keep { .. } => moment.current(),
        Step::Finish => factors.find(|(_, factor)| factor.is_kept),
        _ => None,
    };
    let lifted = subject.and_then(|(index, Factor { message, .. })| {
        Some((index, message, whole.curve(message, &state.problem).lift()?.clone()))
    });
    let Some((index, message, lift)) = lifted else { return (whole, None) };

    let (rest, unwrapped) = unwrapping::offer(picture, area, &lift, moment.stage);
    let caption = unwrapping::caption(&moment.equation(message, 18), &lift, moment.stage);
    picture.note("plot", (area.x, (rest.bottom() + area.bottom()) / 2.0), caption).optional();
    let plane = state.frame.plane(rest, &state.problem);
    match unwrapped {
        Some(lift) => (plane.unwrapped(lift.clone()), Some(index)),
        None => (plane, None),
    }
}

/// Of what is drawn so far.
pub fn legend(moment: &Moment) -> Vec<legend::Entry> {
    use legend::Sign::{Dot, Patch, Ring, Stroke};
    let points = match moment.plane.brush {
        Some(_) => (Marks::PROPOSED.into(), "a weight"),
        None => (Dot(Ink::Text, Form::Round), "a point"),
    };
    let zeros = (Patch(Ink::Shade), "$Q = 0$");
    match (moment.plane.frame.lattice, moment.knows_curve(), moment.knows_factors()) {
        (_, false, _) => vec![points],
        (Some(_), _, false) => vec![points, zeros],
        (Some(_), _, true) => vec![points, zeros, (Ring(Ink::Graph(0)), "a graph")],
        (None, _, false) => vec![points, (Stroke(Ink::Proposal, Dash::Solid), "$Q = 0$")],
        (None, _, true) => vec![
            (Stroke(Ink::Graph(0), Dash::Solid), "a factor"),
            (Stroke(Ink::Neutral, Dash::Dotted), "the rest of $Q$"),
        ],
    }
}

/// The factored formula, each bracket over a sample of its curve's line. Returns the room under it.
fn draw_product(picture: &mut Picture, moment: &Moment) -> Rect {
    let whole = picture.whole();
    let size = if whole.size().is_narrow() { 13.0 } else { 16.0 };
    let (mut x, mut y) = (typeset::width("$Q = $", size, false), 10.0);
    picture.text("product", (0.0, y), "$Q = $").size(size);
    for (index, (bracket, ink, dash)) in words::brackets(moment).into_iter().enumerate() {
        let width = typeset::width(&bracket, size, false);
        if x + width > whole.width && x > 60.0 {
            (x, y) = (20.0, y + 28.0);
        }
        let text = picture
            .text(("bracket", index), (x, y), bracket)
            .size(size)
            .ink(ink)
            .comes_from(("factor", index));
        text.link(format!("{}-link", ink.name()));
        picture
            .line(("bracket's line", index), (x, y + 13.0), (x + width, y + 13.0), ink)
            .width(2.5)
            .dash(dash)
            .traced();
        x += width + 8.0;
    }
    whole.below(y + 18.0)
}

fn draw_rest(picture: &mut Picture, moment: &Moment, plane: &Plane) {
    let is_subject = matches!(moment.step, Step::Curve(_));
    let style = match moment.knows_factors() {
        _ if !moment.knows_curve() => return,
        true => (Ink::Neutral, Dash::Dotted, 2.4),
        false => (Ink::Proposal, Dash::Solid, if is_subject { 3.0 } else { 1.6 }),
    };
    plane.draw_rest(picture, &moment.view.fitting, style, is_subject);
}

struct Shown {
    graph: Graph,
    ink: Ink,
    width: f64,
    dash: Dash,
    name: String,
    is_current: bool,
}

fn graphs(moment: &Moment, plane: &Plane, trial: Option<&Trial>) -> Vec<Shown> {
    let (view, input, state) = (moment.view, moment.input(), moment.plane);
    let plain = |id: Id, f: &Poly<Rational>, name: String| {
        let ink = moment.ink(f);
        Shown {
            graph: plane.graph(id, f, &state.problem),
            ink,
            width: 3.0,
            dash: ink.dash(),
            name,
            is_current: false,
        }
    };
    let of_factor = |(index, factor): (usize, &Factor)| {
        // The integer curve is the flattest with these residues, so its coefficients may be others.
        let name =
            match plane.lift.as_ref().map(Lift::polynomial).filter(|own| *own != factor.message) {
                Some(own) => format!("{} over the integers", moment.equation(&own, 22)),
                None => moment.equation(&factor.message, 18),
            };
        let shown = plain(("factor", index).into(), &factor.message, name);
        let verdict = if factor.is_kept { " ✓" } else { " ✗" };
        let is_current = moment.current().is_some_and(|(current, _)| current == index);
        Some(match *moment.step {
            // Until it is factored, nothing tells a graph from the rest of the curve.
            Step::Curve(_) | Step::Degree if plane.lattice.is_none() => {
                let width = if matches!(moment.step, Step::Degree) { 1.6 } else { 3.0 };
                Shown { ink: Ink::Proposal, dash: Dash::Solid, name: String::new(), width, ..shown }
            }
            _ if !moment.knows_factors() => return None,
            Step::Keep { factor, .. } if index <= factor => {
                Shown { name: shown.name + verdict, is_current, ..shown }
            }
            Step::Finish if factor.is_kept => {
                Shown { name: shown.name + verdict, width: 4.5, ..shown }
            }
            Step::Finish => return None,
            _ => Shown { is_current, ..shown },
        })
    };
    let mut graphs: Vec<_> = view.factors.iter().enumerate().filter_map(of_factor).collect();

    // Counted on the points as they are now, so that a lost answer follows the drag at once.
    let needed = format::decimal_or_fraction(&input.agreement);
    let is_found = |f: &Poly<Rational>| {
        view.factors.iter().any(|factor| factor.is_kept && factor.message == *f)
    };
    let ghost = |id: Id, f: &Poly<Rational>, remark: String| {
        let mut shown = plain(id, f, moment.equation(f, 18) + &remark);
        // On a lattice, its strands would hide what the step is about.
        shown.graph.pieces.retain(|_| plane.lattice.is_none());
        Shown { width: 1.5, dash: Dash::Short, ..shown }
    };
    for (index, lost) in
        state.seen.iter().enumerate().filter(|(_, f)| !is_found(f) && Some(*f) != moment.sent())
    {
        let has = state.problem.agreement_of(lost);
        let remark = match has < input.agreement {
            true => format!(": {} of the {needed} needed", format::decimal_or_fraction(&has)),
            false => ": missed".to_owned(),
        };
        graphs.retain(|shown| shown.name.is_empty() || shown.ink != moment.ink(lost));
        graphs.push(ghost(("lost answer", index).into(), lost, remark));
    }
    if let Some(sent) = moment
        .sent()
        .filter(|_| trial.is_none())
        .filter(|sent| graphs.iter().all(|shown| shown.ink != moment.ink(sent)))
    {
        graphs.push(ghost("sent".into(), sent, " was sent".to_owned()));
    }
    if let Some(trial) = trial.filter(|trial| !trial.handles.is_empty()) {
        let name =
            format!("trial $f(x) = {}$", moment.numerals.univariate(&trial.message, "x", 20));
        let shown = plain("trial".into(), &trial.message, name);
        graphs.push(Shown {
            ink: Ink::Text,
            dash: Dash::Solid,
            width: 2.4,
            is_current: true,
            ..shown
        });
    }
    graphs
}

fn tags(moment: &Moment) -> Vec<String> {
    let (input, problem) = (moment.input(), &moment.plane.problem);
    let are_assigned = *moment.step != Step::Start && problem.pairs.len() == input.pairs.len();
    match &problem.weights {
        Some(_) if are_assigned => {
            input.design.multiplicities.iter().map(|times| format!("**{times}**")).collect()
        }
        Some(weights) => weights
            .iter()
            .map(|weight| format::decimal_or_fraction(weight).replace("0.", "."))
            .collect(),
        None => Vec::new(),
    }
}
