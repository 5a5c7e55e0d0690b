//! What the pages about accounts have in common.

use std::collections::{BTreeSet, HashMap};

use maud::{Markup, html};
use nrd_registry::accounts::{Issued, QUESTIONS, Status};
use nrd_registry::{Error, Role};

use super::{Cell, Form, Tone, codes, shown_briefly, tabs};
use crate::reply::{Answer, result};
use crate::visit::Visit;

impl Form<'_> {
    /// The field that [`roles_sent`] reads.
    pub(crate) fn roles(self, on_offer: &[Role], held: &BTreeSet<Role>) -> Markup {
        let options =
            on_offer.iter().map(|role| (role.name(), format!("{}: {}", role.name(), purpose(*role))));
        html! {
            (self.ticks("roles", "Roles").options(options).values(held.iter().map(|role| role.name())))
        }
    }

    pub(crate) fn security_question(self, suggested: usize) -> Markup {
        let options = QUESTIONS.map(|question| (question, question));
        html! {
            (self.select("question", "Security question").options(options).values(QUESTIONS.get(suggested)))
            (self.text("answer", "Answer"))
        }
    }
}

pub(crate) fn roles_sent(visit: &Visit) -> Result<BTreeSet<Role>, Error> {
    let named =
        |name: &str| Role::named(name).ok_or_else(|| Error::field("roles", "Choose from these roles."));
    visit.sent.all("roles").map(named).collect()
}

pub(crate) fn status_cell(status: Status) -> Cell {
    let tone = match status {
        Status::Active => Tone::Good,
        Status::Locked => Tone::Bad,
        Status::Deactivated | Status::Deleted => Tone::Plain,
    };
    Cell::tag(status.name(), tone)
}

pub(crate) fn issued_password(Issued { account, password }: &Issued) -> Answer {
    result(
        &[("/accounts".to_owned(), "Accounts".to_owned())],
        format!("Sign-in details for {}", account.full_name),
        html! {
            (shown_briefly("Give them the password in person or by phone, and not by email."))
            (codes([("Username", account.username.as_str()), ("Initial password", password)]))
            p { "They must change it when they first sign in." }
            p {
                a href={ "/accounts/" (account.id) } { "Go to their account" }
            }
        },
    )
}

/// Only a manager has more than one report.
pub(crate) fn report_tabs(visit: &Visit) -> Markup {
    let reports = [
        ("/reports", "User access"),
        ("/reports/log", "Administrators' log"),
        ("/reports/review", "Quarterly review"),
    ];
    html! {
        @if visit.me().is_ok_and(|me| me.is_manager()) {
            (tabs("Reports", reports.map(|(path, name)| (path.to_owned(), name, path == visit.path))))
        }
    }
}

/// Gives the name for an ID. The operator's own accounts have the empty one.
pub(crate) async fn organisation_names<'a>(
    visit: &Visit,
    ids: impl IntoIterator<Item = &'a str>,
) -> Result<impl Fn(&str) -> String, Error> {
    let mut names: HashMap<String, String> =
        visit.registry.organisation_names(visit.me()?, &Vec::from_iter(ids)).await?;
    names.insert(String::new(), "The operator".to_owned());
    Ok(move |id: &str| names.get(id).cloned().unwrap_or_default())
}

fn purpose(role: Role) -> &'static str {
    match role {
        Role::Implementer => "manages all accounts and organisations",
        Role::PolicyAdmin => "proposes policy changes, and approves those of another",
        Role::Auditor => "searches the audit trail, which names patients",
        Role::HelpDesk => "finds refused calls and sees why, with nothing about patients",
        Role::Administrator | Role::SuperUser => "manages the organisation's accounts",
        Role::CredentialsManager => "issues and revokes its systems' credentials",
        Role::Developer => "downloads the SDK",
        Role::ValidationUser => "uses the emergency form for packs",
        Role::User => "reads the User Access Report",
    }
}
