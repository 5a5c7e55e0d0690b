//! Signing in and out, and a forgotten password.

use maud::html;
use nrd_registry::accounts::Visitor;
use nrd_registry::{Error, Faults, random_secret};

use crate::reply::{Answer, Reply, done, go, page};
use crate::visit::Visit;

pub(super) async fn form(visit: &Visit) -> Answer {
    page(
        "Sign in",
        html! {
            p { "For the gateway's operator, and the pharmacies and suppliers that use it." }
            (visit.form("/sign-in", "Continue", |form| html! {
                (form.text("username", "Username").autocomplete("username"))
                (form.password("password", "Password", "current-password"))
            }))
            p {
                a href="/forgotten" { "I have forgotten my password" }
            }
            h2 { "Without signing in" }
            p {
                a href="/request-account" { "Ask for an account, or for one to be closed" }
            }
            p {
                a href="/request-invitation" { "Ask for your organisation to be invited" }
            }
            p {
                a href="/certificate" { "Download a site's certificate" }
            }
            p {
                a href="/site-password" { "Change a site's password" }
            }
        },
    )
}

pub(super) async fn check_password(visit: &Visit) -> Answer {
    let mut faults = Faults::default();
    let [username, password] = visit.each(["username", "password"]);
    faults.unless(!username.trim().is_empty(), "username", "Enter your username.");
    faults.unless(!password.is_empty(), "password", "Enter your password.");
    faults.finish()?;
    let step = visit.registry.check_password(username, password, visit.address()).await?;
    if let Some(mail) = &step.mail {
        visit.portal.send(mail).await?;
    }
    Ok(Reply::Go { to: "/code".to_owned(), note: None, token: Some(step.token) })
}

pub(super) async fn code_form(visit: &Visit) -> Answer {
    let question = match *visit.visitor {
        Visitor::AwaitingCode => None,
        Visitor::Recovering { question } => Some(question),
        _ => return go("/"),
    };
    page(
        "Check your email",
        html! {
            p {
                @if question.is_some() {
                    "If that account exists, we have sent it "
                } @else {
                    "We have sent you "
                }
                "a 6-digit code. It works once, for 4 minutes."
            }
            (visit.form("/code", "Continue", |form| html! {
                (form.text("code", "Code").autocomplete("one-time-code"))
                @if let Some(question) = question {
                    (form.password("answer", question, "off"))
                }
            }))
            p {
                a href="/" { "Start again" }
            }
        },
    )
}

pub(super) async fn check_code(visit: &Visit) -> Answer {
    match visit.registry.check_code(&visit.token, visit.get("code"), visit.get("answer")).await {
        Ok(token) => Ok(Reply::Go { to: "/".to_owned(), note: None, token: Some(token) }),
        Err(Error::Refused(why)) => done("/", why),
        Err(error) => Err(error),
    }
}

pub(super) async fn forgotten_form(visit: &Visit) -> Answer {
    page(
        "Reset your password",
        html! {
            p { "You will need a code that we email to you, and the answer to your security question." }
            (visit.form("/forgotten", "Send the code", |form| html! {
                (form.text("username", "Username").autocomplete("username"))
            }))
        },
    )
}

pub(super) async fn begin_recovery(visit: &Visit) -> Answer {
    visit.require("username", "Enter your username.")?;
    let step = visit.registry.begin_recovery(visit.get("username"), visit.address()).await?;
    let portal = visit.portal.clone();
    // Not waited for, as the wait would show that the account exists.
    step.mail.into_iter().for_each(|mail| {
        let portal = portal.clone();
        actix_web::rt::spawn(async move { portal.send(&mail).await });
    });
    Ok(Reply::Go { to: "/code".to_owned(), note: None, token: Some(step.token) })
}

pub(super) async fn sign_out(visit: &Visit) -> Answer {
    visit.registry.sign_out(&visit.signed_in()?.1).await?;
    Ok(Reply::Go {
        to: "/".to_owned(),
        note: Some("You have signed out.".to_owned()),
        token: Some(random_secret()?),
    })
}
