//! A file's bytes as text.

use crate::error::{Error, Result};
use crate::limits;

/// UTF-8, unless a byte-order mark says UTF-16, as in the files that Excel and PowerShell save.
pub fn to_text(bytes: &[u8]) -> Result<String> {
    limits::check_bytes(bytes.len(), limits::TEXT_BYTES)?;
    let (text, _, is_malformed) = encoding_rs::UTF_8.decode(bytes);
    // UTF-16 with no mark can pass for UTF-8, with a NUL beside each digit.
    if is_malformed || text.contains('\0') {
        return Err(Error::input(
            "That file is not text in UTF-8, or in UTF-16 with a byte-order mark. \
             Save it again as UTF-8. Save a workbook’s sheet as CSV UTF-8, or copy its cells.",
        ));
    }
    Ok(text.into_owned())
}
