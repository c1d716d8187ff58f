//! The main picture: what is left of the word, and beside each row its guess and its candidates.

use super::{NearLinearView, Round};
use crate::ui::cell::{self, Marks};
use crate::ui::geometry::Rect;
use crate::ui::grid::Grid;
use crate::ui::grid::layout::{Layout, Room};
use crate::ui::{format, markup, svg};
use crate::views::Stage;
use crate::views::marks::{mended_marks, wrong_marks};
use decodelab::internal::Received;
use decodelab::internal::codes::product_rm::near_linear::{Kept, Step};
use std::rc::Rc;
use yew::prelude::*;

/// Places for candidates beside a row. A longer list ends in a count of the rest.
const SLOTS: usize = 2;

/// What stands beside one row.
struct Margin {
    /// With its uncertainty.
    guess: Option<(String, f64)>,
    /// Each as its top coefficient and as markup.
    candidates: Vec<(String, String, Marks)>,
}

pub fn draw(view: &NearLinearView, step: &Step, round: Option<&Round>, stage: &Stage) -> Html {
    let (setting, context, size) = (view.setting(), &view.context, stage.size);
    let truth = context.shown_truth(stage);
    let mut marks = wrong_marks(&setting.word, truth);
    let (title, word) = match (step, round) {
        (Step::Finish(Some(found)), _) => {
            marks = mended_marks(&setting.word, &found.codeword, truth, Marks::SETTLED);
            ("The word, mended", Received::new(found.codeword.clone(), Vec::new()))
        }
        (_, Some(round)) if round.index > 0 => {
            ("What is left of the word", setting.word.with_symbols(round.residual.to_vec()))
        }
        _ => ("The word", setting.word.clone()),
    };
    let table = context.grid(setting, Rc::new(word), marks, stage);
    let margins: Vec<_> = round
        .iter()
        .flat_map(|round| (0..round.lists.len()).map(|row| margin(view, round, row, stage)))
        .collect();
    let width = if size.is_narrow() { 78.0 } else { (size.width * 0.48).min(440.0) };
    let decorate = move |layout: Layout| {
        let beside = |row: usize| {
            let line = layout.row_area(row)?;
            Some(Rect {
                x: line.right() + 6.0,
                width: if layout.is_lone() { width - 6.0 } else { 0.0 },
                ..line
            })
        };
        let top = layout
            .shown_rows()
            .next()
            .and_then(beside)
            .filter(|_| layout.is_lone() && !margins.is_empty());
        let rows = layout.shown_rows().filter_map(|row| Some(margins.get(row)?.draw(beside(row)?)));
        html! { <>{top.map(headings)}{for rows}</> }
    };
    // A number typed over what is left would not be the word's own.
    let editing = stage.editing.clone().filter(|editing| {
        editing.tool != crate::ui::editing::Tool::Type || round.is_none_or(|round| round.index == 0)
    });
    html! { <Grid {table} {size} room={Room { beside_one: width, above: 22.0, ..Room::default() }} {title} {decorate} {editing} /> }
}

fn margin(view: &NearLinearView, round: &Round, row: usize, stage: &Stage) -> Margin {
    let candidate = |kept: &Kept| {
        let marks = round.survives(row, kept).map_or(Marks::empty(), |stays| {
            if stays { Marks::SETTLED } else { Marks::ERASED | Marks::FADED }
        });
        let formula = stage.numerals.with_leading(
            &kept.polynomial,
            round.degree,
            view.context.last_name(),
            16,
        );
        (
            stage.numerals.symbol(&round.top(kept)),
            format!(
                "{formula}  {}",
                markup::literal(&format!("({})", format::amount(&kept.distance)))
            ),
            marks,
        )
    };
    let guess = |guesses: &Received| {
        let label = if guesses.is_erased(row) {
            "?".to_owned()
        } else {
            stage.numerals.symbol(&guesses.symbols[row])
        };
        (label, guesses.uncertainty(row).to_f64())
    };
    Margin {
        guess: round.guesses.as_ref().map(guess),
        candidates: round.lists[row].iter().map(candidate).collect(),
    }
}

/// The places of the candidates, and then of the guess.
fn slots(area: Rect) -> (impl Fn(usize) -> Rect, Rect) {
    let guess = (area.width / 3.0).min(54.0);
    let pitch = (area.width - guess) / SLOTS as f64;
    let gap = (area.height / 12.0).min(2.0);
    (
        move |slot| Rect { x: area.x + slot as f64 * pitch, width: pitch, ..area }.inset(gap),
        Rect { x: area.right() - guess, width: guess, ..area }.inset(gap),
    )
}

fn headings(first: Rect) -> Html {
    let (guess, y, is_wide) = (slots(first).1, first.y - 12.0, first.width > 200.0);
    html! {
        <>
            {svg::text("heading", (first.x, y), if is_wide { "Candidates (and their distances)" } else { "List" })}
            {svg::text("heading end", (guess.right(), y), "Guess")}
        </>
    }
}

impl Margin {
    fn draw(&self, area: Rect) -> Html {
        if area.width <= 0.0 {
            return Html::default();
        }
        let ((slot, guess), has_text) = (slots(area), area.height >= 12.0);
        let candidate = |(index, (top, formula, marks)): (usize, &(String, String, Marks))| {
            let (area, rest) = (slot(index), self.candidates.len() - index);
            match () {
                () if !has_text => svg::rect(
                    if marks.contains(Marks::ERASED) { "neutral" } else { "offered" },
                    area,
                    0.0,
                ),
                () if index + 1 == SLOTS && rest > 1 => {
                    cell::fitted(area, &format!("+{rest}"), Marks::empty())
                }
                () if area.width < 90.0 => cell::fitted(area, top, *marks),
                () => {
                    html! { <>{cell::draw(area, "", *marks, 9.0)}{svg::fitted_text("middle", area.center(), 15.0, area.width - 8.0, formula)}</> }
                }
            }
        };
        let guess = self.guess.as_ref().map(|(label, doubt)| match has_text {
            true => html! { <g class="arriving">{cell::fitted(guess, label, Marks::PROPOSED.when(*doubt < 1.0))}{cell::doubt_strip(guess, *doubt)}</g> },
            false => svg::gauge(guess, *doubt),
        });
        html! { <>{for self.candidates.iter().enumerate().take(SLOTS).map(candidate)}{guess}</> }
    }
}
