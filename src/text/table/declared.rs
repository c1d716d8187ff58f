//! What the call around a list says of it, as in `matrix(GF(13), 3, 3, […])` or `GF([…], order=7)`.

use super::sheet::Sheet;
use crate::algebra::field::{AnyField, Field, FiniteField};
use crate::error::{Error, Result, counted, quote};
use crate::text::{self, polynomial};

const FIELD_MAKERS: [&str; 5] = ["GF(", "FiniteField(", "Zmod(", "Integers(", "order="];

/// Holds the sheet to the call, which is given without its list.
pub fn apply(field: &AnyField, call: &str, sheet: &mut Sheet) -> Result<()> {
    let call = call.replace(char::is_whitespace, "");
    check_field(field, &call)?;
    check_modulus(field, &call)?;
    let Some((name, arguments)) = call.split_once('(') else { return Ok(()) };
    let arguments = at_top_level(arguments);
    let named = |name| {
        arguments.iter().find_map(|argument| argument.strip_prefix(name)?.parse::<usize>().ok())
    };
    let mut plain = arguments.iter().filter_map(|argument| argument.parse::<usize>().ok());
    let (height, width) =
        (named("nrows=").or_else(|| plain.next()), named("ncols=").or_else(|| plain.next()));
    match name.to_lowercase().rsplit('.').next() {
        Some("matrix") => reshape(sheet, height, width),
        Some("vector") if height.is_some() => reshape(sheet, Some(1), height),
        _ => Ok(()),
    }
}

fn check_field(field: &AnyField, call: &str) -> Result<()> {
    let sized = |maker: &&str| text::field::size(first_argument(call.split_once(maker)?.1));
    let declared = match FIELD_MAKERS.iter().find_map(sized) {
        Some(size) if field.size() != Some(size) => format!("GF({size})"),
        None if call.contains("QQ") && field.is_finite() => "Q".to_owned(),
        _ => return Ok(()),
    };
    let message = format!(
        "The table says that it is over {declared}, but the field is {field}. Change one of them."
    );
    Err(Error::input(message).at("code.field"))
}

fn check_modulus(field: &AnyField, call: &str) -> Result<()> {
    let given = ["modulus=", "irreducible_poly="].iter().find_map(|key| call.split_once(key));
    let (Some((_, given)), AnyField::Finite(field)) = (given, field) else { return Ok(()) };
    let (given, prime) =
        (first_argument(given).trim_matches(['"', '\'']), u64::from(field.characteristic()));
    let numbered = || {
        let modulus = polynomial::parse(&FiniteField::new(prime).ok()?.to_any(), given, 1).ok()?;
        modulus.terms().try_fold(0u64, |sum, (power, digit)| {
            sum.checked_add(prime.checked_pow(power[0])?.checked_mul(digit.to_i64()? as u64)?)
        })
    };
    let modulus = text::count(given, "").ok().map(|number| number as u64).or_else(numbered);
    match field.modulus() {
        Some(own) if modulus != Some(own.into()) => {
            let advice = modulus.map_or("Give the list alone".to_owned(), |modulus| {
                format!("Use modulus {modulus}")
            });
            let message = format!(
                "The table has the modulus {}, but the field’s is {own}. {advice}.",
                quote(given)
            );
            Err(Error::input(message).at("code.modulus"))
        }
        _ => Ok(()),
    }
}

/// A flat list is cut into the rows that are declared. A nested one must have them.
fn reshape(sheet: &mut Sheet, height: Option<usize>, width: Option<usize>) -> Result<()> {
    let count: usize = sheet.rows.iter().map(Vec::len).sum();
    let other = |side: usize| count.checked_div(side).unwrap_or(0);
    let (height, width) = match (height, width) {
        (None, None) => return Ok(()),
        (Some(height), width) => (height, width.unwrap_or(other(height))),
        (None, Some(width)) => (other(width), width),
    };
    if height.checked_mul(width) != Some(count)
        || !sheet.may_be_wrapped && sheet.rows.len() != height
    {
        return Err(Error::input(format!(
            "The call declares {} of {width}, but its list has {} in {}. Change one of them.",
            counted(height, "row"),
            counted(count, "cell"),
            counted(if sheet.may_be_wrapped { 1 } else { sheet.rows.len() }, "row")
        )));
    }
    let cells: Vec<_> = sheet.rows.drain(..).flatten().collect();
    for row in cells.chunks(width.max(1)) {
        sheet.push(&row.iter().map(|cell| &*cell.text).collect::<Vec<_>>());
    }
    sheet.may_be_wrapped = false;
    Ok(())
}

fn first_argument(text: &str) -> &str {
    at_top_level(text)[0]
}

/// The arguments up to the bracket that closes the call. There is at least one.
fn at_top_level(text: &str) -> Vec<&str> {
    let (mut arguments, mut start, mut depth) = (Vec::new(), 0, 0);
    for (place, letter) in text.char_indices() {
        match (letter, depth) {
            ('(', _) => depth += 1,
            (',' | ')', 0) => {
                arguments.push(&text[start..place]);
                start = place + 1;
                if letter == ')' {
                    return arguments;
                }
            }
            (')', _) => depth -= 1,
            _ => {}
        }
    }
    arguments.push(&text[start..]);
    arguments
}
