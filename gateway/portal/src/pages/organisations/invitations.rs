//! Inviting an organisation's Super-user.

use maud::html;
use nrd_registry::systems::{Invitation, Invited, Overview};
use nrd_registry::{Error, Mail};

use super::parts::{back, crumbs, invitation_in_words, list_tabs, overview, path_of, super_user};
use crate::reply::{Answer, page, page_under, result};
use crate::standing::Standing;
use crate::ui::{
    Cell, Column, Confirmation, FACT_FIELDS, List, Tone, cells, codes, column, letter, link,
    organisation_names, shown_briefly, warning,
};
use crate::visit::Visit;

const COLUMNS: [Column; 5] = [
    column("Organisation"),
    column("Person").sorted("person"),
    column("Email"),
    column("Expires").sorted("expires").of_times(),
    column("State"),
];

pub(crate) async fn list(visit: &Visit) -> Answer {
    let found = visit.registry.invitations_page(visit.actor()?, &visit.listing()).await?;
    let name_of = organisation_names(visit, found.rows.iter().map(|each| each.organisation.as_str())).await?;
    let list = List::of(visit, "Pending invitations", &COLUMNS, &found, |each| {
        let is_expired = each.expires_at <= visit.now();
        cells![
            Cell::link(format!("{}/invitation", path_of(&each.organisation)), &name_of(&each.organisation)),
            &each.person,
            &each.email,
            visit.time_cell(Some(each.expires_at), ""),
            if is_expired { Cell::tag("Expired", Tone::Bad) } else { Cell::tag("Pending", Tone::Plain) },
        ]
    });
    if visit.wants_file() {
        return list.file();
    }
    page(
        "Pending invitations",
        html! {
            (list_tabs(visit))
            (list.searched("An organisation, a person or their address"))
        },
    )
}

pub(crate) async fn form(visit: &Visit) -> Answer {
    let (overview, pending) = with_invitation(visit).await?;
    let seen = standing_of(visit, &overview, pending.as_ref());
    let action = format!("{}/invitation", path_of(&overview.organisation.id));
    let requests = visit.registry.invitation_requests(visit.actor()?).await?;
    let asked = requests.iter().find(|request| request.organisation == overview.organisation.name);
    let (person, email) = asked.map(|request| (&request.person, &request.email)).unzip();
    page_under(
        &crumbs(&overview),
        "Invite its Super-user",
        html! {
            @if let Some(invitation) = &pending {
                (warning(format!("{}. A new invitation replaces it.", invitation_in_words(visit, invitation))))
                (visit.editing(&seen).button(&format!("{action}/withdraw"), "Withdraw it", "quiet"))
            }
            @if let Some(holder) = super_user(&overview) {
                p { "Whoever accepts takes the role from " (holder) "." }
            }
            @if asked.is_some() {
                p { "The name and address below are from a request, which anybody can send. Check them first." }
            }
            (visit.editing(&seen).form(&action, "Send the invitation", |form| html! {
                (form.text("person", "The person's name").values(person))
                (form.email("Their email address").values(email))
                (form.known_facts())
            }))
        },
    )
}

pub(crate) async fn send(visit: &Visit) -> Answer {
    let (overview, facts) = (overview(visit).await?, FACT_FIELDS.map(|names| visit.each(names)));
    let invited =
        visit.registry.invite(visit.actor()?, visit.parameter(0), visit.each(["person", "email"]), &facts);
    let Invited { invitation, organisation, link_token, code } = invited.await?;
    let (address, zone) =
        (format!("{}/register/{link_token}", visit.portal.settings.public_url), visit.zone());
    let opening = format!(
        "You are invited to register {} with the pharmacy gateway, and to become its Super-user.",
        organisation.name
    );
    let closing = format!(
        "You will also need the facts that the operator has agreed with you. The link works until {} ({}).",
        zone.moment(invitation.expires_at),
        zone.in_words()
    );
    let text = format!(
        "Dear {},\n\n{opening}\n\n{address}\n\nInvitation code: {code}\n\n{closing}\n",
        invitation.person
    );
    let mail = Mail { to: invitation.email.clone(), subject: "Your invitation to register", text };
    let mailed = match visit.portal.send(&mail).await {
        Ok(()) => format!("It has been emailed to {}.", invitation.email),
        Err(_) => "The email could not be sent.".to_owned(),
    };
    let body = html! {
        p { (opening) }
        (codes([("Link", address.as_str()), ("Invitation code", &code)]))
        p { (closing) }
    };
    result(
        &crumbs(&overview),
        "Invitation",
        html! {
            (shown_briefly(&format!("{mailed} To send it by post, print it now.")))
            (letter(&[&invitation.person, &organisation.name], &organisation.address, &zone.date(visit.now()), &body))
            p { (link(path_of(&organisation.id), "Back to the organisation")) }
        },
    )
}

pub(crate) async fn withdraw(visit: &Visit) -> Answer {
    if let (overview, Some(invitation)) = with_invitation(visit).await?
        && visit.needs_confirming()
    {
        return visit.ask(Confirmation {
            parents: &crumbs(&overview),
            title: "Withdraw the invitation?",
            body: html! {
                p { (invitation_in_words(visit, &invitation)) ". Its link will stop working." }
            },
            button: "Yes, withdraw it",
            can_be_undone: false,
        });
    }
    visit.registry.withdraw_invitation(visit.actor()?, visit.parameter(0)).await?;
    back(visit, "The invitation has been withdrawn.")
}

pub(crate) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    let (overview, pending) = with_invitation(visit).await?;
    Ok(standing_of(visit, &overview, pending.as_ref()))
}

fn standing_of(visit: &Visit, overview: &Overview, pending: Option<&Invitation>) -> Standing {
    let invitation = pending.map(|invitation| invitation_in_words(visit, invitation));
    let facts = [("Invitation", invitation), ("Super-user", super_user(overview))];
    let standing = Standing::of(facts.map(|(name, value)| (name, value.unwrap_or_default())));
    standing.marked(pending.map(|invitation| invitation.expires_at).unwrap_or_default())
}

async fn with_invitation(visit: &Visit) -> Result<(Overview, Option<Invitation>), Error> {
    Ok((overview(visit).await?, visit.registry.invitation_to(visit.actor()?, visit.parameter(0)).await?))
}
