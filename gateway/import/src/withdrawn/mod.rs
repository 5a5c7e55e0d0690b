//! What one part of a file withdraws, and another part may still grant.

mod sheet;

use std::collections::BTreeMap;

use nrd_policy::tables::Row;
use nrd_policy::tables::withdrawal::Says;
use nrd_policy::{ActivityCode, AreaOfWork, JobRoleCode, Problem};

use crate::cells::{code_words, is_among};
use crate::questions::was_said;
use crate::survey::Survey;
use crate::{Doubt, Kind, Mark, Offer, Said, Understood};

/// With no job role, it is to every one.
type Grant = (Option<JobRoleCode>, ActivityCode);

#[derive(Debug, Default)]
pub(crate) struct Withdrawn {
    /// By a list of job roles or activities.
    pub(crate) codes: BTreeMap<String, Sign>,
    /// By a row of a baseline, with its sheet and line. Another row may give it again, as for a later period.
    pub(crate) rows: BTreeMap<(JobRoleCode, ActivityCode), (String, usize)>,
    /// In so many words, and by a sheet that does not give it again.
    grants: BTreeMap<Grant, Vec<Sign>>,
}

/// Where something is withdrawn, and by what words.
#[derive(Debug, Clone)]
pub(crate) struct Sign {
    sheet: String,
    line: usize,
    going_by: String,
    /// `None` for every area.
    area: Option<AreaOfWork>,
}

impl Withdrawn {
    /// Every code in its first column of them.
    pub(crate) fn add_list(&mut self, survey: &Survey<'_>, title: &str) {
        let Some(key) = survey.coded_columns().next() else { return };
        for row in &survey.rows {
            self.add_codes(row.cell(key), &Sign::new(survey, row, format!("\"{title}\"")));
        }
    }

    pub(crate) fn add_listed_row(&mut self, survey: &Survey<'_>, row: &Row, key: usize) {
        let mut cells = survey.withdrawing_cells(row, Says::in_a_list_under);
        if let Some(at) = cells.find(|at| !survey.is_ignored(*at)) {
            self.add_codes(row.cell(key), &Sign::new(survey, row, cell_in_words(survey, row, at)));
        }
    }

    pub(crate) fn add_row(&mut self, survey: &Survey<'_>, row: &Row) {
        let cells: Vec<&str> = survey.coded_columns().map(|at| row.cell(at)).collect();
        let pairs = grants_among(&cells).into_iter().filter_map(|(role, activity)| Some((role?, activity)));
        self.rows.extend(pairs.map(|pair| (pair, (survey.sheet.name.clone(), row.line))));
    }

    /// As this sheet also gives it.
    pub(crate) fn forget(&mut self, sheet: &str, grant: Grant, area: Option<AreaOfWork>) {
        if let Some(signs) = self.grants.get_mut(&grant) {
            signs.retain(|sign| sign.sheet != sheet || !sign.bears_on(area));
        }
    }

    fn add_codes(&mut self, cell: &str, sign: &Sign) {
        self.codes.extend(code_words(cell).map(|code| (code.to_uppercase(), sign.clone())));
    }
}

impl Sign {
    fn new(survey: &Survey<'_>, row: &Row, going_by: String) -> Self {
        Self { sheet: survey.sheet.name.clone(), line: row.line, going_by, area: None }
    }

    fn bears_on(&self, area: Option<AreaOfWork>) -> bool {
        self.area.zip(area).is_none_or(|(own, other)| own == other)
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
            let signs = [Some(role), None].into_iter().filter_map(|role| grants.get(&(role, activity)));
            let mut signs = signs.flatten().filter(|sign| sign.bears_on(row.area_of_work));
            stays(activity.to_string(), codes.get(&activity.to_string()))
                && signs.all(|sign| stays(format!("{activity} to {role}"), Some(sign)))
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

fn question(what: &str, Sign { sheet, line, going_by, .. }: &Sign) -> Doubt {
    let message = format!("this is withdrawn, going by {going_by}, but the file also grants {what}");
    let problem = Problem::error(sheet, *line, "", message)
        .advising("leave out all such grants with --skip withdrawn, or correct one of the two");
    let offers = vec![
        Offer::new("Leave out all that this sheet withdraws", sheet, [Said::Skip(Mark::Withdrawn)]),
        Offer::new(format!("Grant {what} all the same"), sheet, [Said::Overlook(what.to_owned())]),
    ];
    Doubt::asking(problem, format!("Should it still grant {what}?"), Kind::OneOf(offers))
}

fn cell_in_words(survey: &Survey<'_>, row: &Row, at: usize) -> String {
    let is_struck = survey.reading.worksheet.looks.strike(row.line, at).is_some();
    let what = if is_struck { "the line through " } else { "" };
    format!("{what}\"{}\" in {}", row.cell(at), survey.label(at))
}

/// Each activity in these cells, to each job role in them.
fn grants_among(cells: &[&str]) -> Vec<Grant> {
    let codes = || cells.iter().flat_map(|cell| code_words(cell));
    let is_for_all = cells.iter().any(|cell| is_among(cell, &["all", "all roles", "any", "everyone", "*"]));
    let roles = codes().filter_map(|code| code.parse().ok()).map(Some).chain(is_for_all.then_some(None));
    roles.flat_map(|role| codes().filter_map(move |code| Some((role, code.parse().ok()?)))).collect()
}
