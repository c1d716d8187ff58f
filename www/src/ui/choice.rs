//! Controls that choose among a few things.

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

pub fn select<T: Clone + PartialEq + 'static>(
    label: &'static str,
    choices: Vec<(T, String)>,
    current: &T,
    on_choose: Callback<T>,
) -> Html {
    let options: Html = choices.iter().map(|(choice, name)| html! { <option key={name.as_str()} selected={choice == current}>{name}</option> }).collect();
    let onchange = on_choose.filter_reform(move |event: Event| {
        let index = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        Some(choices.get(usize::try_from(index).ok()?)?.0.clone())
    });
    html! {
        <div class="field">
            <label><span>{label}</span><select aria-label={label} onchange={move |event| { onchange.emit(event); }}>{options}</select></label>
        </div>
    }
}

pub fn checkbox(label: &'static str, checked: bool, on_toggle: Callback<bool>) -> Html {
    let onchange = on_toggle
        .reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().checked());
    html! { <label class="tick"><input type="checkbox" {checked} {onchange} />{label}</label> }
}
