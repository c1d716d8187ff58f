//! A dialog over the whole page, open for as long as it is drawn.

use super::icons;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: &'static str,
    pub on_close: Callback<()>,
    pub children: Html,
}

#[component]
pub fn Modal(Props { title, on_close, children }: &Props) -> Html {
    let root = use_node_ref();
    use_effect_with(root.clone(), |root| {
        root.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    // Closing it, and not merely removing it, hands the focus back.
    let close = {
        let root = root.clone();
        move |_| root.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close)
    };
    html! {
        <dialog ref={root} aria-label={*title} onclose={on_close.reform(|_| ())}>
            <div class="dialog-head">
                <h2>{*title}</h2>
                <button class="icon" aria-label="Close" onclick={close}>{icons::CLOSE.draw()}</button>
            </div>
            {children.clone()}
        </dialog>
    }
}
