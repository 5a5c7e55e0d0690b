//! Provisioning many sites from an uploaded table.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use maud::{Markup, html};
use nrd_policy::Problem;
use nrd_policy::text::{count, joined};
use nrd_registry::Error;
use nrd_registry::systems::{Dispensaries, Provisioning, SiteTable, TableChoices};
use serde::{Deserialize, Serialize};

use crate::Handover;
use crate::reply::{Answer, Crumb, page, result};
use crate::sent::REFERENCE;
use crate::ui::{Confirmation, download, link, shown_briefly, warning};
use crate::visit::Visit;

const HELD: &str = "table of sites";
const COLUMNS: [(&str, &str); 3] = [
    ("code_column", "Column of ODS codes"),
    ("name_column", "Column of names"),
    ("asid_column", "Column of ASIDs"),
];

/// What was sent. It is held while it is confirmed.
#[derive(Serialize, Deserialize)]
struct Upload {
    table: File,
    dispensaries: Option<File>,
}

#[derive(Serialize, Deserialize)]
struct File {
    name: String,
    base64: String,
}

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
                    .hint("A workbook or a CSV file, with columns of ODS codes, names and ASIDs."))
                (form.reference_file("The ODS list of dispensaries (optional)")
                    .hint("edispensary.csv. Unknown and closed pharmacies are refused, and the rest get their addresses."))
                (form.text("supplier", "Supplier (optional)")
                    .hint("The registered supplier that will act for these sites."))
                (form.text("organisation", "Organisation (optional)")
                    .hint("The one that owns them all. Without it, each site is its own."))
                (form.text("age_recipient", "The supplier's age public key (optional)")
                    .hint("The files are encrypted to it."))
                details open[!visit.faults.is_empty()] {
                    summary { "If the table could be read in two ways" }
                    (form.text("sheet", "Sheet"))
                    @for (name, label) in COLUMNS {
                        (form.text(name, label).hint("Its letter, or its header"))
                    }
                }
                (form.tick("dry_run", "Only check the table, and show what would be done"))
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
    let upload = Upload::of(visit).await?.ok_or_else(|| Error::field("files", "Choose the table."))?;
    let [supplier, organisation, key] = visit
        .each(["supplier", "organisation", "age_recipient"])
        .map(|text| Some(text.trim()).filter(|text| !text.is_empty()));
    let recipient = key.map(Handover::recipient).transpose()?;
    let (file, table) = (&upload.table.name, upload.read(visit)?);
    let how = Provisioning { file, organisation, supplier, replace: visit.sent.has("replace") };
    let hand_over =
        |sites: &[_]| Handover::new(sites, &visit.gateway.public_url, visit.now(), recipient.as_deref());
    if visit.sent.has("dry_run") {
        let forecast =
            hand_over(&visit.registry.try_provisioning(visit.actor()?, &table, how).await?)?.forecast();
        let body = html! {
            p { "Nothing has been changed. " (forecast) }
            (how_it_was_read(&table))
            p { (link("/organisations/provision", "Upload it again, to provision the sites")) }
        };
        return result(&[crumb()], "The table has been checked", body);
    }
    if how.replace && visit.needs_confirming() {
        let held = visit.hold(HELD, &upload).await?;
        let confirmation = Confirmation {
            parents: &[crumb()],
            title: "Cancel the earlier secrets?",
            body: html! {
                p {
                    (file) " has " (count(table.rows.len(), "site")) ". Those that still have an initial password start "
                    "again: the passwords, TANs and certificates that they were issued stop working."
                }
            },
            button: "Yes, start again",
            can_be_undone: false,
        };
        return visit.ask_carrying(&[("held", &held)], confirmation);
    }
    let handover = visit.registry.provision_table(visit.actor()?, &table, how, drop, hand_over).await?;
    result(
        &[crumb()],
        "The sites are provisioned",
        html! {
            p { (handover.summary()) }
            (shown_briefly("Download all three files now, and send them to the supplier by separate ways."))
            @for (name, bytes) in &handover.files {
                (download(name, bytes))
            }
            (how_it_was_read(&table))
            p { (link("/sites?view=yet-to-enrol", "See who has yet to enrol")) }
        },
    )
}

fn how_it_was_read(table: &SiteTable) -> Markup {
    html! {
        @for each in &table.warnings {
            (warning(each.to_string()))
        }
        h2 { "How the table was read" }
        ul {
            @for line in &table.understood {
                li { (line) }
            }
        }
    }
}

fn crumb() -> Crumb {
    ("/organisations".to_owned(), "Organisations".to_owned())
}

impl Upload {
    async fn of(visit: &Visit) -> Result<Option<Self>, Error> {
        if visit.sent.has("held") {
            return visit.held(HELD, visit.get("held")).await;
        }
        let file =
            |(name, bytes): &(String, Vec<u8>)| File { name: name.clone(), base64: STANDARD.encode(bytes) };
        let dispensaries = visit.sent.reference.as_ref().map(file);
        Ok(visit.sent.files.first().map(|table| Self { table: file(table), dispensaries }))
    }

    fn read(&self, visit: &Visit) -> Result<SiteTable, Error> {
        let bytes = |file: &File| STANDARD.decode(&file.base64).unwrap_or_default();
        let dispensaries =
            self.dispensaries.as_ref().map(|file| Dispensaries::read(&file.name, &bytes(file)));
        let dispensaries =
            dispensaries.transpose().map_err(|problem| Error::field(REFERENCE, problem.to_string()))?;
        let typed = |name: &str| Some(visit.get(name).trim()).filter(|text| !text.is_empty());
        let [ods_code, name, asid] = COLUMNS.map(|(name, _)| typed(name));
        let choices =
            TableChoices { sheet: typed("sheet"), ods_code, name, asid, dispensaries: dispensaries.as_ref() };
        let for_the_form = |problem: Problem| match &problem.suggestion {
            Some(advice) if advice.contains("--") => {
                problem.advising("name it in this form, and choose the file again")
            }
            _ => problem,
        };
        let table = SiteTable::read(&self.table.name, &bytes(&self.table), &choices);
        table.map_err(|problems| Error::Refused(joined(problems.into_iter().map(for_the_form), "\n")))
    }
}
