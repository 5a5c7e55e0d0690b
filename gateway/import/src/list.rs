//! A sheet with a row for each job role, activity, baseline entry or inclusion.

use std::collections::BTreeSet;

use nrd_policy::tables::withdrawal::{in_title, is_an_earlier_copy, names_withdrawals};
use nrd_policy::tables::{BaselineRow, Inclusion, Row};
use nrd_policy::text::count;
use nrd_policy::{ActivityCode, JobRoleCode};

use crate::cells::code_words;
use crate::names::Naming;
use crate::plan::{Plan, could_grant};
use crate::sift::Uses;
use crate::survey::{KeyedRow, Survey};
use crate::understood::Place;
use crate::{Doubt, Meaning, Understood};

pub(crate) fn read(mut survey: Survey<'_>, understood: &mut Understood) -> Result<(), Doubt> {
    let coded: Vec<usize> = survey.coded_columns().collect();
    let first = coded.first().copied().unwrap_or_default();
    let title = survey.withdrawing_title().map(|(_, text)| text);
    let title = title.or(Some(survey.heading(first)).filter(|heading| in_title(heading)));
    if let Some(title) = title.filter(|_| !could_grant(&survey)) {
        understood
            .notes
            .push(format!("{}: passed over, as it lists codes that are withdrawn", survey.sheet.name));
        understood.has_left_out = true;
        if names_withdrawals(title) || is_an_earlier_copy(title) {
            understood.withdrawn.add_list(&survey, title);
        }
        return Ok(());
    }
    if !survey.sift_title(understood)? {
        return Ok(());
    }
    if could_grant(&survey) || coded.len() > 1 {
        survey.sift_columns(&coded, understood);
    }
    let plan = Plan::of(&survey)?;
    let Some(key) = plan.role.or(plan.activities.first().copied()) else { return Ok(()) };
    let meanings = plan.meanings();
    let related = plan.relations.iter().map(|(_, at)| *at);
    let others: Vec<usize> = plan.activities.iter().copied().chain(related).filter(|at| *at != key).collect();
    let has_data = |row: &Row| others.iter().any(|at| code_words(row.cell(*at)).next().is_some());

    let summary_at = understood.notes.len();
    understood.notes.extend(
        meanings.iter().map(|(meaning, at)| format!("  {} is {}", survey.label(*at), meaning.name())),
    );
    let unused = survey.columns.iter().filter(|column| !meanings.iter().any(|(_, at)| *at == column.at));
    understood.notes.extend(unused.map(|column| format!("  {} is not read", survey.label(column.at))));
    if plan.grants() {
        let read: Vec<usize> = meanings.iter().map(|(_, at)| *at).collect();
        let spread = if others.len() > 1 { others.as_slice() } else { &[] };
        survey.sift_rows(&Uses { read: &read, spread, are_marks: false }, has_data, understood);
    }
    understood
        .problems
        .extend(plan.areas.doubt_about_headings(&survey).filter(|_| plan.role.is_some() && plan.grants()));
    note_withdrawals(&survey, &plan, key, understood);

    let before = (understood.tables.baseline.len(), understood.tables.includes.len());
    let rows = survey.keyed_rows(key, plan.areas.columns(), has_data, understood);
    for row in &rows {
        if let Err(problem) = read_row(&survey, &plan, *row, understood) {
            understood.problems.push(problem);
        }
    }
    let name = &survey.sheet.name;
    let summary = match (plan.role, plan.grants()) {
        (Some(_), true) => {
            understood.baseline_sheets.push(name.clone());
            format!("a baseline of {}", count(understood.tables.baseline.len() - before.0, "row"))
        }
        (None, true) => {
            understood.inclusion_sheets.push(name.clone());
            count(understood.tables.includes.len() - before.1, "inclusion")
        }
        (Some(_), false) => count(rows.len(), "job role"),
        (None, false) => count(rows.len(), "activity"),
    };
    understood.notes.insert(summary_at, format!("{name}: {summary}"));
    Ok(())
}

/// In case the file or the policy still grants them.
fn note_withdrawals(survey: &Survey<'_>, plan: &Plan, key: usize, understood: &mut Understood) {
    let counted: BTreeSet<usize> = survey.rows.iter().map(|row| row.line).collect();
    let may_be = survey.all_rows.iter().filter(|row| !plan.grants() || !counted.contains(&row.line));
    for row in may_be.filter(|row| survey.is_withdrawn(row)) {
        if plan.grants() {
            understood.withdrawn.add_row(survey, row);
        } else {
            understood.withdrawn.add_listed_row(survey, row, key);
        }
    }
}

fn read_row<'a>(
    survey: &Survey<'a>,
    plan: &Plan,
    KeyedRow { row, keyed_by, area_by }: KeyedRow<'a>,
    understood: &mut Understood,
) -> Result<(), Doubt> {
    let (line, source) = (row.line, survey.source(row, plan.source));
    let place = Place { sheet: &survey.sheet.name, line };
    let roles: Vec<(JobRoleCode, &str)> =
        plan.role.map(|at| survey.codes_at(keyed_by, at)).transpose()?.unwrap_or_default();
    let mut activities: Vec<(ActivityCode, &str)> = Vec::new();
    for at in &plan.activities {
        activities.extend(survey.codes_at(if plan.role.is_some() { row } else { keyed_by }, *at)?);
    }
    let role_name = survey.name_at(row, plan.role_name.filter(|_| roles.len() == 1), plan.grants());
    roles.iter().for_each(|(code, beside)| understood.role(*code, role_name.with(beside), place));
    let activity_name =
        survey.name_at(row, plan.activity_name.filter(|_| activities.len() == 1), plan.grants());
    activities
        .iter()
        .for_each(|(code, beside)| understood.activity(*code, activity_name.with(beside), place));
    let roles = roles.iter().map(|(code, _)| *code);
    let activities = activities.iter().map(|(code, _)| *code);

    match (plan.role, plan.grants()) {
        (Some(_), false) => understood.listed_roles.extend(roles),
        (None, false) => understood.listed_activities.extend(activities),
        (Some(_), true) => {
            let area_of_work = plan.areas.of_row(survey, area_by)?;
            for job_role in roles {
                understood.roles_with_baseline.insert(job_role);
                let entry =
                    |activity| BaselineRow { job_role, area_of_work, activity, source: source.clone(), line };
                understood.tables.baseline.extend(activities.clone().map(entry));
            }
        }
        (None, true) => {
            for own in activities {
                read_inclusions(survey, plan, row, own, understood)?;
            }
        }
    }
    Ok(())
}

fn read_inclusions<'a>(
    survey: &Survey<'a>,
    plan: &Plan,
    row: &'a Row,
    own: ActivityCode,
    understood: &mut Understood,
) -> Result<(), Doubt> {
    let (line, source) = (row.line, survey.source(row, plan.source));
    let lists_what_it_includes = plan.relations.iter().any(|(meaning, _)| *meaning == Meaning::Includes);
    understood.activities_with_inclusions.extend(lists_what_it_includes.then_some(own));
    for (meaning, at) in &plan.relations {
        for (other, beside) in survey.codes_at(row, *at)? {
            understood.activity(
                other,
                Naming::default().with(beside),
                Place { sheet: &survey.sheet.name, line },
            );
            let (activity, includes) =
                if *meaning == Meaning::Includes { (own, other) } else { (other, own) };
            understood.activities_with_inclusions.extend((!lists_what_it_includes).then_some(activity));
            understood.tables.includes.push(Inclusion { activity, includes, source: source.clone(), line });
        }
    }
    Ok(())
}
