//! A person's own account.

use maud::{Markup, html};
use nrd_registry::accounts::{Duty, TERMS};
use nrd_registry::{Account, Error, Role};

use crate::reply::{Answer, done, go, page};
use crate::standing::Standing;
use crate::ui::{Form, facts, roles_sent};
use crate::visit::Visit;

pub(super) async fn details(visit: &Visit) -> Answer {
    let me = visit.me()?;
    let roles = html! {
        (Role::list(&me.roles))
        @if me.has(Role::SuperUser) {
            ". "
            a href="/me/roles" { "Change your roles" }
        }
    };
    let password = html! {
        "Expires on " (visit.zone().date(visit.registry.password_expiry(me))) ". "
        a href="/me/password" { "Change your password" }
    };
    let question = html! {
        (me.question().unwrap_or_default()) " "
        a href="/me/question" { "Change your question" }
    };
    page(
        "Your account",
        html! {
            (facts([("Roles", roles), ("Password", password), ("Security question", question)]))
            h2 { "Your details" }
            (visit.editing(&standing_of(me)).form("/me", "Save", |form| html! {
                (form.text("username", "Username").value(&me.username).autocomplete("username"))
                (form.text("full_name", "Full name").value(&me.full_name).autocomplete("name"))
                (form.email("Email address")
                    .value(&me.email)
                    .autocomplete("email")
                    .hint("Your sign-in codes go here."))
                (current_password(form))
            }))
        },
    )
}

pub(super) async fn change_details(visit: &Visit) -> Answer {
    let details = visit.each(["username", "full_name", "email"]);
    visit.registry.change_own_details(visit.me()?, visit.get("current_password"), details).await?;
    done("/me", "Your details have been saved.")
}

pub(super) async fn password_form(visit: &Visit) -> Answer {
    let (me, sign_in) = visit.signed_in()?;
    let reason = match visit.registry.duty(me, sign_in) {
        Some(Duty::FirstPassword) => Some("Your password was set for you. Choose your own to go on."),
        Some(Duty::ExpiredPassword) => Some("Your password has expired. Choose a new one to go on."),
        Some(Duty::ForgottenPassword) => Some("Choose a new password to go on."),
        _ => None,
    };
    page(
        "Change your password",
        html! {
            @if let Some(reason) = reason {
                p { (reason) }
            }
            (visit.form("/me/password", "Change password", |form| html! {
                @if reason.is_none() {
                    (current_password(form))
                }
                (form.new_password())
            }))
            @if reason.is_some() {
                (visit.button("/sign-out", "Cancel and sign out", "quiet"))
            }
        },
    )
}

pub(super) async fn change_password(visit: &Visit) -> Answer {
    let (me, sign_in) = visit.signed_in()?;
    visit.registry.change_password(me, sign_in, visit.get("current_password"), visit.new_password()?).await?;
    done("/", "Your password has been changed.")
}

pub(super) async fn question_form(visit: &Visit) -> Answer {
    let is_first = visit.me()?.question().is_none();
    let suggested = visit.registry.suggested_question(&visit.me()?.username);
    let button = if is_first { "Accept the terms and save" } else { "Save" };
    page(
        "Set your security question",
        html! {
            p { "If you forget your password, you will need this answer as well as an emailed code." }
            (visit.form("/me/question", button, |form| html! {
                (form.security_question(suggested))
                @if is_first {
                    h2 { "Terms of use" }
                    p { (TERMS) }
                } @else {
                    (current_password(form))
                }
            }))
        },
    )
}

pub(super) async fn change_question(visit: &Visit) -> Answer {
    let [current, question, answer] = visit.each(["current_password", "question", "answer"]);
    visit.registry.change_question(visit.me()?, current, question, answer).await?;
    done("/", "Your security question has been saved.")
}

pub(super) async fn roles_form(visit: &Visit) -> Answer {
    let me = visit.me()?;
    page(
        "Choose your roles",
        html! {
            p {
                "You are your organisation's Super-user. Choose what you will do yourself. Your \
                 choice is recorded, and you can change it."
            }
            (visit.editing(&standing_of(me)).form("/me/roles", "Save", |form| html! {
                (form.roles(&Role::on_offer(me.scope()), &me.roles))
            }))
        },
    )
}

pub(super) async fn choose_roles(visit: &Visit) -> Answer {
    let (me, sign_in) = visit.signed_in()?;
    visit.registry.choose_own_roles(me, sign_in, &roles_sent(visit)?).await?;
    done("/", "Your roles have been saved.")
}

pub(super) async fn dismiss_notice(visit: &Visit) -> Answer {
    visit.registry.dismiss_notice(&visit.signed_in()?.1).await?;
    go("/")
}

pub(super) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    Ok(standing_of(&visit.registry.as_it_is_now(visit.me()?).await?))
}

fn standing_of(me: &Account) -> Standing {
    let roles = Role::list(&me.roles);
    Standing::of([
        ("Username", &me.username),
        ("Full name", &me.full_name),
        ("Email address", &me.email),
        ("Roles", &roles),
    ])
}

fn current_password(form: Form<'_>) -> Markup {
    html! { (form.password("current_password", "Current password", "current-password")) }
}
