//! The one reader and writer of tables, for paste, files and the command line. docs/input.md lists its forms.
//!
//! `sheet` splits any text into cells, `margins` takes off what is written around the numbers, and
//! `named` reads points and uncertainties there. `word`, `blocks`, `pairs` and `symbols` say what the numbers
//! mean. Each choice leaves a note for the user.

mod blocks;
mod brackets;
mod declared;
mod dump;
mod hex;
mod in_x;
mod latex;
mod layout;
pub(crate) mod lines;
mod literals;
mod margins;
mod marks;
mod matrix;
mod named;
mod outputs;
mod pairs;
mod printed;
mod sheet;
mod source;
mod symbols;
mod word;
mod words;
pub mod write;

pub use blocks::{Blocks, read as read_blocks, read_loosely as read_blocks_loosely};
pub(super) use brackets::list_in_call;
pub use declared::field_of as declared_field;
pub(super) use in_x::read as read_in_x;
pub use matrix::{Matrix, read as read_matrix};
pub(super) use outputs::read as read_outputs;
pub use pairs::{Pairs, read as read_pairs};
pub use symbols::{Symbols, read as read_symbols};
pub use word::Table;
pub use words::{read, read_any, read_cyclic, read_many};

use crate::{error::Result, limits};

/// Refuses a text that a lab could not read without stalling the page.
pub fn check_lab_size(text: &str) -> Result<()> {
    sheet::check_size(text, limits::LAB_BYTES, limits::LAB_VALUES)
}
