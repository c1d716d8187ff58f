//! Exact arithmetic. Nothing here knows a code or a trace.

pub mod bivariate;
pub mod domain;
pub mod field;
pub mod grid;
pub mod matrix;
pub mod multipoly;
pub mod poly;
pub mod rational;
pub mod register;
pub mod roots;
pub mod triangle;
