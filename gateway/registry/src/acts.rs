//! Administrative acts. Each is stored in the transaction that does it, and from there goes into the
//! hash-chained trail, so that none is done unrecorded even by a command run while no gateway is.

use std::sync::atomic::Ordering;

use nrd_audit::Trail;
use nrd_clock::Time;
use serde::{Deserialize, Serialize};

use crate::accounts::Actor;
use crate::database::{Columns, Row, Value, columns, values};
use crate::keys::random_id;
use crate::store::Tx;
use crate::stored::Stored;
use crate::{Account, Error, Registry};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Act {
    pub id: String,
    pub at: Time,
    /// Names are kept as they were, so that history reads the same after an account is renamed or deleted.
    pub actor: String,
    pub actor_id: Option<String>,
    /// The organisation concerned; empty for the operator's own.
    pub organisation: String,
    pub action: String,
    pub subject: String,
    pub detail: String,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename = "admin")]
struct AdminRecord<'a> {
    act: &'a str,
    done_at: String,
    actor: &'a str,
    actor_id: Option<&'a str>,
    organisation_id: &'a str,
    action: &'a str,
    subject: &'a str,
    detail: &'a str,
}

impl Stored for Act {
    const TABLE: &str = "acts";
    const HAS_REVISION: bool = true;

    fn columns(&self) -> Result<Columns, Error> {
        Ok(columns![
            id: &self.id,
            done_at: self.at,
            actor: &self.actor,
            actor_id: self.actor_id.as_ref(),
            organisation_id: Value::unless_empty(&self.organisation),
            action: &self.action,
            subject: &self.subject,
            detail: &self.detail,
        ])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self {
            id: row.get("id")?,
            at: row.get("done_at")?,
            actor: row.get("actor")?,
            actor_id: row.get("actor_id")?,
            organisation: row.or_empty("organisation_id")?,
            action: row.get("action")?,
            subject: row.get("subject")?,
            detail: row.get("detail")?,
        })
    }
}

impl Tx {
    /// Records an act concerning an organisation. `what` is the action, its subject and any detail.
    pub(crate) async fn act(
        &mut self,
        actor: Actor<'_>,
        organisation: &str,
        what: [&str; 3],
    ) -> Result<(), Error> {
        let [action, subject, detail] = what.map(str::to_owned);
        let actor_id = actor.account().map(|account| account.id.clone());
        let organisation = organisation.to_owned();
        let act = Act {
            id: random_id()?,
            at: self.now,
            actor: actor.name(),
            actor_id,
            organisation,
            action,
            subject,
            detail,
        };
        self.acts.fetch_add(1, Ordering::Relaxed);
        self.put(&act).await
    }

    /// [`Self::act`], as the last thing in a transaction.
    pub(crate) async fn finish(
        mut self,
        actor: Actor<'_>,
        organisation: &str,
        what: [&str; 3],
    ) -> Result<(), Error> {
        self.act(actor, organisation, what).await?;
        self.commit().await
    }
}

impl Registry {
    /// While this stays the same, this process has changed nothing that calls or the trail depend on.
    pub fn acts_begun(&self) -> u64 {
        self.store.database.acts.load(Ordering::Relaxed)
    }

    /// For an act that changes nothing in the registry, such as a search or a download.
    pub async fn note_act(&self, actor: Actor<'_>, what: [&str; 3]) -> Result<(), Error> {
        self.store.write().await?.finish(actor, actor.account().map_or("", Account::scope), what).await
    }

    /// Moves waiting acts into a trail.
    /// A crash midway records one twice, under the same `act`, rather than not at all.
    pub async fn record_acts(&self, trail: &Trail) -> Result<(), Error> {
        const WAITING: &str =
            "SELECT * FROM acts WHERE NOT is_recorded ORDER BY done_at, revision, id LIMIT 20";
        while trail.is_writable() && self.store.read().await?.any(WAITING, &[]).await? {
            let mut tx = self.store.write().await?;
            for row in tx.run(WAITING, &[]).await? {
                let act = Act::read(&row)?;
                let Act { id, at, actor, actor_id, organisation, action, subject, detail } = &act;
                let record = AdminRecord {
                    act: id,
                    done_at: at.to_string(),
                    actor,
                    actor_id: actor_id.as_deref(),
                    organisation_id: organisation,
                    action,
                    subject,
                    detail,
                };
                if trail.commit(&record).await.is_err() {
                    break;
                }
                tx.run("UPDATE acts SET is_recorded = TRUE WHERE id = $1", &values![id]).await?;
            }
            tx.commit().await?;
        }
        Ok(())
    }
}
