//! A file's bytes as text.

use crate::error::{Error, Result};
use crate::limits;

/// UTF-8, or UTF-16 as Excel and PowerShell save it. Any other byte becomes U+FFFD, which is
/// harmless in a title and refused in a cell.
pub fn to_text(bytes: &[u8]) -> Result<String> {
    limits::check_bytes(bytes.len(), limits::TEXT_BYTES)?;
    let wide = |unit: fn([u8; 2]) -> u16| {
        let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xfffd, unit));
        char::decode_utf16(units).map(|letter| letter.unwrap_or('\u{fffd}')).collect()
    };
    let text: String = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err(Error::input(
                "That file is a workbook or an archive. Save the sheet as CSV, or copy its cells.",
            ));
        }
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => wide(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => wide(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    if text.contains('\0') {
        return Err(Error::input("That file is not text in UTF-8 or UTF-16. Save it as CSV."));
    }
    Ok(text.trim_start_matches('\u{feff}').to_owned())
}
