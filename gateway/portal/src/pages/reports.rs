//! The User Access Report, its quarterly review, and the Implementer/Administrator Log Report.

use maud::{Markup, html};
use nrd_clock::Time;
use nrd_registry::accounts::{Access, quarter_of};
use nrd_registry::{Error, Listing, Role};

use super::accounts::organisation_names;
use crate::reply::{Answer, csv, done, page};
use crate::ui::earlier::{facts, link, row, table, when};
use crate::visit::Visit;

const ACCESS: [&str; 8] =
    ["Username", "Name", "Roles", "Status", "Activity", "Signed in", "Signed out", "How it ended"];
const LOG: [&str; 6] = ["Time", "By", "Organisation", "Action", "Subject", "Detail"];
const REVIEW: [&str; 6] = ["Username", "Name", "Roles", "Status", "Last signed in", "Finding"];
const DAYS: i64 = 30;

struct Table {
    header: &'static [&'static str],
    rows: Vec<Vec<String>>,
    /// To its other pages.
    links: Markup,
}

pub(super) async fn access(visit: &Visit) -> Answer {
    let (mut rows, mut links) = (Vec::new(), html! {});
    if visit.faults.is_empty() {
        let ((since, until), only_inactive) = (visit.period_ends(DAYS)?, visit.sent.has("inactive"));
        let found =
            visit.registry.access_page(visit.me()?, since..until, only_inactive, &listing(visit)).await?;
        links = visit.page_links(&found);
        for Access { account, sign_ins } in found.rows {
            let activity = match (sign_ins.is_empty(), account.on_leave) {
                (false, _) => "Active",
                (true, false) => "Inactive",
                (true, true) => "Inactive, on leave",
            };
            let person = [
                account.username,
                account.full_name,
                Role::list(&account.roles),
                account.status.name().to_owned(),
                activity.to_owned(),
            ];
            let mut visits: Vec<[String; 3]> = Vec::new();
            for sign_in in sign_ins {
                let (out, how) = sign_in
                    .ended
                    .map_or((String::new(), "Still signed in".to_owned()), |(time, how)| (when(time), how));
                visits.push([when(sign_in.began_at), out, how]);
            }
            if visits.is_empty() {
                visits.push(Default::default());
            }
            rows.extend(visits.iter().map(|times| [person.as_slice(), times].concat()));
        }
    }
    let filter = visit.filter("Show", |form| {
        html! {
            (form.period(DAYS))
            (form.tick("inactive", "Only the inactive"))
        }
    });
    report(visit, "User Access Report", filter, Table { header: &ACCESS, rows, links })
}

pub(super) async fn log(visit: &Visit) -> Answer {
    let (mut rows, mut links) = (Vec::new(), html! {});
    if visit.faults.is_empty() {
        let (since, until) = visit.period_ends(DAYS)?;
        let found = visit.registry.log_page(visit.me()?, since..until, &listing(visit)).await?;
        let names = organisation_names(visit, found.rows.iter().map(|act| act.organisation.as_str())).await?;
        links = visit.page_links(&found);
        for act in found.rows {
            rows.push(vec![
                when(act.at),
                act.actor,
                names.get(&act.organisation).cloned().unwrap_or_default(),
                act.action,
                act.subject,
                act.detail,
            ]);
        }
    }
    let filter = visit.filter("Show", |form| form.period(DAYS));
    report(visit, "Implementer/Administrator Log Report", filter, Table { header: &LOG, rows, links })
}

pub(super) async fn review(visit: &Visit) -> Answer {
    let me = visit.me()?;
    let quarter = quarter_of(visit.now());
    let rows = visit.registry.review_rows(me).await?;
    let found = visit.registry.reviews_page(me, &visit.listing()).await?;
    let names =
        organisation_names(visit, found.rows.iter().map(|review| review.organisation.as_str())).await?;
    let past = found.rows.iter().map(|review| {
        let organisation = names.get(&review.organisation).map_or("", String::as_str);
        row![
            link(format!("/reports/reviews/{}", review.id), quarter_of(review.at)),
            organisation,
            review.by,
            when(review.at)
        ]
    });
    page(
        "Quarterly review",
        html! {
            (others(visit)?)
            @if visit.registry.is_review_due(me).await? {
                p {
                    "Check that each person still needs their roles, and "
                    a href="/accounts" { "change any" }
                    " that do not fit. People on leave are excepted."
                }
                (table("Accounts to review", &REVIEW, rows))
                (visit.form("/reports/review", &format!("Sign off {quarter}"), |form| html! {
                    (form.text("note", "Note (optional)"))
                }))
            } @else {
                p { "The review for " (quarter) " has been signed off." }
            }
            h2 { "Signed reviews" }
            (table("Signed reviews", &["Quarter", "Organisation", "Signed by", "Date"], past))
            (visit.page_links(&found))
        },
    )
}

pub(super) async fn sign_off(visit: &Visit) -> Answer {
    visit.registry.sign_off_review(visit.me()?, visit.get("note")).await?;
    done("/reports/review", "Your sign-off has been recorded.")
}

pub(super) async fn past_review(visit: &Visit) -> Answer {
    let review = visit.registry.review(visit.me()?, visit.parameter(0)).await?;
    if visit.sent.has("csv") {
        return csv("quarterly-review", &REVIEW, review.rows.into_iter().map(Vec::from));
    }
    page(
        format!("Review for {}", quarter_of(review.at)),
        html! {
            (facts([("Signed by", review.by), ("Date", when(review.at)), ("Note", review.note)]))
            (table("Accounts reviewed", &REVIEW, review.rows))
            p.screen {
                a href="?csv=1" { "Download as CSV" }
            }
        },
    )
}

/// A download has every row.
fn listing(visit: &Visit) -> Listing<'_> {
    if visit.sent.has("csv") { Listing::WHOLE } else { Listing { search: "", ..visit.listing() } }
}

fn report(visit: &Visit, title: &str, filter: Markup, Table { header, rows, links }: Table) -> Answer {
    let period: Option<(Time, Time)> = visit.period_ends(DAYS).ok();
    if visit.sent.has("csv") && period.is_some() {
        return csv(&title.to_lowercase().replace([' ', '/'], "-"), header, rows);
    }
    let days = period.map(|(since, until)| (since.date(), until.plus(-1).date()));
    let inactive = if visit.sent.has("inactive") { "&inactive=1" } else { "" };
    page(
        title,
        html! {
            (others(visit)?)
            (filter)
            @if let Some((since, last)) = days {
                p {
                    "From " (since) " to " (last) ". "
                    span.screen {
                        a href={ "?csv=1&since=" (since) "&until=" (last) (inactive) } { "Download as CSV" }
                        ", or use your browser's Print."
                    }
                }
                (table(title, header, rows))
                (links)
            }
        },
    )
}

fn others(visit: &Visit) -> Result<Markup, Error> {
    Ok(html! {
        @if visit.me()?.is_manager() {
            p.screen {
                (link("/reports", "User access")) " · " (link("/reports/log", "Administrators' log"))
                " · " (link("/reports/review", "Quarterly review"))
            }
        }
    })
}
