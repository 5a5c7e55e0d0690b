//! What the person importing has settled.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Default)]
pub struct Choices {
    pub sheets: Vec<String>,
    /// Columns are named by their letter or their header.
    pub columns: Vec<(Meaning, String)>,
    pub ignored: Vec<String>,
    /// A column, and a value that a row must have in it.
    pub only: Vec<(String, String)>,
    /// An area of work's name, and its code or nothing.
    pub areas: Vec<(String, String)>,
    pub yes: Vec<String>,
    pub no: Vec<String>,
    pub fill_down: bool,
    pub source: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Meaning {
    JobRole,
    Activity,
    Includes,
    AreaOfWork,
    JobRoleName,
    ActivityName,
    Source,
    IncludedIn,
}

const NAMED: [(&str, Meaning); 8] = [
    ("job_role", Meaning::JobRole),
    ("activity", Meaning::Activity),
    ("includes", Meaning::Includes),
    ("included_in", Meaning::IncludedIn),
    ("area_of_work", Meaning::AreaOfWork),
    ("job_role_name", Meaning::JobRoleName),
    ("activity_name", Meaning::ActivityName),
    ("source", Meaning::Source),
];

impl Meaning {
    pub(crate) fn name(self) -> &'static str {
        NAMED.iter().find(|(_, meaning)| *meaning == self).map_or("", |(name, _)| name)
    }
}

impl FromStr for Meaning {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let found = NAMED.iter().find(|(name, _)| name.eq_ignore_ascii_case(&text.replace('-', "_")));
        found.map(|(_, meaning)| *meaning).ok_or_else(|| {
            format!("`{text}` is no kind of column; the kinds are {}", NAMED.map(|(name, _)| name).join(", "))
        })
    }
}
