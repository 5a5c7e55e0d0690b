//! `check`: everything that `serve` would refuse to start over.

use nrd_policy::{Checked, Policy, Problem};
use serde_json::json;

use crate::arguments::ConfigFile;
use crate::config::{Config, ConfigError, Validated};
use crate::output::{Ending, Failure, Out, count, failure};
use crate::policy::folder;

pub fn run(file: &ConfigFile, as_json: bool) -> Ending {
    let (policy, problems) = match Config::load(&file.config).and_then(|config| config.validate()) {
        Ok(validated) => policies(&validated).map(|found| (found.live, found.problems))?,
        Err(ConfigError::Faults(faults)) => (None, faults),
        Err(ConfigError::Unreadable(why)) => return Err(failure(why)),
    };
    let (mut out, ok) = (Out::new(), !problems.iter().any(Problem::is_error));
    if as_json {
        out.json(&json!({ "ok": ok, "policy_version": policy.as_ref().map(Policy::version), "problems": problems }))?;
        return out.end(ok);
    }
    problems.iter().try_for_each(|problem| out.line(problem))?;
    if let Some(policy) = policy.filter(|_| ok) {
        out.line(format_args!(
            "{} is good: policy {}, {}",
            file.config.display(),
            policy.version(),
            count(policy.routes().len(), "route")
        ))?;
    }
    out.end(ok)
}

pub struct Policies {
    pub live: Option<Policy>,
    pub shadow: Option<Policy>,
    pub problems: Vec<Problem>,
}

/// The live and shadow policies of a configuration, and all that is wrong with them.
pub fn policies(validated: &Validated) -> Result<Policies, Failure> {
    let dir = validated.policy_dir.as_deref();
    let Checked { policy, mut problems } = folder::placed(
        Policy::load_for_service(&folder::files_or_shipped(dir)?, |policy| misfits(validated, policy)),
        dir,
    );
    let mut shadow = None;
    if let Some(dir) = &validated.shadow_dir {
        // A candidate decides nothing, so its faults do not stop the gateway.
        let checked = folder::check(dir)?;
        problems.extend(
            checked
                .problems
                .into_iter()
                .map(|problem| Problem { severity: nrd_policy::Severity::Warning, ..problem }),
        );
        shadow = checked.policy;
    }
    Ok(Policies { live: policy, shadow, problems })
}

pub fn misfits(validated: &Validated, policy: &Policy) -> Vec<Problem> {
    nrd_proxy::misfits(
        policy,
        validated.proxy.upstreams.iter().map(|each| (each.name.as_str(), each.allow_without_user)),
    )
}
