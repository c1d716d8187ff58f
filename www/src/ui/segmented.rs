//! A row of buttons of which one is pressed.

use yew::prelude::*;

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
