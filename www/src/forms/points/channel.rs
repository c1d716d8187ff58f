//! The editor that draws a reliability matrix from a noisy channel.

use super::FormProps;
use crate::forms::field::remark;
use crate::model::engine::new_seed;
use crate::ui::choice::segmented;
use yew::prelude::*;

#[component]
pub fn ChannelForm(FormProps { problem, apply, .. }: &FormProps) -> Html {
    let noise = use_state(|| 7);
    let error = use_state_eq(|| None::<String>);
    let send = {
        let (problem, apply, noise, error) =
            (problem.clone(), apply.clone(), *noise, error.setter());
        move |_| {
            error.set(
                problem
                    .through_channel(noise, new_seed())
                    .and_then(|changed| apply.emit((changed, true)))
                    .err()
                    .map(|error| error.to_string()),
            )
        }
    };
    let levels = [(4, "Quiet"), (7, "Noisy"), (10, "Loud"), (15, "Deafening")];
    html! {
        <div class="form">
            <p class="hint">{"Each symbol of a random message is sent as a level, and arrives shifted. The weights are how likely each level then is."}</p>
            {segmented("Noise", &levels, *noise, &Callback::from(move |level| noise.set(level)))}
            {remark(error.as_deref(), None)}
            <div class="actions"><button class="primary" onclick={send}>{"Send a message"}</button></div>
        </div>
    }
}
