//! The help desk's job: "our claim was refused at five past ten; why?" Nothing here shows a patient.

use std::ops::Range;

use maud::{Markup, html};
use nrd_audit::{Filter, Found};
use nrd_clock::Time;
use nrd_policy::{NhsNumber, OdsCode};
use nrd_proxy::{Reason, Systems};
use nrd_registry::systems::Pharmacy;
use nrd_registry::{Error, Listing, Page};

use super::refusal_times::{in_words, other_half_of_the_day, period};
use crate::access::HELPER;
use crate::calls::{
    Gaps, Masked, Newest, Pharmacies, Place, Refusals, Reuse, Scope, advice_for, explanation, sorted,
    still_reading,
};
use crate::reply::{Answer, go, page};
use crate::ui::{Cell, Column, List, PER_PAGE, cells, column, grouped, link, warning};
use crate::visit::Visit;

const TITLE: &str = "Refused calls";
const WHY: &str = "Why was this call refused?";
const MOST: usize = 10_000;
const MOST_LOOKED_UP: usize = 20;
const COLUMNS: [Column; 5] = [
    column("Time").sorted("time").of_times(),
    column("Pharmacy").sorted("pharmacy"),
    column("Person").sorted("person"),
    column("Route").sorted("route"),
    column("Why").sorted("reason"),
];

enum Chosen {
    Any,
    One { code: OdsCode, site: Option<Pharmacy> },
    Several(Vec<Pharmacy>),
}

pub(super) async fn list(visit: &Visit) -> Answer {
    // So that the number does not stay in the address bar.
    let slip =
        ["person", "pharmacy"].into_iter().find(|name| NhsNumber::new(visit.get(name)).has_ten_digits());
    if let Some(name) = slip {
        return go(visit.link_with(&[(name, ""), ("slip", "patient")]));
    }
    if visit.sent.has("slip") {
        let why =
            "That looked like an NHS number. This page cannot search for a patient: enter who made the call.";
        return page(TITLE, html! { (warning(why)) (form(visit)) });
    }
    if visit.faults.iter().any(|fault| !fault.field.is_empty()) {
        return page(TITLE, form(visit));
    }
    let (pharmacy, system) = match chosen_pharmacy(visit).await? {
        Chosen::Any => (None, None),
        Chosen::One { code, site } => (Some(code.to_string()), system_of(visit, code, site).await?),
        Chosen::Several(sites) => return page(TITLE, html! { (form(visit)) (which_of(visit, &sites)) }),
    };
    let (period, listing) = (period(visit)?, visit.listing());
    let reason = Some(visit.get("reason").to_owned()).filter(|reason| !reason.is_empty());
    let up_to_this_page = listing.page.max(1).saturating_mul(listing.per_page);
    let wanted = Refusals {
        period: period.clone(),
        own_pharmacies: if pharmacy.is_none() { few_own_pharmacies(visit, &period).await? } else { None },
        beside: match &visit.gateway.systems {
            Systems::Beside(system) => Some(system.organisations.iter().map(ToString::to_string).collect()),
            Systems::Registered { .. } => None,
        },
        person: visit.get("person").trim().to_owned(),
        has_failures: visit.sent.has("time")
            || reason.as_ref().is_some_and(|name| name.starts_with("upstream")),
        most: if listing.sort.is_empty() { up_to_this_page.min(MOST) } else { MOST },
        pharmacy,
        system,
        reason,
    };
    let (what, scope, now) = (format!("{wanted:?}"), Scope::with_unplaced(visit).await?, visit.now());
    let read = visit
        .read_trails(&what, Reuse::Never, move |trails, interest| wanted.find(trails, &scope, now, interest));
    let Some(read) = read.await? else { return still_reading(visit, &[], TITLE) };
    let (newest, gaps) = &*read.found;
    let is_cut = !newest.has_all() && newest.calls().len() == MOST;
    let is_partial = is_cut || !gaps.is_empty();
    visit.check_download(is_partial)?;

    let found = page_of(newest, &listing);
    let pharmacies = Pharmacies::of(visit, found.rows.iter().copied()).await?;
    let list = List::of(visit, TITLE, &COLUMNS, &found, |call| row(visit, call, &pharmacies));
    if visit.wants_file() {
        return list.file();
    }
    page(
        TITLE,
        html! {
            (form(visit))
            h2 { (in_words(visit, &period)) }
            (other_half_of_the_day(visit, &period))
            (gaps.warnings(visit.zone()))
            (list.partial_if(is_partial).shown())
            @if !newest.has_all() && (is_cut || !visit.faults.is_empty()) {
                p { "Only the newest " (grouped(MOST as u64)) " can be listed. Narrow the search to see the rest." }
            }
            @if found.rows.is_empty() || visit.sent.has("person") {
                p {
                    "If the call is not here, try without the person, who is not known if their sign-in was refused. "
                    "A call from a system that was not recognised has no pharmacy either."
                }
            }
        },
    )
}

pub(super) async fn one(visit: &Visit) -> Answer {
    let scope = Scope::with_unplaced(visit).await?;
    match Place::call_named(visit, visit.parameter(0), scope).await? {
        Some(call) => page(WHY, explain_all(visit, &[&call]).await?),
        None => still_reading(visit, &[], WHY),
    }
}

/// It is open to more people than the list is, as they must already have the request ID.
pub(super) async fn by_request_id(visit: &Visit) -> Answer {
    let filter =
        Filter { request_id: Some(visit.get("request_id").to_owned()), ..Filter::default() }.tidied();
    let mut found = html! {};
    if filter.request_id.is_some() {
        let (what, scope) = (format!("{filter:?}"), Scope::with_unplaced(visit).await?);
        let read = visit.read_trails(&what, Reuse::Never, move |trails, interest| {
            let mut newest = Newest::keeping(10);
            let skipped = nrd_audit::search(trails, &filter, |call| {
                if scope.has(&call) {
                    newest.add(call);
                }
                interest.go_on()
            })?;
            Ok((newest, Gaps::of(skipped)))
        });
        let Some(read) = read.await? else { return still_reading(visit, &[], WHY) };
        let (newest, gaps) = &*read.found;
        found = html! {
            @if newest.total == 0 {
                p { "No call that you may see has that request ID." }
                (gaps.warnings(visit.zone()))
            }
            (explain_all(visit, &newest.calls().collect::<Vec<_>>()).await?)
        };
    }
    page(
        WHY,
        html! {
            p { "The request ID is in the X-Request-ID header of the reply that the dispensing system got." }
            @if HELPER.admits(visit.me()?) {
                p { (link("/refusals", "Find the call without its request ID")) }
            }
            (visit.filter("Explain", |form| html! {
                (form.text("request_id", "Request ID"))
            }))
            (found)
        },
    )
}

async fn explain_all(visit: &Visit, calls: &[&Found]) -> Result<Markup, Error> {
    let pharmacies = Pharmacies::of(visit, calls.iter().copied()).await?;
    Ok(html! {
        @for call in calls {
            (explanation(visit, &Masked::of(call, pharmacies.code_of(visit, call)), &pharmacies))
        }
    })
}

fn form(visit: &Visit) -> Markup {
    let described = |reason: Reason| {
        let meaning = advice_for(reason.name()).map_or("", |advice| advice.meaning);
        (reason.name(), format!("{meaning} ({})", reason.name()))
    };
    let reasons = [("", "Any".to_owned())].into_iter().chain(Reason::ALL.map(described));
    html! {
        p {
            "Fill in whatever the caller knows. With a time, calls that the NHS service turned down are listed too. "
            (link("/why", "Look up a request ID"))
        }
        (visit.filter("Find", |form| html! {
            (form.text("pharmacy", "Pharmacy").hint("ODS code, or name"))
            (form.text("person", "Person").hint("Who made the call, not the patient: a name, or SDS user ID"))
            (form.date("day", "Day").hint("Today, yesterday, or such as 31/3/2026"))
            (form.text("time", "At about").hint("Such as 10:05am"))
            (form.select("reason", "Reason").options(reasons))
        }))
    }
}

fn row(visit: &Visit, found: &Found, pharmacies: &Pharmacies) -> Vec<Cell> {
    let call = Masked::of(found, pharmacies.code_of(visit, found));
    let person = match call.count {
        Some(count) => format!("{count} unknown callers").into(),
        None if call.user.is_empty() => "Not known".into(),
        None => Cell::from(&call.user_name).over(&call.user),
    };
    let path = if visit.wants_file() {
        String::new()
    } else {
        format!("/refusals/{}", Place::name_of(visit, found))
    };
    cells![
        visit.second_cell(call.time),
        Cell::from(&call.pharmacy).over(pharmacies.name_of(&call.pharmacy)),
        person,
        &call.route,
        Cell::link(path, &call.outcome()).over(&call.reason),
    ]
}

/// How many there are in all is not known while there are more.
fn page_of<'n>(newest: &'n Newest, listing: &Listing<'_>) -> Page<&'n Found> {
    let page = listing.page_of(sorted(newest.calls(), listing));
    if newest.has_all() {
        return page;
    }
    Page { is_last: page.number * PER_PAGE >= MOST, total: None, ..page }
}

async fn chosen_pharmacy(visit: &Visit) -> Result<Chosen, Error> {
    let (me, typed) = (visit.me()?, visit.get("pharmacy").trim());
    if typed.is_empty() {
        return Ok(Chosen::Any);
    }
    let code = typed.replace(' ', "").to_uppercase();
    let mut sites = visit.registry.pharmacies_known_as(me, &[&code]).await?;
    if sites.is_empty() {
        sites = visit.registry.pharmacies_named(me, typed).await?;
    }
    // A gateway that serves one system need have no sites in its registry.
    let unregistered = code.parse().ok().filter(|_| code.contains(char::is_numeric) || code == typed);
    match (sites.as_slice(), unregistered) {
        ([site], _) => Ok(Chosen::One { code: site.ods_code, site: Some(site.clone()) }),
        ([], Some(code)) => Ok(Chosen::One { code, site: None }),
        ([], None) => {
            Err(Error::field("pharmacy", "No pharmacy that you may see has that name. Try its ODS code."))
        }
        _ => Ok(Chosen::Several(sites)),
    }
}

fn which_of(visit: &Visit, sites: &[Pharmacy]) -> Markup {
    html! {
        h2 { "Which pharmacy?" }
        ul.plain-list {
            @for Pharmacy { ods_code, name, .. } in sites {
                li { (link(visit.link_with(&[("pharmacy", ods_code.as_str())]), format!("{name} ({ods_code})"))) }
            }
        }
        p { "If it is not here, type more of its name." }
    }
}

/// Where some of the pharmacy's refusals can be found only by its system.
async fn system_of(
    visit: &Visit,
    code: OdsCode,
    site: Option<Pharmacy>,
) -> Result<Option<(String, Time)>, Error> {
    if let Systems::Beside(system) = &visit.gateway.systems {
        return Ok(system.serves(code).then(|| (system.asid.to_string(), Time::from_millis(i64::MAX))));
    }
    Ok(site.map(|site| site.asid.to_string()).zip(unplaced_until(visit).await?))
}

/// Where the reader may see the calls of only a few pharmacies, and every refusal in the period names its own.
async fn few_own_pharmacies(visit: &Visit, period: &Range<Time>) -> Result<Option<Vec<String>>, Error> {
    let (me, is_registered) = (visit.me()?, matches!(visit.gateway.systems, Systems::Registered { .. }));
    if me.organisation.is_none() || !is_registered || Some(period.start) < unplaced_until(visit).await? {
        return Ok(None);
    }
    let own = visit.registry.own_pharmacies(me).await?;
    Ok((own.len() <= MOST_LOOKED_UP).then(|| own.iter().map(|site| site.ods_code.to_string()).collect()))
}

/// With a day for the last replica of the earlier release to be upgraded.
async fn unplaced_until(visit: &Visit) -> Result<Option<Time>, Error> {
    Ok(visit.registry.refusals_name_pharmacies_since().await?.map(|time| time.plus_days(1)))
}
