//! The masthead's menu: a list of labs under each heading.

use crate::labs::LABS;
use crate::model::Lab;
use crate::ui::popover::Popover;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub current: Option<&'static Lab>,
}

#[component]
pub fn Menu(Props { current }: &Props) -> Html {
    let is_open = use_state_eq(|| false);
    let set_open = use_callback(is_open.setter(), |open, is_open| is_open.set(open));
    let was_open = *is_open;
    let entry = |lab: &&'static Lab| {
        html! {
            <li>
                <a href={lab.href()} title={lab.summary} aria-current={(*current == Some(lab)).then_some("page")} onclick={set_open.reform(|_| false)}>
                    {lab.title}
                </a>
            </li>
        }
    };
    html! {
        <div class="anchor labs">
            <button class="plain" aria-expanded={was_open.to_string()} onclick={set_open.reform(move |_| !was_open)}>{"Labs"}</button>
            <Popover title="Labs" is_open={was_open} on_close={set_open.reform(|()| false)}>
                <div class="families">
                    for (heading, labs) in LABS.by_heading() {
                        <div><p>{heading}</p><ul class="menu" aria-label={heading}>{for labs.iter().map(entry)}</ul></div>
                    }
                </div>
            </Popover>
        </div>
    }
}
