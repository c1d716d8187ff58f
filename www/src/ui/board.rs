//! A picture whose word is laid out freely, tile by tile, and can be touched. Tiles glide to new places.

use super::cell::{self, Marks};
use super::editing::{Editing, cell_of, use_cell_input};
use super::geometry::{Rect, Size, px};
use super::numerals::{INTEGERS, Numerals};
use super::svg;
use decodelab::Rational;
use decodelab::internal::{AnyField, Received};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub struct Tile {
    pub area: Rect,
    /// `None` is an erasure.
    pub symbol: Option<u32>,
    pub marks: Marks,
    /// A bit is also told by its shade, so that it shows however small it is.
    pub is_bit: bool,
}

impl Tile {
    pub fn bit(area: Rect, bit: Option<bool>, marks: Marks) -> Self {
        Self { area, symbol: bit.map(u32::from), marks, is_bit: true }
    }

    fn label(&self, numerals: &Numerals) -> String {
        self.symbol.map_or("?".to_owned(), |symbol| {
            if self.is_bit { symbol.to_string() } else { numerals.numbered(symbol) }
        })
    }

    /// With its symbol as an integer.
    pub fn draw(&self) -> Html {
        self.face(&INTEGERS)
    }

    fn face(&self, numerals: &Numerals) -> Html {
        let gap = (self.area.width.min(self.area.height) / 20.0).clamp(0.3, 1.5);
        let face = cell::fitted(
            self.area.inset(gap),
            &self.label(numerals),
            self.marks | Marks::ERASED.when(self.symbol.is_none()),
        );
        if self.is_bit && self.symbol == Some(1) {
            html! { <g class="is-one">{face}</g> }
        } else {
            face
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub tiles: Vec<Tile>,
    /// How far the up and down arrows move.
    pub per_row: usize,
    pub size: Size,
    pub field: AnyField,
    pub numerals: Numerals,
    pub editing: Option<Editing>,
    /// What is drawn behind the tiles, and in front of them.
    pub under: Html,
    #[prop_or_default]
    pub over: Html,
}

#[component]
pub fn Board(
    Props { tiles, per_row, size, field, numerals, editing, under, over }: &Props,
) -> Html {
    let symbols = tiles.iter().map(|tile| Rational::from(tile.symbol.unwrap_or(0))).collect();
    let word = Received::new(
        symbols,
        tiles.iter().map(|tile| u32::from(tile.symbol.is_none()).into()).collect(),
    );
    let (input, selected) = (use_cell_input(editing, &Rc::new(word), field), use_state_eq(|| 0));
    let (count, per_row) = (tiles.len(), *per_row);
    let tab_stop = (*selected).min(count.saturating_sub(1));

    let onclick = {
        let (input, selected) = (input.clone(), selected.setter());
        move |event: MouseEvent| {
            cell_of(&event).into_iter().for_each(|cell| {
                input.note_click();
                selected.set(cell);
                input.click(cell, event.shift_key());
            })
        }
    };
    let onkeydown = {
        let input = input.clone();
        move |event: KeyboardEvent| {
            let Some(cell) = input.arrow(&event, tab_stop, per_row, count) else {
                return input.press(tab_stop, &event);
            };
            selected.set(cell);
            input.focus(cell);
        }
    };
    let tile = |(cell, tile): (usize, &Tile)| {
        let Rect { x, y, width, height } = tile.area;
        html! {
            <g class="gliding" transform={format!("translate({} {})", px(x), px(y))} role="gridcell" data-cell={cell.to_string()}
                aria-label={format!("Place {cell}: {}{}", tile.label(numerals), tile.marks.describe())} tabindex={if cell == tab_stop { "0" } else { "-1" }}>
                {Tile { area: Rect::new(0.0, 0.0, width, height), ..*tile }.face(numerals)}
            </g>
        }
    };
    html! {
        <div class="board">
            <svg class={classes!("drawing", editing.is_some().then_some("editable"))} ref={input.root.clone()}
                width={px(size.width)} height={px(size.height)} {onclick} {onkeydown} onkeyup={input.on_key_up()}>
                <g>{under.clone()}</g>
                if count > 0 {
                    <g role="grid" aria-label="The word"><g role="row">{for tiles.iter().enumerate().map(tile)}</g></g>
                }
                <g class="passive">{over.clone()}</g>
            </svg>
            {input.editor(|cell, _| Some(tiles.get(cell)?.area))}
        </div>
    }
}

/// Equal cells in rows.
#[derive(Clone, Copy)]
pub struct Rows {
    pub first: Rect,
    pub per_row: usize,
}

impl Rows {
    /// Squares of at most this side, as large as fit, with a power of 2 of them in a row.
    pub fn of_squares(area: Rect, count: usize, side: f64) -> Self {
        let side_at = |per_row: usize| {
            (area.width / per_row as f64)
                .min(area.height / count.div_ceil(per_row) as f64)
                .min(side)
        };
        let per_row = (0..=count.max(1).ilog2())
            .map(|power| 1 << power)
            .max_by(|&a, &b| side_at(a).total_cmp(&side_at(b)))
            .unwrap_or(1);
        Self { first: Rect { width: side_at(per_row), height: side_at(per_row), ..area }, per_row }
    }

    pub fn cell(self, index: usize) -> Rect {
        let (across, down) = ((index % self.per_row) as f64, (index / self.per_row) as f64);
        Rect {
            x: self.first.x + across * self.first.width,
            y: self.first.y + down * self.first.height,
            ..self.first
        }
    }
}

/// A caption at the top of an area, and what is left under it.
pub fn captioned(area: Rect, caption: &str) -> (Html, Rect) {
    (
        svg::fitted_text("caption", (area.x, area.y + 9.0), 13.0, area.width, caption),
        Rect::new(area.x, area.y + 22.0, area.width, area.height - 22.0),
    )
}

/// Lines of markup down an area.
pub fn lines(area: Rect, lines: &[String]) -> Html {
    let pitch = (area.height / lines.len().max(1) as f64).min(32.0);
    let line = |(index, text): (usize, &String)| {
        svg::fitted_text(
            "",
            (area.x, area.y + (index as f64 + 0.5) * pitch),
            (pitch * 0.7).min(18.0),
            area.width * 0.94,
            text,
        )
    };
    lines.iter().enumerate().map(line).collect()
}

/// Bars down an area, each with its name over it, its share of the width, and its class.
pub fn bars(area: Rect, bars: &[(String, f64, &'static str)]) -> Html {
    let pitch = (area.height / bars.len().max(1) as f64).min(46.0);
    let bar = |(index, (name, share, class)): (usize, &(String, f64, &'static str))| {
        let top = area.y + index as f64 * pitch;
        let track = Rect::new(area.x, top + pitch * 0.5, area.width, pitch * 0.34);
        html! {
            <>
                {svg::fitted_text("", (area.x, top + pitch * 0.24), (pitch * 0.45).min(14.5), area.width, name)}
                {svg::rect("track", track, 2.0)}
                {svg::rect(class, Rect { width: (track.width * share.clamp(0.0, 1.0)).max(2.0), ..track }, 2.0)}
            </>
        }
    };
    bars.iter().enumerate().map(bar).collect()
}
