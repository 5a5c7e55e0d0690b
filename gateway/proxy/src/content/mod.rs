//! The formats that bodies come in.

pub(crate) mod accept;
pub(crate) mod encoding;
pub(crate) mod json;
pub(crate) mod media;

use std::borrow::Cow;

use self::json::{Document, Value};
use crate::refusal::Refusal;
use crate::request::headers::Headers;

/// A request's body, with what its headers say of it.
#[derive(Clone, Copy)]
pub(crate) struct Content<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) headers: &'a Headers<'a>,
    /// How large it may be once it is decompressed.
    pub(crate) limit: usize,
    pub(crate) nesting: usize,
}

impl<'a> Content<'a> {
    pub(crate) fn decoded(&self) -> Result<Cow<'a, [u8]>, Refusal> {
        encoding::decoded(self.bytes, self.headers.content_encoding, self.limit)
    }

    /// `read` gets `None` for an empty body.
    pub(crate) fn as_json(
        &self,
        read: impl FnOnce(Option<Value<'_>>) -> Result<(), Refusal>,
    ) -> Result<(), Refusal> {
        if self.bytes.is_empty() {
            return read(None);
        }
        media::require_json(self.headers)?;
        let plain = self.decoded()?;
        let document = Document::parse(&plain, self.nesting)?;
        read(Some(document.root()))
    }
}
