//! Why a profile may or may not use a route, and who may.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fmt;

use serde::Serialize;

use crate::routes::Route;
use crate::text::joined;
use crate::{ActivityCode, AreaOfWork, Holder, JobRoleCode, Policy};

/// How a profile stands with one activity that a route requires.
#[derive(Debug, Serialize)]
pub struct Requirement {
    pub activity: ActivityCode,
    /// The shortest chain by which the profile holds it; empty where it does not.
    pub chain: Vec<Link>,
    /// Where it is not held: the activities that would give it, if added to the profile.
    pub granted_by: Vec<ActivityCode>,
    /// Where it is not held: the areas of work in which the job role has it.
    pub granted_in_areas: Vec<AreaOfWork>,
}

#[derive(Debug, Clone, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Link {
    Baseline {
        job_role: JobRoleCode,
        area_of_work: Option<AreaOfWork>,
        activity: ActivityCode,
        source: String,
    },
    Added {
        activity: ActivityCode,
    },
    Includes {
        activity: ActivityCode,
        includes: ActivityCode,
        source: String,
    },
}

/// A kind of role profile: those that have at least this much.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub struct Profile {
    /// `None` stands for any job role, even one with no baseline.
    pub job_role: Option<JobRoleCode>,
    pub areas_of_work: Vec<AreaOfWork>,
    pub added_activities: Vec<ActivityCode>,
}

/// Which job roles reach which routes with nothing added.
#[derive(Debug, Serialize)]
pub struct Matrix<'p> {
    pub routes: Vec<&'p str>,
    /// Only those that reach something. A cell is `yes`, the areas of work that it takes, or empty.
    pub job_roles: BTreeMap<JobRoleCode, Vec<String>>,
}

impl<'p> Matrix<'p> {
    /// Of the routes that need a user.
    pub fn of(policy: &'p Policy) -> Self {
        let routes: Vec<&Route> = policy.routes().iter().filter(|route| route.needs_user()).collect();
        let mut job_roles: BTreeMap<JobRoleCode, Vec<String>> = BTreeMap::new();
        for (column, route) in routes.iter().enumerate() {
            for profile in policy.job_roles_reaching(route) {
                let row = profile
                    .job_role
                    .map(|role| job_roles.entry(role).or_insert_with(|| vec![String::new(); routes.len()]));
                let Some(cell) = row.and_then(|row| row.get_mut(column)) else { continue };
                let areas = joined(&profile.areas_of_work, "+");
                *cell = match (areas.is_empty(), cell.is_empty()) {
                    (true, _) => "yes".to_owned(),
                    (false, true) => format!("in {areas}"),
                    (false, false) => format!("{cell} or {areas}"),
                };
            }
        }
        Self { routes: routes.into_iter().map(|route| route.name.as_str()).collect(), job_roles }
    }
}

impl Policy {
    /// [`Self::explain`], a sentence for each step.
    pub fn explain_in_words(&self, route: &Route, holder: &Holder<'_>) -> Vec<String> {
        let mut steps = Vec::new();
        if let Some(role) = holder.job_role.filter(|role| !self.tables().job_roles.contains_key(role)) {
            steps.push(format!("{role} is not in job_roles.csv, so it has no baseline"));
        }
        for Requirement { activity, chain, granted_by, granted_in_areas } in self.explain(route, holder) {
            steps.extend(chain.iter().map(Link::to_string));
            let lacking = if chain.is_empty() { ", which the profile does not hold" } else { "" };
            steps.push(format!("{} requires {}{lacking}", route.name, self.describe(activity)));
            if !granted_by.is_empty() {
                let choices = joined(granted_by.into_iter().map(|each| self.describe(each)), "; ");
                steps.push(format!("adding any one of these to the profile would grant it: {choices}"));
            }
            if !granted_in_areas.is_empty() {
                steps.push(format!(
                    "its job role has it in these areas of work: {}",
                    joined(granted_in_areas, ", ")
                ));
            }
        }
        steps.extend((!route.needs_user()).then(|| format!("{} requires {}", route.name, route.access)));
        if !route.organisations.is_empty() {
            steps.push(format!("{} is limited to {}", route.name, joined(&route.organisations, ", ")));
        }
        steps.extend(route.other_ways());
        steps
    }

    pub fn explain(&self, route: &Route, holder: &Holder<'_>) -> Vec<Requirement> {
        let reached = self.links_to_all(holder);
        let explain_one = |&activity: &ActivityCode| {
            let mut chain = Vec::new();
            let mut next = reached.get(&activity);
            while let Some(link) = next {
                chain.insert(0, link.clone());
                next = if let Link::Includes { activity, .. } = link { reached.get(activity) } else { None };
            }
            let mut requirement =
                Requirement { activity, chain, granted_by: Vec::new(), granted_in_areas: Vec::new() };
            if requirement.chain.is_empty() {
                let has_it = |area: &AreaOfWork| {
                    self.grants.holds(&Holder { areas_of_work: &[*area], ..*holder }, activity)
                };
                requirement.granted_by = self.activities_giving(activity).collect();
                requirement.granted_in_areas =
                    holder.job_role.into_iter().flat_map(|role| self.areas_of(role)).filter(has_it).collect();
            }
            requirement
        };
        route.required().iter().map(explain_one).collect()
    }

    /// The job roles that reach a route with nothing added, each with the areas of work that it needs.
    pub fn job_roles_reaching(&self, route: &Route) -> Vec<Profile> {
        let mut profiles = Vec::new();
        for role in
            self.tables().job_roles.keys().copied().filter(|role| self.grants.baseline(*role).is_some())
        {
            let with = |areas_of_work: Vec<AreaOfWork>| Profile {
                job_role: Some(role),
                areas_of_work,
                ..Profile::default()
            };
            let reaches = |profile: &Profile| self.permits(route, &profile.holder());
            let choices = [
                vec![with(Vec::new())],
                self.areas_of(role).map(|area| with(vec![area])).collect(),
                vec![with(self.areas_of(role).collect())],
            ];
            let mut reaching =
                choices.into_iter().map(|choice| choice.into_iter().filter(reaches).collect::<Vec<_>>());
            profiles.extend(reaching.find(|found| !found.is_empty()).unwrap_or_default());
        }
        profiles
    }

    /// The activity itself, and those that include it.
    pub fn activities_giving(&self, wanted: ActivityCode) -> impl Iterator<Item = ActivityCode> {
        self.tables().activities.keys().copied().filter(move |held| self.grants.gives(*held, wanted))
    }

    /// The areas of work that add something to a job role's baseline.
    pub(crate) fn areas_of(&self, role: JobRoleCode) -> impl Iterator<Item = AreaOfWork> {
        self.grants.baseline(role).into_iter().flat_map(|baseline| baseline.by_area.keys().copied())
    }

    /// Each activity that the profile holds, with the last link of the shortest chain to it.
    fn links_to_all(&self, holder: &Holder<'_>) -> BTreeMap<ActivityCode, Link> {
        let areas: BTreeSet<&AreaOfWork> = holder.areas_of_work.iter().collect();
        let baseline = self.tables().baseline.iter().filter(|row| {
            Some(row.job_role) == holder.job_role && row.area_of_work.is_none_or(|area| areas.contains(&area))
        });
        let mut queue: VecDeque<(ActivityCode, Link)> = baseline
            .map(|row| {
                let (job_role, area_of_work, activity) = (row.job_role, row.area_of_work, row.activity);
                (activity, Link::Baseline { job_role, area_of_work, activity, source: row.source.clone() })
            })
            .chain(holder.added_activities.iter().map(|&activity| (activity, Link::Added { activity })))
            .collect();
        let direct = self.tables().inclusions_by_activity();
        let mut reached = BTreeMap::new();
        while let Some((activity, link)) = queue.pop_front() {
            if reached.contains_key(&activity) {
                continue;
            }
            reached.insert(activity, link);
            for row in direct.get(&activity).into_iter().flatten() {
                queue.push_back((
                    row.includes,
                    Link::Includes { activity, includes: row.includes, source: row.source.clone() },
                ));
            }
        }
        reached
    }
}

impl Profile {
    pub fn holder(&self) -> Holder<'_> {
        Holder {
            job_role: self.job_role,
            areas_of_work: &self.areas_of_work,
            added_activities: &self.added_activities,
        }
    }
}

impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.job_role {
            Some(role) => write!(f, "{role}")?,
            None => f.write_str("a profile")?,
        }
        for (place, area) in self.areas_of_work.iter().enumerate() {
            write!(f, " {} {area}", if place == 0 { "in area of work" } else { "and" })?;
        }
        for (place, activity) in self.added_activities.iter().enumerate() {
            write!(f, " {} {activity}", if place == 0 { "with added" } else { "and" })?;
        }
        Ok(())
    }
}

impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let source = match self {
            Self::Baseline { job_role, area_of_work, activity, source } => {
                write!(f, "{job_role} has {activity} from its baseline")?;
                area_of_work.iter().try_for_each(|area| write!(f, " in area of work {area}"))?;
                source
            }
            Self::Added { activity } => return write!(f, "{activity} is added to the profile"),
            Self::Includes { activity, includes, source } => {
                write!(f, "{activity} includes {includes}")?;
                source
            }
        };
        if source.is_empty() { Ok(()) } else { write!(f, " (source: {source})") }
    }
}
