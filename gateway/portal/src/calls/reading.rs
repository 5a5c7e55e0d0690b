//! Reading the trails can take minutes, so it goes on in the background with the time that calls leave.
//! A browser that would have to wait gets a page that asks again.

use std::any::Any;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use maud::html;
use nrd_audit::Trails;
use nrd_clock::Time;
use nrd_registry::Error;
use parking_lot::Mutex;
use tokio::sync::{Semaphore, oneshot, watch};
use tokio::time::Instant;

use crate::Portal;
use crate::reply::{Answer, Crumb, Reply, Screen};
use crate::visit::Visit;

pub(crate) struct Readings {
    /// Each by the sign-in that asked, and what for.
    all: Mutex<Vec<(String, Arc<Reading>)>>,
    turns: Arc<Semaphore>,
}

struct Reading {
    outcome: watch::Receiver<Option<Outcome>>,
    interest: Arc<Interest>,
    was_given: AtomicBool,
    begun_at: Time,
    /// It was not ready when it was first asked for.
    was_slow: AtomicBool,
}

/// Whether a reading that has been shown before will do.
#[derive(Clone, Copy)]
pub(crate) enum Reuse {
    Never,
    /// For looking through an answer that would take a while to get again.
    IfSlow,
    /// For one that must not shift between its pages.
    Always,
}

type Outcome = Result<Arc<dyn Any + Send + Sync>, String>;

/// Whether anybody still wants a reading.
pub(crate) struct Interest {
    shown_at: Mutex<Instant>,
    is_lost: AtomicBool,
}

pub(crate) struct Read<T> {
    pub(crate) found: Arc<T>,
    /// No page has been made of it before.
    pub(crate) is_new: bool,
    pub(crate) begun_at: Time,
}

const AT_ONCE: usize = 6;
const MOST_KEPT: usize = 24;
const KEPT_FOR: Duration = Duration::from_secs(600);
const GIVEN_UP_AFTER: Duration = Duration::from_secs(60);
const BROWSERS_PATIENCE: Duration = Duration::from_millis(230);

impl Default for Readings {
    fn default() -> Self {
        Self { all: Mutex::default(), turns: Arc::new(Semaphore::new(AT_ONCE)) }
    }
}

impl Readings {
    pub(crate) fn forget_old(&self) {
        let is_kept = |interest: &Interest| {
            interest.shown_at.lock().elapsed() < KEPT_FOR && !interest.is_lost.load(Ordering::Relaxed)
        };
        let mut all = self.all.lock();
        all.retain(|(_, reading)| is_kept(&reading.interest));
        // Those that have been given go first.
        all.sort_by_cached_key(|(_, each)| {
            (each.was_given.load(Ordering::Relaxed), each.interest.shown_at.lock().elapsed())
        });
        all.truncate(MOST_KEPT);
    }

    fn find_or(&self, key: String, reuse: Reuse, begin: impl FnOnce() -> Arc<Reading>) -> Arc<Reading> {
        self.forget_old();
        let mut all = self.all.lock();
        let will_do = |reading: &Reading| match reuse {
            _ if !reading.was_given.load(Ordering::Relaxed) => true,
            Reuse::Never => false,
            Reuse::IfSlow => reading.was_slow.load(Ordering::Relaxed),
            Reuse::Always => true,
        };
        all.retain(|(known, reading)| *known != key || will_do(reading));
        let found = all.iter().find(|(known, _)| *known == key).map(|(_, reading)| reading.clone());
        found.unwrap_or_else(|| {
            let reading = begin();
            all.push((key, reading.clone()));
            reading
        })
    }
}

impl Interest {
    /// For a search to ask as it goes.
    pub(crate) fn go_on(&self) -> ControlFlow<()> {
        if self.shown_at.lock().elapsed() < GIVEN_UP_AFTER {
            return ControlFlow::Continue(());
        }
        self.is_lost.store(true, Ordering::Relaxed);
        ControlFlow::Break(())
    }
}

impl Visit {
    /// `what` names the reading.
    /// `None` means that it is not ready, and is only for a browser that wants a page.
    pub(crate) async fn read_trails<T: Send + Sync + 'static>(
        &self,
        what: &str,
        reuse: Reuse,
        read: impl FnOnce(&Trails, &Interest) -> Result<T, nrd_audit::Error> + Send + 'static,
    ) -> Result<Option<Read<T>>, Error> {
        let key = format!("{} {what}", self.token);
        let reading = self.portal.readings.find_or(key, reuse, || begin(self.portal.clone(), read));
        let can_come_back = self.is_browser && !self.is_post && !self.wants_file();
        let mut outcomes = reading.outcome.clone();
        let outcome = loop {
            *reading.interest.shown_at.lock() = Instant::now();
            let until = if can_come_back { self.began } else { Instant::now() } + BROWSERS_PATIENCE;
            match tokio::time::timeout_at(until, outcomes.wait_for(Option::is_some)).await {
                Ok(outcome) => break outcome.ok().and_then(|outcome| outcome.clone()),
                Err(_) => reading.was_slow.store(true, Ordering::Relaxed),
            }
            if can_come_back {
                return Ok(None);
            }
        };
        let found = outcome.unwrap_or_else(|| Err("the reading was cut off".to_owned()));
        let found = found.inspect_err(|_| reading.interest.is_lost.store(true, Ordering::Relaxed));
        let found = found
            .map_err(Error::Storage)?
            .downcast()
            .map_err(|_| Error::storage("two readings have one name"))?;
        Ok(Some(Read {
            found,
            begun_at: reading.begun_at,
            is_new: !reading.was_given.swap(true, Ordering::Relaxed),
        }))
    }
}

pub(crate) fn still_reading(visit: &Visit, parents: &[Crumb], title: &str) -> Answer {
    let body = html! {
        p role="status" { "The audit trail is being read. This page will show the answer as soon as there is one." }
        p {
            a href=(visit.location()) { "Look again now" }
        }
    };
    Ok(Reply::Page(Screen { refreshes: true, ..Screen::new(parents, title, body) }))
}

fn begin<T: Send + Sync + 'static>(
    portal: Arc<Portal>,
    read: impl FnOnce(&Trails, &Interest) -> Result<T, nrd_audit::Error> + Send + 'static,
) -> Arc<Reading> {
    let interest =
        Arc::new(Interest { shown_at: Mutex::new(Instant::now()), is_lost: AtomicBool::new(false) });
    let (publish, outcome) = watch::channel(None);
    let reading = Arc::new(Reading {
        outcome,
        interest: interest.clone(),
        was_given: AtomicBool::new(false),
        begun_at: portal.gateway.clock.now(),
        was_slow: AtomicBool::new(false),
    });
    let work = async move || -> Result<T, Error> {
        let turn = portal.readings.turns.clone().acquire_owned().await.map_err(Error::storage)?;
        let trails = portal.gateway.registry.trails(portal.settings.layout.clone()).await?;
        let ((reply, answer), asking) = (oneshot::channel(), interest.clone());
        std::thread::Builder::new().spawn(move || {
            nrd_audit::yield_to_calls();
            drop((reply.send(read(&trails, &asking)), turn));
        })?;
        let found: T = answer.await.map_err(Error::storage)??;
        // What it had found by then is not the whole answer.
        if interest.is_lost.load(Ordering::Relaxed) {
            return Err(Error::storage("the reading was given up"));
        }
        Ok(found)
    };
    actix_web::rt::spawn(async move {
        let outcome: Outcome = match work().await {
            Ok(found) => Ok(Arc::new(found)),
            Err(error) => Err(error.to_string()),
        };
        publish.send(Some(outcome))
    });
    reading
}
