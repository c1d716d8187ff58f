//! The home page: what this is, and a card for each lab with a picture of its opening example.

use crate::labs::{LABS, Lab};
use crate::ui::cell::{self, Marks};
use crate::ui::geometry::{Rect, Size, px};
use crate::ui::plane::frame::Frame;
use crate::ui::{format, svg};
use decodelab::bounds::asymptotic;
use decodelab::internal::{PointsProblem, WordProblem};
use yew::prelude::*;

const SIDE: f64 = 224.0;

#[component]
pub fn Home() -> Html {
    html! {
        <div class="home">
            <h1>{"See how errors get corrected"}</h1>
            <p class="lead">
                {"A message becomes the table of a polynomial, and noise spoils some of it. Step through the algorithm that \
                  brings it back: the real decoder, in exact arithmetic, on any word you give it."}
            </p>
            <a class="button primary" href="#/lab/kim-kopparty">{"Decode a grid"}</a>
            <ul class="cards">{for LABS.into_iter().map(card)}</ul>
        </div>
    }
}

fn card(lab: &'static Lab) -> Html {
    html! {
        <li>
            <a class="card" href={format!("#/lab/{}", lab.id)}>
                <svg class="drawing" viewBox={format!("0 0 {0} {0}", px(SIDE))} aria-hidden="true">
                    {thumbnail(lab)}
                </svg>
                <h2>{lab.title}</h2>
                <p>{lab.summary}</p>
            </a>
        </li>
    }
}

fn thumbnail(lab: &Lab) -> Html {
    let problem = &lab.presets()[0].problem;
    match (problem.as_points(), problem.as_word()) {
        (Some(points), _) => scatter(points),
        (_, Some(word)) if word.sent.is_some() => picture(word),
        _ => radii(),
    }
}

fn scatter(problem: &PointsProblem) -> Html {
    let frame = Frame::new(problem, None, Size { width: SIDE, height: SIDE });
    let dot = |(point, pair): (usize, _)| {
        let (x, y) = frame.pixel(pair);
        html! { <circle class="exact graph-0" cx={px(x)} cy={px(y)} r={px(5.0 * problem.weight(point).to_f64().sqrt())} /> }
    };
    problem.pairs.iter().enumerate().map(dot).collect()
}

fn radii() -> Html {
    type Curve = (&'static str, fn(f64) -> f64);
    let curves: [Curve; 3] = [
        ("muted", asymptotic::singleton),
        ("graph-1", |rate| asymptotic::johnson(1.0 - rate)),
        ("settled", asymptotic::half_distance),
    ];
    let line = |(ink, radius): Curve| {
        let rates = (0..=40).map(|step| (f64::from(step) / 40.0).powi(2));
        svg::polyline(
            classes!("series", "thick", ink),
            rates.map(|rate| (rate * SIDE, (1.0 - radius(rate)) * SIDE)),
        )
    };
    curves.into_iter().map(line).collect()
}

/// A grid as it is; a single row with its uncertainties standing on it.
fn picture(problem: &WordProblem) -> Html {
    let (word, side) = (problem.received(), problem.code.points.len());
    let codeword = problem.sent.as_ref().and_then(|sent| problem.code.encode(sent).ok());
    let (pitch, is_row) = (SIDE / side as f64, problem.code.variables == 1);
    let draw = |index: usize| {
        let top = if is_row { SIDE - pitch } else { (index / side) as f64 * pitch };
        let rect = Rect::new((index % side) as f64 * pitch, top, pitch, pitch).inset(1.5);
        let height = word.uncertainty(index).to_f64() * (top - 4.0);
        let marks = Marks::WRONG
            .when(codeword.as_ref().is_some_and(|codeword| word.differs(index, codeword)));
        html! {
            <>
                {is_row.then(|| svg::hatched(Rect::new(rect.x + 3.0, top - 3.0 - height, rect.width - 6.0, height)))}
                {cell::draw(rect, &format::symbol(&word.symbols[index]), marks, cell::type_size(rect, 2))}
            </>
        }
    };
    (0..word.symbols.len()).map(draw).collect()
}
