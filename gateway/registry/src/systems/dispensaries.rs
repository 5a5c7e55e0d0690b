//! The Organisation Data Service's list of dispensaries, `edispensary.csv`, as it is published.

use foldhash::HashMap;
use nrd_import::Workbook;
use nrd_policy::tables::Row;
use nrd_policy::text::joined;
use nrd_policy::{OdsCode, Problem};

use super::site_row::is_like_a_dispensary;

pub struct Dispensaries {
    file: String,
    by_code: HashMap<OdsCode, Dispensary>,
}

pub(super) struct Dispensary {
    pub(super) name: String,
    pub(super) address: String,
    pub(super) is_active: bool,
    is_closed: bool,
}

/// It has no header. These count from 0.
const NAME: usize = 1;
const ADDRESS: std::ops::Range<usize> = 4..10;
const STATUS: usize = 12;

impl Dispensaries {
    /// Also from the zip file that it comes in.
    pub fn read(file: &str, bytes: &[u8]) -> Result<Self, Problem> {
        let unzipped = nrd_import::only_csv_in(bytes);
        let book = Workbook::read(file, unzipped.as_deref().unwrap_or(bytes), &[])?;
        let rows: Vec<&Row> = book.sheets.iter().flat_map(|each| &each.sheet.rows).collect();
        let mut listed: Vec<(OdsCode, Dispensary)> =
            rows.iter().filter_map(|row| Dispensary::read(row)).collect();
        if listed.iter().filter(|(code, _)| is_like_a_dispensary(code.as_str())).count() * 2 <= rows.len() {
            let problem = Problem::error(file, 1, "", "this is not the ODS list of dispensaries");
            return Err(problem
                .advising("give edispensary.csv, which has codes in column 1 and statuses in column 13"));
        }
        // Of two rows for one code, an active one stands.
        listed.sort_by_key(|(_, dispensary)| dispensary.is_active);
        Ok(Self { file: file.to_owned(), by_code: listed.into_iter().collect() })
    }

    /// Or why it may not be bound.
    pub(super) fn find(&self, code: OdsCode) -> Result<&Dispensary, String> {
        match self.by_code.get(&code) {
            None => Err(format!("this code is unknown: it is not in {}", self.file)),
            Some(found) if found.is_closed => Err(format!("{} has {} as closed", self.file, found.name)),
            Some(found) => Ok(found),
        }
    }
}

impl Dispensary {
    fn read(row: &Row) -> Option<(OdsCode, Self)> {
        let (is_active, is_closed) = match row.cell(STATUS).to_uppercase().as_str() {
            "A" | "ACTIVE" => (true, false),
            "C" | "CLOSED" | "INACTIVE" => (false, true),
            "P" | "PROPOSED" | "D" | "DORMANT" => (false, false),
            _ => return None,
        };
        let address = joined(ADDRESS.map(|at| row.cell(at)).filter(|line| !line.is_empty()), ", ");
        let address = address.chars().take(200).collect();
        Some((
            row.cell(0).parse().ok()?,
            Self { name: row.cell(NAME).to_owned(), address, is_active, is_closed },
        ))
    }
}
