//! Finding the newest refusals.

use std::ops::Range;

use nrd_audit::{Error, Filter, Found, Trails};
use nrd_clock::Time;

use super::{Gaps, Interest, Newest, Scope, stages};

#[derive(Debug)]
pub(crate) struct Refusals {
    pub(crate) period: Range<Time>,
    /// An ODS code.
    pub(crate) pharmacy: Option<String>,
    /// With no pharmacy chosen: the reader's own, where to look each up is quicker than to read all calls.
    pub(crate) own_pharmacies: Option<Vec<String>>,
    /// The pharmacy's system, by its ASID, and until when its refusals may fail to name the pharmacy.
    pub(crate) system: Option<(String, Time)>,
    /// Where the gateway runs beside one system: the pharmacies that it serves.
    pub(crate) beside: Option<Vec<String>>,
    /// A user ID, or words of a name.
    pub(crate) person: String,
    pub(crate) reason: Option<String>,
    /// Also calls that were permitted, and then failed.
    pub(crate) has_failures: bool,
    pub(crate) most: usize,
}

impl Refusals {
    /// If it finds more than `most`, there may be others that it did not count.
    pub(crate) fn find(
        &self,
        trails: &Trails,
        scope: &Scope,
        now: Time,
        interest: &Interest,
    ) -> Result<(Newest, Gaps), Error> {
        let (mut newest, mut gaps) = (Newest::keeping(self.most), Gaps::default());
        let is_placed = self.own_pharmacies.is_some() || (self.pharmacy.is_some() && self.system.is_none());
        let is_looked_up = self.user_id().is_some() || is_placed;
        for stage in stages(&self.period, now, is_looked_up) {
            let filter = Filter {
                user: self.user_id().map(str::to_owned),
                organisation: self.pharmacy.clone(),
                decision: (!self.has_failures).then(|| "deny".to_owned()),
                reason: self.reason.clone(),
                since: Some(stage.start),
                until: Some(stage.end),
                ..Filter::default()
            };
            let mut search = |filter: &Filter, is_wanted: &dyn Fn(&Found) -> bool| {
                let skipped = nrd_audit::search(trails, filter, |call| {
                    if is_wanted(&call) && self.matches(&call) && scope.has(&call) {
                        newest.add(call);
                    }
                    interest.go_on()
                });
                skipped.map(|skipped| gaps.add(skipped))
            };
            match &self.own_pharmacies {
                None => search(&filter, &|_| true)?,
                Some(codes) => {
                    for code in codes {
                        let there = Filter { organisation: Some(code.clone()), ..filter.clone() };
                        search(&there, &|call| made_at(call) == Some(code))?;
                    }
                }
            }
            if let Some((asid, until)) = self.system.as_ref().filter(|(_, until)| stage.start < *until) {
                let (decision, until) = (Some("deny".to_owned()), Some(stage.end.min(*until)));
                let unplaced = Filter { organisation: None, decision, until, ..filter };
                search(&unplaced, &|call| self.is_only_known_by(asid, call))?;
            }
            if !newest.has_all() {
                break;
            }
        }
        Ok((newest, gaps))
    }

    fn user_id(&self) -> Option<&str> {
        Some(self.person.as_str())
            .filter(|text| text.len() == 12 && text.bytes().all(|byte| byte.is_ascii_digit()))
    }

    fn matches(&self, call: &Found) -> bool {
        // To a dispensing system, 404 is an answer: no exemption was found.
        let has_failed =
            call.reason.is_some() || call.status.is_some_and(|status| status >= 400 && status != 404);
        let person = [&call.user_name, &call.user].map(|text| text.as_deref().unwrap_or_default()).join(" ");
        let person = person.to_lowercase();
        has_failed && self.person.to_lowercase().split([' ', ',']).all(|word| person.contains(word))
    }

    fn is_only_known_by(&self, asid: &str, call: &Found) -> bool {
        let served = self.beside.as_deref().unwrap_or_default();
        let is_elsewhere = call.organisation.as_ref().is_some_and(|code| served.contains(code));
        // Refusals that were only counted name no system.
        (call.system.as_deref() == Some(asid) || (self.beside.is_some() && call.count.is_some()))
            && call.system_organisation.is_none()
            && call.organisation != self.pharmacy
            && !is_elsewhere
    }
}

/// A call is found under its user's pharmacy too, and must count once.
fn made_at(call: &Found) -> Option<&String> {
    call.system_organisation.as_ref().or(call.organisation.as_ref())
}
