//! The table, with the chosen line's graph or the second table beside it.

use super::model::Model;
use super::words;
use crate::model::state::Action;
use crate::ui::cell::Marks;
use crate::ui::editing::Editing;
use crate::ui::geometry::{Rect, Size, px};
use crate::ui::grid::layout::{Layout, Room};
use crate::ui::grid::{Grid, Table};
use crate::ui::plot::{Figure, Plot};
use crate::ui::{format, markup, svg};
use decodelab::Rational;
use decodelab::internal::Received;
use std::rc::Rc;
use teaching::protocol::Truth;
use yew::prelude::*;

/// Whether the table leaves half of the picture free.
fn has_two_halves(model: &Model, size: Size) -> bool {
    model.names.len() <= 2 && !size.is_narrow()
}

/// Otherwise the graph goes in a side panel.
pub fn holds_the_graph(model: &Model, size: Size) -> bool {
    has_two_halves(model, size) && model.pair().is_none()
}

pub fn draw(
    model: &Model,
    size: Size,
    editing: Option<Editing>,
    dispatch: &Callback<Action>,
) -> Html {
    let part = if has_two_halves(model, size) {
        Size { width: (size.width / 2.0).floor(), ..size }
    } else {
        size
    };
    let on_pick = dispatch.reform(|cell: usize| Action::SetOption("cell", cell.to_string()));
    let grid = |title: String,
                word: Rc<Received>,
                marks: Vec<Marks>,
                editing: Option<Editing>,
                counts: Vec<usize>| {
        let code = model.code();
        let table = Rc::new(Table {
            field: code.field.clone(),
            numerals: model.numerals.clone(),
            points: code.points.clone(),
            names: model.names.clone(),
            word,
            marks,
        });
        let (heading, line, cell) = (title.clone(), model.line(), model.cell);
        let room = Room {
            above: 22.0,
            beside_one: if counts.is_empty() { 8.0 } else { 46.0 },
            ..Room::default()
        };
        let decorate =
            Callback::from(move |layout| decoration(&layout, &heading, (&line, cell), &counts));
        html! { <Grid {table} size={part} {room} {title} {decorate} {editing} on_pick={on_pick.clone()} has_player=false /> }
    };

    if let Some((first, second)) = model.pair() {
        let marks: Vec<_> = first
            .codeword
            .iter()
            .zip(&second.codeword)
            .map(|(a, b)| Marks::SETTLED.when(a == b))
            .collect();
        let plain = |values: Vec<Rational>| Rc::new(Received::new(values, Vec::new()));
        if has_two_halves(model, size) {
            let table = |name: &str, of: &Truth, counts| {
                grid(
                    format!("The table of ${name}$"),
                    plain(of.codeword.clone()),
                    marks.clone(),
                    None,
                    counts,
                )
            };
            return html! { <>{table("P", first, Vec::new())}{table("Q", second, model.agreements())}</> };
        }
        let field = &model.code().field;
        let difference = first
            .codeword
            .iter()
            .zip(&second.codeword)
            .map(|(a, b)| decodelab::Field::sub(field, a, b))
            .collect();
        return grid(
            "The table of $P − Q$: 0 where they agree".to_owned(),
            plain(difference),
            marks,
            None,
            model.agreements(),
        );
    }

    let is_wrong =
        |cell| model.truth.is_some_and(|truth| model.word.differs(cell, &truth.codeword));
    let marks =
        (0..model.problem.word.len()).map(|cell| Marks::WRONG.when(is_wrong(cell))).collect();
    let title = if model.truth.is_some() {
        format!("The table of $P({})$", format::variables(&model.names))
    } else {
        "Your table".to_owned()
    };
    html! {
        <>
            {grid(title, model.word.clone(), marks, editing, Vec::new())}
            if holds_the_graph(model, size) {
                <svg class="drawing backdrop" width={px(size.width)} height={px(size.height)}>
                    {svg::linked("line", svg::text("heading", (part.width + 24.0, 9.0), &graph_title(model)))}
                </svg>
                {graph(model, Some(Rect::new(part.width + 8.0, 30.0, size.width - part.width - 8.0, size.height - 30.0)))}
            }
        </>
    }
}

fn decoration(
    layout: &Layout,
    title: &str,
    (line, chosen): (&[usize], usize),
    counts: &[usize],
) -> Html {
    let shown: Vec<_> = line.iter().filter_map(|&cell| layout.cell_area(cell)).collect();
    let slice_of = |cell: &usize| cell / (layout.slice_height() * layout.shape.side);
    let is_in_one_slice = line.first().map(slice_of) == line.last().map(slice_of);
    let bands = match (shown.first(), shown.last()) {
        (Some(first), Some(last)) if is_in_one_slice => {
            vec![Rect::new(first.x, first.y, last.right() - first.x, last.bottom() - first.y)]
        }
        _ => shown,
    };
    let has_counts = layout.is_lone() && !layout.is_heat_map() && !counts.is_empty();
    let cells = layout.slice_area(layout.slices.start);
    let count = |row: usize| {
        Some(svg::sized_text(
            "middle",
            (cells.right() + 24.0, layout.row_area(row)?.center().1),
            15.0,
            &counts.get(row)?.to_string(),
        ))
    };
    html! {
        <>
            {svg::text("heading", (0.0, 9.0), title)}
            {svg::linked("line", bands.into_iter().map(|area| svg::rect("band chosen", area.inset(-1.5), 7.0)).collect())}
            {layout.cell_area(chosen).map(|area| svg::rect("picked", area, 6.0))}
            if has_counts {
                {svg::text("axis middle", (cells.right() + 24.0, cells.y - 10.0), "agree")}
                {for layout.shown_rows().filter_map(count)}
            }
        </>
    }
}

pub fn graph_title(model: &Model) -> String {
    let key = if model.pair().is_some() { ": $P$ in circles, $Q$ in squares" } else { "" };
    format!(
        "{}, against ${}${key}",
        words::line_name(model),
        format::variable(&model.names[model.axis])
    )
}

pub fn graph(model: &Model, area: Option<Rect>) -> Html {
    let (code, line) = (model.code(), model.line());
    let mut figure = Figure::new(&code.field);
    for (ink, of) in [("settled", model.truth), ("proposal", model.other)] {
        if let Some(of) = of {
            let values: Vec<_> = line.iter().map(|&cell| of.codeword[cell].clone()).collect();
            figure.add_graph(ink, &code.points, &values, code.degree);
        }
    }
    for (point, &cell) in code
        .points
        .iter()
        .zip(&line)
        .filter(|(_, cell)| model.pair().is_none() && !model.word.is_erased(**cell))
    {
        let is_wrong = model.truth.is_some_and(|truth| model.word.differs(cell, &truth.codeword));
        figure.dots.push(((point.to_f64(), model.word.symbols[cell].to_f64()), is_wrong));
    }
    html! { <Plot {figure} {area} description={format!("A graph. {}", markup::plain(&graph_title(model)))} /> }
}
