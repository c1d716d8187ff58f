//! Taking a lab elsewhere: as a link, a file, a picture or a snippet.

mod clip;
pub mod copy;
pub mod embed;
mod export;
pub mod exporter;
pub mod share;
pub mod steps;

/// The address of this page, up to `#`.
pub fn page_address() -> String {
    let address =
        web_sys::window().and_then(|window| window.location().href().ok()).unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}
