//! `audit search`.

use std::io;
use std::ops::ControlFlow;

use clap::Args;
use nrd_audit::{Filter, Found, Skipped, Trails};
use nrd_clock::Time;
use nrd_policy::OdsCode;

use crate::output::{Answer, Ending, Out, count, warn};

#[derive(Args)]
pub struct Filters {
    /// An SDS user ID.
    #[arg(long)]
    user: Option<String>,
    /// The ODS code of the pharmacy where the user was working.
    #[arg(long, value_name = "ODS", aliases = ["organization", "org"])]
    organisation: Option<OdsCode>,
    /// An NHS number.
    #[arg(long)]
    patient: Option<String>,
    /// A prescription ID.
    #[arg(long)]
    prescription: Option<String>,
    /// An X-Request-ID.
    #[arg(long)]
    request_id: Option<String>,
    /// A session's ID.
    #[arg(long)]
    session: Option<String>,
    /// A route's name.
    #[arg(long)]
    route: Option<String>,
    /// The gateway's decision.
    #[arg(long, value_parser = ["permit", "deny"], ignore_case = true)]
    decision: Option<String>,
    /// A refusal reason, such as missing-activity.
    #[arg(long)]
    reason: Option<String>,
    #[command(flatten)]
    period: Period,
    /// Stop after this many calls.
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    limit: Option<u64>,
}

#[derive(Args)]
pub struct Period {
    /// From this time or date (RFC 3339; UTC unless it says otherwise).
    #[arg(long, value_name = "TIME", visible_alias = "from")]
    pub since: Option<Time>,
    /// Before this time, or to the end of this date.
    #[arg(long, value_name = "TIME", visible_alias = "to", value_parser = Time::end_of)]
    pub until: Option<Time>,
}

pub fn run(trails: &Trails, filters: &Filters, as_json: bool) -> Ending {
    let mut out = Out::new();
    let answer =
        filters.each(trails, |call| if as_json { out.json(call) } else { out.line(describe(call)) })?;
    out.end(answer)
}

impl Filters {
    /// The answer is no where part of the trail could not be read.
    pub fn each(&self, trails: &Trails, mut write: impl FnMut(&Found) -> io::Result<()>) -> Ending {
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
        let (mut written, mut left) = (Ok(()), self.limit.unwrap_or(u64::MAX));
        let skipped = nrd_audit::search(trails, &filter, |call| {
            if self.session.as_ref().is_some_and(|id| call.session.as_deref() != Some(id.trim())) {
                return ControlFlow::Continue(());
            }
            (written, left) = (write(&call), left - 1);
            if written.is_err() || left == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })?;
        written?;
        Ok(report_skipped(&skipped))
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
