//! All that was recorded of one call.

use maud::html;
use nrd_audit::Found;

use crate::calls::{Place, Scope, still_reading};
use crate::reply::{Answer, page};
use crate::ui::{facts, link};
use crate::visit::Visit;

const TITLE: &str = "The record of a call";

pub(crate) async fn show(visit: &Visit) -> Answer {
    let name = visit.parameter(0);
    let Some(call) = Place::call_named(visit, name, Scope::of(visit).await?).await? else {
        return still_reading(visit, &[], TITLE);
    };
    let subject = format!("record {} of trail {}", call.seq, call.trail_id);
    visit.registry.note_act(visit.actor()?, ["audit record opened", &subject, ""]).await?;
    let local = call.time.parse().map(|time| visit.zone().to_the_second(time)).unwrap_or_default();
    let fields =
        Found::all_columns().into_iter().zip(call.all_cells()).filter(|(_, value)| !value.is_empty());
    let labelled = fields.map(|(name, value)| (label(name), value));
    page(
        TITLE,
        html! {
            (facts([("Time".to_owned(), local)].into_iter().chain(labelled)))
            p.screen { (link(format!("/refusals/{name}"), "Why it was decided so")) }
        },
    )
}

fn label(field: &str) -> String {
    match field {
        "time" => "As recorded, in UTC".to_owned(),
        "seq" => "Record number".to_owned(),
        "system" => "System (ASID)".to_owned(),
        "user" => "SDS user ID".to_owned(),
        "organisation" => "Working at".to_owned(),
        "system_organisation" => "System's pharmacy".to_owned(),
        _ => {
            let mut words = field.replace("_id", " ID").replace('_', " ");
            words.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
            words
        }
    }
}
