//! The places a lab can live in. Only these know about the window and the address.

mod address;
mod element;
mod home;
mod share;
mod site;

pub use element::Widget;
pub use site::mount_site;

#[wasm_bindgen::prelude::wasm_bindgen(start)]
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}
