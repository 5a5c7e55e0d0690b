//! The NRD tables compiled to bit sets, with every inclusion already followed.

use std::collections::BTreeMap;

use foldhash::HashMap;
use sha2::{Digest, Sha256};

use crate::bits::ActivitySet;
use crate::tables::Tables;
use crate::{ActivityCode, AreaOfWork, Holder, JobRoleCode};

pub(crate) struct Grants {
    /// By code number: all that an activity includes, where it includes anything.
    included: Vec<Option<ActivitySet>>,
    baselines: HashMap<JobRoleCode, Baseline>,
}

#[derive(Default)]
pub(crate) struct Baseline {
    pub(crate) always: ActivitySet,
    /// Only what the area adds to `always`.
    pub(crate) by_area: BTreeMap<AreaOfWork, ActivitySet>,
}

impl Grants {
    /// `order` has every activity after all those that it includes.
    pub(crate) fn compile(tables: &Tables, order: &[ActivityCode]) -> Self {
        let mut grants = Self { included: vec![None; ActivityCode::COUNT], baselines: HashMap::default() };
        let direct = tables.inclusions_by_activity();
        for activity in order {
            let Some(rows) = direct.get(activity) else { continue };
            let mut set = ActivitySet::default();
            rows.iter().for_each(|row| grants.add_with_inclusions(&mut set, row.includes));
            if let Some(slot) = grants.included.get_mut(activity.index()) {
                *slot = Some(set);
            }
        }
        let mut baselines: HashMap<JobRoleCode, Baseline> = HashMap::default();
        for row in &tables.baseline {
            let baseline = baselines.entry(row.job_role).or_default();
            let set = match row.area_of_work {
                Some(area) => baseline.by_area.entry(area).or_default(),
                None => &mut baseline.always,
            };
            grants.add_with_inclusions(set, row.activity);
        }
        for Baseline { always, by_area } in baselines.values_mut() {
            by_area.retain(|_, set| {
                set.remove_all(always);
                !set.is_empty()
            });
        }
        Self { baselines, ..grants }
    }

    pub(crate) fn holds(&self, holder: &Holder<'_>, wanted: ActivityCode) -> bool {
        let in_baseline = |baseline: &Baseline| {
            let in_area =
                |area: &AreaOfWork| baseline.by_area.get(area).is_some_and(|set| set.contains(wanted));
            baseline.always.contains(wanted) || holder.areas_of_work.iter().any(in_area)
        };
        holder.job_role.and_then(|role| self.baseline(role)).is_some_and(in_baseline)
            || holder.added_activities.iter().any(|added| self.gives(*added, wanted))
    }

    /// Whether holding `held` means holding `wanted`.
    pub(crate) fn gives(&self, held: ActivityCode, wanted: ActivityCode) -> bool {
        held == wanted || self.included_in(held).is_some_and(|set| set.contains(wanted))
    }

    pub(crate) fn baseline(&self, job_role: JobRoleCode) -> Option<&Baseline> {
        self.baselines.get(&job_role)
    }

    /// Feeds in who holds what, in an order that no file's spelling can change.
    pub(crate) fn hash_meaning(&self, hash: &mut Sha256) {
        let mut feed = |label: String, set: &ActivitySet| {
            hash.update(label);
            hash.update(set.to_bytes());
        };
        for (number, set) in self.included.iter().enumerate() {
            set.iter().for_each(|set| feed(format!("includes {number}\n"), set));
        }
        for (role, baseline) in self.baselines.iter().collect::<BTreeMap<_, _>>() {
            feed(format!("baseline {role}\n"), &baseline.always);
            baseline.by_area.iter().for_each(|(area, set)| feed(format!("area {area}\n"), set));
        }
    }

    fn included_in(&self, activity: ActivityCode) -> Option<&ActivitySet> {
        self.included.get(activity.index())?.as_ref()
    }

    fn add_with_inclusions(&self, set: &mut ActivitySet, activity: ActivityCode) {
        set.insert(activity);
        if let Some(included) = self.included_in(activity) {
            set.add_all(included);
        }
    }
}
