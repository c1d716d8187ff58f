//! A small editor under a chip. It is hidden, not removed, so that closing it loses nothing typed.

mod more;

pub use more::More;

use gloo_events::EventListener;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: &'static str,
    pub is_open: bool,
    /// The name of the field to focus; otherwise the first control gets it.
    #[prop_or_default]
    pub focus: Option<&'static str>,
    pub on_close: Callback<()>,
    pub children: Html,
}

/// Lets an editor leave words under its chip once it has closed. A portal could too, but Yew never
/// frees a portal's host.
#[derive(Clone, PartialEq)]
pub struct ClosingNote(pub UseStateSetter<Option<Rc<str>>>);

/// It must stand in an `.anchor`, with the chips that open it.
#[component]
pub fn Popover(props: &Props) -> Html {
    let root = use_node_ref();
    let closing_note = use_state_eq(|| None::<Rc<str>>);
    use_effect_with((props.is_open, props.focus), {
        let (root, on_close) = (root.clone(), props.on_close.clone());
        move |&(is_open, name)| {
            let root = root.cast::<Element>().filter(|_| is_open);
            let anchor = root.as_ref().and_then(|root| root.parent_element());
            let opener = anchor.as_ref().and_then(opener);
            root.iter().for_each(|root| focus_inside(root, name));
            let listener = anchor.and_then(|anchor| on_press_outside(anchor, on_close));
            move || {
                drop(listener);
                if root.is_some_and(|root| root.matches(":focus-within").unwrap_or(false)) {
                    opener.iter().for_each(super::focus);
                }
            }
        }
    });
    let on_close = props.on_close.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            on_close.emit(());
        }
    };
    html! {
        <>
            <div class="popover" role="dialog" aria-label={props.title} hidden={!props.is_open} ref={root} {onkeydown}>
                <ContextProvider<ClosingNote> context={ClosingNote(closing_note.setter())}>{props.children.clone()}</ContextProvider<ClosingNote>>
            </div>
            // The box is inert, so that a click goes through it. The live region speaks for it.
            <span class="unseen" aria-live="polite">{closing_note.as_deref().unwrap_or("")}</span>
            if let Some(text) = closing_note.as_deref() {
                <div class="popover form receipt" inert=true>{text}</div>
            }
        </>
    }
}

/// A chip under More is hidden by the time that its editor closes, so More stands in for it.
fn opener(anchor: &Element) -> Option<Element> {
    match anchor.closest(".more").ok()? {
        Some(more) => more.first_element_child(),
        None => find(anchor, "[aria-expanded=true]"),
    }
}

fn on_press_outside(anchor: Element, on_press: Callback<()>) -> Option<EventListener> {
    let document = anchor.owner_document()?;
    Some(EventListener::new(&document, "pointerdown", move |event| {
        if !event.composed_path().includes(&anchor, 0) {
            on_press.emit(());
        }
    }))
}

fn focus_inside(root: &Element, name: Option<&str>) {
    let named = name.and_then(|name| find(root, &format!("[name={name}]")));
    if let Some(control) = named.or_else(|| find(root, "input, textarea, button, a")) {
        super::focus(&control);
        control.dyn_ref().map(HtmlInputElement::select);
    }
}

fn find(root: &Element, selector: &str) -> Option<Element> {
    root.query_selector(selector).ok()?
}
