//! One search of the trail: what was asked, and what it finds.

use std::collections::{BTreeMap, BTreeSet};

use nrd_audit::{Filter, Found, Trails};
use nrd_clock::Time;
use serde::{Deserialize, Serialize};

use crate::calls::{Gaps, Interest, Newest, Scope, stages};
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
    /// Otherwise it stopped once it had enough, and there may be older calls.
    pub(super) has_counted_all: bool,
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
        now: Time,
        trails: &Trails,
        scope: &Scope,
        interest: &Interest,
    ) -> Result<Self, nrd_audit::Error> {
        let is_about_somebody = filter.patient.is_some() || filter.prescription.is_some();
        let is_looked_up = is_about_somebody
            || [&filter.user, &filter.organisation, &filter.request_id].iter().any(|each| each.is_some());
        let (newest, gaps, people) = (Newest::keeping(most), Gaps::default(), BTreeMap::new());
        let mut findings = Self { newest, gaps, people, has_every_person: true, has_counted_all: true };
        let period = filter.since.unwrap_or_default()..filter.until.unwrap_or(now);
        for stage in stages(&period, now, is_looked_up) {
            if !findings.newest.has_all() {
                return Ok(Self { has_counted_all: false, ..findings });
            }
            let filter = Filter { since: Some(stage.start), until: Some(stage.end), ..filter.clone() };
            let skipped = nrd_audit::search(trails, &filter, |call| {
                if scope.has(&call) {
                    findings.add(call, is_about_somebody);
                }
                interest.go_on()
            })?;
            findings.gaps.add(skipped);
        }
        Ok(findings)
    }

    fn add(&mut self, call: Found, by_person: bool) {
        match by_person.then(|| Who::made(&call)) {
            Some(who) if self.people.len() < MOST_PEOPLE || self.people.contains_key(&who) => {
                self.people.entry(who).or_default().add(&call)
            }
            Some(_) => self.has_every_person = false,
            None => {}
        }
        self.newest.add(call);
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
