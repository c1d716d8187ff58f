//! Text that a student cannot read or usefully edit in an address. It is no cipher: this file undoes it.

use decodelab::internal::link::{pack_text, unpack_text};
use decodelab::internal::{Random, limits};

const ALPHABET: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
/// Released links depend on it.
const MASK_SEED: u64 = 0x5EA1ED;

pub fn seal(text: &str) -> String {
    masked(&pack_text(text)).expect("base64url has no other letter")
}

/// `None` if it was cut short or altered, which zlib's checksum shows.
pub fn unseal(sealed: &str) -> Option<String> {
    unpack_text(&masked(sealed)?, 2 * limits::LAB_BYTES).ok()
}

/// It is its own inverse.
fn masked(packed: &str) -> Option<String> {
    let mut mask = Random::new(MASK_SEED);
    let letter = |letter: u8| {
        let place = ALPHABET.iter().position(|&known| known == letter)?;
        Some(char::from(ALPHABET[place ^ mask.index(ALPHABET.len())]))
    };
    packed.bytes().map(letter).collect()
}
