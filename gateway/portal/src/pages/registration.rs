//! Invitations: asking for one, sending one, and accepting one.

use maud::{Markup, html};
use nrd_registry::Mail;
use nrd_registry::accounts::TERMS;
use nrd_registry::systems::{Invited, Registration};

use super::own::question_fields;
use crate::reply::{Answer, done, page};
use crate::ui::Form;
use crate::ui::earlier::{codes, when};
use crate::visit::Visit;

/// Each fact's two fields: what it is called, and what it is.
const FACTS: [[&str; 2]; 3] =
    [["fact_name_1", "fact_1"], ["fact_name_2", "fact_2"], ["fact_name_3", "fact_3"]];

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
    visit.registry.request_invitation(visit.each(["name", "address", "person", "email"])).await?;
    done("/", "Your request has been sent to the operator.")
}

pub(super) fn invitation_fields(form: Form<'_>) -> Markup {
    html! {
        (form.text("person", "The person's name"))
        (form.email("Their email address"))
        p {
            "They must give these known facts to register. At least one should be known only to you \
             and to them."
        }
        @for (number, [name, fact]) in (1..).zip(FACTS) {
            div.grid {
                (form.text(name, &format!("What fact {number} is called"))
                    .values((number == 1).then_some("Registration number")))
                (form.text(fact, &format!("Fact {number}{}", if number == 1 { "" } else { " (optional)" })))
            }
        }
    }
}

pub(super) async fn invite(visit: &Visit) -> Answer {
    let facts = FACTS.map(|names| visit.each(names));
    let invitee = visit.each(["person", "email"]);
    let invited = visit.registry.invite(visit.actor()?, visit.parameter(0), invitee, &facts).await?;
    let Invited { invitation, organisation, link_token, code } = invited;
    let link = format!("{}/register/{link_token}", visit.portal.settings.public_url);
    let until = when(invitation.expires_at);
    let opening = format!(
        "You are invited to register {} with the pharmacy gateway, and to become its Super-user.",
        organisation.name
    );
    let closing = format!(
        "You will also need the facts that the operator has agreed with you. \
         The link works until {until} UTC."
    );
    let text = format!(
        "Dear {},\n\n{opening}\n\n{link}\n\nInvitation code: {code}\n\n{closing}\n",
        invitation.person
    );
    let mail = Mail { to: invitation.email.clone(), subject: "Your invitation to register", text };
    let mailed = visit.portal.send(&mail).await;
    page(
        "Invitation",
        html! {
            div.warning {
                p {
                    @if mailed.is_ok() {
                        "It has been emailed to " (invitation.email) ". "
                    } @else {
                        "The email could not be sent. "
                    }
                    "To send it by post, print this page now: it is not shown again."
                }
            }
            div.letter {
                p {
                    (invitation.person)
                    br;
                    (organisation.name)
                    br;
                    (organisation.address)
                }
                p { (opening) }
                (codes([("Link", link.as_str()), ("Invitation code", &code)]))
                p { (closing) }
            }
            p.screen {
                a href={ "/organisations/" (organisation.id) } { "Back to the organisation" }
            }
        },
    )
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
                @for ([_, field], name) in FACTS.into_iter().zip(invitation.fact_names()) {
                    (form.text(field, name))
                }
                h2 { "Your account" }
                (form.text("full_name", "Full name").autocomplete("name"))
                (form.email("Email address").autocomplete("email").hint("Your sign-in codes go here."))
                (form.text("username", "Username").autocomplete("username"))
                (form.new_password())
                (question_fields(form, visit.registry.suggested_question(visit.parameter(0))))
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
    let facts = FACTS.map(|[_, field]| visit.get(field).to_owned()).into();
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
