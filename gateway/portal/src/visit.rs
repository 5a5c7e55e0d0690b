//! One request for a page, as its handler sees it.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use nrd_clock::{Time, Zone};
use nrd_proxy::{Gateway, Peer};
use nrd_registry::accounts::{SignIn, Visitor};
use nrd_registry::{Account, Actor, Error, Registry, random_secret};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use tokio::time::Instant;

use crate::Portal;
use crate::reply::Fault;
use crate::sent::Sent;
use crate::standing::Change;
use crate::ticket::Ticket;

pub struct Visit {
    pub(crate) portal: Arc<Portal>,
    pub(crate) gateway: Arc<Gateway>,
    pub(crate) registry: Arc<Registry>,
    pub(crate) path: String,
    /// The segments of the path that stand where its page has `{}`.
    pub(crate) parameters: Vec<String>,
    pub(crate) peer: Option<Peer>,
    /// The browser's cookie. A stranger has one too, to tie their forms to.
    pub(crate) token: String,
    pub(crate) visitor: Rc<Visitor>,
    /// A form, or else the query.
    pub(crate) sent: Sent,
    pub(crate) is_post: bool,
    /// It asked for HTML, as a browser does and a program seldom does.
    pub(crate) is_browser: bool,
    pub(crate) began: Instant,
    /// Of the form that was sent.
    pub(crate) ticket: Option<Ticket>,
    /// A form that was sent earlier, and is to be put back on this page.
    pub(crate) restored: Option<Typed>,
    pub(crate) faults: Vec<Fault>,
    /// What somebody else has changed, where the form was refused for that.
    pub(crate) changes: Option<Vec<Change>>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Typed {
    pub(crate) ticket: Ticket,
    pub(crate) sent: Sent,
    pub(crate) faults: Vec<Fault>,
}

impl Visit {
    pub(crate) fn signed_in(&self) -> Result<&(Account, SignIn), Error> {
        if let Visitor::SignedIn(both) = &*self.visitor { Ok(both) } else { Err(Error::Forbidden) }
    }

    pub(crate) fn me(&self) -> Result<&Account, Error> {
        self.signed_in().map(|(account, _)| account)
    }

    pub(crate) fn my_id(&self) -> Option<&str> {
        self.me().ok().map(|me| me.id.as_str())
    }

    pub(crate) fn actor(&self) -> Result<Actor<'_>, Error> {
        self.me().map(Actor::from)
    }

    pub(crate) fn get(&self, name: &str) -> &str {
        self.sent.get(name)
    }

    pub(crate) fn each<const N: usize>(&self, names: [&str; N]) -> [&str; N] {
        names.map(|name| self.get(name))
    }

    pub(crate) fn require(&self, name: &'static str, message: &str) -> Result<(), Error> {
        if self.sent.has(name) { Ok(()) } else { Err(Error::field(name, message)) }
    }

    pub(crate) fn parameter(&self, place: usize) -> &str {
        self.parameters.get(place).map_or("", String::as_str)
    }

    pub(crate) fn address(&self) -> &str {
        self.peer.as_ref().map_or("an unknown address", |peer| &peer.address_text)
    }

    pub(crate) fn now(&self) -> Time {
        self.registry.clock.now()
    }

    pub(crate) fn zone(&self) -> &Zone {
        &self.portal.zone
    }

    /// The path and query of the page that is being shown, which for a form is the one that it was on.
    pub(crate) fn location(&self) -> String {
        match &self.ticket {
            Some(ticket) => ticket.page.clone(),
            None => self.link_with(&[]),
        }
    }

    /// This page, with these in its query in place of what it has. An empty value takes one out.
    /// It is a page even where this is a download.
    pub(crate) fn link_with(&self, changes: &[(&str, &str)]) -> String {
        let page = self.ticket.as_ref().map_or(&self.path, |ticket| &ticket.page);
        let path = page.split('?').next().unwrap_or_default();
        let is_kept = |(name, _): &(&str, &str)| {
            !self.is_post && !crate::ui::FORMATS.contains(name) && changes.iter().all(|(new, _)| new != name)
        };
        let pairs = self.sent.pairs().filter(is_kept).chain(changes.iter().copied());
        let query = form_urlencoded::Serializer::new(String::new())
            .extend_pairs(pairs.filter(|(_, value)| !value.is_empty()))
            .finish();
        if query.is_empty() { path.to_owned() } else { format!("{path}?{query}") }
    }

    /// `None` where it was left empty.
    pub(crate) fn day(&self, name: &'static str) -> Result<Option<Range<Time>>, Error> {
        let typed = Some(self.get(name).trim()).filter(|text| !text.is_empty());
        let unreadable = || Error::field(name, "Enter a date such as 31/3/2026, or 31 March 2026.");
        typed.map(|text| self.zone().read_day_as_of(self.now(), text).ok_or_else(unreadable)).transpose()
    }

    /// From `since` to the end of `until`, or else the last so many days.
    pub(crate) fn period(&self, days: i64) -> Result<Range<Time>, Error> {
        let last = self.day("until")?.unwrap_or_else(|| self.zone().day_from(self.now(), 0));
        let first = self.day("since")?.unwrap_or_else(|| self.zone().day_from(last.start, -days));
        if first.start < last.end {
            Ok(first.start..last.end)
        } else {
            Err(Error::field("until", "The last day must not be before the first."))
        }
    }

    /// `1 July 2026 to 31 July 2026`.
    pub(crate) fn days_of(&self, period: &Range<Time>) -> String {
        let [first, last] = [period.start, period.end.plus(-1)].map(|time| self.zone().date(time));
        if first == last { first } else { format!("{first} to {last}") }
    }

    pub(crate) fn new_password(&self) -> Result<&str, Error> {
        let [new, again] = self.each(["new_password", "repeat_password"]);
        if new == again {
            Ok(new)
        } else {
            Err(Error::field("repeat_password", "The two passwords are not the same."))
        }
    }

    /// What ties a form to this browser.
    pub(crate) fn csrf_token(&self) -> String {
        self.registry.keys.hash("csrf", &self.token)
    }

    /// Keeps something for this account for as long as a sign-in can last. Gives its name, for a path.
    pub(crate) async fn hold(&self, kind: &str, thing: &impl Serialize) -> Result<String, Error> {
        let (name, seconds) = (random_secret()?, self.registry.rules.session_hours * 3600);
        self.registry.hold(&self.secret_of(kind, &name)?, serde_json::to_vec(thing)?, seconds).await?;
        Ok(name)
    }

    pub(crate) async fn held<T: DeserializeOwned>(&self, kind: &str, name: &str) -> Result<Option<T>, Error> {
        let bytes = self.registry.held(&self.secret_of(kind, name)?).await?;
        Ok(bytes.and_then(|bytes| serde_json::from_slice(&bytes).ok()))
    }

    /// The same person, as if they had gone on to open another page.
    pub(crate) fn going_to(&self, path: String) -> Self {
        Self {
            portal: self.portal.clone(),
            gateway: self.gateway.clone(),
            registry: self.registry.clone(),
            path,
            parameters: Vec::new(),
            peer: self.peer.clone(),
            token: self.token.clone(),
            visitor: self.visitor.clone(),
            sent: Sent::default(),
            is_post: false,
            is_browser: false,
            began: self.began,
            ticket: None,
            restored: None,
            faults: Vec::new(),
            changes: None,
        }
    }

    fn secret_of(&self, kind: &str, name: &str) -> Result<String, Error> {
        Ok(format!("{kind} {} {name}", self.me()?.id))
    }
}
