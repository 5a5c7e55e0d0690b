//! Provisioning many sites from an uploaded table.

use maud::html;
use nrd_policy::text::joined;
use nrd_registry::Error;
use nrd_registry::systems::{Provisioning, SiteRow};

use crate::Handover;
use crate::reply::{Answer, page, result};
use crate::ui::{download, link, shown_briefly};
use crate::visit::Visit;

pub(super) async fn form(visit: &Visit) -> Answer {
    page(
        "Provision sites",
        html! {
            p {
                "Either every site in the table is provisioned, or none is. It is safe to upload it \
                 again: a site that has enrolled keeps what it has."
            }
            (visit.form("/organisations/provision", "Provision the sites", |form| html! {
                (form.files("The supplier's table", false)
                    .hint("A CSV file with the columns ods_code, name and asid."))
                (form.text("supplier", "Supplier (optional)")
                    .hint("The registered supplier that will act for these sites."))
                (form.text("organisation", "Organisation (optional)")
                    .hint("The one that owns them all. Without it, each site is its own."))
                (form.text("age_recipient", "The supplier's age public key (optional)")
                    .hint("The files are encrypted to it."))
                (form.tick(
                    "replace",
                    "Start again at sites that still have an initial password, cancelling their \
                     earlier secrets",
                ))
            }))
        },
    )
}

pub(super) async fn upload(visit: &Visit) -> Answer {
    let (file, bytes) = visit.sent.files.first().ok_or_else(|| Error::field("files", "Choose the table."))?;
    let [supplier, organisation, key] = visit
        .each(["supplier", "organisation", "age_recipient"])
        .map(|text| Some(text.trim()).filter(|text| !text.is_empty()));
    let recipient = key.map(Handover::recipient).transpose()?;
    let rows = SiteRow::table(file, bytes).map_err(|problems| Error::Refused(joined(problems, "\n")))?;
    let how = Provisioning { file, organisation, supplier, replace: visit.sent.has("replace") };
    let keep =
        |sites: &[_]| Handover::new(sites, &visit.gateway.public_url, visit.now(), recipient.as_deref());
    let handover = visit.registry.provision(visit.actor()?, &rows, how, drop, keep).await?;
    result(
        &[("/organisations".to_owned(), "Organisations".to_owned())],
        "The sites are provisioned",
        html! {
            p { (handover.summary()) }
            (shown_briefly("Download all three files now, and send them to the supplier by separate ways."))
            @for (name, bytes) in &handover.files {
                (download(name, bytes))
            }
            p { (link("/sites?view=yet-to-enrol", "See who has yet to enrol")) }
        },
    )
}
