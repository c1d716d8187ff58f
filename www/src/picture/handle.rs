//! What touching a picture does.

use super::{Id, Point, Rect};
use crate::ui::editing::Editing;
use crate::ui::icons::Icon;
use decodelab::internal::{AnyField, Received};
use std::rc::Rc;
use yew::Callback;

/// Places are in the picture's pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Touch {
    Press(Point),
    /// A press that ended where it began.
    Click(Point),
    Drag {
        from: Point,
        to: Point,
    },
    Drop {
        from: Point,
        to: Point,
    },
    Cancel,
    /// An arrow key: one step right and up.
    Nudge(f64, f64),
    /// Space or Enter.
    Activate,
    /// Delete, or a double click.
    Remove,
    Focus,
}

#[derive(Clone, Copy, Debug)]
pub struct Gesture {
    pub target: Id,
    pub touch: Touch,
}

/// A drag is told to the handle that it began on, so that handle may hold the state at its start.
#[derive(Clone, PartialEq)]
pub struct Handle {
    pub on_gesture: Callback<Gesture>,
    /// Whether a finger drags it. Anywhere else, a finger scrolls the page.
    pub is_grip: bool,
    /// Whether the Tab key stops at it, if it says what it is.
    pub is_tab_stop: bool,
}

impl Handle {
    pub fn grip(on_gesture: impl Fn(Gesture) + 'static) -> Self {
        Self { on_gesture: on_gesture.into(), is_grip: true, is_tab_stop: true }
    }

    pub fn ground(on_gesture: impl Fn(Gesture) + 'static) -> Self {
        Self { is_grip: false, ..Self::grip(on_gesture) }
    }
}

/// For a word of which some cells have no mark: a heat map, or a part under a zoom.
pub trait CellMap {
    fn cell_at(&self, at: Point) -> Option<usize>;

    fn area_of(&self, cell: usize) -> Option<Rect>;

    /// Brings the next cell in a direction into sight, and names it.
    fn reach(&self, cell: usize, direction: (f64, f64)) -> Option<usize>;
}

#[derive(Clone)]
pub struct Cells {
    pub title: String,
    pub word: Rc<Received>,
    pub field: AnyField,
    pub editing: Option<Editing>,
    /// Hears each cell that is clicked or moved to.
    pub on_pick: Option<Callback<usize>>,
    pub map: Option<Rc<dyn CellMap>>,
    /// With no player, the arrow keys move between cells even after a click.
    pub has_player: bool,
}

impl Cells {
    pub fn new(
        title: &str,
        word: Rc<Received>,
        field: &AnyField,
        editing: Option<Editing>,
    ) -> Self {
        let (title, field) = (crate::ui::markup::plain(title), field.clone());
        Self { title, word, field, editing, on_pick: None, map: None, has_player: true }
    }
}

/// Its callbacks are made afresh with each picture.
impl PartialEq for Cells {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// It stands in the picture's lower right corner, and is left out of exports.
#[derive(Clone, PartialEq)]
pub struct Button {
    pub name: &'static str,
    pub icon: Icon,
    /// With none, it is disabled.
    pub on_click: Option<Callback<()>>,
}
