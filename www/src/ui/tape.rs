//! A word in one variable that can be touched, wrapped over as many lines as it needs, with each
//! symbol's point above it and optionally a note beneath.

use super::cell::{self, Marks};
use super::editing::{Editing, cell_of, use_cell_input};
use super::geometry::{Rect, Size, px};
use super::numerals::Numerals;
use super::{format, markup, svg, why::Why};
use decodelab::Rational;
use decodelab::internal::{AnyField, Received};
use std::rc::Rc;
use yew::prelude::*;

const HEADING: f64 = 22.0;
/// The heights of a point, a symbol and a note, where there is room.
const POINT: f64 = 16.0;
const SYMBOL: f64 = 38.0;
const NOTE: f64 = 28.0;

#[derive(Clone, Default, PartialEq)]
pub struct Note {
    pub label: String,
    pub marks: Marks,
    pub why: Why,
}

#[derive(Clone, PartialEq)]
pub struct Strip {
    pub field: AnyField,
    pub numerals: Numerals,
    pub points: Vec<Rational>,
    pub word: Rc<Received>,
    pub marks: Vec<Marks>,
    /// Room is kept for notes wherever there is a list, so that the picture does not jump.
    pub notes: Option<Vec<Option<Note>>>,
    pub current: Option<usize>,
    /// Markup.
    pub title: String,
}

struct Layout {
    per_line: usize,
    pitch: Size,
    /// 1 where all has its full height; below that, the points are left out.
    squeeze: f64,
    lines: usize,
}

impl Strip {
    /// It takes less than half of the picture.
    pub fn height(&self, picture: Size) -> f64 {
        let layout = self.layout(picture);
        HEADING + layout.lines as f64 * layout.pitch.height
    }

    fn layout(&self, picture: Size) -> Layout {
        let (count, most) = (self.points.len(), (picture.height * 0.5 - HEADING).max(1.0));
        let cells = SYMBOL + if self.notes.is_some() { NOTE } else { 0.0 };
        let longest = self
            .word
            .symbols
            .iter()
            .map(|symbol| self.numerals.symbol(symbol).chars().count())
            .max()
            .unwrap_or(1);
        let wanted = 8.0 + 6.0 * longest.clamp(3, 8) as f64;
        let fits = |&lines: &usize| {
            picture.width / count.div_ceil(lines) as f64 >= wanted
                || (lines + 1) as f64 * cells * 0.4 > most
        };
        let per_line = count.div_ceil((1..count).find(fits).unwrap_or(count));
        let lines = count.div_ceil(per_line);
        let height = (most / lines as f64).min(POINT + cells);
        let squeeze = if height < POINT + cells { (height / cells).min(0.99) } else { 1.0 };
        Layout {
            per_line,
            pitch: Size { width: (picture.width / per_line as f64).min(wanted + 40.0), height },
            squeeze,
            lines,
        }
    }
}

impl Layout {
    fn column(&self, place: usize) -> Rect {
        let (across, down) = ((place % self.per_line) as f64, (place / self.per_line) as f64);
        Rect::new(
            across * self.pitch.width,
            HEADING + down * self.pitch.height,
            self.pitch.width,
            self.pitch.height,
        )
    }

    fn symbol(&self, place: usize) -> Rect {
        let column = self.column(place);
        Rect {
            y: column.y + if self.squeeze < 1.0 { 0.0 } else { POINT },
            height: SYMBOL * self.squeeze,
            ..column
        }
    }

    fn note(&self, place: usize) -> Rect {
        let symbol = self.symbol(place);
        Rect { y: symbol.bottom(), height: NOTE * self.squeeze, ..symbol }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub strip: Rc<Strip>,
    /// That of the whole picture, at whose top it stands.
    pub size: Size,
    pub editing: Option<Editing>,
}

#[component]
pub fn Tape(Props { strip, size, editing }: &Props) -> Html {
    let input = use_cell_input(editing, &strip.word, &strip.field);
    let selected = use_state_eq(|| 0);
    let (layout, count) = (strip.layout(*size), strip.points.len());
    let (tab_stop, gap) = (
        (*selected).min(count - 1),
        if layout.pitch.width < 22.0 || layout.squeeze < 0.6 { 0.6 } else { 1.5 },
    );

    let onclick = {
        let (input, selected) = (input.clone(), selected.setter());
        move |event: MouseEvent| {
            if let Some(place) = cell_of(&event) {
                input.note_click();
                selected.set(place);
                input.click(place, event.shift_key());
            }
        }
    };
    let onkeydown = {
        let (input, selected, per_line) = (input.clone(), selected.setter(), layout.per_line);
        move |event: KeyboardEvent| match input.arrow(&event, tab_stop, per_line, count) {
            Some(place) => {
                selected.set(place);
                input.focus(place);
            }
            None => input.press(tab_stop, &event),
        }
    };
    let symbol = |place: usize| {
        let (area, is_erased) = (layout.symbol(place).inset(gap), strip.word.is_erased(place));
        let label = if is_erased {
            "?".to_owned()
        } else {
            strip.numerals.symbol(&strip.word.symbols[place])
        };
        let marks = strip.marks[place] | Marks::ERASED.when(is_erased);
        let name = format!(
            "At {}: {label}{}",
            strip.numerals.exact(&strip.points[place]),
            marks.describe()
        );
        html! {
            <g key={place} role="gridcell" data-cell={place.to_string()} data-link={format!("symbol-{place}")}
                aria-label={name} tabindex={if place == tab_stop { "0" } else { "-1" }}>
                {cell::fitted(area, &label, marks)}
                {cell::doubt_strip(area, strip.word.uncertainty(place).to_f64())}
            </g>
        }
    };
    let point = |place: usize| {
        let column = layout.column(place);
        let label = format::clip(
            strip.numerals.symbol(&strip.points[place]),
            (column.width / 5.5) as usize,
        );
        svg::fitted_text(
            "muted middle",
            (column.center().0, column.y + POINT / 2.0),
            12.5,
            column.width - 4.0,
            &label,
        )
    };
    let note = |(place, note): (usize, &Option<Note>)| {
        note.as_ref().map(|note| {
            note.why.around(cell::fitted(layout.note(place).inset(gap), &note.label, note.marks))
        })
    };
    html! {
        <div class="board">
            <svg class={classes!("drawing", editing.is_some().then_some("editable"))} ref={input.root.clone()}
                width={px(size.width)} height={px(strip.height(*size))} {onclick} {onkeydown} onkeyup={input.on_key_up()}>
                <g>{strip.current.map(|place| svg::rect("band chosen", layout.column(place), 5.0))}</g>
                {svg::fitted_text("caption", (0.0, 9.0), 13.0, size.width, &strip.title)}
                <g aria-hidden="true">{for (0..count).filter(|_| layout.squeeze == 1.0).map(point)}</g>
                <g role="grid" aria-label={markup::plain(&strip.title)}><g role="row">{for (0..count).map(symbol)}</g></g>
                <g>{for strip.notes.iter().flatten().enumerate().filter_map(note)}</g>
            </svg>
            {input.editor(|place, _| Some(layout.symbol(place)))}
        </div>
    }
}
