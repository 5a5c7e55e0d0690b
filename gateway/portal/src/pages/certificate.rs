//! G615 and G445 for a person with a browser.

use maud::{Markup, html};
use nrd_registry::accounts::TERMS;
use nrd_registry::systems::SiteAuth;

use crate::reply::{Answer, done, page, result};
use crate::ui::{self, Form, codes, shown_briefly};
use crate::visit::Visit;

pub(super) async fn form(visit: &Visit) -> Answer {
    page(
        "Download a site's certificate",
        html! {
            p { "You need the email with your TAN, and the site's password." }
            (visit.form("/certificate", "Get the certificate", |form| html! {
                (login_fields(form))
                (form.text("tan", "TAN").autocomplete("one-time-code"))
            }))
        },
    )
}

pub(super) async fn download(visit: &Visit) -> Answer {
    let (file, standing) = visit.registry.download_certificate(auth(visit), visit.get("tan"), None).await?;
    result(
        &[],
        "Your certificate",
        html! {
            (shown_briefly("Download the file and write down its passphrase now."))
            (codes([("Passphrase", file.passphrase.as_str())]))
            (ui::download(&format!("{}.p12", file.name), &file.pkcs12))
            p { "It expires on " (visit.zone().date(file.expires_at)) "." }
            @if standing.password_expires_at.is_none() {
                p {
                    "Before your system's first call, "
                    a href="/site-password" { "change the initial password" }
                    "."
                }
            }
        },
    )
}

pub(super) async fn password_form(visit: &Visit) -> Answer {
    page(
        "Change a site's password",
        html! {
            p { "A site's password lasts 90 days. One that has expired can still be changed here." }
            (visit.form("/site-password", "Change password", |form| html! {
                (login_fields(form))
                (form.new_password())
                p { (TERMS) }
                (form.tick("terms", "I accept these terms for the site"))
            }))
        },
    )
}

pub(super) async fn change_password(visit: &Visit) -> Answer {
    let new = visit.new_password()?.trim();
    visit.registry.change_site_password(auth(visit), new, visit.sent.has("terms")).await?;
    done("/site-password", "The site's password has been changed.")
}

fn login_fields(form: Form<'_>) -> Markup {
    html! {
        (form.text("client_id", "Client ID"))
        (form.text("user_id", "User ID").autocomplete("username"))
        (form.password("password", "The site's password", "current-password"))
    }
}

fn auth(visit: &Visit) -> SiteAuth<'_> {
    let [client_id, user_id, password] = visit.each(["client_id", "user_id", "password"]).map(str::trim);
    SiteAuth { client_id, user_id, password, address: visit.address() }
}
