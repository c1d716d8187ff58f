//! Mouse, touch and keys on a picture, as edits of its cells and gestures at its handles.

use crate::picture::{Cells, Gesture, Handle, Id, Mark, Picture, Point, Role, Touch};
use crate::ui::editing::{CellInput, Part, number_of, offset_in, use_cell_input};
use gloo_events::{EventListener, EventListenerOptions};
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

/// A press that moves less than this many pixels is a click.
const SLACK: f64 = 4.0;

/// A press that has not ended, with the picture as it was then.
struct Press {
    picture: Rc<Picture>,
    target: Id,
    handle: Option<Handle>,
    cell: Option<usize>,
    start: Point,
    last: Point,
    has_moved: bool,
    /// The cells that it has passed over.
    painted: Vec<usize>,
}

#[derive(Default)]
struct State {
    press: Option<Press>,
    /// After a click, the arrow keys still step the player; after Tab, they move in the picture.
    was_clicked: bool,
    /// The browser follows a press with a click, which the press has already dealt with.
    skips_click: bool,
    wants_focus: Option<usize>,
}

#[derive(Clone)]
pub struct Input {
    picture: Rc<Picture>,
    cell_input: CellInput,
    selected: UseStateHandle<usize>,
    state: Rc<RefCell<State>>,
}

#[hook]
pub fn use_input(picture: &Rc<Picture>) -> Input {
    let cells = picture.cells.as_ref();
    let cell_input =
        use_cell_input(cells.and_then(|cells| {
            Some((cells.editing.clone()?, cells.word.clone(), cells.field.clone()))
        }));
    let (selected, state) = (use_state_eq(|| 0), use_mut_ref(State::default));
    let input = Input { picture: picture.clone(), cell_input, selected, state };

    // `touch-action` holds only for a whole `<svg>`, so a finger on a grip is kept from scrolling here.
    let paints = cells.and_then(|cells| cells.editing.as_ref()?.on_paint.as_ref()).is_some();
    use_effect_with((input.root(), paints), |(root, paints)| {
        let held = if *paints { ".grip, [data-cell]" } else { ".grip" };
        let hold = move |event: &Event| {
            let grip =
                event.target_dyn_into::<Element>().and_then(|target| target.closest(held).ok()?);
            grip.into_iter().for_each(|_| event.prevent_default());
        };
        let options = EventListenerOptions::enable_prevent_default();
        let listener = (root.cast::<Element>())
            .map(|root| EventListener::new_with_options(&root, "touchstart", options, hold));
        move || drop(listener)
    });
    // A press is called off if it ends outside the picture, or if a step takes the picture away.
    use_effect_with((), {
        let input = input.clone();
        move |()| {
            let call_off = move || input.take_press().into_iter().for_each(Press::cancel);
            let listen = |name| {
                let call_off = call_off.clone();
                Some(EventListener::new(web_sys::window()?.as_ref(), name, move |_| call_off()))
            };
            let listeners = ["pointerup", "pointercancel"].map(listen);
            move || {
                drop(listeners);
                call_off();
            }
        }
    });
    use_effect({
        let input = input.clone();
        move || {
            let wanted = input.state.borrow().wants_focus;
            if wanted.is_some_and(|cell| input.cell_input.focus(cell)) {
                input.state.borrow_mut().wants_focus = None;
            }
        }
    });
    input
}

fn cell_of(mark: &Mark) -> Option<usize> {
    if let Role::Cell(cell) = mark.role { Some(cell) } else { None }
}

fn tell(handle: Option<&Handle>, target: Id, touch: Touch) {
    handle.into_iter().for_each(|handle| handle.on_gesture.emit(Gesture { target, touch }));
}

impl Press {
    fn cancel(self) {
        self.paint(true);
        tell(self.handle.as_ref(), self.target, Touch::Cancel);
    }

    fn paint(&self, is_done: bool) -> Option<()> {
        let on_paint = self.picture.cells.as_ref()?.editing.as_ref()?.on_paint.as_ref()?;
        (self.painted.len() > 1).then(|| on_paint.emit((self.painted.clone(), is_done)))
    }

    /// Notes every cell on the way, since a quick stroke sends few events.
    fn pass_over(&mut self, to: Point) {
        let (from, count) = (std::mem::replace(&mut self.last, to), self.painted.len());
        let steps = ((to.0 - from.0).hypot(to.1 - from.1) / 3.0).ceil().max(1.0) as u32;
        for share in (0..=steps).map(|step| f64::from(step) / f64::from(steps)) {
            let at = (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1));
            let is_under =
                |mark: &&Mark| cell_of(mark).is_some() && mark.shape.bounds().contains(at);
            let cell = self.picture.marks.iter().find(is_under).and_then(cell_of);
            self.painted.extend(cell.filter(|cell| !self.painted.contains(cell)));
        }
        (self.painted.len() > count).then(|| self.paint(false));
    }
}

impl Input {
    pub fn root(&self) -> NodeRef {
        self.cell_input.root.clone()
    }

    fn cell_mark(&self, cell: usize) -> Option<&Mark> {
        self.picture.marks.iter().find(|mark| mark.role == Role::Cell(cell))
    }

    /// The one cell that the Tab key lands on.
    pub fn tab_stop(&self) -> Option<usize> {
        self.cell_mark(*self.selected)
            .and_then(cell_of)
            .or_else(|| self.picture.marks.iter().find_map(cell_of))
    }

    fn mark_of(&self, event: &Event) -> Option<&Mark> {
        self.picture.marks.get(number_of(event, "data-mark")?)
    }

    fn listener<E: 'static>(&self, hear: fn(&Self, &E) -> Option<()>) -> Callback<E> {
        let input = self.clone();
        Callback::from(move |event| {
            hear(&input, &event);
        })
    }

    fn pick(&self, cells: &Cells, cell: usize) {
        self.selected.set(cell);
        cells.on_pick.iter().for_each(|on_pick| on_pick.emit(cell));
    }

    fn click_cell(&self, cell: usize, is_shifted: bool) -> Option<()> {
        let cells = self.picture.cells.as_ref()?;
        self.state.borrow_mut().was_clicked = cells.has_player;
        self.pick(cells, cell);
        self.cell_input.click(cell, is_shifted);
        Some(())
    }

    pub fn on_pointer(&self) -> Callback<PointerEvent> {
        self.listener(|input, event: &PointerEvent| {
            let at = offset_in(&input.root(), event).filter(|_| event.is_primary())?;
            match event.type_().as_str() {
                "pointerdown" => input.press(event, at),
                "pointermove" if event.buttons() != 0 => input.drag(at),
                "pointerup" => input.release(event, at),
                _ => input.take_press().map(Press::cancel),
            }
        })
    }

    fn take_press(&self) -> Option<Press> {
        self.state.borrow_mut().press.take()
    }

    fn press(&self, event: &PointerEvent, at: Point) -> Option<()> {
        self.state.borrow_mut().skips_click = false;
        let mark = self.mark_of(event).filter(|_| event.button() == 0)?;
        let (target, handle, cell) = (mark.id, mark.handle.clone(), cell_of(mark));
        let editing = self.picture.cells.as_ref().and_then(|cells| cells.editing.as_ref());
        let paints = cell.and(editing).is_some_and(|editing| editing.on_paint.is_some());
        (handle.is_some() || paints).then_some(())?;
        let element = event.target_dyn_into::<Element>()?.closest("[data-mark]").ok()??;
        element.set_pointer_capture(event.pointer_id()).ok();
        let (picture, painted) = (self.picture.clone(), Vec::from_iter(cell.filter(|_| paints)));
        let press = Press {
            picture,
            target,
            handle: handle.clone(),
            cell,
            start: at,
            last: at,
            has_moved: false,
            painted,
        };
        self.state.replace(State { press: Some(press), was_clicked: true, ..State::default() });
        tell(handle.as_ref(), target, Touch::Press(at));
        Some(())
    }

    fn drag(&self, to: Point) -> Option<()> {
        let mut press = self.take_press()?;
        let (from, target, handle) = (press.start, press.target, press.handle.clone());
        press.has_moved |= (to.0 - from.0).hypot(to.1 - from.1) > SLACK;
        let has_moved = press.has_moved;
        if !press.painted.is_empty() {
            press.pass_over(to);
        }
        self.state.borrow_mut().press = Some(press);
        has_moved.then(|| tell(handle.as_ref(), target, Touch::Drag { from, to }))
    }

    fn release(&self, event: &PointerEvent, at: Point) -> Option<()> {
        let press = self.take_press()?;
        self.state.borrow_mut().skips_click = true;
        let (handle, from) = (press.handle.as_ref(), press.start);
        match press.cell {
            _ if press.paint(true).is_some() => {}
            _ if press.has_moved && handle.is_some() => {
                tell(handle, press.target, Touch::Drop { from, to: at })
            }
            Some(cell) => self.click_cell(cell, event.shift_key())?,
            None => tell(handle, press.target, Touch::Click(at)),
        }
        Some(())
    }

    pub fn on_click(&self) -> Callback<MouseEvent> {
        self.listener(|input, event: &MouseEvent| {
            let is_new = !std::mem::take(&mut input.state.borrow_mut().skips_click);
            let cells = input.picture.cells.as_ref().filter(|_| is_new)?;
            let cell = match input.mark_of(event).map(|mark| mark.role) {
                Some(Role::Cell(cell)) => cell,
                Some(Role::Uncertainty(cell)) => {
                    input.cell_input.start_typing(cell, Part::Uncertainty, None);
                    return None;
                }
                _ => cells.map.as_ref()?.cell_at(offset_in(&input.root(), event)?)?,
            };
            input.click_cell(cell, event.shift_key())
        })
    }

    pub fn on_double_click(&self) -> Callback<MouseEvent> {
        self.listener(|input, event: &MouseEvent| {
            input.mark_of(event).map(|mark| tell(mark.handle.as_ref(), mark.id, Touch::Remove))
        })
    }

    pub fn on_focus(&self) -> Callback<FocusEvent> {
        self.listener(|input, event: &FocusEvent| {
            input.mark_of(event).map(|mark| tell(mark.handle.as_ref(), mark.id, Touch::Focus))
        })
    }

    pub fn on_key_up(&self) -> Callback<KeyboardEvent> {
        self.listener(|input, event: &KeyboardEvent| {
            (event.key() == "Tab").then(|| input.state.borrow_mut().was_clicked = false)
        })
    }

    pub fn on_key(&self) -> Callback<KeyboardEvent> {
        self.listener(|input, event: &KeyboardEvent| {
            let mark = input.mark_of(event)?;
            let arrow = arrow(event).filter(|_| !input.state.borrow().was_clicked);
            let touch = match (cell_of(mark), arrow, event.key().as_str()) {
                // Shift with an arrow moves a cell's point, as a drag does.
                (Some(cell), Some(direction), _) if !event.shift_key() || mark.handle.is_none() => {
                    event.prevent_default();
                    return input.go_to_neighbour(mark, cell, direction);
                }
                (_, Some((right, up)), _) => Touch::Nudge(right, up),
                (Some(cell), ..) => {
                    input.cell_input.press(cell, event);
                    return None;
                }
                (_, _, " " | "Enter") => Touch::Activate,
                (_, _, "Delete" | "Backspace") => Touch::Remove,
                _ => return None,
            };
            event.prevent_default();
            tell(mark.handle.as_ref(), mark.id, touch);
            Some(())
        })
    }

    fn go_to_neighbour(&self, mark: &Mark, cell: usize, (right, up): (f64, f64)) -> Option<()> {
        let (cells, (x, y)) = (self.picture.cells.as_ref()?, mark.shape.bounds().center());
        let ahead = |other: &Mark| {
            let cell = cell_of(other)?;
            let (across, down) = other.shape.bounds().center();
            let (along, aside) =
                ((across - x) * right - (down - y) * up, (across - x) * up + (down - y) * right);
            (along > 0.5).then_some((cell, along + 20.0 * aside.abs()))
        };
        let next = match &cells.map {
            Some(map) => map.reach(cell, (right, up))?,
            None => {
                self.picture.marks.iter().filter_map(ahead).min_by(|a, b| a.1.total_cmp(&b.1))?.0
            }
        };
        self.state.borrow_mut().wants_focus = Some(next);
        self.pick(cells, next);
        Some(())
    }

    /// The box over the cell that is being typed in, if one is.
    pub fn editor(&self) -> Html {
        self.cell_input.editor(|cell, part| {
            let own = self
                .picture
                .marks
                .iter()
                .find(|mark| part == Part::Uncertainty && mark.role == Role::Uncertainty(cell));
            let marked = own.or(self.cell_mark(cell)).map(|mark| mark.shape.bounds());
            marked.or_else(|| self.picture.cells.as_ref()?.map.as_ref()?.area_of(cell))
        })
    }
}

/// One step right and up.
fn arrow(event: &KeyboardEvent) -> Option<(f64, f64)> {
    match event.key().as_str() {
        _ if event.alt_key() => None,
        "ArrowLeft" => Some((-1.0, 0.0)),
        "ArrowRight" => Some((1.0, 0.0)),
        "ArrowUp" => Some((0.0, 1.0)),
        "ArrowDown" => Some((0.0, -1.0)),
        _ => None,
    }
}
