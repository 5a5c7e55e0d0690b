//! One request for a page, as its handler sees it, and what the handler answers.

use std::sync::Arc;

use maud::Markup;
use nrd_clock::Time;
use nrd_proxy::{Gateway, Peer};
use nrd_registry::accounts::{SignIn, Visitor};
use nrd_registry::{Account, Actor, Error, Registry};

use crate::Portal;
use crate::sent::Sent;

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
    pub(crate) visitor: Visitor,
    pub(crate) sent: Sent,
    pub(crate) is_post: bool,
    /// What was wrong with what was sent: the field, if any, and what to do about it.
    pub(crate) faults: Vec<(&'static str, String)>,
}

pub enum Reply {
    Page {
        title: String,
        body: Markup,
    },
    /// To another page, with a sentence to show there, and perhaps a new cookie.
    Go {
        to: String,
        note: Option<String>,
        token: Option<String>,
    },
    File {
        name: String,
        content_type: &'static str,
        bytes: Vec<u8>,
    },
}

pub(crate) type Answer = Result<Reply, Error>;

impl Visit {
    pub(crate) fn signed_in(&self) -> Result<&(Account, SignIn), Error> {
        if let Visitor::SignedIn(both) = &self.visitor { Ok(both) } else { Err(Error::Forbidden) }
    }

    pub(crate) fn me(&self) -> Result<&Account, Error> {
        self.signed_in().map(|(account, _)| account)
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

    pub(crate) fn parameter(&self, place: usize) -> &str {
        self.parameters.get(place).map_or("", String::as_str)
    }

    pub(crate) fn address(&self) -> &str {
        self.peer.as_ref().map_or("an unknown address", |peer| &peer.address_text)
    }

    pub(crate) fn now(&self) -> Time {
        self.registry.clock.now()
    }

    /// From `since` to the end of `until`, or else the last so many days.
    pub(crate) fn period(&self, days: i64) -> Result<(Time, Time), Error> {
        let read = |name: &'static str, default: Time, parse: fn(&str) -> Option<Time>| {
            let typed = if self.get(name).trim().is_empty() {
                default.date()
            } else {
                self.get(name).trim().to_owned()
            };
            parse(&typed).ok_or_else(|| Error::field(name, "Enter a date such as 2026-03-31."))
        };
        let since = read("since", self.now().plus_days(-days), |text| text.parse().ok())?;
        let until = read("until", self.now(), |text| Time::end_of(text).ok())?;
        if since < until {
            Ok((since, until))
        } else {
            Err(Error::field("until", "The last day must not be before the first."))
        }
    }

    pub(crate) fn new_password(&self) -> Result<&str, Error> {
        let [new, again] = self.each(["new_password", "repeat_password"]);
        if new == again {
            Ok(new)
        } else {
            Err(Error::field("repeat_password", "The two passwords are not the same."))
        }
    }

    pub(crate) fn require(&self, name: &'static str, message: &str) -> Result<(), Error> {
        if self.sent.has(name) { Ok(()) } else { Err(Error::field(name, message)) }
    }

    /// What ties a form to this browser.
    pub(crate) fn csrf_token(&self) -> String {
        self.registry.keys.hash("csrf", &self.token)
    }
}

pub(crate) fn page(title: impl Into<String>, body: Markup) -> Answer {
    Ok(Reply::Page { title: title.into(), body })
}

pub(crate) fn go(to: impl Into<String>) -> Answer {
    Ok(Reply::Go { to: to.into(), note: None, token: None })
}

pub(crate) fn done(to: impl Into<String>, note: impl Into<String>) -> Answer {
    Ok(Reply::Go { to: to.into(), note: Some(note.into()), token: None })
}

pub(crate) fn csv(name: &str, header: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> Answer {
    Ok(Reply::File {
        name: format!("{name}.csv"),
        content_type: "text/csv; charset=utf-8",
        bytes: nrd_policy::tables::to_csv(header, rows)?,
    })
}
