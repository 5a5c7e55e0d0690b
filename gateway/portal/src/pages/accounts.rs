//! Other people's accounts.

use std::collections::{BTreeSet, HashMap};

use maud::{Markup, html};
use nrd_policy::text::joined;
use nrd_registry::accounts::{Details, Issued, Status};
use nrd_registry::{Account, Error, Role};

use crate::reply::{Answer, done, page};
use crate::ui::Form;
use crate::ui::earlier::{codes, facts, link, row, table, tag, when};
use crate::visit::Visit;

const STATUSES: [(Status, &str); 4] = [
    (Status::Active, "Active: can sign in"),
    (Status::Locked, "Locked: cannot sign in for now"),
    (Status::Deactivated, "Deactivated: has left their role"),
    (Status::Deleted, "Deleted: for good, though their history stays"),
];

pub(super) async fn list(visit: &Visit) -> Answer {
    let me = visit.me()?;
    let found = visit.registry.accounts_page(me, &visit.listing()).await?;
    let names = organisation_names(visit, found.rows.iter().map(Account::scope)).await?;
    let waiting = visit.registry.count_forms(me).await?.waiting;
    let employer = |account: &Account| names.get(account.scope()).cloned().unwrap_or_default();
    let rows = found.rows.iter().map(|account| {
        let name = link(format!("/accounts/{}", account.id), &account.username);
        row![
            name,
            account.full_name,
            employer(account),
            Role::list(&account.roles),
            status_tag(account.status)
        ]
    });
    page(
        "Accounts",
        html! {
            a.button href="/accounts/new/own" { "Add an account" }
            p {
                a href="/accounts/forms" { "Account control forms" }
                ": " (waiting) " waiting."
            }
            (visit.search_box(&found))
            (table("Accounts", &["Username", "Name", "Organisation", "Roles", "Status"], rows))
            (visit.page_links(&found))
        },
    )
}

pub(super) async fn blank(visit: &Visit) -> Answer {
    let scope = scope(visit)?;
    let name = organisation_names(visit, [scope]).await?.remove(scope).ok_or(Error::Forbidden)?;
    page(
        "Add an account",
        html! {
            p { "Organisation: " (name) }
            (visit.form(&visit.path, "Add the account", |form| html! {
                (detail_fields(form, scope, &Details::default()))
                (initial_password(form))
            }))
        },
    )
}

pub(super) async fn create(visit: &Visit) -> Answer {
    let me = visit.me()?;
    let scope = scope(visit)?;
    let details = details_sent(visit)?;
    let issued = visit.registry.create_account(me, scope, &details, visit.get("new_password")).await?;
    show_issued(&issued)
}

pub(super) async fn show(visit: &Visit) -> Answer {
    let account = visit.registry.account(visit.me()?, visit.parameter(0)).await?;
    let Account { username, full_name, email, roles, sites, operator_staff, on_leave, .. } = account.clone();
    let details = Details { username, full_name, email, roles, sites, operator_staff, on_leave };
    let action = |name: &str| format!("/accounts/{}/{name}", account.id);
    let last_sign_in = account.last_sign_in.map_or_else(|| "Never".to_owned(), when);
    let statuses = STATUSES.map(|(status, text)| (status.name(), text));
    page(
        &account.full_name,
        html! {
            (facts([
                ("Username", html! { (account.username) }),
                ("Status", status_tag(account.status)),
                ("Roles", html! { (Role::list(&account.roles)) }),
                ("Added", html! { (when(account.created_at)) }),
                ("Last signed in", html! { (last_sign_in) }),
            ]))
            @if visit.me()?.manages(&account) {
                h2 { "Details" }
                p { "A change of roles, sites or address signs them out." }
                (visit.form(
                    &action("details"),
                    "Save details",
                    |form| detail_fields(form, account.scope(), &details),
                ))
                h2 { "Password and security question" }
                (visit.form(&action("password"), "Reset the password", initial_password))
                p { "If you clear their question, they set another when they next sign in." }
                (visit.button(&action("question"), "Clear the question", "quiet"))
                h2 { "Status" }
                (visit.form(&action("status"), "Change status", |form| html! {
                    (form.radios("status", "Make this account").options(statuses).value(account.status.name()))
                    (form.tick("sure", "I understand that deleting cannot be undone"))
                }))
            } @else {
                p { "You cannot change this account." }
            }
        },
    )
}

pub(super) async fn amend(visit: &Visit) -> Answer {
    visit.registry.amend_account(visit.me()?, visit.parameter(0), &details_sent(visit)?).await?;
    back(visit, "The details have been saved.")
}

pub(super) async fn reset_password(visit: &Visit) -> Answer {
    let password = visit.get("new_password");
    let issued = visit.registry.reset_password(visit.actor()?, visit.parameter(0), password).await?;
    show_issued(&issued)
}

pub(super) async fn reset_question(visit: &Visit) -> Answer {
    visit.registry.reset_question(visit.me()?, visit.parameter(0)).await?;
    back(visit, "The security question has been cleared.")
}

pub(super) async fn set_status(visit: &Visit) -> Answer {
    let chosen = STATUSES.into_iter().find(|(status, _)| status.name() == visit.get("status"));
    let (status, _) = chosen.ok_or_else(|| Error::field("status", "Choose a status."))?;
    if status == Status::Deleted {
        visit.require("sure", "Tick this to delete the account.")?;
    }
    visit.registry.set_status(visit.actor()?, visit.parameter(0), status).await?;
    back(visit, &format!("The account is now {}.", status.name().to_lowercase()))
}

pub(super) fn show_issued(Issued { account, password }: &Issued) -> Answer {
    page(
        format!("Sign-in details for {}", account.full_name),
        html! {
            div.warning {
                p {
                    "The password is shown only now. Give it to them in person or by phone, and not by email."
                }
            }
            (codes([("Username", account.username.as_str()), ("Initial password", password)]))
            p { "They must change it when they first sign in." }
            p {
                a href={ "/accounts/" (account.id) } { "Go to their account" }
            }
        },
    )
}

/// By ID. The operator's own accounts have the empty one.
pub(super) async fn organisation_names<'a>(
    visit: &Visit,
    ids: impl IntoIterator<Item = &'a str>,
) -> Result<HashMap<String, String>, Error> {
    let mut names = visit.registry.organisation_names(visit.me()?, &Vec::from_iter(ids)).await?;
    names.insert(String::new(), "The operator".to_owned());
    Ok(names)
}

pub(super) fn role_choices(form: Form<'_>, on_offer: &[Role], held: &BTreeSet<Role>) -> Markup {
    let purpose = |role: Role| match role {
        Role::Implementer => "manages all accounts and organisations",
        Role::PolicyAdmin => "proposes policy changes, and approves those of another",
        Role::Auditor => "searches the audit trail, which names patients",
        Role::Administrator | Role::SuperUser => "manages the organisation's accounts",
        Role::CredentialsManager => "issues and revokes its systems' credentials",
        Role::Developer => "downloads the SDK",
        Role::ValidationUser => "uses the emergency form for packs",
        Role::HelpDesk => "finds refused calls and sees why, with nothing about patients",
        Role::User => "reads the User Access Report",
    };
    let options = on_offer.iter().map(|role| (role.name(), format!("{}: {}", role.name(), purpose(*role))));
    html! { (form.ticks("roles", "Roles").options(options).values(held.iter().map(|role| role.name()))) }
}

pub(super) fn roles_sent(visit: &Visit) -> Result<BTreeSet<Role>, Error> {
    visit
        .sent
        .all("roles")
        .map(|name| Role::named(name).ok_or_else(|| Error::field("roles", "Choose from these roles.")))
        .collect()
}

fn status_tag(status: Status) -> Markup {
    let tone = match status {
        Status::Active => "good",
        Status::Locked => "bad",
        Status::Deactivated | Status::Deleted => "plain",
    };
    tag(status.name(), tone)
}

/// The organisation that the path names, if it is one that the visitor manages.
fn scope(visit: &Visit) -> Result<&str, Error> {
    if visit.parameter(0) == "own" { visit.me().map(Account::scope) } else { Ok(visit.parameter(0)) }
}

fn detail_fields(form: Form<'_>, scope: &str, details: &Details) -> Markup {
    let staff_label = "They are employed by the operator, and not by a partner or contractor";
    let sites_hint = "ODS codes, with spaces between; empty for all. They do not limit what is done \
                      as an Administrator, or as a supplier.";
    html! {
        (form.text("full_name", "Full name").value(&details.full_name))
        (form.text("username", "Username").value(&details.username))
        (form.email("Email address").value(&details.email).hint("Their sign-in codes go here."))
        @if scope.is_empty() {
            (role_choices(form, &Role::OF_OPERATOR, &details.roles))
            (form.tick("operator_staff", staff_label).ticked(details.operator_staff))
        } @else {
            (role_choices(form, &Role::OF_ORGANISATION, &details.roles))
            (form.text("sites", "Sites").value(joined(&details.sites, " ")).hint(sites_hint))
        }
        (form.tick("on_leave", "They are on approved leave").ticked(details.on_leave))
    }
}

fn initial_password(form: Form<'_>) -> Markup {
    html! {
        (form.password("new_password", "Initial password (optional)", "new-password")
            .hint("Leave it empty to have one made."))
    }
}

fn details_sent(visit: &Visit) -> Result<Details, Error> {
    let [username, full_name, email] = visit.each(["username", "full_name", "email"]).map(str::to_owned);
    let codes = visit.get("sites").split([' ', ',', ';']).filter(|code| !code.is_empty());
    let sites = codes
        .map(|code| code.parse().map_err(|_| Error::field("sites", format!("{code} is not an ODS code."))))
        .collect::<Result<_, _>>()?;
    Ok(Details {
        username,
        full_name,
        email,
        sites,
        roles: roles_sent(visit)?,
        operator_staff: visit.sent.has("operator_staff"),
        on_leave: visit.sent.has("on_leave"),
    })
}

fn back(visit: &Visit, note: &str) -> Answer {
    done(format!("/accounts/{}", visit.parameter(0)), note)
}
