//! Finding a table's columns by their headers, wherever the header row is.

use super::{Row, Sheet};
use crate::Problem;

/// A column that a table may have.
#[derive(Debug, Clone, Copy)]
pub struct Column {
    name: &'static str,
    aliases: &'static [&'static str],
    kind: Kind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Kind {
    Required,
    Optional,
    Remark,
}

/// A sheet's data rows, with their cells in the order that the columns were asked for.
pub struct Table<const N: usize> {
    pub records: Vec<Record<N>>,
}

/// Where a sheet has its columns.
pub(crate) struct Layout {
    /// In the order that they were asked for.
    pub(crate) places: Vec<Option<usize>>,
    pub(crate) header: Vec<String>,
}

pub struct Record<const N: usize> {
    pub line: usize,
    pub cells: [String; N],
}

impl Column {
    /// `aliases` are other headers for it, spelt as [`header_key`] gives them.
    pub const fn required(name: &'static str, aliases: &'static [&'static str]) -> Self {
        Self { name, aliases, kind: Kind::Required }
    }

    /// A column that may be left out, but changes the meaning of a row when it is there.
    pub const fn optional(name: &'static str, aliases: &'static [&'static str]) -> Self {
        Self { name, aliases, kind: Kind::Optional }
    }

    /// Free text, which decides nothing.
    pub const fn remark(name: &'static str, aliases: &'static [&'static str]) -> Self {
        Self { name, aliases, kind: Kind::Remark }
    }

    /// Where the header has this column: under its own name, or failing that under an alias.
    fn places(&self, keys: &[String]) -> Vec<usize> {
        let own = header_key(self.name);
        let under =
            |name: &str| (0..keys.len()).filter(|at| keys.get(*at).is_some_and(|key| key == name)).collect();
        let names = [own.as_str()].into_iter().chain(self.aliases.iter().copied());
        names.map(under).find(|places: &Vec<usize>| !places.is_empty()).unwrap_or_default()
    }
}

/// A header without case, spaces or punctuation: `Job Role` and `job_role` are both `jobrole`.
pub fn header_key(header: &str) -> String {
    header.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

impl Layout {
    pub(crate) fn of<const N: usize>(sheet: &Sheet, columns: &[Column; N]) -> Option<Self> {
        let (header, places) = find_header(sheet, columns).ok()?;
        Some(Self { places: places.into(), header: header.cells.clone() })
    }

    /// The headings of the columns that nothing reads.
    pub(crate) fn others(&self) -> impl Iterator<Item = &String> {
        let unread = self.header.iter().enumerate().filter(|(at, _)| !self.places.contains(&Some(*at)));
        unread.map(|(_, heading)| heading).filter(|heading| !heading.is_empty())
    }

    /// A whole row, with these cells in the columns that were asked for.
    pub(crate) fn row<'c>(&self, cells: &'c [String]) -> Vec<&'c str> {
        let cell_at = |at: usize| cells.iter().zip(&self.places).find(|(_, place)| **place == Some(at));
        (0..self.header.len()).map(|at| cell_at(at).map_or("", |(cell, _)| cell)).collect()
    }
}

impl<const N: usize> Table<N> {
    /// `None` where the header cannot be made out, so that no row can be trusted.
    pub fn read(sheet: &Sheet, columns: &[Column; N], problems: &mut Vec<Problem>) -> Option<Self> {
        let (header, places) = find_header(sheet, columns).map_err(|problem| problems.push(problem)).ok()?;
        let header_keys = keys(header);
        let width = header.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        let mut records = Vec::new();
        for row in sheet.rows.iter().filter(|row| row.line != header.line) {
            let mut cells = places.map(|place| place.map_or("", |at| row.cell(at)).to_owned());
            if row.line < header.line {
                if is_data(&cells, columns) {
                    let value = row.cells.join(",");
                    let problem =
                        Problem::error(&sheet.name, row.line, value, "this row is above the header");
                    problems.push(problem.advising(format!("move it below line {}", header.line)));
                }
                continue;
            }
            let repeats_header =
                header_keys.iter().enumerate().all(|(at, key)| header_key(row.cell(at)) == *key);
            if repeats_header {
                continue;
            }
            let last = cells.iter_mut().zip(columns).zip(places).find(|(_, place)| *place == Some(width - 1));
            let mut remark =
                last.and_then(|((cell, column), _)| (column.kind == Kind::Remark).then_some(cell));
            for extra in row.cells.iter().skip(width).filter(|cell| !cell.is_empty()) {
                match &mut remark {
                    // An unquoted comma in free text.
                    Some(remark) => remark.extend([", ", extra]),
                    None => {
                        problems.push(Problem::error(&sheet.name, row.line, extra, "this cell has no header"))
                    }
                }
            }
            records.push(Record { line: row.line, cells });
        }
        Some(Self { records })
    }
}

fn keys(row: &Row) -> Vec<String> {
    row.cells.iter().map(|cell| header_key(cell)).collect()
}

/// Sorting a sheet can carry its header down among the data, which must not pass for a title.
fn is_data<const N: usize>(cells: &[String; N], columns: &[Column; N]) -> bool {
    let is_code = |cell: &String| {
        cell.parse::<crate::ActivityCode>().is_ok() || cell.parse::<crate::JobRoleCode>().is_ok()
    };
    cells.iter().zip(columns).any(|(cell, column)| column.kind == Kind::Required && is_code(cell))
}

fn find_header<'a, const N: usize>(
    sheet: &'a Sheet,
    columns: &[Column; N],
) -> Result<(&'a Row, [Option<usize>; N]), Problem> {
    let names = || columns.iter().map(|column| column.name);
    let wanted = format!("the header should be `{}`", names().collect::<Vec<_>>().join(","));
    let found = |row: &Row| {
        let keys = keys(row);
        columns.iter().filter(|column| !column.places(&keys).is_empty()).count()
    };
    let best = sheet.rows.iter().take(100).rev().max_by_key(|row| found(row)).filter(|row| found(row) > 0);
    let Some(header) = best else {
        let line = sheet.rows.first().map_or(1, |row| row.line);
        return Err(Problem::error(&sheet.name, line, "", "no header row").advising(wanted));
    };
    let keys = keys(header);
    let places = columns.map(|column| column.places(&keys));
    let is_stranger =
        |at: &usize| !header.cell(*at).is_empty() && !places.iter().flatten().any(|place| place == at);
    let stranger = (0..keys.len()).find(is_stranger).map(|at| header.cell(at));
    for (column, found) in columns.iter().zip(&places) {
        let fault = |value: &str, message: String| Problem::error(&sheet.name, header.line, value, message);
        match (found.len(), column.kind, stranger) {
            (2.., _, _) => {
                return Err(fault(column.name, "this column appears twice".into()).advising(wanted));
            }
            // Ignoring a misspelt `area_of_work` would hand its rows to every profile.
            (0, Kind::Required | Kind::Optional, Some(stranger)) => {
                let message = format!("unknown column, and there is no `{}` column", column.name);
                return Err(fault(stranger, message).advising(wanted).or_perhaps(names()));
            }
            (0, Kind::Required, None) => {
                return Err(fault(column.name, "this column is missing".into()).advising(wanted));
            }
            _ => {}
        }
    }
    Ok((header, places.map(|found| found.first().copied())))
}
