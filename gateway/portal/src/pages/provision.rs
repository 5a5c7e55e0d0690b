//! Provisioning many sites from an uploaded table.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use maud::html;
use nrd_policy::text::{count, joined};
use nrd_registry::Error;
use nrd_registry::systems::{Provisioning, SiteRow};

use crate::Handover;
use crate::reply::{Answer, page, result};
use crate::ui::{Confirmation, download, link, shown_briefly};
use crate::visit::Visit;

const HELD: &str = "table of sites";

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
    let (file, bytes) = &table(visit).await?.ok_or_else(|| Error::field("files", "Choose the table."))?;
    let [supplier, organisation, key] = visit
        .each(["supplier", "organisation", "age_recipient"])
        .map(|text| Some(text.trim()).filter(|text| !text.is_empty()));
    let recipient = key.map(Handover::recipient).transpose()?;
    let rows = SiteRow::table(file, bytes).map_err(|problems| Error::Refused(joined(problems, "\n")))?;
    if visit.sent.has("replace") && visit.needs_confirming() {
        let held = visit.hold(HELD, &(file, STANDARD.encode(bytes))).await?;
        let confirmation = Confirmation {
            parents: &[("/organisations".to_owned(), "Organisations".to_owned())],
            title: "Cancel the earlier secrets?",
            body: html! {
                p {
                    (file) " has " (count(rows.len(), "site")) ". Those that still have an initial password start "
                    "again: the passwords, TANs and certificates that they were issued stop working."
                }
            },
            button: "Yes, start again",
            can_be_undone: false,
        };
        return visit.ask_carrying(&[("held", &held)], confirmation);
    }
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

/// The file that was sent, or that is held from before it was confirmed.
async fn table(visit: &Visit) -> Result<Option<(String, Vec<u8>)>, Error> {
    if !visit.sent.has("held") {
        return Ok(visit.sent.files.first().cloned());
    }
    let held: Option<(String, String)> = visit.held(HELD, visit.get("held")).await?;
    Ok(held.and_then(|(name, text)| Some((name, STANDARD.decode(text).ok()?))))
}
