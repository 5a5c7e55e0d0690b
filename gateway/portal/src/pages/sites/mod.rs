//! Sites: the list of them, and each one's credentials, login and certificates.

pub(super) mod credentials;
pub(super) mod logins;
mod parts;

use maud::{Markup, html};
use nrd_clock::Time;
use nrd_registry::Role;
use nrd_registry::systems::{Certificate, ClientCredential, ListedSite, Login, Site, Sites};

use self::parts::{code, credential_standing, login_standing, path_of};
use crate::reply::{Answer, page};
use crate::ui::{
    Cell, Column, List, Tone, action_link, cells, column, enrolment_cell, facts, table, tabs, tag,
};
use crate::visit::Visit;

const VIEWS: [(Sites<'_>, &str, &str); 3] = [
    (Sites::Reachable, "", "All"),
    (Sites::YetToEnrol, "yet-to-enrol", "Yet to enrol"),
    (Sites::Expiring, "expiring", "Certificate expiring"),
];
const COLUMNS: [Column; 7] = [
    column("ODS code").sorted("code"),
    column("Name").sorted("name"),
    column("ASID").sorted("asid"),
    column("Owner").sorted("owner"),
    column("Supplier"),
    column("Enrolled"),
    column("Last used").of_times(),
];
const CREDENTIALS: [&str; 5] = ["Label and client ID", "For", "Issued", "Last used", "Actions"];
const CERTIFICATES: [&str; 5] = ["SHA-256", "Issued", "Expires", "Last used", "State"];
const KINDS: [(&str, &str); 2] =
    [("test", "Test: they reach only test services"), ("production", "Production")];

pub(super) async fn list(visit: &Visit) -> Answer {
    let (which, view, _) =
        VIEWS.into_iter().find(|(_, name, _)| *name == visit.get("view")).unwrap_or(VIEWS[0]);
    let found = visit.registry.sites_page(visit.me()?, which, &visit.listing()).await?;
    let list =
        List::of(visit, "Sites", &COLUMNS, &found, |ListedSite { site, owner, supplier, last_used }| {
            cells![
                Cell::link(path_of(site), site.ods_code.as_str()),
                &site.name,
                site.asid.as_str(),
                owner,
                supplier.as_deref().unwrap_or_default(),
                enrolment_cell(site),
                visit.time_cell(*last_used, "Never"),
            ]
        });
    if visit.wants_file() {
        return list.file();
    }
    let views =
        VIEWS.map(|(_, name, label)| (visit.link_with(&[("view", name), ("page", "")]), label, name == view));
    page(
        "Sites",
        html! {
            (tabs("Views", views))
            @if matches!(which, Sites::YetToEnrol) {
                p { "These have neither used their login nor been issued production credentials." }
            }
            (list.searched("An ODS code, ASID, name, owner or supplier"))
        },
    )
}

pub(super) async fn show(visit: &Visit) -> Answer {
    let me = visit.me()?;
    visit.gateway.directory.store_uses(&visit.registry).await?;
    let ListedSite { site, owner, supplier, .. } = visit.registry.listed_site(me, code(visit)?).await?;
    let (uses, path) = (visit.registry.last_uses(&site).await?, path_of(&site));
    let credentials = site
        .credentials
        .iter()
        .rev()
        .map(|each| credential_row(visit, &path, each, uses.get(&each.client_id).copied()));
    let certificates = site
        .certificates
        .iter()
        .rev()
        .map(|each| certificate_row(visit, &site, each, uses.get(&each.fingerprint).copied()));
    let owner = Cell::from(owner);
    let owner = if me.has(Role::Implementer) {
        owner.linked(format!("/organisations/{}", site.organisation))
    } else {
        owner
    };
    page(
        format!("{} ({})", site.name, site.ods_code),
        html! {
            (facts([
                ("ASID", site.asid.as_str().into()),
                ("Address", if site.address.is_empty() { "Its owner's" } else { &site.address }.into()),
                ("Owner", owner),
                ("Supplier", supplier.as_deref().unwrap_or("None").into()),
                ("State", enrolment_cell(&site)),
            ]))
            h2 { "OAuth 2.0 client credentials" }
            (table("Client credentials", &CREDENTIALS, credentials))
            (visit.form(&format!("{path}/credentials"), "Issue credentials", |form| html! {
                (form.radios("kind", "New credentials for").options(KINDS).value("test"))
                (form.text("label", "Label (optional)").hint("What will use them, such as Dispensary PC 2"))
            }))
            h2 { "Login and certificates" }
            @if let Some(login) = &site.login {
                (login_facts(visit, login))
            }
            (table("Certificates", &CERTIFICATES, certificates))
            (action_link(format!("{path}/login"), if site.login.is_some() { "Replace the login" } else { "Issue a login" }))
            @if site.login.is_some() {
                (action_link(format!("{path}/tan"), "Send another TAN"))
            }
        },
    )
}

fn credential_row(
    visit: &Visit,
    site_path: &str,
    credential: &ClientCredential,
    used_at: Option<Time>,
) -> Vec<Cell> {
    let (path, seen) =
        (format!("{site_path}/credentials/{}", credential.client_id), credential_standing(visit, credential));
    let button =
        |action: &str, label: &str| visit.editing(&seen).button(&format!("{path}/{action}"), label, "quiet");
    let name = html! {
        @if !credential.label.is_empty() {
            div { (credential.label) }
        }
        code { (credential.client_id) }
    };
    let actions = html! {
        @if credential.revoked_at.is_some() {
            (tag("Revoked", Tone::Bad))
        } @else {
            (button("rotate", "Rotate"))
            (button("revoke", "Revoke"))
            @if let Some(ends) = credential.overlap_ends(visit.now()) {
                p { "The old secret works until " (visit.zone().moment(ends)) "." }
                (button("end-overlap", "Stop the old secret"))
            }
        }
    };
    cells![
        name,
        if credential.is_test { "Test" } else { "Production" },
        visit.time_cell(Some(credential.issued_at), ""),
        visit.time_cell(used_at, "Never"),
        actions,
    ]
}

fn certificate_row(
    visit: &Visit,
    site: &Site,
    certificate: &Certificate,
    used_at: Option<Time>,
) -> Vec<Cell> {
    let revoke = format!("{}/certificates/{}/revoke", path_of(site), certificate.fingerprint);
    let state = match certificate.revoked_at {
        Some(_) => tag("Revoked", Tone::Bad),
        None if certificate.is_good(visit.now()) => {
            visit.editing(&login_standing(visit, site)).button(&revoke, "Revoke certificate", "quiet")
        }
        None => tag("Expired", Tone::Plain),
    };
    cells![
        Cell::code(&format!("{}…", certificate.fingerprint.get(..16).unwrap_or_default())),
        visit.time_cell(Some(certificate.issued_at), ""),
        visit.zone().date(certificate.expires_at),
        visit.time_cell(used_at, "Never"),
        state,
    ]
}

fn login_facts(visit: &Visit, login: &Login) -> Markup {
    let password = match login.standing(visit.now()).password_expires_at {
        Some(expiry) => format!("Good until {}", visit.zone().date(expiry)),
        None => "Still the initial one".to_owned(),
    };
    facts([
        ("Client ID", Cell::from(&login.client_id)),
        ("User ID", (&login.user_id).into()),
        ("Password", password.into()),
        ("Terms accepted", visit.time_cell(login.terms_accepted_at, "Not yet")),
    ])
}
