//! The picture on a lab's card, drawn from its opening example.

mod blocks;
mod points;

use crate::labs::picture::scene;
use crate::model::Lab;
use crate::ui::cell::{self, Marks};
use crate::ui::geometry::{Rect, px};
use crate::ui::{format, svg};
use decodelab::Field;
use decodelab::bounds::asymptotic;
use decodelab::internal::{AnyField, PointsProblem, WordProblem};
use yew::prelude::*;

pub const SIDE: f64 = 224.0;

pub fn thumbnail(lab: &Lab) -> Html {
    let problem = &lab.presets()[0].problem;
    let of_blocks = || blocks::thumbnail(&*problem.get()?);
    let of_points = || Some(points::thumbnail(&*problem.get()?));
    let of_word = || Some(word_thumbnail(lab, &*problem.get()?));
    of_blocks().or_else(of_points).or_else(of_word).unwrap_or_default()
}

fn word_thumbnail(lab: &Lab, word: &WordProblem) -> Html {
    match lab.id {
        "picture" => scribbled(),
        "fields" => products(&word.code.field),
        "reed-solomon" => points::thumbnail(&PointsProblem::of_word(word, word.decoder.clone())),
        "local" => {
            let side = word.code.points.len();
            picture(word, |cell| {
                let is_on_line = cell % side == (2 * (cell / side) + side / 2) % side;
                if is_on_line { Marks::CHANGED } else { Marks::FADED }
            })
        }
        _ if word.sent.is_some() => picture(word, |_| Marks::empty()),
        _ => radii(),
    }
}

fn products(field: &AnyField) -> Html {
    let side = field.size().unwrap_or(1) as usize;
    let pitch = SIDE / side as f64;
    let entry = |cell: usize| {
        let (row, column) = (cell / side, cell % side);
        let product = field.mul(&row.into(), &column.into());
        cell::fitted(
            Rect::new(column as f64 * pitch, row as f64 * pitch, pitch, pitch).inset(1.5),
            &product.to_string(),
            Marks::SETTLED.when(product == field.one()),
        )
    };
    (0..side * side).map(entry).collect()
}

fn scribbled() -> Html {
    const PIXELS: usize = 28;
    let pitch = SIDE / PIXELS as f64;
    let pixel = |(index, [red, green, blue]): (usize, scene::Colour)| {
        let [x, y] = [index % PIXELS, index / PIXELS].map(|steps| px(steps as f64 * pitch));
        html! { <rect {x} {y} width={px(pitch + 0.5)} height={px(pitch + 0.5)} fill={format!("rgb({red} {green} {blue})")} /> }
    };
    html! {
        <>
            {for scene::pixels(PIXELS).into_iter().enumerate().map(pixel)}
            {svg::polyline("scribble", [(24.0, 50.0), (120.0, 22.0), (30.0, 100.0), (200.0, 40.0)])}
        </>
    }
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

/// A grid as it is, and a long row wrapped into one; a short row with its uncertainties standing on it.
fn picture(problem: &WordProblem, emphasis: impl Fn(usize) -> Marks) -> Html {
    let (word, side) = (problem.received(), problem.code.points.len());
    let is_row = problem.code.variables == 1 && side <= 12;
    let side = if problem.code.variables == 1 && !is_row { side.isqrt() + 1 } else { side };
    let codeword = problem.sent.as_ref().and_then(|sent| problem.code.encode(sent).ok());
    let pitch = SIDE / side as f64;
    let draw = |index: usize| {
        let top = if is_row { SIDE - pitch } else { (index / side) as f64 * pitch };
        let rect = Rect::new((index % side) as f64 * pitch, top, pitch, pitch).inset(1.5);
        let height = word.uncertainty(index).to_f64() * (top - 4.0);
        let marks = Marks::WRONG
            .when(codeword.as_ref().is_some_and(|codeword| word.differs(index, codeword)));
        html! {
            <>
                {is_row.then(|| svg::hatched(Rect::new(rect.x + 3.0, top - 3.0 - height, rect.width - 6.0, height)))}
                {cell::fitted(rect, &format::signed(&word.symbols[index]), marks | emphasis(index))}
            </>
        }
    };
    (0..word.symbols.len()).map(draw).collect()
}
