//! Asking for an invitation, and accepting one.

use maud::html;
use nrd_registry::accounts::TERMS;
use nrd_registry::systems::Registration;

use crate::notices::Notice;
use crate::reply::{Answer, done, page};
use crate::ui::FACT_FIELDS;
use crate::visit::Visit;

pub(super) async fn request_form(visit: &Visit) -> Answer {
    page(
        "Ask for an invitation",
        html! {
            p {
                "The gateway's operator will check with your organisation, and then invite the \
                 person who is to be responsible for its connection."
            }
            (visit.form("/request-invitation", "Send the request", |form| html! {
                (form.text("name", "Organisation").autocomplete("organization"))
                (form.text("address", "Its postal address").autocomplete("street-address"))
                (form.text("person", "Your name").autocomplete("name"))
                (form.email("Your email address").autocomplete("email"))
            }))
        },
    )
}

pub(super) async fn request(visit: &Visit) -> Answer {
    let request = visit.each(["name", "address", "person", "email"]);
    let operators = visit.registry.request_invitation_from(visit.address(), request).await?;
    let notice = Notice {
        subject: "An organisation has asked to be invited",
        sentence: "Somebody has asked for an invitation. Check with the organisation before you send one.",
        path: "/organisations/requests",
    };
    visit.portal.tell(&operators, &notice).await;
    done("/", "Your request has been sent to the operator.")
}

pub(super) async fn form(visit: &Visit) -> Answer {
    let invitation = visit.registry.invitation(visit.parameter(0)).await?;
    page(
        "Register your organisation",
        html! {
            p {
                "You will become its Super-user: the one person who is responsible for its \
                 connection to the gateway."
            }
            (visit.form(&visit.path, "Register", |form| html! {
                h2 { "Your invitation" }
                (form.text("code", "Invitation code"))
                @for ([_, field], name) in FACT_FIELDS.into_iter().zip(invitation.fact_names()) {
                    (form.text(field, name))
                }
                h2 { "Your account" }
                (form.text("full_name", "Full name").autocomplete("name"))
                (form.email("Email address").autocomplete("email").hint("Your sign-in codes go here."))
                (form.text("username", "Username").autocomplete("username"))
                (form.new_password())
                (form.security_question(visit.registry.suggested_question(visit.parameter(0))))
                h2 { "Terms of use" }
                p { (TERMS) }
                (form.tick("terms", "I accept these terms"))
            }))
        },
    )
}

pub(super) async fn lapsed(_: &Visit) -> Answer {
    page(
        "This invitation cannot be used",
        html! {
            p {
                "It has expired, or has been used or replaced. "
                a href="/request-invitation" { "Ask for another" }
                "."
            }
        },
    )
}

pub(super) async fn form_or_lapsed(visit: &Visit) -> Answer {
    if let Ok(form) = form(visit).await { Ok(form) } else { lapsed(visit).await }
}

pub(super) async fn register(visit: &Visit) -> Answer {
    visit.require("terms", "You must accept the terms.")?;
    let [code, username, full_name, email, question, answer] =
        visit.each(["code", "username", "full_name", "email", "question", "answer"]).map(str::to_owned);
    let facts = FACT_FIELDS.map(|[_, field]| visit.get(field).to_owned()).into();
    let password = visit.new_password()?.to_owned();
    let form = Registration {
        link_token: visit.parameter(0).to_owned(),
        code,
        facts,
        username,
        full_name,
        email,
        password,
        question,
        answer,
    };
    visit.registry.register(&form, visit.address()).await?;
    done("/", "Your organisation is registered. Sign in to choose your roles.")
}
