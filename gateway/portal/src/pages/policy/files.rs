//! A version's files: reading one, editing it by hand, and uploading others.

use maud::html;
use nrd_policy::PolicyFiles;
use nrd_policy::text::joined;
use nrd_registry::Error;

use crate::drafting::{self, Compared, Importing, Upload, policy_files_sent};
use crate::reply::{Answer, go, page_under};
use crate::ui::preformatted;
use crate::visit::Visit;

pub(crate) async fn show(visit: &Visit) -> Answer {
    let (compared, name) = (Compared::in_path(visit).await?, file_name(visit)?);
    let text = compared.version.files.get(name).map_or("", String::as_str);
    page_under(
        &compared.crumbs(),
        format!("{name} of policy {}", compared.version.number),
        html! {
            @if compared.may_be_changed_by(visit) {
                @if visit.changes.is_some() {
                    p { "The box has your text. If you save it, it replaces the file as it is now:" }
                    (preformatted("The file as it is now", text))
                }
                (visit.editing(&compared.standing()).form(&visit.path, "Save", |form| html! {
                    div.grid { (form.area("text", "Contents", 24).value(text)) }
                }))
            } @else {
                (preformatted("Contents", text))
            }
        },
    )
}

pub(crate) async fn edit(visit: &Visit) -> Answer {
    let number = Compared::in_path(visit).await?.version.number;
    let files = PolicyFiles::from_texts(&[(file_name(visit)?, visit.get("text"))]);
    drafting::save(visit, Some(number), "", &files, "The file has been saved.").await
}

pub(crate) async fn upload_form(visit: &Visit) -> Answer {
    let compared = Compared::in_path(visit).await?;
    let hint = format!(
        "A workbook is imported. Any of these replaces the draft's own: {}.",
        joined(PolicyFiles::NAMES, ", ")
    );
    page_under(
        &compared.crumbs(),
        "Upload to this draft",
        visit.editing(&compared.standing()).form(&visit.path, "Upload", |form| {
            html! {
                (form.files("Changed files", true).hint(hint))
            }
        }),
    )
}

pub(crate) async fn upload(visit: &Visit) -> Answer {
    let number = Some(Compared::in_path(visit).await?.version.number);
    visit.sent.files.first().ok_or_else(|| Error::field("files", "Choose at least one file."))?;
    if Upload::was_sent(visit) {
        return go(Importing::begin(visit, number).await?);
    }
    drafting::save(visit, number, "", &policy_files_sent(visit)?, "The files have been saved.").await
}

fn file_name(visit: &Visit) -> Result<&'static str, Error> {
    PolicyFiles::NAMES.into_iter().find(|name| *name == visit.parameter(1)).ok_or(Error::Forbidden)
}
