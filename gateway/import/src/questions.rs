//! What the importer asks when a sheet could be read in two ways, and the answers, each for one sheet.

use nrd_policy::Problem;
use serde::{Deserialize, Serialize};

use crate::{Choices, Meaning, Worksheet};

/// A reason to stop. An answer may settle it; otherwise the file must be put right.
#[derive(Debug)]
pub struct Doubt {
    pub problem: Box<Problem>,
    pub question: Option<Question>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Question {
    pub text: String,
    pub kind: Kind,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Kind {
    OneOf(Vec<Offer>),
    SomeOf(Vec<Offer>),
    /// The code of an area of work that is named in words.
    Area {
        sheet: String,
        name: String,
    },
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Offer {
    pub label: String,
    pub answers: Vec<Answer>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Answer {
    /// As problems name it, or empty for every sheet.
    pub sheet: String,
    pub said: Said,
}

/// Columns are named by their letter.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Said {
    Column(Meaning, String),
    Ignore(String),
    Only(String, String),
    /// A name, and its code or nothing for every area.
    Area(String, String),
    Yes(String),
    No(String),
    FillDown,
    PassOver,
    /// It is to be read although another sheet gives the same table.
    Together,
    Skip(Mark),
    /// What is so marked is read all the same.
    Keep(Mark),
    /// The same for only the one sign that was asked about, by its words.
    Overlook(String),
    /// The text beside this code is its new name. With `all`, that goes for every code.
    Rename(String),
}

/// A sign that something may not count.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Mark {
    /// By a word in its row, or in a heading above it.
    Withdrawn,
    Struck,
    Hidden,
    /// By a word in a sheet's name, a title, a header or a footnote.
    Title,
    /// Text beside a code that is not its name.
    Remark,
}

/// One sheet, and all that has been settled about it.
pub(crate) struct Reading<'a> {
    pub(crate) worksheet: &'a Worksheet,
    pub(crate) choices: Choices,
    answers: &'a [Answer],
    pub(crate) is_one_of_several: bool,
}

impl From<Problem> for Doubt {
    fn from(problem: Problem) -> Self {
        Self { problem: problem.into(), question: None }
    }
}

impl Doubt {
    pub fn problems(doubts: Vec<Self>) -> Vec<Problem> {
        doubts.into_iter().map(|doubt| *doubt.problem).collect()
    }

    pub(crate) fn asking(problem: Problem, text: impl Into<String>, kind: Kind) -> Self {
        Self { problem: problem.into(), question: Some(Question { text: text.into(), kind }) }
    }
}

impl Offer {
    pub fn new(label: impl Into<String>, sheet: &str, all: impl IntoIterator<Item = Said>) -> Self {
        let answers = all.into_iter().map(|said| Answer { sheet: sheet.to_owned(), said }).collect();
        Self { label: label.into(), answers }
    }
}

impl Answer {
    fn is_about(&self, sheet: &str) -> bool {
        self.sheet.is_empty() || self.sheet == sheet
    }
}

impl<'a> Reading<'a> {
    pub(crate) fn of(
        worksheet: &'a Worksheet,
        choices: &Choices,
        answers: &'a [Answer],
        is_one_of_several: bool,
    ) -> Self {
        let mut choices = choices.clone();
        for answer in answers.iter().filter(|answer| answer.is_about(&worksheet.sheet.name)) {
            match answer.said.clone() {
                Said::Column(meaning, column) => choices.columns.push((meaning, column)),
                Said::Ignore(column) => choices.ignored.push(column),
                Said::Only(column, value) => choices.only.push((column, value)),
                Said::Area(name, code) => choices.areas.push((name, code)),
                Said::Yes(mark) => choices.yes.push(mark),
                Said::No(mark) => choices.no.push(mark),
                Said::FillDown => choices.fill_down = true,
                Said::PassOver
                | Said::Together
                | Said::Skip(_)
                | Said::Keep(_)
                | Said::Overlook(_)
                | Said::Rename(_) => {}
            }
        }
        Self { worksheet, choices, answers, is_one_of_several }
    }

    /// With the rows and columns that have been filtered out or ignored.
    pub(crate) fn whole(&self) -> Self {
        Self { choices: Choices { only: Vec::new(), ignored: Vec::new(), ..self.choices.clone() }, ..*self }
    }

    pub(crate) fn was_said(&self, said: &Said) -> bool {
        was_said(self.answers, &self.worksheet.sheet.name, said)
    }

    /// A flag to paste into a shell, for this sheet alone.
    pub(crate) fn flag(&self, name: &str, value: &str) -> String {
        let sheet = self.worksheet.short_name();
        match (self.is_one_of_several, value) {
            (false, "") => name.to_owned(),
            (true, "") => format!("{name}={}", quoted(sheet)),
            (false, _) => format!("{name} {}", quoted(value)),
            (true, _) => format!("{name} {}", quoted(&format!("{sheet}:{value}"))),
        }
    }
}

pub(crate) fn was_said(answers: &[Answer], sheet: &str, said: &Said) -> bool {
    answers.iter().any(|answer| answer.is_about(sheet) && answer.said == *said)
}

/// As one word for a shell, whatever a sheet's author has put in it.
pub(crate) fn quoted(text: &str) -> String {
    if text.chars().all(|c| c.is_ascii_alphanumeric() || "=:_.-".contains(c)) {
        text.to_owned()
    } else if text.contains(['"', '$', '`', '\\', '!']) {
        format!("'{}'", text.replace('\'', r"'\''"))
    } else {
        format!("\"{text}\"")
    }
}

#[cfg(test)]
mod tests {
    use nrd_policy::PolicyFiles;

    use super::*;
    use crate::{Mode, read_with};

    /// Takes the offers whose labels have these words, a question at a time. Gives the rows that are read.
    fn answer(files: &[&str], words: &[&str]) -> Vec<String> {
        let files: Vec<_> =
            files.iter().zip(["a", "b"]).map(|(text, name)| (name.into(), (*text).into())).collect();
        let mut answers = Vec::new();
        for word in words {
            let doubts = read_with(&files, &Choices::default(), &answers).unwrap_err();
            match doubts.into_iter().find_map(|doubt| doubt.question).unwrap().kind {
                Kind::OneOf(offers) | Kind::SomeOf(offers) => {
                    answers
                        .extend(offers.into_iter().find(|offer| offer.label.contains(word)).unwrap().answers);
                }
                Kind::Area { sheet, name } => {
                    answers.push(Answer { sheet, said: Said::Area(name, (*word).into()) })
                }
            }
        }
        let understood = read_with(&files, &Choices::default(), &answers).unwrap();
        let notes = understood.merge_into(&PolicyFiles::default(), Mode::Add).unwrap().notes;
        notes.iter().filter_map(|note| note.strip_prefix("  added: ")).map(str::to_owned).collect()
    }

    #[test]
    fn each_kind_of_question_is_settled_by_its_answer() {
        for (text, words, rows) in [
            ("Old,New,Activity\nR8003,R8004,B0570", &["New"][..], &["R8004 has B0570"][..]),
            ("Role,Was,Is\nR8003,B0570,B0572", &["Is"], &["R8003 has B0572"]),
            ("One,Two\nB0570,B0572", &["\"Two\" includes"], &["B0572 includes B0570"]),
            (
                "Role,Activity,Status\nR8003,B0570,Live\nR8004,B0570,Withdrawn",
                &["Live"],
                &["R8003 has B0570"],
            ),
            ("Role,Activity,Status\nR8003,B0570,\nR8004,B0570,Withdrawn", &["empty"], &["R8003 has B0570"]),
            ("Role,Activity\nR8003,B0570\n,B0572", &["Yes"], &["R8003 has B0570", "R8003 has B0572"]),
            ("Role,Area,Activity\nR8003,Pharmacy,B0570", &["T0010"], &["R8003 in T0010 has B0570"]),
            ("Role,Activity\nR8003,B0570\nR8003,B0572 (withdrawn)", &["Leave"], &["R8003 has B0570"]),
            ("Role,Gains,Removed\nR8003,B0570,B0572", &["Leave"], &["R8003 has B0570"]),
            ("Retired roles\nRole,Activity\nR8003,B0570", &["Read"], &["R8003 has B0570"]),
            (
                "Retired roles\nRole,Gains,Removed\nR8003,B0570,B0572",
                &["Read", "Leave"],
                &["R8003 has B0570"],
            ),
            ("Role,B0570,B0572\nR8003,?,S", &["does not", "grants"], &["R8003 has B0572"]),
        ] {
            assert_eq!(answer(&[text], words), rows, "{text}");
        }
    }

    #[test]
    fn an_empty_cell_repeats_the_row_that_is_really_above_it_with_its_area() {
        let withdrawn = "Role,Activity,Status\nR1290,B0820,Live\nR8003,B0825,Withdrawn\n,B0572,Live";
        assert_eq!(answer(&[withdrawn], &["Live", "Yes"]), ["R1290 has B0820", "R8003 has B0572"]);
        let areas = "Role,Area,Activity\nR1290,T0010,B0820\n,T0020,B0825\n,,B0572\nR8003,,B0570";
        let rows = answer(&[areas], &["Yes"]);
        assert_eq!(rows[2..], ["R1290 in T0020 has B0572", "R8003 has B0570"]);
    }

    #[test]
    fn an_answer_is_about_its_own_sheet_alone() {
        let sheets = ["Role,B0570\nR8003,S", "Role,B0570\nR8004,S"];
        assert_eq!(answer(&sheets, &["All", "grants", "does not"]), ["R8003 has B0570"]);
        assert_eq!(answer(&sheets, &["Only b", "grants"]), ["R8004 has B0570"]);
    }
}
