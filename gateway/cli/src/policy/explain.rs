//! `policy explain`.

use std::path::PathBuf;

use clap::{ArgGroup, Args};
use nrd_policy::explain::{Matrix, Profile};
use nrd_policy::manners::OtherWays;
use nrd_policy::routes::{Matched, Route};
use nrd_policy::tables::CsvWriter;
use nrd_policy::{ActivityCode, AreaOfWork, Facts, JobRoleCode, Manner, OdsCode, Policy, Problem};
use serde::Serialize;
use serde_json::json;

use super::folder;
use crate::output::{Ending, Failure, Out, count, failure, joined};

/// With a profile and a route: why. With a route alone: who can reach it. With a profile alone:
/// every route. With neither: the matrix.
#[derive(Args)]
#[command(group(ArgGroup::new("profile").args(["job_role", "activity", "area_of_work"]).multiple(true)))]
pub struct Arguments {
    dir: PathBuf,
    /// The profile's job role, such as R8003.
    #[arg(long, value_name = "CODE")]
    job_role: Option<JobRoleCode>,
    /// An activity added to the profile. It can be repeated.
    #[arg(long, value_name = "CODE", value_delimiter = ',')]
    activity: Vec<ActivityCode>,
    /// One of the profile's areas of work. It can be repeated.
    #[arg(long, value_name = "CODE", value_delimiter = ',', visible_alias = "area")]
    area_of_work: Vec<AreaOfWork>,
    /// Where the user is working, for a route that is limited to some organisations.
    #[arg(long, value_name = "ODS")]
    organisation: Option<OdsCode>,
    /// A route's name.
    #[arg(long, value_name = "NAME")]
    route: Option<String>,
    /// Ask about a batch that the profile has opened.
    #[arg(long, requires = "profile")]
    batch: bool,
    /// Ask about a system with no user, where the configuration allows that.
    #[arg(long, conflicts_with_all = ["profile", "batch", "matrix", "csv"])]
    no_user: bool,
    /// Show the job role by route matrix. This is the default with no profile and no route.
    #[arg(long, conflicts_with_all = ["job_role", "activity", "area_of_work", "route"])]
    matrix: bool,
    /// Write the matrix as CSV, with every job role.
    #[arg(long, conflicts_with_all = ["job_role", "activity", "area_of_work", "route", "json"])]
    csv: bool,
}

pub fn run(arguments: &Arguments, as_json: bool) -> Ending {
    let policy = folder::load(&arguments.dir)?;
    let route = arguments.route.as_deref().map(|name| find_route(&policy, name)).transpose()?;
    let profile = Profile {
        job_role: arguments.job_role,
        areas_of_work: arguments.area_of_work.clone(),
        added_activities: arguments.activity.clone(),
    };
    let manner = match (arguments.batch, arguments.no_user) {
        (true, _) => Manner::Batch,
        (_, true) => Manner::Unattended,
        _ => Manner::Ordinary,
    };
    let mut teller = Teller { policy: &policy, out: Out::new(), as_json };
    let mut why = |route: &Route| teller.why(route, &profile, arguments.organisation, manner);
    let answer = match (route, profile == Profile::default() && !arguments.no_user) {
        (Some(route), false) => why(route)?,
        (Some(route), true) => teller.who(route).map(|()| true)?,
        (None, false) => {
            policy.routes().iter().try_fold(false, |any, route| why(route).map(|permit| any | permit))?
        }
        (None, true) => teller.matrix(arguments.csv).map(|()| true)?,
    };
    teller.out.end(answer)
}

fn find_route<'p>(policy: &'p Policy, name: &str) -> Result<&'p Route, Failure> {
    policy.route_named(name).ok_or_else(|| {
        let names = || policy.routes().iter().map(|route| &route.name);
        let hint = Problem::error("", 0, name, "")
            .advising(format!("the routes are {}", joined(names().take(50), ", ")))
            .or_perhaps(names());
        failure(format_args!("no route is named `{name}`; {}", hint.suggestion.unwrap_or_default()))
    })
}

#[derive(Serialize)]
struct WholeMatrix<'p> {
    #[serde(flatten)]
    matrix: Matrix<'p>,
    #[serde(flatten)]
    others: OtherWays<'p>,
}

struct Teller<'a> {
    policy: &'a Policy,
    out: Out,
    as_json: bool,
}

impl Teller<'_> {
    fn why(
        &mut self,
        route: &Route,
        profile: &Profile,
        organisation: Option<OdsCode>,
        manner: Manner,
    ) -> std::io::Result<bool> {
        let organisation = organisation.or(route.organisations.first().copied());
        let holder = (manner != Manner::Unattended).then(|| profile.holder());
        let matched = Matched { routes: vec![route], ..Matched::default() };
        let permit = self
            .policy
            .judge_as(manner, &matched, &Facts { holder, organisation, ..Facts::default() })
            .is_ok();
        let (who, steps) = match manner {
            Manner::Ordinary => (profile.to_string(), self.policy.explain_in_words(route, &profile.holder())),
            Manner::Batch => (
                format!("a batch of {profile}"),
                self.policy.explain_batch_in_words(route, &profile.holder()),
            ),
            Manner::Unattended => {
                let step = match route.without_user() {
                    Some(who) => format!("with no user, {} is open to {who}", route.name),
                    None => format!("{} needs a user", route.name),
                };
                ("a system with no user".to_owned(), vec![step])
            }
        };
        let word = if permit { "permit" } else { "deny" };
        if self.as_json {
            let requirements = self.policy.explain(route, &profile.holder());
            self.out.json(&json!({
                "decision": word,
                "route": route.name,
                "profile": profile,
                "policy_version": self.policy.version(),
                "requirements": requirements,
                "by_batch": route.batch,
                "with_no_user": route.without_user(),
                "steps": steps,
            }))?;
        } else {
            self.out.line(format_args!("{word}: {who} on {}", route.name))?;
            steps.iter().try_for_each(|step| self.out.line(format_args!("  {step}")))?;
        }
        Ok(permit)
    }

    fn who(&mut self, route: &Route) -> std::io::Result<()> {
        let (policy, roles) = (self.policy, self.policy.job_roles_reaching(route));
        let giving: Vec<(ActivityCode, Vec<ActivityCode>)> =
            route.required().iter().map(|each| (*each, policy.activities_giving(*each).collect())).collect();
        if self.as_json {
            let added: Vec<_> = giving
                .iter()
                .map(|(activity, granted_by)| json!({ "activity": activity, "granted_by": granted_by }))
                .collect();
            return self.out.json(&json!({
                "route": route.name,
                "requires": route.required(),
                "organisations": route.organisations,
                "job_roles": roles,
                "added_activities": added,
                "by_batch": route.batch,
                "with_no_user": route.without_user(),
            }));
        }
        self.out.line(format_args!("{} ({}) requires {}", route.name, route.matcher, route.access))?;
        if !route.needs_user() {
            return Ok(());
        }
        route.other_ways().try_for_each(|way| self.out.line(format_args!("  {way}")))?;
        self.out
            .line(format_args!("With nothing added, {} can reach it:", count(roles.len(), "job role")))?;
        for profile in &roles {
            self.out.line(format_args!(
                "  {profile} {}",
                profile.job_role.and_then(|role| policy.job_role_name(role)).unwrap_or_default()
            ))?;
        }
        for (activity, granted_by) in giving {
            self.out.line(format_args!("Any other profile gets {activity} by having one of these added:"))?;
            granted_by
                .into_iter()
                .try_for_each(|each| self.out.line(format_args!("  {}", policy.describe(each))))?;
        }
        Ok(())
    }

    fn matrix(&mut self, as_csv: bool) -> std::io::Result<()> {
        let (matrix, others) = (Matrix::of(self.policy), OtherWays::of(self.policy));
        if self.as_json {
            return self.out.json(&WholeMatrix { matrix, others });
        }
        let name = |role: JobRoleCode| self.policy.job_role_name(role).unwrap_or_default();
        if as_csv {
            let mut csv = CsvWriter::new(&mut self.out);
            csv.row(["job_role", "name"].into_iter().chain(matrix.routes.iter().copied()))?;
            let none = vec![String::new(); matrix.routes.len()];
            for role in self.policy.tables().job_roles.keys() {
                csv.row(
                    [&role.to_string(), name(*role)]
                        .into_iter()
                        .chain(matrix.job_roles.get(role).unwrap_or(&none).iter().map(String::as_str)),
                )?;
            }
            return csv.finish().map(drop);
        }
        self.out.line(format_args!("job role  {}", matrix.routes.join("  ")))?;
        for (role, cells) in &matrix.job_roles {
            let padded = cells
                .iter()
                .zip(&matrix.routes)
                .map(|(cell, route)| format!("{:1$}", if cell.is_empty() { "-" } else { cell }, route.len()));
            self.out.line(format_args!("{role}     {}  {}", joined(padded, "  "), name(*role)))?;
        }
        let rest = count(self.policy.tables().job_roles.len() - matrix.job_roles.len(), "job role");
        self.out.line(format_args!("Without added activities, no route is open to the other {rest}."))?;
        if !others.by_batch.is_empty() {
            self.out.line(format_args!(
                "A batch can use these, if its user can: {}.",
                others.by_batch.join(", ")
            ))?;
        }
        let mut unattended = others.with_no_user.iter();
        unattended.try_for_each(|(route, who)| {
            self.out.line(format_args!("With no user, {route} is open to {who}."))
        })
    }
}
