//! Reading NRD tables out of other people's files.
//!
//! The national workbook's layout is not fixed, so sheets and columns are found by the shape of
//! their codes and by their headers. All that was understood is reported, and whatever could be
//! read in two ways stops the import with the flag, or the question, that would settle it.

mod cells;
mod choices;
mod code_system;
mod grid;
mod list;
mod merge;
mod questions;
mod survey;
mod understood;
mod workbook;

use nrd_policy::Problem;
use nrd_policy::tables::Sheet;

pub use choices::{Choices, Meaning};
pub use merge::{Merged, Mode, Sizes};
pub use questions::{Answer, Doubt, Kind, Offer, Question, Said};
pub use understood::Understood;

use self::questions::was_said;
use self::survey::Survey;

pub const EXTENSIONS: [&str; 9] = ["xlsx", "xlsm", "xls", "ods", "csv", "tsv", "txt", "xml", "json"];

/// Reads files, each a name and its bytes. What a file is, is told from its content.
pub fn read(files: &[(String, Vec<u8>)], choices: &Choices) -> Result<Understood, Vec<Problem>> {
    read_with(files, choices, &[]).map_err(|doubts| doubts.into_iter().map(|doubt| *doubt.problem).collect())
}

/// The same, for somebody who answers questions. The first that is among the doubts is the one to ask.
pub fn read_with(
    files: &[(String, Vec<u8>)],
    choices: &Choices,
    answers: &[Answer],
) -> Result<Understood, Vec<Doubt>> {
    let mut understood = Understood::default();
    let mut sheet_names = Vec::new();
    for (name, bytes) in files {
        let sheets = if workbook::is_workbook(bytes) {
            workbook::read(name, bytes, choices, &mut sheet_names, &mut understood.notes)
        } else if let Some(concepts) = code_system::read(name, bytes) {
            concepts.map(|concepts| understood.add_code_system(name, concepts)).map(|()| Vec::new())
        } else {
            Sheet::from_delimited(name, bytes).map(|sheet| vec![sheet])
        };
        for sheet in sheets.map_err(|problem| understood.problems.push(problem.into())).unwrap_or_default() {
            if was_said(answers, &sheet.name, &Said::PassOver) {
                understood.notes.push(format!("{}: passed over, as you asked", sheet.name));
            } else {
                read_sheet(&sheet, &choices.for_sheet(&sheet.name, answers), &mut understood);
            }
        }
    }
    let first = files.first().map_or("", |(name, _)| name);
    for wanted in choices
        .sheets
        .iter()
        .filter(|wanted| !sheet_names.iter().any(|name| name.eq_ignore_ascii_case(wanted)))
    {
        let problem = Problem::error(first, 1, wanted, "no sheet has this name");
        understood
            .problems
            .push(problem.advising(format!("the sheets are: {}", sheet_names.join(", "))).into());
    }
    understood.finish(first, choices, answers)
}

fn read_sheet(sheet: &Sheet, choices: &Choices, understood: &mut Understood) {
    let read = match grid::find(sheet) {
        Some(grid) => grid.read(choices, understood),
        None => match Survey::of_list(sheet, choices) {
            Some(survey) => list::read(&survey, understood),
            None => {
                understood.notes.push(format!(
                    "{}: passed over, as it has no column of job role or activity codes",
                    sheet.name
                ));
                Ok(())
            }
        },
    };
    understood.problems.extend(read.err());
}
