//! The User Access Report, and the Implementer/Administrator Log Report.

use std::ops::Range;

use maud::{Markup, html};
use nrd_clock::Time;
use nrd_registry::Role;
use nrd_registry::accounts::{Access, SignIn};

use crate::reply::{Answer, page, page_under};
use crate::ui::{Cell, Column, List, cells, column, facts, organisation_names, report_tabs};
use crate::visit::Visit;

const DAYS: i64 = 30;
const ACCESS_REPORT: &str = "User Access Report";
const LOG_REPORT: &str = "Implementer/Administrator Log Report";
const ACCESS: [Column; 8] = [
    column("Username").sorted("username"),
    column("Name").sorted("name"),
    column("Roles"),
    column("Status").sorted("status"),
    column("Activity"),
    column("Signed in").sorted("last_sign_in").of_times(),
    column("Signed out").of_times(),
    column("How it ended"),
];
const LOG: [Column; 6] = [
    column("Time").sorted("time").of_times(),
    column("By").sorted("by"),
    column("Organisation"),
    column("Action").sorted("action"),
    column("Subject"),
    column("Detail"),
];
const UPLOADED: [Column; 2] = [column("ODS code").sorted("code"), column("ASID").sorted("asid")];

pub(super) async fn access(visit: &Visit) -> Answer {
    let filter = visit.search_form("A name or username", |form| {
        html! {
            (form.period(DAYS))
            (form.tick("inactive", "Only the inactive"))
        }
    });
    if !visit.faults.is_empty() {
        return page(ACCESS_REPORT, filter);
    }
    let (period, only_inactive) = (visit.period(DAYS)?, visit.sent.has("inactive"));
    let found =
        visit.registry.access_page(visit.me()?, period.clone(), only_inactive, &visit.listing()).await?;
    // An account has a row for each of its sign-ins, or one for having none.
    let rows = found.rows.iter().flat_map(|access| {
        let none = access.sign_ins.is_empty().then_some((access, None));
        access.sign_ins.iter().map(move |sign_in| (access, Some(sign_in))).chain(none)
    });
    let rows = found.with(rows.collect());
    let list = List::of(visit, ACCESS_REPORT, &ACCESS, &rows, |(access, sign_in)| {
        access_row(visit, access, *sign_in)
    });
    report(visit, ACCESS_REPORT, &filter, &period, list)
}

pub(super) async fn log(visit: &Visit) -> Answer {
    let filter = visit.search_form("Who, what, or an ODS code", |form| form.period(DAYS));
    if !visit.faults.is_empty() {
        return page(LOG_REPORT, filter);
    }
    let period = visit.period(DAYS)?;
    let found = visit.registry.log_page(visit.me()?, period.clone(), &visit.listing()).await?;
    let name_of = organisation_names(visit, found.rows.iter().map(|act| act.organisation.as_str())).await?;
    let list = List::of(visit, LOG_REPORT, &LOG, &found, |act| {
        let subject = Cell::from(&act.subject);
        cells![
            visit.second_cell(act.at),
            &act.actor,
            name_of(&act.organisation),
            &act.action,
            if act.is_upload() { subject.linked(format!("/reports/log/{}", act.id)) } else { subject },
            &act.detail,
        ]
    });
    report(visit, LOG_REPORT, &filter, &period, list)
}

pub(super) async fn upload(visit: &Visit) -> Answer {
    let (act, sites) = visit.registry.upload(visit.me()?, visit.parameter(0)).await?;
    let list = List::of_texts(visit, "Sites in the upload", &UPLOADED, sites);
    if visit.wants_file() {
        return list.file();
    }
    page_under(
        &[("/reports/log".to_owned(), "Administrators' log".to_owned())],
        &act.subject,
        html! {
            (facts([("Provisioned by", &act.actor), ("On", &visit.zone().moment(act.at))]))
            (list.searched("An ODS code or ASID"))
        },
    )
}

fn access_row(visit: &Visit, Access { account, sign_ins }: &Access, sign_in: Option<&SignIn>) -> Vec<Cell> {
    let activity = match (sign_ins.is_empty(), account.on_leave) {
        (false, _) => "Active",
        (true, false) => "Inactive",
        (true, true) => "Inactive, on leave",
    };
    let ended = sign_in.and_then(|sign_in| sign_in.ended.as_ref());
    cells![
        &account.username,
        &account.full_name,
        Role::list(&account.roles),
        account.status.name(),
        activity,
        visit.time_cell(sign_in.map(|sign_in| sign_in.began_at), ""),
        visit.time_cell(ended.map(|(time, _)| *time), ""),
        sign_in.map_or("", |_| ended.map_or("Still signed in", |(_, how)| how)),
    ]
}

fn report(visit: &Visit, title: &str, filter: &Markup, period: &Range<Time>, list: List<'_>) -> Answer {
    if visit.wants_file() {
        return list.file();
    }
    page(
        title,
        html! {
            (report_tabs(visit))
            (filter)
            p { (visit.days_of(period)) "." }
            (list.shown())
        },
    )
}
