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

#[cfg(test)]
mod tests {
    use flate2::Compression;
    use flate2::bufread::{GzEncoder, ZlibEncoder};

    use super::*;

    fn all_of(mut encoder: impl Read) -> Vec<u8> {
        let mut bytes = Vec::new();
        encoder.read_to_end(&mut bytes).map(|_| bytes).unwrap()
    }

    #[test]
    fn all_of_a_body_is_decoded_within_its_limit_or_it_is_refused() {
        let gzip = all_of(GzEncoder::new(&b"abc"[..], Compression::fast()));
        let zlib = all_of(ZlibEncoder::new(&b"abc"[..], Compression::fast()));
        for (body, encoding, expected) in [
            (b"abc".to_vec(), "identity", Ok("abc")),
            (gzip.clone(), "GZIP", Ok("abc")),
            (zlib.clone(), "deflate", Ok("abc")),
            (gzip.repeat(2), "x-gzip", Ok("abcabc")),
            (gzip.repeat(3), "gzip", Err(Reason::TooLarge)),
            ([&zlib, &b"more"[..]].concat(), "deflate", Err(Reason::MalformedRequest)),
            (zlib, "gzip", Err(Reason::MalformedRequest)),
            (gzip, "gzip, gzip", Err(Reason::UnsupportedMediaType)),
        ] {
            let plain = decoded(&body, Some(encoding), 8);
            assert_eq!(
                plain.as_deref().map_err(|refusal| refusal.reason),
                expected.map(str::as_bytes),
                "{encoding}"
            );
        }
    }
}
