//! Carrying a change over to a policy that has moved on since the change was begun.

use std::collections::{BTreeMap, BTreeSet};

use crate::PolicyFiles;
use crate::rows::RowChange;
use crate::tables::{BaselineRow, Inclusion, Tables};
use crate::text::decode_lines;

/// Two policies that were each made from `base`.
pub struct Fork<'a> {
    pub base: &'a PolicyFiles,
    pub draft: &'a PolicyFiles,
    pub in_force: &'a PolicyFiles,
}

impl Fork<'_> {
    /// How the draft differs from the policy in force in rows that its own authors never touched.
    pub fn undone(&self) -> Vec<RowChange> {
        let own = self.own_rows();
        let mut changes = RowChange::between(self.in_force, self.draft);
        changes.retain(|change| !own.contains_key(&(change.file, change.row.clone())));
        changes
    }

    /// The policy in force with the draft's own changes, or else the file in which the two clash.
    pub fn joined(&self) -> Result<PolicyFiles, &'static str> {
        let mut joined = self.in_force.clone();
        let tables = self.joined_tables().map_err(|_| PolicyFiles::BASELINE)?;
        for name in PolicyFiles::NAMES {
            let [base, draft, in_force] = [self.base, self.draft, self.in_force].map(|files| files.get(name));
            let bytes = match name {
                _ if draft == base => None,
                _ if in_force == base => draft.map(<[u8]>::to_vec),
                PolicyFiles::ROUTES => return Err(name),
                PolicyFiles::EXPECTATIONS => Some(self.joined_lines(name).into_bytes()),
                _ => tables.get(name).map(<[u8]>::to_vec),
            };
            bytes.into_iter().for_each(|bytes| joined.insert(name, bytes));
        }
        let own = self.own_rows();
        let is_own = |change: &RowChange| own.get(&(change.file, change.row.clone())) == Some(&change.now);
        let strange = RowChange::between(self.in_force, &joined).into_iter().find(|change| !is_own(change));
        let lost = || {
            RowChange::between(self.draft, &joined)
                .into_iter()
                .find(|change| own.contains_key(&(change.file, change.row.clone())))
        };
        strange.or_else(lost).map(|change| change.file).map_or(Ok(joined), Err)
    }

    /// Each row that the draft's authors changed, and what they made it.
    fn own_rows(&self) -> BTreeMap<(&'static str, String), Option<String>> {
        let changes = RowChange::between(self.base, self.draft);
        changes.into_iter().map(|change| ((change.file, change.row), change.now)).collect()
    }

    /// The tables' files that differ from those in force.
    fn joined_tables(&self) -> std::io::Result<PolicyFiles> {
        let sides = [self.base, self.draft, self.in_force].map(|files| Tables::read(files, &mut Vec::new()));
        let [.., in_force] = &sides;
        let sides = sides.each_ref();
        let grant = |row: &BaselineRow| ((row.job_role, row.area_of_work, row.activity), row.source.clone());
        let inclusion = |row: &Inclusion| ((row.activity, row.includes), row.source.clone());
        let baseline = carried(sides.map(|side| side.baseline.iter().map(grant).collect()));
        let includes = carried(sides.map(|side| side.includes.iter().map(inclusion).collect()));
        let mut joined = Tables {
            job_roles: carried(sides.map(|side| side.job_roles.clone())),
            activities: carried(sides.map(|side| side.activities.clone())),
            baseline: kept(&in_force.baseline, &baseline, grant),
            includes: kept(&in_force.includes, &includes, inclusion),
        };
        let [_, draft, _] = sides;
        let (grants, inclusions): (BTreeSet<_>, BTreeSet<_>) =
            (joined.baseline.iter().map(grant).collect(), joined.includes.iter().map(inclusion).collect());
        let new_grants =
            kept(&draft.baseline, &baseline, grant).into_iter().filter(|row| !grants.contains(&grant(row)));
        joined.baseline.extend(new_grants.map(|row| BaselineRow { line: 0, ..row }));
        let new_inclusions = kept(&draft.includes, &includes, inclusion)
            .into_iter()
            .filter(|row| !inclusions.contains(&inclusion(row)));
        joined.includes.extend(new_inclusions.map(|row| Inclusion { line: 0, ..row }));
        joined.patched(in_force, self.in_force)
    }

    fn joined_lines(&self, name: &str) -> String {
        let texts = [self.base, self.draft, self.in_force]
            .map(|files| decode_lines(files.get(name).unwrap_or_default()));
        let [base, draft, in_force] = texts.each_ref().map(|text| text.lines().collect::<BTreeSet<_>>());
        let [_, draft_text, in_force_text] = &texts;
        let kept = in_force_text.lines().filter(|line| draft.contains(line) || !base.contains(line));
        let added = draft_text.lines().filter(|line| !base.contains(line) && !in_force.contains(line));
        kept.chain(added).flat_map(|line| [line, "\n"]).collect()
    }
}

/// What is in force, with what the draft has added to the base, changed or taken from it.
fn carried<K: Ord>([base, draft, mut in_force]: [BTreeMap<K, String>; 3]) -> BTreeMap<K, String> {
    in_force.retain(|key, _| draft.contains_key(key) || !base.contains_key(key));
    in_force.extend(draft.into_iter().filter(|(key, value)| base.get(key) != Some(value)));
    in_force
}

fn kept<R: Clone, K: Ord>(
    rows: &[R],
    wanted: &BTreeMap<K, String>,
    entry: impl Fn(&R) -> (K, String),
) -> Vec<R> {
    let is_wanted = |row: &&R| {
        let (key, source) = entry(row);
        wanted.get(&key) == Some(&source)
    };
    rows.iter().filter(is_wanted).cloned().collect()
}
