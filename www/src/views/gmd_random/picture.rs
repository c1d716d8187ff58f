//! The main picture: the word, and beneath it each symbol's uncertainty as a column that its draw hits or misses.

use super::GmdRandomView;
use crate::ui::cell::Marks;
use crate::ui::geometry::{Rect, px};
use crate::ui::tape::Note;
use crate::ui::{format, svg};
use crate::views::{Stage, row::Row};
use decodelab::internal::codes::rs::gmd_random::{PARTS, Step};
use decodelab::internal::trace::Position;
use yew::prelude::*;

pub fn draw(view: &GmdRandomView, at: Position, stage: &Stage) -> Html {
    let (setting, draws) = (&view.recording.input, view.draws(at));
    let (word, mut row) = (&setting.word, Row::new(setting, &view.context, stage));
    match (view.recording.step(at), view.candidate(at)) {
        (Some(Step::Finish(_)), Some(found)) => row.mend(found, view.context.shown_truth(stage)),
        (_, Some(found)) => {
            row.annotate("the candidate", |place| {
                Some(Note {
                    label: stage.numerals.symbol(&found.codeword[place]),
                    marks: Marks::PROPOSED,
                    ..Note::default()
                })
            });
            (0..word.symbols.len()).for_each(|place| {
                row.strip.marks[place] |= Marks::CHANGED.when(word.differs(place, &found.codeword))
            });
        }
        _ => {}
    }
    draws
        .iter()
        .flat_map(|(_, erased)| *erased)
        .for_each(|&place| row.strip.marks[place] |= Marks::ERASED);

    let rest = row.rest();
    let pitch = (rest.width / word.symbols.len() as f64).min(66.0);
    let plot = Rect::new(
        0.0,
        rest.y + 34.0,
        pitch * word.symbols.len() as f64,
        (rest.height - 58.0).max(1.0),
    );
    let column = |place: usize| {
        let (middle, doubt) = ((place as f64 + 0.5) * pitch, word.uncertainty(place));
        let height = doubt.to_f64() * plot.height;
        let bar = Rect::new(middle - pitch * 0.32, plot.bottom() - height, pitch * 0.64, height);
        let dot = draws.map(|(draws, erased)| {
            let y = plot.bottom() - plot.height * f64::from(draws[place]) / f64::from(PARTS);
            let ink = if erased.contains(&place) { "exact graph-0" } else { "joint" };
            html! { <circle class={classes!("arriving", ink)} cx={px(middle)} cy={px(y)} r={px((pitch / 4.0).clamp(1.5, 7.0))} /> }
        });
        let label = (pitch >= 20.0).then(|| {
            svg::fitted_text(
                "middle",
                (middle, plot.bottom() + 14.0),
                14.0,
                pitch - 2.0,
                &format::amount(&doubt),
            )
        });
        html! { <>{if bar.width >= 6.0 { svg::hatched(bar) } else { svg::rect("neutral", bar, 0.0) }}{dot}{label}</> }
    };
    let heading = if draws.is_some() {
        "A draw that lands in a column erases its symbol"
    } else {
        "How unsure each symbol is, from 0 to 1"
    };
    let shapes = html! {
        <>
            {svg::fitted_text("caption", (0.0, rest.y + 12.0), 13.0, rest.width, heading)}
            {for [plot.y, plot.bottom()].map(|y| svg::line("rule", (0.0, y), (plot.right(), y)))}
            {for (0..word.symbols.len()).map(column)}
        </>
    };
    row.draw(shapes, Html::default(), None)
}
