//! The inside of `<decode-lab>`; static/embed.js makes its shadow root.

use crate::labs::Lab;
use crate::shell::Shell;
use crate::state::LabState;
use decodelab::Result;
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::prelude::*;

#[wasm_bindgen]
pub struct Widget {
    handle: AppHandle<Guest>,
    props: Props,
}

#[wasm_bindgen]
impl Widget {
    #[wasm_bindgen(constructor)]
    pub fn new(
        root: Element,
        new_engine: js_sys::Function,
        lab: Option<String>,
        preset: Option<String>,
    ) -> Self {
        let props = Props { root: root.clone(), new_engine, lab, preset };
        Self { handle: yew::Renderer::with_root_and_props(root, props.clone()).render(), props }
    }

    pub fn update(&mut self, lab: Option<String>, preset: Option<String>) {
        self.handle.update(Props { lab, preset, ..self.props.clone() });
    }

    pub fn destroy(self) {
        self.handle.destroy();
    }
}

#[derive(Clone, PartialEq, Properties)]
struct Props {
    root: Element,
    new_engine: js_sys::Function,
    lab: Option<String>,
    preset: Option<String>,
}

#[component]
fn Guest(props: &Props) -> Html {
    match opening(props) {
        // The key starts the lab afresh when an attribute changes.
        Ok(opening) => html! {
            <>
                <Shell
                    key={format!("{:?} {:?}", props.lab, props.preset)}
                    {opening}
                    new_engine={props.new_engine.clone()}
                    input_from={web_sys::EventTarget::from(props.root.clone())}
                />
            </>
        },
        Err(error) => html! { <p class="notice" role="alert">{error.message()}</p> },
    }
}

fn opening(props: &Props) -> Result<LabState> {
    let lab = Lab::find(props.lab.as_deref().unwrap_or("kim-kopparty"))?;
    props
        .preset
        .as_ref()
        .map_or(Ok(LabState::opening(lab)), |id| Ok(LabState::of_preset(lab, lab.preset(id)?)))
}
