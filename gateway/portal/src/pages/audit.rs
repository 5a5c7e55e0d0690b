//! Searching and verifying the trail. A search is posted, so that no patient's number is in a URL.

use std::collections::{BTreeMap, HashSet};
use std::ops::ControlFlow;

use maud::{Markup, html};
use nrd_audit::{Filter, Found, Report, Skipped};
use nrd_policy::text::{count, joined};
use nrd_proxy::Systems;
use nrd_registry::Error;

use crate::reply::{Answer, csv, page};
use crate::ui::earlier::{MOST_ROWS, row, table, tag, when};
use crate::visit::Visit;

const DAYS: i64 = 7;
const MOST_IN_CSV: usize = 50_000;
const CONDITIONS: [&str; 6] = ["user", "patient", "prescription", "organisation", "request_id", "decision"];
const DECISIONS: [(&str, &str); 3] = [("", "Any"), ("permit", "Permitted"), ("deny", "Refused")];
const COLUMNS: [&str; 8] =
    ["Time", "User", "Pharmacy", "Route", "Patients", "Decision", "Status", "Request ID"];

pub(super) struct Newest {
    pub(super) calls: Vec<Found>,
    total: usize,
    pub(super) skipped: Skipped,
}

pub(super) async fn form(visit: &Visit) -> Answer {
    show(visit, &html! {})
}

pub(super) async fn search(visit: &Visit) -> Answer {
    let (since, until) = visit.period_ends(DAYS)?;
    let [user, patient, prescription, organisation, request_id, decision] =
        visit.each(CONDITIONS).map(|text| Some(text.chars().take(256).collect()));
    let filter = Filter {
        user,
        patient,
        prescription,
        organisation,
        request_id,
        decision,
        since: Some(since),
        until: Some(until),
        ..Filter::default()
    }
    .tidied();
    // By the names of the conditions alone: the log report has readers who may not see patients.
    let given = CONDITIONS.iter().filter(|name| visit.sent.has(name));
    let asked = format!("by {}", joined(given.chain(&["date"]), ", "));
    let days = format!("{} to {}", since.date(), until.plus(-1).date());
    visit.registry.note_act(visit.actor()?, ["audit trail searched", &days, &asked]).await?;
    let is_csv = visit.sent.has("csv");
    let most = if is_csv { MOST_IN_CSV } else { MOST_ROWS };
    let Newest { calls, total, skipped } = newest(visit, filter, most).await?;
    match is_csv {
        true if total > calls.len() => {
            return Err(Error::field(
                "csv",
                format!("{total} calls match, and a download holds {MOST_IN_CSV}. Narrow the search."),
            ));
        }
        // A file has nowhere to say what it lacks.
        true if (skipped.lines > 0 || !skipped.elsewhere.is_empty()) && !visit.sent.has("partial") => {
            let offer = visit.form("/audit", "Download what there is", |_| {
                html! {
                    @for name in CONDITIONS.iter().chain(&["since", "until", "csv"]) {
                        input type="hidden" name=(name) value=(visit.get(name));
                    }
                    input type="hidden" name="partial" value="1";
                }
            });
            return show(visit, &html! { (warn_of(&skipped)) (offer) });
        }
        true => return csv("calls", &Found::COLUMNS, calls.iter().map(|call| call.cells().into())),
        false => {}
    }
    let rows = calls.iter().map(|call| {
        let [user, name, job_role, pharmacy, route, request_id] = [
            &call.user.clone().or(call.requestor_id.clone()),
            &call.user_name,
            &call.job_role,
            &call.organisation,
            &call.route,
            &call.request_id,
        ]
        .map(|text| text.clone().unwrap_or_default());
        let decision = if call.decision == "permit" {
            tag("Permitted", "good")
        } else {
            tag(call.reason.as_deref().unwrap_or("Refused"), "bad")
        };
        let status = call.status.map_or_else(|| "Unknown".to_owned(), |status| status.to_string());
        row![
            time_of(call),
            html! { (name) " " (user) " " (job_role) },
            pharmacy,
            route,
            joined(&call.patients, " "),
            decision,
            status,
            request_id
        ]
    });
    show(
        visit,
        &html! {
            h2 { (count(total, "call")) }
            @if total > calls.len() {
                p { "These are the newest " (calls.len()) "." }
            }
            (warn_of(&skipped))
            (table("Calls", &COLUMNS, rows))
        },
    )
}

pub(super) async fn verify(visit: &Visit) -> Answer {
    let reports = visit.portal.read_trails(|trails| trails.verify(None)).await?;
    let is_whole = reports.iter().all(|report| report.breaks.is_empty());
    let finding = if is_whole { "whole" } else { "broken" };
    visit.registry.note_act(visit.actor()?, ["audit trail verified", finding, ""]).await?;
    page(
        if is_whole { "The audit trail is whole" } else { "The audit trail is broken" },
        html! {
            @if visit.me()?.organisation.is_none() {
                @for sentence in reports.iter().flat_map(Report::sentences) {
                    p { (sentence) }
                }
            } @else if is_whole {
                p { "No record has been changed, removed or moved." }
            } @else {
                p { "Tell the gateway's operator, who can see where." }
            }
        },
    )
}

/// The newest calls that match, among those that the visitor may see.
pub(super) async fn newest(visit: &Visit, filter: Filter, most: usize) -> Result<Newest, Error> {
    // A registered system is proved, whereas a refused caller can name any pharmacy.
    let me = visit.me()?;
    let by_system = matches!(visit.gateway.systems, Systems::Registered { .. });
    let sites = if me.organisation.is_some() { Some(visit.registry.own_sites(me).await?) } else { None };
    let own: Option<HashSet<String>> = sites.map(|sites| {
        sites
            .iter()
            .map(|site| if by_system { site.asid.to_string() } else { site.ods_code.to_string() })
            .collect()
    });
    let is_in_scope = move |call: &Found| {
        let key = if by_system { &call.system } else { &call.organisation };
        own.as_ref().is_none_or(|own| key.as_ref().is_some_and(|key| own.contains(key)))
    };
    let read = visit.portal.read_trails(move |trails| {
        let (mut kept, mut total) = (BTreeMap::new(), 0);
        let skipped = nrd_audit::search(trails, &filter, |call| {
            if is_in_scope(&call) {
                total += 1;
                kept.insert((call.time.clone(), total), call);
                if kept.len() > most {
                    kept.pop_first();
                }
            }
            ControlFlow::Continue(())
        })?;
        Ok(Newest { calls: kept.into_values().rev().collect(), total, skipped })
    });
    read.await
}

pub(super) fn time_of(call: &Found) -> String {
    call.time.parse().map_or_else(|_| call.time.clone(), when)
}

pub(super) fn warn_of(skipped: &Skipped) -> Markup {
    html! {
        @for sentence in &skipped.elsewhere {
            div.warning {
                p { (sentence) }
            }
        }
        @if skipped.lines > 0 {
            div.warning {
                p { (count(skipped.lines, "line")) " of the trail could not be read. Have it verified." }
            }
        }
    }
}

fn show(visit: &Visit, results: &Markup) -> Answer {
    page(
        "Audit trail",
        html! {
            (visit.form("/audit", "Search", |form| html! {
                div.grid {
                    (form.text("user", "SDS user ID"))
                    (form.text("patient", "NHS number"))
                    (form.text("prescription", "Prescription ID"))
                    (form.text("organisation", "ODS code"))
                    (form.text("request_id", "Request ID"))
                    (form.select("decision", "Decision").options(DECISIONS))
                    (form.period(DAYS))
                }
                (form.tick("csv", "Download the calls as CSV"))
            }))
            (results)
            div.screen {
                h2 { "Check the trail" }
                (visit.button("/audit/verify", "Verify that it is whole", "quiet"))
            }
        },
    )
}
