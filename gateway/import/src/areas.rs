//! A row's area of work. One that is missed would make the row apply in every area.

use nrd_policy::tables::Row;
use nrd_policy::{AreaOfWork, Problem};

use crate::cells::{codes, is_among, is_nothing};
use crate::survey::{Column, Holds, Survey};
use crate::{Doubt, Kind, Meaning};

/// The columns that say where rows apply: the one that is read first, and then any that stand in for it.
#[derive(Default)]
pub(crate) struct Areas(Vec<usize>);

impl Areas {
    /// A column of codes comes before one of names.
    pub(crate) fn of(survey: &Survey<'_>, is_free: impl Fn(usize) -> bool) -> Self {
        let is_national = |cell: &str| is_code(cell) && cell.len() >= 5 && cell.starts_with(['P', 'Q', 'T']);
        let is_area = |column: &&Column| {
            let mut values = survey.cells(column.at).filter(|cell| !cell.is_empty()).peekable();
            let is_headed = column.key.contains("area") || column.key.contains("aow");
            column.holds == Holds::Other
                && (is_headed || (values.peek().is_some() && values.all(is_national)))
        };
        let mut found: Vec<usize> = survey.unchosen().filter(is_area).map(|column| column.at).collect();
        found.sort_by_key(|at| std::cmp::Reverse(survey.cells(*at).filter(|cell| is_code(cell)).count()));
        Self(survey.chosen(Meaning::AreaOfWork).into_iter().chain(found).filter(|at| is_free(*at)).collect())
    }

    pub(crate) fn columns(&self) -> &[usize] {
        &self.0
    }

    /// `None` for every area.
    pub(crate) fn of_row(&self, survey: &Survey<'_>, row: &Row) -> Result<Option<AreaOfWork>, Doubt> {
        let cell = self.0.iter().map(|at| row.cell(*at)).find(|cell| !is_nothing(cell)).unwrap_or_default();
        let given = survey.choices.areas.iter().find(|(name, _)| name.eq_ignore_ascii_case(cell));
        let text = given.map_or(cell, |(_, code)| code);
        if is_nothing(text) || is_among(text, &["all", "any", "*", "all areas", "any area"]) {
            return Ok(None);
        }
        // A name would load as a code that no profile has, and lock out all whom its rows are for.
        let code = codes::<AreaOfWork>(text)
            .filter(|found| found.len() == 1)
            .and_then(|found| found.first().map(|(code, _)| *code));
        let code = code.filter(|code| given.is_some() || is_code(&code.to_string()));
        code.map(Some).ok_or_else(|| self.question(survey, row, cell))
    }

    fn question(&self, survey: &Survey<'_>, row: &Row, name: &str) -> Doubt {
        let has_name = |row: &&&Row| self.0.iter().any(|at| row.cell(*at).eq_ignore_ascii_case(name));
        let mut elsewhere =
            survey.rows.iter().filter(has_name).flat_map(|row| self.0.iter().map(|at| row.cell(*at)));
        let code = elsewhere.find(|cell| is_code(cell)).unwrap_or("CODE");
        let problem =
            Problem::error(&survey.sheet.name, row.line, name, "this area of work is not a code").advising(
                format!("give its code with {}", survey.reading.flag("--area", &format!("{name}={code}"))),
            );
        let kind = Kind::Area { sheet: survey.sheet.name.clone(), name: name.to_owned() };
        Doubt::asking(problem, format!("What is the code of the area of work \"{name}\"?"), kind)
    }
}

fn is_code(cell: &str) -> bool {
    cell.parse::<AreaOfWork>().is_ok() && cell.contains(|c: char| c.is_ascii_digit())
}
