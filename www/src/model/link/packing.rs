//! The parts of a link as text, with no knowledge of labs. fuzz/ builds this file too.

use base64::Engine as _;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use decodelab::internal::{limits, parse_lab_json};
use decodelab::{Error, Problem, Result};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use std::collections::BTreeMap;

/// Cursors stay readable.
const IN_VALUES: &AsciiSet = &IN_KEYS.remove(b'=');
const IN_KEYS: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'/');

pub fn pack(problem: &Problem) -> String {
    BASE64.encode(miniz_oxide::deflate::compress_to_vec_zlib(problem.to_json().as_bytes(), 6))
}

pub fn write_pairs<'a>(pairs: impl Iterator<Item = (&'a str, &'a String)>) -> String {
    let write = |(key, value): (&str, &String)| {
        format!("{}={}", utf8_percent_encode(key, IN_KEYS), utf8_percent_encode(value, IN_VALUES))
    };
    let pairs: Vec<_> = pairs.map(write).collect();
    pairs.join("&")
}

pub fn read_pairs(query: &str) -> BTreeMap<String, String> {
    let decode = |text: &str| percent_decode_str(text).decode_utf8_lossy().into_owned();
    let pairs = query.split('&').filter(|pair| !pair.is_empty());
    let mut keys = BTreeMap::new();
    keys.extend(
        pairs
            .map(|pair| pair.split_once('=').unwrap_or((pair, "")))
            .map(|(key, value)| (decode(key), decode(value))),
    );
    keys
}

pub fn unpack(packed: &str) -> Result<Problem> {
    let damaged = || {
        Error::input(
            "This link is damaged: its example is cut short or altered. Copy the whole link again, or ask for a new one.",
        )
    };
    let bytes = BASE64.decode(packed).map_err(|_| damaged())?;
    let json =
        decompress_to_vec_zlib_with_limit(&bytes, limits::LAB_BYTES).map_err(
            |error| match error.status {
                TINFLStatus::HasMoreOutput => Error::over_budget(
                    "This link unpacks to more than a lab can hold. Ask for a smaller example.",
                ),
                _ => damaged(),
            },
        )?;
    parse_lab_json(&String::from_utf8(json).map_err(|_| damaged())?)
        .and_then(|document| Problem::from_value(&document))
        .map_err(|error| error.within("This link's example is not valid"))
}
