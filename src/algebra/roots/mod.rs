//! Roots and factors of polynomials in one variable.

pub mod finite;
pub mod rational;
