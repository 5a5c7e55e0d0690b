//! `policy diff`.

use std::io;

use nrd_policy::Policy;
use nrd_policy::diff::{Change, Diff};
use serde::Serialize;

use crate::output::{Ending, Out};

#[derive(Serialize)]
pub struct Report<'a> {
    same: bool,
    old_version: &'a str,
    new_version: &'a str,
    #[serde(flatten)]
    diff: Diff,
    #[serde(skip)]
    policies: [&'a Policy; 2],
}

pub fn run(old: &Policy, new: &Policy, as_json: bool) -> Ending {
    let (mut out, report) = (Out::new(), Report::between(old, new));
    let shown = if as_json { out.json(&report) } else { report.show(&mut out) };
    // Whether they differ is known, even if the reader has left.
    shown.or_else(|error| if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) })?;
    out.end(report.same)
}

impl<'a> Report<'a> {
    pub fn between(old: &'a Policy, new: &'a Policy) -> Self {
        let diff = Diff::between(old, new);
        Self {
            same: diff.is_empty(),
            old_version: old.version(),
            new_version: new.version(),
            diff,
            policies: [new, old],
        }
    }

    pub fn show(&self, out: &mut Out) -> io::Result<()> {
        if self.same && self.old_version == self.new_version {
            return out.line(format_args!("No decision differs: both are policy {}.", self.old_version));
        } else if self.same {
            return out.line(format_args!(
                "No decision differs. From {} to {}, only activities that no route needs have moved.",
                self.old_version, self.new_version
            ));
        }
        out.line(format_args!("From policy {} to {}:", self.old_version, self.new_version))?;
        for route in &self.diff.routes {
            match route.change {
                Change::Added => out.line(format_args!("{} (route added)", route.route))?,
                Change::Removed => out.line(format_args!("{} (route removed)", route.route))?,
                Change::Changed => out.line(&route.route)?,
            }
            route.settings.iter().try_for_each(|change| out.line(format_args!("  {change}")))?;
            for (verb, profiles) in [("gains", &route.gains), ("loses", &route.loses)] {
                for profile in profiles {
                    match self.policies.iter().find_map(|policy| policy.job_role_name(profile.job_role?)) {
                        Some(name) => out.line(format_args!("  {verb} it: {profile} ({name})"))?,
                        None => out.line(format_args!("  {verb} it: {profile}"))?,
                    }
                }
            }
        }
        Ok(())
    }
}
