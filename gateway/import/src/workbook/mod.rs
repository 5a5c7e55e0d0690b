//! A workbook's sheets as rows of text, with how they look.

mod looks;
mod ods;
mod parts;
mod write;
mod xls;
mod xlsx;

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{Data, Dimensions, Reader, SheetType, SheetVisible, Sheets};
use nrd_policy::Problem;
use nrd_policy::tables::Sheet;

pub use self::looks::{Looks, Strike};
pub use self::parts::only_csv_in;
pub use self::write::XlsxWriter;
use crate::cells::{is_among, letter};

/// A CSV file is one with a single sheet.
#[derive(Debug, Default)]
pub struct Workbook {
    /// Those that were asked for, or else those that are not hidden.
    pub sheets: Vec<Worksheet>,
    /// Of all its sheets.
    pub tabs: Vec<String>,
    /// The sheets that were passed over for being hidden, as problems name them.
    pub hidden: Vec<String>,
    /// The tabs that are not hidden, and were passed over as others were asked for.
    pub(crate) unchosen: Vec<String>,
}

#[derive(Debug)]
pub struct Worksheet {
    pub sheet: Sheet,
    /// Its own name, without the file's. A CSV file has none.
    pub tab: Option<String>,
    pub looks: Looks,
}

/// Counting each row up to its last cell, since that is what is kept.
const MOST_CELLS: usize = 5_000_000;

type Cells = BTreeMap<u32, BTreeMap<u32, String>>;
type Book<'a> = Sheets<Cursor<&'a [u8]>>;

pub(crate) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

impl Workbook {
    /// With no `wanted` sheet, all that are not hidden.
    pub fn read(file: &str, bytes: &[u8], wanted: &[String]) -> Result<Self, Problem> {
        if !is_workbook(bytes) {
            let only =
                Worksheet { sheet: Sheet::from_delimited(file, bytes)?, tab: None, looks: Looks::default() };
            return Ok(Self { sheets: vec![only], ..Self::default() });
        }
        Self::of_sheets(file, bytes, wanted)
            .map_err(|why| Problem::error(file, 1, "", format!("this workbook cannot be read: {why}")))
    }

    fn of_sheets(file: &str, bytes: &[u8], wanted: &[String]) -> Result<Self, String> {
        let mut book = calamine::open_workbook_auto_from_rs(Cursor::new(bytes))
            .map_err(|_| "it is damaged, protected by a password, or not xlsx, xls or ods")?;
        let (all, mut read, mut chosen) = (book.sheets_metadata().to_vec(), Self::default(), Vec::new());
        let name_of = |tab: &str| format!("{file}, sheet \"{tab}\"");
        for (place, about) in all.iter().enumerate().filter(|(_, about)| about.typ == SheetType::WorkSheet) {
            match (wanted.is_empty(), is_among(&about.name, wanted), about.visible) {
                (_, true, _) | (true, _, SheetVisible::Visible) => chosen.push((place, about.name.as_str())),
                (true, ..) => read.hidden.push(name_of(&about.name)),
                (false, _, SheetVisible::Visible) => read.unchosen.push(about.name.clone()),
                (false, ..) => {}
            }
            read.tabs.push(about.name.clone());
        }
        let (places, tabs): (Vec<usize>, Vec<&str>) = chosen.into_iter().unzip();
        let all_looks = match book {
            Sheets::Xlsx(_) => xlsx::looks(bytes, &tabs),
            Sheets::Xls(_) => xls::looks(bytes, &places),
            Sheets::Ods(_) => ods::looks(bytes, &tabs),
            Sheets::Xlsb(_) => {
                Err("xlsb does not show us what is struck through or hidden; save it as xlsx".to_owned())
            }
        };
        for (tab, mut looks) in tabs.into_iter().zip(all_looks?) {
            let mut sheet = Sheet { name: name_of(tab), rows: Vec::new() };
            for (row, cells) in cells(&mut book, tab, &mut looks)? {
                let width = cells.last_key_value().map_or(0, |(last, _)| last + 1);
                sheet.push(
                    row as usize + 1,
                    (0..width).map(|column| cells.get(&column).map_or("", String::as_str)),
                );
            }
            read.sheets.push(Worksheet { sheet, tab: Some(tab.to_owned()), looks });
        }
        Ok(read)
    }
}

impl Worksheet {
    /// About the first formula from this line down, in a column that matters, whose result was not saved.
    pub fn uncalculated(&self, from_line: usize, matters: impl Fn(usize) -> bool) -> Option<Problem> {
        let (line, at) = *self.looks.uncalculated.range((from_line, 0)..).find(|(_, at)| matters(*at))?;
        let message = format!("the formula in {}{line} has no saved result", letter(at));
        let problem = Problem::error(&self.sheet.name, line, "", message);
        Some(problem.advising("open the workbook in a spreadsheet program, recalculate it, and save it"))
    }
}

fn cells(book: &mut Book<'_>, sheet: &str, looks: &mut Looks) -> Result<Cells, String> {
    let (mut cells, mut size) = (Cells::new(), 0);
    let mut put = |cells: &mut Cells, (row, column): (u32, u32), text: String| {
        let row = cells.entry(row).or_default();
        size += 1
            + text.len() / 64
            + column.saturating_sub(row.last_key_value().map_or(0, |(last, _)| *last + 1)) as usize;
        row.insert(column, text);
        if size > MOST_CELLS {
            Err(format!("sheet \"{sheet}\" has more than {MOST_CELLS} cells"))
        } else {
            Ok(())
        }
    };
    let merges: Vec<Dimensions> = if let Sheets::Xlsx(xlsx) = book {
        // Cell by cell: as a range, two cells in opposite corners of a sheet would take 500 GB.
        let merges = xlsx.merge_cells_by_sheet_name(sheet).map_err(|error| error.to_string())?;
        let mut reader = xlsx.worksheet_cells_reader(sheet).map_err(|error| error.to_string())?;
        while let Some(cell) = reader.next_cell().map_err(|error| error.to_string())? {
            let text = Data::from(cell.get_value().clone()).to_string();
            if !text.is_empty() {
                put(&mut cells, cell.get_position(), text)?;
            }
        }
        merges
    } else {
        let range = book.worksheet_range(sheet).map_err(|error| error.to_string())?;
        let (top, left) = range.start().unwrap_or_default();
        range.used_cells().try_for_each(|(row, column, value)| {
            put(&mut cells, (top + row as u32, left + column as u32), value.to_string())
        })?;
        if let Sheets::Xls(xls) = book {
            xls.merge_cells_by_sheet_name(sheet).unwrap_or_default()
        } else {
            let place = |line: usize, column: usize| (line.saturating_sub(1) as u32, column as u32);
            looks
                .merged
                .iter()
                .map(|(lines, column)| Dimensions {
                    start: place(lines.start, *column),
                    end: place(lines.end - 1, *column),
                })
                .collect()
        }
    };
    // A cell merged downwards belongs to each of its rows.
    for Dimensions { start: (top, column), end: (bottom, _) } in merges {
        let Some(text) = cells.get(&top).and_then(|row| row.get(&column)).cloned() else { continue };
        (top..=bottom).skip(1).try_for_each(|row| put(&mut cells, (row, column), text.clone()))?;
        if let Some(strike) = looks.strike(top as usize + 1, column as usize) {
            looks.struck.extend((top..=bottom).map(|row| ((row as usize + 1, column as usize), strike)));
        }
    }
    Ok(cells)
}
