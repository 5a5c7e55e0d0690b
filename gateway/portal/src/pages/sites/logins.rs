//! A site's login, its TANs and its certificates.

use maud::html;
use nrd_registry::systems::Enrolment;
use nrd_registry::{Error, Faults, Mail};

use super::parts::{crumbs, login_standing, path_of, site};
use crate::CERTIFICATE_PATH;
use crate::reply::{Answer, done, page_under, result};
use crate::standing::Standing;
use crate::ui::{Cell, Confirmation, codes, facts, letter, link, shown_briefly};
use crate::visit::Visit;

pub(crate) async fn form(visit: &Visit) -> Answer {
    let site = site(visit).await?;
    let address = visit.registry.postal_address(visit.me()?, site.ods_code).await?;
    page_under(
        &crumbs(&site),
        if site.login.is_some() { "Replace the login" } else { "Issue a login" },
        html! {
            p { "The client ID, user ID and TAN go by email. The password goes on a letter that you print and post." }
            (visit.editing(&login_standing(visit, &site)).form(&visit.path, "Issue the login", |form| html! {
                (form.email("Email the login to"))
                (form.text("addressee", "Post the letter to (optional)").hint("A person's name or position"))
                (form.text("postal_address", "Postal address").value(address).hint("With commas between its lines"))
            }))
        },
    )
}

pub(crate) async fn issue(visit: &Visit) -> Answer {
    let (site, mut faults) = (site(visit).await?, Faults::default());
    let to = faults.email("email", visit.get("email"));
    let addressee = faults.optional_line("addressee", visit.get("addressee"));
    let address = if visit.ticket.is_some() || visit.sent.has("postal_address") {
        faults.line("postal_address", visit.get("postal_address"), "the address for the letter")
    } else {
        visit.registry.postal_address(visit.me()?, site.ods_code).await?
    };
    faults.finish()?;
    if site.login.is_some() && visit.needs_confirming() {
        return visit.ask(Confirmation {
            parents: &crumbs(&site),
            title: "Replace the site's login?",
            body: html! {
                (facts([("Email to", &to), ("Letter to", &address)]))
                p { "Its present login ends, and its certificates are revoked. Systems that use them are refused at once." }
            },
            button: "Yes, replace it",
            can_be_undone: false,
        });
    }
    if site.login.is_some() && !visit.is_confirmed() {
        visit.require("sure", "Confirm that the site's login is to be replaced.")?;
    }
    let enrolment = visit.registry.issue_login(visit.me()?, site.ods_code, &to).await?;
    let mailed = match mail_tan(visit, &enrolment, &to).await {
        Ok(()) => format!("The rest has been emailed to {to}."),
        Err(_) => "The email could not be sent, so send another TAN.".to_owned(),
    };
    let body = html! {
        p { "This is your site's initial password for the pharmacy gateway. The other details come by email." }
        (codes([("Initial password", enrolment.password.as_str())]))
        p {
            "Use it to download your certificate at " (visit.portal.settings.public_url) "/certificate. "
            "Then change it, before your system's first call, and destroy this letter."
        }
        p { "If you did not expect this, or the email has not come, write to " (visit.me()?.email) "." }
    };
    let name = format!("{} ({})", site.name, site.ods_code);
    result(
        &crumbs(&site),
        "Password letter",
        html! {
            (shown_briefly(&format!("{mailed} Print the letter now, and post it.")))
            (letter(&[&addressee, &name], &address, &visit.zone().date(visit.now()), &body))
            p { (link(path_of(&site), "Back to the site")) }
        },
    )
}

pub(crate) async fn tan_form(visit: &Visit) -> Answer {
    let site = site(visit).await?;
    page_under(
        &crumbs(&site),
        "Send another TAN",
        html! {
            p { "For one more certificate, with the password that the site already has. Any unused TAN stops working." }
            (visit.editing(&login_standing(visit, &site)).form(&visit.path, "Email a TAN", |form| html! {
                (form.email("Email the TAN to"))
            }))
        },
    )
}

pub(crate) async fn issue_tan(visit: &Visit) -> Answer {
    let (site, mut faults) = (site(visit).await?, Faults::default());
    let to = faults.email("email", visit.get("email"));
    faults.finish()?;
    let enrolment = visit.registry.issue_tan(visit.me()?, site.ods_code, &to).await?;
    mail_tan(visit, &enrolment, &to).await?;
    done(path_of(&site), "The TAN has been emailed.")
}

pub(crate) async fn revoke_certificate(visit: &Visit) -> Answer {
    let (site, fingerprint) = (site(visit).await?, visit.parameter(1));
    if visit.needs_confirming() {
        let used_at = visit.registry.last_uses(&site).await?.get(fingerprint).copied();
        return visit.ask(Confirmation {
            parents: &crumbs(&site),
            title: "Revoke this certificate?",
            body: html! {
                (facts([("SHA-256", Cell::code(fingerprint)), ("Last used", visit.time_cell(used_at, "Never"))]))
                p { "Any that were got by renewing it are revoked too. Systems that use them are refused at once." }
            },
            button: "Yes, revoke it",
            can_be_undone: false,
        });
    }
    visit.registry.revoke_certificate(visit.me()?, site.ods_code, fingerprint).await?;
    done(path_of(&site), "The certificate has been revoked.")
}

pub(crate) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    Ok(login_standing(visit, &site(visit).await?))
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
