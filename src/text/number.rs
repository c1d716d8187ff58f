//! Numbers as other programs print them, beyond the plain forms that [`Rational`] reads.

use crate::algebra::rational::Rational;
use crate::error::{Error, Result, quote};

/// A cell of a table: as [`exact`], unless it looks like what a spreadsheet has rounded.
pub fn parse(text: &str) -> Result<Rational> {
    match scientific(text.trim()) {
        Some((_, 1..)) => Err(Error::input(format!(
            "{} may have been rounded, as a spreadsheet does. Write all its digits.",
            quote(text.trim())
        ))),
        _ => exact(text),
    }
}

/// The digits of a number with an exponent, and the power of ten that multiplies them.
fn scientific(text: &str) -> Option<(String, i64)> {
    let (digits, exponent) =
        text.split_once(['e', 'E']).filter(|(digits, _)| !digits.contains(['/', 'x', 'X']))?;
    let places = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    digits.parse::<Rational>().ok()?;
    Some((digits.replace('.', ""), i64::from(exponent.parse::<i16>().ok()?) - places as i64))
}

/// Also Python's `1e-05`, and a dash for a minus.
pub fn exact(text: &str) -> Result<Rational> {
    let refusal = match text.parse() {
        Ok(number) => return Ok(number),
        Err(refusal) => refusal,
    };
    let text = text.trim();
    let refuse = |why: &str| Err(Error::input(format!("{} {why}", quote(text))));
    if let Some(size) = text.strip_prefix('–') {
        return exact(&format!("-{size}")).map_err(|_| refusal);
    }
    if let Some((digits, power)) = scientific(text) {
        let zeros = "0".repeat(power.unsigned_abs() as usize);
        return if power < 0 { format!("{digits}/1{zeros}") } else { digits + &zeros }.parse();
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

pub fn is_hex_byte(text: &str) -> bool {
    text.len() == 2 && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}
