//! What a page asks of the browser around it: its address, its title, and where the reader starts.

use crate::ui::focus;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, History};

/// Goes to a route, as a link would.
pub fn go(route: &str) {
    web_sys::window().map(|window| window.location().set_hash(route));
}

/// Makes the address say what is on the screen, with no new entry in the history.
pub fn mirror(route: &str) {
    // A browser may refuse frequent changes, and the next one makes up for it.
    history().map(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(route)));
}

pub fn history() -> Option<History> {
    web_sys::window()?.history().ok()
}

/// As after a real page load, the title is new, and the keyboard and the view start from the top.
pub fn arrive(page: &Element) -> Option<()> {
    let (window, heading) = (web_sys::window()?, page.query_selector("h1").ok()??);
    window.document()?.set_title(&format!("{} · Decode Lab", heading.text_content()?));
    heading.set_attribute("tabindex", "-1").ok()?;
    focus(&heading);
    window.scroll_to_with_x_and_y(0.0, 0.0);
    Some(())
}

pub fn select_all(root: &Element, selector: &str) -> Vec<Element> {
    let found = root.query_selector_all(selector).into_iter();
    found.flat_map(|found| js_sys::Array::from(&found)).map(JsCast::unchecked_into).collect()
}
