//! Taking the present screen away, as a link or as a file.

use crate::link;
use crate::state::LabState;
use crate::ui::popover::Popover;
use gloo_timers::callback::Timeout;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, HtmlInputElement, Url};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: LabState,
    /// `None` where the state is too large for one.
    pub link: Option<String>,
}

#[component]
pub fn Share(Props { state, link }: &Props) -> Html {
    let is_open = use_state(|| false);
    let copied = use_state(|| None::<String>);
    let field = use_node_ref();

    let copy = {
        let (link, copied, field) = (link.clone(), copied.setter(), field.clone());
        move |_| {
            // Where the clipboard is closed to us, the text is at least selected.
            field.cast::<HtmlInputElement>().inspect(|field| field.select());
            let clipboard = web_sys::window()
                .map(|window| window.navigator().clipboard())
                .filter(|clipboard| !clipboard.is_undefined());
            let (Some(clipboard), Some(link), copied) = (clipboard, link.clone(), copied.clone())
            else {
                return;
            };
            spawn_local(async move {
                copied.set(JsFuture::from(clipboard.write_text(&link)).await.ok().map(|_| link))
            });
        }
    };
    let save = {
        let state = state.clone();
        move |_| save_file(&state)
    };
    let set_open = Callback::from({
        let is_open = is_open.setter();
        move |open| is_open.set(open)
    });
    let was_open = *is_open;

    html! {
        <div class="anchor end">
            <button class="plain" aria-expanded={was_open.to_string()} onclick={set_open.reform(move |_| !was_open)}>{"Share"}</button>
            <Popover title="Share this screen" is_open={was_open} on_close={set_open.reform(|()| false)}>
                <div class="form">
                    if let Some(link) = link {
                        <label class="field">{"This problem, at this step"}<input ref={field} readonly=true value={link.clone()} /></label>
                    } else {
                        <p class="hint">{"This example needs more than 8,000 characters, which is too long for a link."}</p>
                    }
                    <p class="hint">{"A saved file opens again under Paste, and with decodelab solve."}</p>
                    <div class="actions">
                        if link.is_some() {
                            <button class="primary" onclick={copy}>{if *copied == *link { "Copied" } else { "Copy link" }}</button>
                        }
                        <button onclick={save}>{"Save as a file"}</button>
                    </div>
                </div>
            </Popover>
        </div>
    }
}

pub fn save_file(state: &LabState) {
    if let Err(error) = download(&format!("{}.json", state.lab.id), &link::write_file(state)) {
        web_sys::console::error_1(&error);
    }
}

fn download(name: &str, json: &str) -> Result<(), JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type("application/json");
    let blob =
        Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&json.into()), &options)?;
    let url = Url::create_object_url_with_blob(&blob)?;
    let document = web_sys::window().and_then(|window| window.document()).ok_or(JsValue::NULL)?;
    let anchor: HtmlAnchorElement = document.create_element("a")?.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(60_000, move || drop(Url::revoke_object_url(&url))).forget();
    Ok(())
}
