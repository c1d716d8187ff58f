//! Reading JSON with errors that name the key, and the place within it.

use crate::algebra::field::{AnyField, Field, FiniteField};
use crate::algebra::rational::Rational;
use crate::error::{Error, Result, quote};
use crate::limits;
use crate::text::number::is_hex_byte;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

/// An object of a problem, which knows its own key.
pub struct Object<'a> {
    prefix: String,
    entries: &'a Map<String, Value>,
}

impl<'a> Object<'a> {
    pub fn root(value: &'a Value) -> Result<Self> {
        let entries = value
            .as_object()
            .ok_or_else(|| expected("a problem: an object with code, word and decoder", value))?;
        Ok(Self { prefix: String::new(), entries })
    }

    pub fn object(&self, key: &str) -> Result<Self> {
        let entries = self
            .required(key, |value| value.as_object().ok_or_else(|| expected("an object", value)))?;
        Ok(Self { prefix: format!("{}{key}.", self.prefix), entries })
    }

    /// A key that is silently ignored is usually a mistyped one.
    pub fn allow_only(&self, known: &[&str]) -> Result<()> {
        match self.entries.keys().find(|key| !known.contains(&key.as_str())) {
            Some(key) => Err(unknown("key here", key, known).at(&format!("{}{key}", self.prefix))),
            None => Ok(()),
        }
    }

    /// `null` counts as absent.
    pub fn optional<T>(
        &self,
        key: &str,
        read: impl FnOnce(&'a Value) -> Result<T>,
    ) -> Result<Option<T>> {
        let path = format!("{}{key}", self.prefix);
        let value = self.entries.get(key).filter(|value| !value.is_null());
        value.map(read).transpose().map_err(|error| error.within(&path).at(&path))
    }

    pub fn has(&self, key: &str) -> bool {
        self.entries.get(key).is_some_and(|value| !value.is_null())
    }

    pub fn count(&self, key: &str) -> Result<usize> {
        self.required(key, count)
    }

    /// The field that `field` and `modulus` name.
    pub fn field(&self) -> Result<AnyField> {
        let name = self.required("field", text)?;
        if self.entries.get("modulus").is_some_and(Value::is_string) {
            return crate::text::field::parse_typed(name, self.optional("modulus", text)?);
        }
        crate::text::field::parse(name, self.optional("modulus", wide_count)?)
    }

    pub fn finite_field(&self) -> Result<FiniteField> {
        let AnyField::Finite(field) = self.field()? else {
            let message = "This family needs a finite field, such as GF(31).";
            return Err(Error::input(message).at("code.field"));
        };
        Ok(field)
    }

    pub fn required<T>(&self, key: &str, read: impl FnOnce(&'a Value) -> Result<T>) -> Result<T> {
        self.optional(key, read)?.ok_or_else(|| {
            let path = format!("{}{key}", self.prefix);
            let advice = match closest(
                key,
                self.entries.keys().map(String::as_str).filter(|&other| other != key),
            ) {
                Some(mistyped) => format!("Is {} meant to be \"{key}\"?", quote(mistyped)),
                None => "Add it.".to_owned(),
            };
            Error::input(format!("The problem has no {path}. {advice}")).at(&path)
        })
    }
}

/// Parsed JSON can take a hundred times the room of its text, so it is sized up first.
pub fn check_size(text: &str, most_values: usize) -> Result<()> {
    let refuse = |what: &str, most: usize| {
        Err(Error::over_budget(format!(
            "This problem is too large: it may have {most} {what} at most."
        )))
    };
    // The commas so far in each list that is open.
    let mut open: Vec<usize> = Vec::new();
    let (mut values, mut keys, mut is_quoted) = (0, 0, false);
    let mut bytes = text.bytes();
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' => is_quoted = !is_quoted,
            b'\\' => drop(bytes.next()),
            _ if is_quoted => {}
            b'[' | b'{' => {
                open.push(0);
                values += 2;
            }
            b']' | b'}' => drop(open.pop()),
            b':' => keys += 1,
            b',' => {
                values += 1;
                open.last_mut().into_iter().for_each(|commas| *commas += 1);
            }
            _ => continue,
        }
        if open.len() > limits::NESTING {
            return refuse("brackets inside each other", limits::NESTING);
        } else if keys > limits::JSON_KEYS {
            return refuse("keys", limits::JSON_KEYS);
        } else if open.last() >= Some(&limits::WORD_LENGTH) {
            return refuse("entries in a list", limits::WORD_LENGTH);
        } else if values > most_values {
            return refuse("values", most_values);
        }
    }
    Ok(())
}

/// The text with quotes around each number that is no 64-bit integer, if it has any. The JSON reader
/// would round those to floats; as strings they keep every digit.
pub fn with_long_numbers_quoted(text: &str) -> Option<String> {
    let (bytes, mut quoted) = (text.as_bytes(), String::new());
    let (mut place, mut copied, mut is_in_string) = (0, 0, false);
    while let Some(&byte) = bytes.get(place) {
        let start = place;
        place += if byte == b'\\' { 2 } else { 1 };
        is_in_string ^= byte == b'"';
        if !is_in_string && (byte.is_ascii_digit() || byte == b'-') {
            let is_part = |byte: &&u8| byte.is_ascii_digit() || b"+-.eE".contains(byte);
            place += bytes[place..].iter().take_while(is_part).count();
            let number = &text[start..place];
            if number.parse::<i64>().is_err() && number.parse::<u64>().is_err() {
                quoted.extend([&text[copied..start], "\"", number, "\""]);
                copied = place;
            }
        }
    }
    (copied > 0).then(|| quoted + &text[copied..])
}

pub fn text(value: &Value) -> Result<&str> {
    value.as_str().ok_or_else(|| expected("a string", value))
}

pub fn flag(value: &Value) -> Result<bool> {
    value.as_bool().ok_or_else(|| expected("true or false", value))
}

pub fn number(value: &Value) -> Result<Rational> {
    match value {
        Value::String(text) => crate::text::number::exact(text),
        Value::Number(_) => {
            Rational::deserialize(value).map_err(|error| Error::input(error.to_string()))
        }
        _ => Err(expected("a number, or a fraction such as \"2/5\"", value)),
    }
}

pub fn count(value: &Value) -> Result<usize> {
    crate::text::count(&number(value)?.to_string(), "This")
}

pub fn wide_count(value: &Value) -> Result<u64> {
    let whole = value.as_u64().or_else(|| {
        value
            .as_f64()
            .filter(|float| *float >= 0.0 && float.fract() == 0.0)
            .map(|float| float as u64)
    });
    let written = || {
        let number =
            number(value).ok().filter(|number| number.is_integer() && *number >= Rational::ZERO)?;
        Some(u64::try_from(number.numerator()).unwrap_or(u64::MAX))
    };
    whole.or_else(written).ok_or_else(|| expected("a whole number from 0 up", value))
}

/// A number, or in an extension field also a string such as "a^3". The caller checks that the field has it.
pub fn symbol<F: Field>(field: &F, value: &Value) -> Result<Rational> {
    number(value).or_else(|refusal| match (value, field.to_any()) {
        (Value::String(text), field) if field.generator().is_some() => {
            if is_hex_byte(text) {
                return Err(Error::input(format!(
                    "{} may be hex. Write \"0x{text}\" for that.",
                    quote(text)
                )));
            }
            crate::text::element(&field, text)
        }
        _ => Err(refusal),
    })
}

pub fn element<F: Field>(field: &F, value: &Value) -> Result<F::Element> {
    field.element(&symbol(field, value)?)
}

pub fn elements<F: Field>(field: &F, value: &Value) -> Result<Vec<F::Element>> {
    list(value, |item| element(field, item))
}

pub fn list<T>(value: &Value, read: impl Fn(&Value) -> Result<T>) -> Result<Vec<T>> {
    let items = value.as_array().ok_or_else(|| expected("a list", value))?;
    let mut list = Vec::with_capacity(items.len());
    for (place, item) in (1..).zip(items) {
        if place % (1 << 16) == 0 {
            crate::work::heed_stop();
        }
        list.push(read(item).map_err(|error| error.within(format!("entry {place}")))?);
    }
    Ok(list)
}

/// Refuses a name that is not one of `known`, and suggests the one that was probably meant.
pub fn unknown(kind: &str, name: &str, known: &[&str]) -> Error {
    let advice = match closest(name, known.iter().copied()) {
        Some(meant) => format!("Did you mean \"{meant}\"? The choices are"),
        None => "Use one of".to_owned(),
    };
    Error::input(format!("{} is not a {kind}. {advice}: {}.", quote(name), known.join(", ")))
}

pub fn closest<'a>(name: &str, others: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let comparable = others.filter(|other| other.len().abs_diff(name.len()) <= 2);
    let scored = comparable
        .map(|other| (strsim::osa_distance(&name.to_lowercase(), &other.to_lowercase()), other));
    scored.filter(|&(edits, _)| edits <= 1 + name.len() / 6).min().map(|(_, other)| other)
}

fn expected(what: &str, found: &Value) -> Error {
    let found = match found {
        Value::Array(_) => "a list".to_owned(),
        Value::Object(_) => "an object".to_owned(),
        Value::String(text) => quote(text),
        _ => found.to_string(),
    };
    Error::input(format!("Expected {what}, but found {found}."))
}

pub fn to_string(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("our types have string keys and no floats that JSON lacks")
}
