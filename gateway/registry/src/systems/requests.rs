//! Requests for an invitation, which anybody can send to the operator.

use nrd_clock::Time;
use nrd_policy::text::count;
use serde::{Deserialize, Serialize};

use crate::database::{Columns, Row, columns, values};
use crate::error::allow;
use crate::keys::random_id;
use crate::queue::{Queue, Queued};
use crate::stored::{Query, Stored};
use crate::{Account, Actor, Error, Faults, Registry};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct InvitationRequest {
    pub id: String,
    pub at: Time,
    pub organisation: String,
    pub address: String,
    pub person: String,
    pub email: String,
    /// Its sender had no place left in the queue.
    #[serde(default)]
    pub is_set_aside: bool,
}

const QUEUE: Queue<'_> =
    Queue { table: InvitationRequest::TABLE, sent_at: "asked_at", scope: "", unanswered: |_| Query::all() };

impl Stored for InvitationRequest {
    const TABLE: &str = "invitation_requests";

    fn columns(&self) -> Result<Columns, Error> {
        Ok(columns![
            id: &self.id,
            asked_at: self.at,
            organisation: &self.organisation,
            address: &self.address,
            person: &self.person,
            email: &self.email,
            is_set_aside: self.is_set_aside,
        ])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self {
            id: row.get("id")?,
            at: row.get("asked_at")?,
            organisation: row.get("organisation")?,
            address: row.get("address")?,
            person: row.get("person")?,
            email: row.get("email")?,
            is_set_aside: row.get("is_set_aside")?,
        })
    }
}

impl Registry {
    pub async fn request_invitation(&self, request: [&str; 4]) -> Result<(), Error> {
        self.request_invitation_from("", request).await.map(drop)
    }

    /// `sender` is a network address. Gives those who should be told of the request.
    pub async fn request_invitation_from(
        &self,
        sender: &str,
        [organisation, address, person, email]: [&str; 4],
    ) -> Result<Vec<Account>, Error> {
        const SAME: &str = "organisation = ? AND address = ? AND person = ? AND email = ?";
        let mut faults = Faults::default();
        let organisation = faults.line("name", organisation, "the organisation's name");
        let address = faults.line("address", address, "its postal address");
        let person = faults.line("person", person, "your name");
        let email = faults.email("email", email);
        faults.finish()?;
        let mut tx = self.store.write().await?;
        let same = Query::all().and(SAME, values![&organisation, &address, &person, &email]);
        if tx.count(QUEUE.table, &same).await? > 0 {
            return Ok(Vec::new());
        }
        let (id, at) = (random_id()?, tx.now);
        let request = InvitationRequest { id, at, organisation, address, person, email, is_set_aside: false };
        tx.put(&request).await?;
        let operators = self.enqueue(&mut tx, &QUEUE, &request.id, sender).await?;
        tx.commit().await.map(|()| operators)
    }

    /// The oldest first, and those set aside last. There are never more than some hundreds.
    pub async fn invitation_requests(&self, actor: Actor<'_>) -> Result<Vec<InvitationRequest>, Error> {
        allow(actor.is_operator())?;
        self.store.read().await?.select(Query::all().by("is_set_aside, asked_at, id")).await
    }

    pub async fn count_invitation_requests(&self, actor: Actor<'_>) -> Result<Queued, Error> {
        allow(actor.is_operator())?;
        self.store.read().await?.count_queued(QUEUE.table, Query::all).await
    }

    pub async fn close_invitation_request(&self, actor: Actor<'_>, id: &str) -> Result<(), Error> {
        allow(actor.is_operator())?;
        let mut tx = self.store.write().await?;
        let request: InvitationRequest = tx.find(id).await?;
        tx.remove::<InvitationRequest>(id).await?;
        tx.finish(actor, "", ["invitation request closed", &request.organisation, &request.email]).await
    }

    pub async fn discard_requests_set_aside(&self, actor: Actor<'_>) -> Result<(), Error> {
        allow(actor.is_operator())?;
        let (mut tx, aside) = (self.store.write().await?, Query::all().and("is_set_aside", []));
        let number = count(tx.count(QUEUE.table, &aside).await?, "request");
        tx.delete(QUEUE.table, &aside).await?;
        tx.finish(actor, "", ["invitation requests discarded", &number, "set aside"]).await
    }
}
