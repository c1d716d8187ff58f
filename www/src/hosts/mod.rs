//! The places that a lab can live in: the site and the element.

mod address;
pub mod attributes;
mod element;
mod menu;
mod site;
