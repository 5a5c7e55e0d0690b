//! The lie of a sheet: where its data starts, and what each column is headed and holds.

use std::collections::BTreeSet;
use std::str::FromStr;

use nrd_policy::tables::{Row, Sheet, header_key};
use nrd_policy::{ActivityCode, CodeError, JobRoleCode, Problem};

use crate::cells::{self, code_words, codes, is_like_a_code, is_nothing, letter};
use crate::questions::Reading;
use crate::{Choices, Doubt, Kind, Meaning, Offer, Said, Understood};

pub(crate) struct Survey<'a> {
    pub(crate) reading: &'a Reading<'a>,
    pub(crate) sheet: &'a Sheet,
    pub(crate) choices: &'a Choices,
    pub(crate) header: Option<&'a Row>,
    /// Other rows whose cells say something of their columns, as the second line of a header does.
    pub(crate) subheaders: Vec<&'a Row>,
    pub(crate) rows: Vec<&'a Row>,
    /// With those that do not count, whose cells can still be repeated by the rows below.
    pub(crate) all_rows: &'a [Row],
    /// By line and column: cells that do not count, in rows that do.
    pub(crate) blanked: BTreeSet<(usize, usize)>,
    /// Those that hold anything and are not to be ignored.
    pub(crate) columns: Vec<Column>,
}

pub(crate) struct Column {
    pub(crate) at: usize,
    pub(crate) key: String,
    pub(crate) holds: Holds,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Holds {
    JobRoles,
    Activities,
    Other,
}

/// What most of the cells hold. Slips count for a code, so that they are reported and not passed over.
pub(crate) fn holding<'a>(cells: impl Iterator<Item = &'a str>) -> Holds {
    let (mut roles, mut activities, mut slips, mut others) = (0, 0, 0, 0);
    for cell in cells.filter(|cell| !is_nothing(cell)) {
        match (codes::<JobRoleCode>(cell), codes::<ActivityCode>(cell)) {
            (Some(_), _) => roles += 1,
            (_, Some(_)) => activities += 1,
            _ if is_like_a_code(cell) && cell.starts_with(['B', 'b']) => {
                (activities, slips) = (activities + 1, slips + 1)
            }
            _ if is_like_a_code(cell) => (roles, slips) = (roles + 1, slips + 1),
            _ => others += 1,
        }
    }
    match (roles, activities) {
        _ if roles + activities == 0
            || roles + activities < others
            || (slips == roles + activities && others > 0) =>
        {
            Holds::Other
        }
        _ if roles >= activities => Holds::JobRoles,
        _ => Holds::Activities,
    }
}

#[derive(Clone, Copy)]
pub(crate) struct KeyedRow<'a> {
    pub(crate) row: &'a Row,
    /// The row that holds its key: itself, unless that is filled down.
    pub(crate) keyed_by: &'a Row,
    /// Likewise for its area of work, as an empty cell there would mean every area.
    pub(crate) area_by: &'a Row,
}

impl<'a> Survey<'a> {
    /// `None` where no column holds codes.
    pub(crate) fn of_list(reading: &'a Reading<'a>) -> Option<Self> {
        let sheet = &reading.worksheet.sheet;
        let is_code =
            |cell: &String| is_like_a_code(cell) || holding([cell.as_str()].into_iter()) != Holds::Other;
        let widest = sheet.rows.iter().map(filled).max()?;
        // A title may well mention a code, but it stands alone in its row.
        let is_data = |row: &Row| {
            row.cells
                .iter()
                .any(|cell| is_code(cell) && (widest == 1 || filled(row) > 1 || is_like_a_code(cell)))
        };
        let (above, rows) = sheet.rows.split_at(sheet.rows.iter().position(is_data)?);
        let header = above.iter().max_by_key(|row| filled(row));
        let mut survey = Self::new(reading, header, rows);
        survey.subheaders =
            above.iter().filter(|row| header.is_some_and(|top| top.line < row.line)).collect();
        survey.columns.iter().any(|column| column.holds != Holds::Other).then_some(survey)
    }

    pub(crate) fn new(reading: &'a Reading<'a>, header: Option<&'a Row>, rows: &'a [Row]) -> Self {
        let (sheet, choices, blanked) = (&reading.worksheet.sheet, &reading.choices, BTreeSet::new());
        let mut survey = Self {
            reading,
            sheet,
            choices,
            header,
            subheaders: Vec::new(),
            rows: Vec::new(),
            all_rows: rows,
            blanked,
            columns: Vec::new(),
        };
        let width = sheet.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let filters: Vec<(usize, &str)> = choices
            .only
            .iter()
            .filter_map(|(name, value)| {
                Some(((0..width).find(|at| survey.is_named(*at, name))?, value.as_str()))
            })
            .collect();
        let is_wanted = |row: &&Row| {
            let passes = |at: &usize| {
                filters
                    .iter()
                    .any(|(column, value)| column == at && row.cell(*at).eq_ignore_ascii_case(value))
            };
            filters.iter().all(|(at, _)| passes(at)) && !survey.repeats_header(row)
        };
        survey.rows = rows.iter().filter(is_wanted).collect();
        let is_settled = |at: usize| survey.is_ignored(at) || filters.iter().any(|(column, _)| *column == at);
        let is_used = |at: &usize| {
            !is_settled(*at)
                && (!survey.heading(*at).is_empty() || survey.cells(*at).any(|cell| !cell.is_empty()))
        };
        let column = |at: usize| {
            // "R8003 was renamed" on a cover sheet looks like a code and its name, so that form
            // needs a header.
            let key = header_key(survey.heading(at));
            let is_headed = ["role", "activit", "code", "includ"].iter().any(|word| key.contains(word));
            let is_bare =
                |cell: &str| cell.split([',', ';', ' ']).filter(|word| !word.is_empty()).all(is_like_a_code);
            let counts = is_headed || survey.cells(at).any(|cell| !cell.is_empty() && is_bare(cell));
            let holds = match counts.then(|| holding(survey.cells(at))) {
                // Such as `B0572(withdrawn)`, which must be reported and not passed over.
                Some(Holds::Other)
                    if key.ends_with("code") || ["activity", "activities"].contains(&key.as_str()) =>
                {
                    holding(survey.cells(at).map(|cell| code_words(cell).next().unwrap_or(cell)))
                }
                holds => holds.unwrap_or(Holds::Other),
            };
            Column { at, key, holds }
        };
        survey.columns = (0..width).filter(is_used).map(column).collect();
        survey
    }

    pub(crate) fn cells(&self, at: usize) -> impl Iterator<Item = &'a str> {
        self.rows.iter().map(move |row| row.cell(at))
    }

    /// Empty if it does not count.
    pub(crate) fn cell(&self, row: &'a Row, at: usize) -> &'a str {
        if self.blanked.contains(&(row.line, at)) { "" } else { row.cell(at) }
    }

    /// `column B "Job Role"`.
    pub(crate) fn label(&self, at: usize) -> String {
        match self.heading(at) {
            "" => format!("column {}", letter(at)),
            heading => format!("column {} \"{heading}\"", letter(at)),
        }
    }

    /// The column that a flag gives this meaning.
    pub(crate) fn chosen(&self, meaning: Meaning) -> Option<usize> {
        let names = self.choices.columns.iter().filter(|(each, _)| *each == meaning);
        names
            .filter_map(|(_, name)| self.columns.iter().find(|column| self.is_named(column.at, name)))
            .map(|column| column.at)
            .next()
    }

    /// Those that hold job roles or activities.
    pub(crate) fn coded_columns(&self) -> impl Iterator<Item = usize> {
        self.columns.iter().filter(|column| column.holds != Holds::Other).map(|column| column.at)
    }

    /// The columns to which no flag gives a meaning.
    pub(crate) fn unchosen(&self) -> impl Iterator<Item = &Column> {
        self.columns
            .iter()
            .filter(|column| !self.choices.columns.iter().any(|(_, name)| self.is_named(column.at, name)))
    }

    pub(crate) fn ambiguity(&self, message: String, remedy: impl Into<String>) -> Problem {
        Problem::error(
            &self.sheet.name,
            self.header.or(self.rows.first().copied()).map_or(1, |row| row.line),
            "",
            message,
        )
        .advising(remedy)
    }

    pub(crate) fn offer(&self, label: impl Into<String>, said: impl IntoIterator<Item = Said>) -> Offer {
        Offer::new(label, &self.sheet.name, said)
    }

    /// The codes in a cell; none where it is empty.
    pub(crate) fn codes_at<C: FromStr<Err = CodeError>>(
        &self,
        row: &'a Row,
        at: usize,
    ) -> Result<Vec<(C, &'a str)>, Problem> {
        let cell = self.cell(row, at);
        codes(cell).or_else(|| is_nothing(cell).then(Vec::new)).ok_or_else(|| {
            let wanted = cell.parse::<C>().err().map(|error| error.to_string()).unwrap_or_default();
            Problem::error(&self.sheet.name, row.line, cell, format!("in {}: {wanted}", self.label(at)))
                .or_perhaps(cells::mended(cell))
        })
    }

    /// Each row that has data. Headings and footnotes among the data are noted and passed over.
    pub(crate) fn keyed_rows(
        &self,
        key: usize,
        areas: &[usize],
        has_data: impl Fn(&Row) -> bool,
        understood: &mut Understood,
    ) -> Vec<KeyedRow<'a>> {
        let (mut keyed, mut above) = (Vec::new(), None::<KeyedRow<'a>>);
        let mut does_key_count = true;
        let mut counted = self.rows.iter().map(|row| row.line).peekable();
        for row in self.all_rows {
            let (cell, counts) = (row.cell(key), counted.next_if_eq(&row.line).is_some());
            let has_key = cell.split([' ', ',', ';', '(', ')']).any(is_like_a_code)
                && (filled(row) > 1 || holding([cell].into_iter()) != Holds::Other);
            match (has_key, has_data(row), above.filter(|_| self.choices.fill_down)) {
                (false, true, Some(earlier)) if cell.is_empty() => {
                    let has_own_area = areas.iter().any(|at| !row.cell(*at).is_empty());
                    above = Some(KeyedRow {
                        row,
                        area_by: if has_own_area { row } else { earlier.area_by },
                        ..earlier
                    });
                    let shares_withdrawal =
                        !does_key_count && self.is_withdrawn(earlier.keyed_by) && !self.has_status(row);
                    if counts && shares_withdrawal {
                        understood.leave_out(
                            &self.sheet.name,
                            &format!("line {}, with the withdrawn row that it repeats", row.line),
                        );
                    }
                    keyed.extend(above.filter(|_| counts && !shares_withdrawal));
                }
                (false, false, _) | (false, true, None) if !counts => {}
                (false, false, _) => understood.notes.push(format!(
                    "  passed over line {}, which has no code: {}",
                    row.line,
                    row.cells.join(" ").trim()
                )),
                (false, true, None) if cell.is_empty() => {
                    let problem = Problem::error(
                        &self.sheet.name,
                        row.line,
                        "",
                        format!("{} is empty in this row", self.label(key)),
                    );
                    let problem = match above {
                        Some(above) => problem.advising(format!(
                            "fill it in, or only if this row is also about {}, use {}",
                            above.keyed_by.cell(key),
                            self.reading.flag("--fill-down", "")
                        )),
                        None => problem,
                    };
                    let text = format!("Where {} is empty, does it repeat the cell above?", self.label(key));
                    let offers = vec![self.offer("Yes, it repeats the cell above", [Said::FillDown])];
                    let doubt = Doubt::asking(problem.clone(), text, Kind::OneOf(offers));
                    understood.problems.push(if above.is_none() { problem.into() } else { doubt });
                }
                _ => {
                    (above, does_key_count) = (Some(KeyedRow { row, keyed_by: row, area_by: row }), counts);
                    keyed.extend(above.filter(|_| counts));
                }
            }
        }
        keyed
    }

    pub(crate) fn source(&self, row: &Row, column: Option<usize>) -> String {
        let own = column.map(|at| row.cell(at)).filter(|source| !source.is_empty());
        own.or(self.choices.source.as_deref()).unwrap_or(&self.sheet.name).to_owned()
    }

    pub(crate) fn heading(&self, at: usize) -> &'a str {
        self.header.map_or("", |header| header.cell(at))
    }

    /// By line. What is in the first column is about the rows below it.
    pub(crate) fn subheadings(&self, at: usize) -> impl Iterator<Item = (usize, &'a str)> {
        let cells = self.subheaders.iter().map(move |row| (row.line, row.cell(at)));
        cells.filter(move |(_, text)| at > 0 && !text.is_empty())
    }

    pub(crate) fn repeats_header(&self, row: &Row) -> bool {
        self.header.is_some_and(|header| header.cells == row.cells)
    }

    pub(crate) fn is_ignored(&self, at: usize) -> bool {
        self.choices.ignored.iter().any(|name| self.is_named(at, name))
    }

    fn is_named(&self, at: usize, name: &str) -> bool {
        name.eq_ignore_ascii_case(&letter(at))
            || (!self.heading(at).is_empty() && header_key(name) == header_key(self.heading(at)))
    }
}

fn filled(row: &Row) -> usize {
    row.cells.iter().filter(|cell| !cell.is_empty()).count()
}
