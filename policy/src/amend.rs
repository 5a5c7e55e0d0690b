//! Small changes to a policy's files. Each gives the files that it has changed, or says why it cannot.

use crate::expectations::{self, Expectation};
use crate::explain::Link;
use crate::tables::{BaselineRow, Inclusion, Tables};
use crate::text::decode_lines;
use crate::{ActivityCode, AreaOfWork, JobRoleCode, Policy, PolicyFiles};

/// One row of the baseline.
#[derive(Debug, Clone, Copy)]
pub struct Grant {
    pub job_role: JobRoleCode,
    pub area_of_work: Option<AreaOfWork>,
    pub activity: ActivityCode,
}

const BROKEN: &str = "Put the faults in its files right first.";

impl Grant {
    pub fn give(self, files: &PolicyFiles, source: &str) -> Result<PolicyFiles, String> {
        let policy = loaded(files)?;
        let mut tables = policy.tables().clone();
        if tables.baseline.iter().any(|row| self.is(row)) {
            return Err(format!("{} already has {}.", self.job_role, self.activity));
        }
        tables.baseline.push(self.row(source));
        rewritten(files, policy.tables(), &tables)
    }

    pub fn take(self, files: &PolicyFiles) -> Result<PolicyFiles, String> {
        let policy = loaded(files)?;
        let mut tables = policy.tables().clone();
        tables.baseline.retain(|row| !self.is(row));
        if tables.baseline.len() < policy.tables().baseline.len() {
            return rewritten(files, policy.tables(), &tables);
        }
        let Self { job_role, activity, .. } = self;
        let giving: Vec<ActivityCode> = policy.activities_giving(activity).collect();
        Err(
            match tables
                .baseline
                .iter()
                .find(|row| row.job_role == job_role && giving.contains(&row.activity))
            {
                None => format!("{job_role} does not have {activity}."),
                Some(row) if row.activity != activity => {
                    format!(
                        "{job_role} has {activity} only because it has {}, which includes it.",
                        row.activity
                    )
                }
                Some(BaselineRow { area_of_work: Some(area), .. }) => {
                    format!("{job_role} has {activity} in the area of work {area}.")
                }
                Some(_) => format!("{job_role} has {activity} in every area of work."),
            },
        )
    }

    fn is(self, row: &BaselineRow) -> bool {
        (row.job_role, row.area_of_work, row.activity) == (self.job_role, self.area_of_work, self.activity)
    }

    fn row(self, source: &str) -> BaselineRow {
        let Self { job_role, area_of_work, activity } = self;
        BaselineRow { job_role, area_of_work, activity, source: source.to_owned(), line: 0 }
    }
}

/// Makes the unmet expectations on these lines expect what the policy now says. The rest of the file stays.
pub fn confirm(files: &PolicyFiles, lines: &[usize]) -> Result<PolicyFiles, String> {
    let policy = loaded(files)?;
    let routes: Vec<String> = policy.routes().iter().map(|route| route.name.clone()).collect();
    let as_files = |text: &str| PolicyFiles::from_texts(&[(PolicyFiles::EXPECTATIONS, text)]);
    let mut text = decode_lines(files.get(PolicyFiles::EXPECTATIONS).unwrap_or_default());
    for &line in lines {
        let permit = unmet(&policy, line)?.permit;
        let (old, new) = if permit { ("permit", "deny") } else { ("deny", "permit") };
        let start: usize = text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
        let is_confirmed = |edited: &String| {
            let read = expectations::read(&as_files(edited), policy.tables(), &routes, &mut Vec::new());
            read.iter().any(|expected| expected.line == line && expected.permit != permit)
        };
        let edited_at = |(place, _): (usize, &str)| {
            let mut edited = text.clone();
            edited.replace_range(place..place + old.len(), new);
            edited
        };
        // A remark on the same line may have the word too, so each place is tried.
        let lower = text.to_ascii_lowercase();
        let edited = lower
            .match_indices(old)
            .filter(|(at, _)| *at >= start)
            .take(10)
            .map(edited_at)
            .find(is_confirmed);
        text =
            edited.ok_or_else(|| format!("Edit line {line} of {} to do that.", PolicyFiles::EXPECTATIONS))?;
    }
    Ok(as_files(&text))
}

/// Puts back as they are in `earlier` the rows that make the expectation on this line fail, and no others.
pub fn undo(files: &PolicyFiles, line: usize, earlier: &Policy) -> Result<PolicyFiles, String> {
    let first = loaded(files)?;
    let (expected, mut tables) = (unmet(&first, line)?, first.tables().clone());
    loop {
        let change = rewritten(files, first.tables(), &tables)?;
        let policy = loaded(&with(files, &change))?;
        if unmet(&policy, line).is_err() {
            return Ok(change);
        }
        let is_undone = if expected.permit {
            let lost: Vec<Link> = links(earlier, &expected).filter(|link| !has(&tables, link)).collect();
            lost.iter().for_each(|link| restore(&mut tables, link, earlier.tables()));
            !lost.is_empty()
        } else {
            let new = links(&policy, &expected).find(|link| !has(earlier.tables(), link));
            new.inspect(|link| remove(&mut tables, link)).is_some()
        };
        if !is_undone {
            return Err(
                "No changed row of the tables is the cause. Look at the routes, or the expectation.".into()
            );
        }
    }
}

fn loaded(files: &PolicyFiles) -> Result<Policy, String> {
    Policy::load(files).policy.ok_or_else(|| BROKEN.to_owned())
}

fn unmet(policy: &Policy, line: usize) -> Result<Expectation, String> {
    let found = policy.unmet_expectations().find(|expected| expected.line == line);
    found.cloned().ok_or_else(|| "That expectation is already met.".to_owned())
}

fn with(files: &PolicyFiles, change: &PolicyFiles) -> PolicyFiles {
    let mut all = files.clone();
    for name in PolicyFiles::NAMES {
        change.get(name).into_iter().for_each(|bytes| all.insert(name, bytes.to_vec()));
    }
    all
}

fn rewritten(files: &PolicyFiles, old: &Tables, new: &Tables) -> Result<PolicyFiles, String> {
    new.patched(old, files).map_err(|error| error.to_string())
}

/// By which the expectation's profile holds what its route needs.
fn links(policy: &Policy, expected: &Expectation) -> impl Iterator<Item = Link> {
    let requirements =
        policy.route_named(&expected.route).map(|route| policy.explain(route, &expected.holder()));
    requirements.into_iter().flatten().flat_map(|requirement| requirement.chain)
}

fn has(tables: &Tables, link: &Link) -> bool {
    match *link {
        Link::Baseline { job_role, area_of_work, activity, .. } => {
            tables.baseline.iter().any(|row| Grant { job_role, area_of_work, activity }.is(row))
        }
        Link::Includes { activity, includes, .. } => {
            tables.includes.iter().any(|row| (row.activity, row.includes) == (activity, includes))
        }
        Link::Added { .. } => true,
    }
}

fn remove(tables: &mut Tables, link: &Link) {
    match *link {
        Link::Baseline { job_role, area_of_work, activity, .. } => {
            tables.baseline.retain(|row| !Grant { job_role, area_of_work, activity }.is(row));
        }
        Link::Includes { activity, includes, .. } => {
            tables.includes.retain(|row| (row.activity, row.includes) != (activity, includes));
        }
        Link::Added { .. } => {}
    }
}

/// With its codes, which may have gone too.
fn restore(tables: &mut Tables, link: &Link, earlier: &Tables) {
    let activities = match *link {
        Link::Baseline { job_role, area_of_work, activity, ref source } => {
            tables.baseline.push(Grant { job_role, area_of_work, activity }.row(source));
            let name = earlier.job_roles.get(&job_role).cloned().unwrap_or_default();
            tables.job_roles.entry(job_role).or_insert(name);
            vec![activity]
        }
        Link::Includes { activity, includes, ref source } => {
            tables.includes.push(Inclusion { activity, includes, source: source.clone(), line: 0 });
            vec![activity, includes]
        }
        Link::Added { .. } => Vec::new(),
    };
    for code in activities {
        tables
            .activities
            .entry(code)
            .or_insert_with(|| earlier.activities.get(&code).cloned().unwrap_or_default());
    }
}
