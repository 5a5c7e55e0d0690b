//! Putting what was read into a policy folder's tables.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;

use nrd_policy::tables::{BaselineRow, Inclusion, Tables};
use nrd_policy::text::{count, joined};
use nrd_policy::{PolicyFiles, Problem, closest};

use crate::{Doubt, Understood};

const MOST_LISTED: usize = 50;

/// What becomes of rows that the folder has and the file does not.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Add,
    /// They go if the file gives their job role's baseline, or their activity's inclusions.
    Update,
    Replace,
}

pub struct Merged {
    pub files: PolicyFiles,
    pub changed: Vec<&'static str>,
    pub notes: Vec<String>,
    pub sizes: Sizes,
    pub warnings: Vec<Problem>,
}

/// Of the tables after the import.
pub struct Sizes {
    pub job_roles: usize,
    pub activities: usize,
    pub baseline: usize,
    pub includes: usize,
}

impl Understood {
    pub fn merge_into(&self, before: &PolicyFiles, mode: Mode) -> Result<Merged, Vec<Problem>> {
        // Rewriting a table would drop each row that could not be read, so they must all be readable.
        let mut problems = Vec::new();
        let old = Tables::read(before, &mut problems);
        problems.retain(|problem| problem.is_error() && before.get(&problem.file).is_some());
        problems.extend(self.strangers(&self.tables.job_roles, &self.listed_roles, &old.job_roles));
        problems.extend(self.strangers(&self.tables.activities, &self.listed_activities, &old.activities));
        if !problems.is_empty() {
            return Err(problems);
        }

        let read = self.named(&old).map_err(Doubt::problems)?;
        let mut notes = Vec::new();
        let replaces = |gives_any: bool| mode == Mode::Replace && gives_any;
        let is_restated = |row: &BaselineRow| {
            replaces(!self.baseline_sheets.is_empty())
                || (mode == Mode::Update && self.roles_with_baseline.contains(&row.job_role))
        };
        let baseline_key = |row: &BaselineRow| {
            format!(
                "{}{} has {}",
                row.job_role,
                joined(row.area_of_work.map(|area| format!(" in {area}")), ""),
                row.activity
            )
        };
        let inclusion_restated = |row: &Inclusion| {
            replaces(!self.inclusion_sheets.is_empty())
                || (mode == Mode::Update && self.activities_with_inclusions.contains(&row.activity))
        };
        let inclusion_key = |row: &Inclusion| format!("{} includes {}", row.activity, row.includes);
        let new = Tables {
            job_roles: names(
                PolicyFiles::JOB_ROLES,
                "job role",
                &old.job_roles,
                &read.job_roles,
                replaces(!self.listed_roles.is_empty()),
                &mut notes,
            ),
            activities: names(
                PolicyFiles::ACTIVITIES,
                "activity",
                &old.activities,
                &read.activities,
                replaces(!self.listed_activities.is_empty()),
                &mut notes,
            ),
            baseline: rows(
                PolicyFiles::BASELINE,
                &old.baseline,
                &self.tables.baseline,
                baseline_key,
                is_restated,
                &mut notes,
            ),
            includes: rows(
                PolicyFiles::INCLUDES,
                &old.includes,
                &self.tables.includes,
                inclusion_key,
                inclusion_restated,
                &mut notes,
            ),
        };

        let unwritable = |error: std::io::Error| vec![Problem::error("", 1, "", error.to_string())];
        let (mut files, mut changed) = (before.clone(), Vec::new());
        let old_files = old.to_files().map_err(unwritable)?;
        let new_files = new.to_files().map_err(unwritable)?;
        for ((name, was), (_, is)) in old_files.into_iter().zip(new_files) {
            if was != is || before.get(name).is_none() {
                files.insert(name, is);
                changed.push(name);
            }
        }
        let sizes = Sizes {
            job_roles: new.job_roles.len(),
            activities: new.activities.len(),
            baseline: new.baseline.len(),
            includes: new.includes.len(),
        };
        let mut warnings = [self.warnings.clone(), self.withdrawn_but_granted(&new)].concat();
        warnings.extend(self.nameless(&read.job_roles, &old.job_roles));
        warnings.extend(self.nameless(&read.activities, &old.activities));
        Ok(Merged { files, changed, notes, sizes, warnings })
    }

    /// To leave a row out is not to take its grant away.
    fn withdrawn_but_granted(&self, new: &Tables) -> Vec<Problem> {
        let pairs = |rows: &[BaselineRow]| {
            rows.iter().map(|row| (row.job_role, row.activity)).collect::<BTreeSet<_>>()
        };
        let (granted, in_file) = (pairs(&new.baseline), pairs(&self.tables.baseline));
        let left =
            self.withdrawn.rows.iter().filter(|(pair, _)| granted.contains(pair) && !in_file.contains(pair));
        let left = left.map(|((role, activity), (sheet, line))| {
            Problem::warning(
                sheet,
                *line,
                "",
                format!(
                    "this row is withdrawn, but the policy already gives {role} {activity}, and still will"
                ),
            )
            .advising("take that out of the baseline")
        });
        let used: BTreeSet<String> =
            in_file.iter().flat_map(|(role, activity)| [role.to_string(), activity.to_string()]).collect();
        let used = used.iter().filter(|code| self.withdrawn.codes.contains_key(*code)).map(|code| {
            self.warning(code, "the file says that this code is withdrawn, and also has it in a baseline")
        });
        left.chain(used).take(MOST_LISTED).collect()
    }

    /// A slip in a code makes another code, which only a missing name gives away.
    fn nameless<C: Ord + Display>(
        &self,
        read: &BTreeMap<C, String>,
        known: &BTreeMap<C, String>,
    ) -> Vec<Problem> {
        let new = read
            .iter()
            .filter(|(code, name)| name.is_empty() && !known.is_empty() && !known.contains_key(code));
        let warning = |(code, _): (&C, _)| {
            let warning = self.warning(&code.to_string(), "this code is new to the policy, and has no name");
            let near = closest(&code.to_string(), known.keys());
            warning.advising(near.map_or_else(
                || "check it".to_owned(),
                |near| format!("check that it is no slip for one such as {near}"),
            ))
        };
        new.take(MOST_LISTED).map(warning).collect()
    }

    fn warning(&self, code: &str, message: &str) -> Problem {
        let (sheet, line) = self.places.get(code).cloned().unwrap_or_default();
        Problem::warning(&sheet, line, code, message)
    }

    /// Where the file lists its codes, one that is neither there nor in the folder is a slip.
    fn strangers<C: Ord + Display>(
        &self,
        met: &BTreeMap<C, String>,
        listed: &BTreeSet<C>,
        known: &BTreeMap<C, String>,
    ) -> Vec<Problem> {
        let strangers = met
            .keys()
            .filter(|code| !listed.is_empty() && !listed.contains(code) && !known.contains_key(code));
        let problem = |code: &C| {
            let (sheet, line) = self.places.get(&code.to_string()).cloned().unwrap_or_default();
            Problem::error(&sheet, line, code, "this code is in neither the file's own list nor the policy")
                .or_perhaps(listed)
        };
        strangers.take(200).map(problem).collect()
    }
}

fn names<C: Ord + Copy + Display>(
    file: &str,
    noun: &str,
    old: &BTreeMap<C, String>,
    read: &BTreeMap<C, String>,
    drop_others: bool,
    notes: &mut Vec<String>,
) -> BTreeMap<C, String> {
    let mut merged = old.clone();
    merged.retain(|code, _| !drop_others || read.contains_key(code));
    let removed = old.len() - merged.len();
    let mut renamed = Vec::new();
    for (code, name) in read {
        let held = merged.entry(*code).or_insert_with(|| name.clone());
        if !name.is_empty() && held != name {
            renamed.push(format!("  renamed: {code} from \"{held}\" to \"{name}\""));
            held.clone_from(name);
        }
    }
    let added: Vec<&C> = read.keys().filter(|code| !old.contains_key(code)).collect();
    let which =
        if (1..=10).contains(&added.len()) { format!(" ({})", joined(&added, ", ")) } else { String::new() };
    notes.push(format!(
        "{file}: {}; {} added{which}, {} renamed, {removed} removed",
        count(merged.len(), noun),
        added.len(),
        renamed.len()
    ));
    notes.extend(renamed);
    merged
}

/// A row that stays keeps its place and its source.
fn rows<R: Clone>(
    file: &str,
    old: &[R],
    read: &[R],
    key: impl Fn(&R) -> String,
    is_restated: impl Fn(&R) -> bool,
    notes: &mut Vec<String>,
) -> Vec<R> {
    let in_file: BTreeSet<String> = read.iter().map(&key).collect();
    let (mut merged, removed): (Vec<R>, Vec<R>) =
        old.iter().cloned().partition(|row| !is_restated(row) || in_file.contains(&key(row)));
    let mut held: BTreeSet<String> = merged.iter().map(&key).collect();
    let added: Vec<R> = read.iter().filter(|row| held.insert(key(row))).cloned().collect();
    notes.push(format!(
        "{file}: {}; {} added, {} removed",
        count(merged.len() + added.len(), "row"),
        added.len(),
        removed.len()
    ));
    for (verb, changed) in [("added", &added), ("removed", &removed)] {
        notes.extend(changed.iter().take(MOST_LISTED).map(|row| format!("  {verb}: {}", key(row))));
        notes.extend(
            (changed.len() > MOST_LISTED)
                .then(|| format!("  and {} more {verb}", changed.len() - MOST_LISTED)),
        );
    }
    merged.extend(added);
    merged
}
