//! What one part of a file withdraws, and another part may still grant.

use std::collections::BTreeMap;

use nrd_policy::tables::Row;
use nrd_policy::tables::withdrawal::names_withdrawals;
use nrd_policy::{ActivityCode, JobRoleCode, Problem};

use crate::cells::code_words;
use crate::questions::{Reading, was_said};
use crate::survey::{Holds, Survey};
use crate::{Doubt, Kind, Mark, Offer, Said, Understood};

type Grant = (JobRoleCode, ActivityCode);

/// Each with the sheet and line that withdraws it.
#[derive(Debug, Default)]
pub(crate) struct Withdrawn {
    /// By a list of job roles or activities.
    pub(crate) codes: BTreeMap<String, (String, usize)>,
    /// By a row of a baseline. Another row may well give it again, as for a later period.
    pub(crate) rows: BTreeMap<Grant, (String, usize)>,
    /// By a sheet that has nothing else.
    grants: BTreeMap<Grant, (String, usize)>,
}

impl Withdrawn {
    pub(crate) fn add_codes(&mut self, survey: &Survey<'_>, row: &Row, at: usize) {
        let place = (survey.sheet.name.clone(), row.line);
        self.codes.extend(code_words(row.cell(at)).map(|code| (code.to_uppercase(), place.clone())));
    }

    pub(crate) fn add_row(&mut self, survey: &Survey<'_>, row: &Row) {
        self.rows.extend(grants_in(survey, row));
    }

    /// If its name says that it lists what is taken away. That holds though the sheet is left out.
    pub(crate) fn add_sheet(&mut self, reading: &Reading<'_>) {
        let Some(tab) = reading.worksheet.tab.as_deref().filter(|tab| names_withdrawals(tab)) else { return };
        let Some(survey) = Survey::of_list(reading).filter(|survey| !survey.keeps(Mark::Title, tab)) else {
            return;
        };
        self.grants.extend(survey.rows.iter().flat_map(|row| grants_in(&survey, row)));
    }
}

impl Understood {
    /// A withdrawn job role may still have holders, so its baseline is only warned of.
    pub(crate) fn settle_contradictions(&mut self) {
        let mut found = BTreeMap::new();
        let (Withdrawn { codes, grants, .. }, answers) = (&self.withdrawn, &self.answers);
        let mut stays = |what: String, place: Option<&(String, usize)>| {
            let Some((sheet, line)) = place else { return true };
            let said = |said: Said| was_said(answers, sheet, &said);
            let is_skipped = said(Said::Skip(Mark::Withdrawn));
            let is_kept =
                !is_skipped && (said(Said::Keep(Mark::Withdrawn)) || said(Said::Overlook(what.clone())));
            found.extend((!is_kept).then(|| (what, (sheet.clone(), *line, is_skipped))));
            is_kept
        };
        self.tables.baseline.retain(|row| {
            let (role, activity) = (row.job_role, row.activity);
            stays(activity.to_string(), codes.get(&activity.to_string()))
                && stays(format!("{activity} to {role}"), grants.get(&(role, activity)))
        });
        self.tables
            .includes
            .retain(|row| stays(row.includes.to_string(), codes.get(&row.includes.to_string())));
        for (what, (sheet, line, is_skipped)) in found {
            if is_skipped {
                self.leave_out(&sheet, &format!("each grant of {what}, which line {line} withdraws"));
            } else {
                self.problems.push(question(&what, &sheet, line));
            }
        }
    }
}

fn question(what: &str, sheet: &str, line: usize) -> Doubt {
    let problem =
        Problem::error(sheet, line, "", format!("this is withdrawn, but the file also grants {what}"))
            .advising("leave out all such grants with --skip withdrawn, or correct one of the two");
    let offers = vec![
        Offer::new("Leave out all that this sheet withdraws", sheet, [Said::Skip(Mark::Withdrawn)]),
        Offer::new(format!("Grant {what} all the same"), sheet, [Said::Overlook(what.to_owned())]),
    ];
    Doubt::asking(problem, format!("Should it still grant {what}?"), Kind::OneOf(offers))
}

fn grants_in(survey: &Survey<'_>, row: &Row) -> Vec<(Grant, (String, usize))> {
    let codes = |holds: Holds| {
        let columns = survey.columns.iter().filter(move |column| column.holds == holds);
        columns.flat_map(|column| code_words(row.cell(column.at)))
    };
    let with_activities = |role: JobRoleCode| {
        codes(Holds::Activities).filter_map(move |activity| Some((role, activity.parse().ok()?)))
    };
    let grants = codes(Holds::JobRoles).filter_map(|role| role.parse().ok()).flat_map(with_activities);
    grants.map(|grant| (grant, (survey.sheet.name.clone(), row.line))).collect()
}
