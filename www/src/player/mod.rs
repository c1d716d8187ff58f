//! The player: a debugger for the recorded run of a decoder.

pub mod controls;
pub mod prediction;
pub mod scene;
pub mod tour;
