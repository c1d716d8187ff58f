//! The library's tests, as one program so that they link once.

mod binary;
mod bounds;
mod brute_force;
mod classics;
mod columns;
mod command_line;
mod editing;
mod expansion;
mod families;
mod fields;
mod format;
mod lists;
mod noise;
mod quickened;
mod released;
mod support;
mod tensors;
mod traces;
mod typed_input;
mod vectors;
