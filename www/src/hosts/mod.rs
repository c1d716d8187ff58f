//! The places a lab can live in. Only these know about the window and the address.

mod address;
pub mod attributes;
mod copy;
mod element;
pub mod embed;
mod export;
mod exporter;
mod home;
mod menu;
mod share;
mod site;
mod teach;

pub use element::Widget;
pub use site::SiteHandle;
