//! `audit search`.

use std::io;
use std::ops::ControlFlow;

use clap::Args;
use nrd_audit::{Filter, Found, Skipped, Trails};
use nrd_clock::Time;
use nrd_policy::{OdsCode, closest};
use nrd_proxy::Reason;

use super::Place;
use crate::output::{Answer, Ending, Failure, Out, count, joined, warn};
use crate::typed::{self, not_blank};

#[derive(Args)]
pub struct Filters {
    /// An SDS user ID.
    #[arg(long, value_parser = not_blank)]
    user: Option<String>,
    /// The ODS code of the pharmacy where the user was working.
    #[arg(long, value_name = "ODS", aliases = ["organization", "org"])]
    organisation: Option<OdsCode>,
    /// An NHS number.
    #[arg(long, value_parser = not_blank)]
    patient: Option<String>,
    /// A prescription ID.
    #[arg(long, value_parser = not_blank)]
    prescription: Option<String>,
    /// An X-Request-ID.
    #[arg(long, value_parser = not_blank)]
    request_id: Option<String>,
    /// A session's ID.
    #[arg(long, value_parser = not_blank)]
    session: Option<String>,
    /// A route's name.
    #[arg(long, value_parser = not_blank)]
    route: Option<String>,
    /// The gateway's decision.
    #[arg(long, value_parser = ["permit", "deny"], ignore_case = true)]
    decision: Option<String>,
    /// A refusal reason, such as missing-activity.
    #[arg(long, value_parser = not_blank)]
    reason: Option<String>,
    #[command(flatten)]
    period: Period,
    /// Stop after this many calls.
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    limit: Option<u64>,
}

#[derive(Args)]
pub struct Period {
    /// From this time or date. 31/03/2026 is in UK time, and 2026-03-31 in UTC.
    #[arg(long, value_name = "TIME", visible_alias = "from", value_parser = typed::start)]
    pub since: Option<Time>,
    /// Before this time, or to the end of this date.
    #[arg(long, value_name = "TIME", visible_alias = "to", value_parser = typed::end)]
    pub until: Option<Time>,
}

/// What a search came to.
pub struct Tally {
    filter: Filter,
    found: u64,
    skipped: Skipped,
}

pub fn run(place: &Place, filters: &Filters, as_json: bool) -> Ending {
    let mut out = Out::new();
    let tally = filters
        .each(&place.trails()?, |call| if as_json { out.json(call) } else { out.line(describe(call)) })?;
    out.end(true)?;
    Ok(filters.report(place, &tally))
}

impl Filters {
    pub fn each(
        &self,
        trails: &Trails,
        mut write: impl FnMut(&Found) -> io::Result<()>,
    ) -> Result<Tally, Failure> {
        let filter = Filter {
            user: self.user.clone(),
            organisation: self.organisation.map(|code| code.to_string()),
            patient: self.patient.clone(),
            prescription: self.prescription.clone(),
            request_id: self.request_id.clone(),
            route: self.route.clone(),
            decision: self.decision.clone(),
            reason: self.reason.clone(),
            since: self.period.since,
            until: self.period.until,
        }
        .tidied();
        let (mut written, mut found) = (Ok(()), 0);
        let skipped = nrd_audit::search(trails, &filter, |call| {
            let session = call.session.as_deref().unwrap_or_default();
            if self.session.as_ref().is_some_and(|id| !id.eq_ignore_ascii_case(session)) {
                return ControlFlow::Continue(());
            }
            (written, found) = (write(&call), found + 1);
            if written.is_err() || Some(found) == self.limit {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        })?;
        written?;
        Ok(Tally { filter, found, skipped })
    }

    /// On standard error. The answer is no where part of the trail could not be read.
    pub fn report(&self, place: &Place, Tally { filter, found, skipped }: &Tally) -> Answer {
        filter.slips().into_iter().for_each(warn);
        if *found == 0 {
            filter.slips_if_none_found().into_iter().for_each(warn);
            if self.session.as_ref().is_some_and(|id| id.len() != 32) {
                warn("That is not a whole session ID, which has 32 characters.");
            }
            let reasons = Reason::ALL.map(|reason| reason.name().to_owned());
            filter.reason.iter().for_each(|name| remark_if_unknown("reason", name, &reasons));
            filter.route.iter().for_each(|name| remark_if_unknown("route", name, &place.route_names()));
        }
        let conditions = [Some(filter.in_words()), self.session.as_ref().map(|id| format!("session {id}"))];
        let conditions = joined(conditions.into_iter().flatten().filter(|words| !words.is_empty()), ", ");
        let what = match conditions.split(' ').next() {
            Some("") => "every call".to_owned(),
            Some("from" | "before") => format!("every call {conditions}"),
            _ => conditions,
        };
        let more = if Some(*found) == self.limit { ", which is the limit, so there may be more" } else { "" };
        warn(format_args!("Searched for {what}: {} found{more}.", count(*found, "call")));
        report_skipped(skipped)
    }
}

impl Period {
    pub fn remark_if_backward(&self) {
        Filter { since: self.since, until: self.until, ..Filter::default() }
            .slips()
            .into_iter()
            .for_each(warn);
    }
}

fn remark_if_unknown(noun: &str, name: &str, known: &[String]) {
    match closest(name, known) {
        Some(nearest) if nearest.eq_ignore_ascii_case(name) => {}
        Some(nearest) => warn(format_args!("`{name}` is an unknown {noun}. Did you mean `{nearest}`?")),
        None => warn(format_args!("`{name}` is an unknown {noun}. The known ones are {}.", known.join(", "))),
    }
}

/// To archive is no fault, so records that are elsewhere do not make the answer no.
pub fn report_skipped(skipped: &Skipped) -> Answer {
    skipped.elsewhere.iter().for_each(warn);
    let Some(file) = &skipped.first_in else { return Answer::Yes };
    warn(format_args!(
        "{} of the trail could not be read, the first in {}; run `audit verify`",
        count(skipped.lines, "line"),
        file.display()
    ));
    Answer::No
}

fn describe(call: &Found) -> String {
    let or_dash = |text: &Option<String>| text.clone().unwrap_or_else(|| "-".to_owned());
    let status = call.status.map_or_else(|| "???".to_owned(), |status| status.to_string());
    let start = format!("{} #{} {:6} {status}", call.time, call.seq, call.decision);
    if let Some(number) = call.count {
        return format!(
            "{start} {} with no valid credential, counted: {}",
            count(number, "call"),
            or_dash(&call.reason)
        );
    }
    let [user, job_role, organisation, method, path, request_id] =
        [&call.user, &call.job_role, &call.organisation, &call.method, &call.path, &call.request_id]
            .map(or_dash);
    let patients = if call.patients.is_empty() {
        String::new()
    } else {
        format!(" patients {}", call.patients.join(","))
    };
    let reason = call.reason.as_ref().map(|reason| format!(" {reason}")).unwrap_or_default();
    format!(
        "{start} user {user} {job_role} at {organisation} {method} {path}{patients} request \
         {request_id}{reason}"
    )
}
