//! What the site needs beyond decoding, with no web dependency. Nothing here is published.

pub mod curve;
pub mod exercise;
pub mod export;
pub mod markup;
pub mod protocol;
mod shape;
