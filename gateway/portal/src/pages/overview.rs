//! The first page after signing in.

use std::collections::BTreeMap;

use maud::{Markup, html};
use nrd_clock::Time;
use nrd_registry::{Error, Tally};

use crate::access::{OVERSEER, Section, sections};
use crate::reply::{Answer, page};
use crate::ui::earlier::{row, table, tag, when};
use crate::visit::Visit;

const HOURS: i64 = 24;

struct Hour {
    start: Time,
    permitted: u64,
    refused: u64,
}

pub(super) async fn home(visit: &Visit) -> Answer {
    let me = visit.me()?;
    let is_overseer = OVERSEER.admits(me);
    page(
        if is_overseer { "Overview" } else { "Home" },
        html! {
            @if me.is_manager() && visit.registry.is_review_due(me).await? {
                p {
                    (tag("Due", "plain")) " "
                    a href="/reports/review" { "This quarter's review of accounts" }
                }
            }
            @if is_overseer {
                (traffic(visit).await?)
            } @else {
                div.grid {
                    @for Section { path, name, .. } in sections(me).into_iter().skip(1) {
                        div.card {
                            h2 {
                                a href=(path) { (name) }
                            }
                        }
                    }
                }
            }
        },
    )
}

async fn traffic(visit: &Visit) -> Result<Markup, Error> {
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
                (true, _) => tag("Down", "bad"),
                (false, 0) => tag("Not yet called", "plain"),
                (false, _) if answered == 0 => tag("Failing", "bad"),
                (false, _) => tag("Up", "good"),
            };
            row![name, state, grouped(answered), grouped(erred + failed)]
        });
    let trail = if visit.gateway.trail.is_writable() { "Recording" } else { "Failing" };
    let figures = hours.iter().map(|hour| [when(hour.start), grouped(hour.permitted), grouped(hour.refused)]);
    let top_reasons = reasons.iter().take(6).map(|(reason, count)| row![reason, grouped(*count)]);
    Ok(html! {
        div.grid {
            div.card {
                strong.figure { (grouped(permitted)) }
                "permitted in 24 hours"
            }
            div.card {
                strong.figure { (grouped(refused)) }
                "refused in 24 hours"
            }
            div.card {
                strong.figure { (trail) }
                "audit trail"
            }
        }
        div.card {
            h2 { "Calls by the hour" }
            (chart(&hours))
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
fn chart(hours: &[Hour]) -> Markup {
    let tallest = hours.iter().map(|hour| hour.permitted + hour.refused).max().unwrap_or_default().max(2);
    let step = 2 * 10_u64.pow(tallest.ilog10().saturating_sub(1));
    let top = tallest.div_ceil(step) * step;
    let clock = |hour: &Hour| when(hour.start).chars().skip(11).take(5).collect::<String>();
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
                    span { (clock(hour)) }
                }
            }
        }
    }
}

/// `12,345`.
fn grouped(number: u64) -> String {
    if number < 1000 {
        number.to_string()
    } else {
        format!("{},{:03}", grouped(number / 1000), number % 1000)
    }
}
