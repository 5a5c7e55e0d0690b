//! Administrative acts. Each is stored in the transaction that does it, and from there goes into the
//! hash-chained trail, so that none is done unrecorded even by a command run while no gateway is.

use nrd_audit::Trail;
use nrd_clock::Time;
use serde::{Deserialize, Serialize};

use crate::accounts::Actor;
use crate::keys::random_id;
use crate::store::{Stored, Tx};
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

#[derive(Serialize, Deserialize)]
struct Unrecorded(Act);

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

    fn id(&self) -> String {
        self.id.clone()
    }

    fn owner(&self) -> &str {
        &self.organisation
    }

    fn at(&self) -> Time {
        self.at
    }
}

impl Stored for Unrecorded {
    const TABLE: &str = "outbox";

    fn id(&self) -> String {
        self.0.id.clone()
    }

    fn at(&self) -> Time {
        self.0.at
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
        self.put(&act).await?;
        self.put(&Unrecorded(act)).await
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
    /// For an act that changes nothing in the registry, such as a search or a download.
    pub async fn note_act(&self, actor: Actor<'_>, what: [&str; 3]) -> Result<(), Error> {
        self.store.write().await?.finish(actor, actor.account().map_or("", Account::scope), what).await
    }

    /// The Implementer/Administrator Log Report, newest first.
    pub async fn log_report(&self, reader: &Account, since: Time, until: Time) -> Result<Vec<Act>, Error> {
        let acts: Vec<Act> = self.store.read().await?.since(reader.managed_scope()?, since).await?;
        Ok(acts.into_iter().rev().filter(|act| act.at < until).collect())
    }

    /// Moves waiting acts into a trail.
    /// A crash midway records one twice, under the same `act`, rather than not at all.
    pub async fn record_acts(&self, trail: &Trail) -> Result<(), Error> {
        while trail.is_writable()
            && !self.store.read().await?.page(Unrecorded::TABLE, None, "", 0, 1).await?.is_empty()
        {
            let mut tx = self.store.write().await?;
            for Unrecorded(act) in tx.owned_by(None).await?.into_iter().take(500) {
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
                tx.remove::<Unrecorded>(id).await?;
            }
            tx.commit().await?;
        }
        Ok(())
    }
}
