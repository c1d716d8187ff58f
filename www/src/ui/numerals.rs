//! How the elements of an extension field are written: as integers, polynomials or powers.
//!
//! Every number in every view passes through `format`, so the choice is ambient and not a parameter.
//! Widgets take turns to render, so each component that formats an element must first call
//! [`use_numerals`].

use decodelab::internal::AnyField;
use decodelab::{FiniteField, Rational};
use std::cell::RefCell;
use yew::prelude::*;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Style {
    #[default]
    Integers,
    Polynomials,
    Powers,
}

impl Style {
    /// The values of the option `elements`.
    pub const NAMED: [(Self, &str); 3] = [
        (Self::Integers, "integers"),
        (Self::Polynomials, "polynomials"),
        (Self::Powers, "powers"),
    ];
}

/// `None` writes integers.
#[derive(Clone, Default, PartialEq)]
pub struct Numerals(Option<(FiniteField, Style)>);

thread_local! {
    static CURRENT: RefCell<Numerals> = RefCell::default();
}

#[hook]
pub fn use_numerals() {
    use_context::<Numerals>().unwrap_or_default().adopt();
}

/// `None` where the element is written as an integer.
pub fn styled(value: &Rational) -> Option<String> {
    CURRENT.with_borrow(|numerals| numerals.write(value))
}

impl Numerals {
    pub fn new(field: &AnyField, style: Style) -> Self {
        match field {
            AnyField::Finite(field) if field.modulus().is_some() && style != Style::Integers => {
                Self(Some((field.clone(), style)))
            }
            _ => Self(None),
        }
    }

    pub fn adopt(self) {
        CURRENT.set(self);
    }

    pub fn write(&self, value: &Rational) -> Option<String> {
        let (field, style) = self.0.as_ref()?;
        let element = u32::try_from(value.to_i64()?).ok()?;
        let logarithm = field.logarithm(element)?;
        Some(match style {
            Style::Powers => raised(primitive_name(field), logarithm),
            _ => polynomial(element, field.characteristic()),
        })
    }
}

/// α is the class of x. Where that is no generator, the least generator is called β.
pub fn primitive_name(field: &FiniteField) -> &'static str {
    if field.primitive() == Some(field.characteristic()) { "α" } else { "β" }
}

/// The polynomial in α whose coefficients are a number's digits.
pub fn polynomial(number: u32, base: u32) -> String {
    let term = |power: u32| match (number / base.pow(power) % base, power) {
        (0, _) => None,
        (1, _) => Some(raised("α", power as usize)),
        (digit, 0) => Some(digit.to_string()),
        (digit, _) => Some(format!("{digit}{}", raised("α", power as usize))),
    };
    number.checked_ilog(base).map_or("0".to_owned(), |degree| {
        (0..=degree).rev().filter_map(term).collect::<Vec<_>>().join("+")
    })
}

/// With superscript characters, so that it can stand outside a formula too.
pub fn raised(base: &str, exponent: usize) -> String {
    match exponent {
        0 => "1".to_owned(),
        1 => base.to_owned(),
        _ => base
            .chars()
            .chain(
                exponent.to_string().bytes().map(|digit| SUPERSCRIPTS[usize::from(digit - b'0')]),
            )
            .collect(),
    }
}

/// Turns superscript characters into the scripts of a formula.
pub fn with_scripts(formula: &str) -> String {
    let (mut text, mut is_raised) = (String::new(), false);
    for letter in formula.chars() {
        let digit = SUPERSCRIPTS.iter().position(|known| *known == letter);
        if std::mem::replace(&mut is_raised, digit.is_some()) != is_raised {
            text += if is_raised { "^(" } else { ")" };
        }
        text.push(digit.map_or(letter, |digit| char::from(b'0' + digit as u8)));
    }
    text + if is_raised { ")" } else { "" }
}
