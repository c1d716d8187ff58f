//! The inside of `<decode-lab>`; static/embed.js makes its shadow root.

use crate::client::Loader;
use crate::labs::Lab;
use crate::link;
use crate::shell::Shell;
use crate::state::LabState;
use wasm_bindgen::prelude::*;
use web_sys::{Element, EventTarget};
use yew::prelude::*;

#[wasm_bindgen]
pub struct Widget(AppHandle<Guest>);

#[wasm_bindgen]
impl Widget {
    /// `query` is that of a link to the lab.
    #[wasm_bindgen(constructor)]
    pub fn new(root: Element, loader: Loader, lab: String, query: String) -> Self {
        Self(
            yew::Renderer::with_root_and_props(root.clone(), Props { root, loader, lab, query })
                .render(),
        )
    }

    pub fn destroy(self) {
        self.0.destroy();
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    root: Element,
    loader: Loader,
    lab: String,
    query: String,
}

#[component]
fn Guest(Props { root, loader, lab, query }: &Props) -> Html {
    let on_change = use_callback(loader.clone(), |state: LabState, loader| {
        if state.lab.parts().is_none() {
            loader.hand_over(state.lab.id, &link::query(&state, &link::problem_part(&state)));
        }
    });
    match Lab::find(lab).and_then(|lab| link::read(lab, query, None)) {
        Ok(opening) => {
            html! { <Shell {opening} loader={loader.clone()} input_from={EventTarget::from(root.clone())} {on_change} /> }
        }
        Err(error) => html! { <p class="notice" role="alert">{error.message()}</p> },
    }
}
