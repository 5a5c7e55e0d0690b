//! Checking that the trail is whole.

use maud::html;
use nrd_audit::Report;
use nrd_registry::random_secret;

use crate::calls::{Reuse, in_zone, still_reading};
use crate::reply::{Answer, go, page};
use crate::visit::Visit;

pub(crate) async fn begin(visit: &Visit) -> Answer {
    let name = random_secret()?;
    if visit.ticket.is_some() { go(format!("/audit/verify/{name}")) } else { finding(visit, &name).await }
}

pub(crate) async fn show(visit: &Visit) -> Answer {
    finding(visit, visit.parameter(0)).await
}

async fn finding(visit: &Visit, name: &str) -> Answer {
    let what = format!("verify {name}");
    let Some(read) = visit.read_trails(&what, Reuse::Always, |trails, _| trails.verify(None)).await? else {
        return still_reading(visit, &[], "Checking the audit trail");
    };
    let is_whole = read.found.iter().all(|report| report.breaks.is_empty());
    if read.is_new {
        let finding = if is_whole { "whole" } else { "broken" };
        visit.registry.note_act(visit.actor()?, ["audit trail verified", finding, ""]).await?;
    }
    page(
        if is_whole { "The audit trail is whole" } else { "The audit trail is broken" },
        html! {
            @if visit.me()?.organisation.is_none() {
                @for sentence in read.found.iter().flat_map(Report::sentences) {
                    p { (in_zone(&sentence, visit.zone())) }
                }
            } @else if is_whole {
                p { "No record has been changed, removed or moved." }
            } @else {
                p { "Tell the gateway's operator, who can see where." }
            }
        },
    )
}
