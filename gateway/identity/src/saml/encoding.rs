//! How a document is wrapped to travel in a header.

use base64::Engine;
use base64::engine::general_purpose::{STANDARD_PAD_INDIFFERENT, URL_SAFE_PAD_INDIFFERENT};

use crate::IdentityError;
use crate::error::invalid;

pub(crate) fn from_base64(text: &str) -> Result<Vec<u8>, IdentityError> {
    let compact: String = text.split_ascii_whitespace().collect();
    let decoded =
        STANDARD_PAD_INDIFFERENT.decode(&compact).or_else(|_| URL_SAFE_PAD_INDIFFERENT.decode(&compact));
    decoded.map_err(|_| invalid("it is not base64"))
}
