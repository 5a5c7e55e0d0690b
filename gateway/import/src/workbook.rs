//! A workbook's sheets as rows of text.

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{Data, Dimensions, Reader, SheetType, SheetVisible, Sheets};
use nrd_policy::Problem;
use nrd_policy::tables::Sheet;

use crate::Choices;
use crate::cells::is_among;

/// Counting each row up to its last cell, since that is what is kept.
const MOST_CELLS: usize = 5_000_000;

type Cells = BTreeMap<u32, BTreeMap<u32, String>>;
type Book<'a> = Sheets<Cursor<&'a [u8]>>;

pub(crate) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

/// The sheets to read. `names` gets the names of all of them.
pub(crate) fn read(
    file: &str,
    bytes: &[u8],
    choices: &Choices,
    names: &mut Vec<String>,
    notes: &mut Vec<String>,
) -> Result<Vec<Sheet>, Problem> {
    let unreadable =
        |why: String| Problem::error(file, 1, "", format!("this workbook cannot be read: {why}"));
    let mut book = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(|_| {
        unreadable("it is damaged, protected by a password, or not xlsx, xls or ods".to_owned())
    })?;
    let mut sheets = Vec::new();
    for about in book.sheets_metadata().to_vec().into_iter().filter(|about| about.typ == SheetType::WorkSheet)
    {
        let mut sheet = Sheet { name: format!("{file}, sheet \"{}\"", about.name), rows: Vec::new() };
        match (choices.sheets.is_empty(), is_among(&about.name, &choices.sheets), about.visible) {
            (_, true, _) | (true, _, SheetVisible::Visible) => {
                for (row, cells) in cells(&mut book, &about.name).map_err(unreadable)? {
                    let width = cells.last_key_value().map_or(0, |(last, _)| last + 1);
                    sheet.push(
                        row as usize + 1,
                        (0..width).map(|column| cells.get(&column).map_or("", String::as_str)),
                    );
                }
                sheets.push(sheet);
            }
            (true, ..) => notes.push(format!(
                "{}: passed over, as it is hidden; name it with --sheet to read it",
                sheet.name
            )),
            (false, ..) => {}
        }
        names.push(about.name);
    }
    Ok(sheets)
}

fn cells(book: &mut Book<'_>, sheet: &str) -> Result<Cells, String> {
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
            Vec::new()
        }
    };
    // A cell merged downwards belongs to each of its rows.
    for Dimensions { start: (top, column), end: (bottom, _) } in merges {
        let Some(text) = cells.get(&top).and_then(|row| row.get(&column)).cloned() else { continue };
        (top..=bottom).skip(1).try_for_each(|row| put(&mut cells, (row, column), text.clone()))?;
    }
    Ok(cells)
}
