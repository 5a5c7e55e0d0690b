//! Every form acts once however often it is sent, and an edit of what has since changed is refused.
//!
//! The first sending is carried out, and its reply is held. Any other waits for it, and gets the same.

use actix_web::http::StatusCode;
use nrd_registry::{Error, Submission};

use super::cookies::Jar;
use super::trouble::{self, status_of};
use super::{Answered, returning, shown};
use crate::access;
use crate::pages::Page;
use crate::reply::{Answer, Fault, Reply, done, go};
use crate::standing::Change;
use crate::visit::Visit;

/// For which a reply is held. One may have a secret, so only the browser that sent the form can open it.
pub(crate) const RESULT_MINUTES: i64 = 15;
/// For which a new cookie is given again, which is only for a double click.
const COOKIE_SECONDS: i64 = 10;
pub(super) const ALREADY_DONE: &str = "You had already sent that, so it has not been done again.";

enum Outcome {
    Answered(Answer),
    Stale(Vec<Change>),
    /// What it would edit is no longer there.
    Gone,
    /// It was begun before, and nothing says how it ended.
    Lost,
}

pub(super) async fn carry_out(visit: &mut Visit, jar: &mut Jar<'_>, page: &Page) -> Answered {
    if visit.ticket.is_none() {
        let answer = (page.handler)(visit).await;
        return shown(visit, page, answer).await;
    }
    if visit.sent.has("change") {
        let answer = (page.again)(visit).await;
        return shown(visit, page, answer).await;
    }
    let (id, back) = (id_of(visit), visit.location());
    let answer = match outcome(visit, page, &id).await.map_err(status_of)? {
        Outcome::Answered(Ok(Reply::Result(_))) => go(format!("/done/{id}")),
        Outcome::Answered(Ok(Reply::Faults(faults))) if access::names_patients(&visit.path) => {
            returning::with_faults(visit, jar, faults).await
        }
        Outcome::Answered(answer) => answer,
        Outcome::Stale(changes) => {
            visit.changes = Some(changes);
            let changed = || {
                trouble::notice(
                    "Nothing has been done",
                    "It can no longer be changed.",
                    "/",
                    "Go to the start",
                )
            };
            return Ok((StatusCode::CONFLICT, (page.again)(visit).await.unwrap_or_else(|_| changed())));
        }
        Outcome::Gone => {
            let advice = "It has been removed since you opened the page, or is no longer yours to change.";
            let notice = trouble::notice("Nothing has been done", advice, "/", "Go to the start");
            return Ok((StatusCode::CONFLICT, notice));
        }
        Outcome::Lost => {
            let advice = "It failed part of the way through, and has not been tried again. \
                          See whether it was done, and if not, start again.";
            return Ok((
                StatusCode::CONFLICT,
                trouble::notice("That may not have been done", advice, &back, "Go back"),
            ));
        }
    };
    shown(visit, page, answer).await
}

/// The page that a browser is sent on to, so that Back and Reload send nothing.
pub(crate) async fn show_result(visit: &Visit) -> Answer {
    let advice =
        format!("A result is kept for {RESULT_MINUTES} minutes, and only for the sign-in that asked for it.");
    Ok(match held_reply(visit, visit.parameter(0)).await? {
        Some(Reply::Result(screen)) => Reply::Page(screen),
        _ => trouble::notice("This is no longer shown", &advice, "/", "Go to the start"),
    })
}

pub(super) fn id_of(visit: &Visit) -> String {
    visit.registry.keys.hash("submission", &format!("{} {}", visit.path, visit.sent.digest()))
}

async fn outcome(visit: &Visit, page: &Page, id: &str) -> Result<Outcome, Error> {
    let (registry, subject) = (&visit.registry, page.edits.map(|_| subject_of(visit)));
    match registry.begin_submission(id, subject.as_deref()).await? {
        Submission::First => {}
        Submission::Lost => return Ok(Outcome::Lost),
        Submission::Finished => {
            let again = held_reply(visit, id).await?.map_or_else(|| done(visit.location(), ALREADY_DONE), Ok);
            return Ok(Outcome::Answered(again));
        }
    }
    let outcome = match earlier_refusal(visit, page, id).await {
        Ok(Some(refusal)) => return registry.withdraw_submission(id).await.map(|()| refusal),
        Ok(None) => Outcome::Answered((page.handler)(visit).await.or_else(as_faults)),
        Err(error) => return registry.withdraw_submission(id).await.and(Err(error)),
    };
    let noted = match &outcome {
        Outcome::Answered(Err(Error::Storage(_))) => registry.give_up_submission(id).await,
        Outcome::Answered(Ok(reply)) if !matches!(reply, Reply::Page(_)) => keep(visit, id, reply).await,
        _ => registry.withdraw_submission(id).await,
    };
    let Err(error) = noted else { return Ok(outcome) };
    tracing::error!(%error, "cannot note how a form ended");
    // It has been done, and this is the only chance to show its result.
    Ok(match outcome {
        Outcome::Answered(Ok(Reply::Result(screen))) => Outcome::Answered(Ok(Reply::Page(screen))),
        other => other,
    })
}

/// Why it must not be carried out: it was found fault with a moment ago, or its page is stale.
async fn earlier_refusal(visit: &Visit, page: &Page, id: &str) -> Result<Option<Outcome>, Error> {
    if let Some(faults) = held_reply(visit, id).await? {
        return Ok(Some(Outcome::Answered(Ok(faults))));
    }
    let ticket = visit.ticket.as_ref().filter(|ticket| ticket.action == visit.path);
    let Some((edits, seen)) = page.edits.zip(ticket.and_then(|ticket| ticket.seen.as_ref())) else {
        return Ok(None);
    };
    match edits(visit).await {
        Ok(now) => Ok((now != *seen).then(|| Outcome::Stale(seen.changes_to(&now)))),
        Err(Error::Forbidden) => Ok(Some(Outcome::Gone)),
        Err(error) => Err(error),
    }
}

/// A fault is held as a reply is, or a double click on a wrong password would use up two tries.
fn as_faults(error: Error) -> Answer {
    match error {
        Error::Fields(_) | Error::Refused(_) | Error::NotAccepted => Ok(Reply::Faults(Fault::all_of(&error))),
        other => Err(other),
    }
}

async fn keep(visit: &Visit, id: &str, reply: &Reply) -> Result<(), Error> {
    let has_cookie = matches!(reply, Reply::Go { token: Some(_), .. });
    let seconds = if has_cookie { COOKIE_SECONDS } else { RESULT_MINUTES * 60 };
    visit.registry.hold(&secret_of(visit, id), serde_json::to_vec(reply)?, seconds).await?;
    // A form with a fault has done nothing, so it must never be said to have been done.
    if matches!(reply, Reply::Faults(_)) {
        visit.registry.withdraw_submission(id).await
    } else {
        visit.registry.finish_submission(id).await
    }
}

async fn held_reply(visit: &Visit, id: &str) -> Result<Option<Reply>, Error> {
    let bytes = visit.registry.held(&secret_of(visit, id)).await?;
    Ok(bytes.and_then(|bytes| serde_json::from_slice(&bytes).ok()))
}

/// With the account, so that a sign-in that has ended cannot read what it was shown.
fn secret_of(visit: &Visit, id: &str) -> String {
    format!("reply {} {} {id}", visit.token, visit.my_id().unwrap_or_default())
}

/// Edits that have the same one take turns, so that none comes between another's check and its act.
fn subject_of(visit: &Visit) -> String {
    let mut segments = visit.path.split('/').skip(1);
    match (segments.next().unwrap_or_default(), segments.next().unwrap_or_default()) {
        ("me", _) => format!("accounts/{}", visit.my_id().unwrap_or_default()),
        ("policy", _) => "policy".to_owned(),
        (kind, name) => format!("{kind}/{name}").to_lowercase(),
    }
}
