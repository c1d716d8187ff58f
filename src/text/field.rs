//! Names of fields: `GF(13)`, `13`, `F_13`, `2^8`, `Q`.

use super::polynomial::SUPERSCRIPTS;
use crate::algebra::field::{AnyField, FiniteField};
use crate::error::{Error, Result, quote};

pub fn parse(text: &str, modulus: Option<u64>) -> Result<AnyField> {
    let name = text.replace(char::is_whitespace, "").to_lowercase();
    if ["q", "qq", "ℚ", "rationals"].contains(&name.as_str()) {
        return match modulus {
            None => Ok(AnyField::Rationals),
            Some(_) => {
                Err(Error::input("Q takes no modulus. Leave the modulus out.").at("code.modulus"))
            }
        };
    }
    let Some(size) = size(&name) else {
        let message = format!(
            "{} names no field. Write GF(13), GF(2^8) or Q, for example.",
            quote(text.trim())
        );
        return Err(Error::input(message).at("code.field"));
    };
    modulus
        .map_or_else(|| FiniteField::new(size), |modulus| FiniteField::with_modulus(size, modulus))
        .map(AnyField::Finite)
}

/// A size past 64 bits comes out as the largest, and is then refused as too large.
pub(super) fn size(name: &str) -> Option<u64> {
    let rest = ["gf", "f", "𝔽"].iter().find_map(|prefix| name.strip_prefix(prefix)).unwrap_or(name);
    let rest = rest.strip_prefix('_').unwrap_or(rest);
    let unwrap = |(open, close)| rest.strip_prefix(open)?.strip_suffix(close);
    let inside = [('(', ')'), ('{', '}')].into_iter().find_map(unwrap).unwrap_or(rest);
    let lowered = |letter| {
        let digit = SUPERSCRIPTS.iter().position(|raised| *raised == letter);
        digit.map_or(letter, |digit| char::from(b'0' + digit as u8))
    };
    let base = inside.trim_end_matches(SUPERSCRIPTS);
    let raised: String = inside[base.len()..].chars().map(lowered).collect();
    let (base, exponent) = (inside.split_once('^').or_else(|| inside.split_once("**")))
        .unwrap_or((base, if raised.is_empty() { "1" } else { &raised }));
    let exponent =
        exponent.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(exponent);
    let number = |digits: &str| {
        let (digits, radix) = digits.strip_prefix("0x").map_or((digits, 10), |hex| (hex, 16));
        (!digits.is_empty() && digits.chars().all(|digit| digit.is_digit(radix)))
            .then(|| u64::from_str_radix(digits, radix).unwrap_or(u64::MAX))
    };
    Some(number(base)?.saturating_pow(number(exponent)?.try_into().unwrap_or(u32::MAX)))
}
