//! The account control form.

use maud::html;
use nrd_registry::accounts::{ControlForm, FormAction, FormRequest, TERMS};
use nrd_registry::{Error, Role};

use super::accounts::{organisation_names, role_choices, roles_sent, show_issued};
use crate::reply::{Answer, done, page};
use crate::ui::earlier::{facts, link, row, table, tag, when};
use crate::visit::Visit;

const RULINGS: [(&str, &str); 2] = [("approve", "Approve, and do what it asks"), ("decline", "Decline")];

pub(super) async fn blank(visit: &Visit) -> Answer {
    let roles: Vec<Role> =
        Role::OF_ORGANISATION.into_iter().chain([Role::PolicyAdmin, Role::Implementer]).collect();
    let actions = FormAction::ALL.map(|(_, name)| (name, name));
    let site_hint =
        "If you work for a supplier, leave it empty and give its registered name as your employer.";
    page(
        "Account control form",
        html! {
            p { "A manager of your organisation will approve or decline this request." }
            (visit.form("/request-account", "Send the request", |form| html! {
                (form.radios("action", "What should happen to the account?").options(actions)
                    .value(FormAction::Activate.name()))
                (form.text("full_name", "Full name").autocomplete("name"))
                (form.text("username", "Username").autocomplete("username"))
                (form.email("Email address").autocomplete("email"))
                (form.text("phone", "Phone number (optional)").autocomplete("tel"))
                (form.text("position", "Position").autocomplete("organization-title"))
                (form.text("employer", "Employer").autocomplete("organization"))
                (form.text("employee_number", "Employee number (optional)"))
                (form.text("site", "ODS code of your pharmacy").hint(site_hint))
                (role_choices(form, &roles, &[Role::User].into()))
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
    visit.registry.send_form(&request, visit.sent.has("terms")).await?;
    done("/", "Your request has been sent. Tell your manager to look out for it.")
}

pub(super) async fn list(visit: &Visit) -> Answer {
    let found = visit.registry.forms_page(visit.me()?, &visit.listing()).await?;
    let rows = found.rows.iter().map(|ControlForm { id, made_at, request, ruling, .. }| {
        let state = match ruling {
            None => tag("Waiting", "plain"),
            Some(ruling) if ruling.approved => tag("Approved", "good"),
            Some(_) => tag("Declined", "bad"),
        };
        row![
            link(format!("/accounts/forms/{id}"), &request.full_name),
            request.action.name(),
            when(*made_at),
            state
        ]
    });
    page(
        "Account control forms",
        html! {
            (visit.search_box(&found))
            (table("Forms", &["Person", "Request", "Made", "Ruling"], rows))
            (visit.page_links(&found))
        },
    )
}

pub(super) async fn show(visit: &Visit) -> Answer {
    let form = visit.registry.form(visit.me()?, visit.parameter(0)).await?;
    let existing = visit.registry.account_on_form(visit.me()?, &form).await?;
    let ControlForm { organisation, made_at, request, terms_accepted_at, ruling, .. } = form;
    let asked = [
        (
            "Organisation",
            organisation_names(visit, [organisation.as_str()])
                .await?
                .remove(&organisation)
                .unwrap_or_default(),
        ),
        ("Request", request.action.name().to_owned()),
        ("Made", when(made_at)),
        ("Full name", request.full_name),
        ("Username", request.username),
        ("Email address", request.email),
        ("Phone number", request.phone),
        ("Position", request.position),
        ("Employer", request.employer),
        ("Employee number", request.employee_number),
        ("Site", request.site),
        ("Roles", Role::list(&request.roles)),
    ];
    page(
        "Account control form",
        html! {
            (facts(asked.into_iter().filter(|(_, value)| !value.is_empty())))
            h2 { "Terms of use" }
            p { (TERMS) }
            @match terms_accepted_at {
                Some(time) => (facts([("Signed", request.signature), ("Date", when(time))])),
                None => p { "To be accepted at their first sign-in." },
            }
            h2 { "Authorisation" }
            @match ruling {
                Some(ruling) => {
                    (facts([
                        ("Ruling", if ruling.approved { "Approved" } else { "Declined" }),
                        ("By", &ruling.by),
                        ("Position", &ruling.position),
                        ("Date", &when(ruling.at)),
                    ]))
                    p.screen { "Use your browser's Print for a paper copy." }
                }
                None => {
                    p.screen { "Anybody can send this form. Check with the person before you approve it." }
                    @if let Some(account) = existing {
                        div.warning {
                            p {
                                "That username is " (account.full_name) " (" (account.email) "): "
                                (Role::list(&account.roles)) "; " (account.status.name()) ". "
                                "Approval changes only that account's status."
                            }
                        }
                    }
                    (visit.form(&visit.path, "Sign", |form| html! {
                        (form.radios("ruling", "Your ruling").options(RULINGS))
                        (form.text("position", "Your position"))
                        @if organisation.is_empty() {
                            (form.tick(
                                "for_operator",
                                "This is one of the operator's accounts, whose roles cover every \
                                 organisation",
                            ))
                            (form.tick("operator_staff", "They are employed by the operator"))
                        }
                        @if request.action == FormAction::Delete {
                            (form.tick("sure", "I understand that deleting cannot be undone"))
                        }
                    }))
                }
            }
        },
    )
}

pub(super) async fn rule(visit: &Visit) -> Answer {
    visit.require("ruling", "Choose approve or decline.")?;
    let approved = visit.get("ruling") == "approve";
    let is_staff = visit.sent.has("operator_staff");
    let form = visit.registry.form(visit.me()?, visit.parameter(0)).await?;
    if approved && form.organisation.is_empty() {
        visit.require("for_operator", "The form names no known organisation. Tick this, or decline it.")?;
    }
    if approved && form.request.action == FormAction::Delete {
        visit.require("sure", "Tick this to delete the account.")?;
    }
    let position = visit.get("position");
    let issued =
        visit.registry.rule_on_form(visit.me()?, visit.parameter(0), approved, position, is_staff).await?;
    match issued {
        Some(issued) => show_issued(&issued),
        None => done(&visit.path, "Your ruling has been recorded."),
    }
}
