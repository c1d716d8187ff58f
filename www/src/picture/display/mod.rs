//! A picture on the screen: a canvas for its curves, under an SVG for its text and all that is touched.

mod canvas;
mod input;
mod svg;

pub use svg::still;

use super::{Button, Picture, Role, Shape, Size};
use crate::ui::{geometry::px, markup};
use gloo_events::EventListener;
use std::rc::Rc;
use yew::prelude::*;

/// More sentences than this would not be listened to.
const MOST_SAID: usize = 120;

#[derive(Properties)]
pub struct Props {
    pub picture: Rc<Picture>,
    /// The space that it was offered.
    pub room: Size,
    /// While something is dragged, marks follow the pointer at once.
    #[prop_or_default]
    pub is_dragging: bool,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.picture, &other.picture)
            && (self.room, self.is_dragging) == (other.room, other.is_dragging)
    }
}

#[component]
pub fn Display(Props { picture, room, is_dragging }: &Props) -> Html {
    let input = input::use_input(picture);
    let canvas = canvas::use_canvas(picture, &input.root(), *is_dragging);
    let buttons = use_node_ref();
    use_effect({
        let (buttons, area) = (buttons.clone(), picture.buttons_area);
        move || area.place(&buttons)
    });
    // Paper is finer than the canvas, so it gets shapes, unless the picture is made of pixels.
    let has_raster = picture.marks.iter().any(|mark| matches!(mark.shape, Shape::Raster(_)));
    let is_printed = use_printing() && !has_raster;
    let is_editable = picture.cells.as_ref().is_some_and(|cells| cells.editing.is_some());
    let has_grown =
        picture.size.width > room.width + 0.5 || picture.size.height > room.height + 0.5;
    let is_plain = |mark: &&super::Mark| mark.role == Role::Plain && mark.handle.is_none();
    let said = picture.marks.iter().filter(is_plain).filter_map(|mark| mark.says.as_deref());
    html! {
        <>
            <div class={classes!("sheet", has_grown.then_some("grown"))} tabindex={has_grown.then_some("0")}>
                {is_printed.then(|| still(picture, "printed"))}
                <div class="board" hidden={is_printed}>
                    <canvas ref={canvas} aria-hidden="true" />
                    <svg class={classes!("drawing", is_editable.then_some("editable"))} ref={input.root()}
                        width={px(picture.size.width)} height={px(picture.size.height)}
                        viewBox={format!("0 0 {} {}", px(picture.size.width), px(picture.size.height))}
                        role="group" aria-label={markup::plain(&picture.description)}
                        onpointerdown={input.on_pointer()} onpointermove={input.on_pointer()}
                        onpointerup={input.on_pointer()} onpointercancel={input.on_pointer()}
                        onclick={input.on_click()} ondblclick={input.on_double_click()}
                        onkeydown={input.on_key()} onkeyup={input.on_key_up()} onfocusin={input.on_focus()}>
                        {svg::front(picture, input.tab_stop())}
                    </svg>
                    {input.editor()}
                    if !picture.buttons.is_empty() {
                        <div class="picture-buttons" ref={buttons}>{for picture.buttons.iter().map(button)}</div>
                    }
                </div>
                <ul class="unseen">{for said.take(MOST_SAID).map(|words| html! { <li>{markup::plain(words)}</li> })}</ul>
            </div>
            if let Some(alert) = &picture.alert {
                <p class="picture-alert" role="alert">{alert}</p>
            }
        </>
    }
}

#[hook]
fn use_printing() -> bool {
    let is_printing = use_state_eq(|| false);
    use_effect_with(is_printing.setter(), |setter| {
        let listeners = [("beforeprint", true), ("afterprint", false)].map(|(name, is_on)| {
            let setter = setter.clone();
            Some(EventListener::new(web_sys::window()?.as_ref(), name, move |_| setter.set(is_on)))
        });
        move || drop(listeners)
    });
    *is_printing
}

fn button(Button { name, icon, on_click }: &Button) -> Html {
    html! {
        <button class="icon" aria-label={*name} disabled={on_click.is_none()} onclick={on_click.clone().unwrap_or_default().reform(|_| ())}>
            {icon.draw()}
        </button>
    }
}
