//! How the elements of a field are written. Those of an extension field may be integers, polynomials
//! or powers.

use super::format::{clip, signed};
use crate::model::state::LabState;
use decodelab::internal::{AnyField, text::points::is_run};
use decodelab::{FiniteField, Rational};
use itertools::Itertools;
use teaching::markup::formula::SUPERSCRIPTS;

/// The most characters of a number that are shown.
pub const DIGITS: usize = 13;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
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

#[derive(Clone, PartialEq, Eq)]
pub struct Numerals {
    /// An extension field, unless its elements are written as integers.
    field: Option<FiniteField>,
    style: Style,
}

pub static INTEGERS: Numerals = Numerals { field: None, style: Style::Integers };

impl Numerals {
    pub fn of(state: &LabState) -> Self {
        Self::new(&state.field(), state.choice("elements", &Style::NAMED))
    }

    pub fn new(field: &AnyField, style: Style) -> Self {
        match field {
            AnyField::Finite(field) if field.modulus().is_some() && style != Style::Integers => {
                Self { field: Some(field.clone()), style }
            }
            _ => INTEGERS.clone(),
        }
    }

    /// In full.
    pub fn exact(&self, value: &Rational) -> String {
        self.styled(value).unwrap_or_else(|| signed(value))
    }

    pub fn symbol(&self, value: &Rational) -> String {
        self.styled(value).map_or_else(|| self.fitted(value, DIGITS), |text| clip(text, 2 * DIGITS))
    }

    /// The element with this number.
    pub fn numbered(&self, element: u32) -> String {
        self.symbol(&element.into())
    }

    /// In at most `room` characters. Half a fraction would mislead, so a long one becomes a decimal.
    pub fn fitted(&self, value: &Rational, room: usize) -> String {
        let text = self.exact(value);
        if text.chars().count() <= room
            || value.is_integer()
            || !(1e-3..1e9).contains(&value.to_f64().abs())
        {
            return clip(text, room);
        }
        clip(signed(format!("{:.12}", value.to_f64())), room.min(7))
    }

    /// For a tile of this many pixels. A fraction that would not fit becomes a decimal, and says so.
    pub fn in_width(&self, value: &Rational, width: f64) -> String {
        let (text, room) = (self.symbol(value), (width / 7.0) as usize);
        if text.chars().count() <= room || value.is_integer() {
            return text;
        }
        let rounded = (0..4).rev().map(|places| signed(format!("≈{:.places$}", value.to_f64())));
        rounded.into_iter().find(|rounded| rounded.chars().count() <= room).unwrap_or(text)
    }

    /// With brackets wherever they are needed in a product.
    pub fn power(&self, base: &Rational, exponent: i32) -> String {
        let text = self.symbol(base);
        let is_simple = text
            .chars()
            .all(|letter| letter.is_ascii_digit() || "αβ".contains(letter) && text.len() <= 2);
        let needs_brackets = text.contains(['+', '−']) || !is_simple && exponent != 1;
        let text = if needs_brackets { format!("({text})") } else { text };
        if exponent == 1 { text } else { format!("{text}^({})", signed(exponent)) }
    }

    pub fn list<'a>(&self, values: impl IntoIterator<Item = &'a Rational>) -> String {
        values.into_iter().map(|value| self.symbol(value)).join(", ")
    }

    /// `{0, …, 6}` for consecutive integers; other sets are listed as far as there is room.
    pub fn point_set(&self, points: &[Rational]) -> String {
        let (head, last) = match points {
            [_, _, _, .., last] if is_run(points) && self.styled(last).is_none() => (1, last),
            [_, _, _, .., last] if points.len() > 6 || self.list(points).len() > 22 => (2, last),
            _ => return format!("{{{}}}", self.list(points)),
        };
        format!("{{{}, …, {}}}", self.list(&points[..head]), self.symbol(last))
    }

    /// `None` where the element is written as an integer.
    fn styled(&self, value: &Rational) -> Option<String> {
        let field = self.field.as_ref()?;
        let element = u32::try_from(value.to_i64()?).ok()?;
        let logarithm = field.logarithm(element)?;
        Some(match self.style {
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
    number
        .checked_ilog(base)
        .map_or("0".to_owned(), |degree| (0..=degree).rev().filter_map(term).join("+"))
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
