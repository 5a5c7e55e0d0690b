//! What one part of a file withdraws, and another part may still grant.

use std::collections::BTreeMap;

use nrd_policy::tables::withdrawal::{Says, in_title, names_withdrawals};
use nrd_policy::tables::{BaselineRow, Row};
use nrd_policy::{ActivityCode, JobRoleCode, Problem};

use crate::cells::code_words;
use crate::plan::could_grant;
use crate::questions::{Reading, was_said};
use crate::survey::{Holds, Survey};
use crate::{Doubt, Kind, Mark, Offer, Said, Understood, grid};

pub(crate) type Grant = (JobRoleCode, ActivityCode);

#[derive(Debug, Default)]
pub(crate) struct Withdrawn {
    /// By a list of job roles or activities.
    pub(crate) codes: BTreeMap<String, Sign>,
    /// By a row of a baseline, with its sheet and line. Another row may well give it again, as for a later period.
    pub(crate) rows: BTreeMap<Grant, (String, usize)>,
    /// In so many words, and by a sheet that does not give it again.
    grants: BTreeMap<Grant, Vec<Sign>>,
}

/// Where something is withdrawn, and by what words.
#[derive(Debug, Clone)]
pub(crate) struct Sign {
    sheet: String,
    line: usize,
    going_by: String,
}

impl Withdrawn {
    /// Every code in its first column of them.
    pub(crate) fn add_list(&mut self, survey: &Survey<'_>, title: &str) {
        let Some(key) = survey.columns.iter().find(|column| column.holds != Holds::Other) else { return };
        for row in &survey.rows {
            self.add_codes(row.cell(key.at), &Sign::in_title(survey, row.line, title));
        }
    }

    pub(crate) fn add_listed_row(&mut self, survey: &Survey<'_>, row: &Row, key: usize) {
        let mut cells = survey.withdrawing_cells(row, Says::in_a_list_under);
        if let Some(at) = cells.find(|at| !survey.is_ignored(*at)) {
            self.add_codes(row.cell(key), &Sign::in_cell(survey, row, at));
        }
    }

    /// A row that is only proposed, say, takes nothing from another sheet.
    pub(crate) fn add_row(&mut self, survey: &Survey<'_>, row: &Row) {
        let mut cells = survey.withdrawing_cells(row, Says::under);
        let order = cells.find(|at| !survey.is_ignored(*at) && names_withdrawals(row.cell(*at)));
        for grant in grants_in(survey, row) {
            self.rows.insert(grant, (survey.sheet.name.clone(), row.line));
            self.grants.entry(grant).or_default().extend(order.map(|at| Sign::in_cell(survey, row, at)));
        }
    }

    pub(crate) fn forget_regranted<'r>(&mut self, sheet: &str, rows: impl Iterator<Item = &'r BaselineRow>) {
        for row in rows {
            if let Some(signs) = self.grants.get_mut(&(row.job_role, row.activity)) {
                signs.retain(|sign| sign.sheet != sheet);
            }
        }
    }

    /// If its name or title says that it lists what is taken away. That holds though the sheet is left out.
    pub(crate) fn add_sheet(&mut self, reading: &Reading<'_>) {
        let sheet = &reading.worksheet.sheet;
        // To survey a long sheet is slow, and few have any such word at the top.
        let top = sheet.rows.iter().take(100).flat_map(|row| &row.cells);
        if !top.chain([&sheet.name]).any(|text| in_title(text)) {
            return;
        }
        let grid = grid::find(sheet);
        let survey = grid.as_ref().map(|grid| grid.survey(reading)).or_else(|| Survey::of_list(reading));
        let Some((title, survey)) = survey.and_then(|survey| Some((survey.title_of_withdrawals()?, survey)))
        else {
            return;
        };
        let with_line = |row: &&Row| {
            let line = row.line;
            grants_in(&survey, row).into_iter().map(move |grant| (grant, line))
        };
        let grants: Vec<(Grant, usize)> = match grid {
            Some(grid) => grid.marked().collect(),
            None if could_grant(&survey) => survey.rows.iter().flat_map(with_line).collect(),
            None => return self.add_list(&survey, title),
        };
        for (grant, line) in grants {
            self.grants.entry(grant).or_default().push(Sign::in_title(&survey, line, title));
        }
    }

    fn add_codes(&mut self, cell: &str, sign: &Sign) {
        self.codes.extend(code_words(cell).map(|code| (code.to_uppercase(), sign.clone())));
    }
}

impl Sign {
    fn in_title(survey: &Survey<'_>, line: usize, title: &str) -> Self {
        Self { sheet: survey.sheet.name.clone(), line, going_by: format!("\"{title}\"") }
    }

    fn in_cell(survey: &Survey<'_>, row: &Row, at: usize) -> Self {
        let is_struck = survey.reading.worksheet.looks.strike(row.line, at).is_some();
        let what = if is_struck { "the line through " } else { "" };
        let going_by = format!("{what}\"{}\" in {}", row.cell(at), survey.label(at));
        Self { sheet: survey.sheet.name.clone(), line: row.line, going_by }
    }
}

impl Understood {
    /// A withdrawn job role may still have holders, so its baseline is only warned of.
    pub(crate) fn settle_contradictions(&mut self) {
        let mut found = BTreeMap::new();
        let (Withdrawn { codes, grants, .. }, answers) = (&self.withdrawn, &self.answers);
        let mut stays = |what: String, sign: Option<&Sign>| {
            let Some(sign) = sign else { return true };
            let said = |said: Said| was_said(answers, &sign.sheet, &said);
            let is_skipped = said(Said::Skip(Mark::Withdrawn));
            let is_kept =
                !is_skipped && (said(Said::Keep(Mark::Withdrawn)) || said(Said::Overlook(what.clone())));
            found.extend((!is_kept).then(|| (what, (sign.clone(), is_skipped))));
            is_kept
        };
        self.tables.baseline.retain(|row| {
            let (role, activity) = (row.job_role, row.activity);
            stays(activity.to_string(), codes.get(&activity.to_string()))
                && stays(
                    format!("{activity} to {role}"),
                    grants.get(&(role, activity)).and_then(|signs| signs.first()),
                )
        });
        self.tables
            .includes
            .retain(|row| stays(row.includes.to_string(), codes.get(&row.includes.to_string())));
        for (what, (sign, is_skipped)) in found {
            if is_skipped {
                self.leave_out(
                    &sign.sheet,
                    &format!("each grant of {what}, which line {} withdraws", sign.line),
                );
            } else {
                self.problems.push(question(&what, &sign));
            }
        }
    }
}

fn question(what: &str, Sign { sheet, line, going_by }: &Sign) -> Doubt {
    let message = format!("this is withdrawn, going by {going_by}, but the file also grants {what}");
    let problem = Problem::error(sheet, *line, "", message)
        .advising("leave out all such grants with --skip withdrawn, or correct one of the two");
    let offers = vec![
        Offer::new("Leave out all that this sheet withdraws", sheet, [Said::Skip(Mark::Withdrawn)]),
        Offer::new(format!("Grant {what} all the same"), sheet, [Said::Overlook(what.to_owned())]),
    ];
    Doubt::asking(problem, format!("Should it still grant {what}?"), Kind::OneOf(offers))
}

fn grants_in(survey: &Survey<'_>, row: &Row) -> Vec<Grant> {
    let coded = survey.columns.iter().filter(|column| column.holds != Holds::Other);
    grants_among(&coded.map(|column| row.cell(column.at)).collect::<Vec<_>>())
}

/// Each activity in these cells, to each job role in them.
pub(crate) fn grants_among(cells: &[&str]) -> Vec<Grant> {
    let codes = || cells.iter().flat_map(|cell| code_words(cell));
    let with_activities =
        |role: JobRoleCode| codes().filter_map(move |code| Some((role, code.parse().ok()?)));
    codes().filter_map(|code| code.parse().ok()).flat_map(with_activities).collect()
}
