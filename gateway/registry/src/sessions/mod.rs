//! Sessions, as every replica shares them. No token is here: only its hash, and what is sealed under it.

mod endings;
mod grants;
mod row;

use std::collections::BTreeMap;

use nrd_clock::Time;
use nrd_policy::OdsCode;

pub use self::endings::{Ended, Endings};
pub use self::grants::{SealedGrant, StoredGrant};
pub use self::row::{Cause, Holder, Purpose, SessionRow};

use self::row::COLUMNS;
use crate::database::{Value, values};
use crate::{Actor, Error, Registry};

/// Which sessions an operator means. Each part that is given must match.
#[derive(Debug, Clone, Default)]
pub struct Choice {
    pub id: Option<String>,
    pub user: Option<String>,
    pub organisation: Option<OdsCode>,
}

/// A session to be opened.
pub struct Opening<'a> {
    pub row: &'a SessionRow,
    pub grants: &'a [SealedGrant],
    /// The user session that opens this batch.
    pub parent: Option<&'a str>,
    /// The most of its purpose that a user may have. Those used longest ago make way.
    pub most: u32,
}

const CHOSEN: &str =
    "($1 = '' OR session_id = $1) AND ($2 = '' OR user_id = $2) AND ($3 = '' OR organisation = $3)";

impl Registry {
    /// Says whether it opened: it does not if its parent has ended.
    pub async fn open_session(
        &self,
        Opening { row, grants, parent, most }: Opening<'_>,
    ) -> Result<bool, Error> {
        let mut tx = self.store.write().await?;
        if let Some(parent) = parent {
            let is_live = "SELECT 1 FROM sessions WHERE session_id = $1 AND ended_because = ''";
            if tx.run(is_live, &values![parent]).await?.is_empty() {
                return Ok(false);
            }
        }
        row.insert(&mut tx).await?;
        for grant in grants {
            grant.insert(&mut tx, &row.family).await?;
        }
        let others =
            "user_id = $1 AND issuer = $2 AND purpose = $3 AND session_id <> $4 AND ended_because = ''";
        let surplus = format!(
            "{others} AND session_id NOT IN \
             (SELECT session_id FROM sessions WHERE {others} ORDER BY last_used_at DESC, opened_at DESC LIMIT $5)"
        );
        let kept = i64::from(most) - 1;
        let values = values![&row.user, &row.issuer, row.purpose.name(), &row.id, kept];
        tx.end_sessions(Cause::Surplus, &surplus, &values).await?;
        tx.commit().await.map(|()| true)
    }

    /// Ended or not.
    pub async fn session(&self, id: &str) -> Result<Option<SessionRow>, Error> {
        let statement = format!("SELECT {COLUMNS} FROM sessions WHERE session_id = $1");
        self.store
            .read()
            .await?
            .run(&statement, &values![id])
            .await?
            .first()
            .map(SessionRow::read)
            .transpose()
    }

    /// Those that have neither ended nor expired, the oldest first.
    pub async fn live_sessions(&self, choice: &Choice) -> Result<Vec<SessionRow>, Error> {
        let mut tx = self.store.read().await?;
        let statement = format!(
            "SELECT {COLUMNS} FROM sessions WHERE {CHOSEN} AND ended_because = '' AND expires_at > $4 \
             ORDER BY opened_at, session_id"
        );
        let [id, user, organisation] = choice.values();
        tx.run(&statement, &[id, user, organisation, tx.now.into()])
            .await?
            .iter()
            .map(SessionRow::read)
            .collect()
    }

    /// For the operator. Gives those that it ended.
    pub async fn end_chosen_sessions(&self, choice: &Choice) -> Result<Vec<SessionRow>, Error> {
        let mut tx = self.store.write().await?;
        let ended = tx.end_sessions(Cause::Operator, CHOSEN, &choice.values()).await?;
        if ended.is_empty() {
            return Ok(ended);
        }
        let pharmacy = choice.organisation.as_ref().map(OdsCode::as_str);
        let subject = nrd_policy::text::joined(
            [choice.id.as_deref(), choice.user.as_deref(), pharmacy].iter().flatten(),
            " ",
        );
        let detail = nrd_policy::text::count(ended.len(), "session");
        tx.finish(Actor::Host, "", ["sessions ended", &subject, &detail]).await.map(|()| ended)
    }

    /// Moves each session's last use forward, and never back.
    pub async fn share_session_use(&self, used: &BTreeMap<String, Time>) -> Result<(), Error> {
        const MOVE: &str =
            "UPDATE sessions SET last_used_at = $2 WHERE session_id = $1 AND last_used_at < $2";
        // One at a time, so that it holds no row while it waits for another that an ending has.
        for (id, at) in used {
            let mut tx = self.store.write_own().await?;
            tx.run(MOVE, &values![id, *at]).await?;
            tx.commit().await?;
        }
        Ok(())
    }

    /// How many sessions are live, by purpose.
    pub async fn count_sessions(&self) -> Result<BTreeMap<String, i64>, Error> {
        const COUNT: &str =
            "SELECT purpose, COUNT(*) AS live FROM sessions WHERE ended_because = '' GROUP BY purpose";
        let rows = self.store.read().await?.run(COUNT, &[]).await?;
        rows.iter().map(|row| Ok((row.get("purpose")?, row.get("live")?))).collect()
    }

    /// The client IDs and certificates with which the live sessions were opened.
    pub async fn proofs_of_sessions(&self) -> Result<Vec<String>, Error> {
        const PROOFS: &str = "SELECT DISTINCT system_proof FROM sessions WHERE ended_because = ''";
        self.store.read().await?.column(PROOFS, &[]).await
    }
}

impl Choice {
    fn values(&self) -> [Value; 3] {
        let pharmacy = self.organisation.as_ref().map(OdsCode::as_str);
        [self.id.as_deref(), self.user.as_deref(), pharmacy].map(|part| part.unwrap_or_default().into())
    }
}
