//! One plan as its reader sees it.

use super::{Plan, PlanProps, Tools, actions::Actions, heading, show::use_show};
use crate::pages::browsing;
use std::rc::Rc;
use yew::prelude::*;

pub fn outline(plan: Plan, tools: Tools) -> Html {
    html! { <Outline plan={Rc::new(plan)} {tools} /> }
}

#[component]
fn Outline(PlanProps { plan, tools }: &PlanProps) -> Html {
    let (show, start_show) = use_show(plan, &tools.loader);
    let edit = use_callback(plan.clone(), |_, plan| browsing::go(&plan.editor_route()));
    html! {
        <>
            {heading(if plan.title.is_empty() { "Untitled lecture" } else { &plan.title })}
            <p>
                {plan.size() + ". The clicker goes forward and back, B blanks the screen, and Esc ends. \
                                The class sees each note above its picture."}
            </p>
            <Actions {plan} exporter={tools.exporter.clone()} start_show={&start_show}>
                <button onclick={edit}>{"Edit a copy"}</button>
            </Actions>
            <ol class="stops">
                for (index, stop) in plan.stops.iter().enumerate() {
                    <li>
                        <span class="clock">{plan.clock(index)}</span>
                        <p>{&stop.note}</p>
                        <div class="stop-tools">
                            <a href={stop.link.clone()}>{stop.lab()}</a>
                            <button class="link" aria-label={format!("Start here, at stop {}", index + 1)} onclick={start_show.reform(move |_| index)}>
                                {"Start here"}
                            </button>
                        </div>
                    </li>
                }
            </ol>
            {show}
        </>
    }
}
