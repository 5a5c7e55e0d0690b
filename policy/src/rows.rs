//! Every row that differs between two policies' files, whether or not it changes a decision.

use std::collections::{BTreeMap, BTreeSet};

use crate::tables::{Tables, layout_of};
use crate::text::joined;
use crate::{PolicyFiles, expectations, routes};

/// A side is `None` where its files have no such row.
#[derive(Debug, PartialEq, Eq)]
pub struct RowChange {
    pub file: &'static str,
    /// Which row, such as `R1290 has B0570`.
    pub row: String,
    /// The rest of it: a name, a source, a decision or a setting's value.
    pub was: Option<String>,
    pub now: Option<String>,
}

/// By the file's place in [`PolicyFiles::NAMES`], and the row.
type Rows = BTreeMap<(usize, String), BTreeSet<String>>;

impl RowChange {
    /// Spelling and order count for nothing, and rows that cannot be read are left out.
    pub fn between(old: &PolicyFiles, new: &PolicyFiles) -> Vec<Self> {
        let (old, new) = (rows_of(old), rows_of(new));
        let keys: BTreeSet<&(usize, String)> = old.keys().chain(new.keys()).collect();
        let changed = keys.into_iter().filter(|key| old.get(*key) != new.get(*key));
        let change = |key: &(usize, String)| Self {
            file: PolicyFiles::NAMES.get(key.0).copied().unwrap_or_default(),
            row: key.1.clone(),
            was: old.get(key).map(|values| joined(values, "; ")),
            now: new.get(key).map(|values| joined(values, "; ")),
        };
        changed.map(change).collect()
    }

    pub fn verb(&self) -> &'static str {
        match (&self.was, &self.now) {
            (None, _) => "Added",
            (_, None) => "Removed",
            _ => "Changed",
        }
    }
}

fn rows_of(files: &PolicyFiles) -> Rows {
    let (mut rows, faults) = (Rows::new(), &mut Vec::new());
    let tables = Tables::read(files, faults);
    let (routes, names) = routes::read(files, &tables, faults);
    let mut add = |file: &str, row: String, value: &str| {
        let place = PolicyFiles::NAMES.iter().position(|name| *name == file).unwrap_or_default();
        rows.entry((place, row)).or_default().insert(value.to_owned());
    };
    for (file, layout) in
        PolicyFiles::NAMES.into_iter().filter_map(|file| Some((file, layout_of(files, file)?)))
    {
        layout
            .others()
            .for_each(|heading| add(file, format!("the column \"{heading}\", which is not read"), ""));
    }
    for (code, name) in &tables.job_roles {
        add(PolicyFiles::JOB_ROLES, code.to_string(), name);
    }
    for (code, name) in &tables.activities {
        add(PolicyFiles::ACTIVITIES, code.to_string(), name);
    }
    for row in &tables.baseline {
        let area = joined(row.area_of_work.map(|area| format!(" in {area}")), "");
        add(PolicyFiles::BASELINE, format!("{}{area} has {}", row.job_role, row.activity), &row.source);
    }
    for row in &tables.includes {
        add(PolicyFiles::INCLUDES, format!("{} includes {}", row.activity, row.includes), &row.source);
    }
    for route in &routes {
        for (setting, value) in route.meaning().filter(|(_, value)| !value.is_empty()) {
            add(PolicyFiles::ROUTES, format!("{}: {setting}", route.name), &value);
        }
    }
    for expected in expectations::read(files, &tables, &names, faults) {
        add(PolicyFiles::EXPECTATIONS, expected.subject(), if expected.permit { "permit" } else { "deny" });
    }
    rows
}
