//! The XML files inside a zipped workbook, read as a stream.

use std::io::{BufReader, Cursor, Read};

use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;
use zip::result::ZipError;

/// Of one part, once it is unzipped.
const MOST_BYTES: u64 = 512 << 20;

pub(super) struct Parts<'a>(ZipArchive<Cursor<&'a [u8]>>);

/// Names are without their prefix.
pub(super) enum Piece<'a> {
    Open(&'a [u8], Tag<'a>),
    Close(&'a [u8]),
    /// Never blank.
    Text(&'a [u8]),
}

pub(super) struct Tag<'a>(&'a BytesStart<'a>);

impl<'a> Parts<'a> {
    pub(super) fn of(bytes: &'a [u8]) -> Result<Self, String> {
        ZipArchive::new(Cursor::new(bytes)).map(Self).map_err(|error| error.to_string())
    }

    /// One that is not there has no pieces.
    pub(super) fn read(&mut self, name: &str, mut take: impl FnMut(Piece<'_>)) -> Result<(), String> {
        let part = match self.0.by_name(name) {
            Err(ZipError::FileNotFound) => return Ok(()),
            part => part.map_err(|error| error.to_string())?,
        };
        if part.size() > MOST_BYTES {
            return Err(format!("it unzips to more than {} MB", MOST_BYTES >> 20));
        }
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(part.take(MOST_BYTES)));
        reader.config_mut().expand_empty_elements = true;
        let mut buffer = Vec::new();
        loop {
            match reader.read_event_into(&mut buffer).map_err(|error| format!("{name}: {error}"))? {
                Event::Start(tag) => take(Piece::Open(tag.local_name().as_ref(), Tag(&tag))),
                Event::End(tag) => take(Piece::Close(tag.local_name().as_ref())),
                Event::Text(text) if !text.trim_ascii().is_empty() => take(Piece::Text(&text)),
                Event::Eof => return Ok(()),
                _ => {}
            }
            buffer.clear();
        }
    }
}

impl Tag<'_> {
    pub(super) fn get(&self, name: &str) -> Option<String> {
        let found =
            self.0.attributes().flatten().find(|each| each.key.local_name().as_ref() == name.as_bytes())?;
        found.normalized_value(XmlVersion::Implicit1_0).ok().map(Into::into)
    }

    pub(super) fn number(&self, name: &str) -> Option<usize> {
        self.get(name)?.parse().ok()
    }

    pub(super) fn flag(&self, name: &str) -> Option<bool> {
        self.get(name).map(|value| value == "1" || value == "true")
    }
}
