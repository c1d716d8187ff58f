//! The chips of a lab and the small editors that they open.

mod code;
pub mod field;
mod noise;
mod paste;
pub mod word;
