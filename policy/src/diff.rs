//! What changes between two policies, by meaning.
//!
//! Profiles are too many to try, but a decision only ever improves as a profile gains things. So if
//! any profile is refused by one policy for lack of an activity and permitted by the other, then so
//! is the largest profile that still lacks that activity. The search below builds towards that
//! profile from each job role, area and added activity in turn, which makes it exact.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use serde::Serialize;

use crate::explain::Profile;
use crate::routes::Route;
use crate::{ActivityCode, AreaOfWork, JobRoleCode, Policy};

#[derive(Debug, Default, Serialize)]
pub struct Diff {
    /// Only the routes on which something differs, by name.
    pub routes: Vec<RouteDiff>,
}

#[derive(Debug, Serialize)]
pub struct RouteDiff {
    pub route: String,
    pub change: Change,
    pub settings: Vec<SettingChange>,
    /// Profiles refused before and permitted after, each with no more than it takes to show that.
    pub gains: Vec<Profile>,
    pub loses: Vec<Profile>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Change {
    Added,
    Removed,
    Changed,
}

/// An empty side is the setting's default, or a route that is not there.
#[derive(Debug, Serialize)]
pub struct SettingChange {
    pub setting: &'static str,
    pub old: String,
    pub new: String,
}

impl Diff {
    pub fn between(old: &Policy, new: &Policy) -> Self {
        let universe = Universe::of(old, new);
        let mut pairs: BTreeMap<&str, [Option<&Route>; 2]> = BTreeMap::new();
        old.routes().iter().for_each(|route| pairs.entry(&route.name).or_default()[0] = Some(route));
        new.routes().iter().for_each(|route| pairs.entry(&route.name).or_default()[1] = Some(route));

        let mut routes = Vec::new();
        for (name, [before, after]) in pairs {
            let (was, is) = (universe.masks(old, before), universe.masks(new, after));
            let (gains, loses) = if was == is {
                Default::default()
            } else {
                (universe.flips(&was, &is), universe.flips(&is, &was))
            };
            let mut settings = setting_changes(before, after);
            let change = match (before, after) {
                (None, _) => Change::Added,
                (_, None) => Change::Removed,
                (Some(before), Some(after)) => {
                    // Requiring an activity that another required one includes changes nothing.
                    if gains.is_empty() && loses.is_empty() && before.needs_user() && after.needs_user() {
                        settings.retain(|change| change.setting != "requires");
                    }
                    Change::Changed
                }
            };
            if !(settings.is_empty() && gains.is_empty() && loses.is_empty()) {
                routes.push(RouteDiff { route: name.to_owned(), change, settings, gains, loses });
            }
        }
        Self { routes }
    }

    pub fn is_empty(&self) -> bool {
        self.routes.is_empty()
    }
}

impl fmt::Display for SettingChange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.old.as_str(), self.new.as_str()) {
            ("", new) => write!(f, "{} is now {new}", self.setting),
            (old, "") => write!(f, "{} is no longer {old}", self.setting),
            (old, new) => write!(f, "{} was {old}, and is now {new}", self.setting),
        }
    }
}

fn setting_changes(before: Option<&Route>, after: Option<&Route>) -> Vec<SettingChange> {
    let mut changes: BTreeMap<&'static str, (String, String)> = BTreeMap::new();
    before.into_iter().flat_map(shown).for_each(|(key, value)| changes.entry(key).or_default().0 = value);
    after.into_iter().flat_map(shown).for_each(|(key, value)| changes.entry(key).or_default().1 = value);
    let differing = changes.into_iter().filter(|(_, (old, new))| old != new);
    differing.map(|(setting, (old, new))| SettingChange { setting, old, new }).collect()
}

/// A route's meaning. That it can be unattended is a default, but is shown when the route comes or goes.
fn shown(route: &Route) -> impl Iterator<Item = (&'static str, String)> {
    let unattended = route.without_user().filter(|_| route.needs_user());
    let others = route.meaning().filter(|(setting, _)| *setting != "unattended");
    others.chain([("unattended", unattended.map(|who| format!("open to {who}")).unwrap_or_default())])
}

/// All that a profile can be made of, in either policy.
struct Universe {
    activities: Vec<ActivityCode>,
    roles: Vec<(JobRoleCode, Vec<AreaOfWork>)>,
}

/// For one route under one policy: which of its required activities each thing gives, a bit for each.
#[derive(PartialEq, Eq)]
struct Masks {
    all: u64,
    activities: Vec<u64>,
    /// Each role's own, followed by one for each of its areas.
    roles: Vec<u64>,
}

/// Something that can be put on a profile, with what it gives under the permitting policy.
#[derive(Clone, Copy)]
enum Extra {
    Area(AreaOfWork),
    Activity(ActivityCode),
}

impl Universe {
    fn of(old: &Policy, new: &Policy) -> Self {
        let both = [old, new];
        let activities: BTreeSet<_> =
            both.iter().flat_map(|policy| policy.tables().activities.keys().copied()).collect();
        let roles: BTreeSet<_> =
            both.iter().flat_map(|policy| policy.tables().baseline.iter().map(|row| row.job_role)).collect();
        let areas = |role: JobRoleCode| -> BTreeSet<AreaOfWork> {
            both.iter().flat_map(|policy| policy.areas_of(role)).collect()
        };
        Self {
            activities: activities.into_iter().collect(),
            roles: roles.into_iter().map(|role| (role, areas(role).into_iter().collect())).collect(),
        }
    }

    fn masks(&self, policy: &Policy, route: Option<&Route>) -> Masks {
        let required = route.map(Route::required).unwrap_or_default();
        let mask = |gives: &dyn Fn(ActivityCode) -> bool| {
            required.iter().fold(0, |mask: u64, wanted| mask << 1 | u64::from(gives(*wanted)))
        };
        let mut roles = Vec::with_capacity(self.roles.len());
        for (role, areas) in &self.roles {
            let baseline = policy.grants.baseline(*role);
            let by_area = areas.iter().map(|area| baseline.and_then(|baseline| baseline.by_area.get(area)));
            let sets = [baseline.map(|baseline| &baseline.always)].into_iter().chain(by_area);
            roles.extend(sets.map(|set| set.map_or(0, |set| mask(&|wanted| set.contains(wanted)))));
        }
        Masks {
            // A route that is not there requires something that nothing gives.
            all: if route.is_some() { mask(&|_| true) } else { 1 },
            activities: self
                .activities
                .iter()
                .map(|held| mask(&|wanted| policy.grants.gives(*held, wanted)))
                .collect(),
            roles,
        }
    }

    /// The profiles that `refusing` refuses and `permitting` permits.
    fn flips(&self, refusing: &Masks, permitting: &Masks) -> Vec<Profile> {
        let mut found = BTreeSet::new();
        for lacked in (0..64).map(|bit| 1_u64 << bit).filter(|bit| refusing.all & bit != 0) {
            let usable = |(before, after): (&u64, &u64)| (before & lacked == 0).then_some(*after);
            let gives = refusing.activities.iter().zip(&permitting.activities).map(usable);
            let activities: Vec<Giver<Extra>> = (self.activities.iter().zip(gives))
                .filter_map(|(code, gives)| {
                    let mask = gives.filter(|mask| *mask != 0)?;
                    Some(Giver { code: Extra::Activity(*code), mask })
                })
                .collect();
            // Activities that give the same are interchangeable in completing a profile.
            let distinct: BTreeMap<u64, Extra> =
                activities.iter().rev().map(|giver| (giver.mask, giver.code)).collect();
            let fillers: Vec<Giver<Extra>> =
                distinct.into_iter().map(|(mask, code)| Giver { code, mask }).collect();
            let goal = permitting.all;

            found.extend((goal == 0).then(Profile::default));
            found.extend(activities.iter().filter_map(|seed| complete(None, Some(*seed), &fillers, goal)));
            let mut role_masks = refusing.roles.iter().zip(&permitting.roles).map(usable);
            for (role, areas) in &self.roles {
                let own = role_masks.next().flatten();
                let gives = areas.iter().zip(role_masks.by_ref());
                let areas: Vec<Giver<Extra>> = gives
                    .filter_map(|(area, gives)| Some(Giver { code: Extra::Area(*area), mask: gives? }))
                    .collect();
                let Some(own) = own.filter(|own| *own != 0 || !areas.is_empty()) else { continue };
                let fillers = [areas.as_slice(), &fillers].concat();
                let seeds = [None].into_iter().chain(areas.iter().copied().map(Some));
                let role = Giver { code: *role, mask: own };
                found.extend(seeds.filter_map(|seed| complete(Some(role), seed, &fillers, goal)));
            }
        }
        found.into_iter().collect()
    }
}

/// A job role, area of work or activity, and the mask of the required activities that it gives.
#[derive(Clone, Copy)]
struct Giver<T> {
    code: T,
    mask: u64,
}

/// A small profile that reaches `goal` and in which the seed (or else the job role) plays a part.
fn complete(
    role: Option<Giver<JobRoleCode>>,
    seed: Option<Giver<Extra>>,
    fillers: &[Giver<Extra>],
    goal: u64,
) -> Option<Profile> {
    let own = role.map_or(0, |role| role.mask);
    if seed.map_or(own == 0, |seed| seed.mask & !own == 0) {
        return None;
    }
    let mut chosen: Vec<Giver<Extra>> = seed.into_iter().collect();
    let mut held = own | seed.map_or(0, |seed| seed.mask);
    while held != goal {
        // The filler that gives the least besides, so as not to do the seed's work for it.
        let helps = fillers.iter().filter(|filler| filler.mask & !held != 0);
        let next = helps.min_by_key(|Giver { mask, .. }| {
            ((mask & held).count_ones(), (goal & !held & !mask).count_ones())
        })?;
        chosen.push(*next);
        held |= next.mask;
    }
    let mut profile = Profile { job_role: role.map(|role| role.code), ..Profile::default() };
    let added_alone = chosen
        .iter()
        .filter(|giver| matches!(giver.code, Extra::Activity(_)))
        .fold(0, |all, giver| all | giver.mask);
    if role.is_some() && added_alone == goal {
        // True of every job role, and reported once as such.
        return None;
    }
    for giver in chosen {
        match giver.code {
            Extra::Area(area) => profile.areas_of_work.push(area),
            Extra::Activity(activity) => profile.added_activities.push(activity),
        }
    }
    profile.areas_of_work.sort();
    profile.added_activities.sort();
    Some(profile)
}
