//! The signs that a site in a table is closed, or is not to be bound.

use nrd_import::Worksheet;
use nrd_policy::Problem;
use nrd_policy::tables::withdrawal::{self, Says};
use nrd_policy::tables::{Row, header_key};

use super::columns::Columns;

pub(super) struct Marks<'a> {
    worksheet: &'a Worksheet,
    columns: &'a Columns<'a>,
    /// The columns that could say so in words.
    notes: Vec<(usize, Says)>,
}

/// Under which `No` means that it is not to be bound. A site that is not yet `Live` is just what is to be.
const MUST_BE_YES: &str = "open stillopen trading stilltrading active include provision";
const EXCLUDING: &str = "excluding excludes excl without except";

impl<'a> Marks<'a> {
    pub(super) fn of(worksheet: &'a Worksheet, columns: &'a Columns<'a>) -> Self {
        let headers = columns.header.cells.iter().enumerate();
        let notes = headers
            .filter(|(at, header)| ![columns.ods_code, columns.asid].contains(at) && !is_of_hours(header))
            .map(|(at, header)| (at, Says::under(header)));
        Self { worksheet, columns, notes: notes.collect() }
    }

    /// Whether the column says in so many words if its site is to be bound.
    pub(super) fn is_status(&self, column: usize) -> bool {
        self.notes.iter().any(|(at, says)| *at == column && states(*says))
    }

    /// A plain sign stops the table, and a doubtful one is a warning.
    pub(super) fn check(&self, row: &Row, warnings: &mut Vec<Problem>) -> Result<(), Problem> {
        let (Worksheet { sheet, looks, .. }, columns) = (self.worksheet, self.columns);
        let code = row.cell(columns.ods_code);
        let fault = |sign: &str| {
            Problem::error(&sheet.name, row.line, code, format!("this row {sign}"))
                .advising("delete the row, or clear that mark if the site is to be bound")
        };
        if columns.read().any(|at| looks.strike(row.line, at).is_some()) {
            return Err(fault("is struck through"));
        }
        if looks.hides_line(row.line) {
            return Err(fault("is hidden, or filtered out"));
        }
        for &(at, says) in self.notes.iter().filter(|(at, _)| !row.cell(*at).is_empty()) {
            let cell = row.cell(at);
            let sign = || format!("says \"{cell}\" in {}", columns.label(at));
            if self.is_plain(at, says, cell) {
                return Err(fault(&sign()));
            }
            if is_worded_as_closed(cell) || is_stated(says, cell) {
                warnings.push(Problem::warning(&sheet.name, row.line, code, format!("this row {}", sign())));
            }
        }
        Ok(())
    }

    fn is_plain(&self, at: usize, says: Says, cell: &str) -> bool {
        let header = self.columns.header.cell(at);
        let is = |text: &str, keys: &str| keys.split(' ').any(|key| key == header_key(text));
        let is_in_name =
            || Some(at) == self.columns.name && words(cell).last().is_some_and(|last| last == "closed");
        // The dispensary list has `C` for closed.
        (says == Says::Status && (is_worded_as_closed(cell) || is(cell, "c shut")))
            || (is_stated(says, cell) && is_closed(header))
            || (is(cell, "n no 0 false") && is(header, MUST_BE_YES))
            || is(cell, "donotprovision donotbind donotonboard")
            || is_in_name()
    }
}

/// What a title excludes is not in the table.
pub(super) fn in_title(text: &str) -> bool {
    let included = text.split_inclusive(['(', ')', '-', '–', ':', ';']).flat_map(|clause| {
        clause.split_inclusive(|c: char| !c.is_alphabetic()).take_while(|piece| !has(piece, EXCLUDING))
    });
    is_worded_as_closed(&included.collect::<String>())
}

pub(super) fn in_sheet_name(name: &str) -> bool {
    withdrawal::in_title(name) || is_closed(name)
}

/// Such as `Closed for lunch` or `Closing time`, but not `Closed date/time`.
fn is_of_hours(header: &str) -> bool {
    has(header, "lunch hours weekend weekends saturday sunday holidays")
        || (has(header, "day days time times") && !has(header, "status date since"))
}

fn states(says: Says) -> bool {
    matches!(says, Says::Status | Says::Approval | Says::Limit)
}

fn is_stated(says: Says, cell: &str) -> bool {
    states(says) && says.withdraws(cell) && !cell.eq_ignore_ascii_case("trading")
}

fn is_worded_as_closed(text: &str) -> bool {
    is_closed(text) || Says::Name.withdraws(text)
}

fn is_closed(text: &str) -> bool {
    has(text, "closed closure sold")
        || text.eq_ignore_ascii_case("close date")
        || words(text)
            .zip(words(text).skip(1))
            .any(|(first, next)| has(&first, "not non") && next == "trading")
}

fn has(text: &str, listed: &str) -> bool {
    words(text).any(|word| listed.split(' ').any(|each| each == word))
}

fn words(text: &str) -> impl Iterator<Item = String> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).map(str::to_lowercase)
}
