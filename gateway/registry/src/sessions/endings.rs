//! Ending sessions, and getting word of it to every replica and into a trail.

use nrd_audit::Trail;
use nrd_clock::Time;
use nrd_identity::Logout;
use serde::Serialize;

use super::row::{COLUMNS, Cause, SessionRow};
use crate::database::{Value, values};
use crate::revisions::{Changes, Seen};
use crate::store::Tx;
use crate::{Error, Registry};

pub struct Endings {
    /// To ask from next time.
    pub seen: Option<Seen>,
    /// The registry is not as it was left, so nothing that was read from it can be relied on.
    pub is_break: bool,
    pub ended: Vec<Ended>,
}

pub struct Ended {
    pub id: String,
    pub cause: Cause,
    pub expires_at: Time,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename = "session")]
struct SessionRecord<'a> {
    event: &'a str,
    session: &'a str,
    session_purpose: &'a str,
    issuer: &'a str,
    user: &'a str,
    role_profile: &'a str,
    organisation: &'a str,
    system: &'a str,
    expires_at: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    opened_from: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cause: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ended_at: Option<String>,
}

/// The rest wait for the next round.
const MOST_AT_ONCE: usize = 200;

impl SessionRow {
    pub fn record_opening(&self, opened_from: Option<&str>, trail: &Trail) {
        trail.note(&SessionRecord { opened_from, ..self.record("opened") });
    }

    fn record<'a>(&'a self, event: &'a str) -> SessionRecord<'a> {
        SessionRecord {
            event,
            session: &self.id,
            session_purpose: self.purpose.name(),
            issuer: &self.issuer,
            user: &self.user,
            role_profile: &self.holder.role_profile,
            organisation: self.organisation.as_str(),
            system: self.system.as_str(),
            expires_at: self.expires_at.to_string(),
            opened_from: None,
            cause: self.ended.map(Cause::name),
            ended_at: None,
        }
    }
}

impl Tx {
    /// Ends the live sessions that meet a condition. A grant goes with the last of its family.
    pub(super) async fn end_sessions(
        &mut self,
        cause: Cause,
        condition: &str,
        values: &[Value],
    ) -> Result<Vec<SessionRow>, Error> {
        const ORPHANED: &str = "DELETE FROM session_grants WHERE family = $1 \
             AND NOT EXISTS (SELECT 1 FROM sessions WHERE family = $1 AND ended_because = '')";
        let [because, at, revision] = [1, 2, 3].map(|more| values.len() + more);
        let statement = format!(
            "UPDATE sessions SET ended_because = ${because}, ended_at = ${at}, ended_revision = ${revision}, \
             unrecorded = 1, wrapped_key = '' WHERE ended_because = '' AND ({condition}) RETURNING {COLUMNS}"
        );
        let own = values![cause.name(), self.now, self.revision];
        let rows = self.run(&statement, &[values, &own].concat()).await?;
        let ended: Vec<SessionRow> = rows.iter().map(SessionRow::read).collect::<Result<_, _>>()?;
        for session in &ended {
            self.run(ORPHANED, &values![&session.family]).await?;
        }
        Ok(ended)
    }

    /// By the rules that `nrd_identity` applies to tokens. A batch goes on.
    pub(crate) async fn end_sessions_logged_out(&mut self, logout: &Logout) -> Result<(), Error> {
        const LOGGED_OUT: &str = "purpose = 'user' AND issuer = $1 AND (($2 <> '' AND sign_in = $2) \
             OR (user_id = $3 AND issued_at < $4 AND ($2 = '' OR sign_in = '')))";
        let [session, user] = [&logout.session, &logout.user].map(|name| name.as_deref().unwrap_or_default());
        let values = values![&logout.issuer, session, user, Time::from_seconds(logout.at).plus(1)];
        self.end_sessions(Cause::LoggedOut, LOGGED_OUT, &values).await.map(drop)
    }
}

impl Registry {
    pub async fn end_session(&self, id: &str, cause: Cause) -> Result<(), Error> {
        self.end_where(cause, "session_id = $1", &values![id]).await
    }

    /// Says whether it ended: it does not if it has been used or ended since it was read.
    pub async fn end_idle_session(&self, read: &SessionRow) -> Result<bool, Error> {
        let (mut tx, values) = (self.store.write().await?, values![&read.id, read.last_used_at]);
        let ended = tx.end_sessions(Cause::Idle, "session_id = $1 AND last_used_at = $2", &values).await?;
        tx.commit().await.map(|()| !ended.is_empty())
    }

    pub async fn end_session_family(&self, family: &str, cause: Cause) -> Result<(), Error> {
        self.end_where(cause, "family = $1", &values![family]).await
    }

    pub async fn end_sessions_opened_with(&self, system_proof: &str) -> Result<(), Error> {
        self.end_where(Cause::SystemRevoked, "system_proof = $1", &values![system_proof]).await
    }

    /// Ends those that have expired or were last used before `idle_before`, and forgets those whose
    /// tokens have expired and whose end is recorded.
    pub async fn tidy_sessions(&self, idle_before: Time) -> Result<(), Error> {
        const DUE: &str = "SELECT 1 FROM sessions WHERE (expires_at <= $1 AND unrecorded = 0) \
             OR (ended_because = '' AND last_used_at < $2) LIMIT 1";
        const FORGET: &str =
            "DELETE FROM sessions WHERE expires_at <= $1 AND ended_because <> '' AND unrecorded = 0";
        let now = self.clock.now();
        if self.store.read().await?.run(DUE, &values![now, idle_before]).await?.is_empty() {
            return Ok(());
        }
        let mut tx = self.store.write().await?;
        tx.run(FORGET, &values![now]).await?;
        tx.end_sessions(Cause::Expired, "expires_at <= $1", &values![now]).await?;
        tx.end_sessions(Cause::Idle, "last_used_at < $1", &values![idle_before]).await?;
        tx.commit().await
    }

    /// With nothing seen, none: a replica that is starting knows of no session.
    pub async fn session_endings_after(&self, mut seen: Option<Seen>) -> Result<Endings, Error> {
        const SINCE: &str =
            "SELECT session_id, ended_because, expires_at FROM sessions WHERE ended_revision > $1";
        let mut tx = self.store.read().await?;
        let changes = tx.changes_since(&mut seen).await?;
        let rows = match changes {
            Changes::After(known) => tx.run(SINCE, &values![known]).await?,
            Changes::None | Changes::Unknown => Vec::new(),
        };
        let mut ended = Vec::new();
        for row in rows {
            let cause = Cause::named(&row.get::<String>("ended_because")?).unwrap_or(Cause::Closed);
            ended.push(Ended { id: row.get("session_id")?, cause, expires_at: row.get("expires_at")? });
        }
        Ok(Endings { seen, is_break: changes == Changes::Unknown, ended })
    }

    /// Puts waiting endings into a trail, and gives their causes. A crash midway records one twice
    /// rather than not at all.
    pub async fn record_session_endings(&self, trail: &Trail) -> Result<Vec<Cause>, Error> {
        // A few at a time, since other writes wait while each reaches the disk.
        let waiting = format!("SELECT {COLUMNS}, ended_at FROM sessions WHERE unrecorded = 1 LIMIT 20");
        let mut causes = Vec::new();
        while causes.len() < MOST_AT_ONCE
            && trail.is_writable()
            && !self.store.read().await?.run(&waiting, &[]).await?.is_empty()
        {
            let mut tx = self.store.write().await?;
            for row in tx.run(&waiting, &[]).await? {
                let (session, ended_at) = (SessionRow::read(&row)?, row.get::<Time>("ended_at")?);
                let record =
                    SessionRecord { ended_at: Some(ended_at.to_string()), ..session.record("ended") };
                if trail.commit(&record).await.is_err() {
                    break;
                }
                tx.run("UPDATE sessions SET unrecorded = 0 WHERE session_id = $1", &values![&session.id])
                    .await?;
                causes.extend(session.ended);
            }
            tx.commit().await?;
        }
        Ok(causes)
    }

    async fn end_where(&self, cause: Cause, condition: &str, values: &[Value]) -> Result<(), Error> {
        let mut tx = self.store.write().await?;
        tx.end_sessions(cause, condition, values).await?;
        tx.commit().await
    }
}
