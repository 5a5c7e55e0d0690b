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

/// The one CSV file in a zip file, if that is what these bytes are.
pub fn only_csv_in(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
    let all = 0..archive.len();
    let is_csv = |place: &usize| {
        archive.by_index_raw(*place).is_ok_and(|file| file.name_raw().to_ascii_lowercase().ends_with(b".csv"))
    };
    let places: Vec<usize> = all.filter(is_csv).collect();
    let &[place] = places.as_slice() else { return None };
    let (most, mut text) = (nrd_policy::PolicyFiles::MAX_BYTES, Vec::new());
    let length = archive.by_index(place).ok()?.take(most).read_to_end(&mut text).ok()?;
    ((length as u64) < most).then_some(text)
}
