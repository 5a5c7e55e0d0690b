//! A site's client credentials, login and certificates.

use maud::{Markup, html};
use nrd_clock::Time;
use nrd_policy::OdsCode;
use nrd_registry::systems::{ClientCredential, ClientSecret, Enrolment, Login, OVERLAP_DAYS, Sites};
use nrd_registry::{Error, Faults, Mail};
use serde_json::json;

use crate::CERTIFICATE_PATH;
use crate::reply::{Answer, done, page};
use crate::ui::earlier::{self as frame, codes, facts, link, row, table, tag, when};
use crate::visit::Visit;

const KINDS: [(&str, &str); 2] =
    [("test", "Test: they reach only test services"), ("production", "Production")];

pub(super) async fn list(visit: &Visit) -> Answer {
    let found = visit.registry.sites_page(visit.me()?, Sites::Reachable, &visit.listing()).await?;
    let rows = found.rows.iter().map(|each| &each.site).map(|site| {
        let credentials = site.credentials.iter().filter(|each| each.revoked_at.is_none()).count();
        let certificates = site.certificates.iter().filter(|each| each.is_good(visit.now())).count();
        row![
            link(format!("/sites/{}", site.ods_code), site.ods_code.as_str()),
            site.name,
            site.asid.as_str(),
            credentials,
            certificates
        ]
    });
    let header = ["ODS code", "Name", "ASID", "Client credentials", "Certificates"];
    page(
        "Credentials",
        html! {
            (visit.search_box(&found))
            (table("Sites", &header, rows))
            (visit.page_links(&found))
        },
    )
}

pub(super) async fn show(visit: &Visit) -> Answer {
    let site = visit.registry.site(visit.me()?, code(visit)?).await?;
    let now = visit.now();
    let action = |rest: &str| format!("/sites/{}/{rest}", site.ods_code);
    let credentials = site
        .credentials
        .iter()
        .rev()
        .map(|each| credential_row(visit, each, &action(&format!("credentials/{}", each.client_id))));
    let certificates = site.certificates.iter().rev().map(|each| {
        let state = match each.revoked_at {
            Some(_) => tag("Revoked", "bad"),
            None if each.is_good(now) => visit
                .guarded(&action(&format!("certificates/{}/revoke", each.fingerprint)), "Revoke certificate"),
            None => tag("Expired", "plain"),
        };
        row![
            html! { code { (each.fingerprint.get(..16).unwrap_or_default()) "…" } },
            when(each.issued_at),
            each.expires_at.date(),
            state
        ]
    });
    page(
        format!("{} ({})", site.name, site.ods_code),
        html! {
            p { "ASID " (site.asid.as_str()) }
            h2 { "OAuth 2.0 client credentials" }
            (table("Client credentials", &["Client ID", "For", "Issued", "Actions"], credentials))
            (visit.form(&action("credentials"), "Issue credentials", |form| html! {
                (form.radios("kind", "New credentials for").options(KINDS).value("test"))
            }))
            h2 { "Certificates" }
            @if site.certificates.len() > 1 {
                p { "Revoking one also revokes those that were got by renewing it." }
            }
            (table("Certificates", &["SHA-256", "Issued", "Expires", "State"], certificates))
            @if let Some(login) = &site.login {
                (login_facts(login, now))
                h3 { "Send another TAN" }
                p { "For one more certificate, with the password that the site already has." }
                (visit.form(&action("tan"), "Email a TAN", |form| html! { (form.email("Email the TAN to")) }))
            }
            h3 { "Issue a login" }
            p { "The client ID, user ID and TAN go by email. The password goes on a letter that you print." }
            (visit.form(&action("login"), "Issue the login", |form| html! {
                (form.email("Email the login to"))
                @if site.login.is_some() {
                    (form.tick("sure", "End the site's present login, and revoke its certificates"))
                }
            }))
        },
    )
}

pub(super) async fn issue(visit: &Visit) -> Answer {
    let is_test = visit.get("kind") != "production";
    let issued = visit.registry.issue_credential(visit.me()?, code(visit)?, is_test).await?;
    show_secret(visit, &issued, false)
}

pub(super) async fn rotate(visit: &Visit) -> Answer {
    let issued = visit.registry.rotate_credential(visit.me()?, code(visit)?, visit.parameter(1)).await?;
    show_secret(visit, &issued, true)
}

pub(super) async fn end_overlap(visit: &Visit) -> Answer {
    visit.registry.end_overlap(visit.me()?, code(visit)?, visit.parameter(1)).await?;
    done(own_page(visit), "The old secret has been stopped.")
}

pub(super) async fn revoke(visit: &Visit) -> Answer {
    visit.registry.revoke_credential(visit.me()?, code(visit)?, visit.parameter(1)).await?;
    done(own_page(visit), "The credentials have been revoked.")
}

pub(super) async fn revoke_certificate(visit: &Visit) -> Answer {
    visit.registry.revoke_certificate(visit.me()?, code(visit)?, visit.parameter(1)).await?;
    done(own_page(visit), "The certificate has been revoked.")
}

pub(super) async fn issue_login(visit: &Visit) -> Answer {
    let site = visit.registry.site(visit.me()?, code(visit)?).await?;
    let to = email(visit)?;
    if site.login.is_some() {
        visit.require("sure", "Tick this to replace the site's login.")?;
    }
    let enrolment = visit.registry.issue_login(visit.me()?, site.ods_code, &to).await?;
    let mailed = mail_tan(visit, &enrolment, &to).await;
    page(
        "Password letter",
        html! {
            div.warning {
                p {
                    @if mailed.is_ok() {
                        "The rest has been emailed to " (to) ". "
                    } @else {
                        "The email could not be sent, so send another TAN. "
                    }
                    "Print this page now, and post it: it is not shown again."
                }
            }
            div.letter {
                p { (site.name) " (" (site.ods_code.as_str()) ")" }
                p {
                    "This is your site's initial password for the pharmacy gateway. The other \
                     details come by email."
                }
                (codes([("Initial password", enrolment.password.as_str())]))
                p {
                    "Use it to download your certificate. Then change it, before your system's \
                     first call, and destroy this letter."
                }
            }
            p.screen { (link(own_page(visit), "Back to the site")) }
        },
    )
}

pub(super) async fn issue_tan(visit: &Visit) -> Answer {
    let to = email(visit)?;
    let enrolment = visit.registry.issue_tan(visit.me()?, code(visit)?, &to).await?;
    mail_tan(visit, &enrolment, &to).await?;
    done(own_page(visit), "The TAN has been emailed.")
}

pub(super) fn credentials_file(visit: &Visit, ClientSecret { client_id, secret }: &ClientSecret) -> String {
    let url = &visit.gateway.public_url;
    let file = json!({
        "gateway_url": url,
        "token_url": format!("{url}/oauth2/token"),
        "client_id": client_id,
        "client_secret": secret,
    });
    format!("{file:#}\n")
}

fn show_secret(visit: &Visit, issued: &ClientSecret, is_rotation: bool) -> Answer {
    let token_url = format!("{}/oauth2/token", visit.gateway.public_url);
    page(
        "Client credentials",
        html! {
            div.warning {
                p { "The secret is shown only now. This download has been recorded." }
            }
            (codes([
                ("Client ID", issued.client_id.as_str()),
                ("Client secret", &issued.secret),
                ("Token endpoint", &token_url),
            ]))
            @if is_rotation {
                p { "The old secret goes on working for " (OVERLAP_DAYS) " days, unless you stop it sooner." }
            }
            (frame::download("credentials.json", credentials_file(visit, issued).as_bytes()))
            p { (link(own_page(visit), "Back to the site")) }
        },
    )
}

fn credential_row(visit: &Visit, credential: &ClientCredential, path: &str) -> Vec<Markup> {
    let actions = html! {
        @if credential.revoked_at.is_some() {
            (tag("Revoked", "bad"))
        } @else {
            (visit.button(&format!("{path}/rotate"), "Rotate", "quiet"))
            (visit.guarded(&format!("{path}/revoke"), "Revoke"))
            @if let Some(ends) = credential.overlap_ends(visit.now()) {
                p { "The old secret works until " (when(ends)) "." }
                (visit.button(&format!("{path}/end-overlap"), "Stop the old secret", "quiet"))
            }
        }
    };
    row![
        html! { code { (credential.client_id) } },
        if credential.is_test { "Test" } else { "Production" },
        when(credential.issued_at),
        actions
    ]
}

fn login_facts(login: &Login, now: Time) -> Markup {
    let password = login
        .standing(now)
        .password_expires_at
        .map_or_else(|| "Still the initial one".to_owned(), |expiry| format!("Good until {}", expiry.date()));
    let terms = login.terms_accepted_at.map_or_else(|| "Not yet".to_owned(), when);
    facts([
        ("Client ID", &login.client_id),
        ("User ID", &login.user_id),
        ("Password", &password),
        ("Terms accepted", &terms),
    ])
}

async fn mail_tan(
    visit: &Visit,
    Enrolment { client_id, user_id, tan, .. }: &Enrolment,
    to: &str,
) -> Result<(), Error> {
    let portal = &visit.portal.settings.public_url;
    let gateway = &visit.gateway.public_url;
    let text = format!(
        "Download your site's certificate here:\n\n\
         {portal}/certificate\n\n\
         Client ID: {client_id}\n\
         User ID: {user_id}\n\
         TAN: {tan}\n\n\
         The TAN works once. A new site's password comes by post.\n\n\
         Software can use {gateway}{CERTIFICATE_PATH} instead.\n"
    );
    visit.portal.send(&Mail { to: to.to_owned(), subject: "Your site's certificate", text }).await
}

fn email(visit: &Visit) -> Result<String, Error> {
    let mut faults = Faults::default();
    let email = faults.email("email", visit.get("email"));
    faults.finish().map(|()| email)
}

fn code(visit: &Visit) -> Result<OdsCode, Error> {
    visit.parameter(0).parse().map_err(|_| Error::Forbidden)
}

fn own_page(visit: &Visit) -> String {
    format!("/sites/{}", visit.parameter(0))
}
