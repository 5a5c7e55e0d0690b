//! Coming back to a page after signing in, with what had been typed on it.

use actix_web::http::StatusCode;
use nrd_clock::Time;
use nrd_registry::accounts::Visitor;
use nrd_registry::{Error, FORM_SECONDS};
use serde::{Deserialize, Serialize};

use super::cookies::Jar;
use super::once::{ALREADY_DONE, id_of};
use super::trouble;
use crate::pages;
use crate::reply::{Answer, Fault, Reply, done, go};
use crate::ticket::Ticket;
use crate::visit::{Typed, Visit};

/// Where somebody was going.
#[derive(Serialize, Deserialize)]
struct Destination {
    page: String,
    noted_at: Time,
    /// Who had been signed in. Nobody else is taken there.
    account: Option<String>,
    /// The secret under which what they had typed is held.
    typed: Option<String>,
}

/// Cookies: one is followed from Home, and the other is used by the page itself.
const RETURN: &str = "return";
const TYPED: &str = "typed";
/// So that its cookie stays within what browsers keep.
const LONGEST_PAGE: usize = 2000;

/// Sends them to sign in, or to their duty, and notes where they were going.
pub(super) async fn after_detour(visit: &Visit, jar: &mut Jar<'_>, to: &str) -> Answer {
    let destination = if visit.is_post {
        form_page(visit, Vec::new()).await?
    } else {
        let page = visit.location();
        let is_worth_it = visit.path != "/" && page.len() <= LONGEST_PAGE;
        is_worth_it.then(|| Destination { page, noted_at: visit.now(), account: None, typed: None })
    };
    destination.iter().for_each(|destination| jar.put(RETURN, destination));
    let onward = match destination {
        _ if to != "/" => return go(to),
        Some(Destination { typed: Some(_), .. }) => " Sign in, and you will go back to what you had typed.",
        Some(_) => " Sign in, and you will go on to that page.",
        None => "",
    };
    done(to, format!("You are not signed in, or were away too long.{onward}"))
}

/// For a form from before the browser's latest sign-in, or from long ago. It is not acted on.
pub(super) async fn from_an_old_page(visit: &Visit, jar: &mut Jar<'_>) -> Result<(StatusCode, Reply), Error> {
    let ticket = visit.ticket.as_ref().ok_or(Error::Forbidden)?;
    let is_theirs = ticket.account.as_deref() == visit.my_id();
    if visit.registry.was_submitted(&id_of(visit)).await? {
        // The second click of a pair, after the first has changed the cookie.
        let onward = match *visit.visitor {
            Visitor::AwaitingCode | Visitor::Recovering { .. } => go("/code"),
            _ if is_theirs => done(&ticket.page, ALREADY_DONE),
            _ => go("/"),
        };
        return Ok((StatusCode::SEE_OTHER, onward?));
    }
    if !is_theirs {
        return Err(Error::Forbidden);
    }
    if ticket.account.is_none() {
        let fault =
            Error::Refused("This page had been open too long. Check it, and send it again.".to_owned());
        return Ok((StatusCode::FORBIDDEN, Reply::Faults(Fault::all_of(&fault))));
    }
    form_page(visit, Vec::new()).await?.iter().for_each(|destination| jar.put(TYPED, destination));
    let advice = "Nothing has been done. What you typed has been kept, apart from passwords and files.";
    let notice =
        trouble::notice("That page had been open too long", advice, &ticket.page, "Go back to the form");
    Ok((StatusCode::FORBIDDEN, notice))
}

/// Shows a form's faults by way of its own page, for one whose answer a browser must not keep.
pub(super) async fn with_faults(visit: &Visit, jar: &mut Jar<'_>, faults: Vec<Fault>) -> Answer {
    form_page(visit, faults).await?.iter().for_each(|destination| jar.put(TYPED, destination));
    go(visit.location())
}

/// From Home, it gives the way on to where they were going. There, it puts back what they had typed.
pub(super) async fn resume(visit: &mut Visit, jar: &mut Jar<'_>) -> Result<Option<Reply>, Error> {
    if visit.path == "/"
        && let Ok(me) = visit.me()
        && let Some(destination) = jar.take::<Destination>(RETURN).filter(|each| each.is_for(visit))
        && pages::find(false, destination.path()).is_some_and(|(page, _)| page.who.admits(me))
    {
        if destination.typed.is_some() {
            jar.put(TYPED, &destination);
        }
        return go(destination.page).map(Some);
    }
    let is_here = |destination: &Destination| destination.is_for(visit) && destination.path() == visit.path;
    if let Some(secret) = jar.peek(TYPED).filter(is_here).and_then(|destination| destination.typed) {
        jar.take::<Destination>(TYPED);
        let held = visit.registry.held(&secret).await?;
        visit.restored = held.and_then(|bytes| serde_json::from_slice::<Typed>(&bytes).ok());
        visit.faults = visit.restored.as_ref().map(|typed| typed.faults.clone()).unwrap_or_default();
        visit.registry.let_go(&secret).await?;
    }
    Ok(None)
}

/// The page that the form was on. What was typed is held, unless that has been acted on.
async fn form_page(visit: &Visit, faults: Vec<Fault>) -> Result<Option<Destination>, Error> {
    // Only a person who was signed in can have anything held, or anybody could fill the database.
    let is_of_this_form = |ticket: &Ticket| ticket.account.is_some() && ticket.action == visit.path;
    let ticket = visit.ticket.clone().filter(is_of_this_form);
    let Some(ticket) = ticket.filter(|ticket| ticket.page.len() <= LONGEST_PAGE) else { return Ok(None) };
    let (page, account) = (ticket.page.clone(), ticket.account.clone());
    let mut destination = Destination { page, noted_at: visit.now(), account, typed: None };
    if !faults.is_empty() || !visit.registry.was_submitted(&id_of(visit)).await? {
        // One for each person and form, so that to send it again and again takes no more room.
        let secret = visit.registry.keys.hash(TYPED, &format!("{:?} {}", ticket.account, ticket.action));
        let typed = Typed { ticket, sent: visit.sent.without_secrets(), faults };
        visit.registry.hold(&secret, serde_json::to_vec(&typed)?, FORM_SECONDS).await?;
        destination.typed = Some(secret);
    }
    Ok(Some(destination))
}

impl Destination {
    fn is_for(&self, visit: &Visit) -> bool {
        visit.now() < self.noted_at.plus(FORM_SECONDS)
            && self.account.as_deref().is_none_or(|account| Some(account) == visit.my_id())
    }

    fn path(&self) -> &str {
        self.page.split('?').next().unwrap_or_default()
    }
}
