//! Text as people's editors save it, and as people read it.

use std::borrow::Cow;
use std::fmt::Display;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Decodes by byte-order mark, else as UTF-16 where every other byte is zero, else as UTF-8 with any
/// other bytes as Windows-1252. Codes are ASCII, so a wrong guess at a code page can spoil only a name.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let utf32 = |rest: &[u8], read: fn([u8; 4]) -> u32| {
        let units = rest.as_chunks::<4>().0.iter();
        Cow::Owned(units.map(|unit| char::from_u32(read(*unit)).unwrap_or('\u{fffd}')).collect())
    };
    let encoding = match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => return utf32(rest, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, rest @ ..] => return utf32(rest, u32::from_be_bytes),
        [1..=0x7f, 0, 1..=0x7f, 0, ..] => UTF_16LE,
        [0, 1..=0x7f, 0, 1..=0x7f, ..] => UTF_16BE,
        _ => match (Encoding::for_bom(bytes), str::from_utf8(bytes)) {
            (Some((encoding, _)), _) => encoding,
            (None, Ok(text)) => return Cow::Borrowed(text),
            (None, Err(_)) => {
                let pieces = bytes.utf8_chunks().map(|chunk| {
                    [chunk.valid(), &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0].concat()
                });
                return Cow::Owned(pieces.collect());
            }
        },
    };
    encoding.decode_with_bom_removal(bytes).0
}

/// [`decode`], with every kind of line ending made `\n` and an end-of-file mark dropped.
pub fn decode_lines(bytes: &[u8]) -> String {
    let text = decode(bytes);
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
}

/// Finds the line of a byte offset.
pub struct Lines(Vec<usize>);

impl Lines {
    pub fn of(text: &str) -> Self {
        Self(text.match_indices('\n').map(|(offset, _)| offset).collect())
    }

    /// Counting from 1.
    pub fn at(&self, offset: usize) -> usize {
        self.0.partition_point(|end| *end < offset) + 1
    }
}

/// What is wrong with a line that is not TOML, where that is one of Windows's habits.
pub fn toml_slip(line: &str) -> Option<&'static str> {
    let value = line.split('#').next().unwrap_or_default();
    if value.contains(['“', '”', '‘', '’']) {
        Some("this line has curly quotes, as a word processor makes; retype them as straight ones")
    } else if value.contains('\u{a0}') {
        Some("this line has a no-break space, as text that is copied from a page may; retype its spaces")
    } else if value.contains('\\') {
        Some(
            r#"a backslash between double quotes begins an escape; write a path with forward slashes, as in "tls/server.pem""#,
        )
    } else {
        None
    }
}

/// `1 call`, `2 calls`.
pub fn count(number: impl TryInto<u64>, noun: &str) -> String {
    match (
        number.try_into().unwrap_or(u64::MAX),
        noun.strip_suffix('y').filter(|stem| !stem.ends_with(['a', 'e'])),
    ) {
        (1, _) => format!("1 {noun}"),
        (number, Some(stem)) => format!("{number} {stem}ies"),
        (number, None) => format!("{number} {noun}s"),
    }
}

pub fn joined<T: Display>(items: impl IntoIterator<Item = T>, between: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(between)
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_pasted_windows_byte_spoils_nothing_around_it() {
        assert_eq!(super::decode(b"Caf\xc3\xa9 Smith\x92s \xe9t\xe9"), "Café Smith’s été");
    }
}
