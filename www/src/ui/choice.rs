//! Controls that choose among a few things.

use super::{icons, markup};
use std::ops::RangeInclusive;
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// A row of buttons of which one is pressed.
pub fn segmented<T: Copy + PartialEq + 'static>(
    label: &'static str,
    choices: &[(T, &'static str)],
    current: T,
    on_choose: &Callback<T>,
) -> Html {
    let button = |&(choice, name): &(T, &'static str)| {
        html! { <button type="button" aria-pressed={(choice == current).to_string()} onclick={on_choose.reform(move |_| choice)}>{name}</button> }
    };
    html! { <div class="segmented" role="group" aria-label={label}>{for choices.iter().map(button)}</div> }
}

/// A button that is on or off, and shows which by a tick.
pub fn toggle(label: &'static str, is_on: bool, on_toggle: &Callback<bool>) -> Html {
    let mark = if is_on { icons::TICK } else { icons::BOX };
    html! {
        <button type="button" class="chip toggle" aria-pressed={is_on.to_string()} onclick={on_toggle.reform(move |_| !is_on)}>{mark.draw()}{label}</button>
    }
}

/// A [`dropdown`] as a chip. Its label shows only under More, where there is room.
pub fn dropdown_chip<T: Clone + PartialEq + 'static>(
    label: &'static str,
    choices: Vec<(T, String)>,
    current: &T,
    on_choose: Callback<T>,
) -> Html {
    html! { <label class="captioned"><span>{label}</span>{dropdown("chip", label, choices, current, on_choose)}</label> }
}

/// A [`dropdown`] under its label.
pub fn select<T: Clone + PartialEq + 'static>(
    label: &'static str,
    choices: Vec<(T, String)>,
    current: &T,
    on_choose: Callback<T>,
) -> Html {
    html! { <div class="field"><label><span>{label}</span>{dropdown("", label, choices, current, on_choose)}</label></div> }
}

pub fn dropdown<T: Clone + PartialEq + 'static>(
    class: &'static str,
    label: &'static str,
    choices: Vec<(T, String)>,
    current: &T,
    on_choose: Callback<T>,
) -> Html {
    let option = |(choice, name): &(T, String)| {
        html! { <option key={format!("{name}{}", choice == current)} selected={choice == current}>{name}</option> }
    };
    let options: Html = choices.iter().map(option).collect();
    let onchange = on_choose.filter_reform(move |event: Event| {
        let index = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        Some(choices.get(usize::try_from(index).ok()?)?.0.clone())
    });
    html! { <select {class} aria-label={label} title={label} onchange={move |event| { onchange.emit(event); }}>{options}</select> }
}

/// `caption` is markup that shows the value.
pub fn slider(
    label: String,
    caption: &str,
    range: RangeInclusive<i64>,
    value: i64,
    on_slide: Callback<i64>,
) -> Html {
    let oninput = on_slide.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value_as_number() as i64
    });
    html! {
        <label class="slider">
            <span>{markup::html(caption)}</span>
            <input type="range" aria-label={label} min={range.start().to_string()} max={range.end().to_string()} value={value.to_string()} {oninput} />
        </label>
    }
}

pub fn checkbox(label: &'static str, checked: bool, on_toggle: Callback<bool>) -> Html {
    let onchange = on_toggle
        .reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().checked());
    html! { <label class="tick"><input type="checkbox" {checked} {onchange} />{label}</label> }
}
