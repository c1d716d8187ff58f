//! Polynomials as text, in a form that the parser reads back.

use crate::algebra::multipoly::{MultiPoly, monomials};
use crate::algebra::rational::Rational;
use itertools::Itertools;
use std::cmp::Ordering;
use std::fmt::Write;

/// x, y, z, w for up to four variables; x1, x2, … for more.
pub fn variable_names(variables: usize) -> Vec<String> {
    match ["x", "y", "z", "w"].get(..variables) {
        Some(letters) => letters.iter().map(|&letter| letter.to_owned()).collect(),
        None => numbered_names(variables),
    }
}

/// x1, x2, …, as a Boolean function's variables are called however few they are.
pub fn numbered_names(variables: usize) -> Vec<String> {
    (1..=variables).map(|index| format!("x{index}")).collect()
}

/// The terms in the order that the decoder finds them: highest power of the last variable first.
pub fn ordered_terms(poly: &MultiPoly<Rational>) -> Vec<(&[u32], &Rational)> {
    poly.terms().sorted_by(|(a, _), (b, _)| term_order(a, b)).collect_vec()
}

/// Every monomial of at most this degree, in the order of [`ordered_terms`].
pub fn ordered_monomials(variables: usize, degree: usize) -> Vec<Vec<u32>> {
    monomials(variables, degree).into_iter().sorted_by(|a, b| term_order(a, b)).collect_vec()
}

fn term_order(a: &[u32], b: &[u32]) -> Ordering {
    b.iter().rev().cmp(a.iter().rev())
}

/// `xy^2`; empty for the constant monomial.
pub fn monomial(exponents: &[u32], names: &[String]) -> String {
    let mut text = String::new();
    write_monomial(&mut text, exponents, names);
    text
}

fn write_monomial(text: &mut String, exponents: &[u32], names: &[String]) {
    let separator = if names.iter().all(|name| name.len() == 1) { "" } else { " " };
    let factors = exponents.iter().zip(names).filter(|(exponent, _)| **exponent > 0);
    for (index, (exponent, name)) in factors.enumerate() {
        text.extend([if index > 0 { separator } else { "" }, name]);
        if *exponent > 1 {
            write!(text, "^{exponent}").ok();
        }
    }
}

/// `3y^2 + xy - (1/2)x + 4`.
pub fn polynomial(poly: &MultiPoly<Rational>) -> String {
    sum(&ordered_terms(poly), &variable_names(poly.variables()))
}

pub fn sum(terms: &[(&[u32], &Rational)], names: &[String]) -> String {
    let mut text = String::new();
    for &(exponents, coefficient) in terms {
        let is_negative = *coefficient < Rational::ZERO;
        text += match (text.is_empty(), is_negative) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        let size = if is_negative { -coefficient.clone() } else { coefficient.clone() };
        let is_constant = exponents.iter().all(|&exponent| exponent == 0);
        if !is_constant && !size.is_integer() {
            write!(text, "({size})").ok();
        } else if is_constant || size != Rational::ONE {
            write!(text, "{size}").ok();
        }
        write_monomial(&mut text, exponents, names);
    }
    if text.is_empty() { "0".to_owned() } else { text }
}
