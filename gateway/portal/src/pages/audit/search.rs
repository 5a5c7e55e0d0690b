//! One search of the trail: what was asked, and what it finds.

use std::collections::{BTreeMap, BTreeSet};

use nrd_audit::{Filter, Found, Trails};
use nrd_clock::Time;
use serde::{Deserialize, Serialize};

use crate::calls::{Gaps, Interest, Newest, Scope};
use crate::sent::Sent;

/// The kind of held thing that it is.
pub(super) const HELD: &str = "audit search";
/// Each one's field, and its label.
pub(super) const CONDITIONS: [(&str, &str); 6] = [
    ("user", "SDS user ID"),
    ("patient", "NHS number"),
    ("prescription", "Prescription ID"),
    ("organisation", "ODS code"),
    ("request_id", "Request ID"),
    ("decision", "Decision"),
];
const MOST_PEOPLE: usize = 1000;

#[derive(Serialize, Deserialize)]
pub(super) struct Search {
    /// The path of the form on which it was asked, and what was typed there.
    pub(super) form: String,
    pub(super) typed: Sent,
    pub(super) since: Option<Time>,
    pub(super) until: Time,
    pub(super) asked_at: Time,
}

pub(super) struct Findings {
    pub(super) newest: Newest,
    pub(super) gaps: Gaps,
    /// Of all the calls, where the search is for a patient or a prescription.
    pub(super) people: BTreeMap<Who, Looks>,
    pub(super) has_every_person: bool,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Who {
    /// Empty for a call with no user.
    pub(super) user: String,
    pub(super) pharmacy: String,
}

#[derive(Default)]
pub(super) struct Looks {
    pub(super) name: String,
    pub(super) job_roles: BTreeSet<String>,
    pub(super) routes: BTreeSet<String>,
    pub(super) permitted: u64,
    pub(super) refused: u64,
    pub(super) times: Option<(Time, Time)>,
}

impl Search {
    pub(super) fn filter(&self) -> Filter {
        let [user, patient, prescription, organisation, request_id, decision] =
            CONDITIONS.map(|(name, _)| Some(self.typed.get(name).chars().take(256).collect()));
        let (since, until) = (self.since, Some(self.until));
        Filter {
            user,
            patient,
            prescription,
            organisation,
            request_id,
            decision,
            since,
            until,
            ..Filter::default()
        }
        .tidied()
    }
}

impl Findings {
    pub(super) fn of(
        filter: &Filter,
        most: usize,
        trails: &Trails,
        scope: &Scope,
        interest: &Interest,
    ) -> Result<Self, nrd_audit::Error> {
        let is_about_somebody = filter.patient.is_some() || filter.prescription.is_some();
        let (mut newest, mut people, mut has_every_person) = (Newest::keeping(most), BTreeMap::new(), true);
        let skipped = nrd_audit::search(trails, filter, |call| {
            if !scope.has(&call) {
                return interest.go_on();
            }
            if is_about_somebody {
                let who = Who::made(&call);
                if people.len() < MOST_PEOPLE || people.contains_key(&who) {
                    people.entry(who).or_insert_with(Looks::default).add(&call);
                } else {
                    has_every_person = false;
                }
            }
            newest.add(call);
            interest.go_on()
        })?;
        Ok(Self { newest, gaps: Gaps::of(skipped), people, has_every_person })
    }
}

impl Who {
    fn made(call: &Found) -> Self {
        let first =
            |one: &Option<String>, other: &Option<String>| one.clone().or(other.clone()).unwrap_or_default();
        Self {
            user: first(&call.user, &call.requestor_id),
            pharmacy: first(&call.system_organisation, &call.organisation),
        }
    }
}

impl Looks {
    fn add(&mut self, call: &Found) {
        call.user_name.iter().for_each(|name| self.name.clone_from(name));
        self.job_roles.extend(call.job_role.clone());
        self.routes.extend(call.route.clone());
        *if call.decision == "permit" { &mut self.permitted } else { &mut self.refused } += 1;
        let time: Time = call.time.parse().unwrap_or_default();
        self.times = Some(self.times.map_or((time, time), |(first, last)| (first.min(time), last.max(time))));
    }
}
