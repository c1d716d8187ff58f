//! An exercise's paragraphs and tables, and the grid whose cells are an answer.

use crate::ui::{focus, markup};
use itertools::Itertools;
use teaching::exercise::{Block, Table};
use web_sys::Element;
use yew::prelude::*;

pub fn blocks(blocks: &[Block]) -> Html {
    let draw = |block: &Block| match block {
        Block::Text(text) => html! { <p>{markup::html(text)}</p> },
        Block::Table(shown) => still_table(shown, &[]),
    };
    blocks.iter().map(draw).collect()
}

/// (a), (b), …
pub fn letter(part: usize) -> String {
    format!("({})", ('a'..='z').nth(part).unwrap_or('z'))
}

pub fn still_table(shown: &Table, boxed: &[usize]) -> Html {
    let cell = |cell, text: &str| html! { <td class={classes!(boxed.contains(&cell).then_some("held"))}>{markup::html(text)}</td> };
    // It may scroll, so the keyboard must reach it.
    html! { <div class="given" tabindex="0" role="group" aria-label="Table">{table(shown, cell)}</div> }
}

/// A formula gives a heading no name, so a screen reader gets it as plain text.
fn label(text: &str) -> Html {
    if !text.contains('$') {
        return markup::html(text);
    }
    html! { <><span aria-hidden="true">{markup::html(text)}</span><span class="unseen">{markup::plain(text)}</span></> }
}

fn table(shown: &Table, cell: impl Fn(usize, &str) -> Html) -> Html {
    let heading = |(column, text): (usize, &String)| match text.as_str() {
        "" => html! { <td class="corner" /> },
        _ => {
            html! { <th scope="col" class={classes!((column == 0).then_some("corner"))}>{label(text)}</th> }
        }
    };
    let row = |(row, texts): (usize, &Vec<String>)| {
        let cells = (row * shown.width()..).zip(texts.iter().skip(1));
        html! {
            <tr>
                <th scope="row">{texts.first().map(|text| label(text))}</th>
                {for cells.map(|(index, text)| cell(index, text))}
            </tr>
        }
    };
    html! {
        <table>
            <thead><tr>{for shown.head.iter().enumerate().map(heading)}</tr></thead>
            <tbody>{for shown.rows.iter().enumerate().map(row)}</tbody>
        </table>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shown: Table,
    pub fixed: Vec<usize>,
    /// The chosen cells' numbers, with commas.
    pub answer: String,
    pub label: String,
    pub on_change: Callback<String>,
}

/// One stop for Tab; the arrows move inside it.
#[component]
pub fn CellPicker(Props { shown, fixed, answer, label, on_change }: &Props) -> Html {
    let (root, current) = (use_node_ref(), use_state_eq(|| 0));
    let chosen: Vec<usize> = answer.split(',').filter_map(|cell| cell.parse().ok()).collect();
    let (width, total) = (shown.width(), shown.width() * shown.rows.len());

    let onkeydown = {
        let (root, from) = (root.clone(), *current);
        move |event: KeyboardEvent| {
            let to = match event.key().as_str() {
                "ArrowLeft" => usize::checked_sub(from, 1),
                "ArrowRight" => Some(from + 1),
                "ArrowUp" => usize::checked_sub(from, width),
                "ArrowDown" => Some(from + width),
                _ => return,
            };
            event.prevent_default();
            event.stop_propagation();
            let selector = format!("[data-cell='{}']", to.filter(|&to| to < total).unwrap_or(from));
            let button =
                root.cast::<Element>().and_then(|root| root.query_selector(&selector).ok()?);
            button.inspect(focus);
        }
    };
    let cell = |cell: usize, text: &str| {
        let (is_fixed, is_chosen) = (fixed.contains(&cell), chosen.contains(&cell));
        let others = chosen.iter().copied().filter(|&other| other != cell);
        let toggled = others.chain((!is_chosen).then_some(cell)).sorted().join(",");
        let shown = match text {
            _ if !is_chosen => text,
            "0" => "1",
            "1" => "0",
            _ => "×",
        };
        let current_cell = current.setter();
        html! {
            <td class={classes!(is_fixed.then_some("held"))}>
                <button
                    type="button"
                    data-cell={cell.to_string()}
                    tabindex={if cell == *current { "0" } else { "-1" }}
                    aria-label={format!("Row {}, column {} {text}", cell / width, cell % width).trim_end().to_owned()}
                    aria-pressed={(is_fixed || is_chosen).to_string()}
                    aria-disabled={is_fixed.then_some("true")}
                    onfocus={move |_| current_cell.set(cell)}
                    onclick={(!is_fixed).then(|| on_change.reform(move |_| toggled.clone()))}
                >
                    {shown}
                </button>
            </td>
        }
    };
    html! {
        <div class="given picker" ref={root} role="group" aria-label={label.clone()} {onkeydown}>{table(shown, cell)}</div>
    }
}
