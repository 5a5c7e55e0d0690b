//! A row's area of work. One that is missed would make the row apply in every area.

use std::collections::BTreeMap;

use nrd_policy::tables::Row;
use nrd_policy::tables::withdrawal::limits_in_title;
use nrd_policy::{AreaOfWork, Problem};

use crate::cells::{code_words, codes, is_among, is_nothing};
use crate::survey::{Column, Holds, Survey};
use crate::{Doubt, Kind, Mark, Meaning, Said};

/// The columns that say where rows apply: the one that is read first, and then any that stand in for it.
#[derive(Default)]
pub(crate) struct Areas {
    columns: Vec<usize>,
    /// The code that some row gives each name, which is in lower case.
    codes: BTreeMap<String, String>,
}

impl Areas {
    /// A column of codes comes before one of names.
    pub(crate) fn of(survey: &Survey<'_>, is_free: impl Fn(usize) -> bool) -> Self {
        let is_area = |column: &&Column| {
            let headers = ["area", "aow", "setting", "specialt", "speciali", "sector"];
            let is_headed = headers.iter().any(|word| column.key.contains(word));
            column.holds == Holds::Other && (is_headed || survey.cells(column.at).any(is_national))
        };
        let mut found: Vec<usize> = survey.unchosen().filter(is_area).map(|column| column.at).collect();
        found.sort_by_key(|at| std::cmp::Reverse(survey.cells(*at).filter(|cell| is_code(cell)).count()));
        let columns: Vec<usize> =
            survey.chosen(Meaning::AreaOfWork).into_iter().chain(found).filter(|at| is_free(*at)).collect();
        let mut codes = BTreeMap::new();
        for row in &survey.rows {
            let cells = || columns.iter().map(|at| row.cell(*at));
            if let Some(code) = cells().find(|cell| is_code(cell)) {
                codes.extend(cells().map(|name| (name.to_lowercase(), code.to_owned())));
            }
        }
        Self { columns, codes }
    }

    /// Where no column gives the area, and the sheet's name, a title or a heading among the rows may.
    pub(crate) fn doubt_about_headings(&self, survey: &Survey<'_>) -> Option<Doubt> {
        let names_area = |text: &str| {
            text.to_lowercase().contains("area of work")
                || text.split(|c: char| !c.is_ascii_alphanumeric()).any(is_national)
                || limits_in_title(text)
        };
        let sign = |text: &str| format!("the area in {text}");
        let is_heading = |row: &&Row| {
            !survey.repeats_header(row) && row.cells.iter().all(|cell| code_words(cell).next().is_none())
        };
        let headings = survey.sheet.rows.iter().filter(is_heading);
        let headings = headings.flat_map(|row| row.cells.iter().map(|text| (row.line, text)));
        let (line, text) = (survey.reading.worksheet.tab.iter().map(|tab| (1, tab)).chain(headings))
            .find(|(_, text)| names_area(text) && !survey.keeps(Mark::Title, &sign(text)))?;
        let problem = Problem::error(
            &survey.sheet.name,
            line,
            text,
            "this may limit the rows to one area of work",
        )
        .advising("put the area's code in each of its rows, in a column headed Area of work; or reword this");
        let offers = vec![survey.offer(
            "No: they apply in every area, which gives more people access",
            [Said::Overlook(sign(text))],
        )];
        self.columns
            .is_empty()
            .then(|| Doubt::asking(problem, "Are these rows for one area of work?", Kind::OneOf(offers)))
    }

    pub(crate) fn columns(&self) -> &[usize] {
        &self.columns
    }

    /// `None` for every area.
    pub(crate) fn of_row(&self, survey: &Survey<'_>, row: &Row) -> Result<Option<AreaOfWork>, Doubt> {
        let cell =
            self.columns.iter().map(|at| row.cell(*at)).find(|cell| !is_nothing(cell)).unwrap_or_default();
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
        let code = self.codes.get(&name.to_lowercase()).map_or("CODE", String::as_str);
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

/// As the NRD's own are, such as `T0010`.
fn is_national(cell: &str) -> bool {
    let code = cell.rsplit(':').next().unwrap_or(cell);
    code.strip_prefix(['P', 'Q', 'T'])
        .is_some_and(|digits| digits.len() == 4 && digits.bytes().all(|byte| byte.is_ascii_digit()))
}
