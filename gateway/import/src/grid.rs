//! A sheet with job roles one way, activities the other, and a mark where one has the other.

use nrd_policy::tables::{BaselineRow, Row, Sheet};
use nrd_policy::text::count;
use nrd_policy::{ActivityCode, JobRoleCode, Problem};

use crate::cells::{is_among, is_no, is_yes};
use crate::list::name_column;
use crate::survey::{Holds, KeyedRow, Survey, holding};
use crate::understood::Place;
use crate::{Choices, Doubt, Kind, Meaning, Said, Understood};

pub(crate) struct Grid<'a> {
    sheet: &'a Sheet,
    header: &'a Row,
    rows: &'a [Row],
    /// What the header holds, and in which columns.
    across: Holds,
    marks: Vec<usize>,
    /// The column that holds the other kind of code.
    key: usize,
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
    pub(crate) fn read(mut self, choices: &'a Choices, understood: &mut Understood) -> Result<(), Doubt> {
        let survey = Survey::new(self.sheet, choices, Some(self.header), self.rows);
        self.marks.retain(|at| survey.columns.iter().any(|column| column.at == *at));
        let area = survey.area_column().filter(|at| !self.marks.contains(at));
        survey.check_for_doubts(|at| at == self.key || Some(at) == area || self.marks.contains(&at))?;
        let (down, name_meaning, word) = match self.across {
            Holds::Activities => (Holds::JobRoles, Meaning::JobRoleName, "role"),
            _ => (Holds::Activities, Meaning::ActivityName, "activity"),
        };
        let taken: Vec<Option<usize>> = self.marks.iter().copied().map(Some).chain([area]).collect();
        let names = name_column(&survey, name_meaning, word, self.key, &taken);
        let heads: Vec<Side<'_>> = self
            .marks
            .iter()
            .map(|at| side(&survey, self.header, *at, self.across, None, understood))
            .collect::<Result<_, _>>()?;

        let summary_at = understood.notes.len();
        let before = understood.tables.baseline.len();
        let is_granted =
            |cell: &str| !is_among(cell, &choices.no) && (is_yes(cell) || is_among(cell, &choices.yes));
        let is_total = |row: &Row| {
            row.cells.iter().take(self.key + 2).any(|cell| cell.to_lowercase().starts_with("total"))
        };
        let has_data = |row: &Row| !is_total(row) && self.marks.iter().any(|at| is_granted(row.cell(*at)));
        for KeyedRow { row, keyed_by, area_by } in survey.keyed_rows(self.key, area, has_data, understood) {
            let read = side(&survey, keyed_by, self.key, down, names, understood)
                .map_err(Doubt::from)
                .and_then(|own| Ok((own, survey.area(area_by, area)?)));
            let Ok(((roles, activities), area_of_work)) =
                read.map_err(|problem| understood.problems.push(problem))
            else {
                continue;
            };
            for (at, (head_roles, head_activities)) in self.marks.iter().zip(&heads) {
                let mark = row.cell(*at);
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
                    let problem = Problem::error(
                        &self.sheet.name,
                        row.line,
                        mark,
                        format!("in {}: this mark could mean yes or no", survey.label(*at)),
                    );
                    let problem =
                        problem.advising(format!("say which with --yes \"{mark}\" or --no \"{mark}\""));
                    let offers = vec![
                        survey.offer("The job role does not have the activity", [Said::No(mark.to_owned())]),
                        survey.offer("It grants the activity to the job role", [Said::Yes(mark.to_owned())]),
                    ];
                    let text = format!("What does the mark \"{mark}\" mean?");
                    understood.problems.push(Doubt::asking(problem, text, Kind::OneOf(offers)));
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
            let meaning = [(names, name_meaning), (area, Meaning::AreaOfWork)]
                .into_iter()
                .find(|(at, _)| *at == Some(column.at));
            format!(
                "  {} is {}",
                survey.label(column.at),
                meaning.map_or("not read", |(_, meaning)| meaning.name())
            )
        }));
        understood.baseline_sheets.push(self.sheet.name.clone());
        Ok(())
    }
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
    let name = |own: &'a str| names.filter(|_| own.is_empty()).map_or(own, |at| row.cell(at));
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
