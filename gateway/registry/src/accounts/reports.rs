//! The User Access Report, and its quarterly review.

use nrd_clock::Time;
use serde::{Deserialize, Serialize};

use super::{Account, Role, SignIn, Status};
use crate::error::refused;
use crate::keys::random_id;
use crate::store::Stored;
use crate::{Error, Faults, Registry};

/// One account's part of the report. With no sign-ins, it was inactive for the period.
pub struct Access {
    pub account: Account,
    /// Newest first. One that lapsed has its end filled in.
    pub sign_ins: Vec<SignIn>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Review {
    pub id: String,
    pub organisation: String,
    pub at: Time,
    pub by: String,
    pub note: String,
    /// As they were then: username, full name, roles, status, last sign-in, and what the review made of it.
    pub rows: Vec<[String; 6]>,
}

/// `2026 Q1`.
pub fn quarter_of(time: Time) -> String {
    let date = time.date();
    let month: u32 = date.get(5..7).and_then(|month| month.parse().ok()).unwrap_or(1);
    format!("{} Q{}", date.get(..4).unwrap_or_default(), month.div_ceil(3))
}

impl Stored for Review {
    const TABLE: &str = "reviews";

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

impl Registry {
    /// An Implementer sees everybody, an Administrator their organisation, and anybody else those
    /// who share a site with them.
    pub async fn access_report(
        &self,
        reader: &Account,
        since: Time,
        until: Time,
    ) -> Result<Vec<Access>, Error> {
        let mut tx = self.store.read().await?;
        let mut accounts: Vec<Account> =
            tx.owned_by(reader.managed_scope().unwrap_or(Some(reader.scope()))).await?;
        accounts.retain(|other| {
            reader.is_manager()
                || other.sites.is_empty()
                || other.sites.iter().any(|site| reader.works_at(*site))
        });
        accounts.sort_by_key(Stored::name);
        let mut report = Vec::new();
        for account in accounts {
            let mut sign_ins: Vec<SignIn> = tx.since(Some(&account.id), since).await?;
            sign_ins.retain(|each| each.was_completed() && each.began_at < until);
            sign_ins.iter_mut().for_each(|each| each.ended = self.end_of(each, tx.now));
            sign_ins.reverse();
            report.push(Access { account, sign_ins });
        }
        Ok(report)
    }

    /// What this quarter's review of the manager's own organisation would sign off.
    pub async fn review_rows(&self, manager: &Account) -> Result<Vec<[String; 6]>, Error> {
        manager.managed_scope()?;
        let mut tx = self.store.read().await?;
        let row = |account: Account, now: Time| {
            let is_idle = account.last_sign_in.unwrap_or(account.created_at) < now.plus_days(-90);
            let finding = match (account.on_leave, is_idle) {
                (true, _) => "On leave: excepted",
                (false, true) => "Not used for 90 days",
                (false, false) => "In use",
            };
            let last = account.last_sign_in.map_or_else(|| "Never".to_owned(), Time::date);
            [
                account.username,
                account.full_name,
                Role::list(&account.roles),
                account.status.name().to_owned(),
                last,
                finding.to_owned(),
            ]
        };
        let accounts: Vec<Account> = tx.owned_by(Some(manager.scope())).await?;
        Ok(accounts
            .into_iter()
            .filter(|account| matches!(account.status, Status::Active | Status::Locked))
            .map(|account| row(account, tx.now))
            .collect())
    }

    /// Newest first.
    pub async fn reviews(&self, manager: &Account) -> Result<Vec<Review>, Error> {
        Ok(self.store.read().await?.owned_by(manager.managed_scope()?).await?.into_iter().rev().collect())
    }

    pub async fn is_review_due(&self, manager: &Account) -> Result<bool, Error> {
        let quarter = quarter_of(self.clock.now());
        Ok(!self
            .reviews(manager)
            .await?
            .iter()
            .any(|review| review.organisation == manager.scope() && quarter_of(review.at) == quarter))
    }

    pub async fn sign_off_review(&self, manager: &Account, note: &str) -> Result<(), Error> {
        let mut faults = Faults::default();
        let note = faults.optional_line("note", note);
        faults.finish()?;
        if !self.is_review_due(manager).await? {
            return Err(refused("This quarter's review has already been signed off."));
        }
        let rows = self.review_rows(manager).await?;
        let mut tx = self.store.write().await?;
        let organisation = manager.scope().to_owned();
        let by = format!("{} ({})", manager.full_name, manager.username);
        let review = Review { id: random_id()?, organisation, at: tx.now, by, note, rows };
        tx.put(&review).await?;
        tx.finish(
            manager.into(),
            manager.scope(),
            ["quarterly review signed off", &quarter_of(review.at), &review.note],
        )
        .await
    }
}
