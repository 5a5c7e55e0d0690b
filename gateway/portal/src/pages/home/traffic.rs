//! The last day's calls, for those who oversee the gateway.

use std::collections::BTreeMap;

use maud::{Markup, html};
use nrd_clock::{Time, Zone};
use nrd_registry::{Error, Tally};

use crate::access::HELPER;
use crate::ui::{Cell, Tone, cells, grouped, table};
use crate::visit::Visit;

const HOURS: i64 = 24;

struct Hour {
    start: Time,
    permitted: u64,
    refused: u64,
}

pub(super) async fn show(visit: &Visit) -> Result<Markup, Error> {
    visit.gateway.tally_calls().await?;
    let first = Tally::hour_of(visit.now()).plus(-3600 * (HOURS - 1));
    let tallies = visit.registry.tallies(first).await?;
    let hour = |start: Time| {
        let tally = tallies.iter().find(|tally| tally.hour == start);
        Hour {
            start,
            permitted: tally.map_or(0, |tally| tally.permitted),
            refused: tally.map_or(0, |tally| tally.refused.values().sum()),
        }
    };
    let hours: Vec<Hour> = (0..HOURS).map(|number| hour(first.plus(3600 * number))).collect();
    let mut reasons = BTreeMap::<&str, u64>::new();
    tallies
        .iter()
        .flat_map(|tally| &tally.refused)
        .for_each(|(reason, count)| *reasons.entry(reason).or_default() += count);
    let mut reasons: Vec<(&str, u64)> = reasons.into_iter().collect();
    reasons.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
    let permitted = hours.iter().map(|hour| hour.permitted).sum();
    let refused = hours.iter().map(|hour| hour.refused).sum();
    let upstreams =
        visit.gateway.upstream_health().map(|(name, is_failing_fast, [answered, erred, failed])| {
            let state = match (is_failing_fast, answered + erred + failed) {
                (true, _) => Cell::tag("Down", Tone::Bad),
                (false, 0) => Cell::tag("Not yet called", Tone::Plain),
                (false, _) if answered == 0 => Cell::tag("Failing", Tone::Bad),
                (false, _) => Cell::tag("Up", Tone::Good),
            };
            cells![name, state, answered, erred + failed]
        });
    let trail = if visit.gateway.trail.is_writable() { "Recording" } else { "Failing" };
    let figures =
        hours.iter().map(|hour| cells![visit.zone().moment(hour.start), hour.permitted, hour.refused]);
    let may_list = HELPER.admits(visit.me()?);
    let reason_cell = |name: &str| {
        if may_list { Cell::link(format!("/refusals?reason={name}"), name) } else { name.into() }
    };
    let top_reasons = reasons.iter().take(6).map(|(reason, count)| cells![reason_cell(reason), *count]);
    Ok(html! {
        h2 { "The last 24 hours" }
        div.grid {
            div.card {
                strong.figure { (grouped(permitted)) }
                "permitted"
            }
            div.card {
                strong.figure { (grouped(refused)) }
                "refused"
            }
            div.card {
                strong.figure { (trail) }
                "audit trail"
            }
        }
        div.card {
            h3 { "Calls by the hour" }
            (chart(&hours, visit.zone()))
            p {
                span.key { "Permitted" }
                span.key.refused { "Refused" }
            }
            details {
                summary { "Show the figures" }
                (table("Calls by the hour", &["Hour", "Permitted", "Refused"], figures))
            }
        }
        div.grid {
            div {
                h2 { "Top reasons for refusal" }
                (table("Reasons for refusal", &["Reason", "Calls"], top_reasons))
            }
            div {
                h2 { "Upstreams" }
                (table("Upstreams", &["Name", "State", "Answered", "Failed"], upstreams))
                p.hint { "As this replica has seen them since it started." }
            }
        }
    })
}

/// Only the bars stretch with the page; the labels are text beside them.
fn chart(hours: &[Hour], zone: &Zone) -> Markup {
    let tallest = hours.iter().map(|hour| hour.permitted + hour.refused).max().unwrap_or_default().max(2);
    let step = 2 * 10_u64.pow(tallest.ilog10().saturating_sub(1));
    let top = tallest.div_ceil(step) * step;
    html! {
        div.chart {
            div.scale aria-hidden="true" {
                @for mark in [top, top / 2, 0] {
                    span { (grouped(mark)) }
                }
            }
            svg viewBox={ "0 0 " (hours.len() * 10) " " (top) }
                preserveAspectRatio="none"
                role="img"
                aria-label="Calls permitted and refused in each of the last 24 hours"
            {
                @for level in [0, top / 2] {
                    line x1="0" x2=(hours.len() * 10) y1=(level) y2=(level) {}
                }
                @for (place, Hour { permitted, refused, .. }) in hours.iter().enumerate() {
                    rect.permitted x=(place * 10 + 1) width="8" y=(top - permitted) height=(permitted) {}
                    rect.refused x=(place * 10 + 1) width="8" y=(top - permitted - refused) height=(refused) {}
                }
            }
            div.hours aria-hidden="true" {
                @for hour in hours.iter().step_by(6).chain(hours.last()) {
                    span { (zone.clock(hour.start)) }
                }
            }
        }
    }
}
