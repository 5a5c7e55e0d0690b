//! Reading NRD tables out of other people's files.
//!
//! The national workbook's layout is not fixed, so sheets and columns are found by the shape of
//! their codes and by their headers. All that was understood is reported, and whatever could be
//! read in two ways stops the import with the flag, or the question, that would settle it.

mod areas;
mod cells;
mod choices;
mod code_system;
mod files;
mod grid;
mod list;
mod merge;
mod names;
mod plan;
mod questions;
mod sift;
mod survey;
mod understood;
mod withdrawn;
mod workbook;

use nrd_policy::Problem;

pub use cells::letter as column_letter;
pub use choices::{Choices, Meaning};
pub use files::Files;
pub use merge::{Merged, Mode, Sizes};
pub use questions::{Answer, Doubt, Kind, Mark, Offer, Question, Said};
pub use understood::Understood;
pub use workbook::{Looks, Strike, Workbook, Worksheet, XlsxWriter, only_csv_in};

pub const EXTENSIONS: [&str; 9] = ["xlsx", "xlsm", "xls", "ods", "csv", "tsv", "txt", "xml", "json"];

/// Reads files, each a name and its bytes. What a file is, is told from its content.
pub fn read(files: &[(String, Vec<u8>)], choices: &Choices) -> Result<Understood, Vec<Problem>> {
    read_with(files, choices, &[]).map_err(Doubt::problems)
}

/// The same, for somebody who answers questions. The first that is among the doubts is the one to ask.
pub fn read_with(
    files: &[(String, Vec<u8>)],
    choices: &Choices,
    answers: &[Answer],
) -> Result<Understood, Vec<Doubt>> {
    Files::open(files, choices).read(choices, answers)
}
