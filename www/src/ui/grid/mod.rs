//! A word on S^m that can be touched: numbers while they fit, and a zoomable heat map when not.

pub mod cells;
mod heat;
pub mod layout;

use super::cell::Marks;
use super::editing::{Editing, cell_of, offset_in, use_cell_input};
use super::geometry::{Size, px};
use super::numerals::Numerals;
use super::{format, icons, markup};
use decodelab::Rational;
use decodelab::internal::{AnyField, Received, Shape};
use heat::HeatMap;
use itertools::Itertools;
use layout::{Layout, Plan, Room};
use std::rc::Rc;
use yew::prelude::*;

/// The height of the line under a grid that holds the zoom buttons.
pub const ZOOM_BAR: f64 = 30.0;

#[derive(PartialEq, Eq)]
pub struct Table {
    pub field: AnyField,
    pub numerals: Numerals,
    pub points: Vec<Rational>,
    /// One for each variable.
    pub names: Vec<String>,
    pub word: Rc<Received>,
    /// One for each cell, or none. Erasures are marked from the word.
    pub marks: Vec<Marks>,
}

impl Table {
    pub fn shape(&self) -> Shape {
        Shape { side: self.points.len(), variables: self.names.len() }
    }

    fn marks_at(&self, cell: usize) -> Marks {
        self.marks.get(cell).copied().unwrap_or_default()
            | Marks::ERASED.when(self.word.is_erased(cell))
    }

    /// "x = 1, y = 4", for the first `count` coordinates of a cell.
    fn coordinates(&self, cell: usize, count: usize) -> String {
        let pairs = self.names.iter().zip(self.shape().coordinates(cell)).take(count);
        pairs
            .map(|(name, index)| {
                format!(
                    "{} = {}",
                    format::variable(name),
                    self.numerals.symbol(&self.points[index])
                )
            })
            .join(", ")
    }

    fn place_name(&self, cell: usize) -> String {
        self.coordinates(cell, self.names.len())
    }

    pub fn slice_name(&self, slice: usize) -> String {
        format!(
            "${}$",
            self.coordinates(slice * self.points.len().pow(2), self.names.len().saturating_sub(2))
        )
    }

    pub fn plan(&self, size: Size, room: Room) -> Plan {
        // A sample is enough to choose a type size; a longer symbol is cut short.
        let longest = |values: &[Rational]| {
            values
                .iter()
                .take(1024)
                .map(|value| self.numerals.symbol(value).chars().count())
                .max()
                .unwrap_or(1)
        };
        let symbol_length = match decodelab::Field::size(&self.field) {
            Some(size) => self
                .numerals
                .symbol(&(size as usize - 1).into())
                .chars()
                .count()
                .max(longest(&self.word.symbols))
                .min(10),
            None => longest(&self.word.symbols),
        };
        Plan { shape: self.shape(), size, room, symbol_length, point_length: longest(&self.points) }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub table: Rc<Table>,
    pub size: Size,
    pub room: Room,
    /// What the word is, as markup.
    pub title: AttrValue,
    /// Draws what stands behind and beside the cells.
    #[prop_or_default]
    pub decorate: Option<Callback<Layout, Html>>,
    /// A zoomed view follows this row.
    #[prop_or_default]
    pub current_row: Option<usize>,
    #[prop_or_default]
    pub editing: Option<Editing>,
    /// Hears each cell that is clicked or moved to.
    #[prop_or_default]
    pub on_pick: Option<Callback<usize>>,
    /// With no player, the arrow keys move between cells even after a click.
    #[prop_or(true)]
    pub has_player: bool,
}

#[component]
pub fn Grid(props: &Props) -> Html {
    let Props { table, size, .. } = props;
    let input = use_cell_input(&props.editing, &table.word, &table.field);
    let (side, last_cell) = (table.points.len(), table.word.symbols.len() - 1);
    let zoom = use_state(|| 0);
    // The cell in the middle of a zoomed view, and the row that was current when it was chosen.
    let center = use_state(|| (0, None));
    let selected = use_state_eq(|| 0);
    let wants_focus = use_mut_ref(|| None);

    let mut plan = table.plan(*size, props.room);
    let can_zoom = plan.deepest_zoom() > 0;
    plan.room.below = plan.room.below.max(if can_zoom { ZOOM_BAR } else { 0.0 });
    let (deepest, current_row) = (plan.deepest_zoom(), props.current_row);
    let middle = current_row
        .filter(|_| current_row != center.1)
        .map_or(center.0, |row| row * side + center.0 % side)
        .min(last_cell);
    let level = (*zoom).min(deepest);
    let layout = plan.layout(level, middle);
    let look_at = Callback::from({
        let center = center.setter();
        move |cell: usize| center.set((cell, current_row))
    });

    use_effect({
        let (input, wants_focus) = (input.clone(), wants_focus.clone());
        move || wants_focus.take().into_iter().for_each(|cell| input.focus(cell))
    });
    let pick = Callback::from({
        let (selected, on_pick) = (selected.setter(), props.on_pick.clone());
        move |cell| {
            selected.set(cell);
            on_pick.iter().for_each(|on_pick| on_pick.emit(cell));
        }
    });
    let onclick = {
        let (input, layout, pick, has_player) =
            (input.clone(), layout.clone(), pick.clone(), props.has_player);
        move |event: MouseEvent| {
            if let Some(cell) =
                cell_of(&event).or_else(|| layout.cell_at(offset_in(&input.root, &event)?))
            {
                has_player.then(|| input.note_click());
                pick.emit(cell);
                input.click(cell, event.shift_key());
            }
        }
    };
    let tab_stop = Some(*selected).filter(|&cell| layout.cell_area(cell).is_some());
    let tab_stop = tab_stop
        .or_else(|| Some(layout.shown_rows().next()? * side + layout.columns.start))
        .unwrap_or(0);
    let onkeydown = {
        let (input, layout, look_at) = (input.clone(), layout.clone(), look_at.clone());
        move |event: KeyboardEvent| {
            let Some(cell) = input.arrow(&event, tab_stop, side, last_cell + 1) else {
                return input.press(tab_stop, &event);
            };
            wants_focus.replace((cell != tab_stop).then_some(cell));
            pick.emit(cell);
            layout.cell_area(cell).is_none().then(|| look_at.emit(cell));
        }
    };

    let name = markup::plain(&props.title);
    let set_zoom = Callback::from({
        let (zoom, look_at) = (zoom.setter(), look_at.clone());
        let target =
            if level == 0 && current_row.is_none() { (*selected).min(last_cell) } else { middle };
        move |level| {
            zoom.set(level);
            look_at.emit(target);
        }
    });
    html! {
        <div class="board">
            if layout.is_heat_map() {
                <HeatMap table={table.clone()} layout={layout.clone()} />
            }
            <svg class={classes!("drawing", props.editing.is_some().then_some("editable"), layout.is_heat_map().then_some("over-heat-map"))}
                ref={input.root.clone()} width={px(size.width)} height={px(size.height)} {onclick} {onkeydown} onkeyup={input.on_key_up()}>
                <g>{props.decorate.as_ref().map(|decorate| decorate.emit(layout.clone()))}</g>
                <g aria-hidden="true">{cells::labels(table, &layout)}</g>
                if layout.is_heat_map() {
                    <g role="img" aria-label={format!("{name}: a heat map of {} cells. Zoom in to read them.", last_cell + 1)} />
                } else {
                    <g role="grid" aria-label={name}>{cells::cells(table, &layout, plan.symbol_length, tab_stop)}</g>
                }
            </svg>
            {input.editor(|cell, _| layout.cell_area(cell))}
            if can_zoom {
                {zoom_bar(table, &layout, (level, deepest), &set_zoom, &look_at)}
            }
        </div>
    }
}

fn zoom_bar(
    table: &Table,
    layout: &Layout,
    (level, deepest): (u32, u32),
    set_zoom: &Callback<u32>,
    look_at: &Callback<usize>,
) -> Html {
    let (side, rows) = (layout.shape.side, layout.shape.cells() / layout.shape.side);
    let (top, reach) =
        (layout.slices.start * layout.slice_height() + layout.rows.start, layout.columns.len());
    let (row, column) = (top + layout.rows.len() / 2, layout.columns.start + reach / 2);
    let pans = [
        (
            "Look left",
            icons::WEST,
            (layout.columns.start > 0).then(|| row * side + column.saturating_sub(reach)),
        ),
        ("Look up", icons::UP, (top > 0).then(|| row.saturating_sub(reach) * side + column)),
        (
            "Look down",
            icons::DOWN,
            (top + layout.rows.len() < rows).then(|| (row + reach).min(rows - 1) * side + column),
        ),
        (
            "Look right",
            icons::EAST,
            (layout.columns.end < side).then(|| row * side + (column + reach).min(side - 1)),
        ),
    ];
    let pan = |(name, icon, target): (&'static str, icons::Icon, Option<usize>)| {
        let onclick = look_at.reform(move |_| target.unwrap_or(0));
        html! { <button class="icon" aria-label={name} disabled={target.is_none()} {onclick}>{icon.draw()}</button> }
    };
    let zoom_out = set_zoom.reform(move |_| level.saturating_sub(1));
    html! {
        <div class="zoom">
            if level > 0 {
                {(layout.shape.variables > 2).then(|| html! { <span>{markup::html(&table.slice_name(layout.slices.start))}</span> })}
                {for pans.map(pan)}
            }
            <button class="icon" aria-label="Zoom out" disabled={level == 0} onclick={zoom_out}>{icons::MINUS.draw()}</button>
            <button class="icon" aria-label="Zoom in" disabled={level == deepest} onclick={set_zoom.reform(move |_| level + 1)}>{icons::PLUS.draw()}</button>
        </div>
    }
}
