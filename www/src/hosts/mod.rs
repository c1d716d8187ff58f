//! The places a lab can live in. Only these know about the window and the address.

mod address;
mod element;
mod home;
mod share;
mod site;

pub use element::Widget;
pub use site::SiteHandle;
