//! The main picture: the grid with a line through the cell, and beside it that line or all of them.

use super::moment::Moment;
use super::survey;
use crate::model::state::{Action, LabState};
use crate::ui::cell::Marks;
use crate::ui::editing::Tool;
use crate::ui::geometry::{Rect, Size, px};
use crate::ui::grid::Grid;
use crate::ui::grid::layout::{Layout, Room};
use crate::ui::plot::{Figure, Plot};
use crate::ui::svg;
use crate::views::marks::wrong_marks;
use decodelab::Rational;
use decodelab::internal::codes::product_rm::local::{Reading, Step};
use std::rc::Rc;
use yew::prelude::*;

pub fn draw(moment: &Moment) -> Html {
    let (setting, context, size) = (moment.setting(), &moment.view.context, moment.stage.size);
    let (side, center, line) = (setting.points.len(), moment.cell(), moment.line());
    let mut marks = wrong_marks(&setting.word, moment.truth);
    for (cell, marks) in marks.iter_mut().enumerate().filter(|(cell, _)| *cell != center) {
        let is_on_line = line.is_some_and(|line| line.cells.contains(&cell));
        let is_faded = match moment.survey() {
            Some((window, _)) => {
                !window.contains(&(cell / side)) || !window.contains(&(cell % side))
            }
            None => line.is_some() && !is_on_line,
        };
        *marks |= Marks::CHANGED.when(is_on_line) | Marks::FADED.when(is_faded);
    }
    let table = context.grid(setting, Rc::new(setting.word.clone()), marks, moment.stage);

    let (part, beside) = if size.is_narrow() {
        let part = Size {
            height: (size.height
                * if matches!(moment.step, Step::Start | Step::Draw(_)) { 1.0 } else { 0.7 })
            .floor(),
            ..size
        };
        (part, Rect::new(0.0, part.height, size.width, size.height - part.height))
    } else {
        let part = Size { width: (size.width * 0.54).min(size.height + 30.0).floor(), ..size };
        (part, Rect::new(part.width + 14.0, 0.0, size.width - part.width - 14.0, size.height))
    };
    let ring = move |layout: Layout| {
        layout
            .cell_area(center)
            .map(|area| svg::rect("picked", area.inset(-2.5), 6.0))
            .unwrap_or_default()
    };
    let (shapes, plot) = match (moment.survey(), line) {
        _ if beside.height == 0.0 => (Html::default(), None),
        (Some((_, lines)), _) => (survey::draw(moment, lines, beside), None),
        (_, Some(line)) => (
            svg::text(
                "heading",
                (beside.x, beside.y + 9.0),
                "The line, against $t$; the cell is at $t = 0$",
            ),
            Some(plot(moment, line, beside)),
        ),
        _ => (
            svg::fitted_text(
                "muted middle",
                beside.center(),
                15.0,
                beside.width,
                "Pick any cell. Aim draws a line through it.",
            ),
            None,
        ),
    };
    html! {
        <>
            <svg class="drawing backdrop" width={px(size.width)} height={px(size.height)}>{shapes}</svg>
            <Grid {table} size={part} room={Room::default()} title="The word" decorate={ring} editing={moment.stage.editing.clone()} on_pick={pick(moment)} />
            {plot}
        </>
    }
}

fn plot(moment: &Moment, line: &Reading, area: Rect) -> Html {
    let (field, word) = (&moment.view.context.field, &moment.setting().word);
    let mut figure = Figure::new(field);
    let dot = |(time, &cell): (&Rational, &usize)| {
        (!word.is_erased(cell)).then(|| {
            (
                (time.to_f64(), word.symbols[cell].to_f64()),
                moment.truth.is_some_and(|truth| word.differs(cell, truth)),
            )
        })
    };
    figure.dots = line.times.iter().zip(&line.cells).filter_map(dot).collect();
    figure.verticals.push(0.0);
    if let Some(fit) = &line.fit {
        let times = [&[Rational::ZERO], &line.times[..]].concat();
        figure.add_graph(
            "proposal",
            &times,
            &times.iter().map(|time| fit.evaluate(field, time)).collect::<Vec<_>>(),
            moment.setting().degree,
        );
    }
    let description = format!("The {} other symbols on the line", figure.dots.len());
    html! { <Plot {figure} area={Rect::new(area.x, area.y + 18.0, area.width, area.height - 18.0)} {description} /> }
}

fn pick(moment: &Moment) -> Callback<usize> {
    let (stage, center) = (moment.stage.clone(), moment.cell());
    let tool = moment.stage.editing.as_ref().map_or(Tool::Pick, |editing| editing.tool);
    Callback::from(move |cell: usize| match tool {
        Tool::Pick => stage.set_option("cell").emit(cell),
        Tool::Aim if cell != center => {
            let mut next = LabState {
                cursor: "line=1/draw".parse().unwrap_or_default(),
                ..stage.state.clone()
            };
            next.options.insert("through".to_owned(), cell.to_string());
            stage.dispatch.emit(Action::Open(next));
        }
        _ => {}
    })
}
