//! `check`: everything that `serve` would refuse to start over.

use nrd_policy::routes::{Matcher, Route};
use nrd_policy::{Checked, Policy, PolicyFiles, Problem, Severity};
use nrd_proxy::{Offer, UpstreamSettings};
use serde_json::json;

use crate::arguments::ConfigFile;
use crate::config::{Config, ConfigError, Validated};
use crate::output::{Ending, Failure, Out, count, failure};
use crate::policy::folder;

pub fn run(file: &ConfigFile, as_json: bool) -> Ending {
    let Examined { validated, policy, problems } = Examined::of(file)?;
    let both = policy.as_ref().zip(validated.as_ref());
    let off: Vec<&Route> =
        both.map(|(policy, validated)| nrd_proxy::routes_off(policy, &offers(validated))).unwrap_or_default();
    let (mut out, ok) = (Out::new(), !problems.iter().any(Problem::is_error));
    if as_json {
        out.json(&json!({
            "ok": ok,
            "policy_version": policy.as_ref().map(Policy::version),
            "problems": problems,
            "routes_off": off.iter().map(|route| &route.name).collect::<Vec<_>>(),
        }))?;
        return out.end(ok);
    }
    problems.iter().try_for_each(|problem| out.line(problem))?;
    for Route { name, upstream, .. } in off {
        out.line(format_args!("route {name} is off: it is optional, and no upstream is named {upstream}"))?;
    }
    if let Some(policy) = policy.as_ref().filter(|_| ok) {
        let routes = count(policy.routes().len(), "route");
        out.line(format_args!("{} is good: policy {}, {routes}", file.config.display(), policy.version()))?;
    }
    out.end(ok)
}

pub struct Examined {
    pub validated: Option<Validated>,
    pub policy: Option<Policy>,
    pub problems: Vec<Problem>,
}

impl Examined {
    pub fn of(file: &ConfigFile) -> Result<Self, Failure> {
        match Config::load(&file.config).and_then(|config| Ok((config.validate()?, config))) {
            Ok((validated, config)) => {
                let Policies { live, mut problems, .. } = policies(&validated)?;
                problems.extend(config.data_dir_fault(&validated.registry));
                Ok(Self { validated: Some(validated), policy: live, problems })
            }
            Err(ConfigError::Faults(problems)) => Ok(Self { validated: None, policy: None, problems }),
            Err(ConfigError::Unreadable(why)) => Err(failure(why)),
        }
    }
}

pub struct Policies {
    pub live: Option<Policy>,
    pub shadow: Option<Policy>,
    pub problems: Vec<Problem>,
}

/// The live and shadow policies of a configuration, and all that is wrong with them.
pub fn policies(validated: &Validated) -> Result<Policies, Failure> {
    let dir = validated.policy_dir.as_deref();
    let loaded =
        Policy::load_for_service(&folder::files_or_shipped(dir)?, |policy| misfits(validated, policy));
    let Checked { policy, mut problems } = folder::placed(loaded, dir);
    problems.extend(validated.warnings.iter().cloned());
    problems.extend(policy.iter().flat_map(|policy| doubled_paths(validated, policy, &folder::name_of(dir))));
    let mut shadow = None;
    if let Some(dir) = &validated.shadow_dir {
        // A candidate decides nothing, so its faults do not stop the gateway.
        let checked = folder::check(dir)?;
        let as_warning = |problem| Problem { severity: Severity::Warning, ..problem };
        problems.extend(checked.problems.into_iter().map(as_warning));
        shadow = checked.policy;
    }
    Ok(Policies { live: policy, shadow, problems })
}

pub fn misfits(validated: &Validated, policy: &Policy) -> Vec<Problem> {
    nrd_proxy::misfits_among(policy, &offers(validated))
}

/// The service would answer 404, which to an exemption check means "not exempt".
fn doubled_paths(validated: &Validated, policy: &Policy, folder: &str) -> Vec<Problem> {
    let warning = |route: &Route| {
        let Matcher::Path { path, .. } = &route.matcher else { return None };
        let upstream = validated.proxy.upstreams.iter().find(|upstream| upstream.name == route.upstream)?;
        let message = format!(
            "`upstreams.{}.url` already ends with this route's path, which would be sent twice",
            upstream.name
        );
        let problem =
            Problem::warning(&format!("{folder}/{}", PolicyFiles::ROUTES), route.line, &route.name, message);
        (path.len() > 1 && upstream.url.url().path().trim_end_matches('/').ends_with(path))
            .then(|| problem.advising(format!("take {path} off that URL")))
    };
    policy.routes().iter().filter_map(warning).collect()
}

fn offers(validated: &Validated) -> Vec<Offer<'_>> {
    validated.proxy.upstreams.iter().map(UpstreamSettings::offer).collect()
}
