//! `expectations.csv`: decisions that a policy's authors insist on.

use serde::Serialize;

use crate::explain::Profile;
use crate::tables::{self, Column, Record, Tables};
use crate::{ActivityCode, AreaOfWork, CodeError, Holder, JobRoleCode, Policy, PolicyFiles, Problem};

#[derive(Debug, Clone, Serialize)]
pub struct Expectation {
    pub line: usize,
    pub job_role: JobRoleCode,
    pub added_activities: Vec<ActivityCode>,
    pub areas_of_work: Vec<AreaOfWork>,
    pub route: String,
    pub permit: bool,
}

const FILE: &str = PolicyFiles::EXPECTATIONS;
const COLUMNS: [Column; 5] = [
    Column::required("job_role", &["jobrolecode", "role"]),
    Column::optional("added_activities", &["addedactivity", "added", "activities"]),
    Column::required("route", &["routename"]),
    Column::required("decision", &["expected", "expect"]),
    Column::remark("areas_of_work", &["areaofwork"]),
];

impl Expectation {
    pub fn holder(&self) -> Holder<'_> {
        Holder {
            job_role: Some(self.job_role),
            areas_of_work: &self.areas_of_work,
            added_activities: &self.added_activities,
        }
    }

    /// `R1290 with added B0570 on claim`.
    pub fn subject(&self) -> String {
        let profile = Profile {
            job_role: Some(self.job_role),
            areas_of_work: self.areas_of_work.clone(),
            added_activities: self.added_activities.clone(),
        };
        format!("{profile} on {}", self.route)
    }

    /// What to say when this expectation is not met.
    pub fn as_problem(&self) -> Problem {
        let added: String = self.added_activities.iter().map(|code| format!(" + {code}")).collect();
        let (expected, got) = if self.permit { ("permit", "deny") } else { ("deny", "permit") };
        let message = format!("expected {expected} on {}, but the policy says {got}", self.route);
        Problem::error(FILE, self.line, format_args!("{}{added}", self.job_role), message)
    }
}

impl Policy {
    pub fn expectations(&self) -> &[Expectation] {
        &self.expectations
    }

    pub fn unmet_expectations(&self) -> impl Iterator<Item = &Expectation> {
        self.expectations.iter().filter(|expected| {
            let permit = self
                .route_named(&expected.route)
                .is_some_and(|route| self.permits(route, &expected.holder()));
            permit != expected.permit
        })
    }
}

pub(crate) fn read(
    files: &PolicyFiles,
    tables: &Tables,
    route_names: &[String],
    problems: &mut Vec<Problem>,
) -> Vec<Expectation> {
    if files.get(FILE).is_none() {
        return Vec::new();
    }
    let records = tables::open(files, FILE, &COLUMNS, problems);
    let rows = records.into_iter().map(|record| expectation(record, tables, route_names));
    rows.filter_map(|row| row.map_err(|faults| problems.extend(faults)).ok()).collect()
}

/// A job role or activity need not be in the tables: what an unknown one gets is worth expecting too.
fn expectation(
    record: Record<5>,
    tables: &Tables,
    route_names: &[String],
) -> Result<Expectation, Vec<Problem>> {
    let Record { line, cells: [role, added, route, decision, areas] } = record;
    let mut faults = Vec::new();
    let fault = |text: &str, error: CodeError| Problem::error(FILE, line, text, error.to_string());

    let job_role =
        role.parse().map_err(|error| faults.push(fault(&role, error).or_perhaps(tables.job_roles.keys())));
    let added_activities = list(&added)
        .filter_map(|text| {
            let noted =
                |error: CodeError| faults.push(fault(text, error).or_perhaps(tables.activities.keys()));
            text.parse().map_err(noted).ok()
        })
        .collect();
    let areas_of_work = list(&areas)
        .filter_map(|text| text.parse().map_err(|error| faults.push(fault(text, error))).ok())
        .collect();
    let route =
        route_names.iter().find(|name| name.eq_ignore_ascii_case(&route)).cloned().unwrap_or_else(|| {
            faults.push(Problem::error(FILE, line, &route, "no route has this name").or_perhaps(route_names));
            route
        });
    let permit = decision.eq_ignore_ascii_case("permit");
    if !permit && !decision.eq_ignore_ascii_case("deny") {
        let problem = Problem::error(FILE, line, &decision, "a decision is `permit` or `deny`");
        faults.push(problem.or_perhaps(["permit", "deny"]));
    }
    match job_role {
        Ok(job_role) if faults.is_empty() => {
            Ok(Expectation { line, job_role, added_activities, areas_of_work, route, permit })
        }
        _ => Err(faults),
    }
}

fn list(cell: &str) -> impl Iterator<Item = &str> {
    cell.split([' ', ',', ';', '|']).filter(|item| !item.is_empty())
}
