//! Adding an organisation, and correcting one.

use maud::{Markup, html};
use nrd_registry::Error;
use nrd_registry::systems::{Description, Organisation};

use super::parts::{back, crumbs, overview, path_of};
use crate::reply::{Answer, done, page, page_under};
use crate::standing::Standing;
use crate::ui::{Cell, Confirmation, Form, cells, table};
use crate::visit::Visit;

const KINDS: [(&str, &str); 2] = [
    ("connected", "Connected: it has pharmacies"),
    ("supplier", "Supplier: it builds or runs their systems"),
];

pub(crate) async fn blank(visit: &Visit) -> Answer {
    let mut description = Description { is_connected: true, ..Description::default() };
    if visit.sent.has("request") {
        let requests = visit.registry.invitation_requests(visit.actor()?).await?;
        if let Some(request) = requests.into_iter().find(|request| request.id == visit.get("request")) {
            (description.name, description.address) = (request.organisation, request.address);
        }
    }
    page(
        "Add an organisation",
        visit
            .plain_forms()
            .restored_by_back()
            .form("/organisations", "Add the organisation", |form| fields(form, &description)),
    )
}

pub(crate) async fn create(visit: &Visit) -> Answer {
    let description = sent(visit);
    if let Some(query) = query_name(visit, &description.name, "", "Add it as a new organisation").await? {
        return query;
    }
    let organisation = visit.registry.create_organisation(visit.actor()?, &description).await?;
    done(path_of(&organisation.id), "The organisation has been added.")
}

pub(crate) async fn form(visit: &Visit) -> Answer {
    let overview = overview(visit).await?;
    let Organisation { name, address, is_connected, is_supplier, .. } = overview.organisation.clone();
    let (description, seen) =
        (Description { name, address, is_connected, is_supplier }, standing_of(&overview.organisation));
    let form = visit.editing(&seen).form(&visit.path, "Save", |form| fields(form, &description));
    page_under(&crumbs(&overview), "Correct the organisation", form)
}

pub(crate) async fn correct(visit: &Visit) -> Answer {
    let (before, description) = (overview(visit).await?.organisation, sent(visit));
    if description.name.trim() != before.name
        && let Some(query) =
            query_name(visit, &description.name, &before.id, "Use that name all the same").await?
    {
        return query;
    }
    visit.registry.correct_organisation(visit.actor()?, &before.id, &description).await?;
    back(visit, "The organisation has been corrected.")
}

pub(crate) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    Ok(standing_of(&overview(visit).await?.organisation))
}

fn standing_of(organisation: &Organisation) -> Standing {
    Standing::of([
        ("Name", organisation.name.as_str()),
        ("Address", &organisation.address),
        ("Kind", organisation.kind()),
    ])
}

/// A page that asks, where the name is much like that of an organisation other than `own`.
async fn query_name(visit: &Visit, name: &str, own: &str, button: &str) -> Result<Option<Answer>, Error> {
    let name = name.trim();
    if !visit.needs_confirming() || name.is_empty() {
        return Ok(None);
    }
    let mut alike = visit.registry.organisations_like(visit.actor()?, name).await?;
    alike.retain(|other| other.id != own);
    // The very same name is refused, so there is nothing to ask.
    if alike.is_empty() || alike.iter().any(|other| other.name.to_lowercase() == name.to_lowercase()) {
        return Ok(None);
    }
    let rows = alike
        .iter()
        .map(|other| cells![Cell::link(path_of(&other.id), &other.name), other.kind(), &other.address]);
    Ok(Some(visit.ask(Confirmation {
        parents: &[("/organisations".to_owned(), "Organisations".to_owned())],
        title: "Is it already here?",
        body: html! {
            p { "“" (name) "” is much like a name that is already registered. If it is the same organisation, open it." }
            (table("Similar organisations", &["Name", "Kind", "Address"], rows))
        },
        button,
        can_be_undone: true,
    })))
}

fn fields(form: Form<'_>, description: &Description) -> Markup {
    let kinds =
        [description.is_connected.then_some("connected"), description.is_supplier.then_some("supplier")];
    html! {
        (form.text("name", "Name").value(&description.name))
        (form.text("address", "Postal address").value(&description.address).hint("With commas between its lines"))
        (form.ticks("kinds", "Kind").options(KINDS).values(kinds.into_iter().flatten()))
    }
}

fn sent(visit: &Visit) -> Description {
    let [name, address] = visit.each(["name", "address"]).map(str::to_owned);
    let is = |kind: &str| visit.sent.all("kinds").any(|sent| sent == kind);
    Description { name, address, is_connected: is("connected"), is_supplier: is("supplier") }
}
