//! Text to take away, with a button that copies it.

use crate::ui::input::SHOWN_BYTES;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub text: AttrValue,
    pub rows: u8,
    /// What stands beside the button.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Copyable(Props { label, text, rows, children }: &Props) -> Html {
    let outcome = use_state(|| None::<(AttrValue, bool)>);
    let field = use_node_ref();
    let copy = {
        let (text, outcome, field) = (text.clone(), outcome.setter(), field.clone());
        move |_| {
            // Where the clipboard is closed to us, the text is at least selected.
            field.cast::<HtmlTextAreaElement>().inspect(|field| field.select());
            let (text, outcome) = (text.clone(), outcome.clone());
            spawn_local(async move {
                let is_copied = write(&text).await.is_some();
                outcome.set(Some((text, is_copied)));
            });
        }
    };
    let name = match outcome.as_ref().filter(|(copied, _)| copied == text) {
        Some((_, true)) => "Copied",
        Some((_, false)) => "Press Ctrl + C",
        None => "Copy",
    };
    let value = if text.len() > SHOWN_BYTES {
        "This is too long to show here. Copy takes all of it.".into()
    } else {
        text.clone()
    };
    html! {
        <>
            <textarea class="code" ref={field} aria-label={*label} readonly=true rows={rows.to_string()} spellcheck="false" {value} />
            <div class="actions"><button class="primary" onclick={copy}>{name}</button>{children.clone()}</div>
        </>
    }
}

/// `None` where the clipboard is closed to us.
pub async fn write(text: &str) -> Option<()> {
    let clipboard = Some(web_sys::window()?.navigator().clipboard())
        .filter(|clipboard| !clipboard.is_undefined())?;
    JsFuture::from(clipboard.write_text(text)).await.ok().map(drop)
}
