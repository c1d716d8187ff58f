//! Pointing at a thing lights it wherever else it appears: in the picture, a formula or the
//! pseudocode. Things are the same when their `data-link` lists share a name.

use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget};
use yew::NodeRef;

/// Sets an attribute that no view manages, so that pointing costs no redraw.
pub fn light(root: &NodeRef, target: Option<EventTarget>) {
    let Some(root) = root.cast::<Element>() else { return };
    let source =
        target.and_then(|target| target.dyn_into::<Element>().ok()?.closest("[data-link]").ok()?);
    let names = source
        .filter(|source| root.contains(Some(source)))
        .and_then(|source| source.get_attribute("data-link"));
    for element in select(&root, "[data-lit]") {
        element.remove_attribute("data-lit").ok();
    }
    for name in names.iter().flat_map(|names| names.split_whitespace()) {
        for element in select(&root, &format!("[data-link~=\"{name}\"]")) {
            element.set_attribute("data-lit", "").ok();
        }
    }
}

fn select(root: &Element, selector: &str) -> Vec<Element> {
    let Ok(found) = root.query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| found.get(index)?.dyn_into().ok()).collect()
}
