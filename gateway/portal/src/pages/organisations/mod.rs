//! Organisations: the list of them, and each one's own page.

pub(super) mod arrangements;
pub(super) mod binding;
pub(super) mod details;
pub(super) mod invitations;
mod parts;
pub(super) mod requests;

use maud::html;
use nrd_registry::Role;
use nrd_registry::systems::{ListedSite, Sites};

use self::parts::{list_tabs, overview, path_of, request_table, site_standing, super_user};
use crate::access::KEY_HOLDER;
use crate::reply::{Answer, go, page};
use crate::ui::{Cell, Column, List, action_link, cells, column, enrolment_cell, facts_to_change, link};
use crate::visit::Visit;

const COLUMNS: [Column; 3] =
    [column("Name").sorted("name"), column("Kind").sorted("kind"), column("Address")];
const SITE_COLUMNS: [Column; 5] = [
    column("ODS code").sorted("code"),
    column("Name").sorted("name"),
    column("ASID").sorted("asid"),
    column("Enrolled"),
    column("Action"),
];
const REQUESTS_SHOWN: usize = 3;

pub(super) async fn list(visit: &Visit) -> Answer {
    let found = visit.registry.organisations_page(visit.me()?, &visit.listing()).await?;
    let list = List::of(visit, "Organisations", &COLUMNS, &found, |each| {
        cells![Cell::link(path_of(&each.id), &each.name), each.kind(), &each.address]
    });
    if visit.wants_file() {
        return list.file();
    }
    let requests = visit.registry.invitation_requests(visit.actor()?).await?;
    page(
        "Organisations",
        html! {
            (list_tabs(visit))
            div.actions {
                (action_link("/organisations/new", "Add an organisation"))
                (action_link("/organisations/provision", "Provision many sites from a supplier's table"))
            }
            (list.searched("A name"))
            @if !requests.is_empty() && !visit.is_browsing() {
                h2 { "The oldest requests for an invitation" }
                (request_table(visit, requests.iter().take(REQUESTS_SHOWN)))
            }
        },
    )
}

pub(super) async fn own(visit: &Visit) -> Answer {
    go(path_of(visit.me()?.scope()))
}

pub(super) async fn show(visit: &Visit) -> Answer {
    let (me, overview) = (visit.me()?, overview(visit).await?);
    let (organisation, is_operator) = (&overview.organisation, me.has(Role::Implementer));
    let found = visit.registry.sites_page(me, Sites::Of(&organisation.id), &visit.listing()).await?;
    let columns = if is_operator && !visit.wants_file() { &SITE_COLUMNS[..] } else { &SITE_COLUMNS[..4] };
    let sites = List::of(visit, "Sites", columns, &found, |site| {
        site_row(visit, site).into_iter().take(columns.len()).collect()
    });
    if visit.wants_file() {
        return sites.file();
    }

    let path = path_of(&organisation.id);
    let to = |may: bool, name: &str| may.then(|| format!("{path}/{name}"));
    let (speaks, zone) = (me.speaks_for(&organisation.id), visit.zone());
    let nda = organisation
        .nda
        .as_ref()
        .map(|(reference, at)| format!("{reference}, recorded on {}", zone.date(*at)));
    let about = [
        ("Kind", Some(organisation.kind().to_owned()), to(is_operator, "details")),
        (
            "Address",
            Some(organisation.address.clone()).filter(|text| !text.is_empty()),
            to(is_operator, "details"),
        ),
        ("Super-user", super_user(&overview), to(speaks && !overview.people.is_empty(), "super-user")),
        ("Supplier", overview.supplier.clone(), to(speaks && organisation.is_connected, "supplier")),
        ("NDA", nda, to(is_operator, "nda")),
    ];
    let invitation =
        if is_operator { visit.registry.invitation_to(me.into(), &organisation.id).await? } else { None };
    page(
        &organisation.name,
        html! {
            (facts_to_change(about.map(|(name, value, to)| (name, value.unwrap_or_else(|| "None".to_owned()), to))))
            @if let Some(invitation) = &invitation {
                p { "Invitation: " (link(format!("{path}/invitation"), parts::invitation_in_words(visit, invitation))) }
            }
            @if is_operator {
                (action_link(format!("{path}/details"), "Correct its name, address or kind"))
                (action_link(format!("{path}/invitation"), "Invite its Super-user"))
            }
            @if me.is_manager() {
                (action_link(format!("/accounts/new/{}", organisation.id), "Add an account to this organisation"))
            }
            @if organisation.is_connected {
                h2 { "Sites" }
                @if is_operator {
                    (action_link(format!("{path}/site"), "Bind a site"))
                }
                (sites.searched("An ODS code, name or ASID"))
            }
        },
    )
}

fn site_row(visit: &Visit, ListedSite { site, .. }: &ListedSite) -> Vec<Cell> {
    let code = site.ods_code.as_str();
    let may_open = visit.me().is_ok_and(|me| KEY_HOLDER.admits(me) && me.works_at(site.ods_code));
    let (action, seen) = (format!("{}/release", path_of(&site.organisation)), site_standing(site));
    let release = (!visit.wants_file())
        .then(|| visit.editing(&seen).button_with(&action, "Release", "quiet", &[("ods_code", code)]));
    cells![
        if may_open { Cell::link(format!("/sites/{code}"), code) } else { code.into() },
        &site.name,
        site.asid.as_str(),
        enrolment_cell(site),
        release.unwrap_or_default(),
    ]
}
