//! Other people's accounts.

use maud::{Markup, html};
use nrd_policy::text::joined;
use nrd_registry::accounts::{Details, Particulars, Status};
use nrd_registry::{Account, Error, Role};

use crate::reply::{Answer, Crumb, done, page, page_under};
use crate::standing::Standing;
use crate::ui::{
    Cell, Column, Confirmation, Form, List, action_link, cells, column, facts, issued_password, link,
    organisation_names, roles_sent, status_cell,
};
use crate::visit::Visit;

const STATUSES: [(Status, &str); 4] = [
    (Status::Active, "Active: can sign in"),
    (Status::Locked, "Locked: cannot sign in for now"),
    (Status::Deactivated, "Deactivated: has left their role"),
    (Status::Deleted, "Deleted: for good, though their history stays"),
];
const COLUMNS: [Column; 7] = [
    column("Username").sorted("username"),
    column("Name").sorted("name"),
    column("Email address"),
    column("Organisation").sorted("organisation"),
    column("Roles"),
    column("Status").sorted("status"),
    column("Last signed in").sorted("last_sign_in").of_times(),
];

pub(super) async fn list(visit: &Visit) -> Answer {
    let me = visit.me()?;
    let found = visit.registry.accounts_page(me, &visit.listing()).await?;
    let name_of = organisation_names(visit, found.rows.iter().map(Account::scope)).await?;
    let list = List::of(visit, "Accounts", &COLUMNS, &found, |account| {
        cells![
            Cell::link(path_of(account), &account.username),
            &account.full_name,
            &account.email,
            name_of(account.scope()),
            Role::list(&account.roles),
            status_cell(account.status),
            visit.time_cell(account.last_sign_in, "Never"),
        ]
    });
    if visit.wants_file() {
        return list.file();
    }
    let waiting = visit.registry.count_forms(me).await?.waiting;
    page(
        "Accounts",
        html! {
            (action_link("/accounts/new/own", "Add an account"))
            p { (link("/accounts/forms", "Account control forms")) ": " (waiting) " waiting." }
            (list.searched("A name, email address, organisation or status"))
        },
    )
}

pub(super) async fn blank(visit: &Visit) -> Answer {
    let scope = scope(visit)?;
    let name = Some(organisation_names(visit, [scope]).await?(scope)).filter(|name| !name.is_empty());
    let details = Details::default();
    page(
        "Add an account",
        html! {
            p {
                "Organisation: " (name.ok_or(Error::Forbidden)?) ". "
                @if scope.is_empty() {
                    "To add one to a pharmacy or a supplier, start from " (link("/organisations", "its own page")) "."
                }
            }
            (visit.plain_forms().restored_by_back().form(&visit.path, "Add the account", |form| html! {
                (detail_fields(form, scope, &details, ""))
                (initial_password(form))
            }))
        },
    )
}

pub(super) async fn create(visit: &Visit) -> Answer {
    let (me, scope, details) = (visit.me()?, scope(visit)?, details_sent(visit)?);
    let particulars = Particulars { details: &details, position: visit.sent.all("position").next() };
    issued_password(&visit.registry.create_account(me, scope, particulars, visit.get("new_password")).await?)
}

pub(super) async fn show(visit: &Visit) -> Answer {
    let account = account(visit).await?;
    let Account { username, full_name, email, roles, sites, operator_staff, on_leave, .. } = account.clone();
    let details = Details { username, full_name, email, roles, sites, operator_staff, on_leave };
    let (path, seen) = (path_of(&account), standing_of(visit, &account));
    let organisation = organisation_names(visit, [account.scope()]).await?(account.scope());
    page(
        &account.full_name,
        html! {
            (facts([
                ("Username", Cell::from(&account.username)),
                ("Organisation", organisation.into()),
                ("Status", status_cell(account.status)),
                ("Roles", Role::list(&account.roles).into()),
                ("Added", visit.time_cell(Some(account.created_at), "")),
                ("Last signed in", visit.time_cell(account.last_sign_in, "Never")),
            ]))
            @if visit.me()?.manages(&account) {
                (action_link(format!("{path}/status"), "Unlock, lock, deactivate or delete it"))
                (action_link(format!("{path}/password"), "Reset their password or security question"))
                h2 { "Details" }
                p { "A change of roles, sites or address signs them out." }
                (visit.editing(&seen).form(&format!("{path}/details"), "Save details", |form| html! {
                    (detail_fields(form, account.scope(), &details, &account.position))
                }))
            } @else {
                p { "You cannot change this account." }
            }
        },
    )
}

pub(super) async fn amend(visit: &Visit) -> Answer {
    let details = details_sent(visit)?;
    let particulars = Particulars { details: &details, position: visit.sent.all("position").next() };
    visit.registry.amend_account(visit.me()?, visit.parameter(0), particulars).await?;
    back(visit, "The details have been saved.")
}

pub(super) async fn password_form(visit: &Visit) -> Answer {
    let account = managed(visit).await?;
    let (path, seen) = (path_of(&account), standing_of(visit, &account));
    page_under(
        &crumbs(&account),
        "Reset their password",
        html! {
            p { "This signs them out. They must change it when they next sign in." }
            (visit.editing(&seen).form(&format!("{path}/password"), "Reset the password", initial_password))
            h2 { "Security question" }
            p { "If you clear their question, they set another when they next sign in." }
            (visit.editing(&seen).button(&format!("{path}/question"), "Clear the question", "quiet"))
        },
    )
}

pub(super) async fn reset_password(visit: &Visit) -> Answer {
    let password = visit.get("new_password");
    issued_password(&visit.registry.reset_password(visit.actor()?, visit.parameter(0), password).await?)
}

pub(super) async fn reset_question(visit: &Visit) -> Answer {
    visit.registry.reset_question(visit.me()?, visit.parameter(0)).await?;
    back(visit, "The security question has been cleared.")
}

pub(super) async fn status_form(visit: &Visit) -> Answer {
    let account = managed(visit).await?;
    let statuses = STATUSES.map(|(status, text)| (status.name(), text));
    page_under(
        &crumbs(&account),
        "Change the account's status",
        visit.editing(&standing_of(visit, &account)).form(&visit.path, "Change status", |form| {
            html! {
                (form.radios("status", "Make this account").options(statuses).value(account.status.name()))
            }
        }),
    )
}

pub(super) async fn set_status(visit: &Visit) -> Answer {
    let chosen = Status::ALL.into_iter().find(|status| status.name() == visit.get("status"));
    let status = chosen.ok_or_else(|| Error::field("status", "Choose a status."))?;
    if status == Status::Deleted && visit.needs_confirming() {
        let account = managed(visit).await?;
        return visit.ask(Confirmation {
            parents: &crumbs(&account),
            title: &format!("Delete the account of {}?", account.full_name),
            body: html! {
                p { "Nobody can sign in as " (account.username) " again. If they may come back, deactivate it instead." }
            },
            button: "Yes, delete it",
            can_be_undone: false,
        });
    }
    if status == Status::Deleted && !visit.is_confirmed() {
        visit.require("sure", "Confirm that the account is to be deleted.")?;
    }
    visit.registry.set_status(visit.actor()?, visit.parameter(0), status).await?;
    back(visit, &format!("The account is now {}.", status.name().to_lowercase()))
}

pub(super) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    Ok(standing_of(visit, &account(visit).await?))
}

fn standing_of(visit: &Visit, account: &Account) -> Standing {
    let yes_or_no = |is_so: bool| if is_so { "Yes" } else { "No" }.to_owned();
    let standing = Standing::of([
        ("Username", account.username.clone()),
        ("Full name", account.full_name.clone()),
        ("Email address", account.email.clone()),
        ("Position", account.position.clone()),
        ("Roles", Role::list(&account.roles)),
        ("Sites", joined(&account.sites, " ")),
        ("The operator's staff", yes_or_no(account.operator_staff)),
        ("On leave", yes_or_no(account.on_leave)),
        ("Status", account.status.name().to_owned()),
        ("Password set", visit.zone().to_the_second(account.password.set_at)),
        ("Has a security question", yes_or_no(account.question().is_some())),
    ]);
    standing.marked(account.password.set_at)
}

async fn account(visit: &Visit) -> Result<Account, Error> {
    visit.registry.account(visit.me()?, visit.parameter(0)).await
}

async fn managed(visit: &Visit) -> Result<Account, Error> {
    let account = account(visit).await?;
    if visit.me()?.manages(&account) { Ok(account) } else { Err(Error::Forbidden) }
}

/// The organisation that the path names.
fn scope(visit: &Visit) -> Result<&str, Error> {
    if visit.parameter(0) == "own" { visit.me().map(Account::scope) } else { Ok(visit.parameter(0)) }
}

fn detail_fields(form: Form<'_>, scope: &str, details: &Details, position: &str) -> Markup {
    let staff_label = "They are employed by the operator, and not by a partner or contractor";
    let sites_hint = "ODS codes, with spaces between; empty for all. They do not limit what is done \
                      as an Administrator, or as a supplier.";
    html! {
        (form.text("full_name", "Full name").value(&details.full_name))
        (form.text("username", "Username").value(&details.username))
        (form.email("Email address").value(&details.email).hint("Their sign-in codes go here."))
        (form.text("position", "Position (optional)").value(position))
        (form.roles(&Role::on_offer(scope), &details.roles))
        @if scope.is_empty() {
            (form.tick("operator_staff", staff_label).ticked(details.operator_staff))
        } @else {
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

fn path_of(account: &Account) -> String {
    format!("/accounts/{}", account.id)
}

fn crumbs(account: &Account) -> [Crumb; 1] {
    [(path_of(account), account.full_name.clone())]
}

fn back(visit: &Visit, note: &str) -> Answer {
    done(format!("/accounts/{}", visit.parameter(0)), note)
}
