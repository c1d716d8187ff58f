//! The tables of addition and multiplication. Its options are `a`, `b` and `operation`.

use super::ring::{Operation, Ring};
use super::{Exhibit, words};
use crate::ui::cell::{self, Marks};
use crate::ui::choice::{segmented, slider};
use crate::ui::editing::cell_of;
use crate::ui::geometry::{Rect, px};
use crate::ui::svg;
use crate::views::Stage;
use yew::prelude::*;

/// A cell is never smaller, so a large table shows only the part around the chosen one.
const SMALLEST: f64 = 21.0;

pub fn exhibit(ring: &Ring, stage: &Stage) -> Exhibit {
    let size = stage.size;
    let operand = |key, usual: usize| {
        stage
            .state
            .number(key)
            .filter(|&value| value < ring.size)
            .unwrap_or(usual.min(ring.size - 1))
    };
    let (a, b, operation) =
        (operand("a", 2), operand("b", 3), stage.state.choice("operation", &Operation::NAMED));
    let shown: &[Operation] =
        if size.is_narrow() { &[operation] } else { &[Operation::Add, Operation::Multiply] };
    let width = (size.width - 24.0 * (shown.len() - 1) as f64) / shown.len() as f64;
    let draw = |(index, &own): (usize, &Operation)| {
        table(
            ring,
            own,
            (a, b, own == operation),
            Rect::new(index as f64 * (width + 24.0), 0.0, width, size.height),
        )
    };

    let onclick = {
        let (stage, size) = (stage.clone(), ring.size);
        move |event: MouseEvent| {
            if let Some(cell) = cell_of(&event) {
                stage.set_option("operation").emit(if cell < size * size {
                    "plus"
                } else {
                    "times"
                });
                stage.set_option("a").emit(cell / size % size);
                stage.set_option("b").emit(cell % size);
            }
        }
    };
    let choose = |key: &'static str, value: usize| {
        slider(
            format!("The element {key}"),
            &format!("${key} = {}$", ring.label(value)),
            0..=ring.size as i64 - 1,
            value as i64,
            stage.set_option(key),
        )
    };
    let set_operation = stage
        .set_option("operation")
        .reform(|chosen| if chosen == Operation::Add { "plus" } else { "times" });
    Exhibit {
        picture: html! {
            <svg class="drawing editable" width={px(size.width)} height={px(size.height)} {onclick}
                role="img"
                aria-label={format!("The tables of {}. The sliders choose an entry.", ring.name())}>
                {for shown.iter().enumerate().map(draw)}
            </svg>
        },
        legend: vec![
            (Marks::SETTLED.into(), "a sum of 0, or a product of 1"),
            (Marks::WRONG.into(), "0, though neither factor is"),
        ],
        side: words::panels(ring),
        sentence: words::entry(ring, operation, a, b),
        controls: html! {
            <>
                {choose("a", a)}
                {segmented("Operation", &[(Operation::Add, "+"), (Operation::Multiply, "×")], operation, &set_operation)}
                {choose("b", b)}
            </>
        },
    }
}

fn table(
    ring: &Ring,
    operation: Operation,
    (a, b, is_chosen): (usize, usize, bool),
    area: Rect,
) -> Html {
    let side = area.width.min(area.height - 22.0).max(1.0);
    let longest =
        (0..ring.size).map(|element| ring.label(element).chars().count()).max().unwrap_or(1);
    let smallest = SMALLEST.max(6.0 * longest.min(6) as f64);
    let count = ring.size.min(((side / smallest) as usize).saturating_sub(1).max(1));
    let around = |middle: usize| {
        let first = (middle / count * count).min(ring.size - count);
        first..first + count
    };
    let (rows, columns, pitch) = (around(a), around(b), (side / (count + 1) as f64).min(62.0));
    let place = |down: usize, across: usize| {
        Rect::new(area.x + across as f64 * pitch, area.y + 22.0 + down as f64 * pitch, pitch, pitch)
    };
    let (name, sign, neutral, offset) = if operation == Operation::Add {
        ("Addition", "+", 0, 0)
    } else {
        ("Multiplication", "×", 1, ring.size * ring.size)
    };
    let head = |area: Rect, text: &str| {
        svg::fitted_text(
            "muted middle bold",
            area.center(),
            (pitch * 0.55).min(16.0),
            pitch - 2.0,
            text,
        )
    };

    let entry = |(down, row): (usize, usize), (across, column): (usize, usize)| {
        let value = ring.apply(operation, row, column);
        let is_zero_divisor =
            operation == Operation::Multiply && value == 0 && row != 0 && column != 0;
        let marks = Marks::SETTLED.when(value == neutral)
            | Marks::WRONG.when(is_zero_divisor)
            | Marks::CHANGED.when(is_chosen && (row, column) == (a, b));
        html! {
            <g data-cell={(offset + row * ring.size + column).to_string()}>
                {cell::fitted(place(down + 1, across + 1).inset((pitch / 20.0).min(2.0)), &ring.label(value), marks)}
            </g>
        }
    };
    let length = (count + 1) as f64 * pitch;
    let part = if count < ring.size {
        format!(": {count} of its {} rows and columns", ring.size)
    } else {
        String::new()
    };
    html! {
        <g>
            <g>
                if is_chosen {
                    {svg::rect("band", Rect { width: length, ..place(a - rows.start + 1, 0) }, 5.0)}
                    {svg::rect("band", Rect { height: length, ..place(0, b - columns.start + 1) }, 5.0)}
                }
            </g>
            {svg::text("heading", (area.x, 9.0), &format!("{name}{part}"))}
            {head(place(0, 0), sign)}
            {for columns.clone().enumerate().map(|(across, column)| head(place(0, across + 1), &ring.label(column)))}
            {for rows.clone().enumerate().map(|(down, row)| head(place(down + 1, 0), &ring.label(row)))}
            {for rows.enumerate().flat_map(|row| columns.clone().enumerate().map(move |column| entry(row, column)))}
        </g>
    }
}
