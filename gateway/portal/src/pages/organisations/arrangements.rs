//! An organisation's supplier, its Super-user and its non-disclosure agreement.

use maud::html;
use nrd_registry::accounts::Status;
use nrd_registry::systems::Overview;
use nrd_registry::{Error, Role};

use super::parts::{back, crumbs, overview, super_user};
use crate::reply::{Answer, page_under};
use crate::standing::Standing;
use crate::ui::Confirmation;
use crate::visit::Visit;

pub(crate) async fn nda_form(visit: &Visit) -> Answer {
    let overview = overview(visit).await?;
    let reference = overview.organisation.nda.as_ref().map(|(reference, _)| reference);
    page_under(
        &crumbs(&overview),
        "Non-disclosure agreement",
        html! {
            p { "Developers need one to download the SDK." }
            (visit.editing(&standing_of(&overview)).form(&visit.path, "Record the NDA", |form| html! {
                (form.text("nda", "Its reference").values(reference).hint("Leave it empty to withdraw it."))
            }))
        },
    )
}

pub(crate) async fn record_nda(visit: &Visit) -> Answer {
    visit.registry.record_nda(visit.actor()?, visit.parameter(0), visit.get("nda")).await?;
    back(visit, "That has been recorded.")
}

pub(crate) async fn supplier_form(visit: &Visit) -> Answer {
    let overview = overview(visit).await?;
    page_under(
        &crumbs(&overview),
        "Supplier",
        html! {
            p { "A supplier's Credentials Managers can act for all of the organisation's sites." }
            (visit.editing(&standing_of(&overview)).form(&visit.path, "Save the supplier", |form| html! {
                (form.text("supplier", "The supplier's registered name")
                    .values(&overview.supplier)
                    .hint("Leave it empty for none."))
            }))
        },
    )
}

pub(crate) async fn set_supplier(visit: &Visit) -> Answer {
    let (overview, chosen) = (overview(visit).await?, visit.get("supplier").trim());
    let leaving = overview.supplier.as_ref().filter(|name| name.to_lowercase() != chosen.to_lowercase());
    if let Some(name) = leaving.filter(|_| visit.needs_confirming()) {
        return visit.ask(Confirmation {
            parents: &crumbs(&overview),
            title: &format!("Stop {name} being the supplier?"),
            body: html! {
                p { "Every credential, login and certificate that it was issued for these sites is revoked at once." }
                p { "The supplier will be: " (if chosen.is_empty() { "none" } else { chosen }) "." }
            },
            button: "Yes, change the supplier",
            can_be_undone: false,
        });
    }
    visit.registry.set_supplier(visit.me()?, visit.parameter(0), chosen).await?;
    back(visit, "The supplier has been saved.")
}

pub(crate) async fn successor_form(visit: &Visit) -> Answer {
    let overview = overview(visit).await?;
    let fit = overview
        .people
        .iter()
        .filter(|person| person.status == Status::Active && !person.has(Role::SuperUser));
    let options: Vec<_> =
        fit.map(|person| (&person.id, format!("{} ({})", person.full_name, person.username))).collect();
    page_under(
        &crumbs(&overview),
        "Hand on the Super-user role",
        html! {
            @if options.is_empty() {
                p { "The organisation has no other active account to hand it to. Add one first." }
            } @else {
                (visit.editing(&standing_of(&overview)).form(&visit.path, "Hand it on", |form| html! {
                    (form.select("successor", "To").options(options))
                }))
            }
        },
    )
}

pub(crate) async fn hand_on(visit: &Visit) -> Answer {
    let overview = overview(visit).await?;
    let successor = overview.people.iter().find(|person| person.id == visit.get("successor"));
    if let Some(person) = successor.filter(|_| visit.needs_confirming()) {
        return visit.ask(Confirmation {
            parents: &crumbs(&overview),
            title: &format!("Make {} the Super-user?", person.full_name),
            body: html! {
                p { "Whoever has the role now loses it, and is signed out. They cannot take it back." }
            },
            button: "Yes, hand it on",
            can_be_undone: false,
        });
    }
    visit.registry.hand_on_super_user(visit.me()?, visit.parameter(0), visit.get("successor")).await?;
    back(visit, "The Super-user role has been handed on.")
}

pub(crate) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    Ok(standing_of(&overview(visit).await?))
}

fn standing_of(overview: &Overview) -> Standing {
    let nda = overview.organisation.nda.as_ref().map(|(reference, _)| reference.clone());
    let facts = [("NDA", nda), ("Supplier", overview.supplier.clone()), ("Super-user", super_user(overview))];
    Standing::of(facts.map(|(name, value)| (name, value.unwrap_or_default())))
}
