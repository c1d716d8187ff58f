//! The main picture: the grid with a line through the cell, and beside it that line or all of them.

use super::moment::Moment;
use super::survey;
use crate::figures::grid::layout::Room;
use crate::figures::plot::{Dot, Plot};
use crate::model::state::{Action, LabState};
use crate::picture::{Ink, Marks, Picture, Rect};
use crate::ui::editing::Tool;
use crate::views::marks::wrong_marks;
use decodelab::Rational;
use decodelab::internal::codes::product_rm::local::{Reading, Step};
use std::rc::Rc;
use yew::prelude::*;

pub fn draw(moment: &Moment) -> Picture {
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
    let table = context.table(
        setting,
        "The word".to_owned(),
        Rc::new(setting.word.clone()),
        marks,
        moment.stage,
    );
    let mut picture = Picture::new(size, "The word, and a line through the chosen cell");
    let (main, beside) = match size.is_narrow() {
        true => (
            size.whole(),
            Rect::new(
                0.0,
                size.height + 6.0,
                size.width,
                if line.is_some() || moment.survey().is_some() { 220.0 } else { 0.0 },
            ),
        ),
        false => size.whole().cut_across((size.width * 0.54).min(size.height + 30.0).floor(), 14.0),
    };
    picture.size.height = size.height.max(beside.bottom() - 6.0);
    let layout = table.draw(&mut picture, main.size(), Room::default(), None, moment.stage);
    picture.cells.iter_mut().for_each(|cells| cells.on_pick = Some(pick(moment)));
    layout.cell_area(center).map(|area| picture.ring("chosen cell", area));
    match (moment.survey(), line) {
        (Some((_, lines)), _) => survey::draw(&mut picture, moment, lines, beside),
        (_, Some(line)) => draw_line(&mut picture, moment, line, beside),
        _ if size.is_narrow() => {}
        _ => {
            picture.paragraph(
                "hint",
                beside.below(beside.height / 2.0),
                "Pick any cell. Aim draws a line through it.",
                |line| line.ink(Ink::Muted).middle(),
            );
        }
    }
    picture
}

fn draw_line(picture: &mut Picture, moment: &Moment, line: &Reading, area: Rect) {
    let (field, word) = (&moment.view.context.field, &moment.setting().word);
    let mut plot = Plot::new(field, "t");
    let dot = |(time, &cell): (&Rational, &usize)| {
        let is_wrong = moment.truth.is_some_and(|truth| word.differs(cell, truth));
        (!word.is_erased(cell)).then(|| Dot {
            at: (time.to_f64(), word.symbols[cell].to_f64()),
            is_wrong,
            cell,
        })
    };
    plot.dots = line.times.iter().zip(&line.cells).filter_map(dot).collect();
    plot.verticals.push(0.0);
    if let Some(fit) = &line.fit {
        let times = [&[Rational::ZERO], &line.times[..]].concat();
        plot.add_graph(
            Ink::Proposal,
            fit,
            &times,
            &times.iter().map(|time| fit.evaluate(field, time)).collect::<Vec<_>>(),
        );
    }
    let caption = match (moment.step, &line.fit) {
        (Step::Decode(_), None) => "[wrong:The line does not decode]",
        _ => "The line, with the cell at $t = 0$",
    };
    plot.draw(picture, area, caption, moment.stage);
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
