//! The flags that settle how `policy import` reads a sheet.

use clap::Args;
use nrd_import::{Answer, Choices, Files, Mark, Said};

use crate::output::{Failure, about};

#[derive(Args)]
#[command(
    next_help_heading = "How to read it",
    after_help = "Each of those can be repeated. To give one for a single sheet, begin its value with the \
                  sheet's name and a colon, as in --where Baseline:Status=Active."
)]
pub struct Flags {
    /// Read only this sheet.
    #[arg(long, value_name = "NAME")]
    sheet: Vec<String>,
    /// Do not read this sheet.
    #[arg(long, value_name = "NAME")]
    skip_sheet: Vec<String>,
    /// Say what a column holds, as in `job_role=B` or `includes=Child code`: by letter or by header. The kinds
    /// are job_role, activity, includes, included_in, area_of_work, job_role_name, activity_name and source.
    #[arg(long, value_name = "KIND=COLUMN")]
    column: Vec<String>,
    /// Take no notice of this column.
    #[arg(long, value_name = "COLUMN")]
    ignore: Vec<String>,
    /// Read only the rows that have this value in this column, as in `Status=Active`.
    #[arg(long = "where", value_name = "COLUMN=VALUE")]
    only: Vec<String>,
    /// Leave out what is marked as `withdrawn` by a word, is `struck` through, or is `hidden`.
    #[arg(long, value_name = "MARK")]
    skip: Vec<String>,
    /// Read it all the same, and so grant it: one of those three, what a `title` withdraws, or rows with `remarks`
    /// beside a code.
    #[arg(long, value_name = "MARK")]
    keep: Vec<String>,
    /// Take the text beside this code, or beside `all`, as its new name.
    #[arg(long, value_name = "CODE")]
    rename: Vec<String>,
    /// Give the code of an area of work that the file names in words; with no code, the rows apply
    /// in every area.
    #[arg(long, value_name = "NAME=CODE")]
    area: Vec<String>,
    /// A mark in a grid that grants the activity.
    #[arg(long, value_name = "MARK")]
    yes: Vec<String>,
    /// A mark in a grid that does not.
    #[arg(long, value_name = "MARK")]
    no: Vec<String>,
    /// Take an empty cell in a row's first column of codes to repeat the one above.
    #[arg(long, value_name = "SHEET", num_args = 0..=1, require_equals = true, default_missing_value = "")]
    fill_down: Vec<String>,
    /// The `source` of new rows, where the file has no such column. The default is the file's name.
    #[arg(long, value_name = "TEXT")]
    source: Option<String>,
}

/// One flag, as it was typed and as the importer takes it.
pub struct Given {
    pub typed: String,
    pub answers: Vec<Answer>,
}

type Reader = fn(&str) -> Result<Said, String>;

const MARKS: [(&str, Mark); 5] = [
    ("withdrawn", Mark::Withdrawn),
    ("struck", Mark::Struck),
    ("hidden", Mark::Hidden),
    ("title", Mark::Title),
    ("remarks", Mark::Remark),
];

impl Flags {
    pub fn choices(&self) -> Choices {
        Choices { sheets: self.sheet.clone(), source: self.source.clone(), ..Choices::default() }
    }

    pub fn given(&self, files: &Files) -> Result<Vec<Given>, Failure> {
        let with_values: [(&str, &[String], Reader); 9] = [
            ("--column", &self.column, |text| {
                pair(text).and_then(|(kind, column)| Ok(Said::Column(kind.parse()?, column)))
            }),
            ("--ignore", &self.ignore, |text| Ok(Said::Ignore(text.to_owned()))),
            ("--where", &self.only, |text| pair(text).map(|(column, value)| Said::Only(column, value))),
            ("--skip", &self.skip, |text| mark(text, &MARKS[..3]).map(Said::Skip)),
            ("--keep", &self.keep, |text| mark(text, &MARKS).map(Said::Keep)),
            ("--rename", &self.rename, |text| {
                Ok(Said::Rename(if text.eq_ignore_ascii_case("all") {
                    "all".to_owned()
                } else {
                    text.to_uppercase()
                }))
            }),
            ("--area", &self.area, |text| pair(text).map(|(name, code)| Said::Area(name, code))),
            ("--yes", &self.yes, |text| Ok(Said::Yes(text.to_owned()))),
            ("--no", &self.no, |text| Ok(Said::No(text.to_owned()))),
        ];
        let mut given = Vec::new();
        for (flag, values, read) in with_values {
            for value in values {
                let typed = format!("{flag} {value}");
                let split = value.split_once(':').map(|(name, rest)| (files.sheets_called(name), rest));
                let (sheets, rest) =
                    split.filter(|(sheets, _)| !sheets.is_empty()).unwrap_or((vec![""], value));
                let said = read(rest.trim()).map_err(about(&typed))?;
                given.push(Given::new(typed, sheets, &said));
            }
        }
        for name in &self.skip_sheet {
            let (typed, sheets) = (format!("--skip-sheet {name}"), files.sheets_called(name));
            // To go on would read the very sheet that was meant to be left out.
            sheets.first().ok_or("no sheet that is being read has this name").map_err(about(&typed))?;
            given.push(Given::new(typed, sheets, &Said::PassOver));
        }
        given.extend(self.fill_down.iter().map(|name| match name.as_str() {
            "" => Given::new("--fill-down".to_owned(), vec![""], &Said::FillDown),
            name => Given::new(format!("--fill-down={name}"), files.sheets_called(name), &Said::FillDown),
        }));
        Ok(given)
    }
}

impl Given {
    fn new(typed: String, sheets: Vec<&str>, said: &Said) -> Self {
        let answer = |sheet: &str| Answer { sheet: sheet.to_owned(), said: said.clone() };
        Self { typed, answers: sheets.into_iter().map(answer).collect() }
    }
}

fn pair(text: &str) -> Result<(String, String), String> {
    let (left, right) = text.split_once('=').ok_or("it needs an `=`")?;
    Ok((left.trim().to_owned(), right.trim().to_owned()))
}

fn mark(text: &str, among: &[(&str, Mark)]) -> Result<Mark, String> {
    let found = among.iter().find(|(name, _)| name.eq_ignore_ascii_case(text));
    let names: Vec<&str> = among.iter().map(|(name, _)| *name).collect();
    found
        .map(|(_, mark)| *mark)
        .ok_or_else(|| format!("expected one of {}, after any sheet's name and a colon", names.join(", ")))
}
