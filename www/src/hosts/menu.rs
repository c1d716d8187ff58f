//! The masthead's menu: a list of labs under each heading.

use crate::labs::LABS;
use crate::model::Lab;
use crate::ui::{icons, popover::Popover};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub current: Option<&'static Lab>,
}

#[component]
pub fn Menu(Props { current }: &Props) -> Html {
    let open = use_state_eq(|| None);
    let set_open = use_callback(open.setter(), |family, open| open.set(family));
    let family = |(heading, labs): (&'static str, &'static [&'static Lab])| {
        let (is_open, own) = (*open == Some(heading), current.filter(|lab| labs.contains(lab)));
        let entry = |lab: &&'static Lab| {
            html! {
                <li>
                    <a href={format!("#/lab/{}", lab.id)} aria-label={lab.name} aria-current={(own == Some(lab)).then_some("page")}
                        onclick={set_open.reform(|_| None)}>
                        <strong>{lab.name}</strong><span>{lab.summary}</span>
                    </a>
                </li>
            }
        };
        html! {
            <div class="anchor">
                <button class={classes!("plain", own.map(|_| "bold"))} aria-expanded={is_open.to_string()}
                    onclick={set_open.reform(move |_| (!is_open).then_some(heading))}>
                    {heading}{icons::DOWN.draw()}
                </button>
                <Popover title={heading} {is_open} on_close={set_open.reform(|()| None)}><ul class="menu">{for labs.iter().map(entry)}</ul></Popover>
            </div>
        }
    };
    html! { <nav aria-label="Labs">{for LABS.by_heading().map(family)}</nav> }
}
