//! The looks of an Excel 97 workbook's sheets, from its records ([MS-XLS], section 2.4).

use std::io::{Cursor, Read};

use super::looks::{Looks, Strike};

const BEGINNING: u16 = 0x809;
const END: u16 = 0x0a;
const FONT: u16 = 0x31;
const CELL_STYLE: u16 = 0xe0;
const SHEET: u16 = 0x85;
const ROW: u16 = 0x208;
const COLUMNS: u16 = 0x7d;
const NUMBERS_IN_A_ROW: u16 = 0xbd;
/// Each starts with a row, a column and a style: a formula, text in three forms, numbers in two, and a flag.
const CELLS: [u16; 7] = [0x06, 0xfd, 0x204, 0xd6, 0x203, 0x27e, 0x205];

#[derive(Clone, Copy)]
struct Record<'a> {
    kind: u16,
    body: &'a [u8],
}

/// Of the sheets at these places among all that it has.
pub(super) fn looks(bytes: &[u8], places: &[usize]) -> Result<Vec<Looks>, String> {
    let stream = stream(bytes).map_err(|error| error.to_string())?;
    let (mut fonts, mut fonts_of_styles, mut starts) = (Vec::new(), Vec::new(), Vec::new());
    for record in records(&stream) {
        match record.kind {
            FONT => {
                // No font has the number 4.
                fonts.extend((fonts.len() == 4).then_some(false));
                fonts.push(record.word(2) & 0x08 != 0);
            }
            CELL_STYLE => fonts_of_styles.push(record.word(0)),
            SHEET => starts.push(record.word(0) | record.word(2) << 16),
            _ => {}
        }
    }
    if (0..).zip(&fonts).any(|(font, is_struck)| *is_struck && !fonts_of_styles.contains(&font)) {
        return Err(
            "part of a cell may be struck through, which this format does not show us; save it as xlsx"
                .to_owned(),
        );
    }
    let is_struck =
        |style: usize| fonts_of_styles.get(style).and_then(|font| fonts.get(*font)) == Some(&true);
    let sheet_at =
        |place: &usize| starts.get(*place).and_then(|start| stream.get(*start..)).unwrap_or_default();
    Ok(places.iter().map(|place| of_sheet(sheet_at(place), is_struck)).collect())
}

fn of_sheet(stream: &[u8], is_struck: impl Fn(usize) -> bool) -> Looks {
    let mut looks = Looks::default();
    for record in records(stream) {
        let (line, column) = (record.word(0) + 1, record.word(2));
        match record.kind {
            ROW if record.word(12) & 0x20 != 0 => looks.hidden_lines.add(line..line + 1),
            COLUMNS if record.word(8) & 0x01 != 0 => {
                looks.hidden_columns.add(record.word(0)..record.word(2) + 1)
            }
            NUMBERS_IN_A_ROW => {
                let cells = (0..record.body.len().saturating_sub(6) / 6)
                    .filter(|each| is_struck(record.word(4 + 6 * each)));
                looks.struck.extend(cells.map(|each| ((line, column + each), Strike::Whole)));
            }
            kind if CELLS.contains(&kind) && is_struck(record.word(4)) => {
                looks.struck.insert((line, column), Strike::Whole);
            }
            _ => {}
        }
    }
    looks
}

fn stream(bytes: &[u8]) -> std::io::Result<Vec<u8>> {
    let (mut file, mut stream) = (cfb::CompoundFile::open(Cursor::new(bytes))?, Vec::new());
    let name = if file.exists("/Workbook") { "/Workbook" } else { "/Book" };
    file.open_stream(name)?.take(bytes.len() as u64).read_to_end(&mut stream)?;
    Ok(stream)
}

/// Up to the end that matches the first one's beginning. A chart in a sheet has its own, and is passed over.
fn records(mut stream: &[u8]) -> impl Iterator<Item = Record<'_>> {
    let mut depth = 0;
    std::iter::from_fn(move || {
        loop {
            let (&[kind_low, kind_high, low, high], rest) = stream.split_first_chunk()?;
            let (body, rest) = rest.split_at_checked(u16::from_le_bytes([low, high]).into())?;
            stream = rest;
            match u16::from_le_bytes([kind_low, kind_high]) {
                BEGINNING => depth += 1,
                END if depth <= 1 => return None,
                END => depth -= 1,
                kind if depth == 1 => return Some(Record { kind, body }),
                _ => {}
            }
        }
    })
}

impl Record<'_> {
    /// The two bytes at this offset, or 0 past its end.
    fn word(self, offset: usize) -> usize {
        let bytes = self.body.get(offset..).and_then(|rest| rest.first_chunk());
        bytes.map_or(0, |bytes| u16::from_le_bytes(*bytes).into())
    }
}
