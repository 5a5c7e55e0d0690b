//! Content encodings.

use std::borrow::Cow;
use std::io::Read;

use flate2::bufread::{MultiGzDecoder, ZlibDecoder};

use crate::refusal::{Reason, Refusal, malformed};

/// A copy of the body with its `Content-Encoding` undone, no larger than `limit`.
pub(crate) fn decoded<'a>(
    body: &'a [u8],
    encoding: Option<&str>,
    limit: usize,
) -> Result<Cow<'a, [u8]>, Refusal> {
    let is = |name: &str| encoding.is_some_and(|encoding| encoding.eq_ignore_ascii_case(name));
    let (mut rest, mut plain) = (body, Vec::new());
    let read = if encoding.is_none() || is("identity") || body.is_empty() {
        return Ok(Cow::Borrowed(body));
    } else if is("gzip") || is("x-gzip") {
        MultiGzDecoder::new(&mut rest).take(limit as u64 + 1).read_to_end(&mut plain)
    } else if is("deflate") {
        ZlibDecoder::new(&mut rest).take(limit as u64 + 1).read_to_end(&mut plain)
    } else {
        return Err(Reason::UnsupportedMediaType.because("the only content encodings are gzip and deflate"));
    };
    match read {
        Ok(length) if length > limit => Err(too_large(limit)),
        Ok(_) if rest.is_empty() => Ok(Cow::Owned(plain)),
        _ => Err(malformed("the body is not compressed as its Content-Encoding says")),
    }
}

pub(crate) fn too_large(limit: usize) -> Refusal {
    Reason::TooLarge.because(format!("the body is larger than the limit of {limit} bytes"))
}
