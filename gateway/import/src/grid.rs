//! A sheet with job roles one way, activities the other, and a mark where one has the other.

use std::collections::BTreeSet;

use nrd_policy::tables::withdrawal::Says;
use nrd_policy::tables::{BaselineRow, Row, Sheet};
use nrd_policy::text::count;
use nrd_policy::{ActivityCode, JobRoleCode, Problem};

use crate::areas::Areas;
use crate::cells::{code_words, is_among, is_no, is_yes};
use crate::plan::name_column;
use crate::questions::Reading;
use crate::sift::Uses;
use crate::survey::{Holds, KeyedRow, Survey, holding};
use crate::understood::Place;
use crate::{Choices, Doubt, Kind, Meaning, Said, Understood};

pub(crate) struct Grid<'a> {
    sheet: &'a Sheet,
    header: &'a Row,
    rows: &'a [Row],
    /// What the header holds, and in which columns.
    across: Holds,
    pub(crate) marks: Vec<usize>,
    /// The column that holds the other kind of code.
    pub(crate) key: usize,
}

/// The codes and names on one side of a grid's cell. One of the two lists is empty.
type Side<'a> = (Vec<(JobRoleCode, &'a str)>, Vec<(ActivityCode, &'a str)>);

/// A grid's header is the first row with codes, all of one kind, over columns that have none.
pub(crate) fn find(sheet: &Sheet) -> Option<Grid<'_>> {
    let kind = |cell: &String| holding([cell.as_str()].into_iter());
    sheet.rows.iter().enumerate().take(30).find_map(|(place, header)| {
        let across = header.cells.iter().map(kind).find(|holds| *holds != Holds::Other)?;
        let marks: Vec<usize> = (0..header.cells.len())
            .filter(|at| header.cells.get(*at).map(kind) != Some(Holds::Other))
            .collect();
        let rows = sheet.rows.get(place + 1..)?;
        let below = |at: usize| holding(rows.iter().map(|row| row.cell(at)));
        let key = (0..*marks.first()?).find(|at| below(*at) != Holds::Other && below(*at) != across)?;
        let is_first = sheet.rows.iter().take(place).all(|row| {
            kind(&row.cell(key).to_owned()) == Holds::Other
                || row.cells.iter().filter(|cell| !cell.is_empty()).count() == 1
        });
        let is_grid = is_first
            && marks
                .iter()
                .all(|at| header.cells.get(*at).map(kind) == Some(across) && below(*at) == Holds::Other);
        is_grid.then_some(Grid { sheet, header, rows, across, marks, key })
    })
}

impl<'a> Grid<'a> {
    pub(crate) fn read(mut self, reading: &'a Reading<'a>, understood: &mut Understood) -> Result<(), Doubt> {
        let (mut survey, choices) = (self.survey(reading), &reading.choices);
        if !survey.sift_title(understood)? {
            return Ok(());
        }
        survey.subheaders = self.sheet.rows.iter().filter(|row| self.is_subheader(row, choices)).collect();
        let is_kept = |survey: &Survey<'_>, at: &usize| survey.columns.iter().any(|column| column.at == *at);
        self.marks.retain(|at| is_kept(&survey, at));
        survey.sift_columns(&[self.marks.as_slice(), &[self.key]].concat(), understood);
        self.marks.retain(|at| is_kept(&survey, at) && is_kept(&survey, &self.key));
        let areas = Areas::of(&survey, |at| !self.marks.contains(&at));
        understood.problems.extend(areas.doubt_about_headings(&survey));
        let (down, name_meaning, word) = match self.across {
            Holds::Activities => (Holds::JobRoles, Meaning::JobRoleName, "role"),
            _ => (Holds::Activities, Meaning::ActivityName, "activity"),
        };
        let taken = [&self.marks, areas.columns()].concat();
        let names = name_column(&survey, name_meaning, word, self.key, &taken);
        let heads: Vec<Side<'_>> = self
            .marks
            .iter()
            .map(|at| side(&survey, self.header, *at, self.across, None, understood))
            .collect::<Result<_, _>>()?;

        let summary_at = understood.notes.len();
        let before = understood.tables.baseline.len();
        let is_granted = |cell: &str| is_granted(cell, choices);
        let has_data = |row: &Row| self.has_data(row, choices);
        let read: Vec<usize> =
            [self.key].into_iter().chain(names).chain(areas.columns().iter().copied()).collect();
        survey.sift_rows(&Uses { read: &read, spread: &self.marks, are_marks: true }, has_data, understood);
        let rows = survey.keyed_rows(self.key, areas.columns(), has_data, understood);
        self.check_crosses(&survey, &rows, understood);
        for KeyedRow { row, keyed_by, area_by } in rows {
            let read = side(&survey, keyed_by, self.key, down, names, understood)
                .map_err(Doubt::from)
                .and_then(|own| Ok((own, areas.of_row(&survey, area_by)?)));
            let Ok(((roles, activities), area_of_work)) =
                read.map_err(|problem| understood.problems.push(problem))
            else {
                continue;
            };
            for (at, (head_roles, head_activities)) in self.marks.iter().zip(&heads) {
                let mark = survey.cell(row, *at);
                if is_granted(mark) {
                    for (job_role, _) in roles.iter().chain(head_roles).copied() {
                        let entry = |activity: ActivityCode| BaselineRow {
                            job_role,
                            area_of_work,
                            activity,
                            source: survey.source(row, None),
                            line: row.line,
                        };
                        understood
                            .tables
                            .baseline
                            .extend(activities.iter().chain(head_activities).map(|(code, _)| entry(*code)));
                    }
                } else if !is_no(mark) && !is_among(mark, &choices.no) {
                    understood.problems.push(about_mark(&survey, row, *at));
                }
            }
        }
        let sides =
            if down == Holds::JobRoles { ("job roles", "activity") } else { ("activities", "job role") };
        let across = count(self.marks.len(), sides.1);
        let marked = count(understood.tables.baseline.len() - before, "mark");
        let summary = format!(
            "{}: a baseline grid with {} down {}, {across} across line {}, and {marked}",
            self.sheet.name,
            sides.0,
            survey.label(self.key),
            self.header.line
        );
        understood.notes.insert(summary_at, summary);
        let others =
            survey.columns.iter().filter(|column| column.at != self.key && !self.marks.contains(&column.at));
        understood.notes.extend(others.map(|column| {
            let meaning = match column.at {
                at if names == Some(at) => name_meaning.name(),
                at if areas.columns().contains(&at) => Meaning::AreaOfWork.name(),
                _ => "not read",
            };
            format!("  {} is {meaning}", survey.label(column.at))
        }));
        understood.baseline_sheets.push(self.sheet.name.clone());
        Ok(())
    }

    pub(crate) fn survey(&self, reading: &'a Reading<'a>) -> Survey<'a> {
        Survey::new(reading, Some(self.header), self.rows)
    }

    fn has_data(&self, row: &Row, choices: &Choices) -> bool {
        let is_total =
            row.cells.iter().take(self.key + 2).any(|cell| cell.to_lowercase().starts_with("total"));
        !is_total && self.marks.iter().any(|at| is_granted(row.cell(*at), choices))
    }

    /// Such as a row of the columns' names, or of their statuses.
    fn is_subheader(&self, row: &Row, choices: &Choices) -> bool {
        row.cells != self.header.cells
            && code_words(row.cell(self.key)).next().is_none()
            && !self.has_data(row, choices)
    }

    /// `x` is the commonest mark for yes, but among ticks it may be a cross.
    fn check_crosses(&self, survey: &Survey<'_>, rows: &[KeyedRow<'_>], understood: &mut Understood) {
        let places = || rows.iter().flat_map(|keyed| self.marks.iter().map(|at| (keyed.row, *at)));
        let Some((row, at)) = places().find(|(row, at)| is_among(row.cell(*at), &["x"])) else { return };
        let marks: BTreeSet<String> = places().map(|(row, at)| row.cell(at).to_lowercase()).collect();
        let is_settled = is_among("x", &survey.choices.yes) || is_among("x", &survey.choices.no);
        if is_settled || marks.iter().filter(|mark| is_yes(mark)).count() < 2 {
            return;
        }
        if marks.iter().any(|mark| is_no(mark)) {
            let message = "this is read as yes, though the sheet has another mark for that too";
            let advice = format!("if it means no, use {}", survey.reading.flag("--no", "x"));
            let warning = Problem::warning(&self.sheet.name, row.line, row.cell(at), message);
            understood.warnings.push(warning.advising(advice));
        } else {
            understood.problems.push(about_mark(survey, row, at));
        }
    }
}

fn is_granted(mark: &str, choices: &Choices) -> bool {
    !is_among(mark, &choices.no) && (is_yes(mark) || is_among(mark, &choices.yes))
}

fn about_mark(survey: &Survey<'_>, row: &Row, at: usize) -> Doubt {
    let mark = row.cell(at);
    let [yes, no] = ["--yes", "--no"].map(|flag| survey.reading.flag(flag, mark));
    let or_yes = if Says::Remark.withdraws(mark) {
        String::new()
    } else {
        format!(", or only if it grants the activity, {yes}")
    };
    let message = format!("in {}: this mark could mean yes or no", survey.label(at));
    let problem =
        Problem::error(&survey.sheet.name, row.line, mark, message).advising(format!("use {no}{or_yes}"));
    let offers = vec![
        survey.offer("The job role does not have the activity", [Said::No(mark.to_owned())]),
        survey.offer("It grants the activity to the job role", [Said::Yes(mark.to_owned())]),
    ];
    Doubt::asking(problem, format!("What does the mark \"{mark}\" mean?"), Kind::OneOf(offers))
}

fn side<'a>(
    survey: &Survey<'a>,
    row: &'a Row,
    at: usize,
    holds: Holds,
    names: Option<usize>,
    understood: &mut Understood,
) -> Result<Side<'a>, Problem> {
    let place = Place { sheet: &survey.sheet.name, line: row.line };
    let name = |beside: &'a str| survey.name_at(row, names, true).with(beside);
    let side: Side<'a> = if holds == Holds::JobRoles {
        (survey.codes_at(row, at)?, Vec::new())
    } else {
        (Vec::new(), survey.codes_at(row, at)?)
    };
    for (code, own) in &side.0 {
        understood.role(*code, name(own), place);
        understood.roles_with_baseline.insert(*code);
    }
    side.1.iter().for_each(|(code, own)| understood.activity(*code, name(own), place));
    Ok(side)
}
