//! What a lab is and all that decides its screen, with no component and no particular lab.

pub mod engine;
pub mod history;
pub mod job;
mod lab;
pub mod link;
pub mod look;
pub mod policy;
pub mod range;
mod session;
pub mod state;
pub mod wording;

pub use lab::{Lab, Labs, Preset};
pub use session::Session;
