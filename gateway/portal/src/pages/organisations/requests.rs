//! Requests for an invitation.

use maud::html;
use nrd_policy::text::count;
use nrd_registry::Error;

use super::parts::{REQUEST_COLUMNS, list_tabs, request_row};
use crate::reply::{Answer, done, page};
use crate::standing::Standing;
use crate::ui::{Confirmation, List, column};
use crate::visit::Visit;

const LIST: &str = "/organisations/requests";

pub(crate) async fn list(visit: &Visit) -> Answer {
    let requests = visit.registry.invitation_requests(visit.actor()?).await?;
    let columns = REQUEST_COLUMNS.map(|name| match name {
        "Action" => column(name),
        "Asked" => column(name).sorted(name).of_times(),
        _ => column(name).sorted(name),
    });
    let list =
        List::of_all(visit, "Requests", &columns, requests.iter().map(|request| request_row(visit, request)));
    if visit.wants_file() {
        return list.file();
    }
    let set_aside = requests.iter().filter(|request| request.is_set_aside).count();
    page(
        "Requests for an invitation",
        html! {
            (list_tabs(visit))
            p { "Anybody can ask. Check with the organisation, add and invite it, and then close the request." }
            (list.searched("An organisation or a person"))
            @if set_aside > 0 {
                h2 { (count(set_aside, "request")) " set aside" }
                p { "Many came from one place. They are at the end of the list." }
                (visit.button("/organisations/requests/discard", "Discard those set aside", "quiet"))
            }
        },
    )
}

pub(crate) async fn close(visit: &Visit) -> Answer {
    visit.registry.close_invitation_request(visit.actor()?, visit.parameter(0)).await?;
    done(if visit.ticket.is_some() { LIST } else { "/organisations" }, "The request has been closed.")
}

pub(crate) async fn discard_set_aside(visit: &Visit) -> Answer {
    if visit.needs_confirming() {
        return visit.ask(Confirmation {
            parents: &[(LIST.to_owned(), "Requests".to_owned())],
            title: "Discard every request that is set aside?",
            body: html! {
                p { "Their senders are not told." }
            },
            button: "Yes, discard them",
            can_be_undone: false,
        });
    }
    visit.registry.discard_requests_set_aside(visit.actor()?).await?;
    done(LIST, "They have been discarded.")
}

/// A request never changes, but it can be gone.
pub(crate) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    let requests = visit.registry.invitation_requests(visit.actor()?).await?;
    requests
        .iter()
        .find(|request| request.id == visit.parameter(0))
        .map(|_| Standing::default())
        .ok_or(Error::Forbidden)
}
