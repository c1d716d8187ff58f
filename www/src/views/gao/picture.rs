//! The main picture: the row, its graph, and the ladder of remainders.

use super::{Moment, ladder};
use crate::ui::cell::Marks;
use crate::ui::geometry::{Rect, Size, px};
use crate::ui::grid::layout::Room;
use crate::ui::grid::{Grid, Table};
use crate::ui::plot::{Figure, Plot, unscaled};
use crate::ui::svg;
use crate::views::{Stage, wrong_marks};
use decodelab::Rational;
use decodelab::internal::gao::Step;
use std::rc::Rc;
use yew::prelude::*;

pub fn draw(moment: &Moment, stage: &Stage) -> Html {
    let (setting, context, size) = (moment.setting(), &moment.view.context, stage.size);
    let (field, points) = (&context.field, &setting.points);
    let values = unscaled(field, &setting.word.symbols, setting.multipliers.as_deref());
    let quotient = moment.quotient.filter(|quotient| quotient.degree() <= Some(setting.degree));
    let proposed: Option<Vec<Rational>> = quotient
        .map(|quotient| points.iter().map(|point| quotient.evaluate(field, point)).collect());

    let mut marks = wrong_marks(&setting.word, moment.truth);
    let mut figure = Figure::new(field);
    for place in moment.kept() {
        figure.dots.push((
            (points[place].to_f64(), values[place].to_f64()),
            marks[place].contains(Marks::WRONG),
        ));
        if proposed.as_ref().is_some_and(|proposed| proposed[place] != values[place]) {
            marks[place] |= Marks::CHANGED;
            figure.verticals.push(points[place].to_f64());
        }
    }
    let caption = match (&proposed, moment.step) {
        (Some(proposed), step) => {
            figure.add_graph(
                if matches!(step, Step::Finish(Some(_))) { "settled" } else { "proposal" },
                points,
                proposed,
                setting.degree,
            );
            if figure.verticals.is_empty() {
                "The graph of $R/E$"
            } else {
                "The graph of $R/E$, and the roots of $E$"
            }
        }
        (None, Step::Interpolate { interpolant, .. }) => {
            let pick = |from: &[Rational]| {
                moment.kept().map(|place| from[place].clone()).collect::<Vec<_>>()
            };
            figure.add_graph(
                "proposal",
                &pick(points),
                &pick(&values),
                interpolant.degree().unwrap_or(0),
            );
            "The graph of $R$, through every point"
        }
        _ => "The symbols, as points",
    };

    let strip = Size {
        width: size.width,
        height: if points.len() as f64 * 28.0 > size.width - 26.0 { 100.0 } else { 72.0 },
    };
    let (top, rest) = (strip.height + 10.0, size.height - strip.height - 10.0);
    let (graph, rungs) = if size.is_narrow() {
        (
            Rect::new(0.0, top, size.width, rest * 0.52),
            Rect::new(4.0, top + rest * 0.52, size.width - 8.0, rest * 0.48),
        )
    } else {
        (
            Rect::new(0.0, top, size.width * 0.5, rest),
            Rect::new(size.width * 0.54, top, size.width * 0.46 - 4.0, rest),
        )
    };
    let description = format!(
        "The {} symbols that are not erased, plotted against {}",
        figure.dots.len(),
        context.last_name()
    );
    let table = Table {
        field: field.clone(),
        points: points.clone(),
        names: context.names.clone(),
        word: moment.view.word.clone(),
        marks,
    };
    html! {
        <>
            <svg class="drawing backdrop" width={px(size.width)} height={px(size.height)}>
                {svg::linked("quotient", svg::text("heading", (0.0, graph.y + 9.0), caption))}
                {ladder::draw(moment, rungs)}
            </svg>
            <Grid table={Rc::new(table)} size={strip} room={Room::default()} title="The row" editing={stage.editing.clone()} />
            <Plot {figure} area={Rect::new(graph.x, graph.y + 18.0, graph.width, graph.height - 18.0)} {description} />
        </>
    }
}
