//! Makes the HTML of a lesson work: the tools beside its widgets, and its wide formulas.

use crate::pages::browsing::select_all;
use crate::ui::measure::Watch;
use gloo_events::EventListener;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::Element;
use yew::Html;

#[wasm_bindgen]
extern "C" {
    /// `DecodeLabElement` of static/types/embed.d.ts.
    #[wasm_bindgen(extends = Element)]
    #[derive(Clone)]
    type DecodeLab;
    #[wasm_bindgen(method, getter)]
    fn route(this: &DecodeLab) -> Option<String>;
    #[wasm_bindgen(method, catch)]
    async fn reset(this: &DecodeLab) -> Result<JsValue, JsValue>;
}

/// Yew's own `from_html_unchecked` parses in no namespace, where `<decode-lab>` is no widget.
pub fn parse(html: &str) -> Option<Html> {
    let holder = web_sys::window()?.document()?.create_element("div").ok()?;
    holder.set_inner_html(html);
    Some(
        select_all(&holder, ":scope > *").into_iter().map(|part| Html::VRef(part.into())).collect(),
    )
}

/// The page works for as long as the result is kept.
pub fn equip(page: &Element) -> (Vec<EventListener>, Vec<Watch>) {
    (
        select_all(page, "figure").iter().filter_map(widget_tools).flatten().collect(),
        select_all(page, ".formula, .table").iter().filter_map(reach_by_keyboard).collect(),
    )
}

fn widget_tools(figure: &Element) -> Option<[EventListener; 4]> {
    let part = |selector| figure.query_selector(selector).ok()?;
    let widget: DecodeLab = part("decode-lab")?.unchecked_into();
    let (button, link) = (part(".widget-tools button")?, part(".widget-tools a")?);
    let renew_link = |target: &Element, event| {
        let (widget, link) = (widget.clone(), link.clone());
        EventListener::new(target, event, move |_| {
            widget.route().map(|route| link.set_attribute("href", &route));
        })
    };
    Some([
        renew_link(&widget, "lab-ready"),
        // A change of option sends no event, so the link is also renewed just before it is used.
        renew_link(&link, "pointerdown"),
        renew_link(&link, "focus"),
        EventListener::new(&button, "click", move |_| {
            let widget = widget.clone();
            // The widget itself says why it could not start.
            spawn_local(async move { drop(widget.reset().await) });
        }),
    ])
}

/// What scrolls sideways on a phone must take the focus.
fn reach_by_keyboard(element: &Element) -> Option<Watch> {
    let wide = element.clone();
    Watch::new(element, move || {
        if wide.scroll_width() > wide.client_width() {
            wide.set_attribute("tabindex", "0").ok();
        } else {
            wide.remove_attribute("tabindex").ok();
        }
    })
}
