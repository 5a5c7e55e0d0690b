//! Delimited text as rows of clean cells, whatever saved it.

use std::collections::BTreeMap;

use crate::text::{self, Lines};
use crate::{ActivityCode, JobRoleCode, Problem};

/// The rows of a file or worksheet that hold anything.
#[derive(Debug, Clone)]
pub struct Sheet {
    pub name: String,
    pub rows: Vec<Row>,
}

#[derive(Debug, Clone)]
pub struct Row {
    pub line: usize,
    pub cells: Vec<String>,
}

const DELIMITERS: [u8; 4] = [b'|', b'\t', b';', b','];
const ROWS_SAMPLED: usize = 200;

impl Sheet {
    pub fn from_delimited(name: &str, bytes: &[u8]) -> Result<Self, Problem> {
        if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            let problem = Problem::error(name, 1, "", "this is a workbook, not a CSV file");
            return Err(problem.advising("save it as CSV, or use `policy import`"));
        }
        let text = text::decode_lines(bytes);
        let lines = Lines::of(&text);
        let (first, rest) = text.split_once('\n').unwrap_or((&text, ""));
        let declared = match first.trim_start_matches('"').to_ascii_lowercase().as_bytes() {
            [b's', b'e', b'p', b'=', delimiter, ..] => Some(*delimiter),
            _ => None,
        };
        let start = if declared.is_some() { text.len() - rest.len() } else { 0 };
        let split = |delimiter: u8| rows(&text, start, delimiter, &lines);
        let guess = || DELIMITERS.into_iter().max_by_key(|delimiter| fit(split(*delimiter))).unwrap_or(b',');
        let delimiter = declared.unwrap_or_else(guess);

        let mut sheet = Self { name: name.to_owned(), rows: Vec::new() };
        for row in split(delimiter) {
            if row.cells.iter().any(|cell| swallows_a_row(cell, delimiter)) {
                let problem =
                    Problem::error(name, row.line, "\"", "a quotation mark swallows the rows below");
                return Err(problem.advising("close it or remove it"));
            }
            sheet.push(row.line, row.cells.iter().map(String::as_str));
        }
        Ok(sheet)
    }

    /// Adds a row, unless it is empty or a `#` comment.
    pub fn push<'a>(&mut self, line: usize, cells: impl Iterator<Item = &'a str>) {
        let cells: Vec<String> = cells.map(clean).collect();
        let is_comment = cells.first().is_some_and(|cell| cell.starts_with('#') && cell.len() > 1);
        if !is_comment && cells.iter().any(|cell| !cell.is_empty()) {
            self.rows.push(Row { line, cells });
        }
    }
}

impl Row {
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }
}

/// A cell without stray space, invisible characters, or a spreadsheet's marks for "this is text".
pub fn clean(cell: &str) -> String {
    let visible = cell.replace(['\u{200b}', '\u{200e}', '\u{200f}', '\u{2060}', '\u{feff}', '\u{ad}'], "");
    let words = visible.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
    let cell = words.collect::<Vec<_>>().join(" ");
    let quoted = cell.trim_start_matches('=').strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let marked =
        cell.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@']) || is_code(rest));
    quoted
        .filter(|inner| !inner.contains('"'))
        .or(marked)
        .map_or_else(|| cell.clone(), |inner| inner.trim().to_owned())
}

fn rows<'a>(text: &'a str, start: usize, delimiter: u8, lines: &'a Lines) -> impl Iterator<Item = Row> + 'a {
    let bytes = text.as_bytes().get(start..).unwrap_or_default();
    let reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(bytes);
    // Flexible records of text in memory cannot fail to read.
    reader.into_records().flatten().map(move |record| {
        // A record's position is before the empty lines that precede it.
        let at = record.position().map_or(0, |position| position.byte() as usize);
        let empty_lines = bytes.iter().skip(at).take_while(|byte| **byte == b'\n').count();
        Row { line: lines.at(start + at + empty_lines), cells: record.iter().map(str::to_owned).collect() }
    })
}

/// How well a delimiter fits: the rows that it gives one same width, and the codes that it sets free.
fn fit(rows: impl Iterator<Item = Row>) -> usize {
    let mut widths: BTreeMap<usize, usize> = BTreeMap::new();
    let mut codes = 0;
    for row in rows.take(ROWS_SAMPLED).filter(|row| row.cells.len() > 1) {
        *widths.entry(row.cells.len()).or_default() += 1;
        codes += usize::from(row.cells.iter().any(|cell| is_code(cell)));
    }
    widths.into_values().max().unwrap_or(0) + codes
}

/// An unclosed quotation mark turns the rows after it into one cell, and they would be lost unseen.
fn swallows_a_row(cell: &str, delimiter: u8) -> bool {
    let delimiter = char::from(delimiter);
    cell.lines().skip(1).any(|line| line.contains(delimiter) && line.split(delimiter).any(is_code))
        && !cell.split(['\n', delimiter]).all(|part| part.trim().is_empty() || is_code(part))
}

fn is_code(cell: &str) -> bool {
    cell.parse::<ActivityCode>().is_ok() || cell.parse::<JobRoleCode>().is_ok()
}
