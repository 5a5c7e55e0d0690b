//! Deciding past calls again under another policy.

use std::fmt;

use foldhash::HashSet;
use nrd_policy::routes::Ask;
use nrd_policy::text::count;
use nrd_policy::{Facts, Holder, Manner, Policy};
use serde::Serialize;

use crate::{Call, Text};

/// Its memory grows with the users and pharmacies affected, and not with the calls.
pub struct Replay<'p> {
    policy: &'p Policy,
    decided: u64,
    passed_over: u64,
    refused: Affected,
    permitted: Affected,
}

/// A call that the policy would decide otherwise.
#[derive(Debug, Serialize)]
pub struct Change<'a> {
    pub seq: u64,
    pub time: &'a str,
    pub request_id: Option<&'a str>,
    pub user: Option<&'a str>,
    pub job_role: Option<&'a str>,
    pub organisation: Option<&'a str>,
    pub route: Option<&'a str>,
    pub was: &'a str,
    pub now: &'a str,
    pub reason: Option<&'a str>,
}

#[derive(Debug, Serialize)]
pub struct Summary {
    pub policy_version: String,
    pub replayed: u64,
    /// Refused for something that no policy could change, such as a bad credential.
    pub not_replayed: u64,
    pub now_refused: Reach,
    pub now_permitted: Reach,
}

#[derive(Debug, Serialize)]
pub struct Reach {
    pub calls: u64,
    pub users: usize,
    pub pharmacies: usize,
}

#[derive(Default)]
struct Affected {
    calls: u64,
    users: HashSet<String>,
    pharmacies: HashSet<String>,
}

impl<'p> Replay<'p> {
    pub fn under(policy: &'p Policy) -> Self {
        Self {
            policy,
            decided: 0,
            passed_over: 0,
            refused: Affected::default(),
            permitted: Affected::default(),
        }
    }

    pub fn decide<'a>(&mut self, call: &'a Call<Text<'_>>) -> Option<Change<'a>>
    where
        'p: 'a,
    {
        let was_permitted = &*call.decision == "permit";
        // The gateway answered it itself, as it does the opening of a session.
        if was_permitted && call.route.is_none() {
            return None;
        }
        if !was_permitted && !call.refused_by_policy_alone {
            self.passed_over += call.count.unwrap_or(1);
            return None;
        }
        self.decided += 1;
        let added: Vec<_> = call.added_activities.iter().filter_map(|code| code.parse().ok()).collect();
        let areas: Vec<_> = call.areas_of_work.iter().filter_map(|code| code.parse().ok()).collect();
        let holder = Holder {
            job_role: call.job_role.as_ref().and_then(|code| code.parse().ok()),
            areas_of_work: &areas,
            added_activities: &added,
        };
        let organisation = call.organisation.as_ref().and_then(|code| code.parse().ok());
        let facts =
            Facts { holder: call.role_profile.as_ref().map(|_| holder), organisation, ..Facts::default() };
        let facts = facts.with_body_mismatches(call.body_mismatches.iter().map(|each| &**each));

        let path = call.path.as_deref().unwrap_or_default();
        let with_query = call.query.as_deref().map(|query| format!("{path}?{query}"));
        let ask = Ask {
            method: call.method.as_deref().unwrap_or_default(),
            target: with_query.as_deref().unwrap_or(path),
            event: call.event.as_deref(),
        };
        let judged = self.policy.judge_again_as(manner_of(call), ask.all_of(&call.parts), &facts);
        let (affected, now, reason, route) = match (judged, was_permitted) {
            (Ok(matched), false) => (&mut self.permitted, "permit", None, matched.routes.first().copied()),
            (Err(denial), true) => (&mut self.refused, "deny", Some(denial.reason()), denial.route()),
            _ => return None,
        };
        affected.add(call);
        Some(Change {
            seq: call.seq,
            time: &call.time,
            request_id: call.request_id.as_deref(),
            user: call.user.as_deref(),
            job_role: call.job_role.as_deref(),
            organisation: call.organisation.as_deref(),
            route: route.map(|route| route.name.as_str()).or(call.route.as_deref()),
            was: &call.decision,
            now,
            reason,
        })
    }

    pub fn summary(&self) -> Summary {
        let reach = |affected: &Affected| Reach {
            calls: affected.calls,
            users: affected.users.len(),
            pharmacies: affected.pharmacies.len(),
        };
        Summary {
            policy_version: self.policy.version().to_owned(),
            replayed: self.decided,
            not_replayed: self.passed_over,
            now_refused: reach(&self.refused),
            now_permitted: reach(&self.permitted),
        }
    }
}

fn manner_of(call: &Call<Text<'_>>) -> Manner {
    match call.session_purpose.as_deref() {
        Some("batch") => Manner::Batch,
        _ if call.unattended => Manner::Unattended,
        _ => Manner::Ordinary,
    }
}

impl Affected {
    fn add(&mut self, call: &Call<Text<'_>>) {
        self.calls += 1;
        for (seen, name) in
            [(&mut self.users, call.user.as_deref()), (&mut self.pharmacies, call.organisation.as_deref())]
        {
            if let Some(name) = name.filter(|name| !seen.contains(*name)) {
                seen.insert(name.to_owned());
            }
        }
    }
}

impl Summary {
    pub fn is_unchanged(&self) -> bool {
        self.now_refused.calls + self.now_permitted.calls == 0
    }

    pub fn sentences(&self) -> Vec<String> {
        let changed = [(&self.now_refused, "refused"), (&self.now_permitted, "permitted")]
            .into_iter()
            .filter(|(reach, _)| reach.calls > 0);
        let mut sentences: Vec<String> = changed
            .map(|(reach, now)| {
                format!(
                    "{} by {} at {} would now be {now}.",
                    count(reach.calls, "call"),
                    count(reach.users, "user"),
                    count(reach.pharmacies, "pharmacy")
                )
            })
            .collect();
        sentences
            .extend(self.is_unchanged().then(|| "No past call would be decided differently.".to_owned()));
        let (replayed, others) = (count(self.replayed, "call"), count(self.not_replayed, "other"));
        sentences.push(format!(
            "Replayed {replayed} under policy {}; {others} failed checks that no policy changes.",
            self.policy_version
        ));
        sentences
    }
}

impl Change<'_> {
    pub const COLUMNS: [&'static str; 10] =
        ["seq", "time", "request_id", "user", "job_role", "organisation", "route", "was", "now", "reason"];

    pub fn cells(&self) -> [String; 10] {
        let seq = self.seq.to_string();
        let Self { time, request_id, user, job_role, organisation, route, was, now, reason, .. } = *self;
        [
            Some(seq.as_str()),
            Some(time),
            request_id,
            user,
            job_role,
            organisation,
            route,
            Some(was),
            Some(now),
            reason,
        ]
        .map(|cell| cell.unwrap_or_default().to_owned())
    }
}

impl fmt::Display for Change<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [request, user, role, pharmacy, route] =
            [self.request_id, self.user, self.job_role, self.organisation, self.route]
                .map(|each| each.unwrap_or("-"));
        write!(
            f,
            "{} #{} request {request} user {user} {role} at {pharmacy} on {route}: {} -> {}",
            self.time, self.seq, self.was, self.now
        )?;
        self.reason.iter().try_for_each(|reason| write!(f, " ({reason})"))
    }
}
