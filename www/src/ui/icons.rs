//! Line icons on a 16 × 16 grid.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub struct Icon(&'static str);

pub const LEFT: Icon = Icon("M13 8H3m4-4L3 8l4 4");
pub const RIGHT: Icon = Icon("M3 8h10M9 4l4 4-4 4");
pub const UP: Icon = Icon("M4.5 10 8 6.5 11.5 10");
pub const DOWN: Icon = Icon("M4.5 6.5 8 10l3.5-3.5");
pub const WEST: Icon = Icon("M10 4.5 6.5 8l3.5 3.5");
pub const EAST: Icon = Icon("M6.5 4.5 10 8l-3.5 3.5");
pub const PLUS: Icon = Icon("M3 8h10M8 3v10");
pub const MINUS: Icon = Icon("M3 8h10");
pub const PLAY: Icon = Icon("M4.5 3v10l8-5z");
pub const PAUSE: Icon = Icon("M5.5 3v10m5-10v10");
pub const TICK: Icon = Icon("m3 8.5 3.5 3.5L13 4.5");
pub const BOX: Icon = Icon("M3.5 3.5h9v9h-9z");
pub const EXPAND: Icon = Icon("M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10");
pub const SHRINK: Icon = Icon("M2.5 6H6V2.5m4 0V6h3.5m0 4H10v3.5m-4 0V10H2.5");
pub const CLOSE: Icon = Icon("m3.5 3.5 9 9m0-9-9 9");
pub const UNDO: Icon = Icon("M5.5 3 2.5 6l3 3m-3-3h7a3.5 3.5 0 0 1 0 7H7");
pub const REDO: Icon = Icon("m10.5 3 3 3-3 3m3-3h-7a3.5 3.5 0 0 0 0 7H9");

impl Icon {
    pub fn draw(self) -> Html {
        html! { <svg class="glyph" viewBox="0 0 16 16" aria-hidden="true"><path d={self.0} /></svg> }
    }
}
