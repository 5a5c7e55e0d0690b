//! The User Access Report, and its quarterly review.

use std::ops::Range;

use foldhash::HashMap;
use nrd_clock::Time;
use serde::{Deserialize, Serialize};

use super::lists::listed;
use super::{Account, Role, SignIn};
use crate::database::{Columns, Row, Value, columns, values};
use crate::error::refused;
use crate::keys::random_id;
use crate::store::Tx;
use crate::stored::{Query, Stored};
use crate::{Error, Faults, Listing, Page, Registry};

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

const COMPLETED_IN_PERIOD: &str = "code_hash IS NULL AND began_at >= ? AND began_at < ?";

/// `2026 Q1`.
pub fn quarter_of(time: Time) -> String {
    let date = time.date();
    let month: u32 = date.get(5..7).and_then(|month| month.parse().ok()).unwrap_or(1);
    format!("{} Q{}", date.get(..4).unwrap_or_default(), month.div_ceil(3))
}

impl Stored for Review {
    const TABLE: &str = "reviews";

    fn columns(&self) -> Result<Columns, Error> {
        Ok(columns![
            id: &self.id,
            organisation_id: Value::unless_empty(&self.organisation),
            signed_at: self.at,
            signed_by: &self.by,
            note: &self.note,
            accounts: Value::json(&self.rows)?,
        ])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self {
            id: row.get("id")?,
            organisation: row.or_empty("organisation_id")?,
            at: row.get("signed_at")?,
            by: row.get("signed_by")?,
            note: row.get("note")?,
            rows: row.json("accounts")?,
        })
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
        let accounts = tx.select(reported_to(reader)).await?;
        self.with_sign_ins(&mut tx, accounts, since..until).await
    }

    /// A page of its accounts.
    pub async fn access_page(
        &self,
        reader: &Account,
        period: Range<Time>,
        only_inactive: bool,
        listing: &Listing<'_>,
    ) -> Result<Page<Access>, Error> {
        let mut query = if reader.is_manager() {
            listed(reported_to(reader), listing)
        } else {
            // Their colleagues' addresses are not shown to them, and so are not searched.
            listing.narrow(
                listed(reported_to(reader), &Listing { search: "", ..*listing }),
                "lower(username || ' ' || full_name)",
            )
        };
        if only_inactive {
            let none = format!(
                "NOT EXISTS (SELECT 1 FROM sign_ins WHERE account_id = accounts.id AND {COMPLETED_IN_PERIOD})"
            );
            query = query.and(&none, values![period.start, period.end]);
        }
        let mut tx = self.store.read().await?;
        let mut page = tx.page(query, listing).await?;
        let accounts = std::mem::take(&mut page.rows);
        Ok(page.with(self.with_sign_ins(&mut tx, accounts, period).await?))
    }

    async fn with_sign_ins(
        &self,
        tx: &mut Tx,
        accounts: Vec<Account>,
        period: Range<Time>,
    ) -> Result<Vec<Access>, Error> {
        let theirs = Query::among("account_id", accounts.iter().map(|account| &account.id))
            .and(COMPLETED_IN_PERIOD, values![period.start, period.end]);
        let mut by_account: HashMap<String, Vec<SignIn>> = HashMap::default();
        for mut sign_in in tx.select::<SignIn>(theirs.by("began_at DESC, last_seen DESC, id")).await? {
            sign_in.ended = self.end_of(&sign_in, tx.now);
            by_account.entry(sign_in.account.clone()).or_default().push(sign_in);
        }
        let access = |account: Account| Access {
            sign_ins: by_account.remove(&account.id).unwrap_or_default(),
            account,
        };
        Ok(accounts.into_iter().map(access).collect())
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
        let current = Query::within(Some(manager.scope())).and("status IN ('Active', 'Locked')", []);
        let accounts: Vec<Account> = tx.select(current.by("created_at, id")).await?;
        Ok(accounts.into_iter().map(|account| row(account, tx.now)).collect())
    }

    /// Newest first.
    pub async fn reviews(&self, manager: &Account) -> Result<Vec<Review>, Error> {
        self.store.read().await?.select(reviews_for(manager)?).await
    }

    pub async fn reviews_page(
        &self,
        manager: &Account,
        listing: &Listing<'_>,
    ) -> Result<Page<Review>, Error> {
        self.store.read().await?.page(reviews_for(manager)?, listing).await
    }

    pub async fn review(&self, manager: &Account, id: &str) -> Result<Review, Error> {
        self.store
            .read()
            .await?
            .select(reviews_for(manager)?.and("id = ?", values![id]))
            .await?
            .pop()
            .ok_or(Error::Forbidden)
    }

    pub async fn is_review_due(&self, manager: &Account) -> Result<bool, Error> {
        manager.managed_scope()?;
        let (mut tx, own) = (self.store.read().await?, Query::within(Some(manager.scope())));
        let latest = tx
            .one(&format!("SELECT MAX(signed_at) FROM reviews WHERE {}", own.condition()), &own.values)
            .await?;
        Ok(latest.map(quarter_of) != Some(quarter_of(tx.now)))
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

fn reported_to(reader: &Account) -> Query {
    const SHARES_A_SITE: &str = "NOT EXISTS (SELECT 1 FROM account_sites WHERE account_id = accounts.id) \
         OR EXISTS (SELECT 1 FROM account_sites WHERE account_id = accounts.id AND ods_code = ANY(?))";
    let in_scope = Query::within(reader.managed_scope().unwrap_or(Some(reader.scope()))).by("username_key");
    if reader.is_manager() || reader.sites.is_empty() {
        return in_scope;
    }
    in_scope.and(SHARES_A_SITE, [Value::texts(&reader.sites)])
}

fn reviews_for(manager: &Account) -> Result<Query, Error> {
    Ok(Query::within(manager.managed_scope()?).by("signed_at DESC, id DESC"))
}
