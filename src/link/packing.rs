//! The parts of a link as text, with no knowledge of labs or lectures.

use crate::error::{Error, Result};
use crate::limits;
use crate::problem::{Problem, parse_lab_json};
use base64::Engine as _;
use base64::engine::general_purpose::{GeneralPurpose, NO_PAD};
use base64::{alphabet::URL_SAFE, engine::DecodePaddingMode};
use miniz_oxide::deflate::{CompressionLevel, compress_to_vec_zlib};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use std::collections::BTreeMap;

/// Cursors stay readable.
const IN_VALUES: &AsciiSet = &IN_KEYS.remove(b'=');
const IN_KEYS: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'/');

/// Other programs that write a link may pad it.
const BASE64: GeneralPurpose =
    GeneralPurpose::new(&URL_SAFE, NO_PAD.with_decode_padding_mode(DecodePaddingMode::Indifferent));

pub enum Unpacking {
    Damaged,
    TooLarge,
}

pub(super) fn escape(name: &str) -> String {
    utf8_percent_encode(name, IN_KEYS).to_string()
}

pub fn write_pairs<'a>(pairs: impl Iterator<Item = (&'a str, &'a String)>) -> String {
    let write = |(key, value): (&str, &String)| {
        format!("{}={}", escape(key), utf8_percent_encode(value, IN_VALUES))
    };
    let pairs: Vec<_> = pairs.map(write).collect();
    pairs.join("&")
}

pub fn read_pairs(query: &str) -> BTreeMap<String, String> {
    let decode = |text: &str| percent_decode_str(text).decode_utf8_lossy().into_owned();
    let pairs = query.split('&').filter(|pair| !pair.is_empty());
    let pairs = pairs.map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    pairs.map(|(key, value)| (decode(key), decode(value))).collect()
}

/// Compressed by zlib, and written in base64url.
pub fn pack_text(text: &str) -> String {
    BASE64.encode(compress_to_vec_zlib(text.as_bytes(), CompressionLevel::DefaultLevel as u8))
}

/// It stops at the limit, since a short link can unpack to any size.
pub fn unpack_text(packed: &str, most_bytes: usize) -> std::result::Result<String, Unpacking> {
    let bytes = BASE64.decode(packed).map_err(|_| Unpacking::Damaged)?;
    match decompress_to_vec_zlib_with_limit(&bytes, most_bytes) {
        Ok(text) => String::from_utf8(text).map_err(|_| Unpacking::Damaged),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(Unpacking::TooLarge),
        Err(_) => Err(Unpacking::Damaged),
    }
}

pub fn pack(problem: &Problem) -> String {
    pack_text(&problem.to_json())
}

pub fn unpack(packed: &str) -> Result<Problem> {
    let json = unpack_text(packed, limits::LAB_BYTES).map_err(|fault| match fault {
        Unpacking::TooLarge => Error::over_budget(
            "This link unpacks to more than a lab can hold. Ask for a smaller example.",
        ),
        Unpacking::Damaged => Error::input(
            "This link is damaged: its example is cut short or altered. Copy the whole link again, or ask for a new one.",
        ),
    })?;
    parse_lab_json(&json)
        .and_then(|document| Problem::from_value(&document))
        .map_err(|error| error.within("This link's example is not valid"))
}
