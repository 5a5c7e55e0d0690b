//! A table as an xlsx workbook. Excel drops a CSV file's leading zeros, and rounds its long numbers.

use std::io;

use rust_xlsxwriter::{Format, Workbook, XlsxError};

/// Rows go to a temporary file as they come, and on to another sheet when one is full.
pub struct XlsxWriter {
    book: Workbook,
    header: Vec<String>,
    sheets: usize,
    next_row: u32,
}

/// Excel's own limits.
const ROWS_IN_A_SHEET: u32 = 1 << 20;
const LONGEST_CELL: usize = 32_767;
const CUT: &str = " [cut short: the CSV has it all]";

impl XlsxWriter {
    pub fn new(header: &[&str]) -> io::Result<Self> {
        let header = header.iter().map(|name| (*name).to_owned()).collect();
        let mut writer = Self { book: Workbook::new(), header, sheets: 0, next_row: 0 };
        writer.add_sheet().map_err(io::Error::other).map(|()| writer)
    }

    pub fn row<T: AsRef<str>>(&mut self, cells: impl IntoIterator<Item = T>) -> io::Result<()> {
        self.add_row(cells).map_err(io::Error::other)
    }

    pub fn finish(mut self) -> io::Result<Vec<u8>> {
        self.book.save_to_buffer().map_err(io::Error::other)
    }

    fn add_sheet(&mut self) -> Result<(), XlsxError> {
        let (sheet, bold) = (self.book.add_worksheet_with_constant_memory()?, Format::new().set_bold());
        for (column, name) in (0..).zip(&self.header) {
            sheet.set_column_width(column, 22)?.write_string_with_format(0, column, name, &bold)?;
        }
        sheet.set_freeze_panes(1, 0)?;
        (self.sheets, self.next_row) = (self.sheets + 1, 1);
        Ok(())
    }

    fn add_row<T: AsRef<str>>(&mut self, cells: impl IntoIterator<Item = T>) -> Result<(), XlsxError> {
        if self.next_row == ROWS_IN_A_SHEET {
            self.add_sheet()?;
        }
        let (sheet, row) = (self.book.worksheet_from_index(self.sheets - 1)?, self.next_row);
        for (column, cell) in (0..).zip(cells) {
            let text = cell.as_ref();
            match as_count(text) {
                Some(number) => sheet.write_number(row, column, number),
                None if text.len() <= LONGEST_CELL => sheet.write_string(row, column, text),
                None => {
                    let start = text.get(..text.floor_char_boundary(LONGEST_CELL - CUT.len()));
                    sheet.write_string(row, column, [start.unwrap_or_default(), CUT].concat())
                }
            }?;
        }
        self.next_row += 1;
        Ok(())
    }
}

/// One that is too short to be an identifier, and reads the same as a number.
fn as_count(text: &str) -> Option<u32> {
    text.parse::<u32>().ok().filter(|number| text.len() <= 8 && number.to_string() == text)
}
