//! The account control form.

use maud::{Markup, html};
use nrd_policy::text::count;
use nrd_registry::accounts::{ControlForm, FormAction, FormRequest, Ruling, TERMS};
use nrd_registry::{Account, Error, Role};

use crate::notices::Notice;
use crate::reply::{Answer, Crumb, done, page, page_under};
use crate::standing::Standing;
use crate::ui::{
    Cell, Column, Confirmation, List, Tone, cells, column, facts, issued_password, organisation_names,
    roles_sent, warning,
};
use crate::visit::Visit;

const LIST: &str = "/accounts/forms";
const COLUMNS: [Column; 6] = [
    column("Person").sorted("name"),
    column("Username"),
    column("Organisation"),
    column("Request"),
    column("Made").sorted("made").of_times(),
    column("Ruling"),
];

const RULINGS: [(&str, &str); 2] = [("approve", "Approve, and do what it asks"), ("decline", "Decline")];

pub(super) async fn blank(visit: &Visit) -> Answer {
    let roles: Vec<Role> = Role::OF_ORGANISATION
        .into_iter()
        .chain([Role::HelpDesk, Role::PolicyAdmin, Role::Implementer])
        .collect();
    let actions = FormAction::ALL.map(|(_, name)| (name, name));
    let site_hint =
        "If you work for a supplier, leave it empty and give its registered name as your employer.";
    page(
        "Account control form",
        html! {
            p { "A manager of your organisation will approve or decline this request." }
            (visit.form("/request-account", "Send the request", |form| html! {
                (form.radios("action", "What should happen to the account?")
                    .options(actions)
                    .value(FormAction::Activate.name()))
                (form.text("full_name", "Full name").autocomplete("name"))
                (form.text("username", "Username").autocomplete("username"))
                (form.email("Email address").autocomplete("email"))
                (form.text("phone", "Phone number (optional)").autocomplete("tel"))
                (form.text("position", "Position").autocomplete("organization-title"))
                (form.text("employer", "Employer").autocomplete("organization"))
                (form.text("employee_number", "Employee number (optional)"))
                (form.text("site", "ODS code of your pharmacy").hint(site_hint))
                (form.roles(&roles, &[Role::User].into()))
                h2 { "Terms of use" }
                p { (TERMS) }
                (form.tick("terms", "I accept these terms"))
                (form.text("signature", "Type your name as your signature"))
            }))
        },
    )
}

pub(super) async fn send(visit: &Visit) -> Answer {
    let names = [
        "full_name",
        "email",
        "position",
        "employer",
        "employee_number",
        "phone",
        "username",
        "site",
        "signature",
    ];
    let [full_name, email, position, employer, employee_number, phone, username, site, signature] =
        visit.each(names).map(str::to_owned);
    let chosen = FormAction::ALL.into_iter().find(|(_, name)| *name == visit.get("action"));
    let (action, _) = chosen.ok_or_else(|| Error::field("action", "Choose what should happen."))?;
    let roles = roles_sent(visit)?;
    let request = FormRequest {
        full_name,
        email,
        position,
        employer,
        employee_number,
        phone,
        username,
        site,
        action,
        roles,
        signature,
    };
    let managers = visit.registry.send_form_from(visit.address(), &request, visit.sent.has("terms")).await?;
    let sentence = "Somebody has sent an account control form. Check with them before you approve it.";
    visit
        .portal
        .tell(&managers, &Notice { subject: "A control form is waiting", sentence, path: LIST })
        .await;
    done("/", "Your request has been sent. Tell your manager to look out for it.")
}

pub(super) async fn list(visit: &Visit) -> Answer {
    let found = visit.registry.forms_page(visit.me()?, &visit.listing()).await?;
    let name_of = organisation_names(visit, found.rows.iter().map(|form| form.organisation.as_str())).await?;
    let list = List::of(visit, "Forms", &COLUMNS, &found, |form| {
        let state = match &form.ruling {
            None if form.is_set_aside => Cell::tag("Set aside", Tone::Plain),
            None => Cell::tag("Waiting", Tone::Plain),
            Some(ruling) if ruling.approved => Cell::tag("Approved", Tone::Good),
            Some(_) => Cell::tag("Declined", Tone::Bad),
        };
        cells![
            Cell::link(format!("{LIST}/{}", form.id), &form.request.full_name),
            &form.request.username,
            name_of(&form.organisation),
            form.request.action.name(),
            visit.time_cell(Some(form.made_at), ""),
            state,
        ]
    });
    if visit.wants_file() {
        return list.file();
    }
    let set_aside = visit.registry.count_forms(visit.me()?).await?.set_aside;
    page(
        "Account control forms",
        html! {
            (list.searched("A name or username"))
            @if set_aside > 0 {
                h2 { (count(set_aside, "form")) " set aside" }
                p { "Many came from one place. You can still rule on any of them: search for the person's name." }
                (visit.button("/accounts/forms/discard", "Discard those set aside", "quiet"))
            }
        },
    )
}

pub(super) async fn discard_set_aside(visit: &Visit) -> Answer {
    if visit.needs_confirming() {
        return visit.ask(Confirmation {
            parents: &crumbs(),
            title: "Discard every form that is set aside?",
            body: html! {
                p { "Their senders are not told. Anybody who meant theirs must send it again." }
            },
            button: "Yes, discard them",
            can_be_undone: false,
        });
    }
    visit.registry.discard_forms_set_aside(visit.me()?).await?;
    done(LIST, "They have been discarded.")
}

pub(super) async fn show(visit: &Visit) -> Answer {
    let (form, existing) = form_and_account(visit).await?;
    let ControlForm { organisation, request, .. } = &form;
    let asked = [
        ("Organisation", &organisation_names(visit, [organisation.as_str()]).await?(organisation)),
        ("Request", &request.action.name().to_owned()),
        ("Made", &visit.zone().moment(form.made_at)),
        ("Full name", &request.full_name),
        ("Username", &request.username),
        ("Email address", &request.email),
        ("Phone number", &request.phone),
        ("Position", &request.position),
        ("Employer", &request.employer),
        ("Employee number", &request.employee_number),
        ("Site", &request.site),
        ("Roles", &Role::list(&request.roles)),
    ];
    page_under(
        &crumbs(),
        "Account control form",
        html! {
            (facts(asked.into_iter().filter(|(_, value)| !value.is_empty())))
            h2 { "Terms of use" }
            p { (TERMS) }
            @if let Some(time) = form.terms_accepted_at {
                (facts([("Signed", &request.signature), ("Date", &visit.zone().moment(time))]))
            } @else {
                p { "To be accepted at their first sign-in." }
            }
            h2 { "Authorisation" }
            @if let Some(ruling) = &form.ruling {
                (facts([
                    ("Ruling", verdict(ruling)),
                    ("By", &ruling.by),
                    ("Position", &ruling.position),
                    ("Date", &visit.zone().moment(ruling.at)),
                ]))
                p.screen { "Use your browser's Print for a paper copy." }
            } @else {
                (ruling_form(visit, &form, existing.as_ref())?)
            }
        },
    )
}

pub(super) async fn rule(visit: &Visit) -> Answer {
    visit.require("ruling", "Choose approve or decline.")?;
    let approved = visit.get("ruling") == "approve";
    let form = visit.registry.form(visit.me()?, visit.parameter(0)).await?;
    if approved && form.organisation.is_empty() {
        visit.require("for_operator", "The form names no known organisation. Tick this, or decline it.")?;
    }
    let deletes = approved && form.request.action == FormAction::Delete;
    if deletes && visit.needs_confirming() {
        return visit.ask(Confirmation {
            parents: &crumbs(),
            title: &format!("Delete the account {}?", form.request.username),
            body: html! {
                p { "That is what this form asks for. Nobody can sign in to it again." }
            },
            button: "Yes, delete it",
            can_be_undone: false,
        });
    }
    if deletes && !visit.is_confirmed() {
        visit.require("sure", "Confirm that the account is to be deleted.")?;
    }
    let (position, is_staff) = (visit.get("position"), visit.sent.has("operator_staff"));
    match visit.registry.rule_on_form(visit.me()?, &form.id, approved, position, is_staff).await? {
        Some(issued) => issued_password(&issued),
        None => done(&visit.path, "Your ruling has been recorded."),
    }
}

pub(super) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    let (form, existing) = form_and_account(visit).await?;
    Ok(standing_of(&form, existing.as_ref()))
}

fn standing_of(form: &ControlForm, existing: Option<&Account>) -> Standing {
    let ruling = form.ruling.as_ref().map(|ruling| format!("{} by {}", verdict(ruling), ruling.by));
    Standing::of(
        [("Ruling", ruling), ("The account", existing.map(in_words))]
            .map(|(name, value)| (name, value.unwrap_or_default())),
    )
}

fn ruling_form(visit: &Visit, form: &ControlForm, existing: Option<&Account>) -> Result<Markup, Error> {
    let (seen, position) = (standing_of(form, existing), &visit.me()?.position);
    let operators = "This is one of the operator's accounts, whose roles cover every organisation";
    Ok(html! {
        p.screen { "Anybody can send this form. Check with the person before you approve it." }
        @if let Some(account) = existing {
            (warning(format!("That username is {}. Approval changes only that account's status.", in_words(account))))
        }
        (visit.editing(&seen).form(&visit.path, "Sign", |fields| html! {
            (fields.radios("ruling", "Your ruling").options(RULINGS))
            (fields.text("position", "Your position").value(position))
            @if form.organisation.is_empty() {
                (fields.tick("for_operator", operators))
                (fields.tick("operator_staff", "They are employed by the operator"))
            }
        }))
    })
}

async fn form_and_account(visit: &Visit) -> Result<(ControlForm, Option<Account>), Error> {
    let form = visit.registry.form(visit.me()?, visit.parameter(0)).await?;
    let account = visit.registry.account_on_form(visit.me()?, &form).await?;
    Ok((form, account))
}

fn in_words(account: &Account) -> String {
    format!(
        "{} ({}): {}; {}",
        account.full_name,
        account.email,
        Role::list(&account.roles),
        account.status.name()
    )
}

fn verdict(ruling: &Ruling) -> &'static str {
    if ruling.approved { "Approved" } else { "Declined" }
}

fn crumbs() -> [Crumb; 1] {
    [(LIST.to_owned(), "Account control forms".to_owned())]
}
