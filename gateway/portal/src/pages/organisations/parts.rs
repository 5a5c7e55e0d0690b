//! What the pages about organisations share.

use maud::Markup;
use nrd_registry::systems::{Invitation, InvitationRequest, Overview, Site};
use nrd_registry::{Error, Role};

use crate::reply::{Answer, Crumb, done};
use crate::standing::Standing;
use crate::ui::{Cell, cells, table, tabs};
use crate::visit::Visit;

pub(super) const REQUEST_COLUMNS: [&str; 6] =
    ["Organisation", "Address", "Person", "Email", "Asked", "Action"];

/// Of the one that the path names.
pub(super) async fn overview(visit: &Visit) -> Result<Overview, Error> {
    visit.registry.overview(visit.me()?, visit.parameter(0)).await
}

pub(super) fn path_of(id: &str) -> String {
    format!("/organisations/{id}")
}

pub(super) fn crumbs(Overview { organisation, .. }: &Overview) -> [Crumb; 1] {
    [(path_of(&organisation.id), organisation.name.clone())]
}

pub(super) fn back(visit: &Visit, note: &str) -> Answer {
    done(path_of(visit.parameter(0)), note)
}

pub(super) fn super_user(overview: &Overview) -> Option<String> {
    let holder = overview.people.iter().find(|person| person.has(Role::SuperUser));
    holder.map(|person| format!("{} ({})", person.full_name, person.username))
}

pub(super) fn list_tabs(visit: &Visit) -> Markup {
    let lists = [
        ("/organisations", "All"),
        ("/organisations/invitations", "Pending invitations"),
        ("/organisations/requests", "Requests for an invitation"),
    ];
    tabs("Lists", lists.map(|(path, name)| (path.to_owned(), name, path == visit.path)))
}

pub(super) fn site_standing(site: &Site) -> Standing {
    let enrolled = if site.is_enrolled() { "Yes" } else { "No" };
    Standing::of([("Site", site.name.as_str()), ("ASID", site.asid.as_str()), ("Enrolled", enrolled)])
}

pub(super) fn invitation_in_words(visit: &Visit, invitation: &Invitation) -> String {
    let ends = if invitation.expires_at <= visit.now() { "expired on" } else { "pending until" };
    format!(
        "To {} ({}), {ends} {}",
        invitation.person,
        invitation.email,
        visit.zone().moment(invitation.expires_at)
    )
}

pub(super) fn request_table<'r>(
    visit: &Visit,
    requests: impl Iterator<Item = &'r InvitationRequest>,
) -> Markup {
    table("Requests", &REQUEST_COLUMNS, requests.map(|request| request_row(visit, request)))
}

pub(super) fn request_row(visit: &Visit, request: &InvitationRequest) -> Vec<Cell> {
    let add = format!("/organisations/new?request={}", request.id);
    let close = format!("/organisations/requests/{}", request.id);
    let actions = maud::html! {
        p { (crate::ui::link(add, "Add it")) }
        (visit.editing(&Standing::default()).button(&close, "Close", "quiet"))
    };
    cells![
        Cell::from(&request.organisation).over(if request.is_set_aside { "Set aside" } else { "" }),
        &request.address,
        &request.person,
        &request.email,
        visit.time_cell(Some(request.at), ""),
        actions,
    ]
}
