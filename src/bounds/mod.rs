//! How many errors can be corrected: exactly for a given length, and in the limit of long codes.

pub mod asymptotic;
mod exact;

pub use exact::{ListRadius, Parameters};
