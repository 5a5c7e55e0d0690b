//! The `policy` commands. All of them decide with the code that the proxy uses.

mod diff;
mod explain;
mod export;
pub mod folder;
mod import;
mod import_flags;
mod replay;

use std::path::{Path, PathBuf};

use clap::Subcommand;
use nrd_policy::expectations::Expectation;
use nrd_policy::{Checked, Policy, PolicyFiles};
use serde_json::json;

use crate::output::{Ending, Out, count, failure};

#[derive(Subcommand)]
pub enum Command {
    /// Write the shipped policy out for editing.
    Init { dir: PathBuf },
    /// Report every fault in a policy folder.
    Check { dir: PathBuf },
    /// Check a folder's decisions against its expectations.csv.
    Test { dir: PathBuf },
    /// Say why a profile may or may not use a route, who may, or show the job role by route matrix.
    Explain(explain::Arguments),
    /// List who gains and who loses each route between two policies.
    Diff { old: PathBuf, new: PathBuf },
    /// Read tables from a workbook, a CSV file or a FHIR CodeSystem into a policy folder.
    Import(Box<import::Arguments>),
    /// Write a version that is kept in the registry out as a policy folder.
    #[command(visible_alias = "download")]
    Export(export::Arguments),
    /// Decide the audit trail's past calls again under a candidate policy.
    Replay(replay::Arguments),
}

pub fn run(command: Command, as_json: bool) -> Ending {
    match command {
        Command::Init { dir } => init(&dir, as_json),
        Command::Check { dir } => check(&folder::check(&dir)?, as_json),
        Command::Test { dir } => test(&dir, as_json),
        Command::Explain(arguments) => explain::run(&arguments, as_json),
        Command::Diff { old, new } => diff::run(&folder::load(&old)?, &folder::load(&new)?, as_json),
        Command::Import(arguments) => import::run(&arguments, as_json),
        Command::Export(arguments) => export::run(&arguments, as_json),
        Command::Replay(arguments) => replay::run(&arguments, as_json),
    }
}

fn init(dir: &Path, as_json: bool) -> Ending {
    folder::write_shipped(dir)?;
    let (mut out, policy) = (Out::new(), folder::load(dir)?);
    if as_json {
        out.json(&json!({ "dir": dir, "version": policy.version() }))?;
    } else {
        out.line(format_args!(
            "Wrote the shipped policy, version {}, to {}",
            policy.version(),
            dir.display()
        ))?;
    }
    out.end(true)
}

fn check(Checked { policy, problems }: &Checked, as_json: bool) -> Ending {
    let mut out = Out::new();
    let errors = problems.iter().filter(|problem| problem.is_error()).count();
    let tables = policy.as_ref().map(Policy::tables);
    let (job_roles, activities) =
        tables.map(|tables| (tables.job_roles.len(), tables.activities.len())).unzip();
    let (version, routes) = policy.as_ref().map(|policy| (policy.version(), policy.routes().len())).unzip();
    if as_json {
        out.json(&json!({
            "ok": errors == 0,
            "version": version,
            "job_roles": job_roles,
            "activities": activities,
            "routes": routes,
            "problems": problems,
        }))?;
        return out.end(errors == 0);
    }
    problems.iter().try_for_each(|problem| out.line(problem))?;
    match version {
        Some(version) => {
            let sizes = [(job_roles, "job role"), (activities, "activity"), (routes, "route")]
                .map(|(size, noun)| count(size.unwrap_or(0), noun));
            out.line(format_args!("Policy {version} is good: {}", sizes.join(", ")))?;
        }
        None => out.line(format_args!("The policy cannot be used: {}", count(errors, "error")))?,
    }
    out.end(errors == 0)
}

fn test(dir: &Path, as_json: bool) -> Ending {
    let checked = folder::check(dir)?;
    let Some(policy) = &checked.policy else { return check(&checked, as_json) };
    if policy.expectations().is_empty() {
        return Err(failure(format_args!(
            "{} is missing or has no rows, so there is nothing to test",
            dir.join(PolicyFiles::EXPECTATIONS).display()
        )));
    }
    let unmet = Checked {
        policy: None,
        problems: policy.unmet_expectations().map(Expectation::as_problem).collect(),
    };
    let failures = folder::placed(unmet, Some(dir)).problems;
    let mut out = Out::new();
    let passed = policy.expectations().len() - failures.len();
    if as_json {
        out.json(&json!({
            "ok": failures.is_empty(),
            "version": policy.version(),
            "passed": passed,
            "failed": failures.len(),
            "failures": failures,
        }))?;
    } else {
        failures.iter().try_for_each(|problem| out.line(problem))?;
        out.line(format_args!("{passed} of {} met", count(policy.expectations().len(), "expectation")))?;
    }
    out.end(failures.is_empty())
}
