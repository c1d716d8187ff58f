//! The main picture: what is left of the word, with what each row makes of it alongside.

use super::moment::Moment;
use super::rows::Annotations;
use crate::ui::cell::Marks;
use crate::ui::editing::Editing;
use crate::ui::grid::Grid;
use crate::views::Stage;
use crate::views::marks::{mended_marks, wrong_marks};
use decodelab::Field;
use decodelab::internal::codes::product_rm::kim_kopparty::{Step, Verdict};
use decodelab::internal::{CellEdit, Received};
use std::rc::Rc;
use yew::prelude::*;

pub fn draw(moment: &Moment, stage: &Stage) -> Html {
    let (view, side) = (moment.view, moment.setting().points.len());
    let mut marks = wrong_marks(&view.word, moment.truth());
    let (title, word) = match (moment.step, moment.round) {
        (Step::Finish(Verdict::Accepted(found)), _) => {
            let mended = Marks::CHANGED | Marks::SETTLED;
            marks = mended_marks(&view.word, &found.codeword, moment.truth(), mended);
            (
                "The word, mended".to_owned(),
                Rc::new(Received::new(found.codeword.clone(), Vec::new())),
            )
        }
        (_, Some(round)) if round.index > 0 => {
            (residual_title(moment, stage), round.residual.clone())
        }
        _ => (
            if view.context.is_outermost { "The received word" } else { "The guesses, as a word" }
                .to_owned(),
            view.word.clone(),
        ),
    };
    for (row, fit) in
        moment.rows.iter().enumerate().filter_map(|(index, row)| Some((index, row.fit?)))
    {
        fit.changed.iter().for_each(|column| marks[row * side + column] |= Marks::CHANGED);
    }

    let table = view.context.grid(moment.setting(), word, marks, stage);
    let annotations = Annotations::new(moment, title.clone(), stage.size);
    html! {
        <Grid {table} size={stage.size} room={annotations.room()} {title}
            decorate={Callback::from(move |layout| annotations.draw(&layout))}
            current_row={moment.current_row()} editing={stage.editing.as_ref().map(|editing| on_residual(moment, editing))} />
    }
}

fn residual_title(moment: &Moment, stage: &Stage) -> String {
    let Some(known) = moment.known.filter(|_| !stage.size.is_narrow()) else {
        return "What is left of the word".to_owned();
    };
    let terms = moment.numerals.polynomial(known, &moment.view.context.names, 22);
    let terms = if known.terms().len() > 1 || terms.starts_with('−') {
        format!("({terms})")
    } else {
        terms
    };
    format!("What is left of the word:  $r − {terms}$")
}

/// A value typed over a cell is what that cell should show, so the known terms are added back.
fn on_residual(moment: &Moment, editing: &Editing) -> Editing {
    let Some(round) = moment.round else { return editing.clone() };
    let (field, word, residual) =
        (moment.view.context.field.clone(), moment.view.word.clone(), round.residual.clone());
    let shift = move |(cell, edit): (usize, CellEdit)| match edit {
        CellEdit::Set(Some(value)) => (
            cell,
            CellEdit::Set(Some(
                field.add(&value, &field.sub(&word.symbols[cell], &residual.symbols[cell])),
            )),
        ),
        other => (cell, other),
    };
    Editing { tool: editing.tool, on_edit: editing.on_edit.reform(shift) }
}
