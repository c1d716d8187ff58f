//! Numbers as other programs print them, beyond the plain forms that [`Rational`] reads.

use crate::algebra::rational::Rational;
use crate::error::{Error, Result, quote};

/// Also `0x1f`, NumPy's `3.00e+00`, and a dash for a minus.
pub fn parse(text: &str) -> Result<Rational> {
    let refusal = match text.parse() {
        Ok(number) => return Ok(number),
        Err(refusal) => refusal,
    };
    let text = text.trim();
    let refuse = |why: &str| Err(Error::input(format!("{} {why}", quote(text))));
    if let Some(digits) = text.strip_prefix("0x").or(text.strip_prefix("0X")) {
        return hex(digits).ok_or(refusal);
    }
    if let Some(size) = text.strip_prefix('–') {
        return format!("-{size}").parse().map_err(|_| refusal);
    }
    if let Some((digits, exponent)) = text.split_once(['e', 'E'])
        && let (Ok(_), Ok(exponent)) = (digits.parse::<Rational>(), exponent.parse::<i8>())
        && !digits.contains('/')
    {
        let places = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len());
        let Ok(shift) = usize::try_from(places as i64 - i64::from(exponent)) else {
            return refuse("may have been rounded, as a spreadsheet does. Write all its digits.");
        };
        return format!("{}/1{}", digits.replace('.', ""), "0".repeat(shift)).parse();
    }
    if text.contains(',') && text.replace(',', "").parse::<Rational>().is_ok() {
        return refuse(
            "is not a number: its comma may be a decimal comma, or part thousands or cells. \
             Write a decimal with a point, and thousands with no mark.",
        );
    }
    let parts = text.replace(',', " ");
    if parts.split_whitespace().nth(1).is_some()
        && parts.split_whitespace().all(|part| part.parse::<Rational>().is_ok())
    {
        return refuse(
            "is more than one number. Use one kind of separator, and a point for a decimal comma.",
        );
    }
    Err(refusal)
}

pub fn hex(digits: &str) -> Option<Rational> {
    let number = u64::from_str_radix(digits, 16).ok();
    number.filter(|_| !digits.starts_with('+')).map(Rational::from)
}

pub fn is_hex_byte(text: &str) -> bool {
    text.len() == 2 && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}
