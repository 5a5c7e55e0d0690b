//! Organisations, their sites, their supplier and their Super-user.

use maud::{Markup, html};
use nrd_registry::Role;
use nrd_registry::accounts::Status;
use nrd_registry::systems::{Description, Organisation, Overview, Sites};

use super::registration::invitation_fields;
use crate::reply::{Answer, done, go, page};
use crate::ui::earlier::{facts, link, row, table};
use crate::visit::Visit;

const KINDS: [(&str, &str); 2] = [
    ("connected", "Connected: it has pharmacies"),
    ("supplier", "Supplier: it builds or runs their systems"),
];

pub(super) async fn list(visit: &Visit) -> Answer {
    let found = visit.registry.organisations_page(visit.me()?, &visit.listing()).await?;
    let requests = visit.registry.invitation_requests(visit.actor()?).await?;
    let rows = found
        .rows
        .iter()
        .map(|each| row![link(format!("/organisations/{}", each.id), &each.name), kind(each), each.address]);
    let asked = requests.iter().map(|each| {
        row![
            each.organisation,
            each.address,
            each.person,
            each.email,
            visit.button(&format!("/organisations/requests/{}", each.id), "Close", "quiet")
        ]
    });
    page(
        "Organisations",
        html! {
            (visit.search_box(&found))
            (table("Organisations", &["Name", "Kind", "Address"], rows))
            (visit.page_links(&found))
            p {
                a href="/organisations/provision" { "Provision many sites from a supplier's table" }
            }
            @if !requests.is_empty() {
                h2 { "Requests for an invitation" }
                p {
                    "Anybody can ask. Check with the organisation, add and invite it, and then \
                     close the request."
                }
                (table("Requests", &["Organisation", "Address", "Person", "Email", "Action"], asked))
            }
            h2 { "Add an organisation" }
            (visit.form("/organisations", "Add the organisation", |form| html! {
                (form.text("name", "Name"))
                (form.text("address", "Postal address"))
                (form.ticks("kinds", "Kind").options(KINDS).value("connected"))
            }))
        },
    )
}

pub(super) async fn create(visit: &Visit) -> Answer {
    let [name, address] = visit.each(["name", "address"]).map(str::to_owned);
    let is = |kind: &str| visit.sent.all("kinds").any(|sent| sent == kind);
    let description =
        Description { name, address, is_connected: is("connected"), is_supplier: is("supplier") };
    let organisation = visit.registry.create_organisation(visit.actor()?, &description).await?;
    done(format!("/organisations/{}", organisation.id), "The organisation has been added.")
}

pub(super) async fn close_request(visit: &Visit) -> Answer {
    visit.registry.close_invitation_request(visit.actor()?, visit.parameter(0)).await?;
    done("/organisations", "The request has been closed.")
}

pub(super) async fn own(visit: &Visit) -> Answer {
    go(format!("/organisations/{}", visit.me()?.scope()))
}

pub(super) async fn show(visit: &Visit) -> Answer {
    let me = visit.me()?;
    let Overview { organisation, people, supplier } = visit.registry.overview(me, visit.parameter(0)).await?;
    let found = visit.registry.sites_page(me, Sites::Of(&organisation.id), &visit.listing()).await?;
    let is_operator = me.has(Role::Implementer);
    let action = |name: &str| format!("/organisations/{}/{name}", organisation.id);
    let super_user = people.iter().find(|person| person.has(Role::SuperUser));
    let successors: Vec<_> = people
        .iter()
        .filter(|person| person.status == Status::Active && !person.has(Role::SuperUser))
        .collect();
    let none = || "None".to_owned();
    let nda = organisation
        .nda
        .as_ref()
        .map_or_else(none, |(reference, at)| format!("{reference}, recorded on {}", at.date()));
    let nda_reference = organisation.nda.as_ref().map(|(reference, _)| reference);
    let site_rows = found
        .rows
        .iter()
        .map(|each| &each.site)
        .map(|site| [site.ods_code.as_str(), &site.name, site.asid.as_str()]);
    let successor_options =
        successors.iter().map(|person| (&person.id, format!("{} ({})", person.full_name, person.username)));
    page(
        &organisation.name,
        html! {
            (facts([
                ("Kind", kind(&organisation).to_owned()),
                ("Address", organisation.address.clone()),
                ("Super-user", super_user.map_or_else(none, |person| person.full_name.clone())),
                ("Supplier", supplier.clone().unwrap_or_else(none)),
                ("NDA", nda),
            ]))
            @if me.is_manager() {
                p {
                    a href={ "/accounts/new/" (organisation.id) } { "Add an account to this organisation" }
                }
            }
            @if organisation.is_connected {
                h2 { "Sites" }
                (visit.search_box(&found))
                (table("Sites", &["ODS code", "Name", "ASID"], site_rows))
                (visit.page_links(&found))
                @if is_operator {
                    (bind_form(visit, &action("site")))
                }
                @if is_operator && !found.rows.is_empty() {
                    h3 { "Release a site" }
                    p {
                        "For one that was bound by mistake, has closed or has been sold. Its \
                         systems are refused at once, and for good."
                    }
                    (visit.form(&action("release"), "Release the site", |form| html! {
                        (form.text("ods_code", "ODS code of the site to release"))
                    }))
                }
            }
            @if is_operator {
                h2 { "Invite its Super-user" }
                @if super_user.is_some() {
                    p { "Whoever accepts takes the role from the person who has it now." }
                }
                (visit.form(&action("invitation"), "Send the invitation", invitation_fields))
                h2 { "Non-disclosure agreement" }
                (visit.form(&action("nda"), "Record the NDA", |form| html! {
                    (form.text("nda", "Its reference")
                        .values(nda_reference)
                        .hint("Developers need one to download the SDK. Leave it empty to withdraw it."))
                }))
            }
            @if me.speaks_for(&organisation.id) && organisation.is_connected {
                h2 { "Supplier" }
                p {
                    "A supplier's Credentials Managers can act for these sites. When you change \
                     supplier, all that the old one was issued is revoked."
                }
                (visit.form(&action("supplier"), "Save the supplier", |form| html! {
                    (form.text("supplier", "The supplier's registered name")
                        .values(&supplier)
                        .hint("Leave it empty for none."))
                }))
            }
            @if me.speaks_for(&organisation.id) && !successors.is_empty() {
                h2 { "Hand on the Super-user role" }
                (visit.form(&action("super-user"), "Hand it on", |form| html! {
                    (form.select("successor", "To").options(successor_options))
                }))
            }
        },
    )
}

pub(super) async fn bind_site(visit: &Visit) -> Answer {
    let site = visit.each(["ods_code", "name", "asid"]).map(str::trim);
    visit.registry.bind_site(visit.actor()?, visit.parameter(0), site).await?;
    back(visit, "The site has been bound.")
}

pub(super) async fn release_site(visit: &Visit) -> Answer {
    visit.registry.release_site(visit.actor()?, visit.parameter(0), visit.get("ods_code")).await?;
    back(visit, "The site has been released.")
}

pub(super) async fn record_nda(visit: &Visit) -> Answer {
    visit.registry.record_nda(visit.actor()?, visit.parameter(0), visit.get("nda")).await?;
    back(visit, "That has been recorded.")
}

pub(super) async fn set_supplier(visit: &Visit) -> Answer {
    visit.registry.set_supplier(visit.me()?, visit.parameter(0), visit.get("supplier")).await?;
    back(visit, "The supplier has been saved.")
}

pub(super) async fn hand_on(visit: &Visit) -> Answer {
    visit.registry.hand_on_super_user(visit.me()?, visit.parameter(0), visit.get("successor")).await?;
    back(visit, "The Super-user role has been handed on.")
}

fn bind_form(visit: &Visit, action: &str) -> Markup {
    html! {
        h3 { "Bind a site" }
        p { "This lets the organisation's systems act as that pharmacy. Check both codes first." }
        (visit.form(action, "Bind the site", |form| html! {
            (form.text("ods_code", "ODS code"))
            (form.text("name", "Site name"))
            (form.text("asid", "ASID"))
        }))
    }
}

fn kind(organisation: &Organisation) -> &'static str {
    match (organisation.is_connected, organisation.is_supplier) {
        (true, true) => "Connected, and a supplier",
        (true, false) => "Connected",
        _ => "Supplier",
    }
}

fn back(visit: &Visit, note: &str) -> Answer {
    done(format!("/organisations/{}", visit.parameter(0)), note)
}
