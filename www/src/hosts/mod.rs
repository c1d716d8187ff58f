//! The places a lab can live in. Only these know about the window and the address.

pub mod address;
pub mod attributes;
pub mod copy;
mod element;
pub mod embed;
mod export;
pub mod exporter;
mod menu;
mod share;
mod site;

pub use element::Widget;
pub use site::{PAGES, SiteHandle, Visit};
