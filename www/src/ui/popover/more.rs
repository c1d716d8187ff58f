//! The button More, and the tray of rarer controls that it opens.

use super::on_press_outside;
use crate::ui::focus;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Says what is in the tray.
    pub title: &'static str,
    pub children: Html,
}

/// A closed tray hides its controls but not their popovers, which Ctrl + V or a refusal may open.
#[component]
pub fn More(Props { title, children }: &Props) -> Html {
    let (root, button, is_open) = (use_node_ref(), use_node_ref(), use_state_eq(|| false));
    let set_open = use_callback(is_open.setter(), |open, is_open| is_open.set(open));
    let was_open = *is_open;
    use_effect_with(was_open, {
        let (root, close) = (root.clone(), set_open.reform(|()| false));
        move |&is_open| {
            let root = root.cast::<Element>().filter(|_| is_open);
            let listener = root.and_then(|root| on_press_outside(root, close));
            move || drop(listener)
        }
    });
    let leave = set_open.reform({
        let button = button.clone();
        move |()| {
            button.cast::<Element>().iter().for_each(focus);
            false
        }
    });
    let onkeydown = {
        let leave = leave.clone();
        move |event: KeyboardEvent| {
            if was_open && event.key() == "Escape" {
                event.prevent_default();
                leave.emit(());
            }
        }
    };
    let onclick = move |event: MouseEvent| {
        let pressed = event.target_unchecked_into::<Element>().closest("button");
        if was_open && pressed.is_ok_and(|pressed| pressed.is_some()) {
            leave.emit(());
        }
    };
    html! {
        <div class="more" ref={root} {onkeydown}>
            <button ref={button} title={*title} aria-expanded={was_open.to_string()} onclick={set_open.reform(move |_| !was_open)}>{"More"}</button>
            <div class={classes!("tray", was_open.then_some("open"))} {onclick}>{children.clone()}</div>
        </div>
    }
}
