//! A few letters as symbols: A is 0, B is 1, and a space is 26. A field of 128 elements or more
//! takes each character's own number, so there A is 65.

use crate::algebra::field::{AnyField, Field};
use crate::algebra::rational::Rational;
use crate::error::{Error, Result, quote};

const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ ";

fn takes_characters(field: &AnyField) -> bool {
    field.size().is_some_and(|size| size >= 128)
}

pub fn read(field: &AnyField, text: &str) -> Result<Vec<Rational>> {
    let symbol = |letter: char| {
        let name = quote(&letter.to_string());
        let number = if takes_characters(field) {
            Some(letter as usize)
        } else {
            ALPHABET.find(letter.to_ascii_uppercase())
        };
        let Some(number) = number else {
            return Err(Error::input(format!(
                "{name} has no number in {field}, which takes only A to Z and spaces. GF(257) takes more."
            )));
        };
        match field.size().filter(|&size| number as u64 >= size) {
            Some(size) if size < 128 => Err(Error::input(format!(
                "The letter {name} is {number}, which does not fit {field}, whose letters are A to {}. GF(29) has room for them all.",
                &ALPHABET[size as usize - 1..][..1]
            ))),
            Some(_) => Err(Error::input(format!(
                "The letter {name} is {number}, which does not fit {field}. Use a field with more elements than that."
            ))),
            None => Ok(number.into()),
        }
    };
    text.chars().map(symbol).collect()
}

/// `None` where the symbol stands for no character that can be seen.
pub fn letter(field: &AnyField, symbol: &Rational) -> Option<char> {
    let number = u32::try_from(symbol.to_i64()?).ok()?;
    if takes_characters(field) {
        char::from_u32(number).filter(|letter| !letter.is_control())
    } else {
        ALPHABET.chars().nth(number as usize)
    }
}
