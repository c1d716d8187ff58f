//! Recording what a decoder does. Nothing here knows a decoder.
//!
//! A whole run is enormous, so a trace holds only the calls on the way to a [`Cursor`], and of a
//! long call only the page of chapters around it. Going elsewhere reruns the decoder, as far as
//! is needed. A [`Stream`] holds nothing, and hands each step on as it happens.

mod cursor;
mod frame;
mod probe;
mod stream;

pub use cursor::{Cursor, Label, Place};
pub use frame::{Algorithm, Chapter, Entry, Frame, Position, Recording};
pub use probe::{Call, Probe};
pub use stream::{Interest, Listener, Stream};
